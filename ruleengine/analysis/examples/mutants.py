"""The slips that are tried on an edition: each constant nudged up and down, and each comparison flipped."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from ruleengine.analysis.examples.thresholds import cannot_differ, numbers_in
from ruleengine.compiler.codegen.printer import lambda_of
from ruleengine.compiler.formulas.parser import Token, parse, tokenize
from ruleengine.model.digits import significant, with_unit
from ruleengine.model.entries import About, Entry, Expression, Input, Rule
from ruleengine.model.fields import Field, ValueType
from ruleengine.model.plan import Plan, Wording

NUDGE = 0.01
HOW = (
    f"Each constant is moved up and down by {NUDGE:.0%} (a zero by {NUDGE} of its unit, and a limit on a count by 1), "
    "and each comparison is turned round. Allowed and plausible ranges are left out: they guard a design's file."
).replace("%", " %")
_FLIPPED = {"<=": ">=", ">=": "<=", "<": ">", ">": "<", "==": "!=", "!=": "=="}
_HEADINGS = "headings"
_PARTS = {"when": "condition", "require": "requirement", "holds": "condition"}

Path = tuple[int, ...]  # into the nested tuples of an entry


class Edit(NamedTuple):
    """One piece of an entry, and what takes its place."""

    id: str
    path: Path
    old: Expression | None  # None for a default
    new: Any  # the text of the expression, or the default


class Mutant(NamedTuple):
    """One slip in the rule text. It has an edit for each copy of a repeated entry, and each cell under a heading."""

    kind: str  # constant or comparison
    where: str  # within the entry
    text: str
    old: str
    new: str
    edits: tuple[Edit, ...]
    can_differ: bool = True

    @property
    def ids(self) -> list[str]:
        return list(dict.fromkeys(edit.id for edit in self.edits))


def mutants_of(plan: Plan, ids: Iterable[str]) -> list[Mutant]:
    wordings = plan.wordings.unpack()
    merged: dict[object, Mutant] = {}
    for id in ids:
        entry = plan.entries[id]
        written = (id in wordings and wordings[id].pattern) or id, entry.about.place
        for position, mutant in (*_of_formulas(entry, plan.entries), *_of_default(entry)):
            key = (written, position, mutant.old, mutant.new)
            if same := merged.get(key):
                mutant = same._replace(edits=same.edits + mutant.edits, can_differ=same.can_differ or mutant.can_differ)
            merged[key] = mutant
    return [mutant for mutant in merged.values() if not _parts_two_spans(mutant, wordings[mutant.ids[0]])]


def _parts_two_spans(mutant: Mutant, wording: Wording) -> bool:
    """An inner heading of an interpolated table is tried where it counts: in the formulas of the spans beside it."""
    conditions = {edit.old.text for edit in mutant.edits if edit.old}
    return mutant.where == _HEADINGS and "interpolate" in wording.fields["table"] and len(conditions) > 1


def mutated(entries: Mapping[str, Entry], mutant: Mutant) -> dict[str, Entry]:
    """Only the code of one formula is made anew: a nudge changes neither its names nor its units."""
    changed = dict(entries)
    for id, path, old, new in mutant.edits:
        changed[id] = _replaced(changed[id], path, old._replace(code=_code(new, old.letters)) if old else new)
    return changed


@lru_cache(maxsize=256)
def _code(text: str, letters: tuple[str, ...]) -> str:
    return lambda_of(parse(text), letters)


def _replaced(part: Any, path: Path, new: Any) -> Any:
    if not path:
        return new
    items = [_replaced(item, path[1:], new) if index == path[0] else item for index, item in enumerate(part)]
    return part._make(items) if hasattr(part, "_make") else tuple(items)


def _pieces(part: Any, path: Path = (), names: tuple[str, ...] = ()) -> Iterator[tuple[Path, tuple[str, ...], Any]]:
    """Each formula and comparison that is evaluated as one, with the names of the fields that lead to it."""
    if isinstance(part, Expression) and part.code:
        yield path, names, part
    elif isinstance(part, tuple) and not isinstance(part, About | Field | ValueType):
        for index, item in enumerate(part):
            name = part._fields[index] if hasattr(part, "_fields") else str(index + 1)
            if name != "relevant_when":  # it only lays out forms
                yield from _pieces(item, (*path, index), (*names, name))


def _where(entry: Entry, names: tuple[str, ...]) -> str:
    if not isinstance(entry, Rule):
        return _PARTS.get(names[0], names[0])
    if names[0] == "ranges":
        return f"range {names[1]}"
    if entry.solver:
        return f"argument {entry.solver.arguments[int(names[2]) - 1][0]}"
    if names[0] != "cases":
        return names[0]
    case = entry.cases[int(names[1]) - 1]
    if case.cell:
        return _HEADINGS if names[2] == "when" else case.cell
    return f"case {names[1]}, {_PARTS.get(names[2], names[2])}" if case.when else "formula"


def _of_formulas(entry: Entry, entries: Mapping[str, Entry]) -> Iterator[tuple[object, Mutant]]:
    """Each with its position in the text. A number that ends one heading and starts the next has one position."""
    for path, names, piece in _pieces(entry):
        where = _where(entry, names)
        is_case = isinstance(entry, Rule) and names[0] == "cases" and where != _HEADINGS
        earlier = entry.cases[: int(names[1]) - 1] if isinstance(entry, Rule) and is_case else ()
        for number, (token, new) in enumerate(_slips(piece, entries)):
            is_constant = token.kind == "number"
            if where == _HEADINGS and not is_constant:
                continue  # its comparisons stand in no file
            text = piece.text[: token.start] + new + piece.text[token.end :]
            sign = "-" if where == _HEADINGS and piece.text[: token.start].endswith("-") else ""
            can_differ = not is_constant or not cannot_differ(piece, text, earlier, entries)
            edit = Edit(entry.id, path, piece, text)
            kind = "constant" if is_constant else "comparison"
            mutant = Mutant(kind, where, piece.text, sign + token.text, sign + new, (edit,), can_differ)
            yield (piece.letters if where == _HEADINGS else (path, number)), mutant


def _slips(piece: Expression, entries: Mapping[str, Entry]) -> Iterator[tuple[Token, str]]:
    for token, is_count in numbers_in(piece, entries):
        yield from ((token, significant(new, 12)) for new in _nudged(float(token.text), is_count))
    yield from ((token, _FLIPPED[token.text]) for token in tokenize(piece.text) if token.text in _FLIPPED)


def _nudged(value: float, is_count: bool) -> tuple[float, float]:
    step = 1 if is_count else NUDGE * abs(value) or NUDGE
    return value - step, value + step


def _of_default(entry: Entry) -> Iterator[tuple[object, Mutant]]:
    if not isinstance(entry, Input) or not isinstance(default := entry.field.default, float | bool):
        return
    field = entry.field
    path = (Input._fields.index("field"), Field._fields.index("default"))
    for new in (not default,) if isinstance(default, bool) else _nudged(default, field.kind == "integer"):
        old_text, new_text = (
            str(value).lower() if isinstance(value, bool) else significant(value, 12) for value in (default, new)
        )
        can_differ = field.allowed is None or field.allowed.holds(new)
        text, edits = with_unit(old_text, field.unit), (Edit(entry.id, path, None, new),)
        yield path, Mutant("constant", "default", text, old_text, new_text, edits, can_differ)
