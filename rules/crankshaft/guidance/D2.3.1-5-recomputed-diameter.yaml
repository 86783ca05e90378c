format: 1
title: Diameter recomputed with stress concentration factors
part: Guidance
section: dimensions

symbols:
  A: dimensions.A
  B: dimensions.B
  b: dimensions.b
  t: dimensions.t
  L: crankshaft.L3
  S: engine.stroke
  P_max: engine.max_pressure
  P_mi: engine.mean_indicated_pressure
  d_p: crankpin.diameter
  d_j: journal.diameter

rules:
  h:
    title: Overlap of crankpin and journal
    clause: D2.3.1-5(1)
    unit: mm
    formula: (d_p + d_j - S) / 2

repeated:
  for_each:
    - {at: pin, part: crankpin}
    - {at: journal, part: journal}
  symbols:
    d: <part>.diameter
    r: <part>.fillet_radius
    q: <part>.fillet_recess
    d_c: dimensions.d_cK_<at>
    checked: dimensions.checked_at_<at>
  rules:
    f_1_<at>:
      title: Influence of the fillet radius on α_KB at the <part>
      clause: D2.3.1-5(1)
      unit: 1
      formula: 0.420 + 0.160 * sqrt(d / r - 6.864)
    f_2_<at>:
      title: Influence of the recess on α_KB at the <part>
      clause: D2.3.1-5(1)
      unit: 1
      formula: 1 + 81 * (0.769 - (0.407 - h / d)^2) * (q / r) * (r / d)^2
    f_3_<at>:
      title: Influence of the web's breadth on α_KB at the <part>
      clause: D2.3.1-5(1)
      unit: 1
      formula: 0.285 * (2.2 - b / d)^2 + 0.785
    f_4_<at>:
      title: Influence of the web's thickness on α_KB at the <part>
      clause: D2.3.1-5(1)
      unit: 1
      formula: 0.444 * (d / t)^1.4
    f_5_<at>:
      title: Influence of the overlap on α_KB at the <part>
      clause: D2.3.1-5(1)
      unit: 1
      cases:
        - when: t / d >= 0.36
          formula: 1 - (h / d + 0.1)^2 / (4 * t / d - 0.7)
        - when: h / d > -0.1
          formula: 1 - 1.35 * (h / d + 0.1)^2
        - formula: 1
    alpha_KB_<at>:
      title: Stress concentration factor for bending at the <part>
      clause: D2.3.1-5(1)
      unit: 1
      formula: 4.84 * f_1 * f_2 * f_3 * f_4 * f_5
      ranges: &proportions
        - {holds: 0 <= q / r <= 1, outside: &other_way These factors do not cover such proportions; use another alternative.}
        - {holds: -0.3 <= h / d <= 0.4, outside: *other_way}
        - {holds: 8 <= d / r <= 27, outside: *other_way}
        - {holds: 1.1 <= b / d <= 2.1, outside: *other_way}
        - {holds: 0.2 <= t / d <= 0.56, outside: *other_way}

    g_1_<at>:
      title: Influence of the fillet radius on α_KT at the <part>
      clause: D2.3.1-5(1)
      unit: 1
      formula: 31.6 * (0.152 - r / d)^2 + 0.67
    g_2_<at>:
      title: Influence of the overlap on α_KT at the <part>
      clause: D2.3.1-5(1)
      unit: 1
      formula: 1.04 + 0.317 * h / d
    g_3_<at>:
      title: Influence of the web's breadth on α_KT at the <part>
      clause: D2.3.1-5(1)
      unit: 1
      formula: 1.31 - 0.233 * b / d
    alpha_KT_<at>:
      title: Stress concentration factor for torsion at the <part>
      clause: D2.3.1-5(1)
      unit: 1
      formula: 1.75 * g_1 * g_2 * g_3
      ranges: *proportions

    M_K_<at>:
      title: Bending term with α_KB at the <part>
      clause: D2.3.1-5(1)
      symbol: M
      unit: MPa*mm
      formula: 10^-2 * A * P_max * L * alpha_KB / 5
    T_K_<at>:
      title: Torsion term with α_KT at the <part>
      clause: D2.3.1-5(1)
      symbol: T
      unit: MPa*mm
      formula: 10^-2 * B * P_mi * S * alpha_KT / 1.8
  requirements:
    recomputed_diameter_<at>:
      title: Recomputed diameter of the <part>
      clause: D2.3.1-5(1)
      when: checked
      require: d >= d_c
