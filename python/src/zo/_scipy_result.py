"""Apart from the rest, since importing SciPy takes time, and it may be missing."""

from scipy.optimize import OptimizeResult

from ._result import Result


class ScipyResult(Result, OptimizeResult):  # type: ignore[misc]
    """SciPy asks that a method return an OptimizeResult."""

    @classmethod
    def of(cls, result: Result) -> "ScipyResult":
        both = cls(result)
        both.__dict__.update(result.__dict__)
        return both
