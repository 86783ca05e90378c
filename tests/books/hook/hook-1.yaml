# An invented rule book. Its clauses and figures serve the tests, and mean nothing else.
format: 1
id: hook-1
title: Invented rules for lifting hooks
include: [rules]
decided_by: approval.verdict
templates:
  forged: {hook.make: forged}
  cast: {hook.make: cast}
