"""A run in a JVM: what minimize and AskTell both drive."""

import inspect
import json
import math
import warnings
from array import array
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from . import _bridge, _result, _study
from ._result import Result
from ._values import Reading, Vector, table, vector

_SECONDS_TO_CLOSE_A_FOLDER = 20
_SEED_WARNING = "The simulator does not honour its seed"


class RunWarning(UserWarning):
    """Something that may make a run's answer less trustworthy."""


class Call(NamedTuple):
    """A call that a run waits for. The simulator should take all its randomness from the seed."""

    id: int
    seed: int
    x: Vector


class Iteration(NamedTuple):
    """A run just after a step. `fun` is the search's own value, which flatters x."""

    x: Vector
    fun: float
    nit: int
    nfev: int


class Run:
    """`seeded` says that the simulator gets the seed, so that ignoring it is worth a warning."""

    def __init__(
        self,
        study: Mapping[str, Any],
        seeded: bool = True,
        callback: Callable[[Iteration], object] | None = None,
    ) -> None:
        self.waiting: dict[int, tuple[int, Vector]] = {}
        self.result: Result | None = None
        self._seeded = seeded
        self._callback = callback
        self._dimension = len(study["x0"])
        self._outputs: list[str] | None = None
        request = _study.to_json(study)
        self._bridge = _bridge.Bridge(_SECONDS_TO_CLOSE_A_FOLDER if "out" in study else 0)
        try:
            self._request(_bridge.START, request)
        except BaseException:
            self.close()
            raise

    def calls(self) -> list[Call]:
        return [Call(id, seed, x.copy()) for id, (seed, x) in self.waiting.items()]

    def tell(self, readings: Mapping[int, Reading]) -> None:
        """Tells all or none. The same exchange brings the next calls, or the result.

        `waiting` is replaced when a new batch comes, and otherwise only loses what is told.
        """
        if self._outputs is None:
            self._name_outputs(readings)
        if self.result is not None:
            return
        rows = array("d")
        for id, reading in readings.items():
            rows.append(id)
            if self._outputs or isinstance(reading, dict):
                rows.extend(self._in_order(reading))
            else:
                rows.append(reading)
        self._request(_bridge.TELL, rows.tobytes(), told=readings)

    def stop(self) -> Result:
        self._callback = None
        if self.result is None:
            self._request(_bridge.STOP)
        assert self.result is not None
        return self.result

    def close(self) -> None:
        self._bridge.close()

    def _name_outputs(self, readings: Mapping[int, Reading]) -> None:
        """The first result that is no failure shows what the simulator gives."""
        for id, reading in readings.items():
            if id in self.waiting and not _is_failure(reading):
                names = list(reading) if isinstance(reading, dict) else []
                self._request(_bridge.OUTPUTS, _study.to_json({"outputs": names}))
                return

    def _in_order(self, reading: Reading) -> list[float]:
        if self._outputs is None:
            return [0]  # Nobody asked for this, so Java refuses it.
        names = self._outputs
        if _is_failure(reading):
            return [math.nan] * len(names)
        if isinstance(reading, dict) and reading.keys() == set(names):
            return [reading[name] for name in names]
        expected = f"the outputs {names}" if names else "one number"
        raise ValueError(f"The run's calls give {expected}, but one gave {reading!r:.200}")

    def _request(self, kind: bytes, body: bytes = b"", told: Iterable[int] = ()) -> None:
        reply = self._bridge.exchange(kind, body)
        for kind, body in reply:
            if kind == _bridge.REFUSED:
                raise ValueError(body.decode())
        for id in told:
            self.waiting.pop(id, None)
        for kind, body in reply:
            self._take(kind, body)

    def _take(self, kind: bytes, body: bytes) -> None:
        """What can raise comes last in a reply, so the state is whole by then."""
        if kind == _bridge.CALLS:
            ids, seeds, points = table(body, 2 + self._dimension)
            calls = zip(map(int, seeds), points, strict=True)
            self.waiting = dict(zip(map(int, ids), calls, strict=True))
        elif kind == _bridge.OUTPUTS:
            self._outputs = json.loads(body)
        elif kind == _bridge.RESULT:
            self._bridge.kill()
            self.waiting = {}
            self.result = _result.read(body)
        elif kind == _bridge.WARNING:
            if self._seeded or not body.decode().startswith(_SEED_WARNING):
                warn(body.decode())
        elif kind == _bridge.ITERATED and self._callback:
            nit, nfev, fun, *x = array("d", body)
            try:
                self._callback(Iteration(vector(x), fun, int(nit), int(nfev)))
            except StopIteration:
                self.stop()


def warn(message: str) -> None:
    """Warns at the line that called zo."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, RunWarning, stacklevel=level)


def _is_failure(reading: Reading) -> bool:
    return not isinstance(reading, dict) and not math.isfinite(reading)
