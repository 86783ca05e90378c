# The journal bore of D2.3.2-2(2) shares its formula with Annex 1.9.2, and stands beside it.
format: 1
title: Built-up crankshafts
part: Guidance
section: built_up

symbols:
  cycle: engine.cycle
  arrangement: engine.arrangement
  D: engine.bore
  S: engine.stroke
  T: dimensions.T
  d_p: crankpin.diameter
  d_j: journal.diameter
  D_BG: journal.bore
  d_h: shrink_fit.diameter
  D_A: shrink_fit.web_outer_diameter
  t: shrink_fit.length
  Z: shrink_fit.oversize
  Y: shrink_fit.web_yield
  E: shrink_fit.youngs_modulus
  M_Tmax: shrink_fit.max_torque
  S_R: shrink_fit.safety_factor
  mu: shrink_fit.friction

rules:
  alpha:
    title: Shrinkage allowance, in thousandths
    clause: D2.3.2-4(1)
    unit: 1
    formula: Z / d_h * 10^3
  R:
    title: Ratio of inside to outside diameter at the fit
    clause: D2.3.2-4(1)
    unit: 1
    formula: D_BG / d_h
  r_s:
    title: Ratio of the web's outside diameter to its hole
    clause: D2.3.2-4(1)
    unit: 1
    formula: D_A / d_h
    reading: The definition of r_s is lost in the scan. It is taken from the Korean Register's rules, which have the same formula.
  C_1:
    title: Engine coefficient for the web thickness
    clause: D2.3.2-4(1)
    unit: 1
    table:
      rows_by: [cycle, arrangement]
      rows:
        2-stroke / in-line: 10
        4-stroke / in-line: 16
      otherwise: &in_line_only The coefficient is given for in-line engines only; the Society decides for others.
  C_2:
    title: Shrinkage coefficient
    clause: D2.3.2-4(1)
    unit: 1
    formula: (12.8 * alpha - 2.4 * alpha^2) * (1 - R^2)
    ranges:
      - holds: C_2 > 0
        outside: The formula has no meaning for so large a shrinkage allowance; the Society decides.
  t_grip:
    title: Web thickness needed to carry the torque
    clause: D2.3.2-4(1)
    unit: mm
    empirical: {T: MPa*mm, D: mm, d_h: mm}
    formula: C_1 * T * D^2 / (C_2 * d_h^2) * (1 / (1 - 1 / r_s^2))
  d_c:
    title: The larger of the required diameters
    clause: D2.3.2-4(1)
    unit: mm
    formula: max(dimensions.d_c_pin, dimensions.d_c_journal)
    reading: Crankpin and journal each have a required diameter; the web thickness takes the larger.
  t_min:
    title: Least web thickness at the fit
    clause: D2.3.2-4(1)
    unit: mm
    formula: max(t_grip, 0.525 * d_c)

  spacing:
    title: Relative distance between crankpin and journal
    clause: D2.3.2-5
    unit: 1
    formula: (S - d_p - d_j) / (2 * d_p)
  alpha_min:
    title: Least shrinkage allowance
    clause: D2.3.2-5
    unit: 1
    formula: 1.1 * Y / 225[MPa]
    ranges:
      - {holds: "Y <= 390[MPa]", outside: &approval The Society must approve the shrinkage allowance.}
      - {holds: spacing >= 0.1, outside: *approval}
  alpha_max:
    title: Largest shrinkage allowance
    clause: D2.3.2-5
    unit: 1
    formula: (alpha_min + 0.8) * (1 / (1 - R^2))

  C:
    title: Engine coefficient for the surface pressure
    clause: D2.3.2-6(1)
    unit: 1
    table:
      rows_by: [cycle, arrangement]
      rows:
        2-stroke / in-line: 103
        4-stroke / in-line: 165
      otherwise: *in_line_only
  K:
    title: Extent of the yielded zone
    clause: D2.3.2-6(1)
    unit: 1
    formula: 0.9 * sqrt(206[MPa] * alpha / Y + 0.25)
  P_m:
    title: Surface pressure at the fit
    clause: D2.3.2-6(1)
    unit: MPa
    formula: Y * (ln(K) + 1 / 2 * (1 - K^2 / r_s^2)) * (1 - R^2)

  torque_is_calculated:
    title: The torque at the fit comes from a forced vibration calculation
    clause: D2.3.2-6(2)
    type: flag
    cases:
      - when: loads.has_vibration_result
        formula: true
      - ask: loads.M_TN
  alpha_slip:
    title: Least shrinkage allowance against slipping
    clause: D2.3.2-6(2)
    unit: 1
    formula: >-
      10^3 * (4 * 10^3[mm/m] * S_R * M_Tmax * (1 - R^2 / r_s^2))
      / (pi * mu * E * d_h^2 * t * (1 - 1 / r_s^2) * (1 - R^2))
    reading: >-
      As printed, the right side is a plain ratio while α is in thousandths, so it could never fail. It is
      multiplied by 10³, which agrees with Annex 2.3.1 1.9.3.

requirements:
  web_thickness:
    title: Web thickness at the fit
    clause: D2.3.2-4(1)
    require: t >= t_min
  least_allowance:
    title: Shrinkage allowance, lower limit
    clause: D2.3.2-5
    require: alpha >= alpha_min
  largest_allowance:
    title: Shrinkage allowance, upper limit
    clause: D2.3.2-5
    require: alpha <= alpha_max
  grip:
    title: Grip from the surface pressure
    clause: D2.3.2-6(1)
    require: d_h^2 * t * P_m >= C * T * D^2
  no_slip:
    title: Shrinkage allowance against slipping
    clause: D2.3.2-6(2)
    require: alpha >= alpha_slip
