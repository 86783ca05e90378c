"""The compiled entries of a rule book. All kinds share one space of ids."""

from collections.abc import Iterator
from typing import Any, NamedTuple, TypeAlias

from ruleengine.model.fields import Field, ValueType
from ruleengine.model.problems import Place


class Expression(NamedTuple):
    text: str
    letters: tuple[str, ...]  # the names as written
    uses: tuple[str, ...]  # their ids, in the same order
    template: str  # the text with {0}, {1}, ... in place of the letters
    form: str  # value, comparison, given, and, or, not
    code: str = ""  # a Python lambda of `uses`; the logical forms have `parts` instead
    parts: tuple["Expression", ...] = ()  # the terms of a comparison, or the operands of a logical form
    signs: tuple[str, ...] = ()
    unit: str | None = None
    on_series: bool = False
    is_empirical: bool = False
    # A design that states none of these ids gets this result, with nothing evaluated. It lets whole parts be skipped.
    unless_stated: tuple[frozenset[str], bool] | None = None


class About(NamedTuple):
    title: str
    clause: str
    symbol: str
    place: Place
    chapter: str  # the title of its file
    position: int  # in the rule book
    reading: str | None = None
    help: str | None = None
    amended: str | None = None  # by which edition, and why
    standalone: bool = False  # asked for by name, so nothing need use it
    plumbing: bool = False  # a flag that steers, or a copy: no step of the rule book
    borrowed: bool = False  # from another book, whose worked examples vouch for it


class Case(NamedTuple):
    """Exactly one of `formula`, `refer` and `ask` is set."""

    when: Expression | None
    formula: Expression | None = None
    refer: str | None = None
    ask: str | None = None
    clause: str | None = None
    cell: str | None = None  # for a table: the row and column, in words


class Range(NamedTuple):
    holds: Expression
    clause: str
    outside: str


class SolverCall(NamedTuple):
    name: str
    arguments: tuple[tuple[str, Expression], ...]


class Input(NamedTuple):
    id: str
    about: About
    type: ValueType
    field: Field
    relevant_when: Expression | None = None


class Rule(NamedTuple):
    """A plain formula is one case without a condition, and a table is a case for each cell."""

    id: str
    about: About
    type: ValueType
    cases: tuple[Case, ...] = ()
    solver: SolverCall | None = None
    table_keys: tuple[Expression, ...] = ()
    no_match: str | None = None  # what to do when no case or cell matches
    ranges: tuple[Range, ...] = ()
    field: Field | None = None  # set where a design may give the value
    relevant_when: Expression | None = None


class Member(NamedTuple):
    """A column of a list or table, or an output of a solver."""

    id: str
    about: About
    type: ValueType
    parent: str
    name: str
    is_cell: bool = False  # the column's value in one row, for what is worked out for each row


class Requirement(NamedTuple):
    id: str
    about: About
    require: Expression
    when: Expression | None = None
    refer: bool = False  # when not met it is left to the Society, rather than failed
    advice: str | None = None
    ranked: bool = True  # False for a limit on a chosen parameter, which says nothing of the design's margin
    over: str | None = None  # for a limit on a series: its axis
    where: Expression | None = None  # the points of that axis at which it applies


class Route(NamedTuple):
    id: str
    about: About
    requires: tuple[str, ...]
    when: Expression | None = None
    alternatives: tuple[str, ...] = ()  # for what fails
    if_referred: tuple[str, ...] = ()  # alternatives for what is referred


class Note(NamedTuple):
    id: str
    about: About
    text: str
    kind: str  # condition, submit, judgement or advice
    when: Expression | None = None
    attached_to: tuple[str, ...] = ()
    verdict: str | None = None


class Check(NamedTuple):
    """A condition on a design's inputs that, when it does not hold, makes them bad input, suspect or doubtful."""

    id: str
    about: About
    holds: Expression
    message: str
    hint: str | None = None
    severity: str = "error"  # or warning, or doubt
    quoted: tuple[tuple[str, str], ...] = ()  # each {name} in a doubt's message or hint, with its id
    swaps: tuple[tuple[str, str], ...] = ()  # a doubt with these is raised only if a pass depends on each first value


class Expected(NamedTuple):
    id: str
    value: Any  # a number, a list, a flag, a word or a status
    text: str
    place: Place
    name: str = ""  # as written: a letter or the id
    accepted: bool = False  # taken over from the engine, so no independent check


class Example(NamedTuple):
    id: str
    about: About
    source: str
    given: dict[str, Any]
    expected: tuple[Expected, ...]
    tolerance: float


Value: TypeAlias = Input | Rule | Member
Entry: TypeAlias = Input | Rule | Member | Requirement | Route | Note | Check


def owner_of(id: str) -> str:
    """The entry that a column, a cell or a solver's output belongs to. Any other id is its own owner."""
    return ".".join(id.split(".")[:2])


def expressions_in(part: object) -> Iterator[Expression]:
    """Every whole formula and condition of an entry."""
    if isinstance(part, Expression):
        yield part
    elif isinstance(part, tuple) and not isinstance(part, About | Field):
        for inner in part:
            yield from expressions_in(inner)
