#!/usr/bin/env python3
"""Prints an SVG chart of one case of a bench: each solver's gap against its calls."""

import argparse
import csv
import math
import sys
from bisect import bisect_right
from dataclasses import dataclass
from html import escape
from itertools import cycle
from pathlib import Path
from statistics import fmean

LEFT, RIGHT, TOP, BOTTOM = 62, 622, 40, 320
SAMPLES = 140
LABEL_HEIGHT = 14
# Okabe and Ito's colour-blind-safe palette, in the order of the bench's report.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")

# One run's calls and gaps, by ascending calls.
Curve = list[tuple[int, float]]
Runs = dict[str, Curve]


@dataclass(frozen=True)
class Frame:
    """Maps calls to a linear axis, and gaps to a logarithmic one between two powers."""

    budget: int
    lowest: int
    highest: int

    def x(self, calls: float) -> float:
        return LEFT + (RIGHT - LEFT) * calls / self.budget

    def y(self, gap: float) -> float:
        if gap <= 0:
            return BOTTOM
        share = (math.log10(gap) - self.lowest) / (self.highest - self.lowest)
        return BOTTOM - (BOTTOM - TOP) * min(1.0, share)

    def points(self, line: list[tuple[float, float]]) -> str:
        return " ".join(f"{self.x(calls):.0f},{self.y(gap):.1f}" for calls, gap in line)


def read_cases(bench: Path) -> dict[str, dict[str, Runs]]:
    """Returns the curves by case, solver and seed."""
    cases: dict[str, dict[str, Runs]] = {}
    with (bench / "curves.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            if row["format"] != "1":
                raise ValueError(f"curves.csv has format {row['format']}, not 1")
            runs = cases.setdefault(row["case"], {}).setdefault(row["solver"], {})
            point = int(row["evaluations"]), float(row["gap"] or "inf")
            runs.setdefault(row["seed"], []).append(point)
    return cases


def gap_after(curve: Curve, calls: float) -> float:
    """A run stays at a point until it accepts the next."""
    return curve[max(0, bisect_right(curve, calls, key=lambda point: point[0]) - 1)][1]


def fit_frame(solvers: dict[str, Runs]) -> Frame:
    points = [p for runs in solvers.values() for curve in runs.values() for p in curve]
    powers = [math.log10(gap) for _, gap in points if 0 < gap < math.inf]
    if not powers:
        raise ValueError("the case has no finite gap above 0")
    most = max(1, *(calls for calls, _ in points))
    # Runs end a few calls short of their budget, so round up to two digits.
    unit = 10 ** max(0, len(str(most)) - 2)
    budget = math.ceil(most / unit) * unit
    return Frame(budget, math.floor(min(powers)), math.floor(max(powers)) + 1)


def text(x: float, y: float, content: str, style: str) -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {style}>{escape(content)}</text>'


def axes(frame: Frame) -> list[str]:
    parts = []
    stride = math.ceil((frame.highest - frame.lowest) / 8)
    for power in range(frame.lowest, frame.highest + 1):
        if power % stride == 0:
            y = frame.y(10.0**power)
            parts.append(f'<path d="M{LEFT} {y:.0f}H{RIGHT}" stroke="#e4e4e4"/>')
            parts.append(text(LEFT - 6, y + 4, f"1e{power}", 'text-anchor="end"'))
    unit = 10 ** max(0, len(str(frame.budget)) - 2)
    step = next(unit * n for n in (1, 2, 5, 10, 20) if frame.budget <= 7 * unit * n)
    middle = 'text-anchor="middle"'
    for calls in range(0, frame.budget + 1, step):
        parts.append(text(frame.x(calls), BOTTOM + 18, f"{calls:,}", middle))
    parts.append(f'<path d="M{LEFT} {TOP}V{BOTTOM}H{RIGHT}" fill="none" stroke="#888"/>')
    parts.append(text((LEFT + RIGHT) / 2, BOTTOM + 40, "Simulator calls", middle))
    return parts


def mean_and_range(frame: Frame, runs: Runs, colour: str) -> list[str]:
    moments = [frame.budget * i / SAMPLES for i in range(SAMPLES + 1)]
    gaps = [(at, [gap_after(curve, at) for curve in runs.values()]) for at in moments]
    highs = [(at, max(each)) for at, each in gaps]
    lows = [(at, min(each)) for at, each in reversed(gaps)]
    band = frame.points(highs + lows)
    line = frame.points([(at, fmean(each)) for at, each in gaps])
    return [
        f'<polygon points="{band}" fill="{colour}" opacity="0.15"/>',
        f'<polyline points="{line}" fill="none" stroke="{colour}" stroke-width="2"/>',
    ]


def labels(frame: Frame, solvers: dict[str, Runs], colours: dict[str, str]) -> list[str]:
    """Names each line at its end, moved down where two names would overlap."""
    ends = {
        solver: frame.y(fmean(curve[-1][1] for curve in runs.values()))
        for solver, runs in solvers.items()
    }
    parts = []
    y = 0.0
    for solver in sorted(ends, key=ends.__getitem__):
        y = max(ends[solver] + 4, y + LABEL_HEIGHT)
        style = f'fill="{colours[solver]}" font-weight="bold"'
        parts.append(text(RIGHT + 6, y, solver, style))
    return parts


def chart(case: str, solvers: dict[str, Runs]) -> str:
    frame = fit_frame(solvers)
    colours = dict(zip(solvers, cycle(COLOURS)))
    repeats = max(len(runs) for runs in solvers.values())
    title = f"Gap to the optimum: {case} (mean and range of {repeats} runs)"
    parts = [
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 740 370"',
        '  font-family="sans-serif" font-size="13">',
        '<rect width="740" height="370" fill="#fff"/>',
        text(LEFT, 24, title, 'font-weight="bold"'),
        *axes(frame),
    ]
    for solver, runs in solvers.items():
        parts += mean_and_range(frame, runs, colours[solver])
    return "\n".join([*parts, *labels(frame, solvers, colours), "</svg>\n"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bench", type=Path, help="the folder that zo bench wrote")
    parser.add_argument("--case", help="the case's label, if the bench has several")
    arguments = parser.parse_args()
    try:
        cases = read_cases(arguments.bench)
        chosen = [case for case in cases if arguments.case in (None, case)]
        if len(chosen) != 1:
            parser.error("give --case one of: " + "; ".join(cases))
        sys.stdout.buffer.write(chart(chosen[0], cases[chosen[0]]).encode())
    except KeyError as column:
        parser.error(f"curves.csv has no column {column}")
    except (OSError, ValueError) as fault:
        parser.error(str(fault))


if __name__ == "__main__":
    main()
