"""What an amendment does to many designs: how the verdicts shift, which designs flip, and why."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from ruleengine.analysis.designs.batch import in_a_note
from ruleengine.analysis.designs.causes import NOISE, Amended, with_amendment
from ruleengine.analysis.designs.cautions import cautions_on_many
from ruleengine.analysis.editions.reasons import Reasons
from ruleengine.model.doubts import Doubt, any_open
from ruleengine.model.fleet import Fleet, decoded
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Problem
from ruleengine.model.status import REFERRED
from ruleengine.runtime.arrays.fleets import check_fleet
from ruleengine.runtime.arrays.verdicts import BAD, VERDICTS, Verdicts
from ruleengine.runtime.cores import cores
from ruleengine.runtime.records.naming import doubt_title, edition_names
from ruleengine.runtime.records.results import RECORD_FORMAT, edition_record, utilisation_shown
from ruleengine.runtime.records.stated import doubt_record, doubt_records

if TYPE_CHECKING:
    from ruleengine.model.records.comparisons import FleetCause, FleetStanding, ImpactRecord


def impact_record(
    name: str,
    fleets: tuple[Fleet, Fleet],
    before: Verdicts,
    after: Verdicts,
    name_of: Callable[[int], str],
    problems: Mapping[int, list[Problem]],
    warnings: list[Problem],
) -> ImpactRecord:
    old, new = before.plan, after.plan
    flipped = flipped_rows(before, after)
    doubts, by_doubt = _deciding_doubts(before, after, flipped)
    causes = _causes(fleets, before, after, flipped, by_doubt) | by_doubt
    reasons = Reasons(old, new)
    standings = list(_standings(before, flipped)), list(_standings(after, flipped))
    return {
        "format": RECORD_FORMAT,
        "name": name,
        "summary": _sentence(before, after, len(flipped)),
        "old": {"edition": edition_record(old)},
        "new": {"edition": edition_record(new)},
        "count": before.size,
        "matrix": verdict_matrix(before, after),
        "causes": [_cause(id, doubts.get(id), new, reasons, int(rows.sum())) for id, rows in causes.items()],
        "flips": [
            {
                "row": row + 1,
                "name": name_of(row),
                "old": standings[0][index],
                "new": standings[1][index],
                "causes": [id for id, rows in causes.items() if rows[index]],
            }
            for index, row in enumerate(flipped.tolist())
        ],
        "bad_rows": [
            {"row": row + 1, "name": name_of(row), "problems": list(map(in_a_note, problems[row]))}
            for row in sorted(after.problems | before.problems)
        ],
        **cautions_on_many((before, after), fleets[1].base, [*old.warnings, *new.warnings, *warnings]),
    }


def _cause(id: str, doubt: Doubt | None, new: Plan, reasons: Reasons, designs: int) -> FleetCause:
    if doubt:
        title, clause = f"Doubt: {doubt_title(doubt_record(doubt))}", doubt.clause or ""
    else:
        title, clause = new.entries[id].about.title, new.entries[id].about.clause
    return {"rule": id, "title": title, "clause": clause, "reason": reasons.of(id), "designs": designs}


def flipped_rows(before: Verdicts, after: Verdicts) -> Any:
    return np.flatnonzero((before.status != after.status) & (before.status != BAD) & (after.status != BAD))


def verdict_matrix(before: Verdicts, after: Verdicts) -> dict[str, dict[str, int]]:
    """By old verdict, then by new."""
    order = ("pass", "fail", "referred", "incomplete", VERDICTS[BAD])
    was, now = ({name: own.status == VERDICTS.index(name) for name in order} for own in (before, after))
    return {old: {new: int(np.count_nonzero(was[old] & now[new])) for new in order} for old in order}


def _sentence(before: Verdicts, after: Verdicts, flips: int) -> str:
    old, new = edition_names(edition_record(before.plan), edition_record(after.plan))
    matrix = verdict_matrix(before, after)
    bad = int(((before.status == BAD) | (after.status == BAD)).sum())
    unread = f" Another {bad:,} could not be checked." if bad else ""
    if not flips:
        return f"None of {before.size - bad:,} designs changes its verdict from {old} to {new}.{unread}"
    others = ("fail", "referred", "incomplete")
    lost, gained = sum(matrix["pass"][other] for other in others), sum(matrix[other]["pass"] for other in others)
    losing = f"{lost:,} no longer {'passes' if lost == 1 else 'pass'}"
    gaining = f"{gained:,} now {'does' if gained == 1 else 'do'}"
    shifts = f"{losing}, and {gaining}"
    if rest := flips - lost - gained:
        shifts = f"{losing}, {gaining}, and {rest:,} {'passes' if rest == 1 else 'pass'} under neither"
    return f"{flips:,} of {before.size - bad:,} designs change their verdict from {old} to {new}: {shifts}.{unread}"


def _standings(results: Verdicts, rows: Any) -> Iterator[FleetStanding]:
    entries = list(results.plan.entries.values())
    for row in rows.tolist():
        entry = entries[results.governing[row]]
        utilisation = decoded(float(results.utilisation[row]), "number")
        yield {
            "verdict": VERDICTS[results.status[row]],
            "governing": entry.id,
            "title": entry.about.title,
            "clause": entry.about.clause,
            "utilisation": utilisation,
            "shown": utilisation_shown(utilisation),
            "doubts": doubt_records(results.doubts.get(row, ())),
            "referred_by_doubt": _is_referred_by_doubt(results, row),
        }


def _is_referred_by_doubt(results: Verdicts, row: int) -> bool:
    is_referred = VERDICTS[results.status[row]] == REFERRED
    has_gap = results.reasons[row] if row in results.reasons else results.gap[row]  # by which path it took
    return is_referred and not has_gap and any_open(results.doubts.get(row, ()))


def _deciding_doubts(before: Verdicts, after: Verdicts, rows: Any) -> tuple[dict[str, Doubt], dict[str, Any]]:
    """Those that only one edition raises; and for each, the flipped rows that it keeps from passing there."""
    doubts: dict[str, Doubt] = {}
    masks: dict[str, Any] = defaultdict(lambda: np.zeros(len(rows), bool))
    for own, other in ((before, after), (after, before)):
        for index, row in enumerate(rows.tolist()):
            if row in own.doubts and _is_referred_by_doubt(own, row):
                shared = {doubt.id for doubt in other.doubts.get(row, ())}
                for doubt in own.doubts[row]:
                    if doubt.accepted is None and doubt.id not in shared:
                        doubts.setdefault(doubt.id, doubt)
                        masks[doubt.id][index] = True
    return doubts, dict(masks)


def _causes(
    fleets: tuple[Fleet, Fleet], before: Verdicts, after: Verdicts, rows: Any, by_doubt: dict[str, Any]
) -> dict[str, Any]:
    """For each amendment, the flipped rows whose new result would differ without it.

    Where undoing no single amendment makes a difference, they are the rows whose old result it alters on its own.
    """
    old, new = before.plan, after.plan
    ids = Amended(old, new).ids if len(rows) else []
    undone = {id: _altered(with_amendment(new, old, id), fleets[1], after, rows) for id in ids}
    causes = {id: mask for id, mask in undone.items() if mask is not None}
    unexplained = ~np.any([np.zeros(len(rows), bool), *causes.values(), *by_doubt.values()], axis=0)
    if unexplained.any():
        for id in ids:
            alone = _altered(with_amendment(old, new, id), fleets[0], before, rows[unexplained])
            causes.setdefault(id, np.zeros(len(rows), bool))[unexplained] = True if alone is None else alone
    return {id: mask for id, mask in causes.items() if mask.any()}


def _altered(hybrid: Plan | None, fleet: Fleet, own: Verdicts, rows: Any) -> Any:
    if hybrid is None:
        return None
    try:
        tried = check_fleet(hybrid, fleet.only(rows), processes=cores())
    except (InputError, RecursionError):
        return None
    is_close = np.isclose(tried.utilisation, own.utilisation[rows], rtol=NOISE, atol=0, equal_nan=True)
    return (tried.status != own.status[rows]) | ~is_close
