"""What `verify` says: of one record in words, and of a folder of them as a table."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path

from ruleengine.analysis.records.recall import Standing, Verified
from ruleengine.analysis.records.verify import Difference
from ruleengine.model.records import Json
from ruleengine.report.text.layout import bullets, paint, section, table, wrapped

_LISTED = 12
_HEADINGS = {"rules": "The rules differ", "input": "An input differs", "result": "A result differs"}
_COLUMNS = (
    "record",
    "design",
    "edition",
    "verdict",
    "holds",
    "newest revision",
    "verdict now",
    "recall",
    "why",
    "corrections",
)


def verified_json(verified: Verified) -> Json:
    return {
        "holds": verified.holds,
        "differences": [difference._asdict() for difference in verified.differences],
        "recalled": verified.is_recalled,
        "not_at_hand": verified.unseen,
        "results": [one._asdict() | {"today": one.today and one.today._asdict()} for one in verified.results],
        "problems": [problem.as_json() for problem in verified.problems],
    }


def verified_text(verified: Verified) -> str:
    if found := verified.differences:
        lines = [paint("The record does not hold.", "fail")]
        lines += [line for kind, heading in _HEADINGS.items() for line in section(heading, _listed(found, kind))]
    else:
        verdicts = " and ".join(f"{one.verdict or 'the values'} under {one.edition}" for one in verified.results)
        lines = [f"{paint('The record holds:', 'pass')} {verdicts}, from the same rules and the same inputs."]
        if not verified.is_from_this_version:
            lines.append("Another version of ruleengine made it, so its wording was not compared.")
    lines += [line for one in verified.results for line in _today_lines(verified.path, one)]
    return "\n".join([*lines, *_unseen(verified)])


def _unseen(verified: Verified) -> list[str]:
    return [
        f"Whether {id} has since been corrected is not known: name its present file or folder with --edition."
        for id in verified.unseen
    ]


def _today_lines(path: Path, result: Standing) -> list[str]:
    if (today := result.today) is None:
        return []
    if not today.differs:
        return [f"The newest revision, {today.edition}, gives the same {'verdict' if result.verdict else 'values'}."]
    change = f"{today.verdict}, not {result.verdict}" if result.verdict else "other values"
    lines = ["", paint(f"{path.name}: the newest revision, {today.edition}, gives {change}.", "fail")]
    return [*lines, *bullets(today.why[:_LISTED]), *section("Corrections behind that", bullets(today.corrections))]


def _listed(found: list[Difference], kind: str) -> list[str]:
    def brief(value: object) -> str:
        text = "nothing" if value is None else json.dumps(value, ensure_ascii=False)
        return text if len(text) <= 100 else f"{text[:100]}..."

    of_kind = [difference for difference in found if difference.kind == kind]
    # What is shown follows from the values, so it is listed only where nothing else differs.
    telling = [one for one in of_kind if not one.where.endswith(("numbers", "shown")) and ".shown." not in one.where]
    telling = telling or of_kind
    lines = [f"  {one.where}: recorded {brief(one.recorded)}, now {brief(one.now)}" for one in telling[:_LISTED]]
    if len(telling) > _LISTED:
        lines.append(f"  and {len(telling) - _LISTED} more; --format json lists them all")
    return lines


def _sentences(texts: list[str]) -> str:
    return " ".join(f"{text.rstrip('.')}." for text in texts)


def _rows(verified: Verified, folder: Path) -> Iterator[list[str]]:
    name = verified.path.relative_to(folder).as_posix()
    faults = [problem.message for problem in verified.problems[:1]]
    faults += [f"{_HEADINGS[found.kind]}: {found.where}" for found in verified.differences[:1]]
    faults += _unseen(verified)
    if not verified.results:
        yield [name, "", "", "", "unreadable", "", "", "unknown", _sentences(faults), ""]
    for result in verified.results:
        today, filed = result.today, result.verdict or "values"
        if today:
            now = [today.edition, today.verdict if result.verdict else "values"]
        else:
            now = ["", ""] if verified.unseen else [result.edition, filed]
        reasons = [_sentences([*faults, *(today.why if today else ())]), _sentences(today.corrections if today else [])]
        holds = "yes" if verified.holds else "no"
        recall = "yes" if today and today.differs else "unknown" if verified.unseen else "no"
        yield [name, result.design, result.edition, filed, holds, *now, recall, *reasons]


def recall_columns(found: Sequence[Verified], folder: Path) -> dict[str, list[str]]:
    """Those that need attention come first."""
    urgent_first = sorted(found, key=lambda one: (not one.is_recalled, one.holds))
    rows = [row for one in urgent_first for row in _rows(one, folder)]
    return {heading: [row[index] for row in rows] for index, heading in enumerate(_COLUMNS)}


def recall_text(found: Sequence[Verified], folder: Path) -> str:
    """Only the records that need attention are named."""
    broken, recalled = sum(not one.holds for one in found), sum(one.is_recalled for one in found)
    lines = [
        f"Records: {len(found):,}. Not holding: {broken:,}. Decided otherwise by the newest revision: {recalled:,}."
    ]
    rows = [dict(zip(_COLUMNS, row, strict=True)) for one in found for row in _rows(one, folder)]
    rows = [row for row in rows if row["holds"] != "yes" or row["recall"] != "no"]
    shown = ("record", "edition", "verdict", "holds", "newest revision", "verdict now")
    if rows:
        headings, *body = table([key.capitalize() for key in shown], [[row[key] for key in shown] for row in rows])
        lines += ["", headings]
        for line, row in zip(body, rows, strict=True):
            lines += [line, *wrapped(row["why"], "      ")]
    return "\n".join(lines)
