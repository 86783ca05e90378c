"""The parts of a document. A plain string is always text, never markup, whoever wrote it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from ruleengine.report import phrases

if TYPE_CHECKING:
    from ruleengine.model.records.results import EditionRecord
    from ruleengine.report.maths.boxes import Box

STATUS_MARKS = {"pass": "✓", "met": "✓", "fail": "✗", "not met": "✗", "referred": "!", "incomplete": "?", "open": "?"}
_LONGEST_UNWRAPPED = 36  # characters
_LINES_KEPT_TOGETHER, _TEXT_KEPT_TOGETHER = 20, 600
_SUBSCRIPTED = re.compile(r"(?<![\w.])([^\W\d_])_([A-Za-z0-9]{1,6}(?:_[A-Za-z0-9]{1,8})?)\b(?!\.\w)")


class Styled(NamedTuple):
    style: str  # strong, emphasis, muted, subscript, id, link, or page: its text and its target's page, in print only
    text: str
    target: str | None = None  # an id that it links to


class Maths(NamedTuple):
    pieces: Sequence[Box]  # a line may break between any two


class Status(NamedTuple):
    status: str
    text: str


class Bar(NamedTuple):
    utilisation: float
    text: str

    @property
    def is_over(self) -> bool:
        return float(self.text) > 1


class Break(NamedTuple):
    """Starts a new line."""


class Change(NamedTuple):
    kind: str  # deleted, which is struck, or inserted, which is underlined
    content: Sequence[Inline]


class Grid(NamedTuple):
    """A small table within a cell. Its first row holds the headings."""

    rows: Sequence[Sequence[Text]]


class Figure(NamedTuple):
    svg: str
    caption: Text


Inline: TypeAlias = str | Styled | Maths | Status | Bar | Break | Change | Grid | Figure
Text: TypeAlias = Inline | list[Inline]
BREAK = Break()


class Heading(NamedTuple):
    level: int  # 1 and 2 go into the contents; 3 is a small heading
    text: str


class Paragraph(NamedTuple):
    text: Text


class Bullets(NamedTuple):
    items: Sequence[Text]


class Table(NamedTuple):
    columns: str  # a letter for each: l left, r right, c centred, s slim, m middling, w taking up the spare width
    headings: Sequence[Text]
    rows: Sequence[Sequence[Text]]  # a row of one cell is a heading across all columns
    anchors: Sequence[str] = ()  # the id that each row defines

    def fitted_columns(self) -> str:
        """An l column with a long text, such as a path, becomes n: narrow and wrapping, or it would crush the rest."""
        rows = [row for row in self.rows if not self.is_spanned_by(row)]
        return "".join(
            "n" if kind == "l" and any(len(plain(row[index])) > _LONGEST_UNWRAPPED for row in rows) else kind
            for index, kind in enumerate(self.columns)
        )

    def is_spanned_by(self, row: Sequence[Text]) -> bool:
        return len(row) == 1 < len(self.columns)


class Step(NamedTuple):
    id: str
    title: Text
    clause: str
    lines: Sequence[tuple[str, Text]]  # each with its label, which is empty for an equation
    compact: bool = False  # with its title beside its lines, and without its id


class Banner(NamedTuple):
    status: str
    word: str
    text: Text


class Fixture(NamedTuple):
    kind: str  # signatures; page, which starts a new page; or contents, which does so too


Block: TypeAlias = Heading | Paragraph | Bullets | Table | Step | Figure | Banner | Fixture


class Document(NamedTuple):
    kind: str
    title: str
    editions: Sequence[EditionRecord]
    blocks: Sequence[Block]
    is_tracked: bool = False  # in Word, each Change is one that can be accepted or rejected

    @property
    def caution(self) -> str:
        """Stands on every page."""
        unpublished = [edition for edition in self.editions if edition["status"] != "published"]
        return "; ".join(f"Edition {edition['id']} is {phrases.edition_state(edition)}" for edition in unpublished)

    @property
    def footer(self) -> str:
        names = (one["id"] if one["status"] == "draft" else f"{one['id']}@{one['revision']}" for one in self.editions)
        return " / ".join(f"{name} {one['sha256'][:12]}" for name, one in zip(names, self.editions, strict=True))

    @property
    def anchors(self) -> set[str]:
        steps = {block.id for block in self.blocks if isinstance(block, Step)}
        return steps.union(*(block.anchors for block in self.blocks if isinstance(block, Table)))


def inlines(text: Text) -> list[Inline]:
    return text if isinstance(text, list) else [text]


def plain(text: Text) -> str:
    """Its words, without any formula."""
    if isinstance(text, list | Change):
        return "".join(map(plain, text.content if isinstance(text, Change) else text))
    return text if isinstance(text, str) else getattr(text, "text", "")


def joined_maths(text: Iterable[Inline]) -> list[Inline]:
    """Formulas that follow each other become one."""
    joined: list[Inline] = []
    for inline in text:
        if joined and isinstance(inline, Maths) and isinstance(joined[-1], Maths):
            joined[-1] = Maths([*joined[-1].pieces, *inline.pieces])
        elif inline != "":
            joined.append(inline)
    return joined


def is_tall(row: Sequence[Text]) -> bool:
    """Such a row may run over to the next page. One that may not, and is taller than a page, is cut off."""
    parts = [part for cell in row for part in inlines(cell)]
    lines = sum(
        len(part.rows) if isinstance(part, Grid) else 1 for part in parts if isinstance(part, Break | Grid | Maths)
    )
    return lines > _LINES_KEPT_TOGETHER or any(len(plain(cell)) > _TEXT_KEPT_TOGETHER for cell in row)


def prose(text: str) -> list[Inline]:
    """Words from a rule file, with α_B and the like set as subscripts."""
    parts = _SUBSCRIPTED.split(text)
    return [
        Styled("subscript", part.replace("_", ",")) if index % 3 == 2 else part
        for index, part in enumerate(parts)
        if part
    ]


def separated(items: Iterable[Text], separator: Inline = ", ") -> list[Inline]:
    return [part for item in items for part in (separator, *inlines(item))][1:]


def titled(level: int, heading: str, *blocks: Block) -> list[Block]:
    """Nothing at all, if there is nothing under the heading."""
    filled = [block for block in blocks if not _is_empty(block)]
    return [Heading(level, heading), *filled] if filled else []


def _is_empty(block: Block) -> bool:
    return (isinstance(block, Table) and not block.rows) or (isinstance(block, Bullets) and not block.items)


def edition_rows(label: str, edition: EditionRecord) -> list[list[Text]]:
    words: Text = [Styled("strong", edition["id"]), f", {phrases.edition_in_words(edition)}"]
    return [[Styled("muted", label), words], ["", Styled("id", f"sha256 {edition['sha256']}")]]
