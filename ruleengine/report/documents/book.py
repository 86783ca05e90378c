"""An edition as consolidated rule text, clause by clause. It also serves to proofread the encoding."""

from collections.abc import Iterator

from ruleengine.model.entries import (
    Check,
    Entry,
    Expression,
    Input,
    Note,
    Requirement,
    Route,
    Rule,
    expressions_in,
)
from ruleengine.model.fields import Field
from ruleengine.model.plan import Plan
from ruleengine.report.documents.blocks import (
    Block,
    Document,
    Fixture,
    Inline,
    Maths,
    Paragraph,
    Step,
    Styled,
    Table,
    Text,
    edition_rows,
    prose,
    separated,
    titled,
)
from ruleengine.report.documents.formulas import led_by_equals
from ruleengine.report.maths.symbols import symbol_box
from ruleengine.report.papers.outline import Outline
from ruleengine.report.papers.phrases import long_date
from ruleengine.report.papers.statements import Statements, figure_of, letters_of, paragraphs_of
from ruleengine.report.papers.tables import StatedTable
from ruleengine.report.phrases import printed_unit, with_greek
from ruleengine.report.templates.design import what_to_type
from ruleengine.runtime.records.results import edition_record

Lines = Iterator[tuple[str, Text]]


def book_document(plan: Plan) -> Document:
    edition, outline = edition_record(plan), Outline(plan)
    facts = edition_rows("Edition", edition)
    if start := plan.edition.effective_from:
        facts.append([Styled("muted", "Date of effect"), long_date(start)])
    blocks: list[Block] = [Table("lw", [], facts), Fixture("contents"), Fixture("page")]
    pages = BookPages(plan)
    for headings, entries in outline.sections():
        blocks += [*headings, *pages.of_section(entries)]
    ledger: list[list[Text]] = [
        [line.clause, line.status, [*prose(line.note or ""), " ", *_links(line.rules)]] for line in plan.ledger.unpack()
    ]
    blocks += titled(1, "Index of clauses", outline.index())
    blocks += titled(
        1, "Ledger of the source's paragraphs", Table("wlw", ["Paragraph", "Status", "Carried by"], ledger)
    )
    return Document("Rule book", plan.edition.title, [edition], blocks)


def _links(ids: tuple[str, ...]) -> list[Inline]:
    return separated(Styled("id", id, id) for id in ids)


