format: 1
title: Worked examples of cold-formed fillets
section: example

examples:
  surface_rolled_untested:
    source: Appendix 3 6.1.1-2.
    like: example.solid
    given: {surface.method: cold-rolling, surface.locations: [pin_fillet, journal_fillet]}
    expect: {tested.has_results: incomplete, acceptability.all: incomplete}
  surface_rolled:
    title: Cold-rolled fillets, tested in bending only
    source: &separate Model-computed, by a separate implementation.
    like: example.surface_rolled_untested
    given: {tested.specimens: full-size, tested.crankshaft: same, tested.sigma_DWCT: 420 MPa, tested.sigma_DWJT: 270 MPa}
    expect:
      tested.x_pin: 0.49904465
      tested.tau_pin: 215.57844 MPa
      tested.tau_journal: 155.88457 MPa
      tested.Q_pin: 2.5526224
      acceptability.all: pass
  surface_rolled_like_another:
    title: Results of a smaller crankshaft, whose crankpin fillet is stronger untreated
    source: *separate
    like: example.surface_rolled
    given:
      surface.min_depth: 5 mm
      surface.circumferential_extension: 360 deg
      surface.contour_angle: 92 deg
      surface.covers_concentration: true
      tested.crankshaft: similar
      tested.similar_material: true
      tested.similar_residual_stress: true
      tested.circumferential_extension: 360 deg
      tested.contour_angle: 80 deg
      tested.depth: 4 mm
      tested.pin_fillet_radius: 16 mm
      tested.journal_fillet_radius: 15 mm
      tested.pin_untreated_strength: 295 MPa
      tested.journal_untreated_strength: 270 MPa
    expect:
      tested.sigma_pin: 398.89813 MPa
      tested.sigma_journal: 270 MPa
      acceptability.all: pass
  surface_rolled_less:
    source: Appendix 3 6.1.5. The arc is 16 % longer, and the relative depth at the crankpin 2 % less.
    like: example.surface_rolled_like_another
    given: {surface.min_depth: 4.9 mm, surface.contour_angle: 93 deg, surface.circumferential_extension: 350 deg}
    expect:
      tested.pin_rolled_depth: referred
      tested.journal_rolled_depth: pass
      tested.contour: referred
      tested.circumference: referred
  surface_peened_like_another:
    source: Appendix 3 6.1.3. The relative ball sizes differ by 10 % and by 11 %.
    like: example.surface_rolled_like_another
    given:
      surface.method: stroke-peening
      surface.pin_ball_radius: 16.5 mm
      surface.journal_ball_radius: 16 mm
      tested.pin_ball_radius: 12 mm
      tested.journal_ball_radius: 12 mm
      tested.proportional_feed: true
      tested.force_follows_hardness: true
      tested.force_follows_ball: true
    expect: {tested.pin_ball: pass, tested.journal_ball: referred, tested.feed_and_force: pass, acceptability.all: referred}
  surface_formed_oil_bore:
    title: The criteria of similarity do not cover an oil bore
    source: *separate
    like: example.surface_rolled_like_another
    given:
      surface.locations: [pin_fillet, journal_fillet, oil_bore]
      tested.sigma_DWOT: 350 MPa
      tested.oil_bore_untreated_strength: 290 MPa
    expect: {tested.sigma_oil_bore: 327.93882 MPa, tested.fillets_only: referred}
