"""Finds where a draft that was written for another base now undoes or overrides a change of the base that it has."""

from collections.abc import Iterator, Sequence

from ruleengine.compiler.editions.amendments import SETTINGS
from ruleengine.compiler.editions.changes import changed_spots
from ruleengine.compiler.editions.layers import Layer
from ruleengine.compiler.editions.seal import hashes
from ruleengine.compiler.editions.sources import split_revision
from ruleengine.compiler.rebasing.carrying import Applied, Carrier, conflict_name
from ruleengine.compiler.rebasing.origins import base_was_edited, is_same, likely_bases, remembered_base
from ruleengine.compiler.rebasing.rebase import Rebase
from ruleengine.model.plan import Correction
from ruleengine.model.problems import Problem
from ruleengine.reading.files.nodes import Document


def undoings(layers: list[Layer], corrections: Sequence[Correction]) -> Iterator[Problem]:
    """They are faults if the draft names the base that it was written for, and otherwise warnings."""
    corrected = {id for correction in corrections for id in correction.entries}
    for count, draft in enumerate(layers):
        if count and not draft.is_published and draft.text("extends"):
            base = layers[:count]
            remembered = remembered_base(draft, base)
            if draft.document.root.mapping("amend"):
                yield from _by_amendments(draft, base, remembered, corrected)
            if remembered and not is_same(remembered, base):
                yield from _by_other_parts(draft, base, remembered)


def _by_amendments(
    draft: Layer, base: list[Layer], remembered: list[Layer] | None, corrected: set[str]
) -> Iterator[Problem]:
    is_at_risk = _may_hold_a_stale_copy(draft, corrected)
    origins = [remembered] if remembered else likely_bases(draft, base, earlier_revisions=is_at_risk)
    if base_was_edited(draft, base):
        origins = origins[1:]
    if all(is_same(origin, base) for origin in origins):
        return
    target = Applied(base, draft)
    applied = [target if is_same(origin, base) else Applied(origin, draft) for origin in origins]
    for found in Carrier(applied, target, {}).carried():
        if found.as_stated is None or found.merged is None:
            continue
        lost = [
            spot[:-1] if isinstance(found.merged.get(spot[0]), list) and len(spot) > 1 else spot
            for spot in changed_spots(found.merged, found.as_stated)
        ]
        spots = dict.fromkeys([*sorted(lost), *(clash.path for clash in found.clashes)])
        if spots:
            deed = f"{'undoes' if lost else 'overrides'} a change of {found.id}"
            problem = _problem(draft, found.origin.base, base, deed, is_guess=not remembered)
            details = tuple(conflict_name(found.id, spot) for spot in spots)
            yield problem._replace(place=target.amendments[found.key].place, details=details)


def _by_other_parts(draft: Layer, base: list[Layer], remembered: list[Layer]) -> Iterator[Problem]:
    """A repeal, a setting or a line of the ledger replaces the whole of what the base has there."""
    root = draft.document.root
    rest = root._replace(value={key: node for key, node in root.value.items() if key != "amend"})
    if rest.value.keys().isdisjoint(("repeal", "add", *SETTINGS)):
        return
    rebase = Rebase(draft._replace(document=Document(rest, ())), [remembered], base, {})
    for name in dict.fromkeys([*rebase.replaced, *(conflict.name for conflict in rebase.conflicts)]):
        yield _problem(draft, remembered, base, f"overrides a change of {name}", is_guess=False)


def _problem(draft: Layer, origin: list[Layer], base: list[Layer], deed: str, *, is_guess: bool) -> Problem:
    written_for, now, extends = origin[-1], base[-1], draft.text("extends")
    names = [layer.name if written_for.id == now.id else layer.id for layer in (written_for, now)]
    if base_was_edited(draft, base):
        names[0] = f"an earlier text of {now.id}"
    was = "seems to have been" if is_guess else "was"
    message = f"{draft.id} {was} written for {names[0]}, and {deed} that {names[1]} has"
    memory = f"{split_revision(extends)[0]}@{now.revision if now.is_published else hashes(base)[-1][:12]}"
    hint = (
        f"`ruleengine rebase {draft.path.name} --onto {extends} -o FILE` keeps the changes of both, or lets you "
        f"choose; if you mean to undo theirs, write 'based_on: {memory}'"
    )
    return Problem("undoes", message, draft.document.root.value["extends"].place, hint, is_warning=is_guess)


def _may_hold_a_stale_copy(draft: Layer, corrected: set[str]) -> bool:
    """A single formula is no copy. Reading an earlier revision takes time, so it is done only where it could tell."""
    for key, amendment in draft.document.root.mapping("amend").items():
        stated = [node.value for name, node in amendment.value.items() if name != "reason"]
        if (key in corrected or "<" in key) and (len(stated) > 1 or not isinstance(stated[0], str)):
            return True
    return False
