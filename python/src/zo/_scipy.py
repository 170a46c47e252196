"""zo as a method of scipy.optimize.minimize."""

import inspect
import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from ._minimize import minimize
from ._result import Result
from ._run import Iteration, warn
from ._signature import simulator
from ._study import Bounds, listed, sides
from ._values import Outcome, Vector, reading

_OPTIONS = {
    *("budget", "seed", "workers", "out", "integer", "objective"),
    *("solver", "validation", "time_limit", "step", "log_scale", "settings"),
}


def scipy_method(
    fun: Callable[..., Outcome],
    x0: Vector,
    args: tuple[Any, ...] = (),
    *,
    bounds: Bounds | None = None,
    constraints: Any = (),
    callback: Callable[..., object] | None = None,
    maxfev: int | None = None,
    maxiter: int | None = None,
    disp: bool = False,
    jac: object = None,
    hess: object = None,
    hessp: object = None,
    tol: float | None = None,
    **options: Any,
) -> Result:
    """Use as `scipy.optimize.minimize(fun, x0, method=zo.scipy_method, options={...})`.

    The options are maxfev, maxiter, disp, and the keywords of `zo.minimize`. zo needs no
    derivatives and has no tolerance to set, so jac, hess, hessp and tol have no effect.
    """
    from ._scipy_result import ScipyResult

    if unknown := sorted(options.keys() - _OPTIONS):
        warn(f"Unknown solver options: {', '.join(unknown)}")
    known = {"budget": maxfev} | {key: options[key] for key in options.keys() & _OPTIONS}
    start = _clipped(x0, bounds)
    limits = _Limits(constraints, start)
    result = minimize(
        limits.beside(fun, args),
        start,
        bounds=bounds,
        constraints=limits.texts,
        callback=_watcher(callback, maxiter),
        **known,
    )
    if disp:
        print(result)
    return ScipyResult.of(result)


class _Limits:
    """SciPy's constraints as zo's. A nonlinear one becomes outputs c1, c2 and so on."""

    def __init__(self, constraints: Any, start: Vector) -> None:
        self.texts: list[str] = []
        self._functions: list[Callable[[Vector], Any]] = []
        self._outputs: list[str] = []
        for limit in [constraints] if isinstance(constraints, dict) else listed(constraints or ()):
            if isinstance(limit, str):
                self.texts.append(limit)
            elif isinstance(limit, Mapping):
                self._add_dict(limit, start)
            elif hasattr(limit, "A"):
                rows = limit.A.toarray() if hasattr(limit.A, "toarray") else limit.A
                self.texts += _between(limit.lb, [_linear(row) for row in listed(rows)], limit.ub)
            else:
                self._add_nonlinear(limit.lb, limit.fun, limit.ub, start)

    def beside(self, fun: Callable[..., Outcome], args: tuple[Any, ...]) -> Callable[..., Outcome]:
        """Returns a function that gives the nonlinear constraints' values after fun's own."""
        call, takes_seed = simulator(fun, args)

        def outputs(x: Vector, seed: int) -> Outcome:
            if not self._functions:
                return call(x, seed)
            own = reading(call(x.copy(), seed))
            if not isinstance(own, dict) and not math.isfinite(own):
                return own
            values = [value for function in self._functions for value in listed(function(x.copy()))]
            limited = dict(zip(self._outputs, values, strict=True))
            return (own if isinstance(own, dict) else {"fun": own}) | limited

        return outputs if takes_seed else lambda x: outputs(x, 0)

    def _add_dict(self, limit: Mapping[str, Any], start: Vector) -> None:
        upper = {"eq": 0, "ineq": math.inf}.get(str(limit.get("type")).lower())
        if upper is None:
            raise ValueError(f"A constraint's type is 'eq' or 'ineq', not {limit.get('type')!r}")
        self._add_nonlinear(0, lambda x: limit["fun"](x, *limit.get("args", ())), upper, start)

    def _add_nonlinear(
        self, lower: Any, function: Callable[[Vector], Any], upper: Any, start: Vector
    ) -> None:
        count = len(listed(function(start.copy())))
        names = [f"c{len(self._outputs) + k + 1}" for k in range(count)]
        self._functions.append(function)
        self._outputs += names
        self.texts += _between(lower, names, upper)


def _linear(row: list[float]) -> str:
    return " + ".join(f"{a!r}*x{j + 1}" for j, a in enumerate(row) if a) or "0"


def _between(lower: Any, terms: list[str], upper: Any) -> Iterator[str]:
    import numpy

    lows, highs = (numpy.broadcast_to(side, len(terms)).tolist() for side in (lower, upper))
    for low, term, high in zip(lows, terms, highs, strict=True):
        if low == high:
            yield f"{term} = {low!r}"
            continue
        if low != -math.inf:
            yield f"{term} >= {low!r}"
        if high != math.inf:
            yield f"{term} <= {high!r}"


def _clipped(x0: Vector, bounds: Bounds | None) -> Vector:
    """SciPy's methods move a start into the bounds, where zo would refuse it."""
    import numpy

    start = numpy.asarray(x0, dtype=float)
    if bounds is None:
        return start
    lower, upper = sides(bounds, [f"x{j + 1}" for j in range(len(start))])
    return start.clip(lower, upper) if len(lower) in (1, len(start)) else start


def _watcher(
    callback: Callable[..., object] | None, maxiter: int | None
) -> Callable[[Iteration], None]:
    """SciPy tells its two kinds of callback apart by the name of the parameter."""
    from scipy.optimize import OptimizeResult

    try:
        wants_result = callback and "intermediate_result" in inspect.signature(callback).parameters
    except ValueError:
        wants_result = False

    def watch(step: Iteration) -> None:
        if callback and wants_result:
            callback(intermediate_result=OptimizeResult(step._asdict()))
        elif callback:
            callback(step.x)
        if maxiter is not None and step.nit >= maxiter:
            raise StopIteration

    return watch
