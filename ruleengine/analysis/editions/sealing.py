"""Publishes a draft with the hash of all that it rests on, and opens a published edition for correction."""

import os
from pathlib import Path
from typing import NamedTuple

from ruleengine.analysis.editions.reasons import Reasons
from ruleengine.compiler.editions.changes import changed_spots
from ruleengine.compiler.editions.layers import Layer, frozen_bytes, frozen_path, is_frozen, read_heading, read_layer
from ruleengine.compiler.editions.sources import revision_named_from, revisions_of, split_revision
from ruleengine.compiler.loading import compile_fitting, layers_of, load_plan, require_plan
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.reading.files.text import decode
from ruleengine.reading.rewriting.heading import with_heading
from ruleengine.reading.rewriting.yaml_edits import data_of, rewritten
from ruleengine.runtime.single.examples import run_examples

_GUIDE = """
# List what this revision corrects:
#
# corrections:
#   {revision}:
#     - reason: What was wrong, and what is done now
#       entries: [section.name]
"""


class Revised(NamedTuple):
    frozen: Path
    archive: bytes
    text: str
    revision: int


def sealed_text(path: Path) -> tuple[str, Plan]:
    """The file's new text, with its comments kept. Only a sound draft on published ground is sealed."""
    place, draft = Place(str(path)), read_layer(path)
    if draft.is_published:
        hint = "correct it with `ruleengine revise`, or amend it with `ruleengine new edition --extends`"
        raise InputError(Problem("seal", "the edition is published already", place, hint))
    plan, problems = compile_fitting(path)
    if plan is None or not all(problem.is_warning for problem in problems):
        raise InputError(*(problem for problem in problems if not problem.is_warning))
    # Each check would repeat them.
    if warnings := [warning for warning in plan.warnings if warning.code != "corrected"]:
        raise InputError(*warnings, Problem("seal", "these warnings must be settled first", place))
    layers = layers_of(plan)
    if len(layers) > 1 and not layers[-2].is_published:
        raise InputError(
            Problem("seal", f"it extends {layers[-2].id}, which is not published", place, "seal that first")
        )
    if failures := [failure for trial in run_examples(plan).trials for failure in trial.failures]:
        hint = "`ruleengine test` lists them; restate them, or, in an amendment, accept them with --accept"
        raise InputError(*failures, Problem("seal", "its worked examples must come out first", place, hint))
    if unexplained := unexplained_changes(plan):
        message = f"revision {draft.revision} does not say why it changes {', '.join(unexplained[:20])}"
        hint = f"under 'corrections' and then '{draft.revision}', list each 'reason' with its 'entries'"
        raise InputError(Problem("seal", message, place, hint))
    lines = {"status": "published", "seal": plan.edition.sha256, **_memory_of_base(layers)}
    text = _as_it_was_saved(with_heading(_text_of(draft), lines, str(path)), draft)
    if require_plan(compile_fitting(path, text.encode())).edition.status != "published":
        raise InputError(Problem("seal", "the edition was changed while it was being sealed", place, "try again"))
    return text, plan


def unexplained_changes(plan: Plan) -> list[str]:
    """The entries that differ from the revision before, and that no correction or amendment accounts for."""
    edition, path = plan.edition, Path(plan.edition.file)
    if edition.revision == 1:
        return []
    reasons = Reasons(load_plan(revision_named_from(path, f"{path.name}@{edition.revision - 1}", None)), plan)
    if not reasons.corrections:
        return ["the edition"]
    before, after = (
        {id: wording.fields for id, wording in side.items() if wording.kind not in ("example", "plot", "sheet")}
        for side in (reasons.before, reasons.after)
    )
    changed = (
        id for id in {**before, **after} if changed_spots(before.get(id, {}), after.get(id, {})) - {("plumbing",)}
    )
    return [id for id in changed if not reasons.of(id)]


def revised(path: Path, reason: str | None) -> Revised:
    """The published text as an archive to keep, and the file's new text as a draft of the next revision."""
    place, layer = Place(str(path)), read_layer(path)
    if is_frozen(path) or not layer.is_published:
        hint = "name the edition's own file" if is_frozen(path) else "edit it as it is, and then seal it"
        raise InputError(Problem("seal", "only the newest, published revision can be revised", place, hint))
    if (newest := revisions_of(path)[0][1]) != path:
        message = f"{newest.name} holds a later revision of {layer.id}"
        raise InputError(Problem("seal", message, place, "make the correction there"))
    plan = load_plan(path)
    if plan.edition.status != "published":  # what is frozen must be what was sealed
        raise InputError(*(warning._replace(is_warning=False) for warning in plan.warnings if warning.code == "seal"))
    frozen, revision = frozen_path(path.parent, layer.name), layer.revision + 1
    if os.path.lexists(frozen) and read_heading(frozen).text("seal") != plan.edition.sha256:
        raise InputError(
            Problem("seal", f"another {layer.name} is frozen here already", Place(str(frozen)), "move it away")
        )
    lines = {"revision": str(revision), "status": "draft", "seal": None, **_memory_of_base(layers_of(plan))}
    text = with_heading(_text_of(layer), lines, str(path))
    if reason:
        data = data_of(text, str(path))
        corrections = (data.get("corrections") or {}) | {str(revision): [{"reason": reason}]}
        text = rewritten(text, data | {"corrections": corrections}, str(path))
    else:
        text = text.rstrip("\n") + "\n" + _GUIDE.format(revision=revision)
    return Revised(frozen, frozen_bytes(layer), _as_it_was_saved(text, layer), revision)


def _memory_of_base(layers: list[Layer]) -> dict[str, str]:
    name, _ = split_revision(layers[-1].text("extends"))
    return {"based_on": f"{name}@{layers[-2].revision}"} if name else {}


def _text_of(layer: Layer) -> str:
    return decode(layer.source.content, layer.source.file)


def _as_it_was_saved(text: str, layer: Layer) -> str:
    return text.replace("\n", "\r\n") if b"\r" in layer.source.content else text