class BookPages:
    """Prints each entry of an edition in full."""

    def __init__(self, plan: Plan) -> None:
        self._first_copies: dict[str, Entry] = {}
        self.statements = Statements(plan, for_the_book=True)
        self.formulas, self.wordings = self.statements.formulas, self.statements.wordings

    def of(self, entry: Entry) -> list[Block]:
        return list(self.of_section([entry]))

    def of_section(self, entries: list[Entry]) -> Iterator[Block]:
        """A wording or a figure that several entries share is printed once."""
        printed: list[object] = []
        for entry in entries:
            wording, figure = self._wording(entry), figure_of(self.wordings[entry.id])
            if wording not in printed:
                yield from wording
            yield from self._once(entry)
            if figure and figure not in printed:
                yield figure
            printed += [wording, figure]

    def _wording(self, entry: Entry) -> list[Block]:
        paragraphs = paragraphs_of(self.wordings[entry.id].fields.get("wording", ""))
        lead = Styled("strong", f"{entry.about.clause}\u2002")
        return [Paragraph(words if index else [lead, *words]) for index, words in enumerate(paragraphs)]

    def _in_full(self, entry: Entry) -> list[Block]:
        about = entry.about
        words = (("help", about.help), ("reading", about.reading), ("amended", about.amended))
        lines = [*self._lines(entry), *((label, prose(text)) for label, text in words if text)]
        return [Step(entry.id, prose(self.statements.title(entry.id)), about.clause, lines), *self._table(entry)]

    def _once(self, entry: Entry) -> list[Block]:
        """A formula that is written once for several places is proofread once."""
        wording = self.wordings[entry.id]
        text = (wording.pattern, [found.text for found in expressions_in(entry)], entry.about.amended)
        first = self._first_copies.setdefault(repr(text), entry) if wording.pattern and text[1] else entry
        if first is entry or isinstance(entry, Note | Check | Route):
            return self._in_full(entry)
        others = {letter: id for letter, id in _letters(entry).items() if _letters(first).get(letter) != id}
        words = self._titles((first.id,))
        if others:
            words += [", where ", *self.formulas.where(others, self.statements.title)]
        return [Step(entry.id, prose(entry.about.title), entry.about.clause, [("like", words)])]

    def _maths(self, expression: Expression) -> Maths:
        return Maths(self.formulas.symbols(expression.text, letters_of(expression)))

    def _lines(self, entry: Entry) -> Lines:
        if isinstance(entry, Requirement | Route | Note) and entry.when:
            yield "applies if", self.statements.condition(entry.when)
        if isinstance(entry, Input):
            yield "input", [Maths([symbol_box(entry.about.symbol)]), f": {_terms(entry.field)}"]
        elif isinstance(entry, Rule):
            yield from self._of_rule(entry)
        elif isinstance(entry, Requirement):
            yield "require", self.statements.condition(entry.require)
            if entry.refer or entry.advice:
                yield "otherwise", prose(f"{'Referred' if entry.refer else 'Fail'}. {entry.advice or ''}")
        elif isinstance(entry, Route):
            members = {"requires": entry.requires, "or else": entry.alternatives, "if referred": entry.if_referred}
            yield from ((label, self._titles(ids)) for label, ids in members.items() if ids)
        elif isinstance(entry, Note):
            yield entry.kind, prose(entry.text)
        elif isinstance(entry, Check):
            yield "check", self.statements.condition(entry.holds)
            yield entry.severity, prose(entry.message)
        typeset = (pair for found in _shown(entry) for pair in self.statements.symbols_in(found).items())
        if letters := {letter: id for letter, id in typeset if id != entry.id}:
            yield "where", self.formulas.where(letters, self.statements.title)

    def _titles(self, ids: tuple[str, ...]) -> list[Inline]:
        return separated((Styled("link", self.statements.title(id), id) for id in ids), "; ")

    def _of_rule(self, rule: Rule) -> Lines:
        symbol = Maths([symbol_box(rule.about.symbol)])
        unit = Styled("muted", f"\u2003[{printed_unit(rule.type.unit)}]" if printed_unit(rule.type.unit) else "")
        if rule.solver:
            arguments = separated([f"{name}: ", self._maths(found)] for name, found in rule.solver.arguments)
            yield "solver", [f"{rule.solver.name}, with ", *arguments]
        if rule.table_keys:
            keys = separated(map(self._maths, rule.table_keys))
            yield "table", [symbol, unit, " by ", *keys, *prose(f". Otherwise: {rule.no_match or 'referred.'}")]
        for case in (case for case in rule.cases if not case.cell):
            if case.when or len(rule.cases) > 1:
                yield ("if", self.statements.condition(case.when)) if case.when else ("otherwise", "")
            if case.formula and rule.type.kind == "flag":
                yield "holds if", self.statements.condition(case.formula)
            elif case.formula:
                yield "", [symbol, Maths(led_by_equals(list(self._maths(case.formula).pieces))), unit]
            else:
                yield ("referred", prose(case.refer)) if case.refer else ("ask for", self._titles((case.ask or "",)))
        if units := self.wordings[rule.id].fields.get("empirical"):
            terms = (f"{with_greek(name)} in {printed_unit(unit)}" for name, unit in units.items())
            yield "empirical", prose(", ".join(terms))
        for bounds in rule.ranges:
            yield "range", [*self.statements.condition(bounds.holds), *prose(f"\u2003Outside: {bounds.outside}")]
        if rule.field:
            yield "given", f"A design may give it: {_terms(rule.field)}"

    def _table(self, entry: Entry) -> Iterator[Table]:
        table = StatedTable(self.statements, entry.id)
        if table.rows:
            down, across = (" / ".join(letters) for letters in table.keys)
            columns = [f"{across}: {column}" if across else entry.about.symbol for column in table.columns]
            rows = [[row, *(table.cells[row, column] for column in table.columns)] for row in table.rows]
            yield Table("w" * (1 + len(columns)), [down, *columns], rows)


def _shown(entry: Entry) -> Iterator[Expression]:
    return (found for found in expressions_in(entry) if found is not getattr(entry, "relevant_when", None))


def _letters(entry: Entry) -> dict[str, str]:
    return {letter: id for found in _shown(entry) for letter, id in letters_of(found).items()}


def _terms(field: Field) -> str:
    return what_to_type(field) + (f"; {field.allowed.in_words(field.unit)}" if field.allowed else "")
