"""The Amend screen: an entry, and what the draft does to the rule book, its examples and the open design."""

from collections.abc import Iterator
from pathlib import Path

from ruleengine.analysis.designs.compare import comparison_record
from ruleengine.compiler.editions.layers import YAML_ENDINGS, is_frozen
from ruleengine.compiler.editions.sources import is_shipped, shipped_editions
from ruleengine.compiler.loading import base_lines
from ruleengine.model.entries import Example
from ruleengine.model.plan import Deferred, Plan
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.model.records import Json
from ruleengine.reading.rewriting.heading import with_heading
from ruleengine.reading.rewriting.yaml_edits import data_of
from ruleengine.report import phrases
from ruleengine.report.account.cells import status_of, utilisation_bar
from ruleengine.report.documents.blocks import Banner, Block, Paragraph, Table, Text, prose
from ruleengine.report.files import refuse_existing
from ruleengine.report.templates.edition import edition_template
from ruleengine.runtime.single.examples import run_examples
from ruleengine.workbench.bench import Bench, is_shipped_name
from ruleengine.workbench.editing.changes import changed_text
from ruleengine.workbench.editing.designs import FormDesign
from ruleengine.workbench.editing.drafts import HEADING, HEADINGS, Draft, additions, group, repeals
from ruleengine.workbench.screens import book
from ruleengine.workbench.screens.markup import html


def open_edition(bench: Bench, asked: Json) -> Json:
    """A draft's state, or none for an edition that is read-only."""
    name = asked["path"]
    if is_shipped_name(name) or is_frozen(Path(name)):
        return {"draft": None}
    text, version = bench.folder.open(name)
    if data_of(text, name).get("status") == "published" or is_shipped(bench.folder.path(name)):
        return {"draft": None}
    return {"draft": {"path": name, "text": text, "version": version, "edits": {}}}


def new_draft(bench: Bench, asked: Json) -> Json:
    id = asked["id"].strip()
    name = f"{id}{YAML_ENDINGS[0]}"
    template = edition_template(bench.plan(asked["extends"]), id, (), bench.folder.root)
    if id in shipped_editions():
        raise InputError(Problem("bad-name", f"'{id}' is the id of a shipped edition", None, "choose another name"))
    refuse_existing(bench.folder.path(name))
    text = "\n".join(line for line in template.splitlines() if line and not line.startswith("#")) + "\n"
    edits = {HEADING: {"title": title}} if (title := asked.get("title", "").strip()) else {}
    return {"draft": {"path": name, "text": text, "version": None, "edits": edits}}


def save_draft(bench: Bench, asked: Json) -> Json:
    """Under another `name` it is another edition, and takes that name as its id."""
    state, name = asked["draft"], asked["draft"]["path"]
    if asked.get("name"):
        name = bench.folder.typed_name(asked["name"], name)
        heading = state["edits"].get(HEADING, {}) | {"id": Path(name).stem}
        state = state | {"version": None, "edits": state["edits"] | {HEADING: heading}}
    draft = bench.draft(state)
    if draft.data.get("status") == "published":
        raise InputError(Problem("read-only", "a published edition is read-only", Place(name), "start a draft from it"))
    is_on_disk = asked["draft"]["version"] and draft.path.is_file()
    if lacking := draft.without_reason(bench.folder.open(state["path"]).text if is_on_disk else ""):
        raise InputError(*(Problem("no-reason", f"the amendment of {id} needs a reason") for id in lacking))
    text, version = bench.folder.save(name, _text_in(bench.folder.path(name).parent, draft), state["version"], "draft")
    return {"draft": {"path": name, "text": text, "version": version, "edits": {}}}


def _text_in(folder: Path, draft: Draft) -> str:
    """From another folder, its base has another path."""
    if folder == draft.path.parent or not draft.base:
        return draft.file_text()
    if "include" in draft.data:
        raise InputError(Problem("output", "the draft includes rule files", None, "save it beside them"))
    lines = base_lines(draft.base, folder)
    if is_shipped(Path(draft.base.edition.file)):
        return draft.file_text()
    remembered = str(draft.data.get("based_on") or "").rpartition("@")[2]
    based_on = f"{lines['based_on'].rpartition('@')[0]}@{remembered}" if remembered else None
    return with_heading(draft.file_text(), {"extends": lines["extends"], "based_on": based_on}, str(draft.path))


def change_draft(bench: Bench, asked: Json) -> Json:
    """The draft's new text, with all its edits in it."""
    plan = bench.readable_plan(asked["draft"])
    draft = bench.draft(asked["draft"] | {"text": bench.draft(asked["draft"]).file_text(), "edits": {}})
    return {"text": changed_text(draft, plan, asked["change"])}


def choices(bench: Bench, asked: Json) -> Json:
    """What a new entry can be tied to."""
    plan = bench.readable_plan(asked["edition"])
    wordings = plan.wordings.unpack()
    found = {
        f"{kind}s": [
            {"id": id, "title": wording.fields.get("title", id), "clause": wording.fields.get("clause", "")}
            for id, wording in wordings.items()
            if wording.kind == kind
        ]
        for kind in ("route", "requirement")
    }
    return found | {"root": plan.root, "clauses": [line.clause for line in plan.ledger.unpack()]}


