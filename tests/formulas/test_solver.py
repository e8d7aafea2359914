import math
import random

import pytest
from fluids.friction import Colebrook
from scipy.integrate import quad
from scipy.optimize import brentq

from gatesmith import GatesmithError
from gatesmith.formulas import calculus
from gatesmith.formulas.evaluation import compile_formula
from gatesmith.formulas.numerics import find_root, integrate
from gatesmith.formulas.parser import parse
from gatesmith.formulas.solver import NotFinite, Program, Solver, Step


def solver_for(steps, variables=("x", "y")):
    solver = Solver(variables)
    for name, text in steps.items():
        formula, *between = (parse(part) for part in ((text,) if isinstance(text, str) else text))
        solver.add(Step(name, formula, tuple(between)))
    return solver


def solve(steps, **values):
    return Program(solver_for(steps).computed).run(values)


def test_colebrook_agrees_with_the_fluids_package():
    equation = ("1/sqrt(f) = -2*log10(k/3.7 + 2.51/(Re*sqrt(f)))", "0", "1")
    for reynolds, roughness in [(4e3, 0), (2e5, 3e-4), (1e8, 0.05)]:
        found = solve({"f": equation}, Re=reynolds, k=roughness)["f"]
        assert found == pytest.approx(Colebrook(reynolds, roughness), rel=1e-12)


def test_roots_agree_with_scipy():
    chance = random.Random(1)
    for _ in range(200):
        power, target = chance.uniform(0.1, 9), 10 ** chance.uniform(-6, 1)

        def residual(x, power=power, target=target):
            return (x / target) ** power - 1

        assert find_root(residual, 0, 20) == pytest.approx(
            brentq(residual, 0, 20, xtol=1e-300, maxiter=500), rel=1e-13
        )


def test_a_root_at_zero_is_exactly_zero():
    assert find_root(lambda x: x * abs(x) + x / 3, -1, 2) == 0


@pytest.mark.parametrize(
    ("equation", "words"),
    [
        ("r^2 = -1", "no root"),
        ("1/(r - 0.3) = 0", "pole|zero"),
        ("sign(r - 0.3) + 0.5 = 0", "jump"),
        ("sqrt(r - 2) = 1", "undefined"),
    ],
)
def test_a_false_root_is_refused(equation, words):
    with pytest.raises(NotFinite, match=words):
        solve({"r": (equation, "0", "1")})


@pytest.mark.parametrize(
    ("function", "low", "high", "exact"),
    [
        (lambda x: x ** (1 / 7), 0, 1, 7 / 8),
        (lambda x: math.log(1 - x) * x, 0, 1, -0.75),
        (lambda x: 1 / math.sqrt(x), 0, 4, 4),
        (lambda x: abs(x - 0.3), 0, 1, 0.29),
        (lambda x: math.exp(-x * x), -6, 6, math.sqrt(math.pi)),
        (lambda x: x**2, 3, 0, -9),
        (lambda x: math.sin(40 * x) * x, 0, 3, quad(lambda x: x, 0, 3, weight="sin", wvar=40)[0]),
    ],
)
def test_integrals(function, low, high, exact):
    assert integrate(function, low, high) == pytest.approx(exact, rel=1e-11)


def test_an_integral_that_cancels_is_exactly_zero():
    assert integrate(math.sin, 0, 2 * math.pi) == 0


