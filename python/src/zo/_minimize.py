"""Runs on a Python function."""

import inspect
from collections.abc import Callable, Iterable
from contextlib import closing
from typing import Any, ParamSpec

from ._caller import Caller
from ._result import Result
from ._run import Iteration, Run, warn
from ._signature import simulator
from ._study import Bounds, Folder, Selection, Start, study
from ._values import Outcome

_Parameters = ParamSpec("_Parameters")
_CUT_SHORT = ("interrupted", "time-limit")


def minimize(
    f: Callable[..., Outcome],
    x0: Start,
    *,
    bounds: Bounds | None = None,
    constraints: str | Iterable[str] | None = None,
    integer: Selection | None = None,
    budget: int | None = None,
    seed: int | None = None,
    workers: int | None = None,
    out: Folder | None = None,
    objective: str | None = None,
    args: tuple[Any, ...] | None = None,
    callback: Callable[[Iteration], object] | None = None,
    **keys: Any,
) -> Result:
    """Finds the x at which the expected value of f is least.

    Args:
        f: f(x, seed), which should take all its randomness from the seed, or f(x). It returns a
            number or a dict of outputs, or None or NaN if it failed.
        x0: The start. A dict names the variables, which are otherwise x1, x2 and so on.
        bounds: A pair (lower, upper) for each variable, with None for no bound; a dict of pairs
            by name; one pair for all; or SciPy's Bounds.
        constraints: Linear limits on variables or outputs, such as "x1 + x2 <= 12", "wait <= 2".
        integer: The whole variables: names, indices or a mask.
        budget: The most calls to f. The default is 1,000 (d + 1), and at least 10,000.
        seed: The seed of the run. The default is 1.
        workers: Threads that call f at once, by default 1. The result does not depend on them.
        out: A folder that keeps the run. If it holds one, this goes on with it.
        objective: The output to optimize. The default is the first.
        args: More arguments for f.
        callback: Gets each Iteration, and may raise StopIteration to end the run there.
        keys: Other keys of a study: solver, validation, time_limit, step, log_scale, settings.

    Raises:
        ValueError: If the engine refuses the arguments.
        RuntimeError: If there is no Java 17 or later.
    """
    if not isinstance(args, tuple):
        args = () if args is None else (args,)
    function, takes_seed = simulator(f, args)
    keys |= {"constraints": constraints, "integer": integer, "budget": budget, "seed": seed}
    keys = study(x0, bounds, workers=workers, out=out, objective=objective, **keys)
    with (
        closing(Run(keys, takes_seed, callback)) as run,
        closing(Caller(function, int(workers or 1))) as caller,
    ):
        if run.result and run.result.nfev and run.result.reason not in _CUT_SHORT:
            # In a notebook, f may have been edited since.
            warn(
                f"The run in {out} had already ended, so f was not called. A larger budget may take"
                " it further; another f needs a new folder."
            )
        while run.result is None:
            caller.answer_batch(run)
        return run.result


def _typed_as(
    model: Callable[_Parameters, Result],
) -> Callable[[Callable[..., Result]], Callable[_Parameters, Result]]:
    def decorate(function: Any) -> Any:
        function.__signature__ = inspect.signature(model)
        return function

    return decorate


@_typed_as(minimize)
def maximize(*arguments: Any, **named: Any) -> Result:
    """Finds the x at which the expected value of f is greatest. See `minimize`."""
    return minimize(*arguments, **named, maximize=True)
