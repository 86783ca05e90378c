"""The report of a check, or of an explanation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ruleengine.analysis.designs.cures import what_would_pass
from ruleengine.analysis.designs.needs import idle_inputs
from ruleengine.report import phrases
from ruleengine.report.account.answers import cure_blocks, sensitivity_blocks
from ruleengine.report.account.cells import value_cell
from ruleengine.report.account.inputs import INPUT_ORIGINS, data_sheet
from ruleengine.report.account.sheets import sheet_blocks, stated_table
from ruleengine.report.account.verdict import findings, qualifications, requirement_blocks, verdict_banner
from ruleengine.report.documents.blocks import (
    Block,
    Document,
    Figure,
    Fixture,
    Styled,
    Table,
    Text,
    edition_rows,
    prose,
    separated,
    titled,
)
from ruleengine.report.documents.derivation import Steps
from ruleengine.runtime.records.results import explanation_record
from ruleengine.runtime.records.stated import input_records
from ruleengine.runtime.records.values import ValueRecords
from ruleengine.runtime.single.assessment import Assessment, Verdict
from ruleengine.runtime.single.evaluation import Evaluation

if TYPE_CHECKING:
    from ruleengine.model.records.results import ResultRecord


def calculation_document(
    verdict: Verdict, record: ResultRecord, figures: Sequence[Figure], *, full: bool = False
) -> Document:
    """A `full` one also has the ids, what only steers the calculation, and the derivation of every variant."""
    is_verdict = "verdict" in record
    grids, listings, listed = sheet_blocks(verdict.worst.evaluation, record) if is_verdict else ([], [], set())
    steps = Steps(record, full=full, listed=listed)
    blocks: list[Block] = [
        Table("lw", [], [*project_rows(record), *edition_rows("Edition", record["edition"]), program_row(record)]),
        *([verdict_banner(record)] if is_verdict else titled(3, "Values", _asked(record))),
        *sensitivity_blocks(record),
        *findings(record),
        *cure_blocks(what_would_pass(verdict) if is_verdict else []),
        *grids,
        *qualifications(record),
        *([Fixture("signatures")] if is_verdict else []),
        *([Fixture("contents")] if full else []),
        *figures,
        *titled(1, "Tables of results", *listings),
        *titled(1, "Inputs", *_inputs(verdict, record, with_ids=full)),
        *titled(1, "Derivation", *steps.chapters()),
        *steps.readings(),
    ]
    for number, assessment in enumerate(verdict.all if full else (), 1):
        if assessment is not verdict.worst:
            blocks += _variant(assessment, number)
    kind = "Rule calculation" if is_verdict else "Derivation"
    return Document(kind, record["design"]["name"], [record["edition"]], blocks)


def project_rows(record: ResultRecord) -> list[list[Text]]:
    stated: list[Text] = [
        [Styled("muted", f"{label}:\xa0"), text] for label, text in phrases.particulars(record["design"])
    ]
    return [[Styled("muted", "Project"), separated(stated, ";\u2002")]] if stated else []


def program_row(record: ResultRecord) -> list[Text]:
    checksum = Styled("id", f"inputs sha256 {record['design']['sha256'][:16]}")
    return [Styled("muted", "Program"), [f"ruleengine {record['engine']}. ", checksum]]


def _asked(record: ResultRecord) -> Table:
    values = {id: record["values"][id] for id in record["asked"] if id in record["values"]}
    rows: list[list[Text]] = [
        [prose(phrases.value_title(value)), Styled("id", id, id), value_cell(value) + phrases.unless_sound(value)]
        for id, value in values.items()
    ]
    return Table("wlw", [], rows)


def _inputs(verdict: Verdict, record: ResultRecord, *, with_ids: bool) -> list[Block]:
    """All that the design states, whether or not this result rests on it."""
    evaluation = verdict.worst.evaluation
    stated = input_records(evaluation.plan, evaluation.design)  # of the variant that governs
    others = [id for id in stated if id not in record["values"]]
    apart = Evaluation(evaluation.plan, evaluation.design, evaluation.memory)
    for id in others:
        apart.value(id)
    unused = ValueRecords(apart, others, []).as_json()
    values = phrases.values_from(record, *INPUT_ORIGINS) | {id: unused[id] for id in others}
    blocks: list[Block] = [data_sheet(values, idle=idle_inputs(verdict), with_ids=with_ids)]
    changes: list[list[Text]] = [
        [variant["name"], prose(evaluation.entries[id].about.title), own["typed"] or "a table of its own"]
        for variant in record["design"].get("variants", ())
        for id, own in variant["inputs"].items()
    ]
    blocks += titled(3, "What the variants change", Table("www", ["Variant", "Input", "As typed"], changes))
    for id in sorted(stated, key=lambda id: values[id]["position"]):
        if isinstance(stated[id]["value"], dict):
            blocks += stated_table(values[id]["title"], stated[id])
    return blocks


def _variant(assessment: Assessment, number: int) -> list[Block]:
    record = explanation_record(assessment)
    steps = Steps(record, full=False, prefix=f"variant{number}.")
    inputs = data_sheet(phrases.values_from(record, *INPUT_ORIGINS), with_ids=False)._replace(anchors=())
    summary = [verdict_banner(record), *requirement_blocks(record), *titled(3, "Inputs", inputs)]
    return titled(1, f"Variant: {record['design']['name']}", *summary, *steps.chapters(), *steps.readings(level=3))
