"""Rows as DataFrames and arrays. Only these need pandas and NumPy."""

from __future__ import annotations

import importlib
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ._errors import BadInputError

if TYPE_CHECKING:
    import numpy as np
    import pandas as pd
    from numpy.typing import NDArray


def require_pandas() -> Any:
    """Raises before any work is done that would then be lost."""
    try:
        return importlib.import_module("pandas")
    except ImportError as error:
        raise ImportError("tables need pandas; install it with `pip install pandas`") from error


def frame(columns: Mapping[str, str], rows: Sequence[Sequence[Any]]) -> pd.DataFrame:
    """A column of numbers is one even where it is all null, as NaN."""
    table: pd.DataFrame = require_pandas().DataFrame(rows, columns=list(columns))
    numeric = [name for name, kind in columns.items() if kind != "text" and table[name].dtype == object]
    # The copy joins the columns again, or pandas would warn of fragments when the user adds one.
    return table.astype(dict.fromkeys(numeric, float)).copy()


def conformation_array(conformations: pd.DataFrame) -> NDArray[np.float64]:
    """One point's table `conformations`, as an array of frames × monomers × 3."""
    _require_one_point(conformations, ["frame", "k"])
    ordered = conformations.sort_values(["frame", "k"])
    return ordered[["x", "y", "z"]].to_numpy(dtype=float).reshape(ordered["frame"].nunique(), -1, 3)


def distance_map(distances: pd.DataFrame, column: str = "r2") -> NDArray[np.float64]:
    """A column of one point's table `distances`, as a symmetric matrix whose indices count from 0.

    On its diagonal, distances are 0 and `contact_probability` is 1.
    """
    import numpy as np

    _require_one_point(distances, ["i", "j"])
    size = int(distances["j"].max()) + 1
    matrix = np.full((size, size), np.nan)
    np.fill_diagonal(matrix, 1 if column == "contact_probability" else 0)
    i, j = distances["i"].to_numpy(), distances["j"].to_numpy()
    matrix[i, j] = matrix[j, i] = distances[column].to_numpy(dtype=float)
    return matrix


def _require_one_point(table: pd.DataFrame, keys: list[str]) -> None:
    if table.empty or table.duplicated(keys).any():
        raise BadInputError("an array is made from the rows of one point; choose it by its id")
