"""A file that is cut off within its last line may still read, with 2 in place of 2.65."""

import re
from collections.abc import Iterator

from ruleengine.model.problems import Place, Problem

# What ends a whole value. N*m may be left of N*mm, but a moment a thousand times too large does not go unseen.
_WHOLE_ENDING = r"(?:[\]}]|\b(?:true|false|yes|mm|cm|deg|rpm|bar|[kMG]Pa)|[\d\s,;][kM]?N|N.?m)[\"']?\s*\Z"


def signs_of_a_cut(text: str, file: str) -> Iterator[Problem]:
    """A cut between two lines leaves no sign."""
    last_line = text[text.rfind("\n") + 1 :][-200:]
    if last_line and not re.search(_WHOLE_ENDING, last_line):
        message = "the file stops without a line break, so its last line may be cut off"
        hint = "if the line is whole, press Enter at its end"
        yield Problem("cut-off", message, Place(file, text.count("\n") + 1), hint, is_warning=True)
