"""Annex 2.3.1 1.3 and 1.5 to 1.8: from the four alternating loads to Q."""

from math import pi, sqrt

from . import factors
from .design import Referred

LOCATIONS = ("pin_fillet", "journal_fillet", "oil_bore")
K_BY_MANUFACTURE = {"continuous-grain-flow": 1.05, "drop-forged": 1.05, "free-form": 1.0, "cast-cold-rolled": 0.93}


def section_modulus(d, part):
    outside, inside = d[f"{part}.diameter"], d[f"{part}.bore"]
    return pi / 32 * (outside**4 - inside**4) / outside


def Ke(d):
    return 0.8 if d["engine.cycle"] == "2-stroke" else 1.0


def sigma_BFN(d):
    return d["loads.M_BRFN"] * 1e3 / (d["web.width"] * factors.web_thickness(d) ** 2 / 6) * Ke(d)


def sigma_QFN(d):
    return d["loads.Q_RFN"] / (d["web.width"] * factors.web_thickness(d)) * Ke(d)


def sigma_BON(d):
    return d["loads.M_BON"] * 1e3 / section_modulus(d, "crankpin")


def tau_N(d, part):
    if part == "journal" and "loads.tau_N_journal" in d:
        return d["loads.tau_N_journal"]
    own_torque = "loads.M_TN_pin" if part == "crankpin" else "loads.M_TN_journal"
    if own_torque in d:
        torque = d[own_torque]
    elif "loads.tau_N" in d:
        torque = d["loads.tau_N"] * 2 * section_modulus(d, "crankpin") / 1e3
    else:
        torque = d["loads.M_TN"]
    return torque * 1e3 / (2 * section_modulus(d, part))


def sigma_add(d):
    if "loads.sigma_axial" in d:
        return 10 + d["loads.sigma_axial"]
    return 30 if d["engine.type"] == "crosshead" else 10


def sigma_BG(d):
    if "scf.beta_BQ" in d:
        return d["scf.beta_BQ"] * sigma_BFN(d)
    return factors.beta_B(d) * sigma_BFN(d) + factors.beta_Q(d) * sigma_QFN(d)


def sigma_V(d, location):
    if location == "oil_bore":
        if not d["oil_bore.radial"]:
            raise Referred("the oil bore is inclined")
        bending, torsion = factors.gamma_B(d) * sigma_BON(d), factors.gamma_T(d) * tau_N(d, "crankpin")
        return bending / 3 * (1 + 2 * sqrt(1 + 9 / 4 * (torsion / bending) ** 2)) if bending else torsion
    if location == "pin_fillet":
        bending, torsion = factors.alpha_B(d) * sigma_BFN(d), factors.alpha_T(d) * tau_N(d, "crankpin")
    else:
        bending, torsion = sigma_BG(d), factors.beta_T(d) * tau_N(d, "journal")
    return sqrt((bending + sigma_add(d)) ** 2 + 3 * torsion**2)


def K(d, location):
    tested = "material.tested_K_oil_bore" if location == "oil_bore" else "material.tested_K"
    if tested in d:
        return d[tested]
    if d["material.manufacture"] == "cast" and "material.tested_K" not in d:
        raise Referred("cast steel without cold rolling has no K")
    untested = K_BY_MANUFACTURE.get(d["material.manufacture"], 0.93)
    # A test at the fillets earns the oil bore nothing, but a poor one counts against it.
    return min(untested, 1.0, d.get("material.tested_K", 1.0)) if location == "oil_bore" else untested


def sigma_DW(d, location):
    part = "journal" if location == "journal_fillet" else "crankpin"
    radius = d["oil_bore.diameter"] / 2 if location == "oil_bore" else d[f"{part}.fillet_radius"]
    strength, diameter = d["material.tensile_strength"], d[f"{part}.diameter"]
    bracket = 0.264 + 1.073 * diameter**-0.2 + (785 - strength) / 4900 + 196 / strength * sqrt(1 / max(radius, 2))
    return K(d, location) * (0.42 * strength + 39.3) * bracket


def Q(d, location):
    return sigma_DW(d, location) / sigma_V(d, location)
