"""A noisy Rosenbrock valley. Notes each call in $CALLS, and kills $KILL_PID at call $KILL_AT."""

import os
import random
import signal
import sys

with open(os.environ["CALLS"], "a", buffering=1) as calls:
    for count, line in enumerate(sys.stdin, start=1):
        if str(count) == os.environ.get("KILL_AT"):
            os.kill(int(os.environ["KILL_PID"]), signal.SIGKILL)
            break
        calls.write(line)
        seed, x, y = map(float, line.split())
        noise = random.Random(int(seed))
        residuals = (10 * (y - x * x), 1 - x)
        print(sum((r + noise.gauss(0, 0.01)) ** 2 for r in residuals), flush=True)
