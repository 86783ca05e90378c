format: 1
title: Additional bending stress
part: Annex 2.3.1
section: additional

symbols:
  type: engine.type

inputs:
  loads.sigma_axial:
    title: Calculated alternating stress from axial vibration
    clause: 1.5
    unit: MPa
    allowed: not negative
    amplitude: true
    plausible: "[0.5, 100]"
    optional: true
    help: From a calculation of the complete system, with shafting, gears and propeller.

rules:
  sigma_align:
    title: Additional stress from misalignment and bedplate deformation
    clause: 1.5(2)
    unit: MPa
    formula: 10[MPa]
  with_axial:
    title: Additional bending stress with a calculated axial part
    clause: 1.5
    symbol: sigma_add
    unit: MPa
    formula: sigma_axial + sigma_align
    reading: >-
      The text splits only the crosshead engine's 30 MPa into parts. A calculated axial stress is added to the
      10 MPa of a trunk piston engine too, as the safer reading.
  sigma_add:
    title: Additional bending stress
    clause: 1.5
    unit: MPa
    cases:
      - when: given(sigma_axial)
        formula: with_axial
      - when: type == "crosshead"
        formula: 30[MPa]
      - when: type == "trunk-piston"
        formula: 10[MPa]
