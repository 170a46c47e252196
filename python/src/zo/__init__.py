"""Minimizes the expected output of a noisy simulator, without gradients.

>>> result = zo.minimize(lambda x, seed: simulate(x, seed), [3, 3], budget=2000)
>>> result.x, result.fun
"""

from . import _java
from ._ask_tell import AskTell
from ._minimize import maximize, minimize
from ._result import Result
from ._run import Call, Iteration, RunWarning
from ._scipy import scipy_method

__all__ = [
    "AskTell",
    "Call",
    "Iteration",
    "Result",
    "RunWarning",
    "maximize",
    "minimize",
    "scipy_method",
]
__version__ = _java.version_of_zo()
