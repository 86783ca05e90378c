"""What every presenter says about the parts of a record, in the same words."""

import re
from collections.abc import Iterator
from typing import Any

from ruleengine.model.digits import significant, with_unit

Json = dict[str, Any]

NOTE_HEADINGS = {
    "condition": "Conditions of this result",
    "submit": "To be submitted",
    "judgement": "For the Society's judgement",
    "advice": "Advice",
}
HOLDS = {True: "holds", False: "does not hold", None: "is undecided"}
_CONSTANT = re.compile(r'-?[\d.]+(\[.*\])?|true|false|"[^"]*"')
_NUMBER = re.compile(r'(?<![\w"-])\d+\.?\d*')
_LISTED_IN_FULL = 16
_EDITION_STATES = {"draft": "a DRAFT", "altered": "ALTERED since it was sealed", "published": "published"}


def edition_state(edition: Json) -> str:
    return _EDITION_STATES[edition["status"]]


def value_in_words(value: Json) -> str:
    if series := value.get("series"):
        return _series_in_words(series, value["value"], value["unit"])
    if value["shown"] is None:
        return "missing" if value["origin"] != "rule" else value["status"]
    return with_unit(value["shown"], value["unit"])


def _series_in_words(series: Json, values: list[Any] | None, unit: str | None) -> str:
    def position(name: str) -> str:
        at = series[f"{name}_at"]
        if isinstance(at, str):
            return f"at {at}"
        return f"at {series['label']} {with_unit(significant(at), series['unit'])}"

    count = f"{series['count']:,} values"
    if "max" not in series:
        return f"true for {series['true']:,} of {series['count']:,}" if "true" in series else count
    is_its_axis = (series["min_at"], series["max_at"]) == (series["min"], series["max"])
    if values and len(values) <= _LISTED_IN_FULL:
        is_ascending = (series["min_at"], series["max_at"]) == (1, len(values))
        is_telling = series["label"] != "row" and not (is_its_axis or is_ascending) and series["min"] != series["max"]
        largest = "" if not is_telling else f"; the largest {position('max')}"
        return with_unit(", ".join(map(significant, values)), unit) + largest
    ends = [
        with_unit(significant(series[end]), unit) + f" ({position(end)})" * (not is_its_axis) for end in ("min", "max")
    ]
    return f"{count}, from {ends[0]} to {ends[1]}"


def sides_worth_showing(value: Json) -> list[str]:
    """The formula, and the formula with numbers, unless they only repeat the result."""
    if not value["formula"] or (not value["letters"] and _CONSTANT.fullmatch(value["formula"])):
        return []
    numbers, shown = value["numbers"], value["shown"]
    is_repeat = shown is None or numbers == value["formula"] or numbers.strip('()"°') == shown
    return [value["formula"]] if is_repeat else [value["formula"], numbers]


def numbers_help(condition: Json) -> bool:
    """Words and flags put into a condition only make it harder to read; they stand among the inputs."""
    return bool(_NUMBER.findall(condition["numbers"]) != _NUMBER.findall(condition["condition"]))


def required_and_actual(requirement: Json) -> tuple[str, str]:
    shown = requirement["shown"]
    if "actual" not in shown:
        return "", ""
    unit = requirement["unit"]
    return f"{requirement['sign']} {with_unit(shown['required'], unit)}", with_unit(shown["actual"], unit)


def own_utilisation(requirement: Json) -> str:
    """Of the requirement itself, even if an alternative accepted it."""
    return requirement["shown"].get("own_utilisation", requirement["shown"]["utilisation"]) or ""


def status_in_words(requirement: Json) -> str:
    return "pass, by alternative" if requirement.get("accepted_by") else str(requirement["status"]).replace("-", " ")


def alternatives_of(record: Json) -> list[tuple[Json, list[Json]]]:
    """Each alternative that was tried, once, with the requirements that it was tried for."""
    found: dict[str, tuple[Json, list[Json]]] = {}
    for requirement in record["requirements"]:
        for alternative in requirement.get("alternatives", ()):
            found.setdefault(alternative["id"], (alternative, []))[1].append(requirement)
    return list(found.values())


