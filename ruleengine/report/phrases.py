"""What every presenter says about the parts of a record, in the same words and with the same symbols."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ruleengine.model.digits import significant, with_unit
from ruleengine.runtime.records.naming import full_title

if TYPE_CHECKING:
    from ruleengine.model.records.results import (
        AlternativeRecord,
        DesignRecord,
        EditionRecord,
        Judged,
        RequirementRecord,
        ResultRecord,
    )
    from ruleengine.model.records.values import SeriesRecord, ValueRecord


YES_OR_NO = {True: "yes", False: "no"}
_LISTED_IN_FULL = 16
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_EDITION_STATES = {"draft": "a DRAFT", "altered": "ALTERED since it was sealed", "published": "published"}


def sentence(text: str) -> str:
    """With a full stop; and with a capital, unless it starts with a name or a symbol."""
    first = text.partition(" ")[0].rstrip(",:")
    if first.isascii() and first.isalpha() and first.islower() and (len(first) > 1 or first == "a"):
        text = text[0].upper() + text[1:]
    return text if not text or text.endswith((".", "?", "!")) else f"{text}."


def is_word(name: str) -> bool:
    """Rather than a letter with a subscript."""
    base = re.split(r"[(_^]", name)[0]
    return "." in name or not base or (not _greek(base) and (len(base) > 2 or (len(base) == 2 and base.islower())))


def with_greek(name: str) -> str:
    """sigma_B as σ_B."""
    return "_".join(_greek(part) or part for part in name.split("_"))


def _greek(name: str) -> str | None:
    case = "CAPITAL" if name[:1].isupper() else "SMALL"
    try:
        spelling = name.upper().replace("LAMBDA", "LAMDA")  # Unicode's own spelling
        return unicodedata.lookup(f"GREEK {case} LETTER {spelling}") if name[1:].islower() else None
    except KeyError:
        return None


def printed_unit(unit: str | None) -> str:
    """N*m as N·m."""
    if unit is None or unit == "1":
        return ""
    unit = re.sub(r"^1/(\w+)$", r"\1^-1", unit)  # 11 1/s reads badly
    return re.sub(r"\^(-?\d+)", lambda match: match[1].translate(_SUPERSCRIPTS), unit).replace("*", "·")


def edition_state(edition: EditionRecord) -> str:
    return _EDITION_STATES[edition["status"]]


def edition_in_words(edition: EditionRecord) -> str:
    """To follow its id. A draft has no revisions until it is sealed."""
    is_numbered = edition["status"] != "draft" or edition["revision"] > 1
    revision = f"revision {edition['revision']}, " if is_numbered else ""
    return f"{revision}{edition_state(edition)}: {edition['title']}"


def particulars(design: DesignRecord) -> list[tuple[str, str]]:
    """What it says under `project` and `dates`, each with its label."""
    stated = [
        *design.get("project", {}).items(),
        *((f"{key} date", day) for key, day in design.get("dates", {}).items()),
    ]
    return [(key[:1].upper() + key[1:].replace("_", " "), text) for key, text in stated]


def value_title(value: ValueRecord) -> str:
    return f"{value['title']} ({value['item']})" if "item" in value else value["title"]


def value_in_words(value: ValueRecord) -> str:
    if series := value.get("series"):
        return series_in_words(series, value["value"], value["unit"])
    if value["shown"] is None:
        return "missing" if value["origin"] != "rule" else value["status"]
    return with_unit(value["shown"], value["unit"])


def unless_sound(value: ValueRecord) -> str:
    """To follow a number that was worked out, but that nothing may rest on."""
    return "" if value["status"] == "ok" or value["shown"] is None else f" ({value['status']})"


def series_in_words(series: SeriesRecord, values: list[Any] | None, unit: str | None, factor: float = 1) -> str:
    """`unit` is `factor` times that of the values."""

    def position(at: float | str) -> str:
        return (
            f"at {at}" if isinstance(at, str) else f"at {series['label']} {with_unit(significant(at), series['unit'])}"
        )

    count = f"{series['count']:,} values"
    if "max" not in series:
        return f"true for {series['true']:,} of {series['count']:,}" if "true" in series else count
    extremes, places = (series["min"], series["max"]), (series["min_at"], series["max_at"])
    if values and len(values) <= _LISTED_IN_FULL:
        is_telling = series["label"] != "row" and places not in (extremes, (1, len(values))) and len(set(extremes)) > 1
        largest = f"; the largest {position(places[1])}" if is_telling else ""
        return with_unit(", ".join(significant(one / factor) for one in values), unit) + largest
    low, high = (
        with_unit(significant(end / factor), unit) + ("" if places == extremes else f" ({position(at)})")
        for end, at in zip(extremes, places, strict=True)
    )
    return f"{count}, from {low} to {high}"


def cited(title: str, clause: str | None) -> str:
    return f"{title} ({clause})" if clause else title


def own_utilisation(requirement: RequirementRecord) -> str:
    """Of the requirement itself, even if an alternative accepted it."""
    return requirement["shown"].get("own_utilisation", requirement["shown"]["utilisation"]) or ""


def derived(record: ResultRecord, requirements: list[RequirementRecord]) -> list[RequirementRecord]:
    """Those of the whole design, and of the one item of each list that the record's values are for."""
    items = record.get("derived_items", {})
    return [found for found in requirements if "item" not in found or items.get(found["item_of"]) == found["item"]]


