"""Works the layers of an edition into one set of entries: renumber, repeal, add, amend, in that order."""

from collections import ChainMap
from collections.abc import Iterable
from itertools import chain
from typing import Any

from ruleengine.compiler.checks.structure import sound_file
from ruleengine.compiler.editions.changes import changed_spots
from ruleengine.compiler.editions.citations import PROSE, renumbering
from ruleengine.compiler.editions.layers import Layer, Source
from ruleengine.compiler.editions.paragraphs import Paragraph
from ruleengine.compiler.editions.written import (
    Written,
    entries_in,
    filled,
    full_clause,
    printable,
    rewritten,
    too_many_entries,
    with_full_clauses,
)
from ruleengine.compiler.findings import Findings
from ruleengine.compiler.memory import remembered
from ruleengine.model import limits
from ruleengine.model.problems import InputError, Place, did_you_mean
from ruleengine.reading.files.nodes import Node

BODIES = ("formula", "cases", "table", "solver")
SETTINGS = ("decided_by", "templates", "if_implausible")
MERGED = ("table", "rows", "given", "expect", "arguments", "may_be_given", "fields", "figure")


class Book:
    """The rule book as it stands after the layers applied so far."""

    def __init__(self, findings: Findings) -> None:
        self.findings = findings
        self.written: dict[str, Written] = {}
        self.ledger: list[Paragraph] = []
        self.repealed: dict[str, tuple[str, str, Place]] = {}  # edition, reason, place
        self.repealed_entries: dict[str, Written] = {}
        self.renumbered: list[tuple[str, str]] = []
        self.settings: dict[str, Node] = {}  # each from the last layer that states it
        self.files: dict[str, int] = {}  # each with its rank: a later one amends an earlier one
        self.amending_files: set[str] = set()
        self.corrections: list[tuple[str, int, Node]] = []  # edition, revision, text
        self.lent: set[str] = set()  # the entries of another book, which this one only uses
        self.also_checks: list[Node] = []
        self.units: dict[str, Node] = {}
        self.is_whole = True  # False once a file could not be read

    @classmethod
    def of(cls, layers: list[Layer], findings: Findings) -> "Book":
        book = cls(findings)
        for layer in layers:
            book.amend_all(book.prepare(layer), layer)
        return book

    def repeals(self) -> dict[str, tuple[str, str]]:
        return {id: (edition, reason) for id, (edition, reason, _) in self.repealed.items()}

    def prepare(self, layer: Layer) -> dict[str, Node]:
        """Applies all that comes before the layer's amendments, and returns those."""
        for source in (*layer.rule_files, layer.source):
            self.files.setdefault(source.file, len(self.files))
        self.findings.extend(layer.document.repeated_keys)
        root = sound_file(printable(layer.document.root), "edition", self.findings)
        if root is None:
            self.is_whole = False
            return {}
        edition = root.text("id") or ""
        if "uses" in root.value:
            self._borrow_all()
        self.also_checks += root.items("also_checks")
        self.units |= root.mapping("units")
        self.settings |= {key: root.value[key] for key in SETTINGS if key in root.value}
        listed = {node.value: Node("", node.place) for node in root.items("repeal") if isinstance(node.value, str)}
        repealed_ids = self._repeal_paragraphs(root.mapping("repeal") or listed)
        self._renumber(root.mapping("renumber"))
        self._repeal(repealed_ids, edition)
        for source in layer.rule_files:
            self._include(source, edition)
        self._list_corrections(root, edition)
        if added := root.value.get("add"):
            self._add(entries_in(added, edition, self.findings), added, edition)
        return root.mapping("amend")

    def amend_all(self, amended: dict[str, Node], layer: Layer) -> None:
        if amended:
            self.amending_files.add(layer.source.file)
        for key, amendment in amended.items():
            self._amend(key, amendment, layer.id)
        self._warn_of_twins_left_behind(amended)

    def _borrow_all(self) -> None:
        """Its examples, its ledger and its way to a verdict are the other book's own affair."""
        self.written = {id: entry for id, entry in self.written.items() if entry.kind != "example"}
        self.lent, self.ledger = set(self.written), []
        self.settings = {key: node for key, node in self.settings.items() if key == "if_implausible"}

    def _include(self, source: Source, edition: str) -> None:
        root, entries, findings = _read_rule_file(source, edition)
        self.findings.extend(findings.in_order())
        self.findings.lost |= findings.lost
        if root is None:
            self.is_whole = False
        else:
            self._add(entries, root, edition)

    def _add(self, entries: Iterable[Written], root: Node, edition: str) -> None:
        for entry in entries:
            if first := self.written.get(entry.id):
                message = f"duplicate id '{entry.id}': it is already defined at {first.node.place}"
                self.findings.error("duplicate-key", message, entry.node.place, "rename it, or amend the other")
            else:
                self.written[entry.id] = entry
                self.repealed.pop(entry.id, None)
                self.repealed_entries.pop(entry.id, None)
        self._list_corrections(root, edition)
        for key, line in root.mapping("ledger").items():
            clause = " ".join(full_clause(key, root.text("part") or "").split())
            self._add_paragraph(Paragraph(clause, line, edition, clause))
        if len(self.written) > limits.ENTRIES:
            raise InputError(too_many_entries(root))

    def _list_corrections(self, root: Node, edition: str) -> None:
        for revision, listed in root.mapping("corrections").items():
            self.corrections += [(edition, int(revision), node) for node in listed.value]

    def _add_paragraph(self, new: Paragraph) -> None:
        """It takes the place of an inherited line with its number."""
        for index, old in enumerate(self.ledger):
            if old.clause == new.clause and old.edition != new.edition and old.repealed is None:
                self.ledger[index] = new
                return
        self.ledger.append(new)

    def _repeal_paragraphs(self, reasons: dict[str, Node]) -> dict[str, Node]:
        """They go by their old numbers, which a renumbering may then use again. Returns the other keys, the ids."""
        ids = dict(reasons)
        for index, paragraph in enumerate(self.ledger):
            if paragraph.repealed is None and paragraph.clause in ids:
                self.ledger[index] = paragraph._replace(repealed=ids.pop(paragraph.clause).value or "")
        return ids

    def _renumber(self, numbers: dict[str, Node]) -> None:
        if not numbers:
            return
        pairs = [(old.strip(), node.value.strip()) for old, node in numbers.items()]
        met: set[str] = set()
        renumber = renumbering(pairs, met)
        self.renumbered += pairs
        self.ledger = [
            line._replace(clause=renumber(line.clause), node=rewritten(line.node, PROSE, renumber))
            for line in self.ledger
        ]
        for id, entry in self.written.items():
            node = rewritten(entry.node, PROSE, renumber)
            self.written[id] = entry._replace(node=node, part=renumber(entry.part))
        for old, node in numbers.items():
            if old.strip() not in met:
                hint = "write the clause in full, as a trace cites it"
                self.findings.error("unknown-name", f"nothing cites '{old}'", node.place, hint)

    def _repeal(self, reasons: dict[str, Node], edition: str) -> None:
        for key, reason in reasons.items():
            for entry in self._targets(key, reason.place, "repeal"):
                self.repealed_entries[entry.id] = self.written.pop(entry.id)
                self.repealed[entry.id] = (edition, reason.value or "", reason.place)

    def named(self, key: str) -> list[Written]:
        """The entry with that id, or every copy of a repeated one."""
        return (
            [self.written[key]] if key in self.written else [one for one in self.written.values() if one.pattern == key]
        )

    def _targets(self, key: str, place: Place, verb: str) -> list[Written]:
        copies = self.named(key)
        if not copies and not self.findings.may_be_lost(key):
            namesakes = (id for id in self.written if id.partition(".")[2] == key)
            paragraphs = (line.clause for line in self.ledger if verb == "repeal")
            match = next(namesakes, None) or self.findings.nearest(key, chain(self.written, paragraphs))
            hint = f"did you mean '{match}'?" if match else "a new entry goes under 'add'"
            if key in self.repealed:
                hint = f"{self.repealed[key][0]} repealed it"
            self.findings.error("unknown-name", f"cannot {verb} '{key}': there is no such id", place, hint)
        return copies

    def _amend(self, key: str, amendment: Node, edition: str) -> None:
        if not isinstance(amendment.value, dict) or not amendment.value.keys() - {"reason"}:
            hint = "state the fields that change on the lines below, indented, as in 'formula: ...'"
            self.findings.error("wrong-shape", f"the amendment of {key} changes nothing", amendment.place, hint)
            return
        if not amendment.text("reason"):
            message = f"the amendment of {key} gives no reason"
            self.findings.warn("no-reason", message, amendment.place, "add 'reason:'; diff and compare show it")
        for entry in self._targets(key, amendment.place, "amend"):
            if isinstance(entry.node.value, dict):
                self.written[entry.id] = self._amended(entry, amendment, edition)

    def _amended(self, entry: Written, amendment: Node, edition: str) -> Written:
        amendment = with_full_clauses(filled(amendment, entry.words or {}, self.findings), entry.part)
        symbols = amendment.mapping("symbols")
        changes = {key: node for key, node in amendment.value.items() if key != "symbols" or not symbols}
        if not amendment.text("reason"):
            changes.pop("reason", None)
        kept = dict(entry.node.value)
        if "unit" in kept and amendment.text("unit") == entry.node.text("unit"):
            changes.pop("unit", None)  # so that a unit stands in an amendment only if that changes it
        if any(body in changes and changes[body].value is not None for body in BODIES):
            replaced = (*BODIES, "arguments") if "solver" not in changes else BODIES
            kept = {key: node for key, node in kept.items() if key not in replaced or key in changes}
            if "reading" in kept and "reading" not in changes:
                message = f"{entry.id} keeps a reading that was written for its old text"
                self.findings.warn("old-reading", message, amendment.place, "restate it, or write 'reading: remove'")
        if "wording" in kept and "wording" not in changes and not changes.keys().isdisjoint((*BODIES, "require")):
            message = f"{entry.id} keeps the wording of its old paragraph"
            self.findings.warn("old-wording", message, amendment.place, "restate it, or write 'wording: remove'")
        if "rows_by" in amendment.mapping("table") or "columns" in amendment.mapping("table"):
            kept.pop("table", None)  # old rows would not fit a new layout
        bound = {letter: node._replace(value=str(node.plain())) for letter, node in symbols.items()}
        letters: Any = entry.letters
        node = Node(self._merged(kept, changes, entry.id), amendment.place)
        reason = edition, " ".join((amendment.text("reason") or "").split())
        spots = changed_spots(entry.node.plain(), node.plain()) | {("symbols", letter) for letter in bound}
        return entry._replace(
            node=node,
            causes={**entry.causes, **dict.fromkeys(spots, reason)},
            letters=ChainMap(bound, letters) if bound else letters,
            reasons=(*entry.reasons, reason),
        )

    def _merged(self, old: dict[str, Node], changes: dict[str, Node], id: str) -> dict[str, Node]:
        merged = dict(old)
        for key, node in changes.items():
            if node.value == "remove" and key in merged:
                del merged[key]
            elif node.value == "remove":
                hint = did_you_mean(key, old, f"it has {', '.join(old)}")
                self.findings.error("unknown-name", f"{id}: there is no '{key}' to remove", node.place, hint)
            elif key in MERGED and isinstance(node.value, dict) and key in old and isinstance(old[key].value, dict):
                merged[key] = node._replace(value=self._merged(old[key].value, node.value, id))
            elif not (key in MERGED and key in old and node.value is None):  # a heading whose lines are all comments
                merged[key] = node
        return merged

    def _warn_of_twins_left_behind(self, amended: dict[str, Node]) -> None:
        for id, amendment in amended.items():
            entry = self.written.get(id)
            if entry is None or entry.pattern is None or entry.kind == "example":
                continue
            twins = [
                twin.id for twin in self.written.values() if twin.pattern == entry.pattern and twin.id not in amended
            ]
            if twins:
                message = f"{id} is amended, but not {' and '.join(twins)}, which it shares its text with"
                self.findings.warn("twin", message, amendment.place, f"to amend them all, amend {entry.pattern}")


@remembered
def _read_rule_file(source: Source, edition: str) -> tuple[Node | None, list[Written], Findings]:
    findings = Findings()
    try:
        document = source.parse()
        findings.extend(document.repeated_keys)
        root = sound_file(printable(document.root), "rule", findings)
        return root, entries_in(root, edition, findings) if root else [], findings
    except InputError as error:
        findings.extend(error.problems)
        findings.lose(source.content.replace(b"\0", b"").decode("latin-1"))
        return None, [], findings
