"""Page one: all that a reviewer needs."""

from collections.abc import Iterator

from ruleengine.report import phrases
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
from ruleengine.report.documents.formulas import quantity, shown_value
from ruleengine.report.phrases import Json

_SIGNS = {">=": "≥", "<=": "≤", "==": "=", "!=": "≠"}


def verdict_banner(record: Json) -> Banner:
    governing = next(found for found in record["requirements"] if found["id"] == record["governing"])
    utilisation = governing["shown"]["utilisation"]
    words = f"Governed by: {governing['title']}, {governing['clause']}" + (
        f"; utilisation {utilisation}" if utilisation else ""
    )
    return Banner(record["verdict"], record["verdict"].upper(), prose(words))


def findings(record: Json) -> list[Block]:
    return [
        *titled(3, "Variants", *_variants(record)),
        *titled(3, "Requirements", requirement_table(record["requirements"], record["governing"])),
    ]


def qualifications(record: Json) -> list[Block]:
    """The route, and whatever the result presumes, lacks or leaves to others."""
    blocks = [
        *titled(3, "Route", *_route(record)),
        *titled(3, "Alternatives", *_alternatives(record)),
        *titled(3, "Referred", Bullets([_referral(referral) for referral in record["referrals"]])),
        *titled(3, "Missing", *_needs(record)),
        *titled(3, "Warnings", Bullets([f"{found['message']}. {found['hint'] or ''}" for found in record["warnings"]])),
        *titled(3, "Given by the design, in place of the rule", *_stated(record, "given")),
        *titled(3, "Assumed by default", *_stated(record, "default")),
    ]
    advice = [
        prose(f"{found['title']}: {found['advice']}")
        for found in record["requirements"]
        if found["status"] == "fail" and "advice" in found
    ]
    for kind, heading in phrases.NOTE_HEADINGS.items():
        notes = [[*prose(note["text"]), _clause(note)] for note in record["notes"] if note["kind"] == kind]
        blocks += titled(3, heading, Bullets(advice + notes if kind == "advice" else notes))
    return blocks


def _clause(found: Json) -> Styled:
    return Styled("muted", f" ({found['clause']})")


def requirement_table(requirements: list[Json], governing: str | None) -> Table:
    rows = []
    for found in requirements:
        if found["status"] == "not-applicable":
            continue
        shown = found["shown"]
        limits = ["", ""]
        if "actual" in shown:
            sign = _SIGNS.get(found["sign"], found["sign"])
            limits = [
                f"{sign}\xa0{quantity(shown['required'], found['unit'])}",
                quantity(shown["actual"], found["unit"]),
            ]
        title = prose(found["title"]) + [Styled("strong", " (governs)")] * (found["id"] == governing)
        rows.append([title, found["clause"], *limits, utilisation_bar(found), status_of(found)])
    return Table("wlrrll", ["Requirement", "Clause", "Required", "Actual", "Utilisation", "Status"], rows)


def utilisation_bar(requirement: Json) -> Inline:
    utilisation = requirement.get("own_utilisation", requirement["utilisation"])
    return "" if utilisation is None else Bar(utilisation, phrases.own_utilisation(requirement))


def status_of(found: Json) -> Status:
    return Status(found["status"], phrases.status_in_words(found))


def _variants(record: Json) -> Iterator[Block]:
    if "variants" in record:
        rows: list[list[Text]] = [
            [
                [found["name"], Styled("strong", " (governs)" * found["governs"])],
                prose(found["title"]),
                Bar(found["utilisation"], found["shown"]) if found["shown"] else "",
                Status(found["verdict"], found["verdict"]),
            ]
            for found in record["variants"]
        ]
        yield Table("wwll", ["Variant", "Governed by", "Utilisation", "Verdict"], rows)
        yield Paragraph(Styled("muted", "All that follows is for the variant that governs."))


def _route(record: Json) -> Iterator[Block]:
    steps = [
        [*prose(route["title"]), _clause(route), " ", status_of(route)]
        for route in record["routes"]
        if route["status"] != "not-applicable" and route["depth"] > 0
    ]
    if steps:
        yield Paragraph(separated(steps, "; "))


def _alternatives(record: Json) -> Iterator[Block]:
    for alternative, failed in phrases.alternatives_of(record):
        tried_for = (
            f". Tried for: {'; '.join(found['title'] for found in failed)}. {phrases.alternative_in_words(alternative)}"
        )
        state = Status(alternative["state"], alternative["state"])
        yield Paragraph([Styled("strong", alternative["title"]), _clause(alternative), " ", state, *prose(tried_for)])
        if alternative["state"] in ("met", "not met"):
            yield requirement_table(alternative["requirements"], None)


def _referral(referral: Json) -> Text:
    name = Styled("id", referral["rule"], referral["rule"])
    return [name, _clause(referral), f": {referral['reason']}. ", *prose(referral["advice"] or "")]


def _needs(record: Json) -> Iterator[Block]:
    yield Bullets([[Styled("id", id), f": {record['needs'][id]}"] for id in record["missing"]])
    if record["may_need"]:
        yield Paragraph(["Depending on those, also: ", *separated(Styled("id", id) for id in record["may_need"]), "."])


def _stated(record: Json, origin: str) -> Iterator[Block]:
    if values := phrases.values_from(record, origin):
        yield Paragraph(
            separated(([Styled("id", id, id), f" = {shown_value(value)}"] for id, value in values.items()), "; ")
        )