def alternative_in_words(alternative: Json) -> str:
    if alternative["state"] == "met":
        return "The Society may accept the design on this ground."
    if alternative["state"] == "open":
        return f"It can be tried if the design gives {', '.join(alternative['missing'])}."
    if alternative["referrals"] and alternative["state"] == "closed":
        return " ".join(f"{referral['rule']}: {referral['reason']}." for referral in alternative["referrals"])
    if alternative["state"] == "closed" and "when" in alternative:
        return f"It is only for designs where this holds: {alternative['when']['condition']}."
    return ""


def all_requirements(record: Json) -> Iterator[Json]:
    """Those that decide, then those of the alternatives."""
    yield from record["requirements"]
    for alternative, _ in alternatives_of(record):
        yield from alternative["requirements"]


def decisions(record: Json) -> list[Json]:
    """Each requirement, and each route that has a condition or a reading, once."""
    read = {id for reading in record["readings"] for id in reading["rules"]}
    routes = [*record["routes"], *(alternative for alternative, _ in alternatives_of(record))]
    telling = [route for route in routes if "when" in route or route["id"] in read]
    return list({found["id"]: found for found in (*telling, *all_requirements(record))}.values())


def values_from(record: Json, *origins: str) -> dict[str, Json]:
    return {id: value for id, value in record["values"].items() if value["origin"] in origins}


def foreign_letters(record: Json, value: Json) -> dict[str, str]:
    """The letters of a formula that a reader could not match with a value by name or symbol alone."""
    return {
        letter: id
        for letter, id in value.get("letters", {}).items()
        # A condition may be settled before it comes to all of its letters.
        if id in record["values"] and letter not in (id, id.partition(".")[2], record["values"][id]["symbol"])
    }


def open_points(record: Json) -> Iterator[str]:
    for referral in record["referrals"]:
        advice = f" {referral['advice']}" if referral["advice"] else ""
        yield f"Referred: {referral['rule']} ({referral['clause']}): {referral['reason']}.{advice}"
    if record["missing"]:
        yield f"Missing: {', '.join(record['missing'])}."
    for alternative, failed in alternatives_of(record):
        if alternative["state"] == "open" and any(found["status"] == "fail" for found in failed):
            name = f"{alternative['title']} ({alternative['clause']})"
            yield f"Open alternative: {name}. {alternative_in_words(alternative)}"


def paired_requirements(old: Json, new: Json) -> list[tuple[str, Json | None, Json | None]]:
    """The title of each requirement that applies in either record, and how it stands in each."""
    before, after = (
        {found["id"]: found for found in record["requirements"] if found["status"] != "not-applicable"}
        for record in (old, new)
    )
    return [(found["title"], before.get(id), after.get(id)) for id, found in (before | after).items()]


def own_effect(cause: Json) -> str:
    before, alone = cause["before"], cause["alone"]
    if alone is None:
        return "It acts only together with other amendments."
    verdict = f"the verdict is {alone['verdict']}"
    if cause["effect"] is None:
        return f"With this amendment alone, {verdict}."
    change = f"goes from {before['shown']} to {alone['shown']} ({cause['effect']:+.3f})"
    return f"With this amendment alone, the governing utilisation {change}, and {verdict}."


def diff_counts(diff: Json) -> str:
    counts = ", ".join(f"{count} {kind}" for kind, count in diff["counts"].items() if count) or "no change in the rules"
    return f"From {diff['old']['id']} to {diff['new']['id']}: {counts}"


def moves(diff: Json) -> dict[tuple[str, str], list[str]]:
    """The entries that only moved, by their old and new clause."""
    found: dict[tuple[str, str], list[str]] = {}
    for change in diff["changes"]:
        if change["kind"] == "moved":
            first = next((d for d in change["differences"] if d["aspect"].endswith("clause")), None)
            clauses = (first["old"] or "", first["new"] or "") if first else ("(a citation in its text)",) * 2
            found.setdefault(clauses, []).append(change["rule"])
    return dict(sorted(found.items(), key=lambda move: [part.zfill(4) for part in re.split(r"(\d+)", move[0][1])]))


def sensitivity_table(id: str, found: list[Json]) -> tuple[str, list[list[str]]]:
    """Its title, and for each input the id, the change and the input's title."""
    rows = [
        [
            one["id"],
            "at a limit" if one["per_cent"] is None else f"{one['per_cent']:+.3f} %",
            one["title"] + " (by difference)" * (one["method"] == "difference"),
        ]
        for one in found
    ]
    return f"Change of {id} for +1 % of each input", rows
