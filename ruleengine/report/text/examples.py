"""The expected values that a draft moves, and the mutants that no example notices, for the terminal."""

from collections.abc import Sequence
from itertools import groupby
from typing import TYPE_CHECKING, Any

from ruleengine.analysis.examples.moves import ACCEPTED, Move, typed
from ruleengine.model.digits import significant, with_unit
from ruleengine.model.plan import Plan
from ruleengine.report.text.layout import paint, section, table, wrapped

if TYPE_CHECKING:  # it brings in sympy
    from ruleengine.analysis.examples.mutation import Mutation, Survivor

_DIGITS = 6
_SHOWN_OF_SERIES = 2
_ADVICE = (
    "If these moves are intended, accept them with `test --accept`; they are then marked as accepted from the engine. "
    "To keep a value independent, work it out anew and restate it under 'amend', with 'expect:'."
)


def moves_lines(plan: Plan, moves: Sequence[Move]) -> list[str]:
    causes = list(dict.fromkeys(cause for move in moves for cause in move.causes))
    rows = [
        [
            move.example.id if index == 0 else "",
            move.expected.id,
            _value(move.old, move.units[0]) + (" *" if move.was_accepted else ""),
            _value(move.new, move.units[1]),
            "" if move.per_cent is None else f"{_signed(move.per_cent)} %",
            ", ".join(str(causes.index(cause) + 1) for cause in move.causes),
            move.standing,
        ]
        for _, group in groupby(moves, key=lambda move: move.example.id)
        for index, move in enumerate(group)
    ]
    lines = table(["Example", "Value", "Old", "New", "Change", "By", "Standing"], rows, right=(2, 3, 4))
    if any(move.was_accepted for move in moves):
        lines.append(f"  * {ACCEPTED} in an earlier edition")
    legend = []
    for number, (id, title, clause, reason) in enumerate(causes, start=1):
        source = f"{clause}, {id}" if clause else id
        legend += wrapped(f"{title} ({source}): {reason or 'no reason'}", f"  {number}  ")
    advice = [] if all(move.is_settled for move in moves) else ["", *wrapped(_ADVICE, "")]
    return [*section(f"Examples that {plan.edition.id} moves", lines), *section("Moved by", legend), *advice]


def _signed(per_cent: float) -> str:
    return f"{per_cent:+.2f}" if abs(per_cent) >= 0.01 else f"{'+' if per_cent > 0 else ''}{significant(per_cent, 1)}"


def _value(value: Any, unit: str | None) -> str:
    if not isinstance(value, tuple):
        return str(typed(value, unit, _DIGITS))
    items = [_value(item, None) for item in value[:_SHOWN_OF_SERIES]]
    return with_unit(", ".join([*items, "..."] if len(value) > _SHOWN_OF_SERIES else items), unit)


def mutation_lines(plan: Plan, mutation: "Mutation", method: str) -> list[str]:
    of_source = [found for found in mutation.survivors if found.is_of_source]
    own = [found for found in mutation.survivors if not found.is_of_source]
    noticed = mutation.tried - len(mutation.survivors)
    counts = f"The examples notice {noticed:,} of {mutation.tried:,} such changes"
    if mutation.survivors:
        counts += f"; they miss {len(of_source):,} in the rule text and {len(own):,} in the encoding's own guards"
    if mutation.cannot_differ:
        counts += f". {len(mutation.cannot_differ):,} more are set apart, since no allowed value can tell them"
    return [
        *section("Noticed by no example: the rule text", _survivors(plan, of_source)),
        *section("Noticed by no example: doubts and guards of the encoding's own", _survivors(plan, own)),
        "",
        *wrapped(method, ""),
        *wrapped(f"{counts}." if mutation.tried else "The chosen entries have no constant or comparison to try.", ""),
    ]


def _survivors(plan: Plan, survivors: Sequence["Survivor"]) -> list[str]:
    lines = []
    for id, of_entry in groupby(survivors, key=lambda found: found.mutant.ids[0]):
        about = plan.entries[id].about
        name = id if about.title == id else f"{about.title} ({id})"
        lines += [*wrapped(f"{about.clause}  {name}".strip(), "  ", "    "), paint(f"    {about.place}", "dim")]
        for (where, text), of_piece in groupby(of_entry, key=lambda found: (found.mutant.where, found.mutant.text)):
            lines += wrapped(f"{where}: {text}", "    ", "        ")
            lines += wrapped(_changes(list(of_piece)), "      ")
    return lines


def _changes(survivors: Sequence["Survivor"]) -> str:
    changes = []
    for (old, only_accepted), same in groupby(survivors, key=lambda found: (found.mutant.old, found.only_accepted)):
        remark = f" (noticed only by a value {ACCEPTED})" if only_accepted else ""
        changes.append(f"{old} as {' or '.join(found.mutant.new for found in same)}{remark}")
    return "; ".join(changes) + ("" if survivors[0].is_reached else " (no example comes here)")
