"""What some values rest on, drawn in columns from the inputs to the results."""

from statistics import fmean

import networkx as nx

from ruleengine.compiler.graph import dependency_graph
from ruleengine.model.svg import ACCENT, INK, MUTED, STATUS_COLOURS, WASH, Drawing
from ruleengine.report.documents.formulas import shown_value
from ruleengine.report.phrases import Json

_CHARACTER, _GAP, _BOX, _ROW, _LONGEST = 7.2, 46, 36, 46, 30


def draw_graph(record: Json) -> str:
    values = record["values"]
    graph = dependency_graph({id: value["uses"] for id, value in values.items()})
    columns = _untangled([sorted(generation) for generation in nx.topological_generations(graph)], graph)[::-1]
    texts = {id: (id, shown_value(value)[:_LONGEST]) for id, value in values.items()}
    widths = [_CHARACTER * max(len(text) for id in column for text in texts[id]) + 14 for column in columns]
    height = _ROW * max(map(len, columns), default=1) + 10
    sheet = Drawing(sum(widths) + _GAP * len(columns), height, "What the values rest on")
    boxes: dict[str, tuple[float, float, float]] = {}  # left, middle, width
    left = _GAP / 2
    for column, width in zip(columns, widths, strict=True):
        boxes |= {id: (left, height * (row + 0.5) / len(column), width) for row, id in enumerate(column)}
        left += width + _GAP
    for user, used in graph.edges:
        x1, y1, x2, y2 = boxes[used][0] + boxes[used][2], boxes[used][1], boxes[user][0], boxes[user][1]
        sheet.path(
            f"M{x1:.0f} {y1:.0f}C{x1 + _GAP / 2:.0f} {y1:.0f} {x2 - _GAP / 2:.0f} {y2:.0f} {x2:.0f} {y2:.0f}",
            MUTED,
            width=0.7,
        )
    for id, (x, y, width) in boxes.items():
        colour = STATUS_COLOURS.get(values[id]["status"], INK)
        sheet.box(x, y - _BOX / 2, width, _BOX, WASH if values[id]["origin"] == "rule" else "#fff", colour)
        sheet.text(x + 7, y - 3, texts[id][0], fill=ACCENT)
        sheet.text(x + 7, y + 12, texts[id][1], fill=colour)
    return sheet.svg()


def _untangled(columns: list[list[str]], graph: "nx.DiGraph[str]") -> list[list[str]]:
    """Each value goes near those that use it, which keeps most lines from crossing."""
    heights: dict[str, float] = {}
    for column in columns:
        column.sort(key=lambda id: fmean([heights[user] for user in graph.predecessors(id)] or [0.5]))
        heights |= {id: (row + 0.5) / len(column) for row, id in enumerate(column)}
    return columns
