"""The values of this implementation, under the ids that the rule files give them."""

from functools import partial

from . import dimensions, factors, fatigue, shrink_fit
from .design import Missing, Referred


def named(section, module, names):
    return {f"{section}.{name}": getattr(module, name) for name in names.split()}


VALUES = {
    **named("scf", factors, "alpha_B alpha_T beta_B beta_Q beta_T gamma_B gamma_T"),
    **named("nominal", fatigue, "sigma_BFN sigma_QFN sigma_BON"),
    **named("additional", fatigue, "sigma_add"),
    **named("dimensions", dimensions, "A B M T K_m K_s"),
    **named("shrink_fit", shrink_fit, "R_G_min D_BG_max Z_min Z_max"),
    **named("built_up", shrink_fit, "D_BG_max alpha t_min alpha_min alpha_max P_m alpha_slip"),
    "fillet_stress.sigma": dimensions.allowable_stress,
}
for location in fatigue.LOCATIONS:
    for id, compute in named(location, fatigue, "sigma_V sigma_DW Q").items():
        VALUES[id] = partial(compute, location=location)
for suffix, part in (("pin", "crankpin"), ("journal", "journal")):
    at_each_part = {
        **named("nominal", fatigue, "tau_N"),
        **named("dimensions", dimensions, "K_h d_c web alpha_KB alpha_KT"),
        **named("fillet_stress", dimensions, "sigma_x sigma_y tau_f"),
        "dimensions.d_cK": dimensions.recomputed_d_c,
    }
    for id, compute in at_each_part.items():
        VALUES[f"{id}_{suffix}"] = partial(compute, part=part)


def value(design, id):
    """None if it is referred or lacks an input."""
    try:
        return VALUES[id](design)
    except (Missing, Referred):
        return None
