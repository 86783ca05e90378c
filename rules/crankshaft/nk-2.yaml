format: 1
id: nk-2
title: ClassNK Part D 2.3, crankshafts, as amended (unofficial encoding)
status: published
seal: 178603c502b68410160d8ca43d63e45b988fd373e985bb75df9fcadeabb21b83
# The source gives no date of effect.

include: [design, part-d, annex, guidance, plots, methods, examples, ledger]
decided_by: approval.verdict

templates:
  solid: {crankshaft.construction: solid}
  semi-built: {crankshaft.construction: semi-built}
  built-up: {crankshaft.construction: built-up}
