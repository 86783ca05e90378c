"""A design that fails must not pass because one number, or one column, was mistyped."""

import re

import numpy as np
import pytest

import ruleengine
from ruleengine.api.editions import plan_of
from ruleengine.model.fields import Rows
from ruleengine.runtime.single.assessment import decide
from ruleengine.runtime.single.doubts import doubts_on_input
from ruleengine.runtime.single.solver_calls import SolverMemory
from tests.rules.trials import EXAMPLES, read_for_both

# Loads, pressures, strengths and the engine's main dimensions may also lose or gain one digit.
BY_TEN_TOO = re.compile(
    r"loads\.|scf\.|fillet_stress\.|dimensions\.|_load$|torque$|pressure$|stress$|strength$|yield$|hardness$|sigma_|tau_"
    r"|engine\.(bore|stroke|speed)|crankshaft\.L|(crankpin|journal)\.(diameter|fillet_radius)|oil_bore\.diameter|web\.|_fit\."
)
MAY_BE_NEAR_ZERO = re.compile(r"(crankpin|journal)\.(bore|fillet_recess)|oil_bore\.angle")

NO_LOADS = dict.fromkeys(["loads.M_BRFN", "loads.Q_RFN", "loads.M_BON", "loads.M_TN"])
UNRATED = {"engine.continuous_rating": False}
ONLY_WHAT_Q_NEEDS = dict.fromkeys(
    ["engine.bore", "engine.speed", "engine.max_pressure", "engine.mean_indicated_pressure"]
    + [f"crankshaft.L{n}" for n in (1, 2, 3)]
)
BUILT_UP = {"crankshaft.construction": "built-up"}
# Too thin for the dimension formulas, so that Q decides under nk-1 as well.
WEAK = {"material.tensile_strength": "560 MPa"}


def bending(kN):
    return {"loads.Q_RFN": f"{kN} kN", "loads.M_BRFN": f"{kN / 8} kN*m"}


BOTH, NEW = ("nk-1", "nk-2"), ("nk-2",)
FAILING = {
    "torsion": ("solid", {"loads.M_TN": "340 kN*m", "web.thickness": "78 mm"}, BOTH),
    "torsion, few inputs": ("heavy-torsion", ONLY_WHAT_Q_NEEDS, NEW),
    "torsion as a stress": ("slender-pin", {"loads.M_TN": None, "loads.tau_N": "55 MPa"}, BOTH),
    "torsion apart": ("slender-pin", {"loads.M_TN_pin": "95 kN*m", "loads.tau_N_journal": "48 MPa", **WEAK}, BOTH),
    "bending": ("slender-pin", bending(560), BOTH),
    "bending, few inputs": ("solid", bending(620) | ONLY_WHAT_Q_NEEDS, NEW),
    "oil bore": ("slender-pin", {"loads.M_BON": "110 kN*m"}, BOTH),
    "hollow": ("slender-pin", {"crankpin.bore": "170 mm", "journal.bore": "150 mm"}, BOTH),
    "weak steel": ("solid", WEAK, BOTH),
    "tested K": ("slender-pin", {"material.tested_K": 0.8, "material.tested_K_oil_bore": 0.9}, BOTH),
    "given factors": ("given-factors", {"scf.alpha_B": 4.2}, BOTH),
    "all factors given": (
        "given-factors",
        {"scf.alpha_B": 4.2, "scf.beta_BQ": 3, "scf.beta_T": 1.9, "scf.gamma_B": 2.8, "scf.gamma_T": 3.7},
        BOTH,
    ),
    "small fillet": ("small-fillets", UNRATED, BOTH),
    "short pin": ("slender-pin", NO_LOADS | UNRATED, BOTH),
    "short pin, treated": (
        "slender-pin",
        NO_LOADS | UNRATED | {"material.approved_process": "surface-treatment", "material.strength_improvement": "5 %"},
        BOTH,
    ),
    "thin web": ("solid", NO_LOADS | UNRATED | {"web.thickness": "72 mm"}, BOTH),
    "thin web, b and t": (
        "solid",
        NO_LOADS | UNRATED | {"web.thickness": "72 mm", "dimensions.b": "420 mm", "dimensions.t": "70 mm"},
        BOTH,
    ),
    "equivalent stress": (
        "slender-pin",
        NO_LOADS | UNRATED | {"fillet_stress.sigma_e": "190 MPa", "fillet_stress.main_bearing": "kelmet"},
        BOTH,
    ),
    "given coefficients": (
        "vee-twelve",
        UNRATED | {"engine.rods": "forked", "dimensions.A": 1.5, "dimensions.B": 9, "loads.M_TN": None},
        BOTH,
    ),
    "semi-built, torsion": ("semi-built", {"loads.M_TN": "3.1 MN*m", "material.tensile_strength": "520 MPa"}, NEW),
    "semi-built, bending": ("semi-built", {"loads.M_BRFN": "1 MN*m", "loads.Q_RFN": None}, NEW),
    "semi-built, axial": ("semi-built", {"loads.sigma_axial": "28 MPa", "loads.M_BRFN": "900 kN*m"}, NEW),
    "loose fit": ("semi-built", {"shrink_fit.oversize": "1.2 mm"}, BOTH),
    "tight fit": ("semi-built", {"shrink_fit.oversize": "2 mm"}, BOTH),
    "slipping fit": ("semi-built", {"shrink_fit.length": "280 mm", "shrink_fit.oversize": "1.4 mm"}, BOTH),
    "fit close to the pin": ("semi-built", {"engine.stroke": "1520 mm", "shrink_fit.pin_distance": "30 mm"}, NEW),
    "built-up, torque": ("semi-built", BUILT_UP | {"shrink_fit.max_torque": "7 MN*m"}, BOTH),
    "built-up, crankpin": ("semi-built", BUILT_UP | {"pin_fit.length": "210 mm", "pin_fit.diameter": "730 mm"}, BOTH),
    "pressure curve": ("vee-twelve", WEAK, BOTH),
    "generating set": ("generating-set", WEAK, BOTH),
    "propulsion plant": ("two-stroke-plant", {"shrink_fit.length": "200 mm"}, BOTH),
    "node tables, fillets": ("fem-fillets", bending(530), BOTH),
    "node tables, oil bore": ("fem-oil-bore", WEAK, BOTH),
    "tested": ("fatigue-tested", WEAK | {"loads.M_TN": "150 kN*m"}, BOTH),
    "tested, bending": ("fatigue-tested", bending(1100), NEW),
    "induction hardened": ("induction-hardened", WEAK | bending(480), BOTH),
    "nitrided": ("nitrided", WEAK | bending(520), BOTH),
    "cold rolled": ("cold-rolled", WEAK, BOTH),
}


