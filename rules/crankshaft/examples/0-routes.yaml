format: 1
title: Worked examples
section: example

examples:
  outside_the_scope_of_Q:
    title: An engine without a continuous rating is decided by the dimension formulas, whatever its torque
    source: Model-computed, by a separate implementation.
    like: example.solid
    given: {engine.continuous_rating: false, loads.M_TN: 340000 N*m}
    expect: {oil_bore.Q: 0.73252212, dimensions.web_pin: 0.97319226, approval.verdict: pass}
