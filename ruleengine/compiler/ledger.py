"""The ledger, which accounts for each paragraph of the source."""

from ruleengine.compiler.amendments import Book
from ruleengine.compiler.declarations import prose
from ruleengine.model.entries import Entry
from ruleengine.model.plan import LedgerLine


def build_ledger(book: Book, entries: dict[str, Entry]) -> tuple[LedgerLine, ...]:
    return tuple(
        LedgerLine(
            clause,
            node.text("status") or "",
            tuple(id.value for id in node.items("rules")),
            prose(node, "note"),
            node.place,
        )
        for clause, node in book.ledger.items()
    )
