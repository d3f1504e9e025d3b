"""Two short calls over the package gsc_sweep, for the specs of conf/."""

import sys
from pathlib import Path

HOME = Path(__file__).resolve().parent.parent
sys.path.append(str(HOME / "python"))

import gsc_sweep  # noqa: E402

table = gsc_sweep.table


def run(spec: str) -> Path:
    """Runs a spec of conf/, which does nothing if it is already done, and returns its result directory."""
    out = HOME / "results" / spec
    gsc_sweep.run(HOME / "conf" / f"{spec}.yaml", out)
    return out
