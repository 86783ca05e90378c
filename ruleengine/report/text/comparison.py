"""One design under two editions, with the causes first."""

from collections.abc import Iterator

from ruleengine.report import phrases
from ruleengine.report.phrases import Json
from ruleengine.report.text.amendments import old_beside_new
from ruleengine.report.text.layout import paint, section, table, wrapped
from ruleengine.report.text.summary import edition_line


def comparison_text(comparison: Json) -> str:
    old, new = comparison["old"], comparison["new"]
    lines = [paint(line, "bold") for line in wrapped(comparison["summary"], "")]
    lines += ["", f"Design: {new['design']['name']}"]
    lines += [
        f"{paint(side['verdict'].upper(), side['verdict'])}  {edition_line(side['edition'])}" for side in (old, new)
    ]
    lines += section("Causes", list(_causes(comparison)) or ["  None: no amendment alters the result for this design."])
    lines += section("Requirements", _requirements(old, new))
    lines += section("Values that moved", _moved(comparison))
    for side in (old, new):
        lines += section(f"Left open under {side['edition']['id']}", _open_points(side))
    return "\n".join(lines)


def _causes(comparison: Json) -> Iterator[str]:
    for cause in comparison["causes"]:
        yield f"  {paint(cause['rule'], 'bold')}: {cause['title']}  {paint('[' + cause['clause'] + ']', 'dim')}"
        yield from old_beside_new(cause["differences"])
        if cause["reason"]:
            yield from wrapped(cause["reason"], "    reason: ")
        yield from wrapped(phrases.own_effect(cause), "    effect: ")


def _requirements(old: Json, new: Json) -> list[str]:
    rows = []
    for title, *sides in phrases.paired_requirements(old, new):
        cells = [title]
        for found, record in zip(sides, (old, new), strict=True):
            if found is None:
                cells += ["", "", paint("-", "dim")]
            else:
                status = paint(phrases.status_in_words(found), found["status"]) + " *" * (
                    found["id"] == record["governing"]
                )
                cells += [found["clause"], phrases.own_utilisation(found), status]
        rows.append(cells)
    headings = [heading for side in (old, new) for heading in (f"Clause in {side['edition']['id']}", "Util.", "Status")]
    return [
        *table(["Requirement", *headings], rows, right={2, 5}),
        paint("  * governs; - does not decide in that edition", "dim"),
    ]


def _moved(comparison: Json) -> list[str]:
    old, new = comparison["old"], comparison["new"]
    rows = [
        [id, *(phrases.value_in_words(side["values"][id]) for side in (old, new)), new["values"][id]["title"]]
        for id in comparison["moved"]
    ]
    return table(["Value", old["edition"]["id"], new["edition"]["id"], ""], rows, right={1, 2})


def _open_points(record: Json) -> Iterator[str]:
    for point in phrases.open_points(record):
        yield from wrapped(point, "  - ")
