"""Tells f(x, seed) from f(x)."""

import inspect
from collections.abc import Callable
from typing import Any, NamedTuple

from ._values import Outcome, Vector


class Simulator(NamedTuple):
    call: Callable[[Vector, int], Outcome]
    takes_seed: bool


def simulator(f: Callable[..., Outcome], args: tuple[Any, ...] = ()) -> Simulator:
    """f gets the seed if a free parameter is named seed, or if it needs just one more than x."""
    if not callable(f):
        raise TypeError(f"f must be callable, not {f!r:.80}")
    plain = Simulator(lambda x, seed: f(x, *args), False)
    try:
        signature = inspect.signature(f)
    except ValueError:  # Some builtins have none.
        return plain

    def accepts(*positional: object, **named: object) -> bool:
        try:
            signature.bind("x", *positional, **named)
        except TypeError:
            return False
        return True

    gathering = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)
    names = [name for name, taken in signature.parameters.items() if taken.kind not in gathering]
    if "seed" in getattr(f, "keywords", ()):  # A partial has fixed it.
        return plain
    if "seed" in names and accepts(*args, seed=0):
        return Simulator(lambda x, seed: f(x, *args, seed=seed), True)
    # Beside args, a parameter that is left over is more likely a slip than a seed.
    second_is_seed = names[1:2] == ["seed"] or not (args or accepts())
    if second_is_seed and accepts("seed", *args):
        return Simulator(lambda x, seed: f(x, seed, *args), True)
    return plain
