"""The corrections that an edition's revisions list, each with the entries that it explains."""

import re
from collections.abc import Collection, Iterator
from fnmatch import fnmatchcase

from ruleengine.compiler.editions.amendments import Book
from ruleengine.compiler.editions.layers import Layer
from ruleengine.model.plan import Correction


def corrections_of(book: Book, layers: list[Layer]) -> Iterator[Correction]:
    """A later revision or edition may have dropped an entry, so only the newest corrections must find theirs."""
    ids, revisions = {**book.written, **book.repealed}, {layer.id: layer.revision for layer in layers}
    for edition, revision, node in book.corrections:
        if not 1 < revision <= revisions[edition]:
            message = f"a correction is listed for revision {revision}, but this is revision {revisions[edition]}"
            book.findings.error("wrong-shape", message, node.place, "`ruleengine revise` starts the next revision")
        entries, patterns = [], []
        for name in node.items("entries"):
            pattern = re.sub(r"<\w+>", "*", name.value)
            patterns.append(pattern)
            found = _matching(ids, pattern)
            if not found and (edition, revision) == (layers[-1].id, layers[-1].revision):
                match = book.findings.nearest(name.value, ids)
                message = f"the correction names '{name.value}', but there is no such entry"
                book.findings.warn("unknown-name", message, name.place, match and f"did you mean '{match}'?")
            entries += found or [name.value]
        reason = " ".join((node.text("reason") or "").split())
        yield Correction(edition, revision, reason, tuple(entries), tuple(patterns))


def _matching(ids: Collection[str], pattern: str) -> list[str]:
    if "*" not in pattern:
        return [pattern] if pattern in ids else []
    longest = max(re.split(r"\[.*\]|[*?]", pattern), key=len)  # looking for that first is ten times as quick
    return [id for id in ids if longest in id and fnmatchcase(id, pattern)]
