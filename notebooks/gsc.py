"""Calls bin/gsc from a notebook. Going through its CSV output works for HDFS directories too."""

import io
import subprocess
from pathlib import Path

import pandas as pd

HOME = Path(__file__).resolve().parent.parent


def _call(*arguments: object) -> str:
    done = subprocess.run([HOME / "bin" / "gsc", *map(str, arguments)], capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise RuntimeError(done.stderr)
    print(done.stderr, end="")
    return done.stdout


def run(spec: str) -> Path:
    """Runs a spec of conf/, which does nothing if it is already done, and returns its result directory."""
    out = HOME / "results" / spec
    _call("run", HOME / "conf" / f"{spec}.yaml", "--out", out)
    return out


def table(*arguments: object) -> pd.DataFrame:
    """The rows that a gsc command prints."""
    return pd.read_csv(io.StringIO(_call(*arguments, "--format", "csv")))
