"""Page one: all that a reviewer must see before the derivation."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ruleengine.model.status import WORST_FIRST
from ruleengine.report import phrases
from ruleengine.report.account.cautions import acceptances, doubt_blocks, remarks_in, warning_blocks
from ruleengine.report.account.cells import (
    MOST_LISTED,
    Printed,
    clause_beside,
    id_to_type,
    listed,
    quantity,
    status_of,
    utilisation_bar,
    value_cell,
)
from ruleengine.report.documents.blocks import (
    Banner,
    Bar,
    Block,
    Bullets,
    Inline,
    Paragraph,
    Status,
    Styled,
    Table,
    Text,
    prose,
    separated,
    titled,
)
from ruleengine.runtime.records.naming import full_title, governing_in, in_a_sentence, is_referred_by_doubt, title_of

if TYPE_CHECKING:
    from ruleengine.model.records.results import AlternativeRecord, RequirementRecord, ResultRecord

_NOTE_HEADINGS = {
    "condition": "Conditions of this result",
    "submit": "To be submitted",
    "judgement": "For the Society's judgement",
    "advice": "Advice",
}
_WHY_UNRANKED = "A limit on a chosen factor, or on how the plant is run, says nothing of the margin and does not govern"
_LONGEST_CLAUSE = 28
_GOVERNS = Styled("strong", Printed("governs", "<- governs"))


def verdict_banner(record: ResultRecord) -> Banner:
    governing = governing_in(record)
    assert governing is not None  # a verdict always rests on one
    words = f"Governed by: {full_title(governing)}, {governing['clause']}"
    if utilisation := governing["shown"]["utilisation"]:
        words += f"; utilisation {utilisation}" + (" by the alternative" if governing.get("accepted_by") else "")
    count = sum(doubt["accepted"] is None for doubt in record["doubts"])
    doubts = "one doubt is open" if count == 1 else f"{count} doubts are open"
    if is_referred_by_doubt(record):
        words = f"Every requirement is met, but {doubts}. {words}"
    elif count:
        words += f". Besides, {doubts}"
    return Banner(record["verdict"], record["verdict"].upper(), [*prose(f"{words}."), *acceptances(record["doubts"])])


def findings(record: ResultRecord) -> list[Block]:
    return [
        *doubt_blocks(record["doubts"]),
        *titled(3, "Variants", *_variants(record)),
        *requirement_blocks(record),
    ]


def qualifications(record: ResultRecord) -> list[Block]:
    """The route, and whatever the result presumes, lacks or leaves to others."""
    blocks = [
        *titled(3, "Alternatives", *_alternatives(record)),
        *titled(3, "Referred", listed(referrals(record))),
        *titled(3, "Missing", *_needs(record)),
        *warning_blocks(record["warnings"], remarks_in(record)),
        *_run_on("Route", _route(record)),
        *_run_on("Given by the design, in place of the rule", _stated(record, "given")),
        *_run_on("Assumed by default", _stated(record, "default")),
    ]
    for kind, heading in _NOTE_HEADINGS.items():
        notes = [
            [*prose(note["text"]), clause_beside(note["clause"])] for note in record["notes"] if note["kind"] == kind
        ]
        blocks += titled(3, heading, Bullets([*_advice(record), *notes] if kind == "advice" else notes))
    return blocks


def _advice(record: ResultRecord) -> list[Text]:
    failed = (
        found
        for found in (*record["requirements"], *phrases.all_requirements(record))
        if found["status"] == "fail" and "advice" in found
    )
    return [prose(text) for text in dict.fromkeys(f"{found['title']}: {found['advice']}" for found in failed)]


def _variants(record: ResultRecord) -> Iterator[Block]:
    if "variants" in record:
        rows: list[list[Text]] = [
            [
                found["name"],
                prose(found["title"] or ""),
                "" if found["utilisation"] is None else Bar(found["utilisation"], found["shown"] or ""),
                Status(found["verdict"], found["verdict"]),
                _GOVERNS if found["governs"] else "",
            ]
            for found in record["variants"]
        ]
        words = "All that follows is for the variant that governs"
        yield Table("wwlll", ["Variant", "Governed by", "Utilisation", "Verdict", ""], rows)
        yield Paragraph(Styled("muted", Printed(f"{words}.", f"{words}; --full derives the others too.")))


def requirement_blocks(record: ResultRecord) -> list[Block]:
    derived = phrases.derived(record, record["requirements"])
    heading, labels = "Requirements", list(record.get("derived_items", {}).values())
    if len(labels) == 1 and any("item" in found for found in derived):
        heading, derived = f"Requirements, for “{labels[0]}”", list(map(_without_item, derived))
    table = requirement_table(derived, record["governing"])
    lists = [block for name in record.get("derived_items", ()) for block in _items(record, name)]
    return [*lists, *titled(3, heading, table, *_under_the_requirements(record, derived))]


def _items(record: ResultRecord, name: str) -> list[Block]:
    """Each with all that it does not meet; or else with the requirement that leaves it the least margin."""
    items: dict[str, list[RequirementRecord]] = {}
    for found in record["requirements"]:
        if found.get("item_of") == name and found["status"] != "not-applicable":
            items.setdefault(found["item"], []).append(found)
    if len(items) < 2:
        return []
    shown = [
        found
        for own in items.values()
        for found in [one for one in own if one["status"] != "pass"] or [min(own, key=_severity)]
    ]
    passing = sum(all(found["status"] == "pass" for found in own) for own in items.values())
    words = f"{passing:,} of {len(items):,} meet every requirement."
    if len(shown) > MOST_LISTED:
        shown = sorted(shown, key=_severity)[:MOST_LISTED]
        words += f" These are the {MOST_LISTED} worst; the JSON record has them all."
    words += f" The requirements and the derivation below are for “{record['derived_items'][name]}”"
    words = Printed(f"{words}.", f"{words}; explain --item derives another.")
    table, governing = requirement_table([_without_item(found) for found in shown], None), governing_in(record)
    rows: list[list[Text]] = [
        [found["item"], *cells[:-1], _GOVERNS if found is governing else ""]
        for found, cells in zip(shown, table.rows, strict=True)
    ]
    table = Table(f"l{table.columns}", ["Item", *table.headings], rows)
    return titled(3, title_of(record, name), table, Paragraph(words))


def _without_item(requirement: RequirementRecord) -> RequirementRecord:
    return requirement | {"item": ""}


def _severity(found: RequirementRecord) -> tuple[int, bool, float]:
    return WORST_FIRST.index(found["status"]), "may_govern" in found, -(found["utilisation"] or 0)


def requirement_table(requirements: list[RequirementRecord], governing: str | None) -> Table:
    rows: list[list[Text]] = [
        [
            prose(full_title(found)),
            found["clause"],
            quantity(found["shown"]["required"], found["unit"], found["sign"]) if "required" in found else "",
            quantity(found["shown"]["actual"], found["unit"]) if "actual" in found else "",
            utilisation_bar(found),
            status_of(found),
            _GOVERNS if found["id"] == governing else "",
        ]
        for found in requirements
        if found["status"] != "not-applicable"
    ]
    clause = "m" if any(len(str(row[1])) > _LONGEST_CLAUSE for row in rows) else "l"  # or it would crush the titles
    return Table(f"w{clause}rrlll", ["Requirement", "Clause", "Required", "Actual", "Utilisation", "Status", ""], rows)


def _under_the_requirements(record: ResultRecord, requirements: list[RequirementRecord]) -> Iterator[Block]:
    governing = governing_in(record)
    if governing and governing["status"] == "pass" and (least := governing["utilisation"]) is not None:
        unranked = (found for found in requirements if found.get("may_govern") is False)
        if higher := [found["title"] for found in unranked if (found["utilisation"] or 0) > least]:
            yield Paragraph(prose(f"{_WHY_UNRANKED}: {'; '.join(higher)}."))
    if idle := [found["title"] for found in requirements if found["status"] == "not-applicable"]:
        yield Paragraph(prose(f"Not applicable: {'; '.join(idle)}."))


def _route(record: ResultRecord) -> list[Text]:
    """The root of a verdict only repeats it. Of the routes not taken, only those that branch off the root are told."""
    return [
        [*prose(route["title"]), clause_beside(route["clause"]), " ", status_of(route)]
        for route in record["routes"]
        if (route["depth"] > 0 or "asked" in record) and (route["status"] != "not-applicable" or route["depth"] < 2)
    ]


def _run_on(heading: str, items: list[Text]) -> list[Block]:
    """One paragraph on a page, and a line for each in a terminal."""
    return titled(3, heading, Paragraph(separated(items, Printed("; ", "\n")))) if items else []


def _alternatives(record: ResultRecord) -> Iterator[Block]:
    for alternative, failed in phrases.alternatives_of(record):
        name: list[Inline] = [Styled("strong", alternative["title"]), clause_beside(alternative["clause"])]
        words = f". Tried for: {'; '.join(full_title(found) for found in failed)}. {how_it_stands(record, alternative)}"
        yield Paragraph([*name, ": ", Status(alternative["state"], alternative["state"]), *prose(words.rstrip())])
        if alternative["state"] in ("met", "not met"):
            yield requirement_table(alternative["requirements"], None)


def how_it_stands(record: ResultRecord, alternative: AlternativeRecord) -> str:
    if alternative["state"] == "met":
        return "The Society may accept the design on this ground."
    if alternative["state"] == "open":
        needed = (f"{in_a_sentence(alternative['needs'][id])} ({id})" for id in alternative["missing"])
        return f"It can be tried if the design gives: {'; '.join(needed)}."
    if alternative["state"] == "closed" and alternative["referrals"]:
        return " ".join(f"{title_of(record, found['rule'])}: {found['reason']}." for found in alternative["referrals"])
    if alternative["state"] == "closed" and "when" in alternative:
        condition, letters = alternative["when"]["condition"], alternative["when"]["letters"]
        for letter, id in letters.items():
            if condition == f"given({letter})":
                return f"It is only for designs that state {id.replace('.each.', '.')}."
        values = [record["values"][id] for id in alternative["uses"] if id in record["values"]]
        facts = "; ".join(f"{value['title']}: {value_cell(value)}" for value in values)
        if values and not any(value["unit"] for value in values):
            return f"It is not open to this design. {facts}."
        return f"It is only for designs where this holds: {condition}."
    return ""


def referrals(record: ResultRecord) -> list[Text]:
    return [
        [
            *prose(title_of(record, found["rule"])),
            id_to_type(f" [{found['rule']}]"),
            clause_beside(found["clause"]),
            *prose(f": {found['reason']}. {found['advice'] or ''}".rstrip()),
        ]
        for found in record["referrals"]
    ]


def _needs(record: ResultRecord) -> Iterator[Block]:
    def table(ids: list[str]) -> Table:
        return Table("ww", [], [[prose(record["needs"][id]), Styled("id", id)] for id in ids])

    yield table(record["missing"])
    if record["may_need"]:
        yield from (Paragraph(Styled("muted", "Depending on those, it may also need:")), table(record["may_need"]))


def _stated(record: ResultRecord, origin: str) -> list[Text]:
    return [
        [*prose(f"{value['title']}: "), Styled("strong", value_cell(value), id), Styled("id", id_to_type(f"  [{id}]"))]
        for id, value in phrases.values_from(record, origin).items()
    ]
