"""What every presenter says about a fleet under two editions, in the same words."""

from ruleengine.model.digits import significant, with_unit
from ruleengine.report.phrases import Json


def matrix(record: Json) -> tuple[list[str], list[list[str]]]:
    """Headings and rows, without the verdicts that no design has."""
    counts = record["matrix"]
    kept = [
        verdict
        for verdict in counts
        if verdict in ("pass", "fail") or any(counts[verdict].values()) or any(row[verdict] for row in counts.values())
    ]
    old, new = (record[side]["edition"]["id"] for side in ("old", "new"))
    return ["", *(f"{new}: {verdict}" for verdict in kept)], [
        [f"{old}: {row}", *(f"{counts[row][column]:,}" for column in kept)] for row in kept
    ]


def standing(side: Json) -> str:
    return f"{side['verdict']} {side['shown'] or ''}".strip()


def turning_point(flip: Json) -> str:
    """The requirement that keeps it from passing in the one edition."""
    return str(flip["old" if flip["new"]["verdict"] == "pass" else "new"]["title"])


def cause(found: Json) -> str:
    reason = f" {found['reason'].rstrip('.')}." if found["reason"] else ""
    return f"{found['rule']}, {found['title']} ({found['clause']}): in {found['designs']:,} of the flips.{reason}"


def exploration_summary(record: Json) -> str:
    old, new = (record[side]["edition"]["id"] for side in ("old", "new"))
    shares = "; ".join(
        f"{significant(100 * found['share'], 3)} % go from {found['old']} to {found['new']}"
        for found in record["shares"]
    )
    sample = f"{record['possible']:,} possible designs near {record['name']}"
    return f"Of {sample}, from {old} to {new}: {shares or 'none changes its verdict'}."


def nearest(record: Json) -> str:
    found = record["nearest"]
    if found is None:
        return "None was found. Widen --spread, or raise --samples."
    verdicts = " and ".join(f"{found[side]} under {record[side]['edition']['id']}" for side in ("old", "new"))
    return (
        f"With these changes the verdict is {verdicts}."
        if found["changes"]
        else f"The design itself: its verdict is {verdicts}."
    )


def nearest_changes(record: Json) -> list[list[str]]:
    changes = record["nearest"]["changes"] if record["nearest"] else []
    return [
        [found["id"], *("" if found[end] is None else f"{end} {_quantity(found, end)}" for end in ("from", "to"))]
        for found in changes
    ]


def bounds(record: Json) -> list[list[str]]:
    return [[found["id"], f"{significant(found['from'])} to {_quantity(found, 'to')}"] for found in record["bounds"]]


def _quantity(found: Json, key: str) -> str:
    return with_unit(significant(found[key]), found["unit"])
