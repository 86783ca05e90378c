from pathlib import Path
from typing import Any

import click

from ruleengine.analysis.editions.in_force import files_at_hand, period
from ruleengine.cli import options
from ruleengine.cli.console import show, show_json, tell
from ruleengine.compiler.editions.layers import revision_in
from ruleengine.compiler.editions.sources import default_edition, revisions_of
from ruleengine.compiler.loading import load_plan
from ruleengine.model.plan import Correction, Plan
from ruleengine.model.problems import InputError
from ruleengine.report.text.layout import bullets, section, table


@click.command("editions")
@click.argument("folder", type=options.FILE, required=False)
@options.format
def command(folder: Path | None, format: str) -> None:
    """List the shipped editions, and those in a folder, with their revisions and what those correct."""
    plans, default = [], default_edition()
    for path in files_at_hand(folder):
        try:
            plans.append(load_plan(path))
        except InputError as error:
            tell(error.problems)
    if format == "json":
        editions = [plan.edition._asdict() | {"revisions": _revisions(plan)} for plan in plans]
        show_json({"format": 1, "default": default, "editions": editions})
        return
    rows = []
    for plan in plans:
        found, (own, *earlier) = plan.edition, _revisions(plan)[::-1]
        name = f"{found.id} (default)" if found.id == default else found.id
        rows.append([name, str(own["revision"]), found.status, found.sha256[:12], period(found), found.title])
        rows += [
            [f"  {one['name']}", str(one["revision"]), one["status"], one["sha256"][:12], "", ""] for one in earlier
        ]
    lines = table(["Edition", "Revision", "Status", "Hash", "In force", "Title"], rows, indent="")
    for plan in plans:
        for revision in range(plan.edition.revision, 1, -1):
            reasons = bullets(found.reason for found in _corrections(plan, revision))
            lines += section(f"What {plan.edition.id}@{revision} corrects", reasons)
    show("\n".join(lines))


def _revisions(plan: Plan) -> list[dict[str, Any]]:
    """Up to its own, the oldest first."""
    edition = plan.edition
    states = {
        revision_in(heading): (heading.text("status"), heading.text("seal"))
        for heading, _ in revisions_of(Path(edition.file))
    }
    states[edition.revision] = edition.status, edition.sha256
    return [
        {
            "name": f"{edition.id}@{revision}",
            "revision": revision,
            "status": status or "draft",
            "sha256": sha256 or "",
            "corrections": [{"reason": one.reason, "entries": one.entries} for one in _corrections(plan, revision)],
        }
        for revision, (status, sha256) in sorted(states.items())
        if revision <= edition.revision
    ]


def _corrections(plan: Plan, revision: int) -> list[Correction]:
    corrections = plan.amendments.unpack().corrections
    return [one for one in corrections if (one.edition, one.revision) == (plan.edition.id, revision)]
