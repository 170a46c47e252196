#!/usr/bin/env python3
"""Times "zo ask" on a run with 100,000 recorded calls, and on a new run of the same study.

With an option, the command replays the run, as the tell that completes a batch does.
Usage: time-ask.py [LAUNCHER], where the default is the checkout's.
"""

import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

CALLS = 100_000
ROUNDS = 5
STUDIES = {
    "smooth": "--problem bdqrtic --dim 10 --noise rel-normal --sigma 0.1",
    "rough": "--problem l1-regression --dim 10",
}


def zo(*arguments: str) -> str:
    launcher = sys.argv[1] if len(sys.argv) > 1 else str(Path(__file__).parent.parent / "zo")
    done = subprocess.run([launcher, *arguments], capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(done.stderr)
    return done.stdout


def seconds_to_ask(run: Path, *options: str) -> float:
    began = time.perf_counter()
    rows = zo("ask", str(run), *options).splitlines()
    if len(rows) < 2:
        sys.exit(f"{run.name} has ended, so it waits for no calls")
    return time.perf_counter() - began


def measure(name: str, study: list[str], folder: Path) -> None:
    new, old = folder / f"{name}-new", folder / f"{name}-old"
    # A solve writes the same journal as tells would, and a larger budget makes the run wait again.
    result = json.loads(zo("solve", *study, "--budget", str(CALLS), "--out", str(old), "--json"))
    larger = ["--budget", str(2 * CALLS)]
    zo("ask", str(old), *larger)
    zo("ask", str(new), *study, *larger)
    for how, options in (("plain", []), ("with a replay", larger)):
        pairs = [[seconds_to_ask(run, *options) for run in (new, old)] for _ in range(ROUNDS)]
        short, long = (statistics.median(times) for times in zip(*pairs, strict=True))
        print(
            f"{name}, {how}: new {short:.2f} s, after {result['evaluations']:,} calls {long:.2f} s,"
            f" ratio {long / short:.1f}"
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for title, options in STUDIES.items():
            measure(title, options.split(), Path(scratch))
