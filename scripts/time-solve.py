#!/usr/bin/env python3
"""Times "zo solve" beside a release, and says whether its CPU time stays within a bound.

CPU time is the user and system time of the launcher and of all the JVM's threads, compilers too.
"""

import argparse
import resource
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

FACTOR = 1.3
ALLOWANCE = 0.5

SMOOTH = "--noise rel-normal --sigma 0.001"
SIZES = ("--dim 2", "--dim 10", "--dim 20 --residuals 30", "--dim 50")
STUDIES = [
    *(f"cube {size} {SMOOTH}" for size in SIZES),
    "rosenbrock --noise abs-normal --sigma 0.1",
    "chebyquad --dim 10 --noise abs-normal --sigma 0.01 --out run",
    "bdqrtic --dim 20 --noise rel-normal --sigma 0.1",
    "bdqrtic --dim 20 --noise abs-normal --sigma 0.1 --solver fd-norm",
    "bdqrtic --dim 50 --noise rel-normal --sigma 0.1 --solver fd-norm --out run",
    "lq-policy",
    "inventory",
    "l1-regression --dim 10",
]
CASES = [f"{study} --budget {calls}" for study in STUDIES for calls in (10_000, 100_000)]


def cpu_seconds(launcher: Path, case: str) -> float:
    command = [str(launcher.absolute()), "solve", "--json", "--problem", *case.split()]
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    with tempfile.TemporaryDirectory() as scratch:
        done = subprocess.run(command, cwd=scratch, capture_output=True, text=True, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if done.returncode != 0:
        sys.exit(f"{launcher} failed on {case}: {done.stderr}")
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def holds(case: str, release: Path, launcher: Path, rounds: int) -> bool:
    pairs = [(cpu_seconds(release, case), cpu_seconds(launcher, case)) for _ in range(rounds)]
    old, new = (statistics.median(pair[side] for pair in pairs) for side in (0, 1))
    bound = FACTOR * old + ALLOWANCE
    verdict = "holds" if new <= bound else "FAILS"
    print(f"{old:7.2f} {new:6.2f} {new / old:6.2f} {bound:6.2f} {verdict}  {case}", flush=True)
    return new <= bound


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("release", type=Path, help="the zo in a folder from build-commit.sh")
    parser.add_argument("--launcher", type=Path, default=Path(__file__).parent.parent / "zo")
    parser.add_argument("--rounds", type=int, default=3, help="runs of each, for the median")
    parser.add_argument("--only", default="", help="keep the cases that hold this text")
    options = parser.parse_args()
    cases = [case for case in CASES if options.only in case]
    if not cases or options.rounds < 1:
        parser.error("there is nothing to time: check --only and --rounds")
    for launcher in (options.release, options.launcher):
        if not launcher.is_file():
            parser.error(f"{launcher} is not a launcher")
        # A launcher's first command may build zo and its class archive.
        cpu_seconds(launcher, "rosenbrock")
    print("release    new  ratio  bound (CPU seconds)")
    held = sum(holds(case, options.release, options.launcher, options.rounds) for case in cases)
    print(f"{held} of {len(cases)} are within {FACTOR} times the release's time plus {ALLOWANCE} s")


if __name__ == "__main__":
    main()
