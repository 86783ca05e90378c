# Apart from the last, these designs lie outside the scope of Q and state no torque, so they fare alike in every edition.
format: 1
title: Worked examples of the dimension formulas
section: example

examples:
  by_dimensions:
    title: An engine without a continuous rating, whose webs pass with relief
    source: &model Model-computed, by a separate implementation.
    like: example.solid
    given: {engine.continuous_rating: false, loads.M_TN: missing, web.thickness: 135 mm}
    expect:
      dimensions.A: 1.25
      dimensions.B: 5.4
      dimensions.d_c_pin: 248.6081 mm
      dimensions.d_c_journal: 248.6081 mm
      dimensions.web_pin: 0.78699605
      dimensions.web_journal: 0.73458538
      approval.by_dimensions: pass

  vee_4_stroke:
    title: A 4-stroke V12 whose second bank fires 405° after the first is read at 315°
    source: *model
    like: example.by_dimensions
    given: {engine.arrangement: vee, engine.cylinders: 12, engine.rods: adjacent, engine.vee_firing_interval: 405 deg}
    expect: {dimensions.A: 1.2, dimensions.B: 6.6, dimensions.d_c_pin: 247.52016 mm}

  vee_2_stroke:
    title: A 2-stroke V12 at 45°
    source: *model
    like: example.vee_4_stroke
    given: {engine.cycle: 2-stroke, engine.vee_firing_interval: 45 deg}
    expect: {dimensions.A: 1.05, dimensions.B: 20.5}

  vee_firing_unevenly:
    title: The lower row for twelve cylinders with unequal firing intervals
    source: *model
    like: example.vee_2_stroke
    given: {engine.vee_firing_interval: 60 deg, engine.even_firing: false, dimensions.crank_arrangement: vee-12-lower}
    expect: {dimensions.A: 1, dimensions.B: 15}

  vee_with_forked_rods:
    title: No table covers forked rods
    source: *model
    like: example.vee_4_stroke
    given: {engine.rods: forked}
    expect: {dimensions.A: referred, dimensions.B: referred, approval.by_dimensions: referred}

  carbon_steel_capped:
    title: A specially forged carbon steel counts up to 760 MPa
    source: *model
    like: example.by_dimensions
    given: {material.steel: carbon-forging, material.approved_process: special-forging}
    expect: {dimensions.K_m: 0.87654178, dimensions.K_s: 0.95448122, dimensions.d_c_pin: 248.09231 mm}

  mild_casting:
    title: A surface-treated casting of 420 MPa
    source: *model
    like: example.by_dimensions
    given:
      material.steel: casting
      material.manufacture: cast
      material.tensile_strength: 420 MPa
      material.approved_process: surface-treatment
      material.strength_improvement: 25 %
    expect: {dimensions.K_m: 1, dimensions.K_s: 0.92831777}

  casting_beyond_the_text:
    title: A casting above 760 MPa is referred, as is one that claims a forging process
    source: *model
    like: example.mild_casting
    given:
      material.tensile_strength: 800 MPa
      material.approved_process: special-forging
      material.strength_improvement: missing
    expect: {dimensions.K_m: referred, dimensions.K_s: referred}

  bored_shaft:
    title: A bore counts from a third of the diameter
    source: *model
    like: example.by_dimensions
    given: {crankpin.bore: 90 mm, journal.bore: 145 mm}
    expect: {dimensions.K_h_pin: 1.0041494, dimensions.K_h_journal: 1.0217459, dimensions.d_c_journal: 254.01431 mm}

  short_pin:
    title: A crankpin short of d_c takes the relief from both webs
    source: *model
    like: example.by_dimensions
    given: {crankpin.diameter: 240 mm}
    expect:
      dimensions.web_pin: 0.79967274
      dimensions.web_journal: 1.1659782
      dimensions.diameter_pin: fail
      approval.diameters: fail

  short_pin_low_stress:
    title: σ_e within the allowable stress accepts it
    source: *model
    like: example.short_pin
    given: {fillet_stress.sigma_e: 140 MPa, fillet_stress.main_bearing: kelmet}
    expect: {fillet_stress.sigma: 150.84848 MPa, approval.diameters: pass, approval.by_dimensions: pass}

  sharp_fillet_low_stress:
    title: Nothing accepts a fillet radius below 0.05 d
    source: *model
    like: example.short_pin_low_stress
    given: {journal.fillet_radius: 14 mm}
    expect: {dimensions.fillet_radius_journal: fail, approval.by_dimensions: fail}

  thin_web:
    title: A web below 0.36 d is accepted by the recomputed diameters
    source: *model
    like: example.by_dimensions
    given: {web.thickness: 96 mm}
    expect:
      dimensions.web_thickness_pin: fail
      dimensions.alpha_KB_pin: 5.8734684
      dimensions.alpha_KT_pin: 1.6058524
      dimensions.d_cK_pin: 260.55351 mm
      dimensions.d_cK_journal: 274.6468 mm
      approval.webs: pass

  thin_web_no_overlap:
    title: With h/d below -0.1 the overlap gives no relief, and the recomputed diameter is not met
    source: *model
    like: example.thin_web
    given: {engine.stroke: 640 mm}
    expect:
      dimensions.alpha_KB_pin: 7.1866594
      dimensions.alpha_KB_journal: 8.5316139
      approval.by_recomputed_diameter: fail

  fillet_stresses:
    title: Equations (1), (2) and (5) at both fillets
    source: *model
    like: example.solid
    given: {fillet_stress.M_W: 50000 N*m, fillet_stress.T: 120000 N*m}
    expect:
      fillet_stress.sigma_x_pin: 135.17297 MPa
      fillet_stress.sigma_y_pin: 35.670644 MPa
      fillet_stress.tau_f_pin: 49.861539 MPa
      fillet_stress.sigma_x_journal: 124.4552 MPa
      fillet_stress.sigma_y_journal: 32.842344 MPa
      fillet_stress.tau_f_journal: 44.137762 MPa
