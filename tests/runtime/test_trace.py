"""What a trace prints must be what a colleague gets by hand."""

import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import ruleengine

CALCULATOR = {
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "ln": math.log,
    "exp": math.exp,
    "pi": math.pi,
    "min": min,
    "max": max,
}
IMPERIAL = {
    "mm": ("in", 25.4),
    "MPa": ("psi", 0.006894757293168361),
    "N*m": ("lbf*in", 0.1129848290276167),
    "N": ("lbf", 4.4482216152605),
}
FACTORS = st.lists(st.floats(0.93, 1.07), min_size=45, max_size=45)
NAMES = st.sampled_from(["solid", "semi-built", "slender-pin", "induction-hardened", "nitrided"])


def scaled(design, factors, convert=False):
    factors = iter(factors)

    def quantity(text):
        number, _, unit = text.partition(" ") if isinstance(text, str) else ("", "", "")
        if unit not in IMPERIAL:
            return text
        value = float(number) * next(factors)
        return f"{value / IMPERIAL[unit][1]!r} {IMPERIAL[unit][0]}" if convert else f"{value!r} {unit}"

    return {
        name: {key: quantity(text) for key, text in part.items()}
        for name, part in design.items()
        if isinstance(part, dict)
    }


def printed_equations(trace):
    """The last two sides of each equation: the formula with numbers, and the result."""
    for step in trace.split("\n\n"):
        equation = re.search(r"^    \S+ = .*?(?=^    \w[\w ]*:|\Z)", step, re.MULTILINE | re.DOTALL)
        sides = [" ".join(side.split()) for side in re.split(r"\n +=", equation[0])] if equation else []
        if len(sides) == 3 and re.match(r"-?\d", sides[2]) and "values" not in sides[2]:
            yield sides[1], float(sides[2].split()[0])


@settings(max_examples=60)
@given(NAMES, FACTORS, st.sampled_from(["nk-1", "nk-2"]))
def test_each_printed_formula_evaluates_to_the_printed_result(example, name, factors, edition):
    trace = ruleengine.check(scaled(example(name), factors), edition).text(trace=True)
    equations = list(printed_equations(trace))
    assert len(equations) >= 10
    for numbers, result in equations:
        assert eval(numbers.replace("^", "**"), dict(CALCULATOR)) == pytest.approx(result, rel=6e-5), numbers


@settings(max_examples=40)
@given(NAMES, FACTORS)
def test_a_design_in_inches_and_psi_gives_the_same_result(example, name, factors):
    metric, imperial = (ruleengine.check(scaled(example(name), factors, convert)) for convert in (False, True))
    assert imperial.verdict == metric.verdict
    for id in ("pin_fillet.Q", "oil_bore.Q"):
        assert imperial.value(id) == pytest.approx(metric.value(id), rel=1e-11)


def test_a_difference_of_near_numbers_gets_the_digits_that_it_needs(example):
    changes = {"crankpin.diameter": "270.00012 mm", "engine.stroke": "560 mm"}
    overlap = ruleengine.explain(example("solid"), "geometry.S", set=changes).record["values"]["geometry.S"]
    assert overlap["numbers"] == "(270.00012 + 290) / 2 - 280"
    assert overlap["shown"] == "6e-5"


@pytest.mark.parametrize("shortfall", [4e-4, 3e-7, 2e-11])
def test_no_display_rounds_a_fail_onto_its_limit(example, shortfall):
    # With no bending at the oil bore, Q = σ_DW / (γ_T M / W_p): the reference case's σ_DW and γ_T give the torque.
    torque = 271.72073502647345 / (1.15 - shortfall) / 3.700411522633745 * (math.pi / 16 * 270**3) / 1000
    changes = {"loads.M_BON": "0", "loads.M_BRFN": "0", "loads.M_TN": f"{torque!r} N*m"}
    record = ruleengine.check(example("solid"), set=changes).record
    found = next(found for found in record["requirements"] if found["id"] == "acceptability.oil_bore")
    assert found["status"] == record["verdict"] == "fail"
    assert float(found["shown"]["actual"]) < 1.15
    assert float(record["values"]["oil_bore.Q"]["shown"]) < 1.15
    assert float(found["shown"]["utilisation"]) > 1
    assert eval(found["numbers"]) is False


def test_no_display_rounds_a_value_into_its_range(example):
    record = ruleengine.check(example("solid"), set={"crankpin.fillet_radius": "8.0999999 mm"}).record
    assert record["verdict"] == "referred"
    assert eval(record["values"]["geometry.r_pin"]["ranges"][0]["numbers"]) is False
    assert float(record["referrals"][0]["reason"].rpartition("= ")[2]) < 0.03


def test_a_shared_step_appears_once_and_after_what_it_uses(example):
    result = ruleengine.check(example("solid"))
    assert result.text(trace=True).count("  scf.f_recess: ") == 1
    ids = [step.id for step in result.trace]
    assert ids == list(result.record["values"])
    assert all(ids.index(used) < ids.index(step.id) for step in result.trace for used in step.uses)
