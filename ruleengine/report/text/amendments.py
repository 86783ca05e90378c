"""What changed between two editions, old beside new."""

import re
from collections.abc import Iterator

from ruleengine.model.records.diffs import ChangeRecord, DifferenceRecord, DiffRecord
from ruleengine.report.papers.phrases import counts, long_date
from ruleengine.report.text.layout import paint, section, table, wrapped
from ruleengine.report.text.summary import edition_line
from ruleengine.runtime.records.naming import edition_names

_REACHED_SHOWN = 10


def diff_text(diff: DiffRecord, *, every_move: bool = False) -> str:
    old, new = edition_names(diff["old"], diff["new"])
    lines = [
        paint(f"From {old} to {new}: {counts(diff)}", "bold"),
        f"Old: {edition_line(diff['old'])}",
        f"New: {edition_line(diff['new'])}",
    ]
    if diff["effective_from"]:
        lines.append(f"Date of effect: {long_date(diff['effective_from'])}")
    amended = [change for change in diff["changes"] if change["amended_because"] or not change["corrections"]]
    for kind in ("changed", "added", "repealed", "reworded"):
        of_kind = (change for change in amended if change["kind"] == kind)
        changes = [line for change in of_kind for line in ("", *_change(change, change["reason"], every_move))]
        lines += section(kind.capitalize(), changes[1:])
    lines += _corrections(diff, {change["rule"] for change in amended}, every_move)
    lines += section("Moved", _moves(diff, every_move))
    lines += section("Worked examples that differ", wrapped(", ".join(diff["examples"])) if diff["examples"] else [])
    if "impact" in diff:
        from ruleengine.report.text.questions import impact_text

        lines += ["", impact_text(diff["impact"])]
    return "\n".join(lines)


def _corrections(diff: DiffRecord, shown: set[str], in_full: bool) -> Iterator[str]:
    """An entry stands once, under the first correction that names it."""
    changes = {change["rule"]: change for change in diff["changes"] if change["kind"] != "moved"}
    for number, correction in enumerate(diff["corrections"], start=1):
        lines = wrapped(correction["reason"])
        own = [id for id in correction["entries"] if id in changes and id not in shown]
        if others := [id for id in correction["entries"] if id not in own]:
            lines += wrapped(_some(others, in_full), "  listed elsewhere: ")
        lines += [line for id in own for line in ("", *_change(changes[id], None, in_full))]
        shown.update(own)
        name = f"Correction {number} ({correction['edition']}@{correction['revision']})"
        yield from section(f"{name}, taken back" if correction["undone"] else name, lines)


def _old_beside_new(differences: list[DifferenceRecord]) -> Iterator[str]:
    for found in differences:
        if found["kind"] in ("added", "repealed"):
            yield from wrapped(found["new"] or found["old"] or "", f"    {found['aspect']}: ")
            continue
        yield f"    {found['aspect']}"
        for side in ("old", "new"):
            yield from wrapped(found[side] or "(none)", f"      {side}: ")
        if "caution" in found:
            yield from wrapped(f"the formula is equal, but {found['caution']}", "      caution: ")


def _change(change: ChangeRecord, reason: str | None, in_full: bool) -> Iterator[str]:
    clauses = " -> ".join(dict.fromkeys(filter(None, (change["old_clause"], change["new_clause"]))))
    title = change["title"] if change["title"] != change["rule"] else change["entry"]
    yield f"  {paint(change['rule'], 'bold')}: {title}  {paint(f'[{clauses}]', 'dim') if clauses else ''}".rstrip()
    yield from _old_beside_new([found for found in change["differences"] if found["kind"] != "moved"])
    if reason:
        yield from wrapped(reason, "    reason: ")
    yield from wrapped(_some(change["reaches"], in_full) or "no requirement", "    reaches: ")


def _some(ids: list[str], in_full: bool) -> str:
    if in_full or len(ids) <= _REACHED_SHOWN:
        return ", ".join(ids)
    return f"{', '.join(ids[:_REACHED_SHOWN])} and {len(ids) - _REACHED_SHOWN} more (--all lists each)"


def _moves(diff: DiffRecord, every_move: bool) -> list[str]:
    moves: dict[tuple[str, str], list[str]] = {}
    for change in diff["changes"]:
        if change["kind"] == "moved":
            first = next((found for found in change["differences"] if found["aspect"].endswith("clause")), None)
            clauses = (first["old"] or "", first["new"] or "") if first else ("(a citation in its text)", "")
            moves.setdefault(clauses, []).append(change["rule"])
    ordered = sorted(moves.items(), key=lambda move: [part.zfill(4) for part in re.split(r"(\d+)", move[0][1])])
    if every_move:
        return table(["Entry", "Old clause", "New clause"], [[id, *clauses] for clauses, ids in ordered for id in ids])
    rows = [[*clauses, f"{ids[0]} and {len(ids) - 1} more" if ids[1:] else ids[0]] for clauses, ids in ordered]
    return table(["Old clause", "New clause", "Entries (--all lists each)"], rows)
