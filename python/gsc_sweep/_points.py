"""Single points and lists of them, solved by the JVM that stays."""

from __future__ import annotations

import itertools
import os
import queue
import warnings
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from . import _frames, _values
from ._engine import Message, engine
from ._errors import BadInputError, EngineError, Notice, ResultWarning, SolveError
from ._progress import Progress

if TYPE_CHECKING:
    import pandas as pd

# Enough to keep every core busy, and few enough that another thread's point does not wait long.
_AHEAD_FOR_A_WORKER = 4
_MOST_NOTICES = 10
_SECONDS_BETWEEN_LOOKS = 0.25
# Biopython gives this id to a record that has none.
_UNNAMED_RECORD = "<unknown id>"


@dataclass
class _Answer:
    last: Message = field(default_factory=dict)
    tables: dict[str, tuple[dict[str, str], list[list[Any]]]] = field(default_factory=dict)
    # Where axes make several points of one request, each has an answer of its own.
    parts: list[_Answer] = field(default_factory=list)

    def take(self, message: Message) -> bool:
        """Whether that was all."""
        if "part" in message:
            self.parts = self.parts or [_Answer() for _ in range(message["parts"])]
            self.parts[message.pop("part")].take(message)
            return False
        if "died" in message:
            raise EngineError(message["died"])
        if "table" in message:
            self.tables.setdefault(message["table"], (message["columns"], []))[1].extend(message["rows"])
            return False
        self.last = message
        return True

    def frames(self) -> dict[str, pd.DataFrame]:
        """The tables that are whole."""
        return {name: _frames.frame(*table) for name, table in self.tables.items() if name not in self.failed_tables()}

    def failed_tables(self) -> dict[str, str]:
        """Why each could not be made, although the row converged."""
        return dict(self.last.get("failed_tables", {}))

    def lacks(self) -> list[str]:
        return [f"the table {name} could not be made: {why}" for name, why in self.failed_tables().items()]


def solve(*, point_timeout: float | str | None = None, **parameters: Any) -> dict[str, Any]:
    """Solves one point, and returns its columns, with None where one does not apply.

    The parameters are those of `gsc solve`, and the keys of a spec such as `monomers`. Each table that `outputs` names
    is a DataFrame under that name, or None, with a warning, if it could not be made.
    `point_timeout` is in seconds, or a text such as "10m".

    Raises BadInputError, or SolveError if the point fails or does not converge.
    """
    if parameters.get("outputs") is not None:
        _frames.require_pandas()
    columns, (answer,) = _answers("solve", [parameters], {}, point_timeout)
    if "refused" in answer.last:
        raise BadInputError(answer.last["refused"])
    if "error" in answer.last:
        raise SolveError(answer.last["error"])
    row = dict(zip(columns, answer.last["row"], strict=True))
    for notice in answer.last["notices"]:
        warnings.warn(notice, Notice, stacklevel=2)
    if row["status"] != "converged":
        raise (BadInputError if "bad_input" in answer.last else SolveError)(f"{row['status']}: {row['message']}")
    for explanation in answer.last["warnings"]:
        warnings.warn(f"this result may not be trustworthy. {explanation}", ResultWarning, stacklevel=2)
    for lack in answer.lacks():
        warnings.warn(lack, ResultWarning, stacklevel=2)
    return row | dict.fromkeys(answer.failed_tables()) | answer.frames()


def solve_many(
    points: Iterable[Any] | Mapping[str, Any] | pd.DataFrame | None = None,
    *,
    point_timeout: float | str | None = None,
    **common: Any,
) -> pd.DataFrame:
    """Solves points on all cores, and returns a row for each, in order.

    `points` holds sequences, Biopython's records or dicts of parameters; or it is a dict from names to sequences, or a
    DataFrame with a column for each parameter. The index of a DataFrame or a Series is kept. A point's own parameters
    win over `common`. A list in `common`, as in ionic_strength=[0.05, 0.15], is an axis: each point gets a row for each
    of its values. A DataFrame's other columns are carried through, and one with a result's name gains `_given`.

    A point that fails has its `status` and `message`. BadInputError is raised only for a fault that all points share.
    Each table that `outputs` names is a column of DataFrames.
    """
    pandas = _frames.require_pandas()
    carried = pandas.DataFrame()
    if isinstance(points, pandas.DataFrame):
        is_parameter = _parameter_columns([str(name) for name in points.columns], common)
        carried = points.loc[:, [not flag for flag in is_parameter]]
        points = points.loc[:, is_parameter]
    given = _as_dicts([{}] if points is None else points, pandas)
    columns, requests = _answers("sweep", given, common, point_timeout)
    sources = [k for k, request in enumerate(requests) for _ in request.parts or [request]]
    answers = [answer for request in requests for answer in request.parts or [request]]
    if answers and all(answer.last.get("general") for answer in answers):
        raise BadInputError(answers[0].last["refused"])
    rows = [
        answer.last.get("row") or _failed(columns, given[k], answer) for k, answer in zip(sources, answers, strict=True)
    ]
    table = _frames.frame(columns, rows)
    is_converged = list(table["status"] == "converged")
    outputs = [answer.frames() if whole else {} for answer, whole in zip(answers, is_converged, strict=True)]
    for name in dict.fromkeys(name for tables in outputs for name in tables):
        table[name] = pandas.Series([tables.get(name) for tables in outputs], dtype=object)
    if len(carried.columns):
        own = carried.iloc[sources].reset_index(drop=True)
        table = pandas.concat([own.rename(columns={name: f"{name}_given" for name in table.columns}), table], axis=1)
    if isinstance(points, pandas.DataFrame | pandas.Series):
        table.index = points.index[sources]
    _warn_of(answers, list(table["message"][table["status"] != "converged"]))
    return table


