# Each formula serves the transition zone, and the profile that runs over the depth.
format: 1
title: Local stress concentration factors in the fillets
part: Appendix 3
section: surface

symbols:
  W: geometry.W
  S: geometry.S
  alpha_B: scf.alpha_B
  alpha_T: scf.alpha_T
  beta_B: scf.beta_B
  beta_T: scf.beta_T
  R_H: crankpin.fillet_radius
  R_G: journal.fillet_radius
  D: crankpin.diameter
  D_G: journal.diameter

repeated:
  for_each:
    - {factor: alpha, k: alpha, R: R_H, D: D, place: in the crankpin fillet's transition zone, t: t, over: none}
    - {factor: beta, k: beta, R: R_G, D: D_G, place: in the journal fillet's transition zone, t: t, over: none}
    - {factor: profile_alpha, k: alpha, R: R_H, D: D, place: in the crankpin fillet at each depth, t: depth, over: surface.depth}
    - {factor: profile_beta, k: beta, R: R_G, D: D_G, place: in the journal fillet at each depth, t: depth, over: surface.depth}
  symbols:
    t: surface.<t>
  rules:
    <factor>_B_local:
      title: Local factor for bending <place>
      clause: 3.2.2-2(1)
      symbol: <k>_B_local
      unit: 1
      over: <over>
      formula: (<k>_B - 1) * exp(-2 * t / <R>) + 1 - (2 * t / sqrt(W^2 + S^2))^(0.6 / sqrt(<k>_B))
    <factor>_T_local:
      title: Local factor for torsion <place>
      clause: 3.2.2-2(2)
      symbol: <k>_T_local
      unit: 1
      over: <over>
      formula: (<k>_T - 1) * exp(-t / <R>) + 1 - (2 * t / <D>)^(0.6 / sqrt(<k>_T))
      reading: >-
        The exponent has 0.6 as printed; the Korean Register's rules have 1, which gives stresses about 10 % higher.
        For the journal the source prints (α_T - 1). It is read as (β_T - 1), so that the factor is β_T at the surface.

notes:
  given_surface_factors:
    clause: 3.2.2-1
    kind: judgement
    attached_to: [surface.alpha_B_local, surface.alpha_T_local, surface.beta_B_local, surface.beta_T_local]
    when: >-
      given(alpha_B) or given(alpha_T) or given(beta_B) or given(beta_T)
      or given(fem.pin_bending_nodes) or given(fem.pin_torsion_nodes)
      or given(fem.journal_bending_nodes) or given(fem.journal_torsion_nodes)
    text: >-
      The simplified decay with depth is meant for the empirical factors within their ranges, and here starts from
      those of an analysis. Prefer the transition-zone stresses of that analysis.
