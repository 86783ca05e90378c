format: 1
id: stored-draft
title: A much higher margin
status: draft
extends: nk-2
amend:
  acceptability.Q_min: {formula: 9, reason: No design is meant to pass}
