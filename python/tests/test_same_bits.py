import json
import subprocess
import sys

import pytest

import models
import zo
from conftest import CHECKOUT

START = [0.1 + 0.2, 3]

STUDIES = {
    "bowl": ({}, []),
    "with_load": (
        {"constraints": ["load <= -2", "x2 <= x1"], "integer": [1]},
        [
            *("--outputs", "cost,load", "--integer", "x2"),
            *("--constraint", "load <= -2", "--constraint", "x2 <= x1"),
        ],
    ),
}


@pytest.mark.filterwarnings("ignore:The start")
@pytest.mark.parametrize("name", STUDIES)
def test_python_gives_the_bits_of_the_command(name, tmp_path):
    f, (keys, options) = getattr(models, name), STUDIES[name]
    keys = {"budget": 400, "seed": 7, **keys}
    command = [CHECKOUT / "zo", "solve", "--x0", f"{START[0]!r}, 3", "--budget=400", "--seed=7"]
    worker = ["--", sys.executable, models.__file__, name]
    subprocess.run([*command, *options, "--out", tmp_path / "command", *worker], check=True)

    result = zo.minimize(f, START, out=tmp_path / "minimize", **keys)
    zo.minimize(f, START, out=tmp_path / "threads", workers=3, **keys)
    with zo.AskTell(START, out=tmp_path / "told", **keys) as run:
        while calls := run.ask():
            for call in reversed(calls):
                run.tell(call.id, f(call.x, call.seed))

    for way in ("minimize", "threads", "told"):
        for file in ("evaluations.csv", "result.json"):
            assert (tmp_path / way / file).read_text() == (tmp_path / "command" / file).read_text()
    stored = json.loads((tmp_path / "command/result.json").read_text())
    assert list(result.x) == list(run.result.x) == stored["x"]
    assert result.fun == run.result.fun == stored["estimate"]["mean"]
