"""What changed between two editions, old beside new."""

from collections.abc import Iterator

from ruleengine.report import phrases
from ruleengine.report.phrases import Json
from ruleengine.report.text.layout import paint, section, table, wrapped
from ruleengine.report.text.summary import edition_line

_REACHED_SHOWN = 10


def diff_text(diff: Json, *, every_move: bool = False) -> str:
    lines = [
        paint(phrases.diff_counts(diff), "bold"),
        f"Old: {edition_line(diff['old'])}",
        f"New: {edition_line(diff['new'])}",
    ]
    for kind in ("changed", "added", "repealed", "reworded"):
        of_kind = (change for change in diff["changes"] if change["kind"] == kind)
        changes = [line for change in of_kind for line in ("", *_change(change, every_move))]
        lines += section(kind.capitalize(), changes[1:])
    lines += section("Moved", _moves(diff, every_move))
    lines += section("Worked examples that differ", wrapped(", ".join(diff["examples"])) if diff["examples"] else [])
    return "\n".join(lines)


def old_beside_new(differences: list[Json]) -> Iterator[str]:
    for found in differences:
        if found.get("kind") in ("added", "repealed"):
            yield from wrapped(found["new"] or found["old"], f"    {found['aspect']}: ")
            continue
        yield f"    {found['aspect']}"
        for side in ("old", "new"):
            yield from wrapped(found[side] or "(none)", f"      {side}: ")
        if "caution" in found:
            yield from wrapped(f"the formula is equal, but {found['caution']}", "      caution: ")


def _change(change: Json, in_full: bool) -> Iterator[str]:
    clauses = " -> ".join(dict.fromkeys(filter(None, (change["old_clause"], change["new_clause"]))))
    title = change["title"] if change["title"] != change["rule"] else change["entry"]
    yield f"  {paint(change['rule'], 'bold')}: {title}  {paint(f'[{clauses}]', 'dim') if clauses else ''}".rstrip()
    yield from old_beside_new([found for found in change["differences"] if found["kind"] != "moved"])
    if change["reason"]:
        yield from wrapped(change["reason"], "    reason: ")
    shown = change["reaches"] if in_full else change["reaches"][:_REACHED_SHOWN]
    more = len(change["reaches"]) - len(shown)
    reached = ", ".join(shown) + f" and {more} more (--all lists each)" * (more > 0)
    yield from wrapped(reached or "no requirement", "    reaches: ")


def _moves(diff: Json, every_move: bool) -> list[str]:
    moves = phrases.moves(diff)
    if every_move:
        return table(
            ["Entry", "Old clause", "New clause"], [[id, *clauses] for clauses, ids in moves.items() for id in ids]
        )
    rows = [[*clauses, ids[0] + f" and {len(ids) - 1} more" * (len(ids) > 1)] for clauses, ids in moves.items()]
    return table(["Old clause", "New clause", "Entries (--all lists each)"], rows)
