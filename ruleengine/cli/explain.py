import sys
from pathlib import Path

import click

from ruleengine.api.designs import explain
from ruleengine.cli import options
from ruleengine.cli.console import EXIT_CODES, show, show_json, tell
from ruleengine.reading.nodes import Node
from ruleengine.report.text.summary import record_text


@click.command("explain")
@options.design
@click.argument("ids", nargs=-1, required=True, metavar="ID...")
@options.edition
@options.changes
@click.option("--variant", metavar="NAME", help="Explain this variant of the design.")
@options.format
def command(
    design: Path, ids: tuple[str, ...], edition: str | None, changes: dict[str, Node], variant: str | None, format: str
) -> None:
    """Derive some values, from only the inputs that they rest on."""
    result = explain(design, *ids, edition=edition, set=changes, variant=variant)
    tell(result.warnings)
    if format == "json":
        show_json(result.record)
    else:
        show(record_text(result.record, trace=True))
    sys.exit(EXIT_CODES[result.status])
