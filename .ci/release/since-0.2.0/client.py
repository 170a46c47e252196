"""Works on a run folder from Python, with whichever zo is on the path.

client.py minimize FOLDER BUDGET   solves under a limit with a whole variable, and prints x and nfev
client.py answer FOLDER SOLVER N   tells results until N are told and several calls wait, or the end
"""

import sys

from simulator import simulate

import zo

START = [-1.2, 1]


def minimize(folder: str, budget: str) -> None:
    result = zo.minimize(
        simulate, START, constraints="load <= 1", integer=[1], budget=int(budget), out=folder
    )
    print(*result.x, result.nfev)


def answer(folder: str, solver: str, enough: str) -> None:
    with zo.AskTell(START, solver=solver, out=folder) as run:
        while (calls := run.ask()) and (calls[0].id <= int(enough) or len(calls) < 3):
            run.tell_many((call, simulate(call.x, call.seed)["cost"]) for call in calls)


if sys.argv[1] == "minimize":
    minimize(*sys.argv[2:])
else:
    answer(*sys.argv[2:])
