"""Finds and starts the launcher, which in turn finds Java."""

from __future__ import annotations

import os
import subprocess
import sys
from pathlib import Path

from ._errors import EngineError


def _script() -> Path:
    package = Path(__file__).resolve().parent
    for home in (package / "home", package.parents[1]):
        if (home / "bin" / "gsc").is_file():
            return home / "bin" / "gsc"
    raise EngineError(f"{package} has no solver beside it; install it with pip, from a checkout or the archive")


def start(*arguments: str) -> subprocess.Popen[bytes]:
    """With pipes. It has a session of its own, so that Ctrl-C reaches only Python, and it ends when Python does."""
    try:
        return subprocess.Popen(
            ["/bin/sh", _script(), *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            bufsize=0,
            start_new_session=True,
            env={**os.environ, "GSC_PARENT": str(os.getpid()), "GSC_NO_PREPARE": "1"},
        )
    except OSError as error:
        raise EngineError(f"the launcher could not be started; it needs Linux, macOS or WSL: {error}") from error


def messages(errors: list[str]) -> str:
    """What a command said as it failed, without the JVM's greetings."""
    return "\n".join(line.removeprefix("gsc: ") for line in errors if "incubator" not in line).strip()


def main() -> None:
    """The command `gsc` of an installed package. It prepares no archives, which pip could not remove."""
    os.execve("/bin/sh", ["sh", str(_script()), *sys.argv[1:]], {**os.environ, "GSC_NO_PREPARE": "1"})
