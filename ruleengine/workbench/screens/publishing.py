"""A draft's way to a sealed edition: its moved examples, the proof, a rebase, the seal, and a later revision."""

from itertools import groupby
from typing import Any

from ruleengine.analysis.editions.rebasing import rebased
from ruleengine.analysis.editions.sealing import revised, sealed_text
from ruleengine.analysis.examples.acceptance import accepted_text
from ruleengine.analysis.examples.moves import Move, moved_examples, typed
from ruleengine.model.plan import Deferred
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.model.records import Json
from ruleengine.report.phrases import printed_unit
from ruleengine.report.templates.yaml_text import dump_yaml
from ruleengine.runtime.single.examples import value_counts
from ruleengine.workbench.bench import Bench
from ruleengine.workbench.editing.designs import design_state
from ruleengine.workbench.screens.amend import examples_reached
from ruleengine.workbench.screens.markup import html, with_images

_DIGITS = 6
_SHOWN_OF_A_SERIES = 4


def moves(bench: Bench, asked: Json) -> Json:
    found = _moves(bench, asked["draft"])
    examples = []
    for example, own in groupby(found, key=lambda move: move.example):
        values = [
            {
                "id": move.expected.id,
                "title": move.title,
                "old": _shown(move.old, move.units[0]),
                "new": _shown(move.new, move.units[1]),
                "perCent": move.per_cent,
                "causes": [cause.id for cause in move.causes],
                "standing": move.standing,
                "isSettled": move.is_settled,
            }
            for move in own
        ]
        examples.append({"id": example.id, "title": example.about.title, "values": values})
    causes = dict.fromkeys(cause for move in found for cause in move.causes)
    return {"examples": examples, "causes": [cause._asdict() for cause in causes]}


def accept(bench: Bench, asked: Json) -> Json:
    """The moves of the `examples` that are named."""
    draft = bench.draft(asked["draft"])
    chosen = _moves(bench, asked["draft"], set(asked["examples"]))
    return {"text": accepted_text(draft.file_text(), chosen, str(draft.path), asked.get("by", "").strip() or None)}


def _moves(bench: Bench, state: Json, ids: set[str] | None = None) -> list[Move]:
    plan, draft = bench.plan(state), bench.draft(state)
    if (base := draft.base) is None:
        raise InputError(Problem("usage", "the draft extends no edition", Place(str(draft.path))))
    examples = {id: example for id, example in examples_reached(base, plan).items() if ids is None or id in ids}
    return moved_examples(base, plan._replace(examples=Deferred(examples)))


def _shown(value: Any, unit: str | None) -> str:
    if not isinstance(value, tuple):
        return str(typed(value, printed_unit(unit) or None, _DIGITS))
    items = [_shown(item, None) for item in value[:_SHOWN_OF_A_SERIES]]
    return f"{', '.join(items)}{', …' if len(value) > len(items) else ''} {printed_unit(unit)}".strip()


def proof(bench: Bench, asked: Json) -> Json:
    """Each design that it finds can be opened as a new one."""
    from ruleengine.analysis.proofs.record import proof_record
    from ruleengine.report.proofs.document import proof_blocks

    old, new = bench.plan(asked["old"]), bench.plan(asked["new"])
    with bench.algebra, bench.plotting:
        record = proof_record(old, new)
        blocks = proof_blocks(record)
    designs = [
        design_state(f"{new.edition.id}-design-{number}.yaml", new, design["text"])
        for number, design in enumerate(record["designs"], 1)
    ]
    return {"finding": record["finding"], "html": html(with_images(blocks)), "designs": designs}


def rebase(bench: Bench, asked: Json) -> Json:
    """`text` is the draft on its new base; none while there are conflicts that `choices` do not settle."""
    draft, onto = bench.draft(asked["draft"]), bench.plan(asked["onto"])
    with bench.algebra:
        result = rebased(draft.path, onto, draft.path, asked.get("choices", {}), draft.file_text().encode())
    if result.text is None and not result.conflicts:
        raise InputError(Problem("conflict", f"the changes do not fit those of {onto.edition.id}"), *result.problems)
    conflicts = [
        {"name": found.name, "title": found.title}
        | {side: _as_text(getattr(found, side)) for side in ("base", "mine", "theirs")}
        for found in result.conflicts
    ]
    return {"text": result.text, "conflicts": conflicts, "dropped": result.dropped}


def _as_text(value: Any) -> str:
    if value is None:
        return "(none: left out, or stated in another form)"
    return value if isinstance(value, str) else dump_yaml(value).rstrip()


def seal(bench: Bench, asked: Json) -> Json:
    """Only the file as the page has it: what another has saved meanwhile was not reviewed here."""
    name = asked["path"]
    with bench.algebra:
        text, plan = sealed_text(bench.folder.path(name))
    bench.folder.save(name, text, asked["version"], "draft")
    return {"seal": plan.edition.sha256, "values": str(value_counts(plan))}


def revise(bench: Bench, asked: Json) -> Json:
    if not (reason := asked["reason"].strip()):
        raise InputError(Problem("no-reason", "say what the new revision corrects"))
    with bench.algebra:
        revision = revised(bench.folder.path(asked["path"]), reason)
    bench.folder.start_revision(asked["path"], revision.text, revision.frozen, revision.archive)
    return {"revision": revision.revision, "frozen": bench.folder.name_of(revision.frozen)}
