"""All that the page can ask of the server, by name."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from ruleengine.api.designs import Result, design_of, document_of, edition_for
from ruleengine.api.editions import plan_of
from ruleengine.compiler.editions.layers import read_heading
from ruleengine.compiler.editions.sources import default_edition, find_edition, frozen_in, shipped_editions
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.model.records import Json
from ruleengine.reading.rewriting.yaml_edits import data_of
from ruleengine.report.output import REPORT_ENDINGS, json_text, rendered, require_ending
from ruleengine.runtime.single.assessment import decide
from ruleengine.workbench.bench import Bench
from ruleengine.workbench.editing import designs
from ruleengine.workbench.folder import MOST_LISTED
from ruleengine.workbench.screens import amend, answers, check, compare, publishing, tables
from ruleengine.workbench.screens.form import form_of

_NOTICES = ("corrected", "stale-base", "undoes", "seal")  # of the warnings on an edition, those that are not lint


class Download(NamedTuple):
    content: str | bytes
    warnings: list[Problem]


def listing(bench: Bench, _: Json) -> Json:
    files = bench.folder.listing()
    return {
        "folder": str(bench.folder.root),
        "files": files,
        "isCutShort": len(files) == MOST_LISTED,
        "shipped": list(shipped_editions()),
        "titles": {id: _title(path) for id, path in shipped_editions().items()},
        "revisions": _earlier_revisions(bench, files),
        "current": default_edition(),
        "previous": default_edition("previous"),
    }


@cache
def _title(shipped: Path) -> str | None:
    return read_heading(shipped).text("title")


def _earlier_revisions(bench: Bench, files: list[Json]) -> list[str]:
    own = (bench.folder.path(file["path"]) for file in files if file["kind"] in ("draft", "published"))
    homes = dict.fromkeys(path.parent for path in (*shipped_editions().values(), *own))
    return [bench.edition_name(path) for home in homes for _, path in frozen_in(home)]


def form(bench: Bench, asked: Json) -> Json:
    plan = _plan_for_the_form(bench, asked)
    edition = plan.edition
    return form_of(plan) | {
        "status": edition.status,
        "title": edition.title,
        "book": edition.book,
        "isOfUsualBook": edition.book == plan_of(None).edition.book,
        "seal": edition.sha256,
        "revision": edition.revision,
        "extends": edition.extends_file and bench.edition_name(edition.extends_file),
        "notices": bench.problems(warning for warning in plan.warnings if warning.code in _NOTICES),
    }


def open_design(bench: Bench, asked: Json) -> Json:
    """`ownEdition` is that which it names or its dates choose, if any."""
    name, plan, own = asked["path"], _plan_for_the_form(bench, asked), None
    with suppress(InputError):  # the check will say what is wrong
        if isinstance(chosen := edition_for(bench.folder.path(name), None), str):
            plan, own = plan_of(chosen), bench.edition_name(find_edition(chosen))
    return designs.open_design(bench.folder, name, plan) | {
        "ownEdition": own,
        "cautions": bench.problems(designs.cautions_on(bench.folder, name)),
    }


def new_design(bench: Bench, asked: Json) -> Json:
    return designs.new_design(bench.folder, asked["kind"], _plan_for_the_form(bench, asked))


def save_design(bench: Bench, asked: Json) -> Json:
    """In another folder, the files that it names are named anew, and `cases` says how."""
    state, fields = asked["design"], _plan_for_the_form(bench, asked).fields
    name, version, design = state["path"], state["version"], designs.FormDesign(bench.folder, state)
    if asked.get("name"):
        name, version = bench.folder.typed_name(asked["name"], name), None
    cases = design.moved_to(bench.folder.path(name).parent, fields)
    text = designs.FormDesign(bench.folder, state | {"cases": cases}).file_text(fields)
    saved = {"path": name, **bench.folder.save(name, text, version, "design")._asdict()}
    return saved if cases == design.cases else saved | {"cases": cases}


def report(bench: Bench, asked: Json) -> Download:
    """Worked out afresh, just as the command would."""
    ending = require_ending(Path(asked["name"]), (*REPORT_ENDINGS, ".zip"))
    plan = bench.plan(asked["edition"])
    if ending == ".zip":
        return _bundle(bench, asked, plan)
    result = Result(decide(plan, designs.FormDesign(bench.folder, asked["design"]).under(plan)))
    if ending == ".json":
        return Download(json_text(result.record), [])
    with bench.plotting:
        return Download(*rendered(document_of(result, plots=True), ending))


def _bundle(bench: Bench, asked: Json, plan: Plan) -> Download:
    """It holds the files themselves, so they must say what the page does."""
    design, edition = designs.FormDesign(bench.folder, asked["design"]), asked["edition"]
    texts = {design.name: design.file_text(plan.fields)}
    if isinstance(edition, dict):
        texts[edition["path"]] = bench.draft(edition).file_text()
    for name, text in texts.items():
        if not bench.folder.path(name).is_file() or data_of(bench.folder.open(name).text, name) != data_of(text, name):
            raise InputError(Problem("usage", "a bundle is made of the saved files", Place(name), "save it first"))
    read = design_of(design.path, plan.fields, None)
    result = Result(decide(plan, read._replace(warnings=design.under(plan).warnings)))
    with TemporaryDirectory() as scratch, bench.plotting:
        warnings = result.write(path := Path(scratch, "bundle.zip"))
        return Download(path.read_bytes(), warnings)


def comparison_report(bench: Bench, asked: Json) -> Download:
    ending = require_ending(Path(asked["name"]), (*REPORT_ENDINGS, ".xlsx") if asked.get("fleet") else REPORT_ENDINGS)
    if ending == ".xlsx":
        with TemporaryDirectory() as scratch:
            compare.write_fleet(bench, asked, path := Path(scratch, "fleet.xlsx"))
            return Download(path.read_bytes(), [])
    found = compare.comparison(bench, asked, with_proof=ending != ".json")
    return Download(json_text(found.record), []) if ending == ".json" else Download(*rendered(found.document, ending))


def _plan_for_the_form(bench: Bench, asked: Json) -> Plan:
    """A design can be opened, edited and saved even while the edition cannot be used."""
    try:
        return bench.readable_plan(asked["edition"])
    except InputError:
        return plan_of(None)


ACTIONS: dict[str, Callable[[Bench, Json], Json | Download]] = {
    "listing": listing,
    "form": form,
    "open-design": open_design,
    "new-design": new_design,
    "save-design": save_design,
    "check": check.check,
    "charts": check.charts,
    "report": report,
    "cures": answers.cures,
    "passing-values": answers.passing_values,
    "convert": answers.convert,
    "pasted": tables.pasted,
    "preview": tables.preview,
    "curve": tables.curve,
    "open-edition": amend.open_edition,
    "new-draft": amend.new_draft,
    "save-draft": amend.save_draft,
    "search": amend.search,
    "entry": amend.entry,
    "review": amend.review,
    "examples": amend.examples,
    "choices": amend.choices,
    "change-draft": amend.change_draft,
    "moves": publishing.moves,
    "accept": publishing.accept,
    "proof": publishing.proof,
    "rebase": publishing.rebase,
    "seal": publishing.seal,
    "revise": publishing.revise,
    "compare": compare.compare,
    "open-row": compare.open_row,
    "comparison-report": comparison_report,
}
