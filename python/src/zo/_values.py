"""Points and results, as Python's users know them."""

import math
from array import array
from collections.abc import Iterable, Mapping
from typing import Any, SupportsFloat, TypeAlias

try:
    import numpy

    _HAS_NUMPY = True
except ImportError:
    _HAS_NUMPY = False

Vector: TypeAlias = Any
"""A NumPy array if NumPy is installed, and otherwise a list of floats."""

Outcome: TypeAlias = SupportsFloat | Mapping[str, SupportsFloat | None] | None
"""What a call gives: a number, outputs by name, or None or NaN if it failed."""

Reading: TypeAlias = float | dict[str, float]


def vector(numbers: Iterable[float]) -> Vector:
    floats = [float(number) for number in numbers]
    return numpy.array(floats) if _HAS_NUMPY else floats


def table(data: bytes, width: int) -> tuple[list[float], list[float], Iterable[Vector]]:
    """Splits rows of doubles into the first column, the second, and the rest of each row."""
    numbers = array("d", data)
    if _HAS_NUMPY:
        rest: Iterable[Vector] = numpy.frombuffer(data).reshape(-1, width)[:, 2:]
    else:
        rest = (numbers[at + 2 : at + width].tolist() for at in range(0, len(numbers), width))
    return numbers[::width].tolist(), numbers[1::width].tolist(), rest


def reading(outcome: Outcome) -> Reading:
    """Returns a copy in plain floats, since a function may reuse its dict or array."""
    if isinstance(outcome, float):
        return outcome
    if isinstance(outcome, Mapping) and outcome:
        return {name: _number(value, f"The output {name!r}") for name, value in outcome.items()}
    return _number(outcome, "A result that is no dict of outputs")


def _number(value: Any, subject: str) -> float:
    if getattr(value, "size", None) == 1:
        value = value.item()
    if value is None:
        return math.nan
    if hasattr(value, "__float__") and not getattr(value, "shape", ()):
        return float(value)
    raise TypeError(f"{subject} must be one number or None, not {value!r:.80}")
