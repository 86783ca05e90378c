format: 1
section: example

examples:
  forged:
    source: Model-computed, apart from the engine.
    given:
      hook.make: forged
      hook.strength: 600 MPa
      hook.reach: 0.05 m
      shank.diameter: 40 mm
      shank.fillet: 10 mm
      eye.diameter: 20 mm
      duty.load: 40 kN
      duty.speed: 1 m/s
    expect:
      stress.K: 1.4
      stress.shank: 278.5212 MPa
      approval.allowed_shank: 400 MPa
      approval.verdict: pass
  cast:
    source: Model-computed, apart from the engine.
    like: forged
    given: {hook.make: cast}
    expect: {approval.allowed_eye: 330 MPa, approval.radiograph: true}
  welded:
    source: Model-computed, apart from the engine.
    like: forged
    given: {hook.make: welded}
    expect: {approval.S: referred}
  pulled:
    source: Model-computed, apart from the engine.
    given:
      hook.make: forged
      duty.load: 40 kN
      proof.pulls: [{specimen: A, force: 170 kN}, {specimen: B, force: 160 kN}]
    expect: {approval.by_test: pass}
