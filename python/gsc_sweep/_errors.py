"""What the package raises, and what it warns of."""


class GscError(Exception):
    """Any failure of gsc-sweep. Its text is the message that the command would print."""


class BadInputError(GscError, ValueError):
    """A parameter, spec, file or query was refused."""


class SolveError(GscError, RuntimeError):
    """A point failed or did not converge, or a run could not finish."""


class EngineError(GscError, RuntimeError):
    """Java could not be started, or has died. The next call starts it again."""


class Notice(UserWarning):
    """How valid input was understood."""


class ResultWarning(UserWarning):
    """A result may not be trustworthy, or is missing."""
