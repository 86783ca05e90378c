"""The base that a draft was written for: the one that it names, or else those that it may have been."""

from ruleengine.compiler.editions.layers import Layer
from ruleengine.compiler.editions.seal import hashes
from ruleengine.compiler.editions.sources import read_layers, revision_named_from, split_revision, stacks
from ruleengine.model.problems import InputError


def remembered_base(draft: Layer, base: list[Layer]) -> list[Layer] | None:
    """None if it names none, or a draft that has been edited since. `base` is what it rests on now."""
    name, revision = split_revision(draft.text("based_on"))
    if not name:
        return None
    try:
        if revision is None or len(revision) < 8:
            named = read_layers(revision_named_from(draft.path, draft.text("based_on"), None))
            return named if named[-1].is_published else None
        is_at_hand = any(found.startswith(revision) for found in hashes(base))
        for layers in [base] if is_at_hand else stacks(revision_named_from(draft.path, name, None)):
            for count, found in enumerate(hashes(layers), start=1):
                if found.startswith(revision):
                    return layers[:count]
    except InputError:
        return None  # its file is gone
    return None


def base_was_edited(draft: Layer, base: list[Layer]) -> bool:
    """The text that it was written for is gone then, so the two are taken as drafts on the edition below."""
    name, revision = split_revision(draft.text("based_on"))
    is_of_a_draft = name == draft.text("extends") and len(revision or "") >= 8
    return is_of_a_draft and len(base) > 1 and remembered_base(draft, base) is None


def likely_bases(draft: Layer, base: list[Layer], *, earlier_revisions: bool) -> list[list[Layer]]:
    """That which it rests on now comes first; then what lies below that, and the other revisions."""
    found = [base[:count] for count in range(len(base), 0, -1)]
    others = [layers[:-1] for layers in stacks(draft.path, draft.source.content)] if earlier_revisions else []
    return found + [layers for layers in others if not is_same(layers, base)]


def is_same(one: list[Layer], other: list[Layer]) -> bool:
    return [layer.source.content for layer in one] == [layer.source.content for layer in other]
