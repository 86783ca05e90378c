"""The order of a rule book's clauses, and their renumbering from one edition to another."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ruleengine.compiler.editions.paragraphs import headings, part_of
from ruleengine.model.plan import Plan
from ruleengine.model.records.diffs import ChangeRecord

SortKey = tuple[int, str, list[str]]


class ClauseOrder:
    """Parts come as the ledger has them, or else as the entries do; within a part, 1.9 comes before 1.10."""

    def __init__(self, *plans: Plan) -> None:
        cited: list[str] = []
        for plan in plans:
            cited += [line.clause for line in plan.ledger.unpack()]
            cited += [entry.about.clause for entry in plan.entries.values()]
        self._parts = list(dict.fromkeys(part_of(clause) for clause in cited if clause))

    def __call__(self, clause: str) -> SortKey:
        """What has no clause comes last."""
        first = citations(clause)[0]
        part = part_of(first)
        rank = self._parts.index(part) if first and part in self._parts else len(self._parts)
        return rank, part, [word.zfill(6) if word.isdigit() else word for word in re.findall(r"\d+|[^\W\d]+| ", first)]


def citations(clause: str) -> list[str]:
    return [" ".join(citation.split()) for citation in clause.split(";")]


class Move(NamedTuple):
    old: str
    new: str
    only: tuple[str, ...] = ()  # the entries that move, unless the paragraph does with all that is under it


def renumbering(old: Plan, new: Plan, changes: list[ChangeRecord]) -> list[Move]:
    """One line for each citation that an edition renumbers, and one for each move that those do not explain."""
    backward, forward = (plan.amendments.unpack().renumbered for plan in (old, new))
    pairs = {*forward, *((after, before) for before, after in backward)}
    stated = {number for pair in pairs for number in pair}
    moves = [(change["rule"], pair) for change in changes for pair in _moved_citations(change)]
    counts = Counter(found for _, pair in moves if (found := _renumbered(*pair, stated)))
    # Where a number goes two ways, the way that an edition states counts, or else the commoner.
    general = dict(sorted(counts, key=lambda pair: (pair in pairs, counts[pair])))
    single: dict[tuple[str, str], dict[str, None]] = {}
    for id, pair in moves:
        found = _renumbered(*pair, stated)
        if not found or general[found[0]] != found[1]:
            single.setdefault(pair, {})[id] = None
    listed = [Move(*pair) for pair in general.items()] + [Move(*pair, tuple(ids)) for pair, ids in single.items()]
    order = ClauseOrder(old, new)
    return sorted(listed, key=lambda move: order(move.old))


def _moved_citations(change: ChangeRecord) -> Iterator[tuple[str, str]]:
    for found in change["differences"]:
        if found["kind"] == "moved" and found["aspect"].endswith("clause"):
            old, new = citations(found["old"] or ""), citations(found["new"] or "")
            pairs = zip(old, new, strict=True) if len(old) == len(new) else [("; ".join(old), "; ".join(new))]
            yield from (pair for pair in pairs if pair[0] != pair[1])


def _renumbered(old: str, new: str, stated: set[str]) -> tuple[str, str] | None:
    """The numbers that the editions state, and that stand over these two citations."""
    for heading in headings(old):
        rest = old.removeprefix(heading)
        if heading in stated and new.endswith(rest) and new.removesuffix(rest) in stated:
            return heading, new.removesuffix(rest)
    return None
