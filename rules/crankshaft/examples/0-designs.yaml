# Two whole designs, both invented. Other examples start from them with `like`.
format: 1
title: Worked examples
section: example

examples:
  solid:
    title: Medium-speed in-line six
    source: Model-computed, by a separate implementation.
    given:
      engine.cycle: 4-stroke
      engine.type: trunk-piston
      engine.arrangement: in-line
      engine.cylinders: 6
      engine.bore: 320 mm
      engine.stroke: 400 mm
      engine.speed: 750 rpm
      engine.max_pressure: 19 MPa
      engine.mean_indicated_pressure: 2.6 MPa
      engine.continuous_rating: true
      crankshaft.construction: solid
      crankshaft.throws_between_bearings: 1
      crankshaft.L1: 125 mm
      crankshaft.L2: 255 mm
      crankshaft.L3: 510 mm
      material.steel: low-alloy-forging
      material.manufacture: continuous-grain-flow
      material.tensile_strength: 900 MPa
      material.approved_process: none
      crankpin.diameter: 270 mm
      crankpin.bore: 0 mm
      crankpin.fillet_radius: 20 mm
      crankpin.fillet_recess: 6 mm
      journal.diameter: 290 mm
      journal.bore: 0 mm
      journal.fillet_radius: 18 mm
      journal.fillet_recess: 0 mm
      oil_bore.diameter: 26 mm
      oil_bore.angle: 30 deg
      web.thickness: 116 mm
      web.width: 430 mm
      loads.M_BRFN: 50500 N*m
      loads.Q_RFN: 404000 N
      loads.M_BON: 78000 N*m
      loads.M_TN: 130000 N*m
    expect:
      scf.alpha_B: 2.2031775
      scf.alpha_T: 1.7900354
      scf.gamma_B: 2.7546228
      scf.gamma_T: 3.7004115
      scf.beta_B: 2.4754387
      scf.beta_Q: 3.5697331
      scf.beta_T: 1.8711286
      pin_fillet.sigma_V: 163.08008 MPa
      pin_fillet.sigma_DW: 280.17845 MPa
      pin_fillet.Q: 1.7180421
      journal_fillet.sigma_V: 190.12534 MPa
      journal_fillet.sigma_DW: 279.15516 MPa
      journal_fillet.Q: 1.4682691
      oil_bore.sigma_V: 181.93593 MPa
      oil_bore.sigma_DW: 271.72074 MPa
      oil_bore.Q: 1.4934968
      approval.verdict: pass

  semi_built:
    title: Low-speed two-stroke six
    source: Model-computed, by a separate implementation.
    given:
      engine.cycle: 2-stroke
      engine.type: crosshead
      engine.arrangement: in-line
      engine.cylinders: 6
      engine.bore: 600 mm
      engine.stroke: 2400 mm
      engine.speed: 105 rpm
      engine.max_pressure: 16 MPa
      engine.mean_indicated_pressure: 2.1 MPa
      engine.continuous_rating: true
      crankshaft.construction: semi-built
      crankshaft.throws_between_bearings: 1
      crankshaft.L1: 255 mm
      crankshaft.L2: 510 mm
      crankshaft.L3: 1020 mm
      material.steel: low-alloy-forging
      material.manufacture: free-form
      material.tensile_strength: 640 MPa
      material.approved_process: none
      crankpin.diameter: 720 mm
      crankpin.bore: 250 mm
      crankpin.fillet_radius: 45 mm
      crankpin.fillet_recess: 55 mm
      journal.diameter: 720 mm
      journal.bore: 150 mm
      journal.fillet_radius: 20 mm
      journal.fillet_recess: 0 mm
      oil_bore.diameter: 50 mm
      oil_bore.angle: 0 deg
      web.thickness: 330 mm
      web.width: 1250 mm
      shrink_fit.diameter: 740 mm
      shrink_fit.length: 420 mm
      shrink_fit.web_outer_diameter: 1330 mm
      shrink_fit.oversize: 1.6 mm
      shrink_fit.pin_distance: 470 mm
      shrink_fit.max_torque: 3200000 N*m
      shrink_fit.journal_yield: 350 MPa
      shrink_fit.web_yield: 350 MPa
      shrink_fit.youngs_modulus: 206000 MPa
      shrink_fit.friction: 0.2
      shrink_fit.safety_factor: 2
      loads.M_BRFN: 520000 N*m
      loads.Q_RFN: 2040000 N
      loads.M_BON: 420000 N*m
      loads.M_TN: 1900000 N*m
    expect:
      scf.alpha_B: 3.4786555
      scf.alpha_T: 1.4901866
      scf.gamma_B: 2.7585262
      scf.gamma_T: 3.7280093
      pin_fillet.sigma_V: 119.0891 MPa
      pin_fillet.sigma_DW: 193.2012 MPa
      pin_fillet.Q: 1.6223247
      oil_bore.sigma_V: 111.07583 MPa
      oil_bore.sigma_DW: 198.00661 MPa
      oil_bore.Q: 1.7826255
      shrink_fit.D_BG_max: 520.03097 mm
      shrink_fit.Z_min: 1.2572816 mm
      shrink_fit.Z_max: 1.8492816 mm
      approval.verdict: pass
