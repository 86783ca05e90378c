"""The Check screen: the verdict on what the form says, and the derivation of any value."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ruleengine.api.designs import Result
from ruleengine.model.plots import PLOT_KINDS
from ruleengine.model.problems import InputError
from ruleengine.model.records import Json
from ruleengine.model.status import NOT_APPLICABLE
from ruleengine.report import phrases
from ruleengine.report.account.verdict import findings, qualifications, requirement_table, verdict_banner
from ruleengine.report.documents.blocks import Block, Heading, Maths, Styled, Table, Text, prose, titled
from ruleengine.report.documents.derivation import Steps
from ruleengine.report.documents.formulas import shown_value
from ruleengine.report.maths.symbols import symbol_box
from ruleengine.report.pictures.declared import figures
from ruleengine.runtime.records.results import explanation_record
from ruleengine.runtime.single.assessment import Verdict, assess
from ruleengine.runtime.single.evaluation import Evaluation
from ruleengine.solvers.catalogue import DRAWINGS
from ruleengine.workbench.bench import Bench
from ruleengine.workbench.editing.designs import FormDesign
from ruleengine.workbench.screens.form import relevance, relevance_despite_faults
from ruleengine.workbench.screens.markup import html, with_images

if TYPE_CHECKING:
    from ruleengine.model.records.results import RequirementRecord, ResultRecord

_PRESSING = ("Alternatives", "Referred", "Missing", "Warnings", "How the tables were read")
_RANGES = "ranges"  # like a drawing, this kind of plot needs no plotting library


def check(bench: Bench, asked: Json) -> Json:
    """`case` is the variant that the form shows; `derive` is the id whose derivation is open, for any `item`."""
    plan = bench.plan(asked["edition"])
    source, case = FormDesign(bench.folder, asked["design"]), asked.get("case", 0)
    own_edition = None
    try:
        own_edition = bench.own_edition(source)
        verdict = bench.memory.decide(plan, source.under(plan))
        result = Result(verdict)
        record = result.record
    except InputError as error:
        offered = relevance_despite_faults(plan, source.cases[0] | source.cases[case])
        return {"verdict": None, "problems": bench.problems(error.problems), "ownEdition": own_edition, **offered}
    evaluation = verdict.worst.evaluation
    in_form = Evaluation(plan, (verdict.design, *verdict.design.variants)[case], bench.memory)
    links = {*record["values"], *(found["id"] for found in phrases.decisions(record))}
    rows = _linked_rows(record)
    links |= {cell.target for row in rows.values() for cell in row if isinstance(cell, Styled) and cell.target}
    pressing, rest = _by_urgency(qualifications(record))
    return {
        "verdict": record["verdict"],
        "problems": bench.problems(result.warnings),
        "ownEdition": own_edition,
        "doubts": record["doubts"],
        **relevance(in_form),
        "missing": record["missing"],
        "used": list({*record["values"], *(id for own in verdict.all for id in own.rests_on())}),
        "banner": html([verdict_banner(record)]),
        "findings": html((_linked(block, rows) for block in (*findings(record | {"doubts": []}), *pressing)), links),
        "drawing": html(figures(evaluation, record, DRAWINGS)),
        "qualifications": html(rest, links),
        "values": html(_all_values(record), links) if asked.get("allValues") else "",
        "derivation": _derived(verdict, record, asked["derive"], asked.get("item")) if asked.get("derive") else "",
    }


def charts(bench: Bench, asked: Json) -> Json:
    """Asked for apart, since they are slow to draw."""
    verdict = bench.decide(asked)
    evaluation, record = verdict.worst.evaluation, Result(verdict).record
    ranges = list(figures(evaluation, record, [_RANGES]))
    with bench.plotting:
        plots = list(with_images(figures(evaluation, record, set(PLOT_KINDS) - {_RANGES})))
    return {"html": html([*ranges, *plots])}


def _by_urgency(blocks: list[Block]) -> tuple[list[Block], list[Block]]:
    """What explains the verdict goes above the drawing."""
    pressing: list[Block] = []
    rest: list[Block] = []
    part = rest
    for block in blocks:
        if isinstance(block, Heading):
            part = pressing if block.text in _PRESSING else rest
        part.append(block)
    return pressing, rest


def _linked_rows(record: ResultRecord) -> dict[str, list[Text]]:
    """By how a requirement's row starts in a table, the same cells with links to their derivation."""
    rows, derived = {}, record.get("derived_items", {})
    for found in (*record["requirements"], *phrases.all_requirements(record)):
        if found["status"] != NOT_APPLICABLE:
            title, *cells = requirement_table([found], None).rows[0][:4]
            rows[repr([title, *cells])] = [title, *_with_links(cells, found)]
            if item := found.get("item"):  # its label stands in a column of its own, or over the table
                title = requirement_table([found | {"item": ""}], None).rows[0][0]
                rows[repr([item, title, *cells])] = [item, title, *_with_links(cells, found)]
                if derived.get(found["item_of"]) == item:
                    rows[repr([title, *cells])] = [title, *_with_links(cells, found)]
    return rows


