format: 1
id: chain-2
status: published
seal: 773efb69b8329e54224d2dc76bedcc497d4a3ee341df92010754287e19051942
title: Invented rules for chains, amended
extends: chain-1
effective_from: 2031-01-01

renumber:
  Chains 3.1: Chains 3.2

repeal:
  chain.coating: No longer asked for

add:
  part: Chains
  requirements:
    chain.stout: {title: Least diameter, clause: "2.5", require: "chain.diameter >= 6[mm]", reason: Thin bars rust through}

amend:
  chain.sigma_0:
    table:
      rows: {high: 150}
    reason: A higher margin
  chain.verdict:
    requires: [by_stress, chain.stout]
    reason: Thin bars rust through
