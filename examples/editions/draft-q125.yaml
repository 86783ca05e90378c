id: draft-q125
title: Raise the acceptability factor
extends: nk-2
amend:
  acceptability.Q_min:
    formula: 1.25
    reason: Trial of a higher margin
