# An invented design. Its node tables are invented too, and far shorter than real ones.
format: 1
name: In-line six with r below 0.03 and node tables for both fillets

engine:
  cycle: 4-stroke
  type: trunk-piston
  arrangement: in-line
  cylinders: 6
  bore: 320 mm
  stroke: 400 mm
  speed: 750 rpm
  max_pressure: 19 MPa
  mean_indicated_pressure: 2.6 MPa
  continuous_rating: true

crankshaft:
  construction: solid
  throws_between_bearings: 1
  L1: 125 mm
  L2: 255 mm
  L3: 510 mm

material:
  steel: low-alloy-forging
  manufacture: continuous-grain-flow
  tensile_strength: 900 MPa
  approved_process: none

crankpin:
  diameter: 270 mm
  bore: 0 mm
  fillet_radius: 7 mm
  fillet_recess: 6 mm

journal:
  diameter: 290 mm
  bore: 0 mm
  fillet_radius: 18 mm
  fillet_recess: 0 mm

oil_bore:
  diameter: 26 mm
  angle: 30 deg

web:
  thickness: 116 mm
  width: 430 mm

loads:
  M_BRFN: 50500 N*m
  Q_RFN: 404000 N
  M_BON: 78000 N*m
  M_TN: 130000 N*m

fem:
  pin_torsion_nodes: fem-fillets/pin-torsion.csv
  pin_torsion_load: 100000 N*m
  pin_torsion_unaveraged:
    - {node: 10405, stress: 54.32 MPa}
    - {node: 10405, stress: 55.60 MPa}
    - {node: 10405, stress: 56.32 MPa}

  pin_bending_nodes: fem-fillets/pin-bending.csv
  pin_bending_load: 50000 N*m
  pin_bending_unaveraged:
    - {node: 10415, stress: 167.34 MPa}
    - {node: 10415, stress: 171.26 MPa}
    - {node: 10415, stress: 173.48 MPa}

  journal_torsion_nodes: fem-fillets/journal-torsion.csv
  journal_torsion_load: 100000 N*m
  journal_torsion_unaveraged:
    - {node: 20405, stress: 37.49 MPa}
    - {node: 20405, stress: 38.37 MPa}
    - {node: 20405, stress: 38.86 MPa}

  journal_bending_nodes: fem-fillets/journal-bending.csv
  journal_bending_load: 50000 N*m
  journal_bending_unaveraged:
    - {node: 20415, stress: 120.38 MPa}
    - {node: 20415, stress: 123.20 MPa}
    - {node: 20415, stress: 124.80 MPa}

  journal_three_point_nodes: fem-fillets/journal-three-point.csv
  journal_three_point_load: 400000 N
  journal_three_point_unaveraged:
    - {node: 20415, stress: 72.89 MPa}
    - {node: 20415, stress: 74.60 MPa}
    - {node: 20415, stress: 75.57 MPa}

  fillet_elements: tetrahedral-10
  pin_element_size: 1.5 mm
  journal_element_size: 5 mm
  elements_across_web: 8
  youngs_modulus: 205000 MPa
  poissons_ratio: 0.3
