"""Results go to standard output and messages to standard error, whatever the console's encoding."""

import codecs
import io
import os
import sys
import unicodedata
from collections.abc import Iterable
from typing import Any

import click

from ruleengine.model.problems import Problem
from ruleengine.report.output import json_text

BAD_INPUT = 2
EXIT_CODES = {"pass": 0, "fail": 1, "referred": 3, "incomplete": 3}
_PLAIN_SPELLINGS = {
    "°": " deg",
    "±": "+/-",
    "²": "^2",
    "³": "^3",
    "·": "*",
    "×": "*",
    "≤": "<=",
    "≥": ">=",
    "√": "sqrt ",
    "→": "->",
}


def show(text: str) -> None:
    """In colour on a terminal, and plain in a pipe. Left to choose the stream, click would write UTF-8 for ASCII."""
    click.echo(text, sys.stdout, color=False if os.environ.get("NO_COLOR") else None)


def show_json(data: Any) -> None:
    click.echo(json_text(data), nl=False)


def tell(problems: Iterable[Problem]) -> None:
    for problem in problems:
        click.echo(str(problem), sys.stderr)


def use_any_encoding() -> None:
    codecs.register_error("spell-out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell-out")


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_plain_spelling, error.object[error.start : error.end])), error.end


def _plain_spelling(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        return name.split()[-1].lower()
    return _PLAIN_SPELLINGS.get(character) or character.encode("ascii", "backslashreplace").decode()
