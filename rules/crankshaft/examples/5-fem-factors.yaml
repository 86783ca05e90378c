# All node tables are invented.
format: 1
title: Worked examples of factors from node tables
section: example

examples:
  fem_principal:
    title: Every factor from principal stresses, with r and d_o out of range
    source: Model-computed, by a separate implementation.
    like: example.solid
    given:
      crankpin.fillet_radius: 7 mm
      crankpin.bore: 90 mm
      journal.bore: 110 mm
      oil_bore.diameter: 58 mm
      fem.pin_torsion_load: 100000 N*m
      fem.pin_torsion_nodes:
        - {node: 11, S1: 60 MPa, S2: 0 MPa, S3: -20 MPa}
        - {node: 12, S1: 55 MPa, S2: 1 MPa, S3: -52 MPa}
      fem.pin_torsion_unaveraged: [{node: 12, stress: 52.4 MPa}, {node: 12, stress: 55.1 MPa}]
      fem.journal_torsion_load: 90000 N*m
      fem.journal_torsion_nodes:
        - {node: 21, S1: 38 MPa, S2: -0.5 MPa, S3: -35 MPa}
        - {node: 22, S1: 30 MPa, S2: 0 MPa, S3: -29 MPa}
      fem.journal_torsion_unaveraged: [{node: 21, stress: 35.8 MPa}, {node: 21, stress: 37.6 MPa}]
      fem.pin_bending_load: 50000 N*m
      fem.pin_bending_nodes:
        - {node: 31, S1: 170 MPa, S2: 85 MPa, S3: 0 MPa}
        - {node: 32, S1: 165 MPa, S2: 20 MPa, S3: 2 MPa}
      fem.pin_bending_unaveraged: [{node: 32, stress: 151.7 MPa}, {node: 32, stress: 159.4 MPa}]
      fem.journal_bending_load: 40000 N*m
      fem.journal_bending_nodes:
        - {node: 41, S1: 110 MPa, S2: 30 MPa, S3: 1 MPa}
        - {node: 42, S1: 90 MPa, S2: 25 MPa, S3: 0 MPa}
      fem.journal_bending_unaveraged: [{node: 41, stress: 95.8 MPa}, {node: 41, stress: 100.7 MPa}]
      fem.journal_three_point_load: 400000 N
      fem.journal_three_point_nodes:
        - {node: 51, S1: 0 MPa, S2: -15 MPa, S3: -60 MPa}
        - {node: 52, S1: -1 MPa, S2: -22 MPa, S3: -88 MPa}
      fem.journal_three_point_unaveraged: [{node: 52, stress: 77.1 MPa}, {node: 52, stress: 81.0 MPa}]
      fem.oil_bore_torsion_load: 80000 N*m
      fem.oil_bore_torsion_nodes:
        - {node: 61, S1: 75 MPa, S2: 4 MPa, S3: 0 MPa}
        - {node: 62, S1: 1 MPa, S2: -5 MPa, S3: -82 MPa}
      fem.oil_bore_torsion_unaveraged: [{node: 62, stress: 80.4 MPa}, {node: 62, stress: 84.5 MPa}]
      fem.oil_bore_bending_load: 60000 N*m
      fem.oil_bore_bending_nodes:
        - {node: 71, S1: 95 MPa, S2: 8 MPa, S3: -1 MPa}
        - {node: 72, S1: 60 MPa, S2: 0 MPa, S3: -60 MPa}
      fem.oil_bore_bending_unaveraged: [{node: 71, stress: 93.1 MPa}, {node: 71, stress: 97.9 MPa}]
    expect:
      fem.pin_torsion_node: 12
      fem.journal_torsion_node: 21
      fem.pin_bending_node: 32
      fem.journal_bending_node: 41
      fem.journal_three_point_node: 52
      fem.oil_bore_torsion_node: 62
      fem.oil_bore_bending_node: 71
      scf.alpha_B: 2.9853656
      scf.alpha_T: 2.0421138
      scf.beta_B: 2.3573543
      scf.beta_Q: 4.3693198
      scf.beta_BQ: 3.0331424
      scf.beta_T: 1.9019094
      scf.gamma_B: 3.0218194
      scf.gamma_T: 3.912461
      fem.pin_torsion_deviation: 1.6 MPa
      journal_fillet.sigma_BG: 158.83675 MPa
      geometry.r_pin: referred
      geometry.d_o: referred
      pin_fillet.Q: 1.4359474
      journal_fillet.Q: 1.454313
      oil_bore.Q: 1.3315967
      acceptability.locations: pass
      scf.stated_once: true

  fem_components:
    title: Every factor from six components; zero stress and equal roots among them
    source: Model-computed, by a separate implementation.
    like: example.fem_principal
    given:
      fem.pin_torsion_nodes:
        - {node: 11, SX: 0 MPa, SY: 0 MPa, SZ: 0 MPa, SXY: 0 MPa, SYZ: 0 MPa, SXZ: 0 MPa}
        - {node: 12, SX: 30 MPa, SY: 30 MPa, SZ: 30 MPa, SXY: 0 MPa, SYZ: 0 MPa, SXZ: 0 MPa}
        - {node: 13, SX: 10 MPa, SY: 10 MPa, SZ: 10 MPa, SXY: 10 MPa, SYZ: 10 MPa, SXZ: 10 MPa}
        - {node: 14, SX: 0 MPa, SY: 0 MPa, SZ: 0 MPa, SXY: 25 MPa, SYZ: 0 MPa, SXZ: 0 MPa}
        - {node: 15, SX: -50 MPa, SY: -5 MPa, SZ: 59 MPa, SXY: 19 MPa, SYZ: 3 MPa, SXZ: 9 MPa}
      fem.pin_torsion_unaveraged: [{node: 15, stress: 57.6 MPa}, {node: 15, stress: 60.5 MPa}]
      fem.journal_torsion_nodes:
        - {node: 21, SX: 1 MPa, SY: 27 MPa, SZ: -25 MPa, SXY: -12 MPa, SYZ: 28 MPa, SXZ: 2 MPa}
      fem.journal_torsion_unaveraged: [{node: 21, stress: 39.3 MPa}, {node: 21, stress: 41.3 MPa}]
      fem.pin_bending_nodes:
        - {node: 31, SX: 10 MPa, SY: 178 MPa, SZ: 18 MPa, SXY: -12 MPa, SYZ: 21 MPa, SXZ: -11 MPa}
      fem.pin_bending_unaveraged: [{node: 31, stress: 167.1 MPa}, {node: 31, stress: 175.6 MPa}]
      fem.journal_bending_nodes:
        - {node: 41, SX: 75 MPa, SY: 10 MPa, SZ: 70 MPa, SXY: -8 MPa, SYZ: 23 MPa, SXZ: -44 MPa}
      fem.journal_bending_unaveraged: [{node: 41, stress: 105.1 MPa}, {node: 41, stress: 110.5 MPa}]
      fem.journal_three_point_nodes:
        - {node: 51, SX: -43 MPa, SY: -17 MPa, SZ: -61 MPa, SXY: -2 MPa, SYZ: -15 MPa, SXZ: 42 MPa}
      fem.journal_three_point_unaveraged: [{node: 51, stress: 84.6 MPa}, {node: 51, stress: 88.9 MPa}]
      fem.oil_bore_torsion_nodes:
        - {node: 61, SX: -35 MPa, SY: -8 MPa, SZ: -51 MPa, SXY: -13 MPa, SYZ: 12 MPa, SXZ: 42 MPa}
      fem.oil_bore_torsion_unaveraged: [{node: 61, stress: 87.7 MPa}, {node: 61, stress: 92.2 MPa}]
      fem.oil_bore_bending_nodes:
        - {node: 71, SX: 74 MPa, SY: 9 MPa, SZ: 29 MPa, SXY: -10 MPa, SYZ: -4 MPa, SXZ: 47 MPa}
      fem.oil_bore_bending_unaveraged: [{node: 71, stress: 102.7 MPa}, {node: 71, stress: 107.9 MPa}]
    expect:
      fem.pin_torsion_sigma_1: [0 MPa, 30 MPa, 30 MPa, 25 MPa, 60.071443 MPa]
      fem.pin_torsion_node: 15
      fem.pin_torsion_s1: 60.071443 MPa
      fem.pin_torsion_s2: 1.3532076 MPa
      fem.pin_torsion_s3: -57.424651 MPa
      scf.alpha_B: 3.2879555
      scf.alpha_T: 2.2424336
      scf.beta_B: 2.586715
      scf.beta_Q: 4.7977725
      scf.beta_BQ: 3.3287705
      scf.beta_T: 2.0884922
      scf.gamma_B: 3.3329104
      scf.gamma_T: 4.2716701

  fem_three_point_alone:
    title: Without pure bending of the journal fillet, β_BQ is used
    source: Model-computed, by a separate implementation.
    like: example.fem_principal
    given:
      fem.journal_bending_nodes: missing
      fem.journal_bending_load: missing
      fem.journal_bending_unaveraged: missing
    expect:
      journal_fillet.sigma_BG: 158.83675 MPa
      scf.beta_Q: incomplete

  fem_given_beta_B:
    title: β_Q from a β_B that the design gives
    source: Model-computed, by a separate implementation.
    like: example.fem_three_point_alone
    given:
      scf.beta_B: 2.2
    expect:
      scf.beta_Q: 5.3866965
      journal_fillet.sigma_BG: 158.83675 MPa

  fem_negative_beta_Q:
    title: A β_B that leaves β_Q negative
    source: Model-computed, by a separate implementation.
    like: example.fem_three_point_alone
    given:
      scf.beta_B: 3.2
    expect:
      scf.beta_Q: referred
      acceptability.journal_fillet: referred

  fem_rod_off_centre:
    title: With the rod off mid-span, the design must say where the force acts
    source: Model-computed, by a separate implementation.
    like: example.fem_principal
    given:
      crankshaft.L2: 220 mm
    expect:
      scf.beta_BQ: incomplete

  fem_far_web:
    title: The fillet beside the farther bearing
    source: Model-computed, by a separate implementation.
    like: example.fem_rod_off_centre
    given:
      fem.journal_three_point_distance: 290 mm
    expect:
      fem.Q_3P: 172549.02 N
      scf.beta_BQ: 3.5156878

  fem_given_factor_first:
    title: A given factor comes before its node table
    source: Model-computed, by a separate implementation.
    like: example.fem_principal
    given:
      scf.alpha_B: 4
      scf.beta_BQ: 3
    expect:
      pin_fillet.sigma_BH: 209.46824 MPa
      journal_fillet.sigma_BG: 157.10118 MPa
      scf.stated_once: false

  fem_none:
    title: β_BQ has no empirical formula
    source: Model-computed, by a separate implementation.
    like: example.solid
    expect:
      scf.beta_BQ: incomplete
