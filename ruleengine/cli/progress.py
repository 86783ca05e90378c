"""Shows how far a long run has come. A short one shows nothing."""

import sys
import time

import click

from ruleengine.model.problems import Problem

_QUIET_SECONDS = 1.0
_MOST_MESSAGES = 50


class Progress:
    def __init__(self, total: int) -> None:
        self.total, self.done = total, 0
        self._on_terminal = sys.stderr.isatty()
        self._next = time.monotonic() + _QUIET_SECONDS
        self._has_shown = False

    def __call__(self, more: int) -> None:
        self.done += more
        if time.monotonic() >= self._next and self.done < self.total:
            self._next, self._has_shown = time.monotonic() + (0.2 if self._on_terminal else 5), True
            end = "\r" if self._on_terminal else "\n"
            click.echo(f"checked {self.done:,} of {self.total:,}{end}", err=True, nl=False)

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *_: object) -> None:
        if self._has_shown and self._on_terminal:
            click.echo(" " * 50 + "\r", err=True, nl=False)


def tell_some(problems: list[Problem]) -> None:
    """Errors before warnings, should there be too many for all to be told."""
    if len(problems) > _MOST_MESSAGES:
        problems = sorted(problems, key=lambda found: found.is_warning and found.code != "unknown-field")
    for problem in problems[:_MOST_MESSAGES]:
        click.echo(str(problem), err=True)
    if len(problems) > _MOST_MESSAGES:
        click.echo(f"and {len(problems) - _MOST_MESSAGES:,} more; the output has each row's", err=True)
