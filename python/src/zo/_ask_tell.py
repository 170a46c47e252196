"""A run whose calls the user makes."""

import numbers
import threading
from collections.abc import Iterable, Mapping
from typing import Any

from ._result import Result
from ._run import Call, Run
from ._study import Bounds, Folder, Selection, Start, study
from ._values import Outcome, Reading, reading


class AskTell:
    """A run that you drive. It takes the arguments of `minimize`, and gives the same bits.

    >>> with zo.AskTell([3, 3], budget=500) as run:
    ...     while calls := run.ask():
    ...         for call in calls:
    ...             run.tell(call.id, simulate(call.x, call.seed))
    >>> run.result

    Any thread may use it. Its JVM ends with the run, on `close`, or when it is collected.
    """

    def __init__(
        self,
        x0: Start,
        *,
        bounds: Bounds | None = None,
        constraints: str | Iterable[str] | None = None,
        integer: Selection | None = None,
        budget: int | None = None,
        seed: int | None = None,
        out: Folder | None = None,
        objective: str | None = None,
        maximize: bool = False,
        **keys: Any,
    ) -> None:
        keys |= {"constraints": constraints, "integer": integer, "budget": budget, "seed": seed}
        self._lock = threading.RLock()
        self._run = Run(study(x0, bounds, out=out, objective=objective, maximize=maximize, **keys))

    @property
    def result(self) -> Result | None:
        """The result once the run has ended, and None until then."""
        return self._run.result

    def ask(self) -> list[Call]:
        """Returns the calls that await a result, which may be made at once; none at the end."""
        with self._lock:
            self.tell_many({})  # A time limit may have passed.
            return self._run.calls()

    def tell(self, id: int | Call, result: Outcome) -> None:
        """Tells a call's number or outputs, or None if it failed.

        Telling the same again is harmless. Another result, or an unknown id, is a ValueError.
        """
        self.tell_many([(id, result)])

    def tell_many(
        self, results: Mapping[int, Outcome] | Iterable[tuple[int | Call, Outcome]]
    ) -> None:
        """Tells a dict by id, or pairs as from zip(calls, values): all of them, or none."""
        readings: dict[int, Reading] = {}
        for call, result in results.items() if isinstance(results, Mapping) else results:
            id, told = _id_of(call), reading(result)
            earlier = readings.setdefault(id, told)
            # NaN equals nothing, but prints alike.
            if earlier is not told and earlier != told and str(earlier) != str(told):
                raise ValueError(f"call {id} is given two results, {earlier} and {told}")
        with self._lock:
            self._run.tell(readings)

    def stop(self) -> Result:
        """Closes the run, and returns the point that it has reached."""
        with self._lock:
            return self._run.stop()

    def close(self) -> None:
        """Ends the JVM. With `out`, the same arguments go on from here."""
        with self._lock:
            self._run.close()

    def __enter__(self) -> "AskTell":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def _id_of(call: object) -> int:
    """A table may have made floats of the ids."""
    if isinstance(call, Call):
        return call.id
    if isinstance(call, numbers.Real) and float(call).is_integer():
        return int(float(call))
    raise TypeError(f"Expected one call or its id, not {call!r:.80}. For several, use tell_many.")
