import click

from ruleengine.api.amendments import diff
from ruleengine.cli import options
from ruleengine.cli.console import show, show_json
from ruleengine.report.text.amendments import diff_text


@click.command("diff")
@click.argument("old")
@click.argument("new")
@click.option("--all", "every_move", is_flag=True, help="List each moved entry, not just each moved clause.")
@options.format
def command(old: str, new: str, every_move: bool, format: str) -> None:
    """Show what changed in the rules from one edition to another."""
    changes = diff(old, new)
    if format == "json":
        show_json(changes)
    else:
        show(diff_text(changes, every_move=every_move))
