# An invented design, with a synthetic pressure curve.
format: 1
name: Vee twelve with adjacent rods and two kinds of throw

engine:
  cycle: 4-stroke
  type: trunk-piston
  arrangement: vee
  cylinders: 12
  bore: 320 mm
  stroke: 400 mm
  speed: 750 rpm
  max_pressure: 19 MPa
  mean_indicated_pressure: 2.6 MPa
  continuous_rating: true
  rod_length: 850 mm
  reciprocating_mass: 190 kg
  rods: adjacent
  vee_firing_interval: 60 deg
  pressure_curve: curves/four-stroke-fired.csv

crankshaft:
  construction: solid
  throws_between_bearings: 1
  L1: 125 mm
  L2: 250 mm
  L3: 610 mm

material:
  steel: low-alloy-forging
  manufacture: continuous-grain-flow
  tensile_strength: 900 MPa
  approved_process: none

crankpin:
  diameter: 270 mm
  bore: 0 mm
  fillet_radius: 20 mm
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
  M_TN: 130000 N*m

variants:
  - name: throw at the driving end
    crankshaft: {L1: 140 mm, L2: 265 mm, L3: 640 mm}
