"""What changed in the rules from one edition to another, entry by entry."""

import hashlib
from collections.abc import Iterator
from typing import Any, Literal

import networkx as nx

from ruleengine.analysis.editions.aspects import plausible_ranges, substance
from ruleengine.analysis.editions.equivalence import prove_same
from ruleengine.analysis.editions.reasons import Reasons
from ruleengine.compiler.checks.graph import dependency_graph
from ruleengine.compiler.editions.citations import PROSE, renumbering
from ruleengine.model.entries import Entry, Expression, Requirement, Route
from ruleengine.model.plan import Plan, Wording
from ruleengine.model.records.diffs import ChangeRecord, CorrectionRecord, DifferenceRecord, DiffRecord
from ruleengine.runtime.records.results import RECORD_FORMAT, edition_record

KINDS = ("changed", "added", "repealed", "reworded", "moved")  # the weightiest first
_WORDS = (*PROSE, "symbol", "plausible", "relevant_when", "kind")
_ITS_TEXT = ("text", "message", "wording", "figure")  # the words that show of an entry that comes or goes


def diff_record(old: Plan, new: Plan) -> DiffRecord:
    differ = _Differ(old, new)
    ids = [id for id in differ.after if id in new.entries] + [id for id in differ.before if id in old.entries]
    changes = [change for id in dict.fromkeys(ids) if (change := differ.change(id))]
    changes.sort(key=lambda change: KINDS.index(change["kind"]))
    examples = differ.restated_examples()
    return {
        "format": RECORD_FORMAT,
        "old": edition_record(old),
        "new": edition_record(new),
        "counts": {kind: sum(change["kind"] == kind for change in changes) for kind in KINDS},
        "changes": changes,
        "examples": examples,
        "effective_from": new.edition.effective_from,
        "corrections": differ.corrections(changes, examples),
    }


class _Reach:
    """The requirements of an edition's verdict that rest on each entry. A set of them is held as a bit for each."""

    def __init__(self, plan: Plan) -> None:
        uses = plan.depends.unpack()  # each entry comes after those that it uses
        deciding = {plan.root, *nx.descendants(dependency_graph(uses), plan.root)} if plan.root else set(uses)
        self.requirements = [id for id, entry in plan.entries.items() if id in deciding and type(entry) is Requirement]
        self.reached = dict.fromkeys(uses, 0) | {id: 1 << index for index, id in enumerate(self.requirements)}
        for id in uses:
            if id in deciding and isinstance(route := plan.entries[id], Route):
                for member in (*route.requires, *route.alternatives):
                    self.reached[id] |= self.reached[member]
        for id in reversed(uses):
            entry = plan.entries[id]
            # A value that only picks a route reaches all that the route requires.
            for used in (entry.when.uses if entry.when else ()) if isinstance(entry, Route) else uses[id]:
                self.reached[used] |= self.reached[id]

    def of(self, id: str) -> list[str]:
        bits = f"{self.reached.get(id, 0):b}"
        return [name for name, bit in zip(self.requirements, reversed(bits), strict=False) if bit == "1"]


