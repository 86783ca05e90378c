format: 1
title: Equivalent evidence
part: Rules
section: approval

notes:
  equivalence:
    clause: 2.3.1-3
    kind: submit
    attached_to: [approval.by_fatigue]
    when: acceptability.by_appendices or given(material.tested_K) or given(material.tested_K_oil_bore)
    text: >-
      The calculations and analyses behind the surface treatment or the fatigue tests, to show that the design is as
      safe as Q requires.
