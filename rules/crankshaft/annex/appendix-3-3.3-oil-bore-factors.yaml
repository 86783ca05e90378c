format: 1
title: Local stress concentration factors at the oil bore
part: Appendix 3
section: surface

symbols:
  gamma_B: scf.gamma_B
  gamma_T: scf.gamma_T
  D_o: oil_bore.diameter

repeated:
  for_each:
    - {bore: gamma, place: in the oil bore's transition zone, t: t, over: none}
    - {bore: profile_gamma, place: at each depth below the oil bore, t: depth, over: surface.depth}
  symbols:
    t: surface.<t>
  rules:
    <bore>_B_local:
      title: Local factor for bending <place>
      clause: 3.3.2-5(1)
      symbol: gamma_B_local
      unit: 1
      over: <over>
      formula: (gamma_B - 1) * exp(-4 * t / D_o) + 1
    <bore>_T_local:
      title: Local factor for torsion <place>
      clause: 3.3.2-5(2)
      symbol: gamma_T_local
      unit: 1
      over: <over>
      formula: (gamma_T - 1) * exp(-2 * t / D_o) + 1
