# The designs and their pressure curves are invented.
format: 1
title: Worked examples of the bending loads
section: example

examples:
  bending_in_line:
    title: One rod, off the middle of the span
    source: &virtual_work Model-computed, by a separate implementation that finds the forces by virtual work.
    like: example.solid
    given:
      engine.rod_length: 850 mm
      engine.reciprocating_mass: 190 kg
      crankshaft.L2: 230 mm
      loads.M_BRFN: missing
      loads.Q_RFN: missing
      loads.M_BON: missing
      engine.pressure_curve: [
        {angle: -360 deg, pressure: 0.3 MPa}, {angle: -180 deg, pressure: 0.3 MPa}, {angle: -120 deg, pressure: 0.42 MPa},
        {angle: -90 deg, pressure: 0.7 MPa}, {angle: -60 deg, pressure: 1.6 MPa}, {angle: -45 deg, pressure: 2.8 MPa},
        {angle: -30 deg, pressure: 5.4 MPa}, {angle: -20 deg, pressure: 8.6 MPa}, {angle: -10 deg, pressure: 12.6 MPa},
        {angle: 0 deg, pressure: 16.4 MPa}, {angle: 10 deg, pressure: 19 MPa}, {angle: 20 deg, pressure: 16.6 MPa},
        {angle: 30 deg, pressure: 12.2 MPa}, {angle: 45 deg, pressure: 7.1 MPa}, {angle: 60 deg, pressure: 4.4 MPa},
        {angle: 90 deg, pressure: 2.2 MPa}, {angle: 120 deg, pressure: 1.4 MPa}, {angle: 150 deg, pressure: 0.8 MPa},
        {angle: 180 deg, pressure: 0.3 MPa}, {angle: 360 deg, pressure: 0.3 MPa},
      ]
    expect:
      pressure.peak: 19 MPa
      pressure.peak_angle: 10 deg
      pressure.mean_indicated: 2.49803 MPa
      loads.Q_RFN: 407081 N
      loads.M_BRFN: 50885 N*m
      loads.M_BON: 67800 N*m
      acceptability.all: pass
    tolerance: 0.1 %

  bending_without_curve:
    title: With neither the loads nor a curve, the loads are asked for
    source: Annex 2.3.1 1.3.1-2(1)
    like: bending_in_line
    given: {engine.pressure_curve: missing}
    expect: {loads.Q_RFN: incomplete, loads.M_BRFN: incomplete, loads.M_BON: incomplete}

  bending_absolute:
    title: Absolute pressures, with a steady one under the piston
    source: *virtual_work
    like: bending_in_line
    given: {engine.pressure_reference: absolute, engine.under_piston_pressure: 0.25 MPa}
    expect: {pressure.peak: 18.898675 MPa, loads.Q_RFN: 407204 N, loads.M_BON: 67865 N*m}
    tolerance: 0.05 %

  bending_tdc_error:
    title: A peak between two steps calls for finer ones, and a misplaced dead centre earns a warning
    source: The peak of the table lies at 10°, which is 12.5° after -2.5°.
    like: bending_in_line
    given: {engine.firing_tdc: -2.5 deg}
    expect: {pressure.peak_angle: 12.5 deg, pressure.step: 0.25 deg, pressure.mean_as_stated: false}

  bending_wrong_origin:
    title: A curve that peaks at bottom dead centre gives no loads
    source: The peak of the table lies at 10°, which is 170° before 180°.
    like: bending_in_line
    given: {engine.firing_tdc: 180 deg}
    expect: {pressure.peak_after_tdc: false, loads.M_BRFN: referred}

  bending_forked:
    title: Vee with forked rods
    source: *virtual_work
    like: bending_in_line
    given:
      engine.arrangement: vee
      engine.cylinders: 12
      engine.rods: forked
      engine.vee_firing_interval: 60 deg
      crankshaft.L2: 305 mm
      crankshaft.L3: 610 mm
    expect: {loads.Q_RFN: 415402 N, loads.M_BRFN: 51925 N*m, loads.M_BON: 106193 N*m}
    tolerance: 0.1 %

  bending_adjacent:
    title: Vee with adjacent rods, where the second rod's web and oil bore govern
    source: *virtual_work
    like: bending_forked
    given: {engine.rods: adjacent, crankshaft.L2: 250 mm}
    expect: {loads.Q_RFN: 469889 N, loads.M_BON: 94169 N*m, bending.first_bore_governs: false}
    tolerance: 0.1 %

  bending_adjacent_mirrored:
    title: The same engine, counted from its other bank
    source: *virtual_work
    like: bending_adjacent
    given: {engine.vee_firing_interval: 660 deg}
    expect: {loads.Q_RFN: 469889 N, loads.M_BON: 94169 N*m, bending.first_bore_governs: true}
    tolerance: 0.1 %

  bending_articulated:
    title: Vee with articulated rods
    source: *virtual_work
    like: bending_forked
    given:
      engine.rods: articulated
      link_rod.length: 620 mm
      link_rod.pin_radius: 230 mm
      link_rod.pin_angle: 65 deg
      link_rod.reciprocating_mass: 160 kg
    expect: {link_rod.tdc_shift: 1.0065 deg, loads.Q_RFN: 422602 N, loads.M_BON: 107307 N*m}
    tolerance: 0.1 %

  bending_two_stroke:
    title: Crosshead engine, with the scavenge pressure as a column and dead centre at 180°
    source: *virtual_work
    like: example.semi_built
    given:
      engine.rod_length: 2700 mm
      engine.reciprocating_mass: 5500 kg
      engine.firing_tdc: 180 deg
      loads.M_BRFN: missing
      loads.Q_RFN: missing
      loads.M_BON: missing
      engine.pressure_curve: [
        {angle: 0 deg, pressure: 0.28 MPa, under_piston: 0.28 MPa},
        {angle: 70 deg, pressure: 0.28 MPa, under_piston: 0.28 MPa},
        {angle: 100 deg, pressure: 0.5 MPa, under_piston: 0.28 MPa},
        {angle: 120 deg, pressure: 1 MPa, under_piston: 0.28 MPa},
        {angle: 135 deg, pressure: 1.8 MPa, under_piston: 0.28 MPa},
        {angle: 150 deg, pressure: 3.9 MPa, under_piston: 0.28 MPa},
        {angle: 160 deg, pressure: 6.9 MPa, under_piston: 0.28 MPa},
        {angle: 170 deg, pressure: 11.4 MPa, under_piston: 0.28 MPa},
        {angle: 180 deg, pressure: 13.9 MPa, under_piston: 0.28 MPa},
        {angle: 194 deg, pressure: 16 MPa, under_piston: 0.28 MPa},
        {angle: 210 deg, pressure: 10.4 MPa, under_piston: 0.28 MPa},
        {angle: 225 deg, pressure: 5.4 MPa, under_piston: 0.28 MPa},
        {angle: 240 deg, pressure: 3 MPa, under_piston: 0.28 MPa},
        {angle: 260 deg, pressure: 1.6 MPa, under_piston: 0.28 MPa},
        {angle: 290 deg, pressure: 0.9 MPa, under_piston: 0.28 MPa},
        {angle: 320 deg, pressure: 0.28 MPa, under_piston: 0.28 MPa},
        {angle: 360 deg, pressure: 0.28 MPa, under_piston: 0.28 MPa},
      ]
    expect: {pressure.mean_indicated: 2.05393 MPa, loads.M_BRFN: 239689 N*m, loads.M_BON: 250001 N*m}
    tolerance: 0.1 %
