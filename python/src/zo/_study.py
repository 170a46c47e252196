"""Spells Python's arguments as the keys of a study. Java judges them."""

import datetime
import json
import math
import numbers
import os
from collections.abc import Iterable, Mapping
from typing import Any, Protocol, TypeAlias


class Box(Protocol):
    """As scipy.optimize.Bounds."""

    @property
    def lb(self) -> Any: ...
    @property
    def ub(self) -> Any: ...


Start: TypeAlias = float | Iterable[float] | Mapping[str, float]
Pair: TypeAlias = Iterable[float | None]
Bounds: TypeAlias = Pair | Iterable[Pair] | Mapping[str, Pair] | Box
Selection: TypeAlias = str | bool | Iterable[str] | Iterable[int]
Folder: TypeAlias = str | os.PathLike[str]


def study(x0: Start, bounds: Bounds | None, **keys: Any) -> dict[str, Any]:
    """Returns the keys, without those that are None."""
    keys = {key: value for key, value in keys.items() if value is not None}
    keys["x0"] = listed(x0.values() if isinstance(x0, Mapping) else x0)
    if isinstance(x0, Mapping) or "names" in keys:
        names = keys["names"] = listed(keys.get("names", x0))
    else:
        names = [f"x{j + 1}" for j in range(len(keys["x0"]))]
    if "out" in keys:
        keys["out"] = _folder(keys["out"])
    if "constraints" in keys:
        keys["constraints"] = _texts(keys["constraints"])
    if bounds is not None:
        keys["lower"], keys["upper"] = sides(bounds, names)
    for kind in ("integer", "log_scale"):
        keys[kind] = _selected(keys.get(kind), names, kind) or None
    keys |= keys.pop("settings", None) or {}
    return {key: value for key, value in keys.items() if value is not None}


def to_json(keys: Mapping[str, Any]) -> bytes:
    """A float's repr keeps every bit."""
    return json.dumps({key: _plain(value, key) for key, value in keys.items()}).encode()


def listed(values: Any) -> list[Any]:
    """Returns the entries of a collection or an array, or else the value alone."""
    values = _from_numpy(values)
    if isinstance(values, Iterable) and not isinstance(values, str):
        return [_from_numpy(value) for value in values]
    return [values]


def sides(bounds: Any, names: list[str]) -> tuple[list[float], list[float]]:
    """Returns the lower bounds and the upper."""
    if hasattr(bounds, "lb"):
        return listed(bounds.lb), listed(bounds.ub)
    if isinstance(bounds, Mapping):
        if unknown := bounds.keys() - names:
            raise ValueError(f"bounds: no variable is named {unknown.pop()!r}")
        bounds = [bounds.get(name, (None, None)) for name in names]
    entries = listed(bounds)
    is_one_pair = all(entry is None or isinstance(entry, numbers.Real) for entry in entries)
    pairs = [entries] if is_one_pair else [listed(pair) for pair in entries]
    if any(len(pair) != 2 for pair in pairs):
        raise ValueError("bounds: expected a pair (lower, upper) for each variable")
    return (
        [-math.inf if lower is None else lower for lower, _ in pairs],
        [math.inf if upper is None else upper for _, upper in pairs],
    )


def _folder(out: Folder) -> str:
    if not os.fspath(out).strip():
        raise ValueError("out: expected a folder's name, not an empty one")
    return os.path.expanduser(out)


def _texts(constraints: Any) -> list[str]:
    texts: list[Any] = [constraints] if isinstance(constraints, Mapping) else listed(constraints)
    if not all(isinstance(text, str) for text in texts):
        raise TypeError(
            'constraints: expected text, such as "x1 + x2 <= 12", or "wait <= 2" where f returns a'
            " dict with that output. SciPy's kinds go through zo.scipy_method"
        )
    return texts


def _selected(selection: Selection | None, names: list[str], key: str) -> list[str]:
    """Returns the variables that are given by name, by index or by a mask."""
    if selection is None or isinstance(selection, bool):
        return names if selection else []
    items = listed(selection)
    if items and all(isinstance(item, bool) for item in items):
        if len(items) != len(names):
            raise ValueError(f"{key}: a mask needs {len(names)} entries, not {len(items)}")
        return [name for name, chosen in zip(names, items, strict=True) if chosen]
    try:
        chosen = [names[item] if isinstance(item, int) else item for item in items]
    except IndexError:
        raise ValueError(f"{key}: indices run from 0 to {len(names) - 1}, not {items}") from None
    if len(set(chosen)) < len(chosen):
        raise ValueError(f"{key}: {items} repeats a variable; a mask takes True and False")
    return chosen


def _from_numpy(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else value


def _plain(value: Any, key: str) -> Any:
    """Returns what JSON can hold. Java reads a number from text too."""
    value = _from_numpy(value)
    if isinstance(value, int) and value.bit_length() > 63:
        return str(value)  # Java would round it.
    if isinstance(value, str | int):
        return value
    if isinstance(value, numbers.Real):
        return float(value) if math.isfinite(value) else str(value)
    if isinstance(value, Mapping):
        return {name: _plain(entry, key) for name, entry in value.items()}
    if isinstance(value, Iterable):
        return [_plain(entry, key) for entry in value]
    if isinstance(value, datetime.timedelta):
        return value.total_seconds()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    raise TypeError(f"{key}: expected numbers, text or a path, not {value!r:.80}")
