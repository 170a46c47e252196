from concurrent.futures import ThreadPoolExecutor

import pytest

import zo
from models import bowl


def answer(run):
    run.tell_many((call, bowl(call.x, call.seed)) for call in run.ask())


def test_repeats_are_harmless_and_slips_are_refused():
    with zo.AskTell([3, 3]) as run:
        (call,) = run.ask()
        call.x[0] = 0
        assert list(run.ask()[0].x) == [3, 3]
        run.tell(call, 1.5)
        run.tell(call.id, 1.5)
        run.tell_many([(call, 1.5), (float(call.id), 1.5)])
        (waiting,) = run.ask()

        with pytest.raises(ValueError, match="already told"):
            run.tell_many({waiting.id: 1.5, call.id: 2.5})
        with pytest.raises(ValueError, match="no call with id 99"):
            run.tell(99, 1.5)
        with pytest.raises(ValueError, match="two results"):
            run.tell_many([(waiting, 1.5), (waiting, 2.5)])
        for no_id in (waiting.id + 0.5, waiting.x, [waiting]):
            with pytest.raises(TypeError, match="one call or its id"):
                run.tell(no_id, 1.5)
        with pytest.raises(ValueError, match="give one number"):
            run.tell(waiting, {"cost": 1.5})
        assert [call.id for call in run.ask()] == [waiting.id]
        assert run.result is None
    with pytest.raises(RuntimeError, match="closed"):
        run.ask()


def test_a_refused_first_result_decides_nothing():
    with zo.AskTell([3, 3], constraints="load <= 1") as run:
        with pytest.raises(ValueError, match="no call with id 99"):
            run.tell(99, {"load": 1, "other": 2})
        with pytest.raises(ValueError, match="load"):
            run.tell(1, {"cost": 1})
        run.tell(1, {"cost": 1, "load": 0})
        with pytest.raises(ValueError, match="give the outputs"):
            run.tell(2, {"cost": 1})


def test_a_folder_goes_on_in_mid_batch_and_from_any_thread(tmp_path):
    with zo.AskTell([3, 3], budget=300, out=tmp_path) as run:
        while len(run.ask()) < 2:
            answer(run)
        first, *rest = run.ask()
        run.tell(first, bowl(first.x, first.seed))

    run = zo.AskTell([3, 3], out=tmp_path)
    assert [call.id for call in run.ask()] == [call.id for call in rest]
    with ThreadPoolExecutor(4) as pool:
        while calls := run.ask():
            list(pool.map(lambda call: run.tell(call, bowl(call.x, call.seed)), calls))

    assert list(run.result.x) == list(zo.minimize(bowl, [3, 3], budget=300).x)


def test_stopping_gives_the_point_reached():
    run = zo.AskTell([3, 3])
    for _ in range(60):
        answer(run)
    result = run.stop()

    assert (result.reason, result.success) == ("interrupted", False)
    assert result.x == pytest.approx([1, -2], abs=0.5)
    assert run.ask() == []
