"""The Annex's formulas for a solid 4-stroke trunk piston crankshaft, typed straight into NumPy, without ranges.

There is one for each that the Annex prints. Both peers of fleet.py run them: one in chunks, the other as
OpenFisca variables.
"""

import inspect

import numpy as np


def strength(K, sigma_B, diameter, radius):
    size = 0.264 + 1.073 * diameter**-0.2 + (785 - sigma_B) / 4900 + 196 / sigma_B * np.sqrt(1 / np.maximum(radius, 2))
    return K * (0.42 * sigma_B + 39.3) * size


FORMULAS = {
    "E": lambda stroke: stroke / 2,
    "S": lambda D, D_G, E: (D + D_G) / 2 - E,
    "s": lambda S, D: S / D,
    "t_H": lambda T_H, D: T_H / D,
    "t_G": lambda T_G, D: T_G / D,
    "u": lambda s: 1 - np.maximum(s, -0.5),
    "w": lambda W, D: W / D,
    "b": lambda B, D: B / D,
    "r_H": lambda R_H, D: R_H / D,
    "r_G": lambda R_G, D: R_G / D,
    "r_T": lambda R_G, D_G: R_G / D_G,
    "d_o": lambda D_o, D: D_o / D,
    "d_G": lambda D_BG, D: D_BG / D,
    "d_H": lambda D_BH, D: D_BH / D,
    "f_sw": lambda u, w: (
        (-4.1883 + 29.2004 * w - 77.5925 * w**2 + 91.9454 * w**3 - 40.0416 * w**4)
        + u * (9.5440 - 58.3480 * w + 159.3415 * w**2 - 192.5846 * w**3 + 85.2916 * w**4)
        + u**2 * (-3.8399 + 25.0444 * w - 70.5571 * w**2 + 87.0328 * w**3 - 39.1832 * w**4)
    ),
    "f_w": lambda w: 2.1790 * w**0.7171,
    "f_b": lambda b: 0.6840 - 0.0077 * b + 0.1473 * b**2,
    "f_r": lambda r_H: 0.2081 * r_H**-0.5231,
    "f_dG": lambda d_G: 0.9993 + 0.27 * d_G - 1.0211 * d_G**2 + 0.5306 * d_G**3,
    "f_dH": lambda d_H: 0.9978 + 0.3145 * d_H - 1.5241 * d_H**2 + 2.4147 * d_H**3,
    "f_recess": lambda t_H, t_G, s: np.maximum(1 + (t_H + t_G) * (1.8 + 3.2 * s), 1),
    "alpha_B": lambda f_sw, f_w, f_b, f_r, f_dG, f_dH, f_recess: (
        2.6914 * f_sw * f_w * f_b * f_r * f_dG * f_dH * f_recess
    ),
    "f_Tb": lambda b: 7.8955 - 10.654 * b + 5.3482 * b**2 - 0.857 * b**3,
    "f_Tw": lambda w: w**-0.145,
    "f_rs": lambda r_H, u: r_H ** (-0.322 + 0.1015 * u),
    "g_rs": lambda r_T, u: r_T ** (-0.322 + 0.1015 * u),
    "alpha_T": lambda f_rs, f_Tb, f_Tw: 0.8 * f_rs * f_Tb * f_Tw,
    "beta_T": lambda g_rs, f_Tb, f_Tw: 0.8 * g_rs * f_Tb * f_Tw,
    "g_sw": lambda u, w: (
        (-1.7625 + 2.9821 * w - 1.5276 * w**2)
        + u * (5.1169 - 5.8089 * w + 3.1391 * w**2)
        + u**2 * (-2.1567 + 2.3297 * w - 1.2952 * w**2)
    ),
    "g_w": lambda w: 2.2422 * w**0.7548,
    "g_b": lambda b: 0.5616 + 0.1197 * b + 0.1176 * b**2,
    "g_r": lambda r_G: 0.1908 * r_G**-0.5568,
    "g_dG": lambda d_G: 1.0012 - 0.6441 * d_G + 1.2265 * d_G**2,
    "g_dH": lambda d_H: 1.0022 - 0.1903 * d_H + 0.0073 * d_H**2,
    "beta_B": lambda g_sw, g_w, g_b, g_r, g_dG, g_dH, f_recess: (
        2.7146 * g_sw * g_w * g_b * g_r * g_dG * g_dH * f_recess
    ),
    "q_s": lambda u: 0.4368 + 2.1630 * u - 1.5212 * u**2,
    "q_w": lambda w: w / (0.0637 + 0.9369 * w),
    "q_r": lambda r_G: 0.5331 * r_G**-0.2038,
    "q_dH": lambda d_H: 0.9937 - 1.1949 * d_H + 1.7373 * d_H**2,
    "q_b": lambda b: -0.5 + b,
    "beta_Q": lambda q_s, q_w, q_b, q_r, q_dH, f_recess: 3.0128 * q_s * q_w * q_b * q_r * q_dH * f_recess,
    "gamma_B": lambda d_o: 3 - 5.88 * d_o + 34.6 * d_o**2,
    "gamma_T": lambda d_o: 4 - 6 * d_o + 30 * d_o**2,
    "W_eqw": lambda B, W: B * W**2 / 6,
    "F": lambda B, W: B * W,
    "W_e": lambda D, D_BH: np.pi / 32 * (D**4 - D_BH**4) / D,
    "W_p": lambda D, D_BH: np.pi / 16 * (D**4 - D_BH**4) / D,
    "W_pG": lambda D_G, D_BG: np.pi / 16 * (D_G**4 - D_BG**4) / D_G,
    "sigma_BFN": lambda M_BRFN, W_eqw: M_BRFN / W_eqw * 1e3,
    "sigma_QFN": lambda Q_RFN, F: Q_RFN / F,
    "sigma_BON": lambda M_BON, W_e: M_BON / W_e * 1e3,
    "tau_N": lambda M_TN, W_p: M_TN / W_p * 1e3,
    "tau_NG": lambda M_TN, W_pG: M_TN / W_pG * 1e3,
    "sigma_BH": lambda alpha_B, sigma_BFN: alpha_B * sigma_BFN,
    "sigma_BG": lambda beta_B, sigma_BFN, beta_Q, sigma_QFN: beta_B * sigma_BFN + beta_Q * sigma_QFN,
    "sigma_BO": lambda gamma_B, sigma_BON: gamma_B * sigma_BON,
    "tau_H": lambda alpha_T, tau_N: alpha_T * tau_N,
    "tau_G": lambda beta_T, tau_NG: beta_T * tau_NG,
    "sigma_TO": lambda gamma_T, tau_N: gamma_T * tau_N,
    "V_pin": lambda sigma_BH, tau_H: np.sqrt((sigma_BH + 10) ** 2 + 3 * tau_H**2),
    "V_journal": lambda sigma_BG, tau_G: np.sqrt((sigma_BG + 10) ** 2 + 3 * tau_G**2),
    "V_bore": lambda sigma_BO, sigma_TO: sigma_BO / 3 * (1 + 2 * np.sqrt(1 + 2.25 * (sigma_TO / sigma_BO) ** 2)),
    "DW_pin": lambda sigma_B, D, R_H: strength(1.05, sigma_B, D, R_H),
    "DW_journal": lambda sigma_B, D_G, R_G: strength(1.05, sigma_B, D_G, R_G),
    "DW_bore": lambda sigma_B, D, D_o: strength(1.0, sigma_B, D, D_o / 2),
    "Q_pin": lambda DW_pin, V_pin: DW_pin / V_pin,
    "Q_journal": lambda DW_journal, V_journal: DW_journal / V_journal,
    "Q_bore": lambda DW_bore, V_bore: DW_bore / V_bore,
    "utilisation": lambda Q_pin, Q_journal, Q_bore: 1.15 / np.minimum(np.minimum(Q_pin, Q_journal), Q_bore),
}
OPERANDS = {name: list(inspect.signature(formula).parameters) for name, formula in FORMULAS.items()}
