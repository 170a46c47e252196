"""A noisy Rosenbrock valley. Notes each call in $CALLS, and kills $KILL_PID at call $KILL_AT.

It answers lines of a seed and two variables, from standard input or from a file that is named.
With --load it gives a second output.
"""

import fileinput
import os
import random
import signal
import sys
from collections.abc import Iterable
from pathlib import Path


def simulate(point: Iterable[float], seed: int) -> dict[str, float]:
    x, y = point
    with Path(os.environ["CALLS"]).open("a+") as calls:
        calls.seek(0)
        if str(len(calls.readlines()) + 1) == os.environ.get("KILL_AT"):
            os.kill(int(os.environ["KILL_PID"]), signal.SIGKILL)
            sys.exit()
        print(seed, x, y, file=calls)
    noise = random.Random(seed)
    residuals = (10 * (y - x * x), 1 - x)
    cost = sum((r + noise.gauss(0, 0.01)) ** 2 for r in residuals)
    return {"cost": cost, "load": x + y + noise.gauss(0, 0.01)}


if __name__ == "__main__":
    with fileinput.input([word for word in sys.argv[1:] if word != "--load"]) as lines:
        for line in lines:
            seed, *point = line.split()
            cost, load = simulate(map(float, point), int(seed)).values()
            print(cost, *([load] if "--load" in sys.argv else []), flush=True)
