"""The headings of a rule book in print, and its index, both made from the clauses that its entries cite."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from ruleengine.model.entries import Case, Entry, Member, Range, Rule
from ruleengine.model.plan import Plan
from ruleengine.report.documents.blocks import Heading, Styled, Table, Text, prose, separated
from ruleengine.report.papers.clauses import ClauseOrder, citations

_NO_CLAUSE = "Without a clause"
_FEW = 3
_NUMBER = r"[A-Z]?\d[\w.]*"
# In Annex 2 1.3-2(1), the part is Annex 2, and the section Annex 2 1.3.
_CITATION = re.compile(rf"(?P<part>[^\W\d]+(?: {_NUMBER}(?= ))? )?(?:[^\W\d]+ )?{_NUMBER}(?=$|[-( ])")


class Outline:
    """The entries of an edition in the order of their clauses."""

    def __init__(self, plan: Plan) -> None:
        self.order = ClauseOrder(plan)
        entries = (entry for entry in plan.entries.values() if not isinstance(entry, Member))
        self.entries: list[Entry] = sorted(entries, key=lambda entry: self.order(entry.about.clause))
        self.subjects = {line.clause: line.note for line in plan.ledger.unpack() if line.note}
        self._sections_of: dict[str, set[str]] = defaultdict(set)
        for entry in self.entries:
            if isinstance(entry, Rule):
                self._sections_of[entry.about.chapter].add(_place(entry)[1])
        self._parts = {_place(entry)[0] for entry in self.entries}

    def sections(self) -> Iterator[tuple[list[Heading], list[Entry]]]:
        """Each with the headings that open it."""
        last_part = None
        for (part, section), group in groupby(self.entries, _place):
            entries = list(group)
            part = section if section in self._parts else part
            headings = [Heading(1, part)] if part != last_part else []
            if section != part:
                headings.append(Heading(2, f"{section}\u2002{self._subject(section, entries)}"))
            last_part = part
            yield headings, entries

    def _subject(self, section: str, entries: list[Entry]) -> str:
        """The title of the file that holds its first rule, unless that file goes on into other sections."""
        first = next((entry for entry in entries if isinstance(entry, Rule)), entries[0])
        is_own = len(entries) > 1 and self._sections_of[first.about.chapter] <= {section}
        return first.about.chapter if is_own else self.subjects.get(section) or self._title(entries)

    def _title(self, entries: list[Entry]) -> str:
        """That of the last rule, which is what the others lead to."""
        rules = [entry for entry in entries if isinstance(entry, Rule) and not entry.about.plumbing]
        last = (rules or entries)[-1]
        return last.about.title if len(entries) <= _FEW and last.about.title != last.id else last.about.chapter

    def index(self) -> Table:
        """Where each clause is printed, and where else it is cited."""
        places: dict[str, dict[str, Entry]] = {}
        for entry in self.entries:
            parts: list[Case | Range] = [*entry.cases, *entry.ranges] if isinstance(entry, Rule) else []
            for clause in (entry.about.clause, *(part.clause or "" for part in parts)):
                for citation in filter(None, citations(clause)):
                    places.setdefault(citation, {}).setdefault(citations(entry.about.clause)[0], entry)
        rows: list[list[Text]] = []
        for citation in sorted(places, key=self.order):
            printed = places[citation]
            subject = self.subjects.get(citation) or self._title(list(printed.values()))
            links: list[Text] = [
                [Styled("link", clause, entry.id), Styled("page", ", p.\xa0", entry.id)]
                for clause, entry in printed.items()
            ]
            rows.append([citation, prose(subject), separated(links, "; ")])
        return Table("www", ["Clause", "Subject", "Printed under"], rows)


def _place(entry: Entry) -> tuple[str, str]:
    """Its part and its section. A source that is cited without a number is both."""
    citation = citations(entry.about.clause)[0] or _NO_CLAUSE
    match = _CITATION.match(citation)
    return ((match["part"] or "Rules").strip(), match[0]) if match else (citation, citation)
