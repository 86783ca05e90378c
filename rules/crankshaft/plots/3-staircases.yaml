format: 1
title: Pictures
part: Appendix 2
section: plot

repeated:
  for_each:
    - {series: staircase, test: Staircase test}
    - {series: staircase_pin_bending, test: Bending test of the crankpin fillet}
    - {series: staircase_pin_torsion, test: Torsion test of the crankpin fillet}
    - {series: staircase_journal_bending, test: Bending test of the journal fillet}
    - {series: staircase_journal_torsion, test: Torsion test of the journal fillet}
    - {series: staircase_oil_bore, test: Test of the oil bore}
  plots:
    <series>:
      title: <test>, in the order of its results
      clause: 2.1.4
      kind: points
      attached_to: [<series>.results]
      shows:
        y: <series>.results.stress
        classes: <series>.results.outcome
        levels: [<series>.mean, <series>.mean_lower, <series>.fatigue_strength]
      labels: {x: Result, y: Stress level, mean: mean, mean_lower: its lower bound, fatigue_strength: fatigue strength}
