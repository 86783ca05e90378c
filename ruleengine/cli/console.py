"""Results go to standard output and messages to standard error, whatever the console's encoding."""

import codecs
import errno
import io
import os
import sys
import unicodedata
from collections.abc import Iterable
from typing import Any, TextIO

import click

from ruleengine.model.problems import Problem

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
    from ruleengine.report.output import json_text

    click.echo(json_text(data), nl=False)


def tell(problems: Iterable[Problem]) -> None:
    for problem in problems:
        click.echo(str(problem), sys.stderr)


class _Outlet(io.FileIO):
    """When `| head` has had enough, the work goes on to its own exit code. Click would exit with 1, which is fail."""

    is_broken = False

    def write(self, data: Any, /) -> int:
        try:
            return len(data) if self.is_broken else super().write(data)
        except OSError as error:
            self.is_broken = True  # or the last flush would fail too
            if error.errno not in (errno.EPIPE, errno.EINVAL):  # the second is how Windows reports a closed pipe
                raise
            return len(data)


def outlive_closed_pipes() -> None:
    sys.stdout, sys.stderr = _through_outlet(sys.stdout), _through_outlet(sys.stderr)


def _through_outlet(stream: TextIO) -> TextIO:
    if stream is None or stream not in (sys.__stdout__, sys.__stderr__) or stream.isatty():
        return stream
    outlet = io.BufferedWriter(_Outlet(stream.fileno(), "w", closefd=False))
    return io.TextIOWrapper(outlet, stream.encoding, line_buffering=True)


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
