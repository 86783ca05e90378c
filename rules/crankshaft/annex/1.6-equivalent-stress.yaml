format: 1
title: Equivalent alternating stress
part: Annex 2.3.1

symbols:
  sigma_add: additional.sigma_add
  sigma_BO: oil_bore.sigma_BO
  sigma_TO: oil_bore.sigma_TO

repeated:
  for_each:
    - {at: pin_fillet, place: crankpin fillet, clause: 1.6.1, bending: sigma_BH, torsion: tau_H}
    - {at: journal_fillet, place: journal fillet, clause: 1.6.2, bending: sigma_BG, torsion: tau_G}
  symbols:
    sigma_BH: pin_fillet.sigma_BH
    tau_H: pin_fillet.tau_H
    sigma_BG: journal_fillet.sigma_BG
    tau_G: journal_fillet.tau_G
  rules:
    <at>.sigma_V:
      title: Equivalent alternating stress in the <place>
      clause: <clause>
      unit: MPa
      formula: sqrt((<bending> + sigma_add)^2 + 3 * <torsion>^2)

rules:
  oil_bore.sigma_V:
    title: Equivalent alternating stress at the outlet of the oil bore
    clause: 1.6.3
    unit: MPa
    cases:
      - when: sigma_BO > 10^-12 * sigma_TO
        formula: 1 / 3 * sigma_BO * (1 + 2 * sqrt(1 + 9 / 4 * (sigma_TO / sigma_BO)^2))
      - formula: sigma_TO  # the limit of the formula above as the bending stress vanishes
