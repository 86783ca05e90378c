"""The blocks of a document as Word's paragraphs and tables. How they look is left to the styles."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

from ruleengine.report.documents.blocks import (
    STATUS_MARKS,
    Banner,
    Block,
    Break,
    Bullets,
    Document,
    Figure,
    Grid,
    Heading,
    Inline,
    Maths,
    Paragraph,
    Step,
    Table,
    Text,
    inlines,
    is_tall,
    joined_maths,
    plain,
    prose,
)
from ruleengine.report.formats.word.runs import (
    TAB,
    Runs,
    equations,
    field,
    run,
    status_style,
)
from ruleengine.report.formats.word.widths import PADDING, PAGE, column_widths

Drawing = Callable[[str, str, int], str]  # from a picture's SVG, its description and the width that it may take

_KEEP = "<w:keepNext/>"
_SIDES = {"r": '<w:jc w:val="right"/>', "c": '<w:jc w:val="center"/>'}
_SHADED = '<w:shd w:val="clear" w:color="auto" w:fill="F3F5F8"/>'
_LARGE = '<w:b/><w:sz w:val="28"/>'
_STEP_COLUMNS = [2500, PAGE - 2500]
_REMARK_INDENT = 1300
_LINES_KEPT_TOGETHER = 12


def paragraph(content: str, style: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


class Body:
    """Writes the blocks of one document."""

    def __init__(self, document: Document, drawing: Drawing) -> None:
        self.document, self.drawing = document, drawing
        self.runs = Runs(document.anchors, document.editions[-1]["id"] if document.is_tracked else None)

    def xml(self) -> str:
        parts = [paragraph(run(self.document.kind), "Subtitle"), paragraph(run(self.document.title), "Title")]
        for are_rows, group in groupby(enumerate(self.document.blocks), lambda found: _is_compact(found[1])):
            content = [self._block(block, number) for number, block in group]
            parts += [_table("Listing", _STEP_COLUMNS, content, has_headings=False)] if are_rows else content
        return "".join(parts)

    def _block(self, block: Block, number: int) -> str:
        if isinstance(block, Heading):
            words = self.runs.line(prose(block.text), PAGE)
            return paragraph(self.runs.bookmark(_heading_mark(number), words), f"Heading{block.level}")
        if isinstance(block, Paragraph):
            return self._text(block.text, "BodyText")
        if isinstance(block, Bullets):
            return "".join(self._text(item, "ListBullet") for item in block.items)
        if isinstance(block, Table):
            return self._listing(block)
        if isinstance(block, Step):
            return self._step_row(block) if block.compact else "".join(self._step(block))
        if isinstance(block, Figure):
            return self._figure(block, PAGE)
        if isinstance(block, Banner):
            word = run(f"{STATUS_MARKS[block.status]}\xa0{block.word}", status_style(block.status), _LARGE)
            return self._text(block.text, "Verdict", lead=word + run("\u2003"))
        if block.kind == "signatures":
            return _signatures()
        new_page = paragraph('<w:r><w:br w:type="page"/></w:r>', "Spacer")
        return new_page + self._contents() if block.kind == "contents" else new_page

    def _text(self, text: Text, style: str, properties: str = "", lead: str = "", width: int = PAGE) -> str:
        """A paragraph for each of its lines. `lead` goes at the start of the first."""
        parts = []
        for line in _lines(text):
            first = line[0] if len(line) == 1 else None
            if isinstance(first, Grid):
                parts.append(self._grid(first, width))
            elif isinstance(first, Figure):
                parts.append(self._figure(first, width))
            elif isinstance(first, Maths) and not lead and (style == "Equation" or len(first.pieces) > 1):
                parts += [paragraph(_displayed(found), style, properties) for found in equations(first, width)]
            else:
                parts.append(paragraph(lead + self.runs.line(line, width), style, properties))
                lead = TAB if lead.endswith(TAB) else ""
        return "".join(parts)

    def _step(self, step: Step) -> Iterator[str]:
        title = self.runs.anchor(step.id) + self.runs.line(inlines(step.title), PAGE)
        clause = run("\u2003") + run(step.clause, "Clause") + run("\u2003") + run(step.id, "Identifier")
        yield paragraph(title + clause, "Step", "" if step.lines else '<w:keepNext w:val="0"/>')
        for number, (label, text) in enumerate(step.lines, start=1):
            keep = _KEEP if number < len(step.lines) <= _LINES_KEPT_TOGETHER else ""
            lead = run(label, "Muted") + TAB if label else ""
            yield self._text(text, "Remark" if label else "Equation", keep, lead, PAGE - _REMARK_INDENT)

    def _step_row(self, step: Step) -> str:
        left, right = _STEP_COLUMNS
        title = self.runs.anchor(step.id) + self.runs.line(inlines(step.title), left) + run(f" {step.clause}", "Clause")
        lines = [
            self._text(text, "TableText", lead=run(f"{label}\u2002", "Muted") if label else "", width=right - PADDING)
            for label, text in step.lines or [("", "")]
        ]
        return _row(_cell(paragraph(title, "TableText"), left), _cell("".join(lines), right))

    def _figure(self, figure: Figure, width: int) -> str:
        picture = paragraph(f"<w:r>{self.drawing(figure.svg, plain(figure.caption), width)}</w:r>", "Figure")
        return picture + self._text(figure.caption, "Caption", width=width)

    def _listing(self, table: Table) -> str:
        widths = column_widths(table)

        def cells(texts: Sequence[Text], style: str, lead: str = "") -> Iterator[str]:
            if table.is_spanned_by(texts):
                across = f'<w:gridSpan w:val="{len(widths)}"/>{_SHADED}'
                yield _cell(self._text(texts[0], style, _KEEP, lead), sum(widths), across)
                return
            for kind, width, text in zip(table.columns, widths, texts, strict=True):
                yield _cell(self._text(text, style, _SIDES.get(kind, ""), lead, width - PADDING), width)
                lead = ""

        anchors = [self.runs.anchor(id) for id in table.anchors] or [""] * len(table.rows)
        rows = [
            _row(*cells(texts, "TableText", lead), may_break=is_tall(texts))
            for texts, lead in zip(table.rows, anchors, strict=True)
        ]
        if table.headings:
            rows.insert(0, _row(*cells(table.headings, "TableHeading"), is_heading=True))
        return _table("Listing" if table.headings else "Facts", widths, rows)

    def _grid(self, grid: Grid, width: int) -> str:
        lengths = [max(4, *(len(plain(cell)) for cell in column)) + 2 for column in zip(*grid.rows, strict=True)]
        widths = [min(length, 20) * width // sum(min(other, 20) for other in lengths) for length in lengths]
        rows = []
        for row in grid.rows:
            texts = (self._text(text, "TableText", width=each) for text, each in zip(row, widths, strict=True))
            rows.append(_row(*map(_cell, texts, widths)))
        return _table("TableGrid", widths, rows)

    def _contents(self) -> str:
        """Word fills in the page numbers when it opens the file."""
        lines = []
        for number, block in enumerate(self.document.blocks):
            if isinstance(block, Heading) and block.level < 3:
                words = self.runs.line(prose(block.text), PAGE)
                link = f'<w:hyperlink w:anchor="{_heading_mark(number)}">{words}</w:hyperlink>'
                lines.append(paragraph(link + TAB + field(f"PAGEREF {_heading_mark(number)} \\h"), f"TOC{block.level}"))
        return paragraph(run("Contents"), "TOCHeading") + "".join(lines)


def _is_compact(block: Block) -> bool:
    return isinstance(block, Step) and block.compact


def _lines(text: Text) -> list[list[Inline]]:
    """A picture or a table stands on a line of its own."""
    lines: list[list[Inline]] = []
    for is_apart, group in groupby(joined_maths(inlines(text)), lambda part: isinstance(part, Break | Grid | Figure)):
        parts: list[Inline] = [part for part in group if not isinstance(part, Break)]
        lines += [[part] for part in parts] if is_apart else [parts]
    return lines or [[]]


def _heading_mark(number: int) -> str:
    return f"_Toc{number:09}"


def _displayed(equation: str) -> str:
    return f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{equation}</m:oMathPara>'


def _signatures() -> str:
    widths = [1266, 3300, 2000, 3300]
    blanks = [paragraph(run(label, "Muted"), "Signature") for label in ("Name", "Date", "Signature")]
    roles = (paragraph(run(role, "Strong"), "Signature") for role in ("Prepared", "Checked"))
    rows = [_row(*map(_cell, [role, *blanks], widths)) for role in roles]
    return _table("Listing", widths, rows, has_headings=False)


def _cell(content: str, width: int, properties: str = "") -> str:
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{properties}</w:tcPr>{content}</w:tc>'


def _row(*cells: str, is_heading: bool = False, may_break: bool = False) -> str:
    properties = ("" if may_break else "<w:cantSplit/>") + ("<w:tblHeader/>" if is_heading else "")
    return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(cells)}</w:tr>"


def _table(style: str, widths: list[int], rows: list[str], has_headings: bool = True) -> str:
    """A paragraph follows it: Word would join it to a next table, and a cell must end in one."""
    look = f'<w:tblLayout w:type="fixed"/><w:tblLook w:val="{"0620" if has_headings else "0600"}"/>'
    properties = f'<w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>{look}</w:tblPr>'
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    table = f"<w:tbl>{properties}<w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
    return table + paragraph("", "Spacer") if rows else ""
