"""The verdict, the requirements, and all else that a reviewer must see before the derivation."""

from collections.abc import Iterator

from ruleengine.report import phrases
from ruleengine.report.phrases import Json
from ruleengine.report.text.layout import columns, paint, section, table, wrapped
from ruleengine.report.text.trace import trace_lines


def record_text(record: Json, *, trace: bool = False) -> str:
    lines = [*_headline(record), edition_line(record["edition"])]
    lines += section("Variants", _variants(record))
    lines += section("Requirements", _requirements(record))
    lines += section("Route", _route(record))
    lines += section("Alternatives", _alternatives(record))
    lines += section("Referred", _referrals(record))
    lines += section("Missing", _needs(record, "missing"))
    lines += section("Depending on those, it may also need", _needs(record, "may_need"))
    lines += section("Given by the design, in place of the rule", _stated(record, "given"))
    lines += section("Assumed by default", _stated(record, "default"))
    for kind, heading in phrases.NOTE_HEADINGS.items():
        lines += section(heading, _notes(record, kind))
    if trace:
        lines += trace_lines(record)
    elif count := len(record["readings"]):
        readings = f"{count} readings" if count > 1 else "one reading"
        lines += [
            "",
            paint(f"This rests on {readings} of unclear rule text, which --trace shows.", "dim"),
        ]
    return "\n".join(lines)


def edition_line(edition: Json) -> str:
    state = phrases.edition_state(edition)
    return f"Edition {edition['id']}, {state}: {edition['title']} (sha256 {edition['sha256'][:12]})"


def _headline(record: Json) -> Iterator[str]:
    if verdict := record.get("verdict"):
        yield f"{paint(paint(verdict.upper(), verdict), 'bold')}  {record['design']['name']}".rstrip()
        return
    for id in record["asked"]:
        if value := record["values"].get(id):
            caution = "" if value["status"] == "ok" or value["shown"] is None else f" ({value['status']})"
            yield f"{paint(id, 'bold')} = {phrases.value_in_words(value)}{caution}"
    if record["design"]["name"]:
        yield f"Design: {record['design']['name']}"


def _variants(record: Json) -> list[str]:
    rows = [
        [
            found["name"],
            found["title"],
            found["shown"] or "",
            paint(found["verdict"], found["verdict"]),
            _mark(found["governs"]),
        ]
        for found in record.get("variants", ())
    ]
    lines = table(["Variant", "Governed by", "Utilisation", "Verdict", ""], rows, right={2})
    return lines and [*lines, "  All that follows is for the variant that governs."]


def _mark(governs: bool) -> str:
    return paint("<- governs", "bold") if governs else ""


def _requirements(record: Json) -> Iterator[str]:
    yield from _requirement_table(record["requirements"], record["governing"], "  ")
    if idle := [found["title"] for found in record["requirements"] if found["status"] == "not-applicable"]:
        yield from wrapped(f"Not applicable: {'; '.join(idle)}.")
    for found in record["requirements"]:
        if found["status"] == "fail" and "advice" in found:
            yield from wrapped(f"{found['title']}: {found['advice']}")


def _requirement_table(requirements: list[Json], governing: str | None, indent: str) -> list[str]:
    rows = [
        [
            found["title"],
            found["clause"],
            *phrases.required_and_actual(found),
            phrases.own_utilisation(found),
            paint(phrases.status_in_words(found), found["status"]),
            _mark(found["id"] == governing),
        ]
        for found in requirements
        if found["status"] != "not-applicable"
    ]
    return table(["Requirement", "Clause", "Required", "Actual", "Utilisation", "Status", ""], rows, {2, 3, 4}, indent)


def _route(record: Json) -> list[str]:
    rows = [
        [
            "  " * route["depth"] + route["title"],
            route["clause"],
            paint(phrases.status_in_words(route), route["status"]),
        ]
        for route in record["routes"]
        if route["status"] != "not-applicable" or route["depth"] < 2
    ]
    return columns(rows)


def _alternatives(record: Json) -> Iterator[str]:
    for alternative, failed in phrases.alternatives_of(record):
        state = paint(alternative["state"], alternative["state"])
        yield f"  {alternative['title']} ({alternative['clause']}): {state}"
        yield from wrapped(f"Tried for: {'; '.join(found['title'] for found in failed)}.", "    ")
        if words := phrases.alternative_in_words(alternative):
            yield from wrapped(words, "    ")
        if alternative["state"] in ("met", "not met"):
            yield from _requirement_table(alternative["requirements"], None, "    ")
            for found in alternative["requirements"]:
                yield from wrapped(found["advice"], "    ") if "advice" in found else ()


def _referrals(record: Json) -> Iterator[str]:
    for referral in record["referrals"]:
        yield from wrapped(f"{referral['rule']} ({referral['clause']}): {referral['reason']}.", "  ", "    ")
        if referral["advice"]:
            yield from wrapped(referral["advice"], "    ")


def _needs(record: Json, key: str) -> list[str]:
    return columns([[id, record["needs"][id]] for id in record[key]])


def _stated(record: Json, origin: str) -> list[str]:
    values = phrases.values_from(record, origin)
    return columns([[id, phrases.value_in_words(value), value["title"]] for id, value in values.items()])


def _notes(record: Json, kind: str) -> Iterator[str]:
    for note in record["notes"]:
        if note["kind"] == kind:
            yield from wrapped(f"{note['text']} ({note['clause']})", "  - ")