def search(bench: Bench, asked: Json) -> Json:
    plan = bench.readable_plan(asked["edition"])
    return {"entries": book.search(plan, asked["query"]), "columns": book.columns(plan, asked["query"])}


def entry(bench: Bench, asked: Json) -> Json:
    edition = asked["edition"]
    page = book.page(bench.readable_plan(edition), asked["id"])
    id = page["id"] if page and "<" not in asked["id"] else asked["id"]
    return {"id": id, "page": page, "editor": bench.draft(edition).editor(id) if isinstance(edition, dict) else None}


def review(bench: Bench, asked: Json) -> Json:
    """All that follows a keystroke, except the worked examples."""
    draft = bench.draft(asked["draft"])
    text = draft.file_text()
    plan, problems = bench.compiled(draft.path, text)
    answer = {
        "text": text,
        "heading": {key: draft.data.get(key) or "" for key in (*HEADINGS, "extends")},
        "amended": list(group(draft.data, "amend")),
        "changes": list(_changes(draft, plan)),
        "toConfirm": draft.to_confirm(asked["edited"]) if asked.get("edited") else [],
        "lint": bench.problems(problems),
        "page": book.page(plan, asked["id"]) if plan and asked.get("id") else None,
        "sound": plan is not None,
    }
    if plan and asked.get("design"):
        try:
            answer["effect"] = html(_effect(bench, draft.base or plan, plan, FormDesign(bench.folder, asked["design"])))
        except InputError as error:
            answer["designProblems"] = bench.problems(error.problems)
    return answer


def _changes(draft: Draft, plan: Plan | None) -> Iterator[Json]:
    wordings = [known.wordings.unpack() for known in (plan, draft.base) if known]
    added = {id: holder[key] for id, (_, holder, key) in additions(draft.data).items()}
    parts = {"add": added, "amend": group(draft.data, "amend"), "repeal": repeals(draft.data)}
    for old, new in group(draft.data, "renumber").items():
        yield {"part": "renumber", "id": old, "title": f"{old} → {new}", "isExample": False}
    for part, entries in parts.items():
        for id in entries:
            name = next(iter(draft.copies(id)), id) if "<" in id else id
            wording = next((known[name] for known in wordings if name in known), None)
            title = (wording.fields if wording else added.get(id, {})).get("title") or id
            is_example = wording is not None and wording.kind == "example"
            if name != id:
                title = f"{title}, and its copies"
            yield {"part": part, "id": id, "title": title, "isExample": is_example}


def _effect(bench: Bench, old: Plan, new: Plan, design: FormDesign) -> list[Block]:
    comparison = comparison_record(*bench.verdicts_under(old, new, design))
    before, after = comparison["old"], comparison["new"]
    rows: list[list[Text]] = [
        [prose(title), *([utilisation_bar(found), " ", status_of(found)] if found else "–" for found in sides)]
        for title, *sides in phrases.paired_requirements(before, after)
        if len({found and (found["status"], found["utilisation"]) for found in sides}) > 1
    ]
    word = f"{before['verdict']} → {after['verdict']}".upper()
    banner = Banner(after["verdict"], word, prose(comparison["summary"]))
    table = Table("wll", ["Requirement", "Utilisation, old", "Utilisation, new"], rows)
    return [banner, table if rows else Paragraph("No requirement moves.")]


def examples(bench: Bench, asked: Json) -> Json:
    """Runs the worked examples that the draft can have changed."""
    draft = bench.draft(asked["draft"])
    plan = bench.plan(asked["draft"])
    trials = run_examples(plan._replace(examples=Deferred(examples_reached(draft.base, plan)))).trials
    broken = [
        {
            "id": trial.example.id,
            "messages": [problem.message.removeprefix(f"{trial.example.id}: ") for problem in trial.failures],
        }
        for trial in trials
        if trial.failures
    ]
    return {"total": len(plan.examples.unpack()), "run": len(trials), "broken": broken}


def examples_reached(base: Plan | None, plan: Plan) -> dict[str, Example]:
    reached = _reached(base, plan)
    inherited = base.examples.unpack() if base else {}
    return {
        id: example
        for id, example in plan.examples.unpack().items()
        if id in reached
        or id not in inherited
        or example.given != inherited[id].given
        or any(expected.id in reached for expected in example.expected)
    }


def _reached(old: Plan | None, new: Plan) -> set[str]:
    """The entries that differ, and all that rest on them."""
    before = old.wordings.unpack() if old else {}
    reached = {id for id, wording in new.wordings.unpack().items() if before.get(id) != wording}
    depends = new.depends.unpack()
    while further := {id for id, used in depends.items() if id not in reached and not reached.isdisjoint(used)}:
        reached |= further
    return reached
