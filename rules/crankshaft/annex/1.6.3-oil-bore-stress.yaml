# Appendix 3 takes the same formula below a treated surface: at the transition to the core, and at each depth.
format: 1
title: Equivalent alternating stress
part: Annex 2.3.1

repeated:
  for_each:
    - {bore: oil_bore, place: at the outlet of the oil bore, over: none,
       clause: 1.6.3, is_unbent: sigma_BO <= 10^-12 * sigma_TO}
    - {bore: oil_bore_transition, place: in the transition zone of the oil bore, over: none,
       clause: 1.6.3; Appendix 3 3.3.2-2, is_unbent: sigma_BO <= 10^-12 * sigma_TO}
    - {bore: oil_bore_profile, place: at each depth below the oil bore, over: surface.depth,
       clause: 1.6.3; Appendix 3 3.3.2-2, is_unbent: any(sigma_BO <= 10^-12 * sigma_TO)}
  symbols:
    sigma_BO: <bore>.sigma_BO
    sigma_TO: <bore>.sigma_TO
  rules:
    <bore>.sigma_V:
      title: Equivalent alternating stress <place>
      clause: <clause>
      unit: MPa
      over: <over>
      formula: 1 / 3 * sigma_BO * (1 + 2 * sqrt(1 + 9 / 4 * (sigma_TO / sigma_BO)^2))
      exceptions:
        - when: <is_unbent>
          formula: sigma_TO  # the limit of the formula as the bending stress vanishes
