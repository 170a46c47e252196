"""How a run ended."""

import html
import json
import math
import re
from typing import Any

from ._values import Vector, vector

_USABLE = ("converged", "budget", "time-limit", "stalled")
_BY_NAME = ("variables", "outputs", "marks", "profiles")
_CELL_STYLE = "text-align: left; padding-right: 1em"
_STOPPED = 99  # SciPy's status for a run that its callback stopped.


class Record(dict[str, Any]):
    """A dict whose keys are also attributes."""

    def __getattr__(self, key: str) -> Any:
        try:
            return self[key]
        except KeyError:
            raise AttributeError(key) from None

    def __setattr__(self, key: str, value: Any) -> None:
        self[key] = value

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]


class Estimate(Record):
    """A mean over fresh seeds, and its 95% interval."""

    mean: float
    low: float
    high: float
    samples: int


class Optimum(Record):
    """A 95% interval for each variable's best value, and what is left to gain."""

    low: Vector
    high: Vector
    gain_left: float
    gain_left_at_most: float
    gain_from_fourfold_budget: float


class Result(Record):
    """SciPy's usual fields, and those of zo's result.json in snake case. Keys or attributes."""

    x: Vector
    fun: float
    """The estimate's mean. Without validation, the search's own value, which flatters x."""
    success: bool
    """Whether x is an answer, as it is when the budget is spent."""
    status: int
    """0 for an answer, 1 for none, and 99 for a run that was stopped."""
    message: str
    nfev: int
    nit: int

    reason: str
    """The status as zo's word, such as "converged" or "budget"."""
    variables: dict[str, float]
    estimate: Estimate | None
    improvement: Estimate | None
    outputs: dict[str, Estimate]
    constraints: list[Record]
    feasible: bool
    optimum: Optimum | None
    why_no_optimum: str | None
    marks: dict[str, str]
    profiles: dict[str, Record]
    seed: int
    evaluations: int
    iterations: int
    failed_evaluations: int
    dropped_seeds: int
    findings: list[str]
    warnings: list[str]

    _text: str
    _cells: dict[str, list[list[str]]]

    def __repr__(self) -> str:
        return f"{self._text}\n\n{self.message}" if self.reason == "failed" else self._text

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))  # IPython would list a dict's keys.

    def _repr_html_(self) -> str:
        headings, *variables = self._cells["variables"]
        if hidden := len(self.variables) - len(variables):
            variables.append([f"and {hidden:,} more"])
        notes = [["Cause", self.message]] if self.reason == "failed" else []
        notes += [["Warning", warning] for warning in self.warnings]
        tables = [
            "".join(map(_row, self._cells["alarm"])),
            _row(headings, "th") + "".join(map(_row, variables)),
            "".join(map(_row, self._cells["figures"] + notes)),
        ]
        return "".join(f"<table>{rows}</table>" for rows in tables if rows)


def read(message: bytes) -> Result:
    parts = json.loads(message)
    result = Result(_record(json.loads(parts["json"])))
    del result["format"]
    result.x = vector(result.x)
    if optimum := result.optimum:
        optimum.low = vector(-math.inf if end is None else end for end in optimum.low)
        optimum.high = vector(math.inf if end is None else end for end in optimum.high)
    result.reason = result["status"]
    result.success = result.feasible and result.reason in _USABLE
    result.status = _STOPPED if result.reason == "interrupted" else int(not result.success)
    result.fun = math.nan if parts["value"] is None else parts["value"]
    result.nfev, result.nit = result.evaluations, result.iterations
    vars(result).update(_text=parts["text"].rstrip(), _cells=parts["cells"])
    return result


def _record(value: Any, by_name: bool = False) -> Any:
    """Makes records of JSON's objects, but for those whose keys are the user's names."""
    if isinstance(value, list):
        return [_record(entry) for entry in value]
    if not isinstance(value, dict):
        return value
    if by_name:
        return {name: _record(entry) for name, entry in value.items()}
    kind = Estimate if "mean" in value else Optimum if "gainLeft" in value else Record
    return kind({_snake_case(key): _record(value[key], key in _BY_NAME) for key in value})


def _snake_case(key: str) -> str:
    return re.sub("([A-Z])", r"_\1", key).lower()


def _row(cells: list[str], tag: str = "td") -> str:
    """The first cell heads the row."""
    tags = ["th"] + [tag] * (len(cells) - 1)
    tagged = (
        f'<{name} style="{_CELL_STYLE}">{html.escape(cell)}</{name}>'
        for name, cell in zip(tags, cells, strict=True)
    )
    return f"<tr>{''.join(tagged)}</tr>"
