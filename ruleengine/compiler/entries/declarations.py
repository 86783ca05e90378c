"""What each input and rule declares about its value: its type, and what a design may state for it."""

from collections.abc import Iterator
from typing import NamedTuple

from ruleengine.compiler.editions.written import Written
from ruleengine.compiler.entries.exports import read_exports, read_spellings
from ruleengine.compiler.findings import Findings
from ruleengine.model.fields import Field, Interval, ValueType
from ruleengine.model.problems import Fault, InputError, did_you_mean
from ruleengine.reading.designs.fields import read_value
from ruleengine.reading.files.nodes import Node
from ruleengine.reading.values.choices import read_flag
from ruleengine.reading.values.intervals import read_interval
from ruleengine.reading.values.units import read_unit
from ruleengine.solvers.catalogue import SOLVERS

# The fields that say what kind of value an entry is, and how its formula takes its operands.
TYPING = ("unit", "type", "choices", "over", "many", "fields", "label", "solver", "empirical", "may_be_given")


class Declared(NamedTuple):
    id: str
    type: ValueType
    field: Field | None = None
    title: str | None = None  # set for a column, or a solver's output


def flag(node: Node, key: str, default: bool = False) -> bool:
    text = node.text(key)
    return default if text is None else read_flag(text)


def prose(node: Node, key: str) -> str | None:
    text = node.text(key)
    return " ".join(text.split()) if text else None


def bound_id(name: str, entry: Written) -> str:
    """The id that a name stands for. A name of two parts or more may start with a letter: results.stress."""
    head, dot, rest = name.partition(".")
    return entry.letters[head].value + dot + rest if head in entry.letters else name


def declared_by(entry: Written, findings: Findings) -> list[Declared]:
    """The entry's own declaration and those of its members; none if it is faulty."""
    if not entry.lost.isdisjoint(TYPING):
        return []
    with findings.watching(entry.id, "", entry.node):
        if entry.kind == "input":
            return list(_of_input(entry, findings))
        if "solver" in entry.node.value:
            return list(_of_solver_call(entry, findings))
        return [_of_rule(entry, findings)]
    return []


def doubting(declared: Declared) -> Declared:
    """The same, where a value outside a plausible range raises a doubt."""
    if (field := declared.field) is None:
        return declared
    columns = tuple(column._replace(doubted=True) for column in field.columns)
    return declared._replace(field=field._replace(doubted=True, columns=columns))


def _of_input(entry: Written, findings: Findings) -> Iterator[Declared]:
    field = _field(entry.id, entry.node, entry.node, findings)
    if not field.columns:
        yield Declared(entry.id, _type_of(field, entry.id if field.many else None), field)
        return
    yield Declared(entry.id, ValueType("rows"), field)
    axis = f"{entry.id}.{field.label}" if field.label else entry.id
    for column in field.columns:
        yield Declared(f"{entry.id}.{column.name}", _type_of(column, axis), title=column.title)


def _of_rule(entry: Written, findings: Findings) -> Declared:
    node = entry.node
    leave = node.value.get("may_be_given")
    terms = leave if leave and isinstance(leave.value, dict) else Node({}, node.place)
    field = _field(entry.id, node, terms, findings)
    over = node.text("over")
    if over == "none":  # for those copies of a repeated rule that are single values
        over = None
    may_be_given = leave is not None and (terms is leave or read_flag(leave.value))
    if may_be_given and over:
        raise Fault("wrong-shape", "a design cannot give a series in place of a rule", "remove 'may_be_given'")
    axis = over and (entry.id if over == entry.letter else bound_id(over, entry))
    return Declared(entry.id, _type_of(field, axis), field._replace(optional=True) if may_be_given else None)


def _of_solver_call(entry: Written, findings: Findings) -> Iterator[Declared]:
    name = entry.node.text("solver") or ""
    if name not in SOLVERS:
        hint = SOLVERS.hint_for(name)
        findings.error("unknown-name", f"{entry.id}: unknown solver '{name}'", entry.node.value["solver"].place, hint)
        return
    yield Declared(entry.id, ValueType("result"))
    solver = SOLVERS[name]
    for output, port in solver.outputs.items():
        over = port.over and f"{entry.id}.{port.over}"
        yield Declared(f"{entry.id}.{output}", ValueType(port.kind, port.unit, over=over), title=port.title)


def _type_of(field: Field, over: str | None) -> ValueType:
    if field.many and field.kind == "choice":
        return ValueType("selection", choices=field.choices)
    return ValueType("number" if field.unit else field.kind, field.unit, field.choices, over)


def _field(name: str, node: Node, terms: Node, findings: Findings) -> Field:
    """`node` states the type, and `terms` what a design may state: for an input they are the same node."""
    choices = tuple(item.value for item in node.items("choices"))
    kind = node.text("type") or ("choice" if choices else "number")
    unit = (node.text("unit") or ("1" if kind == "integer" else None)) if kind in ("number", "integer") else None
    if kind == "number" and unit is None:
        raise Fault("missing-field", "'unit' is missing", "add 'unit:', with 1 for a plain number")
    if kind == "choice" and not choices:
        raise Fault("missing-field", "'choices' is missing", "list them")
    if (node.text("unit") and unit is None) or (choices and kind != "choice"):
        raise Fault("wrong-shape", "its unit, choices and type contradict each other", "state only one of them")
    if unit:
        try:
            read_unit(unit)
        except Fault as fault:
            fault.hint = fault.hint or "write units like mm, N/mm^2 or kN*m, and 1 for a plain number"
            findings.fault(fault, name, "unit", node.value["unit"])
            raise InputError from None  # already reported, at its own line
    columns = tuple(_field(key, column, column, findings) for key, column in node.mapping("fields").items())
    if bool(columns) != (kind in ("list", "table")):
        raise Fault("missing-field", "'fields' goes with 'type: list' or 'type: table'", "state both, or neither")
    label = node.text("label")
    if label and label not in node.mapping("fields"):
        raise Fault(
            "unknown-name", f"the label '{label}' is none of its fields", did_you_mean(label, node.mapping("fields"))
        )
    field = Field(
        name,
        prose(node, "title") or name,
        kind,
        unit,
        choices,
        many=flag(node, "many"),
        columns=columns,
        label=label,
        allowed=_interval(terms, "allowed", name, findings),
        plausible=_interval(terms, "plausible", name, findings),
        amplitude=flag(terms, "amplitude"),
        optional=flag(terms, "optional"),
        help=prose(terms, "help"),
        also_called=tuple(item.value for item in node.items("also_called")),
        spellings=read_spellings(node, choices),
        exports=read_exports(node, columns),
    )
    if default := terms.value.get("default"):
        with findings.watching(name, "default", default):
            return field._replace(default=read_value(default, field, None))
    return field


def _interval(node: Node, key: str, subject: str, findings: Findings) -> Interval | None:
    if text := node.text(key):
        with findings.watching(subject, key, node.value[key]):
            return read_interval(text)
    return None