class _Differ:
    def __init__(self, old: Plan, new: Plan) -> None:
        self.old, self.new = old, new
        self.reasons = Reasons(old, new)
        # The corrections of an edition that only one of the two rests on are just part of its text.
        shared = {old.edition.id, *old.edition.lineage} & {new.edition.id, *new.edition.lineage}
        self.corrected = [one for one in self.reasons.corrections if one.edition in shared]
        self.before, self.after = self.reasons.before, self.reasons.after
        self.reach = (_Reach(old), _Reach(new))
        numbers = (*old.amendments.unpack().renumbered, *new.amendments.unpack().renumbered)
        self.without_citations = renumbering((citation, "§") for pair in numbers for citation in pair)

    def change(self, id: str) -> ChangeRecord | None:
        old, new = self.old.entries.get(id), self.new.entries.get(id)
        if old and new:
            differences = [*self._of_substance(id), *self._of_words(self.before[id], self.after[id])]
            differences = _with_ranges_once(differences, old, new)
            if id == self.new.root and id != self.old.root:
                differences.insert(0, _difference("the verdict is given by", "changed", self.old.root, id))
        else:
            differences = self._whole(id)
        if not differences:
            return None
        entry = new or old
        assert entry is not None
        amended_because = [*dict.fromkeys(" ".join(one.split()) for one in self.reasons.of_amendments(id) if one)]
        corrections, reason = self._corrections_of(id, bool(amended_because)), self.reasons.of(id)
        if reason and not (amended_because or corrections):
            amended_because = [reason]
        return {
            "rule": id,
            "kind": min((found["kind"] for found in differences), key=KINDS.index),
            "entry": type(entry).__name__.lower(),
            "title": entry.about.title,
            "old_clause": old.about.clause if old else None,
            "new_clause": new.about.clause if new else None,
            "differences": differences,
            "reason": reason,
            "reaches": list(dict.fromkeys([*self.reach[1].of(id), *self.reach[0].of(id)])),
            "amended_because": amended_because,
            "corrections": corrections,
        }

    def _corrections_of(self, id: str, is_amended: bool) -> list[int]:
        """One that names no entry explains whatever nothing else does."""
        numbered = list(enumerate(self.corrected, start=1))
        naming = [number for number, correction in numbered if id in correction.entries]
        return naming if naming or is_amended else [number for number, correction in numbered if not correction.entries]

    def corrections(self, changes: list[ChangeRecord], examples: list[str]) -> list[CorrectionRecord]:
        in_new = self.new.amendments.unpack().corrections
        return [
            {
                "edition": correction.edition,
                "revision": correction.revision,
                "reason": correction.reason,
                "entries": [change["rule"] for change in changes if number in change["corrections"]]
                + [id for id in examples if id in correction.entries],
                "undone": correction not in in_new,
            }
            for number, correction in enumerate(self.corrected, start=1)
        ]

    def _whole(self, id: str) -> list[DifferenceRecord]:
        plan, wordings = (self.new, self.after) if id in self.new.entries else (self.old, self.before)
        texts = {name: text for name, text in _words(wordings[id].fields) if name in _ITS_TEXT}
        aspects = substance(plan.entries[id]) | texts
        del aspects["kind"]
        if id in self.new.entries:
            return [_difference(name, "added", None, aspect) for name, aspect in aspects.items()]
        return [_difference(name, "repealed", aspect, None) for name, aspect in aspects.items()]

    def _of_substance(self, id: str) -> Iterator[DifferenceRecord]:
        before, after = substance(self.old.entries[id]), substance(self.new.entries[id])
        for name in {**before, **after}:
            old, new = before.get(name), after.get(name)
            if isinstance(old, Expression) and isinstance(new, Expression):
                if (old.text, old.uses) != (new.text, new.uses):
                    proof = prove_same(old, new, self.old, self.new)
                    found = _difference(name, "reworded" if proof.holds else "changed", old, new)
                    if proof.caution:
                        found["caution"] = proof.caution
                    yield found
            elif old != new:
                yield _difference(name, "changed", old, new)

    def _of_words(self, old: Wording, new: Wording) -> Iterator[DifferenceRecord]:
        before, after = dict(_words(old.fields)), dict(_words(new.fields))
        for name in {**before, **after}:
            was, now = before.get(name), after.get(name)
            if was == now or not all(_has_part(side.fields, name) for side in (old, new)):
                continue  # a case or range that came or went is shown already
            is_renumbered = was and now and self.without_citations(was) == self.without_citations(now)
            yield _difference(name, "moved" if name.endswith("clause") or is_renumbered else "reworded", was, now)

    def restated_examples(self) -> list[str]:
        def content(wording: Wording | None) -> object:
            return wording and [wording.fields.get(key) for key in ("like", "given", "expect", "tolerance")]

        examples = [id for id, wording in {**self.before, **self.after}.items() if wording.kind == "example"]
        return [id for id in examples if content(self.before.get(id)) != content(self.after.get(id))]


def _words(fields: Any, path: str = "") -> Iterator[tuple[str, str]]:
    for key, value in fields.items():
        if key == "figure" and not path:
            digest = hashlib.sha256("".join(value["picture"].split()).encode()).hexdigest()
            yield key, f"{' '.join(value['caption'].split())} (picture {digest[:12]})"
        elif isinstance(value, dict) and key != "rows":
            yield from _words(value, f"{path}{key}, ")
        elif isinstance(value, list):
            for number, item in enumerate(value, start=1):
                if isinstance(item, dict):
                    yield from _words(item, f"{path}{key.removesuffix('s')} {number}, ")
        elif key in _WORDS:
            yield path + key, " ".join(value.split())


def _with_ranges_once(differences: list[DifferenceRecord], old: Entry, new: Entry) -> list[DifferenceRecord]:
    """A plausible range that either edition doubts is substance, and is not shown among the words again."""
    by_aspect = {found["aspect"]: found for found in differences}
    sides: dict[Literal["old", "new"], Entry] = {"old": old, "new": new}
    for side, entry in sides.items():
        for aspect, name, words in plausible_ranges(entry):
            if aspect in by_aspect:
                by_aspect.pop(name, None)
                by_aspect[aspect][side] = by_aspect[aspect][side] or f"{words} (only a warning)"
    return [found for found in differences if found["aspect"] in by_aspect]


def _has_part(fields: Any, name: str) -> bool:
    """Whether there is the case, range or table in which the words of that name would stand."""
    part, comma, _ = name.partition(", ")
    key, _, number = part.partition(" ")
    return not comma or (len(fields.get(f"{key}s", ())) >= int(number) if number else key in fields)


def _difference(aspect: str, kind: str, old: Expression | str | None, new: Expression | str | None) -> DifferenceRecord:
    texts = [side.text if isinstance(side, Expression) else side for side in (old, new)]
    if isinstance(old, Expression) and isinstance(new, Expression) and old.text == new.text:
        rebound = [index for index, id in enumerate(old.uses) if id != new.uses[index]]
        texts = [
            f"{side.text}, where " + ", ".join(f"{side.letters[i]} is {side.uses[i]}" for i in rebound)
            for side in (old, new)
        ]
    is_formula = all(side is None or (isinstance(side, Expression) and side.text in texts) for side in (old, new))
    return {"aspect": aspect, "kind": kind, "old": texts[0], "new": texts[1], "is_formula": is_formula}
