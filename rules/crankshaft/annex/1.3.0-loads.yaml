format: 1
title: Alternating loads
part: Annex 2.3.1
section: loads

inputs:
  M_BRFN:
    title: Alternating bending moment at the centre of the web
    clause: 1.3.1-2(2)(a)
    unit: N*m
    allowed: not negative
    amplitude: true
    plausible: "[100, 2e7]"
  Q_RFN:
    title: Alternating radial force in the web
    clause: 1.3.1-2(2)(b)
    unit: N
    allowed: not negative
    amplitude: true
    plausible: "[5000, 3e7]"
  M_BON:
    title: Alternating bending moment at the outlet of the oil bore
    clause: 1.3.1-2(3)
    unit: N*m
    allowed: not negative
    amplitude: true
    plausible: "[100, 2e7]"
  tau_N:
    title: Nominal alternating torsional stress in the crankpin, in place of M_TN
    clause: 1.3.2-1
    unit: MPa
    allowed: not negative
    amplitude: true
    plausible: "[2, 200]"
    optional: true
    help: As an engine data sheet gives it. It must relate to the crankpin's section.
  tau_N_journal:
    title: Nominal alternating torsional stress in the journal, if it is known apart
    clause: 1.3.2-1
    unit: MPa
    allowed: not negative
    amplitude: true
    plausible: "[2, 200]"
    optional: true

rules:
  M_TN:
    title: Maximum alternating torque
    clause: 1.3.2-1
    unit: N*m
    may_be_given: &torque {allowed: not negative, amplitude: true, plausible: "[100, 3e7]"}
    cases:
      - when: given(tau_N)
        formula: tau_N * nominal.W_p_pin / 10^3[mm/m]
      - ask: M_TN
  has_vibration_result:
    title: The design has the result of a forced vibration calculation
    clause: 1.3.2-1
    type: flag
    formula: given(M_TN) or given(M_TN_pin) or given(M_TN_journal) or given(tau_N) or given(tau_N_journal)

  M_TN_pin:
    title: Alternating torque in the crankpin
    clause: 1.3.2-1
    unit: N*m
    formula: M_TN
    may_be_given: *torque
    reading: &one_torque One M_TN serves crankpin and journal, unless the design gives them apart.
  M_TN_journal:
    title: Alternating torque in the journal
    clause: 1.3.2-1
    unit: N*m
    cases:
      - when: given(tau_N_journal)
        formula: tau_N_journal * nominal.W_p_journal / 10^3[mm/m]
      - formula: M_TN
    may_be_given: *torque
    reading: *one_torque

checks:
  torque_stated_once:
    holds: not (given(tau_N) and (given(M_TN) or given(M_TN_pin)))
    message: the torsional load on the crankpin is stated twice, as a stress and as a torque
    hint: keep one of the two
  journal_torque_stated_once:
    holds: not (given(tau_N_journal) and given(M_TN_journal))
    message: the torsional load on the journal is stated twice, as a stress and as a torque
    hint: keep one of the two

notes:
  submit_torsion:
    clause: 1.3.2-1
    kind: submit
    attached_to: [nominal.tau_N_pin]
    text: >-
      The forced vibration calculation, stern shafting and misfiring included, with the largest nominal alternating
      torsional stress; and, for each installation, a calculation that it stays within the approved figure.
  all_throws:
    clause: 1.3.1-2(1)(d)
    attached_to: [nominal.sigma_BFN]
    text: The result holds for the throws described. List any throw of another shape under variants.
