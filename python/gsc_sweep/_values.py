"""Python's values, as the text that specs and arguments have. What they mean is left to the solver."""

from __future__ import annotations

import json
import math
import os
from collections.abc import Iterable, Mapping
from typing import Any

from ._errors import BadInputError


def plain(value: Any) -> Any:
    """With NumPy's and pandas's types, paths and ranges made into those of JSON."""
    if value is None or isinstance(value, str | bool | int):
        return value
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else str(value)
    if isinstance(value, os.PathLike | bytes):
        return os.fsdecode(value)
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if getattr(value, "dtype", None) == "float32" and value.ndim == 0:
        # Its exact value would make 0.1 another point than the 0.1 of a spec.
        return plain(float(str(value)))
    if getattr(value, "ndim", None) == 0:
        return plain(value.item())
    # Biopython's Seq is iterable, but stands for its text.
    if type(value).__name__ in ("Seq", "MutableSeq"):
        return str(value)
    if isinstance(value, Iterable):
        return [plain(item) for item in value]
    raise BadInputError(f"a value is a number, a text, a path, a list or a dict, but one is {value!r}")


def as_json(value: Any) -> str:
    """Which is also YAML."""
    return json.dumps(plain(value), ensure_ascii=False)


def assignments(parameters: Mapping[Any, Any]) -> list[str]:
    """As KEY=VALUE. None stands for the default."""
    return [f"{key}={_text(plain(value))}" for key, value in parameters.items() if value is not None]


def _text(value: Any) -> str:
    return value if isinstance(value, str) and not value.lstrip().startswith(("[", "{", '"')) else as_json(value)
