import sys
from pathlib import Path

import click

from ruleengine.api.amendments import compare
from ruleengine.cli import options
from ruleengine.cli.console import show, show_json
from ruleengine.reading.nodes import Node
from ruleengine.report.text.comparison import comparison_text


@click.command("compare")
@options.design
@options.old
@options.new
@options.changes
@options.format
def command(design: Path, old: str | None, new: str | None, changes: dict[str, Node], format: str) -> None:
    """Set a design's results under two editions side by side, and say why they differ."""
    comparison = compare(design, old, new, set=changes)
    if format == "json":
        show_json(comparison)
    else:
        show(comparison_text(comparison))
    sys.exit(0 if comparison["same_verdict"] else 1)