def _parameter_columns(names: list[str], common: Mapping[str, Any]) -> list[bool]:
    """Whether each is a parameter. One that only resembles a parameter is refused, since the default would stand in."""
    running = engine()
    inbox: queue.SimpleQueue[Message] = queue.SimpleQueue()
    running.ask("columns", running.new_id(), [*names, *common], inbox)
    answer = _Answer()
    answer.take(inbox.get())
    parameters = answer.last["parameters"]
    for name, meant in answer.last["resembling"].items():
        if name in names and meant not in parameters.values():
            raise BadInputError(
                f"the column `{name}` may be meant as `{meant}`; rename it so, or to `x-{name}` to carry it through"
            )
    return [name in parameters for name in names]


def _as_dicts(points: Any, pandas: Any) -> list[Mapping[str, Any]]:
    if isinstance(points, str | bytes | os.PathLike) or _values.is_sequence_object(points):
        raise BadInputError("`points` is a list of sequences or of dicts; for one use `solve`, and for a file `run`")
    if isinstance(points, pandas.DataFrame):
        # With no column, pandas gives no records.
        return points.astype(object).where(points.notna(), None).to_dict("records") or [{}] * len(points)
    if isinstance(points, Mapping):
        return [_point_of(sequence) | {"sequence_name": name} for name, sequence in points.items()]
    return [point if isinstance(point, Mapping) else _point_of(point) for point in points]


def _point_of(sequence: Any) -> dict[str, Any]:
    """A missing sequence is an empty one, which fails, and not None, which stands for the default."""
    point = {"sequence": "" if sequence is None else _values.plain(sequence, "sequence")}
    if _values.is_sequence_object(sequence) and getattr(sequence, "id", _UNNAMED_RECORD) != _UNNAMED_RECORD:
        point["sequence_name"] = sequence.id
    return point


def _failed(columns: Mapping[str, str], own: Mapping[str, Any], answer: _Answer) -> list[Any]:
    cells = {key: value for key, value in own.items() if columns.get(key) == "text" and isinstance(value, str)}
    cells |= {"status": "failed", "message": answer.last.get("refused") or answer.last["error"]}
    return [cells.get(name) for name in columns]


def _warn_of(answers: Sequence[_Answer], failures: Sequence[str]) -> None:
    notices = dict.fromkeys(notice for answer in answers for notice in answer.last.get("notices", ()))
    for notice in itertools.islice(notices, _MOST_NOTICES):
        warnings.warn(notice, Notice, stacklevel=3)
    if len(notices) > _MOST_NOTICES:
        warnings.warn(f"there were {len(notices) - _MOST_NOTICES:,} more notices", Notice, stacklevel=3)
    for text, count in Counter(text for answer in answers for text in answer.last.get("warnings", ())).items():
        warnings.warn(f"{count:,} of {len(answers):,} rows have the warning {text}", ResultWarning, stacklevel=3)
    for text, count in Counter(text for answer in answers for text in answer.lacks()).items():
        warnings.warn(f"for {count:,} of {len(answers):,} rows {text}", ResultWarning, stacklevel=3)
    if failures:
        text = f"{len(failures):,} of {len(answers):,} points failed or did not converge, such as: {failures[0]}"
        warnings.warn(text, ResultWarning, stacklevel=3)


def _answers(
    kind: str, points: Sequence[Mapping[str, Any]], common: Mapping[str, Any], timeout: float | str | None
) -> tuple[dict[str, str], list[_Answer]]:
    """The columns of a row, and an answer for each point. Whatever ends this early cancels what is left."""
    running = engine()
    head = [os.getcwd(), "" if timeout is None else str(timeout), *_values.assignments(common), ""]
    inbox: queue.SimpleQueue[Message] = queue.SimpleQueue()
    answers: list[_Answer] = []
    pending: dict[str, _Answer] = {}
    progress = Progress()
    solved, total = 0, len(points)
    try:
        while len(answers) < len(points) or pending:
            while len(answers) < len(points) and len(pending) < _AHEAD_FOR_A_WORKER * running.workers:
                request_id = running.new_id()
                fields = head + _values.assignments(points[len(answers)])
                answers.append(pending.setdefault(request_id, _Answer()))
                running.ask(kind, request_id, fields, inbox)
            try:
                message = inbox.get(timeout=_SECONDS_BETWEEN_LOOKS)
                answer = pending.get(message["id"], _Answer())
                total += 0 if answer.parts else message.get("parts", 1) - 1
                solved += any(key in message for key in ("row", "refused", "error"))
                if answer.take(message):
                    pending.pop(message["id"], None)
            except queue.Empty:
                pass
            progress.count(solved, total)
    finally:
        for request_id in pending:
            running.cancel(request_id)
        progress.clear()
    return running.columns, answers
