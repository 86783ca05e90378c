"""A proof as a report of its own, or as a part of an amendment paper."""

from collections.abc import Iterator
from pathlib import PurePath

from ruleengine.model.records.proofs import (
    CurvesRecord,
    Named,
    ProofRecord,
    StepRecord,
)
from ruleengine.report.documents.blocks import (
    Block,
    Bullets,
    Document,
    Figure,
    Inline,
    Paragraph,
    Styled,
    Table,
    Text,
    edition_rows,
    prose,
    separated,
    titled,
)
from ruleengine.report.proofs import phrases

_MOST_PLOTS = 4
_MOST_TITLES = 4  # for one finding, in brief


def proof_document(proof: ProofRecord, *, plots: bool = True) -> Document:
    facts = Table("lw", [], [*edition_rows("Old", proof["old"]), *edition_rows("New", proof["new"])])
    blocks = [facts, *proof_blocks(proof, plots=plots, every_step=True)]
    return Document("Proof", " to ".join(phrases.editions(proof)), [proof["old"], proof["new"]], blocks)


def proof_blocks(
    proof: ProofRecord, *, brief: bool = False, plots: bool = True, every_step: bool = False
) -> list[Block]:
    """`brief` keeps to about half a page, however much was amended."""
    finding: Text = [
        Styled("strong", f"{proof['finding'].capitalize()}. "),
        f"{phrases.headline(proof)} {phrases.counts(proof)}",
    ]
    assumptions = list(phrases.assumptions(proof, brief=brief))
    if brief:
        rows = list(_summary(proof))
        table = [Table("lw", ["Finding", "Requirements"], rows)] if rows else []
        return [Paragraph(finding), *table, Paragraph([Styled("muted", "Scope. "), *prose(" ".join(assumptions))])]
    steps = [step for step in proof["steps"] if every_step or step["amended"]]
    return [
        Paragraph(finding),
        *titled(2, "Requirements", Table("lww", ["Finding", "Requirement", "Why"], list(_requirements(proof)))),
        *titled(
            2,
            "Steps",
            *(_figures(proof) if plots else []),
            Table("ww", ["Value", "What happens to it"], [_step(proof, step) for step in steps]),
            *([Paragraph(Styled("muted", phrases.LEGEND))] if steps else []),
        ),
        *titled(2, "Routes, doubts and checks", Bullets([prose(line) for line in phrases.guards(proof)])),
        *titled(2, "Designs that show it", Bullets(list(_designs(proof)))),
        *titled(2, "Scope and assumptions", Bullets([_sentence(line) for line in assumptions])),
    ]


def _summary(proof: ProofRecord) -> Iterator[list[Text]]:
    for finding in phrases.FINDINGS:
        titles = [found["title"] for found in proof["requirements"] if found["finding"] == finding and found["reached"]]
        more = f"; and {len(titles) - _MOST_TITLES} more" if len(titles) > _MOST_TITLES else ""
        if titles:
            yield [Styled("strong", finding), prose("; ".join(titles[:_MOST_TITLES]) + more)]


def _requirements(proof: ProofRecord) -> Iterator[list[Text]]:
    for finding, reason, requirements in phrases.groups(proof):
        yield [Styled("strong", finding), separated(map(_cited, requirements), "; "), _sentence(reason)]


def _cited(entry: Named) -> list[Inline]:
    return [*prose(entry["title"]), Styled("muted", f" {entry['clause']}")]


def _sentence(text: str) -> list[Inline]:
    """A range stays on one line."""
    return prose(text.replace(" ≤ ", "\N{NO-BREAK SPACE}≤\N{NO-BREAK SPACE}"))


def _step(proof: ProofRecord, step: StepRecord) -> list[Text]:
    value = proof["values"][step["id"]]
    mark = [Styled("strong", "Amended: ")] if step["amended"] and not step["only_in"] else []
    return [_cited(value), [*mark, *_sentence(f"{phrases.step_in_words(proof, step)}.")]]


def _figures(proof: ProofRecord) -> Iterator[Figure]:
    """Copies of one formula share a plot."""
    alike: dict[str, tuple[str, CurvesRecord, list[float]]] = {}
    for step in proof["steps"]:
        for size in step["sizes"]:
            if plot := size["plot"]:
                key = (phrases.symbol(proof, step["id"]), plot["along"], size["per_cent"])
                alike.setdefault(repr(key), (step["id"], plot, size["crossings"]))
    for id, plot, crossings in list(alike.values())[:_MOST_PLOTS]:
        from ruleengine.report.proofs.plots import formula_plot  # it brings in matplotlib

        held = plot["held"].items()
        at = phrases.listed(
            f"{phrases.symbol(proof, other)} = {phrases.amount(proof, other, value)}" for other, value in held
        )
        caption = f"{phrases.named(proof, id)}: the old and the new formula{f', at {at}' if at else ''}."
        yield Figure(formula_plot(proof, id, plot, crossings), prose(caption))


def _designs(proof: ProofRecord) -> Iterator[Text]:
    for path, design in phrases.shown_designs(proof):
        yield [Styled("strong", f"{PurePath(path).name}: "), *prose(phrases.design_in_words(proof, design))]
