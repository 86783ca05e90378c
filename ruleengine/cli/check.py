import sys
from pathlib import Path

import click

from ruleengine.api.designs import check
from ruleengine.cli import options
from ruleengine.cli.console import EXIT_CODES, show, show_json, tell
from ruleengine.reading.nodes import Node
from ruleengine.report.text.summary import record_text


@click.command("check")
@options.design
@options.edition
@options.changes
@click.option("--trace", is_flag=True, help="Add the derivation, step by step.")
@options.format
def command(design: Path, edition: str | None, changes: dict[str, Node], trace: bool, format: str) -> None:
    """Give the verdict on a design."""
    result = check(design, edition, set=changes)
    tell(result.warnings)
    if format == "json":
        show_json(result.record)
    else:
        show(record_text(result.record, trace=trace))
    sys.exit(EXIT_CODES[result.status])