def _linked(block: Block, linked: dict[str, list[Text]]) -> Block:
    def with_links(row: Sequence[Text]) -> list[Text]:
        start = linked.get(repr(list(row[:4]))) or linked.get(repr(list(row[:5]))) or []
        return [*start, *row[len(start) :]]

    return block._replace(rows=list(map(with_links, block.rows))) if isinstance(block, Table) else block


def _with_links(cells: Sequence[Text], requirement: RequirementRecord) -> list[Text]:
    clause, required, actual = cells
    left, _, right = (requirement["condition"] or "").partition(requirement.get("sign", "?"))
    actual_id, required_id = (requirement["letters"].get(side.strip(), requirement["id"]) for side in (left, right))
    item = f"@{requirement['item']}" if "item" in requirement else ""
    return [
        Styled("muted", str(clause), requirement["id"] + item),
        Styled("muted", str(required), required_id + item) if required else "",
        Styled("strong", str(actual), actual_id + item) if actual else "",
    ]


def _value_table(record: ResultRecord, ids: list[str]) -> Table:
    rows: list[list[Text]] = []
    for id in ids:
        value = record["values"][id]
        origin = {"design": " (input)", "given": " (given)", "default": " (default)"}.get(value["origin"], "")
        shown = Styled("strong", shown_value(value), id)
        rows.append([Maths([symbol_box(value["symbol"])]), [*prose(value["title"]), Styled("muted", origin)], shown])
    return Table("lwr", [], rows)


def _all_values(record: ResultRecord) -> list[Block]:
    chapters: dict[str, list[str]] = {}
    for id, value in sorted(record["values"].items(), key=lambda item: item[1]["position"]):
        chapters.setdefault(value["chapter"], []).append(id)
    return [block for chapter, ids in chapters.items() for block in titled(3, chapter, _value_table(record, ids))]


def _derived(verdict: Verdict, record: ResultRecord, id: str, item: str | None) -> str:
    """Nothing, if the result no longer rests on it."""
    evaluation = verdict.worst.evaluation
    if any(found.get("item") == item for found in record["requirements"] if item):
        record = explanation_record(assess(evaluation.plan, evaluation.design, (), evaluation.memory, item), item)
    steps, decisions = Steps(record), {found["id"]: found for found in phrases.decisions(record)}
    if id in record["values"]:
        value = record["values"][id]
        step, used_ids = steps.of_value(id), [*value.get("letters", {}).values(), *value["uses"]]
    elif id in decisions:
        step, used_ids = steps.of_decision(decisions[id]), decisions[id]["uses"]
    else:
        return ""
    if text := evaluation.plan.entries[id].about.help:
        step = step._replace(lines=[*step.lines, ("help", prose(text))])
    uses = [used for used in dict.fromkeys(used_ids) if used in record["values"]]
    return html([step, *titled(3, "It rests on", _value_table(record, uses))], {*record["values"], *decisions})
