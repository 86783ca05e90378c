"""What would make a design pass, and the values of one input at which it does."""

from ruleengine.analysis.designs.cures import what_would_pass
from ruleengine.model.digits import significant, with_unit
from ruleengine.model.records import Json
from ruleengine.model.status import FAIL
from ruleengine.report.account.answers import cure_blocks
from ruleengine.report.account.cautions import doubt_blocks
from ruleengine.report.account.cells import quantity
from ruleengine.report.documents.blocks import Block, Bullets, Paragraph, Styled, Table, Text, prose
from ruleengine.workbench.bench import Bench
from ruleengine.workbench.editing.designs import FormDesign
from ruleengine.workbench.editing.units import converted
from ruleengine.workbench.screens.markup import html


def cures(bench: Bench, asked: Json) -> Json:
    """`values` has what to enter for each row of the table that passes, and None for the others."""
    verdict = bench.decide(asked)
    found = what_would_pass(verdict) if verdict.worst.status == FAIL else []
    values = [
        {"id": cure["id"], "text": with_unit(f"{cure['value']:.12g}", cure["unit"])}
        if cure["value"] is not None and cure["obstacle"] is None
        else None
        for cure in found
    ]
    return {"html": html(block for block in cure_blocks(found) if isinstance(block, Table)), "values": values}


def passing_values(bench: Bench, asked: Json) -> Json:
    """Of the input `id`, or of the cell in its `row` and `column`."""
    from ruleengine.analysis.designs.solve import solve  # it brings in numpy
    from ruleengine.analysis.designs.spans import cell_span, read_span, variant_warnings

    plan = bench.plan(asked["edition"])
    design = FormDesign(bench.folder, asked["design"]).under(plan)
    columns = plan.fields[asked["id"]].columns if asked["id"] in plan.fields else ()
    column = next((own for own in columns if own.name == asked.get("column")), None)
    span = cell_span(design, asked["id"], int(asked["row"]), column) if column else read_span(asked["id"], plan, design)
    solution = solve(plan, design, span)
    unit, searched = solution["unit"], solution["searched"]
    blocks: list[Block] = []
    for interval in solution["intervals"]:
        low, high = interval["from"], interval["to"]
        words: Text = [Styled("strong", f"Passes from {low['shown']} to {quantity(high['shown'], unit)}")]
        bounds = [
            prose(f"{side}: {bound['status']}, {bound['text']}" if (bound := end["bound"]) else f"{side}: not searched")
            for side, end in (("Below", low), ("Above", high))
        ]
        blocks += [Paragraph(words), Bullets([*bounds])]
    if not blocks:
        obstacles: list[Text] = [prose(f"{found['status']}: {found['text']}") for found in solution["obstacles"]]
        blocks = [Paragraph(Styled("strong", "No value of this input alone makes it pass")), Bullets(obstacles)]
    extent = f"{significant(searched['from'], 4)} to {quantity(significant(searched['to'], 4), unit)}"
    blocks += [Paragraph(Styled("muted", f"Searched from {extent}, with all else as stated."))]
    if solution["intervals"]:
        blocks += doubt_blocks(solution["doubts"])
    return {"html": html(blocks), "problems": bench.problems(variant_warnings([span], design))}


def convert(_: Bench, asked: Json) -> Json:
    return {"texts": [text and converted(text, asked["unit"]) for text in asked["texts"]]}
