format: 1
title: Ledger of the appendix on finite elements at the oil bore
part: Appendix 4

ledger:
  1.1:
    status: judgement
    rules: [fem.oil_bore_analysis, fem.oil_bore_model]
    note: A linear elastic analysis, with proven elements
  2.1: {status: explanation, note: "What is advice, and what is binding"}
  2.1.1:
    status: judgement
    rules: [fem.oil_bore_model, fem.oil_bore_mesh]
    note: Extent of the model, and what it includes
  2.1.1(2): {status: encoded, rules: [fem.*], note: Types of element}
  2.1.1(3): {status: encoded, rules: [fem.*], note: Sizes and layers of the elements}
  2.1.2-1: {status: encoded, rules: [fem.*, fem.model_material], note: Elastic constants of steel}
  2.1.2-2: {status: judgement, rules: [fem.model_material], note: Elastic constants of other materials}
  2.2: {status: encoded, rules: [fem.<case>_peak], note: A mesh that misses a criterion must be refined}
  2.2.1: {status: encoded, rules: [fem.*], note: The 3 % criterion}
  2.2.2: {status: encoded, rules: [fem.*], note: The 5 % criterion}
  3.1:
    status: judgement
    rules: [fem.oil_bore_analysis]
    note: The load cases, supported as in figures that the source has lost
  3.1.1-1: {status: encoded, rules: [fem.*], note: Load in torsion}
  3.1.1-2: {status: encoded, rules: [fem.*, scf.gamma_T], note: γ_T}
  3.1.2-1: {status: encoded, rules: [fem.*], note: Load in bending}
  3.1.2-2: {status: encoded, rules: [fem.*, scf.gamma_B], note: γ_B}
