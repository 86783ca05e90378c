import sys
from pathlib import Path

import click

from ruleengine.analysis.compare import comparison_record
from ruleengine.api.amendments import plans_to_compare, verdicts_under
from ruleengine.api.designs import Result, files_of
from ruleengine.cli import options
from ruleengine.cli.console import show, show_json, tell
from ruleengine.reading.nodes import Node
from ruleengine.report.documents.comparison import comparison_document
from ruleengine.report.output import write_report
from ruleengine.report.text.comparison import comparison_text


@click.command("compare")
@options.design
@options.old
@options.new
@options.changes
@options.format
@options.output
def command(
    design: Path, old: str | None, new: str | None, changes: dict[str, Node], format: str, output: Path | None
) -> None:
    """Set a design's results under two editions side by side, and say why they differ."""
    before, after = verdicts_under(*plans_to_compare(old, new), design, changes)
    comparison = comparison_record(before, after)
    tell(dict.fromkeys([*Result(before).warnings, *Result(after).warnings]))
    if output:
        tell(
            write_report(
                output, comparison, lambda: comparison_document(comparison), (*files_of(before), *files_of(after))
            )
        )
    if format == "json":
        show_json(comparison)
    else:
        show(comparison_text(comparison))
    sys.exit(0 if comparison["same_verdict"] else 1)
