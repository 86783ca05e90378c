# All node tables are invented.
format: 1
title: Worked examples of mesh criteria and recommendations
section: example

examples:
  fem_mesh_just_met:
    title: Both criteria just met at the governing node, though not at another
    source: Model-computed, by a separate implementation.
    like: example.solid
    given:
      fem.oil_bore_bending_load: 60000 N*m
      fem.oil_bore_bending_nodes:
        - {node: 1, S1: 100 MPa, S2: 20 MPa, S3: -2.99 MPa}
        - {node: 2, S1: 50 MPa, S2: 40 MPa, S3: 30 MPa}
      fem.oil_bore_bending_unaveraged:
        - {node: 1, stress: 95.01 MPa}
        - {node: 1, stress: 104 MPa}
        - {node: 2, stress: 70 MPa}
    expect:
      fem.oil_bore_bending_deviation: 4.99 MPa
      scf.gamma_B: 3.2206233
      acceptability.oil_bore: pass

  fem_normal_stress_at_limit:
    title: A normal stress of exactly 3 %
    source: Model-computed, by a separate implementation.
    like: example.fem_mesh_just_met
    given:
      fem.oil_bore_bending_nodes: [{node: 1, S1: 100 MPa, S2: 20 MPa, S3: -3 MPa}]
    expect:
      scf.gamma_B: referred
      acceptability.oil_bore: referred

  fem_deviation_at_limit:
    title: An unaveraged stress exactly 5 % off
    source: Model-computed, by a separate implementation.
    like: example.fem_mesh_just_met
    given:
      fem.oil_bore_bending_unaveraged: [{node: 1, stress: 95 MPa}, {node: 1, stress: 104 MPa}]
    expect:
      scf.gamma_B: referred
      acceptability.oil_bore: referred

  fem_one_element:
    title: The stress of a single element shows nothing
    source: Model-computed, by a separate implementation.
    like: example.fem_mesh_just_met
    given:
      fem.oil_bore_bending_unaveraged: [{node: 1, stress: 100 MPa}, {node: 2, stress: 50 MPa}]
    expect:
      scf.gamma_B: referred
      acceptability.oil_bore: referred

  fem_load_too_large:
    title: A load ten times too large gives a factor below 1
    source: Model-computed, by a separate implementation.
    like: example.fem_mesh_just_met
    given:
      fem.oil_bore_bending_load: 600000 N*m
    expect:
      scf.gamma_B: referred
      acceptability.oil_bore: referred

  fem_no_unaveraged:
    title: Without unaveraged stresses
    source: Model-computed, by a separate implementation.
    like: example.fem_mesh_just_met
    given:
      fem.oil_bore_bending_unaveraged: missing
    expect:
      scf.gamma_B: incomplete
      acceptability.oil_bore: incomplete

  fem_no_load:
    title: A table without its load
    source: Model-computed, by a separate implementation.
    like: example.fem_mesh_just_met
    given:
      fem.oil_bore_bending_load: missing
    expect:
      scf.gamma_B: incomplete
      acceptability.oil_bore: incomplete

  fem_no_table:
    title: A load without its table
    source: Model-computed, by a separate implementation.
    like: example.fem_mesh_just_met
    given:
      fem.oil_bore_bending_nodes: missing
      fem.oil_bore_bending_unaveraged: missing
    expect:
      scf.gamma_B: incomplete
      acceptability.oil_bore: incomplete

  fem_as_recommended:
    title: A model at the limit of each recommendation
    source: Model-computed, by a separate implementation.
    like: example.solid
    given:
      fem.fillet_elements: hexahedral-20
      fem.oil_bore_elements: tetrahedral-10
      fem.oil_bore_outlet_radius: 12 mm
      fem.pin_element_size: 5 mm
      fem.pin_layer_1: 5 mm
      fem.pin_layer_2: 10 mm
      fem.pin_layer_3: 15 mm
      fem.journal_element_size: 4.5 mm
      fem.journal_layer_1: 4.5 mm
      fem.journal_layer_2: 9 mm
      fem.journal_layer_3: 13.5 mm
      fem.oil_bore_element_size: 3 mm
      fem.oil_bore_layer_1: 3 mm
      fem.oil_bore_layer_2: 6 mm
      fem.oil_bore_layer_3: 9 mm
      fem.pin_element_size_around: 25 mm
      fem.journal_element_size_around: 22.5 mm
      fem.pin_drilling_distance: 41 mm
      fem.journal_drilling_distance: 37 mm
      fem.elements_across_web: 6
      fem.youngs_modulus: 205 GPa
      fem.poissons_ratio: 0.3
    expect:
      fem.pin_recommended_size: 5 mm
      fem.journal_recommended_size: 4.5 mm
      fem.oil_bore_recommended_size: 3 mm
      fem.pin_coarse_elements: false
      fem.pin_thick_layers: false
      fem.journal_coarse_elements: false
      fem.journal_thick_layers: false
      fem.oil_bore_coarse_elements: false
      fem.oil_bore_thick_layers: false
      fem.pin_coarse_around: false
      fem.pin_drilling_near: false
      fem.journal_coarse_around: false
      fem.journal_drilling_near: false
      fem.coarse_web: false
      fem.other_elastic_constants: false
      fem.other_fillet_elements: false
      fem.other_oil_bore_elements: false
      fem.coarse_linear_elements: false
      fem.model_material: false

  fem_not_as_recommended:
    title: A model just beyond each recommendation
    source: Model-computed, by a separate implementation.
    like: example.fem_as_recommended
    given:
      fem.pin_element_size: 5.1 mm
      fem.pin_layer_1: 5.1 mm
      fem.journal_element_size: 4.6 mm
      fem.journal_layer_2: 9.1 mm
      fem.oil_bore_element_size: 3.1 mm
      fem.oil_bore_layer_3: 9.1 mm
      fem.pin_element_size_around: 25.1 mm
      fem.journal_element_size_around: 22.6 mm
      fem.pin_drilling_distance: 40 mm
      fem.journal_drilling_distance: 36 mm
      fem.elements_across_web: 5
      fem.youngs_modulus: 210 GPa
      fem.oil_bore_elements: other
    expect:
      fem.pin_coarse_elements: true
      fem.pin_thick_layers: true
      fem.journal_coarse_elements: true
      fem.journal_thick_layers: true
      fem.oil_bore_coarse_elements: true
      fem.oil_bore_thick_layers: true
      fem.pin_coarse_around: true
      fem.pin_drilling_near: true
      fem.journal_coarse_around: true
      fem.journal_drilling_near: true
      fem.coarse_web: true
      fem.other_elastic_constants: true
      fem.other_oil_bore_elements: true

  fem_other_elements:
    title: Other elements, and a fillet of several radii
    source: Model-computed, by a separate implementation.
    like: example.fem_as_recommended
    given:
      fem.fillet_elements: other
      fem.oil_bore_elements: hexahedral-8
      fem.pin_local_radius: 12 mm
      fem.poissons_ratio: 0.28
    expect:
      fem.pin_recommended_size: 3 mm
      fem.pin_coarse_elements: true
      fem.journal_coarse_around: true
      fem.other_fillet_elements: true
      fem.coarse_linear_elements: true
      fem.other_elastic_constants: true
