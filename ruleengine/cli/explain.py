import sys
from pathlib import Path

import click

from ruleengine.api.designs import explain
from ruleengine.cli import options
from ruleengine.cli.console import EXIT_CODES
from ruleengine.cli.results import deliver
from ruleengine.reading.nodes import Node
from ruleengine.report.files import write_whole
from ruleengine.report.output import require_ending


@click.command("explain")
@options.design
@click.argument("ids", nargs=-1, required=True, metavar="ID...")
@options.edition
@options.changes
@click.option("--variant", metavar="NAME", help="Explain this variant of the design.")
@options.format
@options.output
@options.plots
@click.option("--graph", type=options.FILE, help="Also draw what the values rest on, in this .svg file.")
def command(
    design: Path,
    ids: tuple[str, ...],
    edition: str | None,
    changes: dict[str, Node],
    variant: str | None,
    format: str,
    output: Path | None,
    plots: bool,
    graph: Path | None,
) -> None:
    """Derive some values, from only the inputs that they rest on."""
    result = explain(design, *ids, edition=edition, set=changes, variant=variant)
    if graph:
        from ruleengine.report.pictures.graph import draw_graph

        require_ending(graph, [".svg"])
        write_whole(graph, draw_graph(result.record))
    deliver(result, format, output, trace=True, plots=plots)
    sys.exit(EXIT_CODES[result.status])
