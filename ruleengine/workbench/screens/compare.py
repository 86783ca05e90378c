"""The Compare screen: two editions on the open design or on a table of designs, and their amendment paper."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from ruleengine.analysis.designs.batch import beside, table_columns
from ruleengine.analysis.designs.compare import comparison_record
from ruleengine.analysis.editions.diff import diff_record
from ruleengine.api.designs import Result
from ruleengine.api.tables import Impact, TableRow, impact_on, tables_under
from ruleengine.model.problems import Problem
from ruleengine.model.records import Json
from ruleengine.report.account.comparison import comparison_blocks
from ruleengine.report.account.fleets import impact_blocks
from ruleengine.report.documents.blocks import Block, Document, Styled, Table
from ruleengine.report.documents.comparison import comparison_document, impact_document
from ruleengine.report.papers.paper import amendment_paper
from ruleengine.report.sheets import write_sheet
from ruleengine.runtime.records.naming import edition_names
from ruleengine.workbench.bench import Bench
from ruleengine.workbench.editing.designs import FormDesign, as_new_design
from ruleengine.workbench.screens.markup import html, with_images

_PROBLEMS_SHOWN = 20


class Comparison(NamedTuple):
    record: Mapping[str, object]
    blocks: list[Block]  # for the screen
    document: Document  # for a download
    warnings: list[Problem]
    impact: Impact | None = None


def compare(bench: Bench, asked: Json) -> Json:
    found = comparison(bench, asked)
    links = [f"row-{flip['row']}" for flip in found.impact.record["flips"]] if found.impact else []
    problems = bench.problems(found.warnings[:_PROBLEMS_SHOWN])
    return {"html": html(with_images(found.blocks), links), "problems": problems}


def comparison(bench: Bench, asked: Json, *, with_proof: bool = False) -> Comparison:
    """Of the table `fleet` if one is named, or else of the `design`, or else of the editions' text."""
    old, new = bench.plan(asked["old"]), bench.plan(asked["new"])
    if asked.get("fleet"):
        from ruleengine.report.pictures.fleets import utilisation_figure  # it brings in matplotlib

        impact = impact_on(old, new, tables_under(old, new, *_fleet_and_base(bench, asked), None))
        with bench.plotting:
            figures = utilisation_figure(impact.before, impact.after)
        blocks = list(map(_with_rows_linked, impact_blocks(impact.record, figures)))
        warnings = [*old.warnings, *new.warnings, *(problem for problem in impact.problems if problem.is_warning)]
        return Comparison(impact.record, blocks, impact_document(impact.record, figures), warnings, impact)
    if asked.get("design"):
        verdicts = bench.verdicts_under(old, new, FormDesign(bench.folder, asked["design"]))
        record = comparison_record(*verdicts)
        warnings = [warning for verdict in verdicts for warning in Result(verdict).warnings]
        return Comparison(record, comparison_blocks(record), comparison_document(record), warnings)
    with bench.algebra, bench.plotting:
        diff = diff_record(old, new)
        paper = amendment_paper(old, new, diff, tracked=bool(asked.get("tracked")), with_proof=with_proof)
    return Comparison(diff, list(paper.blocks), paper, [])


def _fleet_and_base(bench: Bench, asked: Json) -> tuple[Path, Path | None]:
    return bench.folder.path(asked["fleet"]), bench.folder.path(asked["base"]) if asked.get("base") else None


def _with_rows_linked(block: Block) -> Block:
    if not isinstance(block, Table) or list(block.headings[:2]) != ["Row", "Design"] or len(block.headings) < 4:
        return block
    headings = [f"{text}, utilisation" if index in (2, 3) else text for index, text in enumerate(block.headings)]
    rows = [[row, Styled("link", str(name), f"row-{row}"), *rest] for row, name, *rest in block.rows]
    return block._replace(headings=headings, rows=rows)


def open_row(bench: Bench, asked: Json) -> Json:
    """As a new design beside the table."""
    fleet, base = _fleet_and_base(bench, asked)
    name = bench.folder.name_of(fleet.with_name(f"{fleet.stem}-row-{int(asked['row'])}.yaml"))
    return as_new_design(bench.folder, name, TableRow(fleet, str(asked["row"]), base), bench.plan(asked["edition"]))


def write_fleet(bench: Bench, asked: Json, path: Path) -> None:
    """Every row as it was given, with its result under each edition."""
    old, new = bench.plan(asked["old"]), bench.plan(asked["new"])
    sources = tables_under(old, new, *_fleet_and_base(bench, asked), None)
    impact = impact_on(old, new, sources)
    record, size = impact.record, sources[1].fleet.size
    flips = {flip["row"]: ", ".join(flip["causes"]) for flip in record["flips"]}
    faults = {bad["row"]: "; ".join(bad["problems"]) for bad in record["bad_rows"]}
    results: Json = {"flips": ["yes" if row + 1 in flips else "" for row in range(size)]}
    names = edition_names(record["old"]["edition"], record["new"]["edition"])
    for side, name, verdicts in zip(("old", "new"), names, (impact.before, impact.after), strict=True):
        results[f"verdict, {side} ({name})"] = verdicts.verdicts()
        results[f"governed by, {side}"] = verdicts.governing_as(lambda entry: entry.about.title)
        results[f"utilisation, {side}"] = verdicts.utilisation
    results["causes"], results["note"] = ([said.get(row + 1, "") for row in range(size)] for said in (flips, faults))
    table = sources[1].table
    stating = {id(column.cells) for column in sources[1].columns.values() if table.decimal_mark in (None, ".")}
    columns = beside(table_columns(table), results)
    write_sheet(path, columns, [heading for heading, cells in columns.items() if id(cells) in stating])
