import numpy as np
import pytest
from scipy.optimize import (
    Bounds,
    LinearConstraint,
    NonlinearConstraint,
    OptimizeResult,
    minimize,
    rosen,
    rosen_der,
)

import zo
from models import bowl, exact


def test_takes_what_scipy_passes():
    points = []
    result = minimize(
        lambda x, shift: rosen(x) + shift,
        [-1.2, 9],
        args=(3,),
        method=zo.scipy_method,
        jac=lambda x, shift: rosen_der(x),
        bounds=Bounds(-5, 5),
        tol=1e-6,
        callback=points.append,
    )

    assert isinstance(result, OptimizeResult)
    assert result.x == pytest.approx([1, 1], abs=1e-2)
    assert result.fun == pytest.approx(3, abs=1e-4)
    assert (result.success, result.status, result.nit) == (True, 0, len(points))
    assert repr(result).startswith("Variable")


def test_options_reach_the_run():
    with pytest.warns(zo.RunWarning, match="Unknown solver options: xatol"):
        result = minimize(
            bowl, [3, 3], method=zo.scipy_method, options={"maxfev": 200, "seed": 5, "xatol": 1}
        )
    assert list(result.x) == list(zo.minimize(bowl, [3, 3], budget=200, seed=5).x)


@pytest.mark.parametrize(
    ("constraints", "optimum"),
    [
        (LinearConstraint([[1, -1], [1e-5, 0]], -np.inf, [1, 1]), [0, -1]),
        ([NonlinearConstraint(lambda x: [x @ x, x[0]], -9, 1)], np.array([1, -2]) / 5**0.5),
        ({"type": "eq", "fun": lambda x, a: x[0] - a, "args": (2,)}, [2, -2]),
        (({"type": "ineq", "fun": lambda x: x[1]}, "x1 <= 0.5"), [0.5, 0]),
    ],
)
def test_constraints(constraints, optimum):
    result = minimize(exact, [0, 0], method=zo.scipy_method, constraints=constraints)
    assert result.x == pytest.approx(optimum, abs=1e-3)
    assert result.fun == pytest.approx(exact(optimum), abs=1e-3)


def test_a_folder_that_maxiter_stops_again_is_not_said_to_have_ended(tmp_path):
    options = {"maxiter": 3, "out": tmp_path, "workers": None}
    for _ in range(2):
        result = minimize(rosen, [-1.2, 1], method=zo.scipy_method, options=options)
        assert (result.nit, result.status) == (3, 99)


def test_a_callback_or_maxiter_stops_the_run():
    def impatient(intermediate_result):
        assert intermediate_result.fun == pytest.approx(rosen(intermediate_result.x))
        if intermediate_result.nit == 3:
            raise StopIteration

    for keys in ({"callback": impatient}, {"options": {"maxiter": 3}}):
        result = minimize(rosen, [-1.2, 1], method=zo.scipy_method, **keys)
        assert (result.nit, result.status, result.success) == (3, 99, False)
        assert result.fun == pytest.approx(rosen(result.x))
