"""Python's values, as the text that specs and arguments have. What they mean is left to the solver."""

from __future__ import annotations

import ctypes
import json
import math
import os
from collections.abc import Iterable, Mapping
from typing import Any

from ._errors import BadInputError

# A float64 with no more digits than this is taken as it is, even if a float32 could hold it too.
_MOST_DIGITS_MEANT = 12


def plain(value: Any, key: object = None) -> Any:
    """With the types of NumPy, pandas and Biopython, paths and ranges made into those of JSON.

    NaN and pandas's NA become an empty text, which the solver refuses; as "nan" they would be a peptide. `key` is the
    parameter that has this value.
    """
    # An array of texts has already turned each of its NaNs into a text.
    if isinstance(value, str) and value in ("nan", "NaN") and key in ("sequence", "partner"):
        return ""
    if value is None or isinstance(value, str | bool | int):
        return value
    if isinstance(value, float):
        return "" if math.isnan(value) else str(value) if math.isinf(value) else _as_written(float(value))
    if _is_a(value, "NAType", "NaTType"):
        return ""
    if isinstance(value, os.PathLike | bytes):
        return os.fsdecode(value)
    if isinstance(value, Mapping):
        return {str(name): plain(item, name) for name, item in value.items()}
    if getattr(value, "ndim", None) == 0:
        return plain(value.item(), key)
    # These are iterable, but stand for their letters.
    if is_sequence_object(value):
        return "" if (letters := getattr(value, "seq", value)) is None else str(letters)
    if isinstance(value, Iterable):
        return [plain(item, key) for item in value]
    raise BadInputError(f"a value is a number, a text, a path, a list or a dict, but one is {value!r}")


def is_sequence_object(value: Any) -> bool:
    """Whether it is one of Biopython's sequences or records."""
    return _is_a(value, "Seq", "MutableSeq", "SeqRecord")


def _is_a(value: Any, *class_names: str) -> bool:
    """By name, so that neither pandas nor Biopython need be installed."""
    return any(kind.__name__ in class_names for kind in type(value).__mro__)


def _as_written(value: float) -> float:
    """Turns 0.10000000149011612, which a float32 makes of 0.1, back into 0.1, so that both are one point.

    It goes by the value, since pandas and `tolist` widen a float32 and leave no trace of its type.
    """
    if _as_float32(value) != value or _rounded(value, _MOST_DIGITS_MEANT) == value:
        return value
    shortened = (_rounded(value, digits) for digits in range(1, _MOST_DIGITS_MEANT))
    return next(short for short in shortened if _as_float32(short) == value)


def _as_float32(value: float) -> float:
    return ctypes.c_float(value).value


def _rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


def as_json(value: Any) -> str:
    """Which is also YAML."""
    return json.dumps(plain(value), ensure_ascii=False)


def assignments(parameters: Mapping[Any, Any]) -> list[str]:
    """As KEY=VALUE. None stands for the default."""
    return [f"{key}={_text(plain(value, key))}" for key, value in parameters.items() if value is not None]


def _text(value: Any) -> str:
    return value if isinstance(value, str) and not value.lstrip().startswith(("[", "{", '"')) else as_json(value)
