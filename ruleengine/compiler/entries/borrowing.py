"""Of a rule book that another only uses, keeps what that one rests on, and the checks and notes that concern it."""

from fnmatch import fnmatchcase

from ruleengine.compiler.checks.graph import dependency_graph, reached
from ruleengine.compiler.entries.built import Built
from ruleengine.model.entries import Check, Input, Note, owner_of
from ruleengine.model.problems import did_you_mean


def drop_what_is_not_borrowed(built: Built) -> None:
    book = built.book
    if not book.lent:
        return
    lent = [id for id in built.uses if owner_of(id) in book.lent]
    graph = dependency_graph({id: {*used, *built.named.get(id, ())} for id, used in built.uses.items()})
    kept = reached(graph, [*(built.uses.keys() - lent), *filter(None, [built.root()])])
    checks = [id for id in lent if isinstance(built.entries.get(id), Check)]
    for pattern in book.also_checks:
        if not (named := [id for id in checks if fnmatchcase(id, pattern.value)]):
            hint = did_you_mean(pattern.value, checks)
            book.findings.error("unknown-name", f"there is no check '{pattern.value}'", pattern.place, hint)
        kept |= reached(graph, named)
    inputs = {id for id in kept if isinstance(built.entries.get(id), Input)}
    attached = set(kept)
    for id in lent:
        entry = built.entries.get(id)
        is_attached = isinstance(entry, Note) and not attached.isdisjoint(entry.attached_to)
        if is_attached or isinstance(entry, Check) or id in built.plots:
            rests_on = reached(graph, [id])
            needs = {name for name in rests_on if isinstance(built.entries.get(name), Input)}
            if needs and needs <= inputs:
                kept |= rests_on
    for found in (built.entries, built.uses, built.plots, built.sheets, built.wordings, built.declared, book.written):
        for id in [id for id in found if owner_of(id) in book.lent and owner_of(id) not in kept]:
            del found[id]
