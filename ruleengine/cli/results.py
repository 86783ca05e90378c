"""Prints a design's result, and writes its report."""

from pathlib import Path

from ruleengine.api.designs import Result
from ruleengine.cli.console import show, show_json, tell
from ruleengine.report.text.summary import record_text


def deliver(result: Result, format: str, output: Path | None, *, trace: bool, plots: bool) -> None:
    tell(result.warnings)
    if output:
        tell(result.write(output, plots=plots))
    if format == "json":
        show_json(result.record)
    else:
        show(record_text(result.record, trace=trace))
