"""An edition's hash, and the seal that holds a published edition to it."""

import hashlib
import json
from datetime import date
from typing import Any

from ruleengine.compiler.editions.changes import squeezed
from ruleengine.compiler.editions.layers import Layer, Source
from ruleengine.compiler.findings import Findings
from ruleengine.compiler.memory import remembered
from ruleengine.model.plan import EditionInfo
from ruleengine.model.problems import Problem
from ruleengine.reading.files.nodes import Node
from ruleengine.reading.values.single import clean_text

_NOT_CONTENT = ("status", "seal", "extends", "based_on", "include", "format", "$schema")
_DATES = ("effective_from", "effective_until")


def edition_info(layers: list[Layer], findings: Findings) -> tuple[EditionInfo, list[Problem]]:
    """The edition's identity, and a problem for each of its layers whose seal is broken."""
    sha256s, root = hashes(layers), layers[-1].document.root
    roots = (layer.document.root for layer in layers)
    broken = [problem for problem in map(_broken_seal, roots, sha256s) if problem]
    own = layers[max((index for index, layer in enumerate(layers) if layer.text("uses")), default=0) :]
    status = root.text("status") or "draft"
    start, end = (_date(root, key, findings) for key in _DATES)
    if start and end and end < start:
        findings.error("bad-date", "the edition ends before it starts", root.value[_DATES[1]].place, "swap the dates")
    info = EditionInfo(
        id=root.text("id") or "",
        title=" ".join(clean_text(root.text("title") or "").split()),
        status="altered" if broken and status == "published" else status,
        sha256=sha256s[-1],
        file=layers[-1].source.file,
        lineage=tuple(layer.id for layer in reversed(own[:-1])),
        extends_file=own[-2].source.file if len(own) > 1 else None,
        effective_from=start,
        effective_until=end,
        revision=layers[-1].revision,
        applies_by=next((layer.text("applies_by") for layer in own[::-1] if layer.text("applies_by")), None),
    )
    if info.id in info.lineage:
        message = f"the edition has the id '{info.id}' of one that it extends"
        hint = "give it an id of its own; to correct a published edition, run `ruleengine revise` on that"
        findings.error("duplicate-key", message, root.value["id"].place, hint)
    return info, broken


def hashes(layers: list[Layer]) -> list[str]:
    """For each layer, that of all that it and those below it say."""
    digest, found = hashlib.sha256(), []
    for layer in layers:
        own = {key: node.plain() for key, node in layer.document.root.value.items() if key not in _NOT_CONTENT}
        digest.update(b"\n".join([_canonical(own), *map(_canonical_file, layer.rule_files), b""]))
        found.append(digest.hexdigest())
    return found


@remembered
def _canonical_file(source: Source) -> bytes:
    return _canonical(source.parse().root.plain())


def _canonical(content: Any) -> bytes:
    """What the files say, whatever their comments, line ends, line breaks and encoding."""
    return json.dumps(squeezed(content)).encode()


def _broken_seal(root: Node, sha256: str) -> Problem | None:
    if root.text("status") != "published" or root.text("seal") == sha256:
        return None
    id = root.text("id")
    if not root.text("seal"):
        hint = "set it back to draft and run `ruleengine seal` on it"
        return Problem("seal", f"{id} is published, but has no seal", root.value["status"].place, hint)
    message = f"{id} is published, but its content has changed since it was sealed, here or in a file that it rests on"
    hint = "undo the change; then correct the edition with `ruleengine revise`, or amend it with a new one"
    return Problem("seal", message, root.value["seal"].place, hint, (f"its hash is now {sha256}",))


def _date(root: Node, key: str, findings: Findings) -> str | None:
    text = root.text(key)
    try:
        return text and date.fromisoformat(text).isoformat()
    except ValueError:
        findings.error("bad-date", f"'{text}' is not a date", root.value[key].place, "write it as YYYY-MM-DD")
        return None
