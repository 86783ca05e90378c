# The source omits Rules 2.3.3 and most of this paragraph, so nothing here can be computed.
format: 1
title: Shaft couplings and coupling bolts
part: Guidance
section: couplings

notes:
  not_checked:
    clause: D2.3.3(2)
    kind: judgement
    attached_to: [approval.verdict]
    text: >-
      Couplings and their bolts (Rules 2.3.3) are not checked. A coupling that is justified by calculation needs its
      peak and alternating stresses in bending and torsion submitted, and a flange thicker than a bolt of the shaft's
      steel would have to be.
