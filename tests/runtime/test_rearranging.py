"""A rearranged recording must give what plain NumPy gives for the formulas as written, or else decline."""

import random
from collections import Counter
from contextlib import suppress

import numpy as np
import pytest

from ruleengine.runtime.arrays.chunks import raising
from ruleengine.runtime.arrays.functions import ROWS
from ruleengine.runtime.arrays.masks import settled
from ruleengine.runtime.arrays.rearranging import rearranged
from ruleengine.runtime.arrays.replay import Misfits, Replay
from ruleengine.runtime.arrays.schedule import scheduled
from ruleengine.runtime.arrays.tape import Tape

CONSTANTS = ["0.1", "0.3", "0.5", "1.0", "2.0", "3.0", "10.0", "49.0", "-1.0", "-0.7", "0.0"]
FORMS = [
    *["{a} + {b}", "{a} - {b}", "{a} * {b}", "{a} / {b}", "{k} * {a}", "{a} / {k}", "{k} / {a}", "{a} + {k}"] * 3,
    *["{k} - {a}", "{a} / 10.0 - {b}", "{k} * power({a}, 2.0) + {b} * {a}", "sqrt({a})", "abs({a})", "ln({a})"],
    *["power({a}, 3.0)", "power({a}, -2.0)", "power({a}, 0.7)", "power({a}, -0.5)", "power({a}, 0.1 * y)"],
    *["min({a}, {b})", "max({a}, {k})", "floor({a})", "round({a})", "where(below({a}, {k}), {a}, {b})"],
]
TESTS = ["at_most({a}, {k})", "above({a}, {k})", "above({a}, 0.0)", "at_least({a}, {b})", "equal({a}, 0.0)"]


def random_rules(chance):
    """Each uses the one before it, and perhaps an input or an earlier one. The last two are conditions."""
    names, rules = ["z", "y", "x"], {}
    for number, forms in enumerate([FORMS] * chance.randint(2, 7) + [TESTS] * 2):
        code = chance.choice(forms).format(a=names[-1], b=chance.choice(names), k=chance.choice(CONSTANTS))
        rules[f"r{number}"] = ROWS[f"lambda {', '.join(names)}, **_: {code}"]
        names += [f"r{number}"] * (forms is FORMS)
    return rules


def evaluated(rules, inputs):
    values = dict(inputs)
    for name, rule in rules.items():
        values[name] = rule(**values)
    *_, number, first, second = values.values()
    return {"number": number, "mask": first, "guarded": settled(second)}


def replayed(evaluate, columns, sample_size):
    """The schedule, and what it makes of the columns."""
    tape = Tape({name: column[:sample_size] for name, column in columns.items()})
    bounds = {name: (column.min(), column.max()) for name, column in columns.items() if np.isfinite(column).all()}
    with raising():
        schedule = scheduled(*rearranged(tape, evaluate(tape.inputs), bounds))
        return schedule, Replay(schedule, len(columns["x"])).run(list(columns.values()))


def check_random_rules(seed):
    chance = random.Random(seed)
    rules, lowest = random_rules(chance), chance.choice([-3, 0, 1, 1, 7])
    # Round numbers, so that sums do come to exactly zero.
    columns = {
        name: np.array([chance.randint(lowest, 12) / parts for _ in range(12)])
        for name, parts in {"x": 1, "y": 10, "z": chance.choice([1, 10])}.items()
    }
    try:
        _, found = replayed(lambda inputs: evaluated(rules, inputs), columns, 4)
    except FloatingPointError:
        return "no real result"
    if isinstance(found, Misfits):
        return "misfit"
    with raising():
        expected = evaluated(rules, columns)
    np.testing.assert_allclose(found["number"], expected["number"], rtol=1e-9, atol=1e-9, err_msg=str(seed))
    for name in ("mask", "guarded"):
        assert np.all(found[name] == expected[name]), seed
    return "agrees"


def test_random_rules_on_round_numbers():
    outcomes = Counter(map(check_random_rules, range(3000)))
    assert outcomes["agrees"] > 1000
    assert outcomes["misfit"] > 50


def test_constant_factors_and_powers_are_gathered():
    def rules(inputs):
        x, y = inputs.values()
        cubic = 0.9 + 0.3 * x - 1.5 * np.power(x, 2.0) + 2.4 * np.power(x, 3.0)
        return {"product": 2.7 * cubic * (2.2 * np.power(x, 0.7)) * (0.2 * np.power(y, -0.5231))}

    columns = {"x": np.linspace(0.2, 0.8, 9), "y": np.linspace(0.03, 0.13, 9)}
    schedule, found = replayed(rules, columns, 9)
    assert found["product"] == pytest.approx(rules(columns)["product"], rel=1e-14)
    counts = Counter(call.function.__name__ for call in schedule.calls)
    assert counts == {"add": 4, "multiply": 6, "log": 2, "exp": 1}


@pytest.mark.parametrize(("last", "guards", "found"), [(6.0, 0, {"holds": True}), (9.0, 1, [3]), (np.nan, 1, [3])])
def test_a_range_is_tested_unless_the_columns_bounds_prove_it(last, guards, found):
    columns = {"x": np.array([4.0, 5.0, 5.0, last]), "y": np.array([10.0, 12.0, 11.0, 10.0])}
    schedule, outcome = replayed(lambda inputs: {"holds": settled(inputs["x"] / inputs["y"] <= 0.8)}, columns, 3)
    assert (sum(call.result is None for call in schedule.calls), outcome) == (guards, found)


@pytest.mark.parametrize(
    ("code", "x", "y"),
    [
        ("y / (y / x)", 0.0, 1.0),
        ("1.0 / (x / 49.0 - y)", 49.0, 1.0),
        ("x / x * y", 0.0, 1.0),
        ("1.0 / x - 1.0 / x", 0.0, 1.0),
        ("2.0 / x * y", 0.0, np.nan),
    ],
)
def test_a_division_by_zero_raises_or_is_handed_back(code, x, y):
    columns = {"x": np.array([2.0, x]), "y": np.array([3.0, y])}
    with suppress(FloatingPointError):
        assert replayed(lambda inputs: {"number": ROWS[f"lambda x, y: {code}"](**inputs)}, columns, 1)[1] == [1]
