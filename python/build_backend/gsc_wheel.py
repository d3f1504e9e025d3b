"""Builds the wheel for pip (PEP 517): the package, with the launcher and its jars inside. It needs nothing but Java."""

from __future__ import annotations

import base64
import hashlib
import os
import re
import subprocess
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
Provides-Extra: tables
Requires-Dist: pandas; extra == "tables"
"""
WHEEL = "Wheel-Version: 1.0\nGenerator: gsc_wheel\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    """Writes the wheel that carries everything, and returns its name."""
    return _write(Path(wheel_directory), _version(), _contents())


def build_editable(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    """Writes a wheel that only points at this checkout, and returns its name."""
    return _write(Path(wheel_directory), _version(), iter([(f"{NAME}.pth", os.fsencode(HOME / "python") + b"\n")]))


def _version() -> str:
    """From the launcher, which first builds a checkout's jar."""
    if (HOME / "pom.xml").exists():
        environment = {**os.environ, "GSC_NO_PREPARE": "1"}
        done = subprocess.run(["sh", HOME / "bin" / "gsc", "--version"], stdout=subprocess.PIPE, env=environment)
        if done.returncode != 0:
            raise SystemExit("gsc-sweep could not be built; the lines above say why")
    with zipfile.ZipFile(_jars() / "gsc-sweep.jar") as jar:
        properties = jar.read("META-INF/maven/org.gscsweep/sweep-driver/pom.properties").decode()
    return str(re.findall(r"(?m)^version=([\d.]+)", properties)[0])


def _jars() -> Path:
    return HOME / "sweep-driver" / "target" if (HOME / "pom.xml").exists() else HOME


def _contents() -> Iterator[tuple[str, bytes]]:
    package = HOME / "python" / NAME
    for file in [*sorted(package.glob("*.py")), package / "py.typed"]:
        yield f"{NAME}/{file.name}", file.read_bytes()
    for name in ("bin/gsc", "bin/jvm.options"):
        yield f"{NAME}/home/{name}", (HOME / name).read_bytes()
    for jar in [_jars() / "gsc-sweep.jar", *sorted(_jars().glob("lib/*.jar"))]:
        yield f"{NAME}/home/{jar.relative_to(_jars()).as_posix()}", jar.read_bytes()


def _write(directory: Path, version: str, contents: Iterator[tuple[str, bytes]]) -> str:
    info = f"{NAME}-{version}.dist-info"
    name = f"{NAME}-{version}-py3-none-any.whl"
    record = []
    with zipfile.ZipFile(directory / name, "w") as wheel:

        def add(path: str, data: bytes) -> None:
            entry = zipfile.ZipInfo(path)
            entry.external_attr = (0o100755 if path.endswith("bin/gsc") else 0o100644) << 16
            wheel.writestr(entry, data)
            digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
            record.append(f"{path},sha256={digest},{len(data)}\n")

        for path, data in contents:
            add(path, data)
        add(f"{info}/METADATA", METADATA.format(version=version).encode())
        add(f"{info}/WHEEL", WHEEL.encode())
        add(f"{info}/entry_points.txt", f"[console_scripts]\ngsc = {NAME}._launcher:main\n".encode())
        wheel.writestr(f"{info}/RECORD", "".join(record) + f"{info}/RECORD,,\n")
    return name
