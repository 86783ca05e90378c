"""What a design says of itself, beside its fields: its project, its dates, and the doubts that a reviewer accepts."""

import re
from collections.abc import Iterator, Mapping
from datetime import date

from ruleengine.model.problems import Problem
from ruleengine.reading.files.nodes import Node
from ruleengine.reading.values.characters import plain
from ruleengine.reading.values.single import clean_text

GROUPS = ("project", "dates", "accepted")
_EXAMPLES = {"project": "job: J-4471", "dates": "contract: 2027-03-01", "accepted": "the doubt's id: the reason"}
# Only with the year first can day and month not be mistaken. A workbook's cell adds the time.
_DATE = re.compile(r"(\d{4})[-/.年](\d{1,2})[-/.月](\d{1,2})日?(?:[ T]00:00(?::00)?)?")


def _read_date(text: str) -> str | None:
    """As YYYY-MM-DD; None if it is no date, or could be two."""
    match = _DATE.fullmatch(plain(text).strip())
    try:
        return date(*map(int, match.groups())).isoformat() if match else None
    except ValueError:
        return None


def lines_of(group: str, node: Node, problems: list[Problem]) -> Iterator[tuple[str, Node]]:
    """An id may be written with its dots, or nested as the design's own fields are."""
    if isinstance(node.value, dict):
        for key, inner in node.value.items():
            if isinstance(inner.value, dict):
                yield from ((f"{key}.{name}", line) for name, line in lines_of(group, inner, problems))
            else:
                yield key, inner
    elif node.value:
        hint = f"put its lines below it, indented, as in '{_EXAMPLES[group]}'"
        problems.append(Problem("wrong-shape", f"'{group}' is a group of 'key: value' lines", node.place, hint))


def read_group(group: str, lines: Mapping[str, Node], problems: list[Problem]) -> dict[str, str]:
    found = {}
    for key, node in lines.items():
        text = " ".join(clean_text(node.value).split()) if isinstance(node.value, str) else ""
        if isinstance(node.value, list):
            problems.append(Problem("wrong-shape", f"{group}: {key} must be text", node.place, "put it in quotes"))
        elif group == "accepted" and text.lower() in ("", "true", "false", "yes", "no"):
            hint = "say what was looked into, and what was found; it stands beside the verdict"
            problems.append(Problem("no-reason", f"the acceptance of {key} gives no reason", node.place, hint))
        elif group == "dates" and (day := _read_date(text)):
            found[clean_text(key)] = day
        elif group == "dates" and text:
            problems.append(Problem("bad-date", f"'{text}' is not a date", node.place, "write it as YYYY-MM-DD"))
        elif text:
            found[clean_text(key)] = text
    return found
