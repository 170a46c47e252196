"""Makes a run's calls, and tells their results as they come."""

import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from queue import SimpleQueue

from ._run import Call, Run
from ._values import Outcome, Reading, Vector, reading

# Quick results are told together, until they have cost this long. An exchange takes about 0.1 ms.
_SECONDS_AT_RISK = 0.005


class Caller:
    def __init__(self, function: Callable[[Vector, int], Outcome], workers: int) -> None:
        self._function = function
        self._pool = ThreadPoolExecutor(workers, "zo-worker") if workers > 1 else None

    def answer_batch(self, run: Run) -> None:
        """Answers the waiting calls, unless a time limit replaces them first.

        If one raises, the results of the others are told before the exception goes on.
        """
        if self._pool and len(run.waiting) > 1:
            self._on_threads(run, self._pool)
        else:
            self._in_turn(run)

    def close(self) -> None:
        """Does not wait, so that Ctrl-C acts at once."""
        if self._pool:
            self._pool.shutdown(wait=False, cancel_futures=True)

    def _in_turn(self, run: Run) -> None:
        batch = run.waiting
        held: dict[int, Reading] = {}
        due = time.monotonic() + _SECONDS_AT_RISK
        try:
            for id, (seed, x) in list(batch.items()):
                held[id] = reading(self._function(x.copy(), seed))
                if time.monotonic() > due:
                    told, held = held, {}
                    run.tell(told)
                    if run.waiting is not batch:
                        return
                    due = time.monotonic() + _SECONDS_AT_RISK
        finally:
            if held:
                run.tell(held)

    def _on_threads(self, run: Run, pool: ThreadPoolExecutor) -> None:
        batch = run.waiting
        finished: SimpleQueue[tuple[int, Reading | None]] = SimpleQueue()
        faults: list[BaseException] = []

        def attempt(call: Call) -> None:
            value = None
            try:
                if not faults and run.waiting is batch:
                    value = reading(self._function(call.x, call.seed))
            except BaseException as fault:
                faults.append(fault)
            finished.put((call.id, value))

        left = len(batch)
        for call in run.calls():
            pool.submit(attempt, call)
        while left and run.waiting is batch:
            arrived = [finished.get() for _ in range(max(1, finished.qsize()))]
            left -= len(arrived)
            run.tell({id: value for id, value in arrived if value is not None})
        if faults:
            raise faults[0]
