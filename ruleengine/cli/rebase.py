import sys
import textwrap
from pathlib import Path

import click

from ruleengine.analysis.editions.rebasing import rebased
from ruleengine.api.editions import plan_of
from ruleengine.cli import options
from ruleengine.cli.console import show, show_json, tell
from ruleengine.compiler.editions.layers import YAML_ENDINGS, read_layer
from ruleengine.compiler.rebasing.rebase import Conflict
from ruleengine.model.problems import InputError
from ruleengine.report.files import refuse_existing, refuse_to_overwrite, write_whole
from ruleengine.report.output import require_ending
from ruleengine.report.templates.yaml_text import dump_yaml
from ruleengine.report.text.layout import paint

_HOW_TO_SETTLE = 'Settle each with --mine "NAME" or --theirs "NAME", where NAME is its first line or the entry\'s id.'


@click.command("rebase")
@click.argument("draft", type=options.FILE)
@click.option("--onto", required=True, metavar="EDITION", help="The new base.")
@click.option("--output", "-o", type=options.FILE, required=True, help="The .yaml file to write.")
@click.option("--mine", multiple=True, metavar="NAME", help="Settle this conflict with the draft's text.")
@click.option("--theirs", multiple=True, metavar="NAME", help="Settle this conflict with the new base's text.")
@options.format
def command(draft: Path, onto: str, output: Path, mine: tuple[str, ...], theirs: tuple[str, ...], format: str) -> None:
    """Put a draft's own changes on top of another edition. On a conflict it exits with 1, and writes nothing."""
    if both := set(mine) & set(theirs):
        raise click.UsageError(f"'{min(both)}' is named by both --mine and --theirs")
    base = plan_of(onto)
    require_ending(output, YAML_ENDINGS)
    refuse_to_overwrite(output, [draft, *base.files])
    if not _is_earlier_result(output, draft):
        refuse_existing(output)
    result = rebased(draft, base, output, dict.fromkeys(mine, "mine") | dict.fromkeys(theirs, "theirs"))
    if result.text is not None:
        write_whole(output, result.text)
    tell(result.problems)
    if format == "json":
        conflicts = [conflict._asdict() for conflict in result.conflicts]
        problems = [problem.as_json() for problem in result.problems]
        found = {"conflicts": conflicts, "problems": problems, "dropped": result.dropped}
        show_json({"format": 1, "written": result.text is not None, **found})
    elif result.conflicts:
        show(paint("Both sides changed the same text, so nothing is written.", "fail"))
        for conflict in result.conflicts:
            show("\n".join(_conflict_lines(conflict, base.edition.id)))
        show(f"\n{_HOW_TO_SETTLE}")
    elif result.text is None:
        show(paint(f"The changes do not fit together with those of {base.edition.id}, so nothing is written.", "fail"))
    else:
        for dropped in result.dropped:
            show(f"Left out, since nothing of it remains to be said: {dropped}")
        show(f"Wrote {output}, on top of {onto}. `ruleengine diff {onto} {output}` shows its changes.")
    sys.exit(1 if result.text is None else 0)


def _is_earlier_result(output: Path, draft: Path) -> bool:
    """Only a draft of the same id is written over."""
    try:
        existing = read_layer(output)
    except InputError:
        return False
    return existing.id == read_layer(draft).id and not existing.is_published


def _conflict_lines(conflict: Conflict, onto: str) -> list[str]:
    sides = {"the old base": conflict.base, "mine": conflict.mine, f"theirs ({onto})": conflict.theirs}
    width = max(map(len, sides)) + 5
    lines = ["", paint(conflict.name, "bold"), f"  {conflict.title}"]
    for side, value in sides.items():
        text = "(nothing)" if value is None else value if isinstance(value, str) else dump_yaml(value).rstrip()
        lines.append(f"  {side}:".ljust(width) + textwrap.indent(text, " " * width).lstrip())
    return lines