def factors_for(id):
    found = (1000,) if MAY_BE_NEAR_ZERO.fullmatch(id) else (1000, 0.001)
    return (*found, 10, 0.1) if BY_TEN_TOO.search(id) else found


def scaled(value, factor):
    if isinstance(value, tuple | list):
        return type(value)(None if item is None else item * factor for item in value)
    return value * factor


def is_allowed(value, field):
    """What is not would have been refused on reading."""
    numbers = np.array([item for item in np.ravel(value) if item is not None], dtype=float)
    is_whole = field.kind != "integer" or (numbers == numbers.round()).all()
    return is_whole and (field.allowed is None or field.allowed.holds(numbers).all())


def slips(design, fields):
    """The name of each slip, and the design with it."""
    for id, value in design.values.items():
        is_table = isinstance(value, Rows)
        for field in fields[id].columns if is_table else [fields[id]]:
            typed, name = (value.columns.get(field.name), f"{id}.{field.name}") if is_table else (value, id)
            if field.kind not in ("number", "integer") or typed is None:
                continue
            for factor in factors_for(name):
                if is_allowed(wrong := scaled(typed, factor), field):
                    wrong = value._replace(columns={**value.columns, field.name: wrong}) if is_table else wrong
                    yield f"{name} times {factor}", design.changed({id: wrong})


def passes(plan, design, memory):
    if any(doubts_on_input(design, plan.fields)):  # it cannot, which spares a run of the solvers
        return False
    try:
        return decide(plan, design, memory).worst.status == "pass"
    except ruleengine.InputError:
        return False


@pytest.mark.parametrize("kind", FAILING)
def test_no_slip_makes_a_failing_design_pass(kind):
    example, changes, editions = FAILING[kind]
    plans, memory = list(map(plan_of, editions)), SolverMemory()
    design = read_for_both(EXAMPLES / f"{example}.yaml", changes)._replace(accepted={})
    for plan in plans:
        honest = decide(plan, design, memory)
        # A doubt that it raised already would hide every slip.
        assert (honest.worst.status, honest.doubts) == ("fail", []), plan.edition.id
    tried = dict(slips(design, plans[0].fields))
    assert len(tried) > 40
    # Slip by slip, so that the editions share the runs of the solvers.
    passing = [f"{plan.edition.id}: {name}" for name in tried for plan in plans if passes(plan, tried[name], memory)]
    assert not passing, "\n".join(passing)
