import functools
import math
from pathlib import Path

import numpy as np
import pytest
from scipy.optimize import Bounds, LinearConstraint

from zo._signature import simulator
from zo._study import study, to_json
from zo._values import reading


class Model:
    def __call__(self, x, s):
        return s

    def run(self, x, *, seed):
        return seed


@pytest.mark.parametrize(
    ("f", "args", "expected"),
    [
        (lambda x: "plain", (), "plain"),
        (lambda x, s: s, (), 7),
        (lambda x, seed=None: seed, (), 7),
        (lambda x, seed=None, /: seed, (), 7),
        (lambda x, scale=2: scale, (), 2),
        (lambda x, scale=2, seed=0: (scale, seed), (), (2, 7)),
        (lambda *all: all, (), ([1.0],)),
        (lambda x, *seed: seed, (), ()),
        (lambda x, **named: named, (), {}),
        (lambda x, a: a, (5,), 5),
        (lambda x, a, b=1: (a, b), (5,), (5, 1)),
        (lambda x, seed: seed, (5,), 5),
        (lambda x, seed, a: (seed, a), (5,), (7, 5)),
        (lambda x, a, seed: (a, seed), (5,), (5, 7)),
        (functools.partial(lambda a, x, s: (a, s), 5), (), (5, 7)),
        (functools.partial(lambda x, a: a, a=5), (), 5),
        (functools.partial(lambda x, seed: seed, seed=5), (), 5),
        (Model(), (), 7),
        (Model().run, (), 7),
        (sum, (), 1),
        (max, (), 1),
        (np.linalg.norm, (), 1),
    ],
)
def test_the_signature_decides_who_gets_the_seed(f, args, expected):
    assert simulator(f, args).call([1.0], 7) == expected


def test_a_forgotten_argument_is_not_filled_with_the_seed():
    with pytest.raises(TypeError, match="missing"):
        simulator(lambda x, a, b: 0, (5,)).call([1.0], 7)


@pytest.mark.parametrize(
    "one", [1, True, np.True_, np.float32(1), np.int64(1), np.array(1.0), np.array([[1]])]
)
def test_what_counts_as_a_number(one):
    assert reading(one) == 1
    assert reading({"cost": one}) == {"cost": 1}


@pytest.mark.parametrize("wrong", ["1", np.str_("1"), (1, 2), np.ones(2), {}, 1j, {"cost": [1]}])
def test_what_does_not(wrong):
    with pytest.raises(TypeError, match="must be one number"):
        reading(wrong)


@pytest.mark.parametrize(
    "integer", ["x2", ["x2"], {"x2"}, [1], [-1], np.array([1]), np.array([False, True])]
)
def test_whole_variables_go_by_name_index_or_mask(integer):
    assert study([0, 0], None, integer=integer)["integer"] == ["x2"]


@pytest.mark.parametrize(
    "bounds",
    [
        [(None, None), (0, 1)],
        np.array([[-np.inf, np.inf], [0, 1]]),
        {"b": (0, 1)},
        Bounds([-np.inf, 0], [np.inf, 1]),
    ],
)
def test_the_forms_of_bounds(bounds):
    keys = study({"a": 0, "b": 0}, bounds)
    assert (keys["lower"], keys["upper"]) == ([-math.inf, 0], [math.inf, 1])


@pytest.mark.parametrize(
    ("bounds", "integer", "message"),
    [
        ((0, 1, 2), None, "a pair"),
        ({"x3": (0, 1)}, None, "no variable is named 'x3'"),
        (None, [2], "from 0 to 1"),
        (None, [True], "needs 2 entries"),
        (None, [1, 1], "a mask takes True and False"),
    ],
)
def test_what_java_cannot_see_is_refused_here(bounds, integer, message):
    with pytest.raises(ValueError, match=message):
        study([0, 0], bounds, integer=integer)


@pytest.mark.parametrize("bounds", [(0, None), [0.0, math.inf], np.array([0, np.inf])])
def test_one_pair_bounds_every_variable(bounds):
    keys = study([1, 1], bounds)
    assert (keys["lower"], keys["upper"]) == ([0], [math.inf])


def test_names_may_come_apart_from_the_start():
    keys = study([0, 0], {"b": (0, 1)}, names=("a", "b"), integer=[0])
    assert (keys["integer"], keys["upper"]) == (["a"], [math.inf, 1])


def test_a_folder_may_be_under_home_and_needs_a_name(monkeypatch):
    monkeypatch.setenv("HOME", "/home/ada")
    assert study(0, None, out=Path("~/run"))["out"] == "/home/ada/run"
    with pytest.raises(ValueError, match="out: expected"):
        study(0, None, out="")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"constraints": {"type": "ineq", "fun": sum}}, "zo.scipy_method"),
        ({"constraints": [LinearConstraint([1], 0, 1)]}, "zo.scipy_method"),
        ({"seed": np.random.default_rng(1)}, "seed: expected"),
    ],
)
def test_a_value_of_the_wrong_kind_is_named(keys, message):
    with pytest.raises(TypeError, match=message):
        to_json(study(0, None, **keys))


def test_numbers_keep_their_bits():
    numbers = [0.1 + 0.2, -0.0, 5e-324, np.float32(0.5), -math.inf]
    assert to_json({"x": numbers}) == b'{"x": [0.30000000000000004, -0.0, 5e-324, 0.5, "-inf"]}'
