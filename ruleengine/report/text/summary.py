"""A result in the terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ruleengine.report import phrases
from ruleengine.report.account.verdict import findings, qualifications, verdict_banner
from ruleengine.report.documents.blocks import Block
from ruleengine.report.text.layout import block_lines, paint

if TYPE_CHECKING:
    from ruleengine.model.records.results import EditionRecord, ResultRecord


def record_text(record: ResultRecord, *, trace: bool = False, full: bool = False, answers: Sequence[Block] = ()) -> str:
    """`answers` follow the requirements."""
    lines = [*_headline(record), *(f"{label}: {text}" for label, text in phrases.particulars(record["design"]))]
    lines += [edition_line(record["edition"]), *block_lines([*findings(record), *answers, *qualifications(record)])]
    if trace:
        from ruleengine.report.text.trace import trace_blocks

        lines += block_lines(trace_blocks(record, full=full))
    elif count := len(record["readings"]):
        readings = f"{count} readings" if count > 1 else "one reading"
        lines += ["", paint(f"This rests on {readings} of unclear rule text, which --trace shows.", "dim")]
    return "\n".join(lines)


def edition_line(edition: EditionRecord) -> str:
    return f"Edition {edition['id']}, {phrases.edition_in_words(edition)} (sha256 {edition['sha256'][:12]})"


def _headline(record: ResultRecord) -> Iterator[str]:
    if verdict := record.get("verdict"):
        yield f"{paint(paint(verdict.upper(), verdict), 'bold')}  {record['design']['name']}".rstrip()
        yield from block_lines([verdict_banner(record)])
        return
    for id in record["asked"]:
        if value := record["values"].get(id):
            item = f", for {value['item']}" if "item" in value else ""
            yield f"{paint(id, 'bold')} = {phrases.value_in_words(value)}{phrases.unless_sound(value)}{item}"
    if record["design"]["name"]:
        yield f"Design: {record['design']['name']}"
