format: 1
title: Required diameter
part: Guidance
section: dimensions

symbols:
  A: dimensions.A
  B: dimensions.B
  L: crankshaft.L3
  S: engine.stroke
  P_max: engine.max_pressure
  P_mi: engine.mean_indicated_pressure
  steel: material.steel
  strength: material.tensile_strength
  process: material.approved_process
  rho: material.strength_improvement

rules:
  M:
    title: Bending term
    clause: D2.3.1-2
    unit: MPa*mm
    formula: 10^-2 * A * L * P_max
  T:
    title: Torsion term
    clause: D2.3.1-2
    unit: MPa*mm
    formula: 10^-2 * B * S * P_mi
  T_s:
    title: Tensile strength that may be counted
    clause: D2.3.1-2
    unit: MPa
    cases:
      - when: steel == "carbon-forging"
        formula: min(strength, 760[MPa])
      - when: steel == "low-alloy-forging"
        formula: min(strength, 1080[MPa])
      - when: steel == "casting" and strength <= 760[MPa]
        formula: strength
      - refer: &society The Society decides K_m for this material.
    ranges:
      - holds: strength >= 400[MPa]
        outside: *society
    reading: A forging's strength above the limit is capped. The text sets no limit for castings, so one above 760 MPa is referred.
  K_m:
    title: Material factor
    clause: D2.3.1-2
    unit: 1
    cases:
      - when: T_s > 440[MPa]
        formula: cbrt(440[MPa] / (440[MPa] + 2 / 3 * (T_s - 440[MPa])))
      - formula: 1.0
  K_s:
    title: Factor for the manufacturing method
    clause: D2.3.1-2
    unit: 1
    cases:
      - when: process == "special-forging" and steel == "casting"
        refer: A casting cannot claim a special forging process; check material.steel and material.approved_process.
      - when: process == "special-forging"
        formula: cbrt(1 / 1.15)
      - when: process == "surface-treatment"
        formula: cbrt(1 / (1 + rho / 100[%]))
      - formula: 1.0

repeated:
  for_each:
    - {at: pin, part: crankpin}
    - {at: journal, part: journal}
  symbols:
    d: <part>.diameter
    d_i: <part>.bore
    d_c: dimensions.d_c_<at>
  rules:
    R_<at>:
      title: Ratio of inside to outside diameter of the <part>
      clause: D2.3.1-2
      unit: 1
      formula: d_i / d
    K_h_<at>:
      title: Factor for the bore of the <part>
      clause: D2.3.1-2
      unit: 1
      cases:
        - when: R >= 1 / 3
          formula: cbrt(1 / (1 - R^4))
        - formula: 1.0
  requirements:
    diameter_<at>:
      title: Diameter of the <part>
      clause: D2.3.1-2
      require: d >= d_c

notes:
  process_approved:
    clause: D2.3.1-2
    attached_to: [K_s]
    when: process != "none"
    text: >-
      K_s presumes a process that the Society has approved, with stable product quality. A special forging must gain
      at least 20 % in fatigue strength over free forging.
