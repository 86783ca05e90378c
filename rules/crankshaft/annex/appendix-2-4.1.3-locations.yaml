format: 1
title: Which locations the tests decide
part: Appendix 2
section: tested

symbols:
  Q_min: acceptability.Q_min
  construction: crankshaft.construction

inputs:
  similar_increase:
    title: The treatment raises the strength alike at all treated locations
    clause: 4.1.3-2
    type: flag
    optional: true
    help: Then a test of the most critical one is enough.
    relevant_when: surface.is_stated

repeated:
  for_each:
    - {at: pin, location: pin_fillet, place: in the crankpin fillet, second: journal_fillet, third: oil_bore, exists: "true"}
    - {at: journal, location: journal_fillet, place: in the journal fillet, second: pin_fillet, third: oil_bore,
       exists: construction == "solid"}
    - {at: oil_bore, location: oil_bore, place: at the oil bore, second: pin_fillet, third: journal_fillet, exists: "true"}
  symbols:
    is_tested: <location>.is_tested
    is_treated: <location>.is_treated
  rules:
    <location>.is_carried:
      title: A test of another location stands for one <place>
      clause: 4.1.3-2
      type: flag
      formula: is_treated and not is_tested and given(similar_increase) and similar_increase
    <location>.cracked_at:
      title: Zone that the tests decide <place>
      clause: 5.1.1-2; Appendix 2 5.1.1-3; Appendix 3 4.2.2; Appendix 3 5.2.2
      choices: [surface, transition-zone, end-of-zone, none]
      cases:
        - when: (is_tested or is_carried) and not (tested.is_borrowed and tested.initiation == "end-of-zone")
          formula: tested.initiation
        - formula: '"none"'
      reading: >-
        Tests of a hardened crankshaft stand in for the zone in which the cracks began. The other zones are still
        calculated. Tests of a similar crankshaft never stand in for the end of the zone, since the criteria of
        similarity do not compare where the hardening ends.
  requirements:
    <at>:
      title: Q <place>, from tests
      clause: 4.1.3-1; Annex 2.3.1 1.8
      when: (is_tested and <exists>) or (is_treated and surface.is_formed and not is_carried)
      require: tested.Q_<at> >= Q_min
    <at>_less_critical:
      title: Untreated Q <place> no lower than at a tested location
      clause: 4.1.3-2
      when: is_carried
      require: >-
        (<second>.is_treated and <second>.is_tested and <location>.Q >= <second>.Q)
        or (<third>.is_treated and <third>.is_tested and <location>.Q >= <third>.Q)
      if_not_met: referred
      advice: Test the treated location whose Q is lowest without the treatment.
