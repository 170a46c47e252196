"""Runs on a Python function."""

import inspect
import time
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import closing
from typing import Any, ParamSpec, TypeAlias

from ._result import Result
from ._run import Call, Iteration, Run
from ._signature import simulator
from ._study import Bounds, Folder, Selection, Start, study
from ._values import Outcome, Reading, Vector, reading

# Results are held back to be told together, but not once they have cost this long. An exchange
# takes about 0.1 ms.
_SECONDS_AT_RISK = 0.005

_Function: TypeAlias = Callable[[Vector, int], Outcome]
_Readings: TypeAlias = Generator[tuple[int, Reading], None, None]
_Parameters = ParamSpec("_Parameters")


def minimize(
    f: Callable[..., Outcome],
    x0: Start,
    *,
    bounds: Bounds | None = None,
    constraints: str | Iterable[str] | None = None,
    integer: Selection | None = None,
    budget: int | None = None,
    seed: int | None = None,
    workers: int = 1,
    out: Folder | None = None,
    objective: str | None = None,
    args: tuple[Any, ...] = (),
    callback: Callable[[Iteration], object] | None = None,
    **keys: Any,
) -> Result:
    """Finds the x at which the expected value of f is least.

    Args:
        f: f(x, seed), which should take all its randomness from the seed, or f(x). It returns a
            number or a dict of outputs, or None or NaN if it failed.
        x0: The start. A dict names the variables, which are otherwise x1, x2 and so on.
        bounds: A pair (lower, upper) for each variable, with None for no bound; a dict of pairs
            by name; or SciPy's Bounds.
        constraints: Linear limits on variables or outputs, such as "x1 + x2 <= 12", "wait <= 2".
        integer: The whole variables: names, indices or a mask.
        budget: The most calls to f. The default is 1,000 (d + 1), and at least 10,000.
        seed: The seed of the run. The default is 1.
        workers: Threads that call f at once. The result does not depend on them.
        out: A folder that keeps the run. If it holds one, this goes on with it.
        objective: The output to optimize. The default is the first.
        args: More arguments for f.
        callback: Gets each Iteration, and may raise StopIteration to end the run there.
        keys: Other keys of a study: solver, validation, time_limit, step, log_scale, settings.

    Raises:
        ValueError: If the engine refuses the arguments.
        RuntimeError: If there is no Java 17 or later.
    """
    function, takes_seed = simulator(f, args)
    keys |= {"constraints": constraints, "integer": integer, "budget": budget, "seed": seed}
    keys = study(x0, bounds, workers=workers, out=out, objective=objective, **keys)
    with closing(Run(keys, takes_seed, callback)) as run:
        while run.result is None:
            calls = run.calls()
            readings = (
                _in_turn(function, calls)
                if min(workers, len(calls)) == 1
                else _on_threads(function, calls, int(workers))
            )
            with closing(readings):
                _tell_as_they_come(run, readings)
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


def _tell_as_they_come(run: Run, readings: _Readings) -> None:
    """Tells every reading that was made, even if a later call raises."""
    batch = run.waiting
    held: dict[int, Reading] = {}
    due = time.monotonic() + _SECONDS_AT_RISK
    try:
        for id, value in readings:
            held[id] = value
            if time.monotonic() > due:
                told, held = held, {}
                run.tell(told)
                if run.waiting is not batch:  # A time limit may cut a batch short.
                    return
                due = time.monotonic() + _SECONDS_AT_RISK
    finally:
        if held:
            run.tell(held)


def _in_turn(function: _Function, calls: list[Call]) -> _Readings:
    for id, seed, x in calls:
        yield id, reading(function(x, seed))


def _on_threads(function: _Function, calls: list[Call], workers: int) -> _Readings:
    """After an exception, the calls under way are finished and kept. Ctrl-C does not wait."""
    faults: list[BaseException] = []

    def attempt(call: Call) -> Reading | None:
        try:
            return None if faults else reading(function(call.x, call.seed))
        except BaseException as fault:
            faults.append(fault)
            return None

    pool = ThreadPoolExecutor(workers, "zo-worker")
    try:
        ids = {pool.submit(attempt, call): call.id for call in calls}
        for future in as_completed(ids):
            if (value := future.result()) is not None:
                yield ids[future], value
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
    if faults:
        raise faults[0]
