format: 1
title: Approval
part: Hooks
section: approval

symbols:
  make: hook.make
  R_e: hook.strength
  pulls: proof.pulls

rules:
  S:
    title: Safety factor
    clause: "3.1"
    unit: 1
    cases:
      - {when: make == "forged", formula: 1.5}
      - {when: make == "cast", formula: 2}
      - {refer: A welded hook is judged case by case.}

repeated:
  for_each:
    - {part: shank}
    - {part: eye}
  symbols:
    d: <part>.diameter
  rules:
    allowed_<part>:
      title: Allowable stress in the <part>
      clause: "3.2"
      unit: MPa
      empirical: {R_e: MPa, d: mm}
      formula: R_e * (1.2 - 0.005 * d) / S
  requirements:
    strong_<part>:
      title: Stress in the <part>
      clause: "3.3"
      require: stress.<part> <= allowed

requirements:
  proven:
    title: Least breaking force
    clause: "4.1"
    require: min(pulls.force) >= 4 * duty.load

routes:
  verdict:
    title: Approval of the hook
    clause: "3"
    requires: [by_stress]
  by_stress:
    title: Calculated stresses
    clause: "3.3"
    requires: [strong_shank, strong_eye]
    alternatives: [by_test]
  by_test:
    title: Pull tests
    clause: "4.1"
    when: make == "forged"
    requires: [proven]

notes:
  radiograph:
    clause: "5.1"
    kind: submit
    when: make == "cast"
    text: A radiograph of the shank, whose stress Hooks 2.6 gives.
