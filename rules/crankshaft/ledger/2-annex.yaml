format: 1
title: Ledger of the annex on the stress calculation
part: Annex 2.3.1

ledger:
  1.1: {status: encoded, rules: [approval.annex_applies, crankshaft.*], note: Scope}
  1.2-1: {status: explanation, note: Outline of the method}
  1.2-1(2):
    status: judgement
    rules: [acceptability.slender_journal_oil_bores]
    note: The three locations, and care at the journal's oil bores
  1.2-2: {status: judgement, rules: [acceptability.journal_oil_bores], note: Shape of the journal's oil bores}
  1.3.1-1: {status: encoded, rules: [crankshaft.*, bending.*], note: One throw as a beam on two supports}
  1.3.1-2(1):
    status: encoded
    rules: [loads.given_beside_pressure_curve, engine.*, pressure.*, bending.*, link_rod.*]
    note: Forces and moments over the cycle, for each kind of rod
  1.3.1-2(1)(d): {status: judgement, rules: [loads.all_throws], note: Every shape of throw must be covered}
  1.3.1-2(2): {status: encoded, rules: [engine.cycle, loads.*, nominal.*], note: Nominal stresses in the web}
  1.3.1-2(3):
    status: encoded
    rules: [oil_bore.angle, loads.*, bending.*, nominal.*]
    note: Nominal bending stress at the oil bore
  1.3.1-3:
    status: encoded
    rules: [pin_fillet.*, journal_fillet.*, oil_bore.*, scf.beta_BQ]
    note: Local bending stresses
  1.3.2-1:
    status: encoded
    rules: [engine.*, shaft_line.*, misfire.*, excitation.*, torsion.*, loads.*, nominal.*]
    note: Forced vibration with misfiring, barred ranges, and the nominal torsional stress
  1.3.2-2:
    status: encoded
    rules: [pin_fillet.tau_H, journal_fillet.tau_G, oil_bore.sigma_TO]
    note: Local stresses from torsion
  1.4.1-1: {status: explanation, note: Which stresses each factor relates}
  1.4.1-2:
    status: encoded
    rules: [crankpin.*, journal.*, web.*, oil_bore.*, geometry.*, scf.*]
    note: Dimensions, their ratios and ranges, and factors from other methods
  1.4.2-1: {status: encoded, rules: [scf.*], note: α_B}
  1.4.2-2: {status: encoded, rules: [scf.*], note: α_T}
  1.4.3-1: {status: encoded, rules: [scf.*], note: β_B}
  1.4.3-2: {status: encoded, rules: [scf.*], note: β_Q}
  1.4.3-3: {status: encoded, rules: [scf.*, geometry.r_torsion], note: β_T}
  1.4.4-1: {status: encoded, rules: [scf.gamma_B], note: γ_B}
  1.4.4-2: {status: encoded, rules: [scf.gamma_T], note: γ_T}
  1.5: {status: encoded, rules: [engine.type, loads.sigma_axial, additional.*], note: σ_add}
  1.6.1: {status: encoded, rules: ["*.sigma_V"], note: σ_V in the crankpin fillet}
  1.6.2: {status: encoded, rules: ["*.sigma_V"], note: σ_V in the journal fillet}
  1.6.3: {status: encoded, rules: ["*.sigma_V"], note: σ_V at the oil bore}
  1.7.1-1:
    status: encoded
    rules: [material.*, fatigue.*, pin_fillet.*, tested.*, pin_fillet.is_plain]
    note: K, and σ_DW in the crankpin fillet
  1.7.1-2:
    status: encoded
    rules: [acceptability.*, tested.*, fatigue.submit_tests]
    note: Tested fillets go to Appendix 2
  1.7.1-3:
    status: encoded
    rules: [acceptability.*, surface.*, "*.is_treated"]
    note: Treated fillets go to Appendix 3
  1.7.2: {status: encoded, rules: [journal_fillet.*], note: σ_DW in the journal fillet}
  1.7.3-1:
    status: encoded
    rules: [material.*, fatigue.*, oil_bore.*, oil_bore.is_plain]
    note: K, and σ_DW at the oil bore
  1.7.3-2: {status: encoded, rules: [oil_bore.is_tested], note: A tested oil bore goes to Appendix 2}
  1.7.3-3: {status: encoded, rules: [oil_bore.is_treated, surface.*], note: A treated oil bore goes to Appendix 3}
  1.8: {status: encoded, rules: ["*.Q", acceptability.*, tested.*], note: Q at each location}
  1.9.1-1:
    status: encoded
    rules: [shrink_fit.*]
    note: Dimensions of the shrink fit, and its distance from the crankpin
  1.9.1-2: {status: encoded, rules: [shrink_fit.*], note: Radius at the shrink fit}
  1.9.1-3: {status: encoded, rules: [shrink_fit.*], note: The oversize lies between its limits}
  1.9.2: {status: encoded, rules: [shrink_fit.*], note: Largest bore of the journal}
  1.9.3: {status: encoded, rules: [shrink_fit.*], note: Least oversize}
  1.9.4: {status: encoded, rules: [shrink_fit.Z_max], note: Largest oversize}
