#!/usr/bin/env python3
"""Times what zo adds to a call from Python, beside SciPy's L-BFGS-B. Needs zo and SciPy.

Each of zo's runs starts its own JVM. "Total" is a run's time beyond f, over its calls. "Marginal"
is what the larger budget adds to that time, over the calls that it adds.
"""

import math
import statistics
import time
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import scipy.optimize

import zo

DIMENSION = 10
START = np.full(DIMENSION, -1.2)
BUDGETS = (None, 200_000)
REPEATS = 5

Function = Callable[..., float]


class Timing(NamedTuple):
    calls: int
    seconds: float


def valley(x: Any) -> float:
    return float(np.sum(100 * (x[1:] - x[:-1] ** 2) ** 2 + (1 - x[:-1]) ** 2))


def noisy_valley(x: Any, seed: int) -> float:
    """Each seed shifts the valley."""
    return valley(x + 0.01 * math.sin(seed))


def rough_valley(x: Any) -> float:
    """Its noise is new at each call, so zo fits a model to past calls."""
    return valley(x) + math.sin(1e9 * float(x @ x))


def beyond_f(solve: Callable[[Function], Any], f: Function) -> Timing:
    """Returns the median time that a solver spends outside f. Reading the clock counts as such."""

    def once() -> Timing:
        inside = 0.0

        def timed(x: Any, *seed: int) -> float:
            nonlocal inside
            began = time.perf_counter()
            value = f(x, *seed)
            inside += time.perf_counter() - began
            return value

        began = time.perf_counter()
        result = solve((lambda x, seed: timed(x, seed)) if f is noisy_valley else timed)
        return Timing(result.nfev, time.perf_counter() - began - inside)

    return sorted((once() for _ in range(REPEATS)), key=lambda run: run.seconds)[REPEATS // 2]


def show(name: str, run: Timing, shorter: Timing | None = None) -> None:
    marginal = ""
    if shorter and run.calls > 2 * shorter.calls:
        marginal = f"{1e6 * (run.seconds - shorter.seconds) / (run.calls - shorter.calls):10.1f}"
    total = 1e6 * run.seconds / run.calls
    print(f"{name:36}{run.calls:9,}{run.seconds:9.3f}{total:10.1f}{marginal}", flush=True)


def small_solve() -> float:
    began = time.perf_counter()
    zo.minimize(noisy_valley, START[:2])
    return time.perf_counter() - began


def main() -> None:
    zo.minimize(valley, START, budget=1000)  # In a checkout, this builds the jars.
    print(f"{'':36}{'Calls':>9}{'Seconds':>9}{'Total µs':>10}{'Marginal':>10}")
    show(
        "L-BFGS-B, valley",
        beyond_f(partial(scipy.optimize.minimize, x0=START, method="L-BFGS-B"), valley),
    )
    functions: list[Function] = [valley, noisy_valley, rough_valley]
    for f in functions:
        shorter = None
        for budget in BUDGETS:
            run = beyond_f(partial(zo.minimize, x0=START, budget=budget), f)
            show(f"zo, {f.__name__}, budget {budget or 'default'}", run, shorter)
            shorter = run
    seconds = statistics.median(small_solve() for _ in range(REPEATS))
    print(f"A noisy solve in 2 variables, at the default budget: {seconds:.2f} s in all")


if __name__ == "__main__":
    main()
