"""What would make a design pass, and what a value is sensitive to."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ruleengine.analysis.designs.cures import FARTHEST
from ruleengine.model.digits import significant, with_unit
from ruleengine.report.account.cautions import cautions
from ruleengine.report.account.cells import Printed, id_to_type, quantity
from ruleengine.report.documents.blocks import Block, Bullets, Paragraph, Status, Styled, Table, Text, prose, titled
from ruleengine.report.phrases import cited
from ruleengine.runtime.records.naming import in_a_sentence, title_of

if TYPE_CHECKING:
    from ruleengine.model.records.results import ResultRecord
    from ruleengine.model.records.solutions import CureRecord, Obstacle, SolutionRecord


def cure_blocks(cures: list[CureRecord]) -> list[Block]:
    rows: list[list[Text]] = [
        [
            prose(cure["title"]),
            quantity(significant(cure["present"]), cure["unit"]),
            *_cure(cure),
            id_to_type(cure["id"]),
        ]
        for cure in cures
    ]
    words = "Each is changed alone, with all else as stated."
    words = Printed(words, f"{words} `ruleengine solve DESIGN --vary ID` finds every passing value.")
    table = Table("wrrrwl", ["Input", "Now", "Nearest", "Change", "Verdict there", ""], rows)
    return titled(3, "What would pass", table, Paragraph(Styled("muted", words))) if cures else []


def _cure(cure: CureRecord) -> list[Text]:
    value, obstacle = cure["value"], cure["obstacle"]
    if value is None:
        return ["none", "", f"it still fails within a factor of {FARTHEST}"]
    change = f"{100 * (value / cure['present'] - 1):+.1f}\xa0%"
    verdict: Text = prose(_obstacle(obstacle)) if obstacle else Status("pass", "pass")
    return [Styled("strong", quantity(significant(value), cure["unit"])), change, verdict]


def solution_blocks(solution: SolutionRecord) -> list[Block]:
    unit, searched, present = solution["unit"], solution["searched"], solution["present"]
    which = "these values" if solution["intervals"] else "no value"
    varied = f"{in_a_sentence(solution['title'], 'the ')} [{solution['vary']}]"
    blocks: list[Block] = [Paragraph(Styled("strong", f"{solution['design']['name']} passes for {which} of {varied}"))]
    for found in solution["intervals"]:
        bounds = [f"below: {_obstacle(found['from']['bound'])}", f"above: {_obstacle(found['to']['bound'])}"]
        blocks += titled(3, f"{found['from']['shown']} to {with_unit(found['to']['shown'], unit)}", Bullets(bounds))
    extent = f"{significant(searched['from'], 4)} to {with_unit(significant(searched['to'], 4), unit)}"
    words = f"From {extent}, at {searched['points']:,} points."
    if present["value"] is not None:
        words += f" At {with_unit(significant(present['value']), unit)} the verdict is {present['verdict']}."
    return [
        *blocks,
        *titled(3, "In the way", Bullets(list(map(_obstacle, solution["obstacles"])))),
        *cautions(solution),
        *titled(3, "Searched", Paragraph(words)),
    ]


def _obstacle(found: Obstacle | None) -> str:
    if found is None:
        return "not searched; --vary ID=FROM..TO sets the range"
    return cited(f"{found['status']}: {found['text']}", found["clause"])


def sensitivity_blocks(record: ResultRecord) -> list[Block]:
    blocks: list[Block] = []
    for id, ranked in record.get("sensitivity", {}).items():
        rows: list[list[Text]] = [
            [
                prose(found["title"] + (" (by difference)" if found["method"] == "difference" else "")),
                "at a limit" if found["per_cent"] is None else f"{found['per_cent']:+.3f} %",
                id_to_type(found["id"]),
            ]
            for found in ranked
        ]
        body = Table("wrl", [], rows) if rows else Paragraph("It rests on no quantity of the design.")
        blocks += titled(3, f"Change of {in_a_sentence(title_of(record, id), 'the ')} for +1 % of each input", body)
    return blocks
