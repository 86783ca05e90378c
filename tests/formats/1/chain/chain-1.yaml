format: 1
id: chain-1
status: published
seal: 4d2e2eb32775e422f0583afdf042bf938eade20eb5e45ad6a6cdd82e78590715
title: Invented rules for chains
effective_from: 2030-01-01
include: [chain-rules.yaml]
decided_by: chain.verdict
