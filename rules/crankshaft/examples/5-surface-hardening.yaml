format: 1
title: Worked examples of hardened surfaces
section: example

examples:
  surface_induction:
    title: Induction-hardened fillets and oil bore
    source: &separate Model-computed, by a separate implementation.
    like: example.solid
    given:
      surface.method: induction-hardening
      surface.locations: [pin_fillet, journal_fillet, oil_bore]
      surface.hardness: 550 HV
      surface.min_depth: 4 mm
      surface.max_depth: 6 mm
    expect:
      surface.alpha_B_local: 1.4929039
      surface.beta_B_local: 1.6111407
      surface.alpha_T_local: 1.4404615
      surface.beta_T_local: 1.4905125
      surface.gamma_B_local: 1.9482561
      surface.gamma_T_local: 2.9851845
      surface.sigma_Fsurface: 475 MPa
      surface.Q_pin_surface: 2.9126794
      surface.Q_journal_surface: 2.4983518
      surface.Q_oil_bore_surface: 2.6108092
      surface.Q_pin_transition: 1.8412782
      surface.Q_journal_transition: 1.5747946
      surface.Q_oil_bore_transition: 1.558365
      surface.Q_oil_bore_end: 1.1947974
      surface.t_deepest: 6 mm
      pin_profile.Q: [2.9126794, 3.0436096, 3.1067645]
      journal_profile.Q: [2.4983518, 2.6064345, 2.6590879]
      oil_bore_profile.Q: [2.6108092, 2.6492208, 2.687809]
      surface.HV: referred
      acceptability.pin_fillet: not-applicable
      acceptability.all: pass
  surface_deep_and_weak:
    title: Die quenching, deep at the oil bore, with a larger reduction
    source: *separate
    like: example.surface_induction
    given: {surface.method: die-quenching, surface.deep_at_oil_bore: true, surface.reduction: 30 %}
    expect:
      surface.sigma_Ftransition_pin: 196.12491 MPa
      surface.bore_portion: 0.97037037
      surface.Q_oil_bore_end: 1.0773698
      acceptability.all: fail
  surface_oil_bore_unbent:
    title: An oil bore on the neutral axis
    source: *separate
    like: example.surface_induction
    given: {loads.M_BON: 0 N*m}
    expect:
      oil_bore_transition.sigma_V: 100.41379 MPa
      oil_bore_profile.sigma_V: [124.47215 MPa, 123.08539 MPa]
  surface_oil_bore_left_out:
    title: An oil bore in a hardened crankpin is not passed as untreated, if it would fail as hardened
    source: The untreated Q of 1.49, less 30 %, is 1.04.
    like: example.surface_induction
    given: {surface.locations: [crankpin, pin_fillet], surface.reduction: 30 %}
    expect: {acceptability.oil_bore: pass, surface.oil_bore_in_hardened_pin: referred, acceptability.all: referred}
  surface_nitrided_too_deep:
    source: A depth that suits induction hardening, left in a nitrided design.
    like: example.surface_nitrided
    given: {surface.min_depth: 4 mm}
    expect: {surface.nitrided_depth: false}
  surface_with_beta_BQ:
    title: One factor for bending and compression keeps its surface value
    source: *separate
    like: example.surface_induction
    given: {scf.beta_BQ: 3.1}
    expect: {journal_transition.sigma_BG: 162.33789 MPa, journal_profile.sigma_BG: referred}
  surface_by_fem:
    title: Transition-zone stresses from finite elements
    source: *separate
    like: example.surface_induction
    given:
      pin_transition.sigma_BH: 90 MPa
      pin_transition.tau_H: 55 MPa
      oil_bore_transition.sigma_BO: 80 MPa
      oil_bore_transition.sigma_TO: 100 MPa
      surface.fine_mesh: true
      surface.oil_bore_element_size: 3 mm
    expect:
      surface.Q_pin_transition: 1.6229025
      surface.Q_oil_bore_transition: 1.5526899
      pin_profile.Q: referred
      acceptability.all: pass
  surface_coarse_mesh:
    source: Appendix 3 3.3.1-2. The elements are exactly an eighth of the bore.
    like: example.surface_by_fem
    given: {surface.oil_bore_element_size: 3.25 mm}
    expect: {acceptability.all: referred}

  surface_fillets_left_soft:
    title: Hardening that ends far from one fillet, and just three depths from the other
    source: *separate
    like: example.surface_induction
    given: {surface.locations: [crankpin, journal], surface.pin_end_distance: 19 mm, surface.journal_end_distance: 18 mm}
    expect:
      surface.Q_pin_beside: 1.7180421
      surface.Q_journal_beside: 1.3801729
      surface.journal_end: not-applicable
      acceptability.all: pass
  surface_ends_close:
    title: Hardening that ends close to the fillets
    source: *separate
    like: example.surface_fillets_left_soft
    given: {surface.pin_end_distance: 6 mm, surface.journal_end_distance: 12 mm}
    expect:
      surface.Q_pin_beside: 1.3744337
      surface.Q_journal_beside: 1.2920768
      surface.pin_end: referred
      surface.journal_end: referred
  surface_ends_close_by_fem:
    source: *separate
    like: example.surface_ends_close
    given: {surface.sigma_V_pin_end: 130 MPa, surface.sigma_V_journal_end: 120 MPa, surface.fine_mesh: true}
    expect: {surface.Q_pin_end: 1.7241751, surface.Q_journal_end: 1.8610344, acceptability.all: pass}

  surface_nitrided:
    title: Nitrided fillets and oil bore
    source: *separate
    like: example.surface_induction
    given:
      surface.method: nitriding
      surface.hardness: 620 HV
      surface.core_hardness: 300 HV
      surface.min_depth: 0.5 mm
      surface.max_depth: 0.55 mm
    expect:
      surface.t: 0.6 mm
      surface.t_deepest: 0.6 mm
      surface.Q_pin_surface: 2.7593805
      surface.Q_pin_transition: 1.8646507
      surface.Q_journal_transition: 1.5898092
      surface.Q_oil_bore_transition: 1.5597156
      surface.HV: [620 HV, 617.86867 HV, 611.55949 HV]
      pin_profile.sigma_F: [450 MPa, 441.50892 MPa]
      journal_profile.sigma_F: [450 MPa, 441.45776 MPa]
      oil_bore_profile.sigma_F: [450 MPa, 441.08604 MPa]
      surface.ends: not-applicable
      acceptability.all: pass
  surface_nitrided_soft:
    source: Appendix 3 5.2.3-1.
    like: example.surface_nitrided
    given: {surface.hardness: 599 HV}
    expect: {surface.pin_surface: referred, surface.pin_transition: pass, acceptability.all: referred}
  surface_other_method:
    source: Appendix 3 2.2.
    like: example.surface_induction
    given: {surface.method: shot-peening, surface.max_depth: missing}
    expect: {surface.t: referred, surface.t_deepest: 4 mm, surface.sigma_Fsurface: referred, acceptability.all: referred}
