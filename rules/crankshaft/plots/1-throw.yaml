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
      pin_result: pin_fillet.Q
      journal_result: journal_fillet.Q
      oil_bore_result: oil_bore.Q
    labels: {pin: Crankpin fillet, journal: Journal fillet, oil_bore: Oil bore}
  ratios:
    title: Each ratio within its range of validity
    kind: ranges
