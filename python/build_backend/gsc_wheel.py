"""Builds for pip (PEP 517). The wheel is the package, with the launcher and its jars inside. It needs only Java."""

from __future__ import annotations

import base64
import hashlib
import io
import os
import re
import subprocess
import tarfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

HOME = Path(__file__).resolve().parents[2]
NAME = "gsc_sweep"
METADATA = """\
Metadata-Version: 2.1
Name: gsc-sweep
Version: {version}
Summary: Sizes and shapes of polymers and proteins, by theory or Monte Carlo
Requires-Python: >=3.10
Requires-Dist: pandas
Provides-Extra: tables
"""
WHEEL = "Wheel-Version: 1.0\nGenerator: gsc_wheel\nRoot-Is-Purelib: false\nTag: {tag}\n"
# By the platform of the jar's OpenBLAS: that of the wheel, and of DuckDB's library. DuckDB sets the oldest Linux.
PLATFORMS = {
    "linux-x86_64": ("manylinux_2_28_x86_64", "linux_amd64"),
    "linux-arm64": ("manylinux_2_28_aarch64", "linux_arm64"),
    "macosx-arm64": ("macosx_11_0_arm64", "macos_arm64"),
    "macosx-x86_64": ("macosx_11_0_x86_64", "macos_amd64"),
}
# A checkout has the sources of the jars, and the release's archive has the jars themselves.
SOURCES = (
    *("README.md", "pyproject.toml", "python/build_backend/*.py", f"python/{NAME}/*.*", "bin/*", "licences/**/*"),
    *("mvnw", ".mvn/**/*", "pom.xml", "solver-kernel/pom.xml", "sweep-driver/pom.xml"),
    *("solver-kernel/src/main/**/*", "solver-kernel/src/vector/**/*", "sweep-driver/src/main/**/*"),
    *("gsc-sweep.jar", "lib/*.jar"),
)


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """Writes all that a wheel is built from, and returns its name."""
    version = _version()
    root = f"{NAME}-{version}"
    with tarfile.open(Path(sdist_directory) / f"{root}.tar.gz", "w:gz", compresslevel=1) as archive:
        for file in sorted(path for pattern in SOURCES for path in HOME.glob(pattern) if path.is_file()):
            archive.add(file, f"{root}/{file.relative_to(HOME).as_posix()}")
        metadata = METADATA.format(version=version).encode()
        entry = tarfile.TarInfo(f"{root}/PKG-INFO")
        entry.size = len(metadata)
        archive.addfile(entry, io.BytesIO(metadata))
    return f"{root}.tar.gz"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    """Writes the wheel that carries everything, and returns its name."""
    tag, duckdb_platform = _platform()
    return _write(Path(wheel_directory), tag, _contents(duckdb_platform))


def build_editable(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    """Writes a wheel that only points at this checkout, and returns its name."""
    return _write(Path(wheel_directory), _platform()[0], iter([(f"{NAME}.pth", os.fsencode(HOME / "python") + b"\n")]))


def _version() -> str:
    if (HOME / "pom.xml").exists():
        return str(re.findall(r"<version>([\d.]+)", (HOME / "pom.xml").read_text(encoding="utf-8"))[0])
    with zipfile.ZipFile(HOME / "gsc-sweep.jar") as jar:
        properties = jar.read("META-INF/maven/org.gscsweep/sweep-driver/pom.properties").decode()
    return str(re.findall(r"(?m)^version=([\d.]+)", properties)[0])


def _platform() -> tuple[str, str]:
    """That of the jar, which the launcher first builds in a checkout."""
    environment = {**os.environ, "GSC_NO_PREPARE": "1"}
    if subprocess.run(["sh", HOME / "bin" / "gsc", "--version"], stdout=subprocess.PIPE, env=environment).returncode:
        raise SystemExit("gsc-sweep could not be built; the lines above say why")
    with zipfile.ZipFile(_jars() / "gsc-sweep.jar") as jar:
        return next(names for key, names in PLATFORMS.items() if any(f"openblas/{key}/" in n for n in jar.namelist()))


def _without_other_platforms(duckdb: Path, platform: str) -> bytes:
    smaller = io.BytesIO()
    with zipfile.ZipFile(duckdb) as whole, zipfile.ZipFile(smaller, "w", zipfile.ZIP_DEFLATED) as kept:
        for name in whole.namelist():
            if not name.startswith("libduckdb_java.so_") or name.endswith(platform):
                kept.writestr(name, whole.read(name), compresslevel=3)
    return smaller.getvalue()


def _jars() -> Path:
    return HOME / "sweep-driver" / "target" if (HOME / "pom.xml").exists() else HOME


def _contents(duckdb_platform: str) -> Iterator[tuple[str, bytes]]:
    package = HOME / "python" / NAME
    for file in [*sorted(package.glob("*.py")), package / "py.typed"]:
        yield f"{NAME}/{file.name}", file.read_bytes()
    for file in [*sorted(HOME.glob("bin/*")), *sorted(HOME.glob("licences/**/*.*"))]:
        yield f"{NAME}/home/{file.relative_to(HOME).as_posix()}", file.read_bytes()
    for jar in [_jars() / "gsc-sweep.jar", *sorted(_jars().glob("lib/*.jar"))]:
        data = _without_other_platforms(jar, duckdb_platform) if jar.name == "duckdb_jdbc.jar" else jar.read_bytes()
        yield f"{NAME}/home/{jar.relative_to(_jars()).as_posix()}", data


def _write(directory: Path, platform: str, contents: Iterator[tuple[str, bytes]]) -> str:
    version, tag = _version(), f"py3-none-{platform}"
    info = f"{NAME}-{version}.dist-info"
    name = f"{NAME}-{version}-{tag}.whl"
    record = []
    with zipfile.ZipFile(directory / name, "w") as wheel:

        def add(path: str, data: bytes) -> None:
            entry = zipfile.ZipInfo(path)
            entry.external_attr = (0o100755 if "/bin/gsc" in path else 0o100644) << 16
            wheel.writestr(entry, data)
            digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
            record.append(f"{path},sha256={digest},{len(data)}\n")

        for path, data in contents:
            add(path, data)
        add(f"{info}/METADATA", METADATA.format(version=version).encode())
        add(f"{info}/WHEEL", WHEEL.format(tag=tag).encode())
        add(f"{info}/entry_points.txt", f"[console_scripts]\ngsc = {NAME}._launcher:main\n".encode())
        wheel.writestr(f"{info}/RECORD", "".join(record) + f"{info}/RECORD,,\n")
    return name
