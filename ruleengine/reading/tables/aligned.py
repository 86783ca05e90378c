"""Cells that are lined up with spaces. An empty one leaves no mark, so only its place under a heading tells."""

import re
from collections.abc import Callable, Sequence

from ruleengine.reading.tables.headings import is_numeric
from ruleengine.reading.values.units import is_unit

Span = tuple[int, int]

_BETWEEN_GAPS = re.compile(r'"[^"]{0,200}"|[^ ](?:[^ ]|(?<![\])]) (?=[^ ])| (?=[\[(]))*')
_GROUPED_DIGITS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2} [0-9]{3}(?![0-9])")
_WORD = re.compile(r'"[^"]{0,200}"|(?:\[[^\]]{0,80}\]|\([^)]{0,80}\)|[^ ])+')


def split_at_gaps(line: str) -> list[str]:
    """At two or more spaces, a tab, or the space after a bracket."""
    return _cells(_spaced(line), _gap_spans(_spaced(line)))


def split_at_spaces(line: str) -> list[str]:
    """At every space, except between a heading or a number and its unit."""
    return _cells(_spaced(line), _word_spans(_spaced(line)))


def aligned_splitter(
    header_line: str, split_header: Callable[[str], list[str]], body: Sequence[str]
) -> Callable[[str], list[str]]:
    header = _spaced(header_line)
    headings = _gap_spans(header) if split_header is split_at_gaps else _word_spans(header)
    width = len(headings)
    is_single_spaced = not any("  " in line or "\t" in line for line in body)
    full_rows = [spans for spans in (_gap_spans(_spaced(line)) for line in body) if len(spans) == width]
    starts = {(column, start) for spans in (headings, *full_rows) for column, (start, _) in enumerate(spans)}
    ends = {(column, end) for spans in (headings, *full_rows) for column, (_, end) in enumerate(spans)}

    def split(line: str) -> list[str]:
        if line == header_line:
            return split_header(line)
        line = _spaced(line)
        spans = _gap_spans(line)
        cells = _cells(line, spans)
        if len(spans) >= width:
            return cells
        word_spans = _word_spans(line)
        words = _cells(line, word_spans)
        if len(words) != width:
            return _place(line, spans, headings) or cells
        # A single space may part two cells, or stand inside one beside an empty cell: `130 000`, `Engine 3`.
        lines_up = all(
            (column, start) in starts or (column, end) in ends for column, (start, end) in enumerate(word_spans)
        )
        if is_single_spaced or lines_up:
            return words
        if _GROUPED_DIGITS.search(line):
            return cells  # too few, so the row is refused
        parts_only_numbers = all(is_numeric(word) for word in words if word not in cells)
        return words if parts_only_numbers else _place(line, spans, headings) or cells

    return split


def _spaced(line: str) -> str:
    line = line.replace("\u3000", "  ").replace("\t", " \t").expandtabs()
    return line.replace("#", " ", 1) if re.match(r"# +\S", line) and not re.search("[0-9] ", line) else line


def _gap_spans(line: str) -> list[Span]:
    if line.lstrip().startswith(("[", "(")):  # in a row of units, each bracket is a cell
        return _word_spans(line)
    return [match.span() for match in _BETWEEN_GAPS.finditer(line)]


def _word_spans(line: str) -> list[Span]:
    spans: list[Span] = []
    for match in _WORD.finditer(line):
        if spans and match.start() == spans[-1][1] + 1 and _belongs_to(line[slice(*spans[-1])], match[0]):
            spans[-1] = (spans[-1][0], match.end())
        else:
            spans.append(match.span())
    return spans


def _belongs_to(previous: str, word: str) -> bool:
    if word.startswith(("[", "(")):
        return not previous.endswith(("]", ")"))
    return previous.lstrip("+-±.")[:1].isdigit() and previous[-1].isdigit() and word not in ("1", "-") and is_unit(word)


def _cells(line: str, spans: Sequence[Span]) -> list[str]:
    cells = (line[start:end] for start, end in spans)
    return [cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell for cell in cells]


def _place(line: str, spans: Sequence[Span], headings: Sequence[Span]) -> list[str] | None:
    """A short row with its empty cells filled in, if each of its cells starts or ends exactly with one heading."""
    starts = {start: column for column, (start, _) in enumerate(headings)}
    ends = {end: column for column, (_, end) in enumerate(headings)}
    placed = [""] * len(headings)
    for (start, end), cell in zip(spans, _cells(line, spans), strict=True):
        column = starts.get(start, ends.get(end))
        if column is None or placed[column]:
            return None
        reaches_left = column > 0 and start < headings[column - 1][1]
        reaches_right = column + 1 < len(headings) and end > headings[column + 1][0]
        if reaches_left or reaches_right:
            return None
        placed[column] = cell
    return placed
