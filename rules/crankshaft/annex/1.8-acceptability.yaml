format: 1
title: Acceptability
part: Annex 2.3.1
section: acceptability

symbols:
  construction: crankshaft.construction
  Q_min: acceptability.Q_min
  D: crankpin.diameter
  D_G: journal.diameter

repeated:
  for_each:
    - {at: pin_fillet, place: in the crankpin fillet, strength: 1.7.1}
    - {at: journal_fillet, place: in the journal fillet, strength: 1.7.2}
    - {at: oil_bore, place: at the oil bore, strength: 1.7.3}
  symbols:
    sigma_DW: <at>.sigma_DW
    sigma_V: <at>.sigma_V
  rules:
    <at>.Q:
      title: Acceptability factor <place>
      clause: 1.8
      unit: 1
      formula: sigma_DW / sigma_V
    <at>.is_plain:
      title: The strength formula decides <place>
      clause: <strength>
      type: flag
      formula: not (<at>.is_treated or <at>.is_tested)

rules:
  by_appendices:
    title: The design states a surface treatment or fatigue tests
    clause: 1.7.1-2; Annex 2.3.1 1.7.1-3
    type: flag
    formula: surface.is_stated or tested.is_stated

# Where a location is treated or tested, Appendix 3 or Appendix 2 judges it instead.
requirements:
  pin_fillet:
    title: Q in the crankpin fillet
    clause: 1.8
    when: not by_appendices or pin_fillet.is_plain
    require: pin_fillet.Q >= Q_min
  journal_fillet:
    title: Q in the journal fillet
    clause: 1.8
    when: construction == "solid" and (not by_appendices or journal_fillet.is_plain)
    require: journal_fillet.Q >= Q_min
  oil_bore:
    title: Q at the oil bore
    clause: 1.8
    when: not by_appendices or oil_bore.is_plain
    require: oil_bore.Q >= Q_min

routes:
  locations:
    title: Acceptability factor at every location
    clause: 1.8
    requires: [pin_fillet, journal_fillet, oil_bore, appendices]
  appendices:
    title: Surface treatment and fatigue tests
    clause: 1.7.1-2; Annex 2.3.1 1.7.1-3
    when: by_appendices
    requires: [surface.all, tested.all]

notes:
  journal_oil_bores:
    clause: 1.2-2
    attached_to: [locations]
    when: D_G >= D
    text: >-
      The outlets of the journal oil bores are shaped like those of the crankpin. If they are not, the Society may
      ask for separate evidence of their fatigue safety.
  slender_journal_oil_bores:
    clause: 1.2-1(2)
    kind: judgement
    attached_to: [locations]
    when: D_G < D
    text: >-
      The journal is thinner than the crankpin, and its oil bores are not calculated. Look for stress concentrations
      at their outlets; the Society may ask for separate evidence (Annex 2.3.1 1.2-2).
  treatment_not_described:
    clause: 1.7.1-3
    kind: judgement
    attached_to: [locations]
    when: given(material.approved_process) and material.approved_process == "surface-treatment" and not surface.is_stated
    text: >-
      The design claims an approved surface treatment but has no section surface, so Q is that of an untreated shaft.
      Describe the treatment there: its transition zone may be weaker than the untreated surface.
  appendices_not_used:
    clause: 1.7.1-2; Annex 2.3.1 1.7.1-3
    kind: judgement
    attached_to: [approval.by_dimensions]
    when: by_appendices
    text: >-
      The stated surface treatment or fatigue tests count only where Q is calculated. The dimension formulas know of
      material.approved_process alone.
