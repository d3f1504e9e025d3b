"""Sizes and shapes of polymers and proteins, by theory or Monte Carlo.

    import gsc_sweep as gsc
    gsc.solve(model="calvados2", sequence="DSHAKRHHGYKRKFHEKHHSHRGY")["rg"]

The parameters and columns are those of the command `gsc`, whose manual describes them.
"""

from ._commands import export, match, plot, run, sql, table
from ._errors import BadInputError, EngineError, GscError, Notice, ResultWarning, SolveError
from ._frames import conformation_array, distance_map
from ._points import solve, solve_many

__all__ = [
    "BadInputError",
    "EngineError",
    "GscError",
    "Notice",
    "ResultWarning",
    "SolveError",
    "conformation_array",
    "distance_map",
    "export",
    "match",
    "plot",
    "run",
    "solve",
    "solve_many",
    "sql",
    "table",
]
