format: 1
title: Worked examples of the inertias and modes
section: example

examples:
  inertias_1939:
    title: Inertias of a six-cylinder diesel
    source: >-
      Automotive Industries, 18 March 1939, p. 377. The density follows from its journals' weights, and the rotating
      mass from its inertia. It prints 12.86 for the total of 1.286, and 2.42 lb for the crankpin's 2.54 lb.
    given:
      engine.arrangement: in-line
      engine.cylinders: 6
      engine.stroke: 4.5 in
      engine.reciprocating_mass: 6 lb
      crankpin.diameter: 2.5 in
      crankpin.bore: 0 in
      drawing.density: 0.278 lb/in^3
      drawing.rotating_mass: 3.51 lb
      drawing.journals:
        - {count: 5, diameter: 3 in, length: 1.4 in}
        - {count: 2, diameter: 3 in, length: 2.03 in}
      inertia.pin_mass: 2.54 lb
      inertia.web: 15.442 lb*in^2
    expect:
      inertia.journal: [0.008 lbf*in*s^2, 0.0116 lbf*in*s^2]
      inertia.pin: 0.0384 lbf*in*s^2
      inertia.rotating: 0.046 lbf*in*s^2
      inertia.reciprocating: 0.0393 lbf*in*s^2
      inertia.total: 1.286 lbf*in*s^2
      inertia.per_cylinder: 0.214 lbf*in*s^2
    tolerance: 0.3 %

  equivalent_length_1939:
    title: Its equivalent length
    source: Automotive Industries, 18 March 1939, p. 377. Its 26.75 in implies an end allowance of 1.917 diameters.
    like: inertias_1939
    given: {journal.diameter: 3 in, drawing.throw_length: 7 in, drawing.end_allowance: 1.917}
    expect: {drawing.equivalent_length: 26.75 in}
    tolerance: 0.01 %

  first_mode_1939:
    title: Its first mode
    source: >-
      Automotive Industries, 18 March 1939, p. 377, figures 11 and 12, which go on with 0.22 per cylinder. The shear
      modulus is not printed. The torque is the stress times π/16 × 3³ in³, in the shaft at the flywheel.
    given:
      shaft_line.shear_modulus: 12e6 psi
      shaft_line.masses:
        - {name: cyl1, inertia: 0.22 lbf*in*s^2}
        - {name: cyl2, inertia: 0.22 lbf*in*s^2}
        - {name: cyl3, inertia: 0.22 lbf*in*s^2}
        - {name: cyl4, inertia: 0.22 lbf*in*s^2}
        - {name: cyl5, inertia: 0.22 lbf*in*s^2}
        - {name: cyl6, inertia: 0.22 lbf*in*s^2}
        - {name: flywheel, inertia: 10 lbf*in*s^2}
      shaft_line.shafts:
        - {from: cyl6, to: flywheel, diameter: 3 in, length: 9 in}
        - {from: cyl5, to: cyl6, diameter: 3 in, length: 7 in}
        - {from: cyl4, to: cyl5, diameter: 3 in, length: 7 in}
        - {from: cyl3, to: cyl4, diameter: 3 in, length: 7.5 in}
        - {from: cyl2, to: cyl3, diameter: 3 in, length: 7 in}
        - {from: cyl1, to: cyl2, diameter: 3 in, length: 7 in}
    expect:
      torsion.natural_frequencies: [18440 cpm, 51500 cpm]
      mode.shape: [1, 0.9405, 0.8255, 0.6497, 0.4477, 0.2180, -0.0905]
      mode.stress_per_degree: 10850 psi/deg
      mode.torque_per_degree: [57520 lbf*in/deg]
    tolerance: 1.2 %

  second_mode_1939:
    title: Its second mode
    source: Automotive Industries, 18 March 1939, p. 377, figures 14 and 15. The scan loses the signs of the ordinates.
    like: first_mode_1939
    given: {mode.number: 2}
    expect:
      mode.shape: [1, 0.5336, -0.1824, -0.8581, -1.0880, -0.8092, 0.0309]
      mode.stress_per_degree: 32000 psi/deg
    tolerance: 0.5 %

  inertia_of_a_web:
    title: A web with a rounded top, a counterweight and a hole; a bored pin; a link rod
    source: Model-computed, by numerical integration over each body. The dimensions are invented.
    given:
      engine.stroke: 400 mm
      engine.reciprocating_mass: 190 kg
      link_rod.reciprocating_mass: 160 kg
      crankpin.diameter: 270 mm
      crankpin.bore: 60 mm
      drawing.density: 7850 kg/m^3
      drawing.pin_length: 200 mm
      drawing.web_bodies:
        - {shape: rectangle, width: 430 mm, height: 200 mm, thickness: 116 mm, offset: 100 mm}
        - {shape: half-ellipse, width: 430 mm, height: 160 mm, thickness: 116 mm, offset: 268 mm}
        - {shape: triangle, width: 500 mm, height: 300 mm, thickness: 100 mm, offset: -200 mm}
        - {shape: ellipse, width: 60 mm, height: 60 mm, thickness: 116 mm, offset: 200 mm, cut_out: true}
    expect: {inertia.web: 9.600027 kg*m^2, inertia.pin: 4.235220 kg*m^2, inertia.reciprocating: 3.5 kg*m^2}

  inertia_in_a_shaft_line:
    title: A mass takes its inertia from the drawing
    source: Model-computed; all six throws of the 1939 shaft in one mass, on its equivalent length, with its flywheel.
    like: inertias_1939
    given:
      shaft_line.masses: [{name: engine, throws: 6}, {name: flywheel, inertia: 10 lbf*in*s^2}]
      shaft_line.shafts: [{from: engine, to: flywheel, diameter: 3 in, length: 26.75 in, shear_modulus: 12e6 psi}]
    expect: {torsion.natural_frequencies: [281.6 Hz]}
    tolerance: 0.1 %
