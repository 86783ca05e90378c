# Appendix 3 takes the same formula below a treated surface: at the transition to the core, and at each depth.
format: 1
title: Equivalent alternating stress
part: Annex 2.3.1

symbols:
  sigma_add: additional.sigma_add

repeated:
  for_each:
    - {at: pin_fillet, zone: fillet, place: crankpin fillet, clause: 1.6.1, bending: sigma_BH, torsion: tau_H, over: none}
    - {at: journal_fillet, zone: fillet, place: journal fillet, clause: 1.6.2, bending: sigma_BG, torsion: tau_G, over: none}
    - {at: pin_transition, zone: transition, place: transition zone of the crankpin fillet,
       clause: 1.6.1, bending: sigma_BH, torsion: tau_H, over: none}
    - {at: journal_transition, zone: transition, place: transition zone of the journal fillet,
       clause: 1.6.2, bending: sigma_BG, torsion: tau_G, over: none}
    - {at: pin_profile, zone: profile, place: crankpin fillet at each depth,
       clause: 1.6.1, bending: sigma_BH, torsion: tau_H, over: surface.depth}
    - {at: journal_profile, zone: profile, place: journal fillet at each depth,
       clause: 1.6.2, bending: sigma_BG, torsion: tau_G, over: surface.depth}
  symbols:
    sigma_BH: pin_<zone>.sigma_BH
    tau_H: pin_<zone>.tau_H
    sigma_BG: journal_<zone>.sigma_BG
    tau_G: journal_<zone>.tau_G
  rules:
    <at>.sigma_V:
      title: Equivalent alternating stress in the <place>
      clause: <clause>
      unit: MPa
      over: <over>
      formula: sqrt((<bending> + sigma_add)^2 + 3 * <torsion>^2)
