"""Draws the plots that a rule book declares, where a design has their data."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any

from ruleengine.model.plots import PLOT_KINDS, Plot, Plotted
from ruleengine.model.status import WORST_FIRST, Gap
from ruleengine.report import phrases
from ruleengine.report.documents.blocks import Figure, prose
from ruleengine.report.pictures.ranges import draw_ranges
from ruleengine.runtime.single.evaluation import Evaluation
from ruleengine.solvers.catalogue import DRAWINGS, function_named

if TYPE_CHECKING:
    from ruleengine.model.records.results import ResultRecord
    from ruleengine.runtime.single.items import Item

_MOST_ITEMS = 12


def figures(evaluation: Evaluation, record: ResultRecord, kinds: Collection[str] | None = None) -> Iterator[Figure]:
    used = phrases.used_by(record)
    for declared in evaluation.plan.plots.values():
        is_wanted = kinds is None or declared["kind"] in kinds
        if not is_wanted or (declared["with"] and used.isdisjoint(declared["with"])):
            continue
        caption = phrases.cited(declared["title"], declared["clause"])
        if items := evaluation.items(declared["id"]):
            yield from _of_items(declared, caption, items, record)
        elif svg := _drawn(declared, evaluation, record):
            yield Figure(svg, prose(caption))


def _of_items(declared: dict[str, Any], caption: str, items: Sequence[Item], record: ResultRecord) -> Iterator[Figure]:
    """The worst first: by the requirements to which the plot is attached, or else by all of an item's."""
    judged = [found for found in record["requirements"] if found.get("item") is not None]
    ranks: dict[object, tuple[int, float]] = {}
    for found in [found for found in judged if found["id"] in declared["with"]] or judged:
        rank = WORST_FIRST.index(found["status"]), -(found.get("utilisation") or 0)
        ranks[found.get("item")] = min(rank, ranks.get(found.get("item"), rank))
    worst_first = sorted(items, key=lambda item: ranks.get(item.label, (len(WORST_FIRST), 0)))
    drawn = ((item, svg) for item in worst_first if (svg := _drawn(declared, item, record)))
    first = list(islice(drawn, _MOST_ITEMS + 1))
    more = f"; only the {_MOST_ITEMS} worst are drawn" if len(first) > _MOST_ITEMS else ""
    for item, svg in first[:_MOST_ITEMS]:
        yield Figure(svg, prose(f"{caption}, for “{item.label}”{more}"))


def _drawn(declared: dict[str, Any], evaluation: Evaluation, record: ResultRecord) -> str | None:
    roles = {
        role: [found for id in ids if (found := _plotted(evaluation, record, id))]
        for role, ids in declared["shows"].items()
    }
    plot = Plot(declared["title"], declared["clause"], declared["kind"], roles, declared["labels"])
    if plot.kind == "ranges":
        return draw_ranges(record, plot.title)
    kind = PLOT_KINDS.get(plot.kind) or DRAWINGS[plot.kind]
    if not all(plot.one(name) for name, role in kind.roles.items() if role.required):
        return None
    svg: str | None = function_named(kind.function)(plot)
    return svg


def _plotted(evaluation: Evaluation, record: ResultRecord, id: str) -> Plotted | None:
    """A result is labelled only if the record has it, and as its requirement shows it."""
    value = evaluation.value(id)
    if type(value) is Gap:
        return None
    entry: Any = evaluation.entries[id]
    plotted = Plotted(id, entry.about.title, entry.about.symbol, entry.type.unit, value)
    if isinstance(value, float) and (found := phrases.requirement_on(record, id, value)):
        return plotted._replace(shown=found["shown"]["actual"], status=found["status"])
    return plotted
