format: 1
title: Pictures
part: Appendix 3
section: plot

repeated:
  for_each:
    - {at: pin, place: in the crankpin fillet}
    - {at: journal, place: in the journal fillet}
    - {at: oil_bore, place: at the oil bore}
  plots:
    depth_<at>:
      title: Strength and stress against depth <place>; between surface and transition the strength is schematic
      clause: 3.1.1-7
      kind: lines
      attached_to: [surface.Q_<at>_transition]
      shows: {x: surface.depth, y: [<at>_profile.sigma_F, <at>_profile.sigma_V], marks: surface.t}
      labels: {y: Stress, sigma_F: fatigue strength, sigma_V: equivalent stress, t: transition}
