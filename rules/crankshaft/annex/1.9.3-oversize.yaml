format: 1
title: Oversize of the shrink fit
part: Annex 2.3.1
section: shrink_fit

symbols:
  D_BG: journal.bore
  D_BG_max: shrink_fit.D_BG_max
  D_S: shrink_fit.diameter
  D_A: shrink_fit.web_outer_diameter
  L_S: shrink_fit.length
  Z: shrink_fit.oversize
  M_max: shrink_fit.max_torque
  sigma_SW: shrink_fit.web_yield
  E_m: shrink_fit.youngs_modulus
  S_R: shrink_fit.safety_factor
  mu: shrink_fit.friction

rules:
  Q_A:
    title: Web ratio
    clause: 1.9.3
    unit: 1
    formula: D_S / D_A
  Q_S:
    title: Shaft ratio
    clause: 1.9.3
    unit: 1
    formula: D_BG / D_S
  Z_yield:
    title: Least oversize from the web's yield strength
    clause: 1.9.3
    unit: mm
    formula: sigma_SW * D_S / E_m
  Z_slip:
    title: Least oversize against slipping
    clause: 1.9.3
    unit: mm
    formula: >-
      4000[mm/m] / (mu * pi) * (S_R * M_max / (E_m * D_S * L_S))
      * ((1 - Q_A^2 * Q_S^2) / ((1 - Q_A^2) * (1 - Q_S^2)))
  Z_min:
    title: Necessary minimum oversize
    clause: 1.9.3
    unit: mm
    formula: max(Z_yield, Z_slip)
    ranges: &elastic_journal
      - holds: D_BG <= D_BG_max
        clause: 1.9.1-3
        outside: Find Z_min and Z_max by finite elements.
  Z_max:
    title: Maximum permissible oversize
    clause: 1.9.4
    unit: mm
    formula: D_S * (sigma_SW / E_m + 0.8 / 1000)
    ranges: *elastic_journal

requirements:
  least_oversize:
    title: Oversize, lower limit
    clause: 1.9.1-3
    require: Z >= Z_min
  largest_oversize:
    title: Oversize, upper limit
    clause: 1.9.1-3
    require: Z <= Z_max