@pytest.mark.parametrize("text", ["integral(1/x, x, 0, 1)", "integral(1/(x - 0.3)^2, x, 0, 1)"])
def test_a_divergent_integral_is_refused(text):
    with pytest.raises(NotFinite):
        solve({"z": text})


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ({"z": "diff(a^3, a)"}, 12),
        ({"z": "integral(21 if 7 < x < 7.01 else 0, x, 0, 10)"}, 0.21),
        ({"z": "integral(max(0, min(x - 7, 7.02 - x)), x, 10, 0)"}, -1e-4),
        ({"p": "a^2", "q": "3 * p", "z": "diff(q, a)"}, 12),
        ({"u": "a * x^2", "z": "at(diff(u, x), x, 3)"}, 12),
        ({"z": "at(diff(diff(x^3 * y^2, x), y), x, 1) if 1 > 2 else 1"}, None),
        ({"z": "at(at(diff(diff(x^3 * y^2, x), y), x, 1), y, 2)"}, 12),
        ({"z": "at(diff((x/a)^1.5, x), x, 0)"}, 0),
        ({"z": "at(diff(x^a, x), x, 0)"}, 0),
        ({"z": "at(diff(x * abs(x), x), x, -3)"}, 6),
        ({"z": "at(diff(max(x^2, 1), x), x, 3)"}, 6),
        ({"z": "at(diff(x^x, x), x, 1)"}, 1),
        ({"z": "at(diff(2^x + log10(x), x), x, 1)"}, 2 * math.log(2) + 1 / math.log(10)),
        ({"z": "at(diff(integral(x * y, y, 0, x^2), x), x, 1)"}, 2.5),
        ({"z": "integral(integral(x * y, y, 0, x), x, 0, a)"}, 2),
        ({"f": "integral(x * y, y, 0, 1)", "z": "at(at(f, x, y), y, 6)"}, 3),
        ({"z": ("diff(z * (12 - z^2), z) = 0", "0", "3")}, 2),
    ],
)
def test_calculus(steps, expected):
    result = solve(steps, a=2.0).get("z")
    assert result == (expected if expected is None else pytest.approx(expected, rel=1e-12))


def test_sympy_gives_the_closed_form():
    step = solver_for({"z": "integral((2*y/d - (y/d)^2) * (1 - 2*y/d + (y/d)^2), y, 0, d)"}).computed[0]
    assert calculus.closed_form(step.formula) == parse("2 * d / 15")
    assert compile_formula(step.formula)({"d": 15.0}) == pytest.approx(2)


def test_calculus_stops_at_its_time_limit(monkeypatch):
    monkeypatch.setattr(calculus, "MAX_SECONDS", 0.01)
    slow = "x" + "".join(f" * sin({n} * x + b)" for n in range(2, 20))
    assert calculus.closed_form(parse(f"integral({slow}, x, 0, 1)")) is None
    with pytest.raises(GatesmithError, match="too large"):
        solver_for({"z": f"diff({slow}, x)"})


@pytest.mark.parametrize(
    ("steps", "words"),
    [
        ({"z": "diff(9^(x + 1e9), x)"}, "too large"),
        ({"z": "diff((((9*x)^900)^900)^900, x)"}, "too large"),
        ({"f0": "x + 1"} | {f"f{n + 1}": f"f{n} * f{n}" for n in range(40)}, "terms"),
        ({"r": ("r = a", "0", "9"), "z": "diff(r, a)"}, "implicitly"),
        ({"z": "diff(factorial(x), x)"}, "cannot be differentiated"),
    ],
)
def test_calculus_refusals(steps, words):
    with pytest.raises(GatesmithError, match=words):
        solver_for(steps)


def test_nested_integrals_run_out_of_work():
    text = "a"
    for _ in range(6):
        text = f"integral(sqrt(x) * {text}, x, 0, 1)"
    with pytest.raises(GatesmithError, match="too long"):
        solve({"z": text}, a=1.0)


@pytest.mark.parametrize(
    ("replacements", "expected"),
    [
        ({"p": "a + 2"}, 7),
        ({"p": "2 * p"}, 15),
        ({"a": "b", "b": "a"}, 11),
        ({"a": "1", "p": "10 * p"}, 33),
        ({"u": "x^3"}, 6.75),
    ],
)
def test_later_steps_follow_a_replacement(replacements, expected):
    steps = {"p": "a * b", "u": "2 * x", "z": "p + 2 * integral(u, x, 0, 1) * b / 2 if b > 2 else p + 5"}
    solver = solver_for(steps)
    right = Program(solver.computed).run({"a": 2.0, "b": 3.0})
    reworked = solver.reworked({name: Step(name, parse(text)) for name, text in replacements.items()})
    assert right["z"] == pytest.approx(9)
    assert Program(reworked.computed).run(dict(right))["z"] == pytest.approx(expected)
