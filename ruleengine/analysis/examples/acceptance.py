"""Writes a reviewer's acceptance of moved values into the text of a draft."""

from collections.abc import Iterable
from pathlib import Path

from ruleengine.analysis.examples.moves import MOVED_BACK, Move
from ruleengine.compiler.entries.examples import ACCEPTED
from ruleengine.compiler.loading import compile_fitting, require_plan
from ruleengine.model import limits
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.reading.files.text import decode, read_bytes
from ruleengine.reading.rewriting.yaml_edits import data_of, rewritten

_REASON = "Moved by the amendments of this edition"


def accepted_text(text: str, moves: Iterable[Move], file: str, reviewer: str | None = None) -> str:
    """The draft with each unsettled move accepted, and each acceptance that has moved back taken out."""
    data = data_of(text, file)
    if data.get("status") == "published":
        hint = "start a draft with `ruleengine new edition --extends`"
        raise InputError(Problem("read-only", "a published edition cannot accept anything", Place(file), hint))
    unsettled = [move for move in moves if not move.is_settled]
    if not unsettled:
        return text
    amend = data["amend"] = data.get("amend") or {}
    for move in unsettled:
        amendment = amend.setdefault(move.example.id, {"expect": {}, "reason": _REASON})
        expect = amendment.setdefault("expect", {})
        if move.standing == MOVED_BACK:
            expect.pop(move.expected.name, None)
        else:
            expect[move.expected.name] = {ACCEPTED: move.as_typed()} | ({"by": reviewer} if reviewer else {})
    for id in {move.example.id for move in unsettled}:
        if not amend[id]["expect"]:
            del amend[id]["expect"]
        if not amend[id].keys() - {"reason"}:
            del amend[id]
    return rewritten(text, data, file)


def accepted_file(path: Path, moves: Iterable[Move], reviewer: str | None = None) -> bytes:
    """The file's new content, with its line ends. It is compiled first, so that a sound draft stays sound."""
    content = read_bytes(path, limits.YAML_BYTES)
    text = accepted_text(decode(content, str(path)), moves, str(path), reviewer)
    content = (text.replace("\n", "\r\n") if b"\r" in content else text).encode()
    require_plan(compile_fitting(path, content))
    return content
