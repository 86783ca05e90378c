"""Guidance D2.3.1 and Annex D2.3.1: the dimension formulas. `part` is crankpin or journal."""

from math import cbrt, sqrt

from .design import Referred, at_least, unless_given, within
from .fatigue import section_modulus
from .tables import coefficients

PARTS = ("crankpin", "journal")


@unless_given("dimensions.A")
def A(d):
    return coefficients(d)[0]


@unless_given("dimensions.B")
def B(d):
    return coefficients(d)[1]


def M(d):
    return 1e-2 * A(d) * d["crankshaft.L3"] * d["engine.max_pressure"]


def T(d):
    return 1e-2 * B(d) * d["engine.stroke"] * d["engine.mean_indicated_pressure"]


def T_s(d):
    steel, strength = d["material.steel"], d["material.tensile_strength"]
    if steel == "other" or strength < 400 or (steel == "casting" and strength > 760):
        raise Referred("the Society decides on the material")
    return min(strength, 1080 if steel == "low-alloy-forging" else 760)


def K_m(d):
    return cbrt(440 / (440 + 2 / 3 * (T_s(d) - 440))) if T_s(d) > 440 else 1.0


def f_s(d):
    if d["material.approved_process"] == "surface-treatment":
        return 1 + d["material.strength_improvement"] / 100
    return 1.15 if d["material.approved_process"] == "special-forging" else 1.0


def K_s(d):
    if d["material.approved_process"] == "special-forging" and d["material.steel"] == "casting":
        raise Referred("a casting is not forged")
    return cbrt(1 / f_s(d))


def K_h(d, part):
    R = d[f"{part}.bore"] / d[f"{part}.diameter"]
    return cbrt(1 / (1 - R**4)) if at_least(R, 1 / 3) else 1.0


def diameter_for(d, part, bending, torsion):
    return cbrt((bending + sqrt(bending**2 + torsion**2)) * d["engine.bore"] ** 2) * K_m(d) * K_s(d) * K_h(d, part)


def d_c(d, part):
    return diameter_for(d, part, M(d), T(d))


@unless_given("dimensions.b")
def b(d):
    return d["web.width"]


@unless_given("dimensions.t")
def t(d):
    return d["web.thickness"]


def web(d, part):
    """The left side of the web formula, after relief."""
    d_a = d[f"{part}.diameter"]
    left_side = (0.122 * (2.20 - b(d) / d_a) ** 2 + 0.337) * (d_a / t(d)) ** 1.4
    has_relief = all(at_least(d[f"{each}.diameter"], d_c(d, each)) for each in PARTS)
    return left_side * (d_c(d, part) / d_a) ** 3 if has_relief else left_side


def fillet_ratios(d, part):
    """r/d, h/d and b/d, for a throw inside all five ranges of D2.3.1-5(1)."""
    diameter, radius = d[f"{part}.diameter"], d[f"{part}.fillet_radius"]
    overlap = (d["crankpin.diameter"] + d["journal.diameter"] - d["engine.stroke"]) / 2
    within(d[f"{part}.fillet_recess"] / radius, 0, 1)
    within(diameter / radius, 8, 27)
    within(t(d) / diameter, 0.2, 0.56)
    return radius / diameter, within(overlap / diameter, -0.3, 0.4), within(b(d) / diameter, 1.1, 2.1)


def alpha_KB(d, part):
    r_d, h_d, b_d = fillet_ratios(d, part)
    t_d, q_r = t(d) / d[f"{part}.diameter"], d[f"{part}.fillet_recess"] / d[f"{part}.fillet_radius"]
    f_1 = 0.420 + 0.160 * sqrt(1 / r_d - 6.864)
    f_2 = 1 + 81 * (0.769 - (0.407 - h_d) ** 2) * q_r * r_d**2
    f_3 = 0.285 * (2.2 - b_d) ** 2 + 0.785
    f_4 = 0.444 * (1 / t_d) ** 1.4
    if at_least(t_d, 0.36):
        f_5 = 1 - (h_d + 0.1) ** 2 / (4 * t_d - 0.7)
    else:
        f_5 = 1 - 1.35 * (h_d + 0.1) ** 2 if h_d > -0.1 else 1
    return 4.84 * f_1 * f_2 * f_3 * f_4 * f_5


def alpha_KT(d, part):
    r_d, h_d, b_d = fillet_ratios(d, part)
    return 1.75 * (31.6 * (0.152 - r_d) ** 2 + 0.67) * (1.04 + 0.317 * h_d) * (1.31 - 0.233 * b_d)


def recomputed_d_c(d, part):
    return diameter_for(d, part, M(d) * alpha_KB(d, part) / 5, T(d) * alpha_KT(d, part) / 1.8)


def sigma_a(d):
    diameter = max(d["crankpin.diameter"], d["journal.diameter"])
    match d["engine.cycle"], d["crankshaft.construction"]:
        case "2-stroke", "semi-built" if diameter >= 200:
            return 54
        case "2-stroke", "solid":
            return 74 if diameter >= 200 else 142 - 0.34 * diameter if diameter >= 100 else 108
        case "4-stroke", "solid":
            return 83 if diameter >= 200 else 133 - 0.25 * diameter if diameter >= 100 else 108
    raise Referred("Table D2.3.1-3 has no such cell")


def allowable_stress(d):
    f_m = 1 + 2 / 3 * (T_s(d) / 440 - 1)
    return sigma_a(d) * f_m * f_s(d) + (0 if d["fillet_stress.main_bearing"] == "white-metal" else 10)


def sigma_x(d, part):
    return 1.08 * alpha_KB(d, part) * d["fillet_stress.M_W"] * 1e3 / section_modulus(d, part)


def sigma_y(d, part):
    return 0.285 * alpha_KB(d, part) * d["fillet_stress.M_W"] * 1e3 / section_modulus(d, part)


def tau_f(d, part):
    return alpha_KT(d, part) * d["fillet_stress.T"] * 1e3 / (2 * section_modulus(d, part))
