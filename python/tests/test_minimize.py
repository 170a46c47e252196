import inspect
import math
import pickle
import random
import threading
import time
import traceback

import numpy as np
import pytest

import zo
from models import bowl, exact, recording, with_load


def test_finds_a_noisy_optimum_and_reports_it():
    calls = []
    result = zo.minimize(recording(bowl, calls), {"a<b>": 3, "bigName": 3}, budget=2000)

    assert result.x == pytest.approx([1, -2], abs=0.05)
    assert result.variables == {"a<b>": result.x[0], "bigName": result.x[1]}
    assert result.fun == result["estimate"].mean == pytest.approx(0.02, abs=0.015)
    assert (result.success, result.status, result.reason) == (True, 0, "budget")
    assert result.nfev == len(calls) <= 2000
    assert result.nit > 0
    assert all(result.optimum.low <= result.x)
    assert result.optimum.gain_left < 0.01
    assert set(result) == {key for key in zo.Result.__annotations__ if not key.startswith("_")}
    assert result.message in repr(result) == repr(pickle.loads(pickle.dumps(result)))
    assert "a&lt;b&gt;" in result._repr_html_()
    assert "<b>" not in result._repr_html_()
    assert "Best value (95%)" in result._repr_html_()


def test_maximizes_within_bounds_and_gives_each_call_its_own_point():
    def hill(x):
        value = -exact(x)
        x[:] = math.nan
        return value

    result = zo.maximize(hill, np.array([3, 3]), bounds=[(None, None), (0, None)], validation=0)

    assert result.x == pytest.approx([1, 0], abs=1e-5)
    assert result.estimate is None
    assert result.fun == pytest.approx(-4)
    assert inspect.signature(zo.maximize) == inspect.signature(zo.minimize)


def test_learning_the_outputs_costs_no_call_and_crosses_no_limit():
    calls = []

    def late(x, seed):
        outputs = dict(reversed(with_load(x, seed).items()))
        return {1: None, 2: math.inf}.get(len(calls), outputs)

    limits = ["load <= -2", "x1 + x2 <= 0"]
    with pytest.warns(zo.RunWarning) as heard:
        result = zo.minimize(
            recording(late, calls), [3, 3], constraints=limits, objective="cost", budget=1500
        )

    assert result.x == pytest.approx([0.5, -2.5], abs=0.1)
    assert list(result.outputs) == ["load", "cost"]
    assert (result.nfev, result.failed_evaluations) == (len(calls), 2)
    assert max(x1 + x2 for x1, x2, _ in calls) <= 1e-12
    assert [str(warning.message) for warning in heard] == result.warnings
    assert {warning.filename for warning in heard} == {__file__}


def test_a_function_that_always_fails_gives_no_answer():
    with pytest.warns(zo.RunWarning, match="failed at the start"):
        result = zo.minimize(lambda x: math.nan, [1], constraints="load <= 1")

    assert (result.success, result.status, result.reason) == (False, 1, "failed")
    assert math.isnan(result.fun)
    assert "No answer" in result._repr_html_()
    assert "failed at the start" in result._repr_html_()
    assert "failed at the start" in repr(result)


def test_none_is_any_default_and_numpy_numbers_are_numbers():
    def plain(x, seed=None):
        assert seed is not None
        return (x[0] - 1) ** 2

    keys = dict.fromkeys(["constraints", "integer", "workers", "out", "args", "callback"])
    result = zo.minimize(plain, 3, bounds=(2, 5), budget=np.int64(100), seed=np.int32(4), **keys)

    assert (list(result.x), result.seed) == ([2], 4)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"bounds": [(0, 1), (0, 5)]}, "x1 starts at 3.0, outside its bounds"),
        ({"budgte": 5}, "budget"),
        ({"seed": 2**64}, "at most 64 bits"),
        ({"workers": 0}, "workers must be from 1"),
        ({"settings": {"loop.retries": -1}}, "retries"),
        ({"out": __file__}, "run folder"),
    ],
)
def test_bad_input_is_refused_before_any_call(keys, message):
    with pytest.raises(ValueError, match=message):
        zo.minimize(lambda x: pytest.fail("called"), [3, 3], **keys)


