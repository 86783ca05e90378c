"""The lines of the old/new table for one entry. Each difference in the diff's record is in one of them."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby, zip_longest
from typing import TypeVar

from ruleengine.analysis.editions.aspects import substance
from ruleengine.model.entries import Case, Entry, Expression, Range, Route, Rule, expressions_in
from ruleengine.model.records.diffs import ChangeRecord, DifferenceRecord
from ruleengine.report.documents.blocks import BREAK, Figure, Inline, Styled, Text, prose, separated
from ruleengine.report.papers.redline import Redline, of_list, redline
from ruleengine.report.papers.statements import Binding, Statements, figure_of, letters_of, paragraphs_of
from ruleengine.report.papers.tables import table_rows
from ruleengine.report.phrases import printed_unit

Line = tuple[str, Redline]  # with its label
Part = TypeVar("Part", Case, Range)

_LABELS = {
    "route requires": "Requires",
    "route alternatives": "Or else",
    "alternatives if referred": "If referred",
    "range": "Valid for",
    "allowed": "Possible",
    "plausible": "Plausible",
    "may_be_given, plausible": "Plausible",
    "doubted unless": "Plausible",
    "a design may state": "Stated as",
    "attached to": "Goes with",
    "table keys": "Table by",
    "relevant_when": "Asked if",
}
_LISTS_OF_IDS = (
    "route requires",
    "route alternatives",
    "alternatives if referred",
    "attached to",
    "table keys",
    "the verdict is given by",
    "axis",
)
_CASES = re.compile(r"formula$|(case|exception) \d")
_RANGES = re.compile(r"range\b")
_CELLS = re.compile(r"table cell")


class EntryLines:
    """Sets an entry of the old edition against that of the new."""

    def __init__(self, old: Statements, new: Statements, change: ChangeRecord, with_moves: bool) -> None:
        self.sides, self.id = (old, new), change["rule"]
        self.entries = [side.plan.entries.get(self.id) for side in self.sides]
        self.differences = [found for found in change["differences"] if with_moves or found["kind"] != "moved"]
        self.known = _bindings(self.entries[0]) & _bindings(self.entries[1])

    def lines(self) -> list[Line]:
        """Cases, cells and ranges are matched by what they say, so one that is put in does not shift the others."""
        found, left = [], self.differences
        presented = {_CASES: self._cases(), _CELLS: table_rows(*self.sides, self.id), _RANGES: self._ranges()}
        for pattern, differing in presented.items():
            if any(pattern.match(one["aspect"]) for one in left) and (lines := list(differing)):
                found += lines
                left = [one for one in left if not pattern.match(one["aspect"]) or self._is_recited(one)]
        text = [self._line(one) for one in left if one["aspect"] == "wording"]
        return [*text, *found, *_by_column(self._line(one) for one in left if one["aspect"] != "wording")]

    def _is_recited(self, difference: DifferenceRecord) -> bool:
        """Whether it is the clause of a case or range that kept its place."""
        lengths = {(len(entry.cases), len(entry.ranges)) for entry in self.entries if isinstance(entry, Rule)}
        return difference["kind"] == "moved" and len(lengths) == 1

    def _cases(self) -> Iterator[Line]:
        rules = [entry if isinstance(entry, Rule) else None for entry in self.entries]
        cases = [[case for case in rule.cases if not case.cell] if rule else [] for rule in rules]
        for number, pair in _differing(cases[0], cases[1], lambda case: _said(case.when)):
            texts = [
                side.case(rule, case, self.known) if rule and case else []
                for side, rule, case in zip(self.sides, rules, pair, strict=True)
            ]
            is_plain = all(case is None or case.when is None for case in pair)
            name = "Holds if" if any(rule and rule.type.kind == "flag" for rule in rules) else "Formula"
            yield from _if_visible(name if is_plain else f"Case {number}" if pair[1] else f"Old case {number}", *texts)

    def _ranges(self) -> Iterator[Line]:
        ranges = [entry.ranges if isinstance(entry, Rule) else () for entry in self.entries]
        for _, pair in _differing(ranges[0], ranges[1], lambda bounds: bounds.holds.uses):
            texts = [side.range(one, self.known) if one else [] for side, one in zip(self.sides, pair, strict=True)]
            yield from _if_visible(_LABELS["range"], *texts)

    def _line(self, difference: DifferenceRecord) -> Line:
        aspect, raw = difference["aspect"], (difference["old"] or "", difference["new"] or "")
        label = _LABELS.get(aspect, aspect.replace("_", " ").replace("doubted unless", "plausible"))
        label = label[0].upper() + label[1:]
        if aspect == "figure":
            return label, self._figures()
        if aspect in _LISTS_OF_IDS:
            return label, of_list(*(self._members(side, aspect, text) for side, text in enumerate(raw)))
        old, new = (self._text(side, aspect, text) for side, text in enumerate(raw))
        return label, redline(old, new) if old != new else redline(*raw)

    def _text(self, side: int, aspect: str, raw: str) -> Text:
        entry, statements = self.entries[side], self.sides[side]
        if entry is None or not raw:
            return []
        if isinstance(found := substance(entry).get(aspect), Expression):
            return statements.expression(found, self.known)
        if aspect == "wording":
            return separated(paragraphs_of(statements.wordings[self.id].fields["wording"]), BREAK)
        return (printed_unit(raw) or "none") if aspect == "unit" else prose(raw)

    def _members(self, side: int, aspect: str, raw: str) -> list[tuple[str, Text]]:
        entry, statements = self.entries[side], self.sides[side]
        ids: Sequence[str] = raw.split(", ") if raw else []
        if aspect == "route requires" and isinstance(entry, Route):
            ids = entry.requires  # in the order of the rule book
        members: list[tuple[str, Text]] = []
        for id in ids:
            title = statements.title(id)
            words = prose(f"–\xa0{title}")
            members.append((id, [*words, " ", Styled("id", id)] if self._is_ambiguous(title, id) else words))
        return members

    def _is_ambiguous(self, title: str, id: str) -> bool:
        """Whether a member of this route, old or new, has the title of another."""
        return any(
            other != id and side.title(other) == title
            for side, route in zip(self.sides, self.entries, strict=True)
            if isinstance(route, Route)
            for other in (*route.requires, *route.alternatives)
        )

    def _figures(self) -> Redline:
        old, new = (figure_of(side.wordings[self.id]) if self.id in side.wordings else None for side in self.sides)
        if old and new and old.svg == new.svg:
            figures: list[list[Inline]] = [[Figure(new.svg, caption)] for caption in redline(old.caption, new.caption)]
            return Redline(*figures)
        gone: list[Inline] = [Figure(old.svg, redline(old.caption, []).old)] if old else []
        come: list[Inline] = [Figure(new.svg, redline([], new.caption).new)] if new else []
        return Redline(gone, come, gone + come)


def _by_column(lines: Iterable[Line]) -> Iterator[Line]:
    """All that is said of one column of a list shares a line."""
    for label, group in groupby(lines, lambda line: line[0].partition(": ")[0]):
        parts = [(name.partition(": ")[2], marks) for name, marks in group]
        sides = (
            separated(([*_named(name), *marks[side]] for name, marks in parts if marks[side]), BREAK)
            for side in range(len(Redline._fields))
        )
        yield label, Redline(*sides)


def _named(name: str) -> list[Inline]:
    return [Styled("muted", f"{name}: ")] if name else []


def _if_visible(label: str, old: Text, new: Text) -> Iterator[Line]:
    if old != new:
        yield label, redline(old, new)


def _bindings(entry: Entry | None) -> set[Binding]:
    return {pair for found in expressions_in(entry) for pair in letters_of(found).items()}


def _said(part: object) -> object:
    """What a case or a range says, wherever it stands."""
    if isinstance(part, Expression):
        return part.text, part.uses
    return tuple(map(_said, part._replace(clause=""))) if isinstance(part, Case | Range) else part


def _differing(
    old: Sequence[Part], new: Sequence[Part], key: Callable[[Part], object]
) -> Iterator[tuple[int, tuple[Part | None, Part | None]]]:
    """The pairs that differ, each with its number in the new edition, or else in the old."""
    matcher = SequenceMatcher(None, [*map(key, old)], [*map(key, new)], autojunk=False)
    for _, i, j, k, m in matcher.get_opcodes():
        for offset, (before, after) in enumerate(zip_longest(old[i:j], new[k:m]), start=1):
            if _said(before) != _said(after):
                yield (k if after else i) + offset, (before, after)
