"""Reads the declaration of a sheet, with its names resolved to ids."""

from ruleengine.compiler.entries.scope import VALUES, Scope
from ruleengine.model.entries import About, owner_of
from ruleengine.model.problems import Fault
from ruleengine.model.sheets import Sheet, SheetLine
from ruleengine.reading.files.nodes import Node

_EMPTY = "-"
_SINGLE = ("number", "flag", "choice", "text")


def build_sheet(scope: Scope, about: About) -> Sheet:
    node = scope.entry.node
    columns = tuple(item.value.strip() for item in node.items("columns"))
    rows = tuple(_line(scope, item, "rows", len(columns) or 1) for item in node.items("rows"))
    series = tuple(_line(scope, item, "series", 1) for item in node.items("series"))
    if bool(rows) == bool(series):
        scope.report(Fault("missing-field", "a sheet has either 'rows' or 'series'", "state one of the two"), "", node)
    axes = {scope.declared[id].type.over for line in series for id in line.ids if id in scope.declared}
    if len(axes - {None}) > 1:
        message = f"these run over different axes: {', '.join(sorted(filter(None, axes)))}"
        scope.report(Fault("wrong-type", message, "give each axis a sheet of its own"), "series", node.value["series"])
    kinds = (*VALUES, "requirement", "route")
    attached = (_id(scope, item, "attached_to", kinds) for item in node.items("attached_to"))
    return Sheet(about.title, about.clause, tuple(id or _EMPTY for id in attached), columns, rows, series)


def _line(scope: Scope, node: Node, key: str, count: int) -> SheetLine:
    ids = tuple(_id(scope, item, key, VALUES) for item in node.items("shows"))
    if len(ids) != count:
        fault = Fault(
            "wrong-shape", f"this shows {len(ids)} values, where {count} fit", f'write "{_EMPTY}" for an empty cell'
        )
        scope.report(fault, key, node)
    for id in ids:
        if found := scope.declared.get(id or ""):
            is_series = found.type.over is not None or bool(found.field and found.field.many)
            if found.type.kind not in _SINGLE or (key == "series" and not (is_series or _is_of_items(scope))):
                wanted = "series" if key == "series" else "number, flag or word"
                scope.report(Fault("wrong-type", f"{id} is no {wanted}", "name another value"), key, node)
    return SheetLine(node.text("title"), ids)


def _is_of_items(scope: Scope) -> bool:
    """A table of series that starts with a cell of a list has a row for each item, and may show any of its values."""
    first = scope.entry.node.items("series")[0].items("shows")
    return any(".each." in item.value for item in first)


def _id(scope: Scope, item: Node, key: str, kinds: tuple[str, ...]) -> str | None:
    """Whoever repeals a rule need not amend the sheets: its cell just falls empty."""
    name = item.value.strip()
    if name == _EMPTY or owner_of(name) in scope.book.repealed:
        return None
    return scope.resolve(name, item, key, kinds)