def test_a_misspelt_output_leaves_no_folder(tmp_path):
    with pytest.raises(ValueError, match="laod"):
        zo.minimize(with_load, [3, 3], constraints=["laod <= 1"], out=tmp_path / "run")
    assert list(tmp_path.iterdir()) == []


def test_only_a_function_that_takes_the_seed_is_warned_for_ignoring_it():
    rng = random.Random(1)
    zo.minimize(lambda x: exact(x) + rng.random(), [3, 3], budget=200)
    with pytest.warns(zo.RunWarning, match="does not honour its seed"):
        zo.minimize(lambda x, seed: exact(x) + rng.random(), [3, 3], budget=200)


@pytest.mark.parametrize("workers", [1, 3])
def test_an_exception_keeps_its_traceback_and_loses_nothing(workers, tmp_path):
    keys = {"constraints": ["load <= -2"], "budget": 300, "workers": workers}
    out, calls, count = tmp_path / "größe", [], iter(range(1000))

    def fragile(x, seed):
        if next(count) == 100:
            raise ZeroDivisionError
        return recording(with_load, calls)(x, seed)

    with pytest.raises(ZeroDivisionError) as raised:
        zo.minimize(fragile, [3, 3], out=out, **keys)
    resumed = zo.minimize(fragile, [3, 3], out=out, **keys)

    assert traceback.extract_tb(raised.tb)[-1].name == "fragile"
    assert resumed.nfev == len(calls)
    assert list(resumed.x) == list(zo.minimize(with_load, [3, 3], **keys).x)
    assert (out / "report.html").is_file()


@pytest.mark.parametrize("budget", [2, 100])
def test_a_finished_folder_gives_its_value_without_validation_or_a_call(budget, tmp_path):
    keys = {"validation": 0, "out": tmp_path}
    first = zo.maximize(lambda x: -exact(x), [3, 3], budget=budget, **keys)
    with (
        pytest.warns(zo.RunWarning, match="keeps its budget"),
        pytest.warns(zo.RunWarning, match="f was not called"),
    ):
        again = zo.maximize(lambda x: pytest.fail("called"), [3, 3], budget=1, **keys)

    assert first.fun == again.fun == pytest.approx(-exact(first.x), abs=1e-9)


def test_workers_call_at_once():
    meeting, met = threading.Barrier(2), threading.Event()

    def sociable(x, seed):
        if threading.current_thread() is not threading.main_thread() and not met.is_set():
            meeting.wait(timeout=30)
            met.set()
        return bowl(x, seed)

    zo.minimize(sociable, [3, 3], budget=200, workers=2)
    assert met.is_set()


def test_one_slow_call_holds_back_no_other_result(tmp_path):
    asked, done = iter(range(1000)), []

    def straggling(x, seed):
        if threading.current_thread() is threading.main_thread() or next(asked):
            done.append(seed)
            return bowl(x, seed)
        for _ in range(300):
            time.sleep(0.1)
            if (tmp_path / "journal.log").read_text().count(" value ") == len(done):
                raise LookupError("all the others are on record")
        raise TimeoutError

    with pytest.raises(LookupError):
        zo.minimize(straggling, [3] * 8, solver="fd-norm", workers=3, out=tmp_path)


@pytest.mark.parametrize("workers", [1, 2])
def test_a_time_limit_cuts_a_batch_short(workers):
    calls = []

    def slow(x, seed):
        time.sleep(0.02)
        return sum(x * x)

    keys = {"time_limit": 0.5, "solver": "fd-norm", "workers": workers}
    result = zo.minimize(recording(slow, calls), [1] * 1000, **keys)

    assert result.reason == "time-limit"
    assert len(calls) < 1000
