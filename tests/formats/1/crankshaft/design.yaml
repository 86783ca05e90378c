# An invented design.
format: 1
name: Stored four-stroke
engine: {cycle: 4-stroke, type: trunk-piston, arrangement: in-line, cylinders: 6, bore: 320 mm, stroke: 400 mm, continuous_rating: true}
crankshaft: {construction: solid, throws_between_bearings: 1, L1: 130 mm, L2: 260 mm, L3: 520 mm}
material: {steel: low-alloy-forging, manufacture: continuous-grain-flow, tensile_strength: 800 MPa}
crankpin: {diameter: 260 mm, bore: 0 mm, fillet_radius: 20 mm, fillet_recess: 0 mm}
journal: {diameter: 280 mm, bore: 0 mm, fillet_radius: 20 mm, fillet_recess: 0 mm}
oil_bore: {diameter: 30 mm, angle: 0 deg}
web: {thickness: 110 mm, width: 400 mm}
loads: {M_BRFN: 50 kN*m, Q_RFN: 400 kN, M_BON: 60 kN*m, M_TN: 90 kN*m}
