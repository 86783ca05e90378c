format: 1
title: Required diameter
part: Guidance
section: dimensions

symbols:
  D: engine.bore
  K_m: dimensions.K_m
  K_s: dimensions.K_s

# D2.3.1-5(1) uses the formula again, with other values of M and T.
repeated:
  for_each:
    - {name: d_c_pin, what: Required, part: crankpin, at: pin, M: M, T: T, clause: D2.3.1-2}
    - {name: d_c_journal, what: Required, part: journal, at: journal, M: M, T: T, clause: D2.3.1-2}
    - {name: d_cK_pin, what: Recomputed, part: crankpin, at: pin, M: M_K_pin, T: T_K_pin, clause: D2.3.1-5(1)}
    - {name: d_cK_journal, what: Recomputed, part: journal, at: journal, M: M_K_journal, T: T_K_journal, clause: D2.3.1-5(1)}
  symbols:
    M: dimensions.<M>
    T: dimensions.<T>
    K_h: dimensions.K_h_<at>
  rules:
    <name>:
      title: <what> diameter of the <part>
      clause: <clause>
      symbol: d_c
      unit: mm
      empirical: {M: MPa*mm, T: MPa*mm, D: mm}
      formula: ((M + sqrt(M^2 + T^2)) * D^2)^(1 / 3) * K_m * K_s * K_h
