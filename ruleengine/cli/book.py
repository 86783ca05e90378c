from pathlib import Path

import click

from ruleengine.api.editions import plan_of
from ruleengine.cli import options
from ruleengine.cli.console import tell
from ruleengine.report.documents.book import book_document
from ruleengine.report.output import DOCUMENT_ENDINGS, require_ending, write_report


@click.command("book")
@click.argument("edition", required=False)
@click.option("--output", "-o", type=options.FILE, required=True, help="A .pdf, .docx, .html or .md file.")
def command(edition: str | None, output: Path) -> None:
    """Print an edition as a readable rule book, for proofreading."""
    require_ending(output, DOCUMENT_ENDINGS)
    plan = plan_of(edition)
    tell(write_report(output, None, lambda: book_document(plan), plan.files))
