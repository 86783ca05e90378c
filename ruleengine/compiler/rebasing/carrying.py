"""What each entry that a draft amends must become on another base, if no change of either side is to be lost."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

from ruleengine.compiler.editions.amendments import Book
from ruleengine.compiler.editions.changes import changed_spots
from ruleengine.compiler.editions.citations import PROSE, renumbering
from ruleengine.compiler.editions.layers import Layer
from ruleengine.compiler.editions.written import Written, rewritten
from ruleengine.compiler.findings import Findings
from ruleengine.compiler.rebasing.meaning import Fields, Speller
from ruleengine.compiler.rebasing.merging import Clash, Merger
from ruleengine.model.plan import Spot
from ruleengine.model.problems import InputError, Problem

_SINGULAR = {"cases": "case", "exceptions": "exception", "ranges": "range", "rows": "row", "fields": "column"}


class Applied:
    """A draft on one base, with each entry as it is before the draft's amendments and after them."""

    def __init__(self, base: list[Layer], draft: Layer) -> None:
        self.base, self.book = base, Book.of(base, Findings())
        self.inherited, self.inherited_settings = dict(self.book.written), dict(self.book.settings)
        self.inherited_ledger = [line for line in self.book.ledger if line.repealed is None]
        self.amendments = self.book.prepare(draft)
        self.before = dict(self.book.written)
        self.book.amend_all(self.amendments, draft)

    def ids(self, key: str) -> list[str]:
        return [entry.id for entry in self.book.named(key)]

    def inherited_ids(self, key: str) -> list[str]:
        return [id for id, entry in self.inherited.items() if key in (id, entry.pattern)]


class Carried(NamedTuple):
    id: str
    key: str  # under which the draft amends it
    origin: Applied
    theirs: Fields | None  # None if the new base has no such entry
    as_stated: Fields | None  # what the draft, as it stands, makes of that
    merged: Fields | None
    clashes: list[Clash]


def renumbering_between(old: list[Layer], new: list[Layer]) -> Callable[[str], str]:
    """From the citations of one base to those of another: back to what they share, and on from there."""
    was, now = (
        [[(key.strip(), str(node.value).strip()) for key, node in numbers.items()] for numbers in _renumberings(layers)]
        for layers in (old, new)
    )
    while was and now and was[0] == now[0]:
        del was[0], now[0]
    steps = [*(renumbering((b, a) for a, b in pairs) for pairs in was[::-1]), *map(renumbering, now)]

    def renumber(text: str) -> str:
        for step in steps:
            text = step(text)
        return text

    return renumber


def _renumberings(layers: list[Layer]) -> list[dict[str, Any]]:
    return [numbers for layer in layers if (numbers := layer.document.root.mapping("renumber"))]


class Carrier:
    def __init__(self, origins: list[Applied], target: Applied, choices: Mapping[str, str]) -> None:
        """`choices` has mine or theirs, by the name of a conflict or by an entry's id."""
        self.origins, self.target, self.choices, self.speller = origins, target, choices, Speller()

    def carried(self) -> Iterator[Carried]:
        for key in self.target.amendments:
            origin = self._origin_of(key)
            for id in origin.ids(key):
                yield self._carried(id, key, origin)

    def _origin_of(self, key: str) -> Applied:
        """An amendment that starts as a copy was copied from the base from which it differs least.

        Where it differs from a later one as much, but in other spots, it restates an earlier text: that may be a slip.
        """
        changes = [(self._changes(key, origin), origin) for origin in self.origins if origin.ids(key)]
        if not changes:
            return self.origins[0]
        return min(changes, key=lambda found: (len(found[0]), found[0] == changes[0][0]))[1]

    def _changes(self, key: str, origin: Applied) -> set[Spot]:
        spots = set()
        for id in origin.ids(key):
            base, mine = (self._meant(entries[id], origin) for entries in (origin.before, origin.book.written))
            spots |= {(id, *spot) for spot in changed_spots(base, mine)}
        return spots

    def _carried(self, id: str, key: str, origin: Applied) -> Carried:
        mine, base = (self.moved(entries[id], origin) for entries in (origin.book.written, origin.before))
        if id not in self.target.before:
            if self.choice(id, ()) == "mine":
                message = f"the new base has no {id}, so its amendment cannot be kept"
                raise InputError(Problem("conflict", message, None, "settle it as theirs, and add it anew"))
            is_settled = mine == base or self.choice(id, ()) == "theirs"
            return Carried(id, key, origin, None, None, None, [] if is_settled else [Clash((), base, mine, None)])
        theirs, as_stated = (
            self._meant(entries[id], self.target) for entries in (self.target.before, self.target.book.written)
        )
        merger = Merger(partial(self.choice, id))
        return Carried(id, key, origin, theirs, as_stated, merger.merged(base, mine, theirs), merger.clashes)

    def choice(self, id: str, path: Spot) -> str | None:
        return self.choices.get(conflict_name(id, path)) or self.choices.get(id)

    def moved(self, entry: Written, origin: Applied) -> Fields:
        """Its meaning, with the citations of the new base."""
        renumber = renumbering_between(origin.base, self.target.base)
        return self._meant(entry._replace(node=rewritten(entry.node, PROSE, renumber)), origin)

    def _meant(self, entry: Written, applied: Applied) -> Fields:
        return self.speller.meaning(entry, applied.book.written)


def conflict_name(id: str, path: Spot) -> str:
    """Such as: dimensions.B_in_line, row 6, column 4-stroke."""
    words, keys = [id], [key for key in path if key != "table" or len(path) == 1]
    while keys:
        key = keys.pop(0)
        if key in _SINGULAR and keys:
            name, which = _SINGULAR[key], keys.pop(0)
            label = which + 1 if isinstance(which, int) else which
            words.append(f"a new {name}" if which == "new" else f"{name} {label}")
            if key == "rows" and keys:
                words.append(f"column {keys.pop(0)}")
        else:
            words.append(str(key))
    return ", ".join(words)
