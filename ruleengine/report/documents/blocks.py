"""The parts of a document. A plain string is always text, never markup, whoever wrote it."""

import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, TypeAlias

from ruleengine.report import phrases
from ruleengine.report.maths.boxes import Box

STATUS_MARKS = {"pass": "✓", "met": "✓", "fail": "✗", "not met": "✗", "referred": "!", "incomplete": "?", "open": "?"}
_LONGEST_UNWRAPPED = 36  # characters
_SUBSCRIPTED = re.compile(r"(?<![\w.])([^\W\d_])_([A-Za-z]{1,4})\b")


class Styled(NamedTuple):
    style: str  # strong, muted, subscript or id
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


Inline: TypeAlias = str | Styled | Maths | Status | Bar
Text: TypeAlias = Inline | list[Inline]


class Heading(NamedTuple):
    level: int  # 1 and 2 go into the contents; 3 is a small heading
    text: str


class Paragraph(NamedTuple):
    text: Text


class Bullets(NamedTuple):
    items: Sequence[Text]


class Table(NamedTuple):
    columns: str  # a letter for each: l left, r right, w left and taking up the spare width
    headings: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    anchors: Sequence[str] = ()  # the id that each row defines

    def fitted_columns(self) -> str:
        """An l column with a long text, such as a path, becomes n: narrow and wrapping, or it would crush the rest."""

        def is_long(cell: Text) -> bool:
            texts = (part if isinstance(part, str) else getattr(part, "text", "") for part in inlines(cell))
            return sum(map(len, texts)) > _LONGEST_UNWRAPPED

        return "".join(
            "n" if kind == "l" and any(is_long(row[index]) for row in self.rows) else kind
            for index, kind in enumerate(self.columns)
        )


class Step(NamedTuple):
    id: str
    title: Text
    clause: str
    lines: Sequence[tuple[str, Text]]  # each with its label, which is empty for an equation


class Figure(NamedTuple):
    svg: str
    caption: Text


class Banner(NamedTuple):
    status: str
    word: str
    text: Text


class Fixture(NamedTuple):
    kind: str  # signatures, or contents, which also starts a new page


Block: TypeAlias = Heading | Paragraph | Bullets | Table | Step | Figure | Banner | Fixture


class Document(NamedTuple):
    kind: str
    title: str
    editions: Sequence[dict[str, Any]]
    blocks: Sequence[Block]

    @property
    def caution(self) -> str:
        """Stands on every page."""
        unpublished = [edition for edition in self.editions if edition["status"] != "published"]
        return "; ".join(f"Edition {edition['id']} is {phrases.edition_state(edition)}" for edition in unpublished)

    @property
    def footer(self) -> str:
        return " / ".join(f"{edition['id']} {edition['sha256'][:12]}" for edition in self.editions)

    @property
    def anchors(self) -> set[str]:
        steps = {block.id for block in self.blocks if isinstance(block, Step)}
        return steps.union(*(block.anchors for block in self.blocks if isinstance(block, Table)))


def inlines(text: Text) -> list[Inline]:
    return text if isinstance(text, list) else [text]


def prose(text: str) -> list[Inline]:
    """Words from a rule file, with α_B and the like set as subscripts."""
    parts = _SUBSCRIPTED.split(text)
    return [Styled("subscript", part) if index % 3 == 2 else part for index, part in enumerate(parts) if part]


def separated(items: Iterable[Text], separator: str = ", ") -> list[Inline]:
    return [part for item in items for part in (separator, *inlines(item))][1:]


def titled(level: int, heading: str, *blocks: Block) -> list[Block]:
    """Nothing at all, if there is nothing under the heading."""
    filled = [block for block in blocks if not (isinstance(block, Table | Bullets) and not _content(block))]
    return [Heading(level, heading), *filled] if filled else []


def _content(block: Table | Bullets) -> Sequence[object]:
    return block.rows if isinstance(block, Table) else block.items


def edition_rows(label: str, edition: dict[str, Any]) -> list[list[Text]]:
    words: Text = [Styled("strong", edition["id"]), f", {phrases.edition_state(edition)}: {edition['title']}"]
    return [[Styled("muted", label), words], ["", Styled("id", f"sha256 {edition['sha256']}")]]
