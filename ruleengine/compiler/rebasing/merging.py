"""Merges two texts of an entry that both come from a third. None stands for what a text does not have."""

from collections.abc import Callable
from difflib import SequenceMatcher
from itertools import product
from typing import Any, NamedTuple

from ruleengine.compiler.editions.amendments import BODIES
from ruleengine.compiler.editions.citations import PROSE
from ruleengine.compiler.rebasing.meaning import ORDERED_LISTS, UNORDERED_LISTS, Fields
from ruleengine.model.plan import Spot

# Where one side changes these, the numbers that the other side wrote beside them would mean something else.
_TERMS = ("unit", "rows_by", "columns_by", "solver")
_ALIKE = 0.6


class Clash(NamedTuple):
    path: Spot  # keys, and positions in the base's lists
    base: Any
    mine: Any
    theirs: Any


class Merger:
    def __init__(self, prefers: Callable[[Spot], str | None]) -> None:
        """`prefers` says mine or theirs for a clash that is settled already."""
        self._prefers = prefers
        self.clashes: list[Clash] = []

    def merged(self, base: Any, mine: Any, theirs: Any, path: Spot = ()) -> Any:
        if mine == base:
            return theirs
        if theirs in (base, mine):
            return mine
        clash = Clash(path, base, mine, theirs)
        if isinstance(mine, dict) and isinstance(theirs, dict) and isinstance(base or {}, dict):
            return self._fields(base or {}, mine, theirs, clash)
        is_list = path and path[-1] in (*ORDERED_LISTS, *UNORDERED_LISTS)
        if is_list and all(isinstance(side or [], list) for side in (base, mine, theirs)):
            return self._items(base or [], mine or [], theirs or [], clash) or None
        return self._settled(clash)

    def _settled(self, clash: Clash) -> Any:
        choice = self._prefers(clash.path)
        if choice is None:
            self.clashes.append(clash)
        return clash.theirs if choice == "theirs" else clash.mine

    def _fields(self, base: Fields, mine: Fields, theirs: Fields, whole: Clash) -> Any:
        is_item = bool(whole.path) and isinstance(whole.path[-1], int)
        terms_differ = any(mine.get(key) != theirs.get(key) for key in _TERMS)
        substances = [substance(side) for side in (base, mine, theirs)]
        if (is_item or terms_differ) and all(substances.count(one) == 1 for one in substances):
            return self._settled(whole)
        if not whole.path and _bodies_clash(base, mine, theirs):
            return self._settled(whole)
        known = len(self.clashes)
        merged = {
            key: found
            for key in {**theirs, **mine}
            if (found := self.merged(base.get(key), mine.get(key), theirs.get(key), (*whole.path, key))) is not None
        }
        if whole.path[-1:] == ("table",) and _has_holes(merged):  # one side added a row, and the other a column
            del self.clashes[known:]
            return self._settled(whole)
        return merged

    def _items(self, base: list[Any], mine: list[Any], theirs: list[Any], whole: Clash) -> Any:
        is_ordered = whole.path[-1] in ORDERED_LISTS
        (my_kept, my_new), (their_kept, their_new) = _aligned(base, mine), _aligned(base, theirs)
        if is_ordered and any(list(kept) != sorted(kept) for kept in (my_kept, their_kept)):
            return self._settled(whole)
        merged = []
        for index in range(len(base) + 1):
            runs = my_new.get(index, []), their_new.get(index, [])
            if is_ordered and all(runs) and runs[0] != runs[1]:  # which of them comes first would matter
                merged += self._settled(Clash((*whole.path, "new"), None, *runs))
            else:
                merged += [item for run in sorted(runs, key=repr) for item in run]
            if index < len(base):
                merged.append(self.merged(base[index], my_kept.get(index), their_kept.get(index), (*whole.path, index)))
        return [item for index, item in enumerate(merged) if item is not None and item not in merged[:index]]


def substance(fields: Fields) -> Fields:
    return {key: value for key, value in fields.items() if key not in (*PROSE, "symbol", "plumbing", "figure")}


def _bodies_clash(*sides: Fields) -> bool:
    """A rule has a formula, cases or a table, and one of them cannot take in a change of another."""
    base, mine, theirs = ({key: side[key] for key in BODIES if key in side} for side in sides)
    return base not in (mine, theirs) and mine.keys() != theirs.keys()


def _has_holes(table: Fields) -> bool:
    columns = set(table.get("columns", ()))
    return bool(columns) and any(set(cells) != columns for cells in table.get("rows", {}).values())


def _aligned(base: list[Any], side: list[Any]) -> tuple[dict[int, Any], dict[int, list[Any]]]:
    """What became of the base's items, in the side's order; and the new items that stand ahead of each."""
    scores = [
        (_likeness(base[old], side[new], is_in_place=old == new and len(base) == len(side)), -abs(old - new), old, new)
        for old, new in product(range(len(base)), range(len(side)))
    ]
    origins: dict[int, int] = {}
    for likeness, _, old, new in sorted(scores, reverse=True):
        if likeness >= _ALIKE and new not in origins and old not in origins.values():
            origins[new] = old
    kept, added = {}, {}
    run: list[Any] = []
    for position, item in enumerate(side):
        if position in origins:
            kept[origins[position]], added[origins[position]], run = item, run, []
        else:
            run.append(item)
    return kept, added | {len(base): run}


def _likeness(old: Any, new: Any, *, is_in_place: bool) -> float:
    """A case is known by its condition, else by its look, else by its place. A name is only ever itself."""
    if old == new:
        return 3
    if not (isinstance(old, dict) and isinstance(new, dict)):
        return 0
    if all(old.get(key) == new.get(key) for key in ("when", "holds")):
        return 2
    return max(SequenceMatcher(None, repr(substance(old)), repr(substance(new))).ratio(), _ALIKE if is_in_place else 0)
