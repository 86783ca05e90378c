"""Report blocks and problems, as the page takes them."""

import re
from base64 import b64encode
from collections.abc import Iterable, Iterator

from ruleengine.model.locations import RULES
from ruleengine.model.problems import Problem
from ruleengine.model.records import Json
from ruleengine.report.documents.blocks import Block, Figure
from ruleengine.report.formats.html import html_blocks
from ruleengine.workbench.folder import Folder

FORM = "form:"  # a place that starts with it is a box of the form, not a line of a file
_BOX = re.compile(rf"{FORM}([^\s:]+)")


def html(blocks: Iterable[Block], anchors: Iterable[str] = ()) -> str:
    """The page allows no inline style, and may show an entry twice. Text is escaped, so only attributes match here."""
    return html_blocks(blocks, anchors).replace(' style="width:', ' data-width="').replace(' id="', ' data-id="')


def with_images(blocks: Iterable[Block]) -> Iterator[Block]:
    """A chart brings styles of its own, which work only inside an image."""
    for block in blocks:
        if isinstance(block, Figure):
            source = f"data:image/svg+xml;base64,{b64encode(block.svg.encode()).decode()}"
            block = block._replace(svg=f'<img alt="Chart" src="{source}">')
        yield block


def _box_of(problem: Problem) -> str | None:
    """A fault in a table file belongs to the box that names the file."""
    if problem.place and problem.place.file.startswith(FORM):
        return problem.place.file.removeprefix(FORM)
    return next((found[1] for detail in problem.details if (found := _BOX.search(detail))), None)


def problems_json(problems: Iterable[Problem], folder: Folder) -> list[Json]:
    def short(text: str) -> str:
        for root in (folder.root, RULES.parent):
            text = re.sub(rf"{re.escape(str(root))}[/\\]", "", text)
        return re.sub(rf"{FORM}\S+ ?", "", text)

    return [
        {
            "code": problem.code,
            "box": _box_of(problem),
            "place": short(str(problem.place or "")),
            "message": short(problem.message),
            "details": [short(detail) for detail in problem.details if not detail.startswith("named by ")],
            "hint": problem.hint,
            "warning": problem.is_warning,
        }
        for problem in dict.fromkeys(problems)
    ]