def alternatives_of(record: ResultRecord) -> list[tuple[AlternativeRecord, list[RequirementRecord]]]:
    """Each alternative that was tried, once, with the requirements that it was tried for."""
    found: dict[str, tuple[AlternativeRecord, list[RequirementRecord]]] = {}
    for requirement in derived(record, record["requirements"]):
        for alternative in requirement.get("alternatives", ()):
            found.setdefault(alternative["id"], (alternative, []))[1].append(requirement)
    return list(found.values())


def all_requirements(record: ResultRecord) -> Iterator[RequirementRecord]:
    """Of those that are derived: the ones that decide, then those of the alternatives."""
    yield from derived(record, record["requirements"])
    for alternative, _ in alternatives_of(record):
        yield from derived(record, alternative["requirements"])


def requirement_on(record: ResultRecord, id: str, value: float) -> RequirementRecord | None:
    """The one that sets a limit to this very value. The digits that it shows never round across that limit."""
    for found in all_requirements(record):
        if "actual" in found and list(found["letters"].values())[:1] == [id] and found["actual"] == value:
            return found
    return None


def decisions(record: ResultRecord) -> list[Judged]:
    """Each requirement, and each route that has a condition or a reading, once."""
    read = {id for reading in record["readings"] for id in reading["rules"]}
    routes: list[Judged] = [*record["routes"], *(alternative for alternative, _ in alternatives_of(record))]
    telling = [route for route in routes if "when" in route or route["id"] in read]
    return list({found["id"]: found for found in (*telling, *all_requirements(record))}.values())


def used_by(record: ResultRecord) -> set[str]:
    """The values, routes and requirements to which a plot or sheet may be attached: of any item, derived or not."""
    judged: list[Judged] = [*decisions(record), *record["requirements"]]
    return {*record["values"], *(found["id"] for found in judged if found["status"] != "not-applicable")}


def values_from(record: ResultRecord, *origins: str) -> dict[str, ValueRecord]:
    return {id: value for id, value in record["values"].items() if value["origin"] in origins}


def paired_requirements(
    old: ResultRecord, new: ResultRecord
) -> list[tuple[str, RequirementRecord | None, RequirementRecord | None]]:
    """The title of each requirement that applies in either record, and how it stands in each."""
    before, after = (
        {
            (found["id"], found.get("item")): found
            for found in record["requirements"]
            if found["status"] != "not-applicable"
        }
        for record in (old, new)
    )
    return [(full_title(found), before.get(key), after.get(key)) for key, found in (before | after).items()]
