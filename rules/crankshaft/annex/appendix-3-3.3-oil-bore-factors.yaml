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

notes:
  given_oil_bore_factors:
    clause: 3.3.2-1
    kind: judgement
    attached_to: [surface.gamma_B_local, surface.gamma_T_local]
    when: given(gamma_B) or given(gamma_T) or given(fem.oil_bore_bending_nodes) or given(fem.oil_bore_torsion_nodes)
    text: >-
      The simplified decay below the oil bore is meant for the empirical factors within their range, and here starts
      from those of an analysis. Prefer the transition-zone stresses of that analysis.
