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
from ruleengine.report.papers.statements import Statements, figure_of, paragraphs_of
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
        self.wordings = plan.wordings.unpack()
        self._first_copies: dict[str, Entry] = {}
        self.statements = Statements(plan, self.wordings, for_the_book=True)
        self.formulas = self.statements.formulas

    def of(self, entry: Entry) -> list[Block]:
        return [*self._wording(entry), *self._in_full(entry), *self._figure(entry)]

    def of_section(self, entries: list[Entry]) -> Iterator[Block]:
        """A wording or a figure that several entries share is printed once."""
        printed: list[list[Block]] = []
        for entry in entries:
            wording, figure = self._wording(entry), self._figure(entry)
            yield from () if wording in printed else wording
            yield from self._once(entry)
            yield from () if figure in printed else figure
            printed += filter(None, (wording, figure))

    def _wording(self, entry: Entry) -> list[Block]:
        paragraphs = paragraphs_of(self.wordings[entry.id].fields.get("wording", ""))
        lead = Styled("strong", f"{entry.about.clause}\u2002")
        return [Paragraph(words if index else [lead, *words]) for index, words in enumerate(paragraphs)]

    def _figure(self, entry: Entry) -> list[Block]:
        figure = figure_of(self.wordings[entry.id])
        return [figure] if figure else []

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
        words: list[Inline] = [
            *self._titles((first.id,)),
            *([", where ", *self.formulas.where(others, self.statements.title)] if others else []),
        ]
        return [Step(entry.id, prose(entry.about.title), entry.about.clause, [("like", words)])]

    def _maths(self, expression: Expression) -> Maths:
        return Maths(
            self.formulas.symbols(expression.text, dict(zip(expression.letters, expression.uses, strict=True)))
        )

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
            yield from (
                (label, self._titles(ids))
                for label, ids in (
                    ("requires", entry.requires),
                    ("or else", entry.alternatives),
                    ("if referred", entry.if_referred),
                )
                if ids
            )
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
            yield (
                "solver",
                [
                    f"{rule.solver.name}, with ",
                    *separated([f"{name}: ", self._maths(found)] for name, found in rule.solver.arguments),
                ],
            )
        if rule.table_keys:
            yield (
                "table",
                [
                    symbol,
                    unit,
                    " by ",
                    *separated(map(self._maths, rule.table_keys)),
                    *prose(f". Otherwise: {rule.no_match or 'referred.'}"),
                ],
            )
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
            yield (
                "empirical",
                prose(", ".join(f"{with_greek(name)} in {printed_unit(unit)}" for name, unit in units.items())),
            )
        yield from (
            ("range", [*self.statements.condition(bounds.holds), *prose(f"\u2003Outside: {bounds.outside}")])
            for bounds in rule.ranges
        )
        if rule.field:
            yield "given", f"A design may give it: {_terms(rule.field)}"

    def _table(self, entry: Entry) -> Iterator[Table]:
        if table := self.wordings[entry.id].fields.get("table"):
            keys = [
                " / ".join(found) if isinstance(found, list) else found
                for found in (table["rows_by"], table.get("columns_by"))
            ]
            columns = [f"{keys[1]}: {heading}" for heading in table.get("columns", ())] or [entry.about.symbol]
            rows = [
                [heading, *(cells if isinstance(cells, list) else [cells])] for heading, cells in table["rows"].items()
            ]
            yield Table("w" * (1 + len(columns)), [keys[0], *columns], rows)


def _shown(entry: Entry) -> Iterator[Expression]:
    return (found for found in expressions_in(entry) if found is not getattr(entry, "relevant_when", None))


def _letters(entry: Entry) -> dict[str, str]:
    return {letter: id for found in _shown(entry) for letter, id in zip(found.letters, found.uses, strict=True)}


def _terms(field: Field) -> str:
    return what_to_type(field) + (f"; {field.allowed.in_words(field.unit)}" if field.allowed else "")
