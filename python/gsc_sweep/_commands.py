"""Sweeps and their directories. Each call is a command of its own, so that Spark does not stay in memory."""

from __future__ import annotations

import contextlib
import io
import json
import os
import re
import subprocess
import sys
import warnings
from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import TYPE_CHECKING, Any, cast

from . import _frames, _launcher, _values
from ._errors import BadInputError, EngineError, Notice, ResultWarning, SolveError
from ._progress import Progress

if TYPE_CHECKING:
    import pandas as pd

Place = str | os.PathLike[str]

_BAD_INPUT = 2
_INCOMPLETE = 3


def run(spec: Mapping[str, Any] | Place, out: Place, **options: Any) -> Place:
    """Solves every point of a spec that the directory `out` does not hold yet, and returns `out`.

    The spec is a dict, whose paths are relative to the working directory, or a file. The options are those of
    `gsc run`, as in master="spark://host:7077", check=12 or retry_failed=True. Failed points give a ResultWarning.
    """
    source, text = ("-", _values.as_json(spec)) if isinstance(spec, Mapping) else (os.fspath(spec), "")
    _call(["run", f"--out={os.fspath(out)}", *_flags(options), "--", source], text)
    return out


def sql(directory: Place, query: str) -> pd.DataFrame:
    """The rows of a query over a result directory's tables and analyses."""
    return _rows(["sql"], ["--", os.fspath(directory), query])


def table(*arguments: object) -> pd.DataFrame:
    """The rows that any other command prints, as in table("fit", directory, "--local")."""
    return _rows([str(argument) for argument in arguments], [])


def match(
    parameters: Mapping[str, Any], *, to: Mapping[str, float | tuple[float, float]] | None = None, **options: Any
) -> dict[str, Any]:
    """Finds the value of one parameter that gives a measurement, and returns the row with `low` and `high`.

    As in match({"architecture": "open", "n": 100}, vary="u0", to={"rg": (6.0, 0.2)}), where 0.2 is the error. The
    options are those of `gsc match`, such as curve="saxs.dat" or range=(0, 6).
    """
    sizes = [
        f"{name}=" + "+-".join(map(str, _values.plain(size if isinstance(size, Iterable) else [size])))
        for name, size in (to or {}).items()
    ]
    arguments = ["match", "--format=json", *_flags(options | {"to": sizes}), "--", *_values.assignments(parameters)]
    row: dict[str, Any] = json.loads(_call(arguments))
    return row


def plot(directory: Place, out: Place, *, x: str, y: str, table: str = "points", **options: Any) -> Place:
    """Draws a figure as SVG, PNG or PDF, and returns `out`.

    `table` is `--from` of `gsc plot`, and the other options are as there: by="u0", fit=True, y_min=0.
    """
    flags = _flags({"x": x, "y": y, "from": table, "out": out} | options)
    _call(["plot", *flags, "--", os.fspath(directory)])
    return out


def export(directory: Place, out: Place, *, where: str | None = None, frame: int | None = None) -> Place:
    """Writes the conformations of the one point that `where` chooses as .xyz, .pdb or .data, and returns `out`."""
    _call(["export", *_flags({"out": out, "where": where, "frame": frame}), "--", os.fspath(directory)])
    return out


def _flags(options: Mapping[str, Any]) -> list[str]:
    """A list repeats its option, except for `range`, whose two ends are one value."""
    flags = []
    for name, value in options.items():
        items = _values.plain(value if isinstance(value, list | tuple) else [value])
        for item in [",".join(map(str, items))] if name == "range" and value is not None else items:
            if item is not None and item is not False:
                flags.append(f"--{name.replace('_', '-')}" + ("" if item is True else f"={item}"))
    return flags


def _rows(before: list[str], after: list[str]) -> pd.DataFrame:
    pandas = _frames.require_pandas()
    rows = json.loads(_call([*before, "--format=json", *after], depth=4))
    if not rows:
        # JSON names no columns where it has no rows.
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", Notice)
            header = _call([*before, "--format=csv", *after]).partition("\n")[0]
        empty: pd.DataFrame = pandas.read_csv(io.StringIO(header)) if header else pandas.DataFrame()
        return empty
    found: pd.DataFrame = pandas.DataFrame(rows if isinstance(rows, list) else [rows])
    return found.astype({name: float for name in found.columns if found[name].isna().all()})


def _call(arguments: list[str], given: str = "", depth: int = 3) -> str:
    """Returns its standard output. Notices and warnings become Python's, and all else that it says is printed."""
    with _launcher.start(*arguments) as process, ThreadPoolExecutor(2) as helpers:
        assert process.stdout is not None
        try:
            helpers.submit(_feed, process, given.encode())
            output = helpers.submit(process.stdout.read)
            said = _listen(process)
            code = process.wait()
        except BaseException:
            # A run then stores what it has, and releases its directory.
            process.terminate()
            raise
    kinds = {"note": Notice, "warning": ResultWarning}
    rest = [line for line in said if line.partition(": ")[0] not in kinds]
    for kind, _, text in (line.partition(": ") for line in said):
        if kind in kinds:
            warnings.warn(text, kinds[kind], stacklevel=depth)
    if code not in (0, _INCOMPLETE):
        cause = _launcher.messages(rest) or f"the JVM ended with code {code}"
        is_engines = code not in (1, _BAD_INPUT) or "install Java" in cause
        raise (BadInputError if code == _BAD_INPUT else EngineError if is_engines else SolveError)(cause)
    if summary := _launcher.messages([line for line in rest if not line.startswith(("Next: ", "  or: "))]):
        print(summary, file=sys.stderr)
    if code == _INCOMPLETE:
        warnings.warn("not all went well: a point, a table or a check failed", ResultWarning, stacklevel=depth)
    return bytes(output.result()).decode()


def _feed(process: subprocess.Popen[bytes], given: bytes) -> None:
    assert process.stdin is not None
    with contextlib.suppress(BrokenPipeError), io.BufferedWriter(cast(io.FileIO, process.stdin)) as pipe:
        pipe.write(given)


def _listen(process: subprocess.Popen[bytes]) -> list[str]:
    assert process.stderr is not None
    said = []
    progress = Progress()
    try:
        for line in (raw.decode(errors="replace").rstrip() for raw in process.stderr):
            if re.match(r"\d+% ", line):
                progress.show(line)
            else:
                said.append(line)
    finally:
        progress.clear()
    return said
