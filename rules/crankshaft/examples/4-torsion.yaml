# The designs and their pressure curves are invented.
format: 1
title: Worked examples of the torsional vibration
section: example

examples:
  torsion_in_line:
    title: Three cylinders and a flywheel
    source: &sweep Model-computed, by a separate implementation that inverts the system at 1,601 speeds.
    like: example.bending_in_line
    given:
      engine.cylinders: 3
      engine.firing_order: [1, 3, 2]
      loads.M_TN: missing
      shaft_line.min_speed: 400 rpm
      shaft_line.max_speed: 790 rpm
      shaft_line.masses:
        - {name: cyl1, inertia: 31 kg*m^2, cylinder: 1, damping: 600 N*m*s/rad}
        - {name: cyl2, inertia: 31 kg*m^2, cylinder: 2, damping: 600 N*m*s/rad}
        - {name: cyl3, inertia: 31 kg*m^2, cylinder: 3, damping: 600 N*m*s/rad}
        - {name: flywheel, inertia: 620 kg*m^2}
      shaft_line.shafts:
        - {from: cyl1, to: cyl2, stiffness: 30 MN*m/rad, loss_factor: 0.06, crankshaft: true}
        - {from: cyl2, to: cyl3, stiffness: 30 MN*m/rad, loss_factor: 0.06, crankshaft: true}
        - {from: cyl3, to: flywheel, stiffness: 35 MN*m/rad, loss_factor: 0.06, crankshaft: true}
      engine.misfire_curve: [
        {angle: -360 deg, pressure: 0.3 MPa}, {angle: -180 deg, pressure: 0.3 MPa}, {angle: -120 deg, pressure: 0.42 MPa},
        {angle: -90 deg, pressure: 0.7 MPa}, {angle: -60 deg, pressure: 1.6 MPa}, {angle: -45 deg, pressure: 2.8 MPa},
        {angle: -30 deg, pressure: 5.4 MPa}, {angle: -20 deg, pressure: 8.6 MPa}, {angle: -10 deg, pressure: 12.6 MPa},
        {angle: 0 deg, pressure: 14.6 MPa}, {angle: 10 deg, pressure: 12.6 MPa}, {angle: 20 deg, pressure: 8.6 MPa},
        {angle: 30 deg, pressure: 5.4 MPa}, {angle: 45 deg, pressure: 2.8 MPa}, {angle: 60 deg, pressure: 1.6 MPa},
        {angle: 90 deg, pressure: 0.7 MPa}, {angle: 120 deg, pressure: 0.42 MPa}, {angle: 180 deg, pressure: 0.3 MPa},
        {angle: 360 deg, pressure: 0.3 MPa},
      ]
    expect:
      torsion.natural_frequencies: [77.16693 Hz, 202.03137 Hz, 285.14909 Hz]
      torsion.response.normal: [88841 N*m]
      torsion.response.misfire: [89337 N*m]
      torsion.response.governing_speed: 779.5 rpm
      torsion.response.main_order: 6
      loads.M_TN: 142703 N*m
      torsion.M_max: 199155 N*m
      loads.has_vibration_result: true
      torsion.all: pass
    tolerance: 0.15 %

  torsion_polytrope:
    title: The misfire from the compression ratio
    source: *sweep
    like: torsion_in_line
    given: {engine.misfire_curve: missing, engine.compression_ratio: 15}
    expect: {misfire.exponent: 1.345877, misfire.peak: 15.25793 MPa, torsion.response.misfire: [90248 N*m]}
    tolerance: 0.1 %

  torsion_without_misfire:
    title: A misfire must be described
    source: Annex 2.3.1 1.3.2-1(2)
    like: torsion_in_line
    given: {engine.misfire_curve: missing}
    expect: {loads.M_TN: incomplete}

  torsion_uneven:
    title: Stated firing angles
    source: *sweep
    like: torsion_in_line
    given: {engine.firing_angles: [0 deg, 450 deg, 180 deg]}
    expect: {engine.even_firing: false, loads.M_TN: 133434 N*m}
    tolerance: 0.15 %

  torsion_uneven_without_angles:
    title: Uneven firing needs its angles
    source: Annex 2.3.1 1.3.2-1(1)
    like: torsion_in_line
    given: {engine.even_firing: false}
    expect: {loads.M_TN: incomplete}

  torsion_without_firing_order:
    title: No firing order is assumed
    source: Annex 2.3.1 1.3.2-1(1)
    like: torsion_in_line
    given: {engine.firing_order: missing}
    expect: {loads.M_TN: incomplete}

  torsion_vee:
    title: Two cylinders on each throw
    source: *sweep
    like: torsion_in_line
    given: {engine.arrangement: vee, engine.cylinders: 6, engine.rods: forked, engine.vee_firing_interval: 60 deg}
    expect: {loads.M_TN: 258874 N*m, torsion.response.misfire: [117722 N*m], torsion.M_max: 357474 N*m}
    tolerance: 0.15 %

  torsion_articulated:
    title: The second cylinder on a link rod
    source: *sweep
    like: torsion_vee
    given:
      engine.rods: articulated
      link_rod.length: 620 mm
      link_rod.pin_radius: 230 mm
      link_rod.pin_angle: 65 deg
      link_rod.reciprocating_mass: 160 kg
    expect: {loads.M_TN: 256466 N*m, torsion.response.misfire: [117819 N*m], torsion.M_max: 364652 N*m}
    tolerance: 0.15 %

  torsion_propulsion:
    title: Two-stroke four with a propeller, and its main resonance barred
    source: *sweep
    like: example.bending_two_stroke
    given:
      engine.cylinders: 4
      engine.firing_order: [1, 3, 2, 4]
      engine.compression_ratio: 18
      engine.compression_start: 110 deg
      loads.M_TN: missing
      shrink_fit.max_torque: missing
      shaft_line.min_speed: 40 rpm
      shaft_line.max_speed: 110 rpm
      shaft_line.barred_ranges: [{from: 54 rpm, to: 76 rpm}]
      shaft_line.masses:
        - {name: cyl1, inertia: 11000 kg*m^2, cylinder: 1, damping: 9000 N*m*s/rad}
        - {name: cyl2, inertia: 11000 kg*m^2, cylinder: 2, damping: 9000 N*m*s/rad}
        - {name: cyl3, inertia: 11000 kg*m^2, cylinder: 3, damping: 9000 N*m*s/rad}
        - {name: cyl4, inertia: 11000 kg*m^2, cylinder: 4, damping: 9000 N*m*s/rad}
        - {name: wheel, inertia: 8000 kg*m^2}
        - {name: propeller, inertia: 65000 kg*m^2, propeller_damping: 390000 N*m*s/rad}
      shaft_line.shafts:
        - {from: cyl1, to: cyl2, stiffness: 1400 MN*m/rad, crankshaft: true}
        - {from: cyl2, to: cyl3, stiffness: 1400 MN*m/rad, crankshaft: true}
        - {from: cyl3, to: cyl4, stiffness: 1400 MN*m/rad, crankshaft: true}
        - {from: cyl4, to: wheel, stiffness: 1400 MN*m/rad, crankshaft: true}
        - {from: wheel, to: propeller, diameter: 440 mm, length: 14 m, shear_modulus: 81 GPa}
    expect:
      loads.M_TN: 2685305 N*m
      torsion.response.barred_peak: 8451068 N*m
      shrink_fit.max_torque: 9340626 N*m
      torsion.lambda: 0.723810
      torsion.barred_ranges: pass
    tolerance: 0.15 %

  torsion_no_max_torque:
    title: Without a shaft line, the torque at the shrink fit is asked for
    source: Annex 2.3.1 1.9.2
    like: example.semi_built
    given: {shrink_fit.max_torque: missing}
    expect: {shrink_fit.all: incomplete}

  torsion_barred_too_high:
    title: A barred range that reaches the limit fails, even if the torque is given
    source: 600 rpm is 0.8 of 750 rpm.
    like: example.solid
    given:
      shaft_line.barred_ranges: [{from: 550 rpm, to: 600 rpm}]
    expect: {torsion.barred_ranges: fail, acceptability.all: fail}

  torsion_barred_in_misfire:
    title: The limit does not bind a range that is barred only in a misfire
    source: Annex 2.3.1 1.3.2-1
    like: example.solid
    given:
      shaft_line.barred_ranges: [{from: 650 rpm, to: 750 rpm, misfire_only: true}]
    expect: {torsion.barred_ranges: pass, torsion.barred_in_misfire: true}

  torsion_within_approval:
    title: A given torque against the approved stress
    source: Model-computed; 130,000 N·m over π/16 × 270³ mm³.
    like: example.solid
    given: {loads.approved_tau_N: 35 MPa}
    expect: {torsion.installed_tau_N: 33.6374 MPa, torsion.approved_stress: pass}
    tolerance: 0.01 %

  torsion_beyond_approval:
    title: A given torque does not hide that of the installation's shaft line
    source: Model-computed; 142,703 N·m over π/16 × 270³ mm³.
    like: torsion_in_line
    given: {loads.approved_tau_N: 35 MPa, loads.M_TN: 130000 N*m}
    expect: {torsion.installed_tau_N: 36.9243 MPa, acceptability.all: fail}
    tolerance: 0.15 %

  torsion_short_of_rated_speed:
    title: A speed range that stops short of the rated speed
    source: Annex 2.3.1 1.3.2-1(1)
    like: torsion_in_line
    given: {shaft_line.max_speed: 700 rpm}
    expect: {acceptability.all: referred, torsion.M_max: referred}
