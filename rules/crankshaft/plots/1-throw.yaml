format: 1
title: Pictures
part: Annex 2.3.1
section: plot

plots:
  throw:
    title: The crank throw to scale, in mm; the outline of the webs is schematic
    clause: 1.4.1-2
    kind: crank-throw
    attached_to: [crankpin.diameter]
    shows:
      eccentricity: geometry.E
      span: crankshaft.L3
      web_centre: crankshaft.L1
      web_thickness: web.thickness
      web_width: web.width
      pin_diameter: crankpin.diameter
      pin_bore: crankpin.bore
      pin_radius: crankpin.fillet_radius
      pin_recess: crankpin.fillet_recess
      journal_diameter: journal.diameter
      journal_bore: journal.bore
      journal_radius: journal.fillet_radius
      journal_recess: journal.fillet_recess
      oil_bore: oil_bore.diameter
      fit_diameter: shrink_fit.diameter
      fit_outside: shrink_fit.web_outer_diameter
      # Of those that a requirement judges, the least is shown.
      pin_result: [pin_fillet.Q, tested.Q_pin, surface.Q_pin_surface, surface.Q_pin_transition, surface.Q_pin_beside, surface.Q_pin_end]
      journal_result:
        [journal_fillet.Q, tested.Q_journal, surface.Q_journal_surface, surface.Q_journal_transition, surface.Q_journal_beside, surface.Q_journal_end]
      oil_bore_result:
        [oil_bore.Q, tested.Q_oil_bore, surface.Q_oil_bore_surface, surface.Q_oil_bore_transition, surface.Q_oil_bore_end]
    labels: {pin: Crankpin fillet, journal: Journal fillet, oil_bore: Oil bore}
  ratios:
    title: Each ratio within its range of validity
    kind: ranges
