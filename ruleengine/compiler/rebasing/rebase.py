"""A draft's own changes, stated anew on top of another edition."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

from ruleengine.compiler.editions.amendments import SETTINGS
from ruleengine.compiler.editions.citations import PROSE, renumbering
from ruleengine.compiler.editions.layers import Layer
from ruleengine.compiler.editions.written import KINDS, full_clause, rewritten
from ruleengine.compiler.rebasing.carrying import Applied, Carried, Carrier, conflict_name, renumbering_between
from ruleengine.compiler.rebasing.meaning import Fields, letters_of, with_lists
from ruleengine.compiler.rebasing.merging import Clash, Merger, substance
from ruleengine.compiler.rebasing.statements import smallest_amendment
from ruleengine.reading.files.nodes import Document, node_from

_KEPT_IF_STATED = ("reading", "wording")  # restating one says that it holds for the new formula too


class Conflict(NamedTuple):
    name: str  # the entry and the place in it, by which a choice settles it
    title: str
    base: Any  # as YAML would say it; None where there is nothing
    mine: Any
    theirs: Any


class Rebase:
    """Works out `data`, the draft's new content, which is of use only if there are no `conflicts`."""

    def __init__(self, draft: Layer, origins: list[list[Layer]], onto: list[Layer], choices: Mapping[str, str]) -> None:
        self.data: Fields = draft.document.root.plain()
        self.conflicts: list[Conflict] = []
        self.dropped: list[str] = []  # what the new base has made needless
        self.replaced: list[str] = []  # settings and lines of the ledger that, as stated, would lose a change
        self._draft, self._choices = draft, choices
        self._origins = [Applied(origin, draft) for origin in origins]
        self._renumber = renumbering_between(origins[0], onto)
        self._carry_renumbering(onto)
        self._carrier = Carrier(self._origins, Applied(onto, self._layer()), choices)
        self._carry_settings()
        self._carry_repeals()
        self._carry_additions()
        self._carry_ledger()
        self._carrier.target = Applied(onto, self._layer())
        self._carry_amendments()

    def _layer(self) -> Layer:
        root = node_from(self.data, self._draft.document.root.place)
        return self._draft._replace(document=Document(root, ()))

    def _state(self, key: str, content: Any) -> None:
        if content:
            self.data[key] = content
        elif self.data.get(key):
            del self.data[key]

    def _keeps_mine(self, conflict: Conflict) -> bool:
        if conflict.name not in self._choices:
            self.conflicts.append(conflict)
        return self._choices.get(conflict.name) != "theirs"

    def _carry_renumbering(self, onto: list[Layer]) -> None:
        theirs = {old for layer in onto for old in layer.document.root.mapping("renumber")}
        numbers = {}
        for old, new in (self.data.get("renumber") or {}).items():
            now = self._renumber(old)
            if now == new:
                self.dropped.append(f"the renumbering of {old}")
            elif now == old or old not in theirs:
                numbers[now] = new if now == old else self._renumber(new)
            elif self._keeps_mine(Conflict(f"renumber {old}", "Number of a clause", old, new, now)):
                numbers[now] = new
        self._state("renumber", numbers)

    def _carry_settings(self) -> None:
        for key in SETTINGS:
            if key in self.data:
                sides = self._origins[0].inherited_settings, self._carrier.target.inherited_settings
                base, theirs = (side[key].plain() if key in side else None for side in sides)
                self.data[key] = self._merged(key, "A setting of the edition", base, self.data[key], theirs)

    def _merged(self, name: str, title: str, base: Any, mine: Any, theirs: Any) -> Any:
        merger = Merger(partial(self._carrier.choice, name))
        merged = merger.merged(base, mine, theirs)
        self.conflicts += [Conflict(conflict_name(name, one.path), title, *one[1:]) for one in merger.clashes]
        if merged != mine:
            self.replaced.append(name)
        return merged

    def _carry_ledger(self) -> None:
        """A line takes the place of the inherited one, so it must keep what the new base wrote there."""
        if not isinstance(added := self.data.get("add"), dict):
            return
        own = renumbering(self.data["renumber"].items()) if self.data.get("renumber") else str
        base = _ledger(self._origins[0], lambda text: own(self._renumber(text)))
        theirs = _ledger(self._carrier.target, own)
        for key, line in (added.get("ledger") or {}).items():
            clause = " ".join(full_clause(key, added.get("part") or "").split())
            if clause in theirs and theirs[clause] != base.get(clause):
                sides = base.get(clause), with_lists(line), theirs[clause]
                added["ledger"][key] = self._merged(f"ledger {clause}", "A line of the ledger", *sides)

    def _carry_repeals(self) -> None:
        origin, target, stated = self._origins[0], self._carrier.target, self.data.get("repeal") or {}
        kept = {}
        for key, reason in _as_reasons(stated).items():
            ids = origin.inherited_ids(key)
            standing = [id for id in ids if id in target.inherited and self._stays_repealed(id)]
            if not ids:  # a paragraph of the ledger
                kept[self._renumber(key)] = reason
            elif standing and standing == target.inherited_ids(key):
                kept[key] = reason
            else:
                kept |= dict.fromkeys(standing, reason)
                self.dropped += [f"the repeal of {id}" for id in ids if id not in standing]
        self._state("repeal", list(kept) if isinstance(stated, list) else kept)

    def _stays_repealed(self, id: str) -> bool:
        origin, target = self._origins[0], self._carrier.target
        base, theirs = (self._carrier.moved(side.inherited[id], side) for side in (origin, target))
        if substance(base) == substance(theirs):
            return True
        return self._keeps_mine(self._conflict(id, Clash((), base, None, theirs)))

    def _carry_additions(self) -> None:
        if not isinstance(added := self.data.get("add"), dict):
            return
        origin, target = self._origins[0], self._carrier.target
        self.data["add"] = added = _renumbered(added, added.get("part") or "", self._renumber)
        for heading in KINDS:
            for key in list(added.get(heading) or {}):
                id = key if "." in key else f"{added.get('section')}.{key}"
                if id in target.inherited and id not in origin.inherited and id in origin.before:
                    mine = self._carrier.moved(origin.before[id], origin)
                    theirs = self._carrier.moved(target.inherited[id], target)
                    if mine != theirs and self._keeps_mine(self._conflict(id, Clash((), None, mine, theirs))):
                        repealed = _as_reasons(self.data.get("repeal"))
                        self.data["repeal"] = repealed | {id: "This edition states its own"}
                        continue
                    self.dropped.append(f"the addition of {id}")
                    del added[heading][key]
                    added.setdefault("symbols", {})[id.partition(".")[2]] = id  # the entries beside it may use its name
            if not added.get(heading, True):
                del added[heading]
        if added.keys().isdisjoint((*KINDS, "repeated", "ledger")):
            del self.data["add"]

    def _carry_amendments(self) -> None:
        carried, target = list(self._carrier.carried()), self._carrier.target
        amendments = {}
        for key, stated in (self.data.get("amend") or {}).items():
            own = [found for found in carried if found.key == key]
            self.conflicts += [self._conflict(found.id, clash) for found in own for clash in found.clashes]
            has_same_copies = [found.id for found in own] == target.ids(key)
            is_as_stated = has_same_copies and all(found.as_stated == found.merged for found in own)
            if not own or (is_as_stated and (key != own[0].id or "symbols" in stated)):
                amendments[key] = stated  # spelt out for each copy, or without its letters, it would be longer
                continue
            for found in own:
                if amendment := self._amendment(found, stated, amendments):
                    amendments[found.id] = amendment
                else:
                    self.dropped.append(f"the amendment of {found.id}")
        self._state("amend", amendments)

    def _amendment(self, found: Carried, stated: Fields, earlier: Fields) -> Fields | None:
        if found.theirs is None or found.merged is None:
            return None
        target, speller = self._carrier.target, self._carrier.speller
        letters = letters_of(target.before[found.id])
        old, new = (speller.written(side, letters, target.book.written) for side in (found.theirs, found.merged))
        if not (amendment := smallest_amendment(old, new)):
            return None
        restated = stated if "unit" in amendment else _KEPT_IF_STATED
        amendment = {key: new[key] for key in restated if key in stated and key in new} | amendment
        reasons = (side.get("reason") for side in (earlier.get(found.id, {}), stated))
        return amendment | ({"reason": reason} if (reason := "; ".join(dict.fromkeys(filter(None, reasons)))) else {})

    def _conflict(self, id: str, clash: Clash) -> Conflict:
        path, *texts = clash
        side = self._carrier.target if id in self._carrier.target.inherited else self._origins[0]
        entry = side.before.get(id) or side.inherited[id]
        was = letters_of(self._origins[0].before.get(id, entry))
        letters = {letter: meant for letter, meant in letters_of(entry).items() if was.get(letter, meant) == meant}
        key = next((key for key in ("rows", "arguments") if key in path), str(path[-1]) if path else None)

        def shown(value: Any) -> Any:
            """It is put back into its place, since that says which of its texts are formulas."""
            fields = {key: value} if key else value
            written = value and self._carrier.speller.written(fields, letters, side.book.written)
            return written[key] if key and written else written

        return Conflict(conflict_name(id, path), entry.node.text("title") or id, *map(shown, texts))


def _ledger(side: Applied, renumber: Callable[[str], str]) -> dict[str, Fields]:
    return {
        renumber(line.clause): with_lists(rewritten(line.node, PROSE, renumber).plain())
        for line in side.inherited_ledger
    }


def _as_reasons(repealed: Any) -> Fields:
    return dict.fromkeys(repealed) if isinstance(repealed, list) else repealed or {}


def _renumbered(data: Any, part: str, renumber: Callable[[str], str], key: str = "") -> Any:
    """A clause is written in full only if its number changes."""

    def clause(text: str) -> str:
        now = renumber(full_clause(text, part))
        return text if now == full_clause(text, renumber(part)) else now

    if isinstance(data, dict):
        return {
            clause(name) if key == "ledger" else name: _renumbered(item, part, renumber, name)
            for name, item in data.items()
        }
    if isinstance(data, list):
        return [_renumbered(item, part, renumber, key) for item in data]
    if not data or key not in (*PROSE, "part"):
        return data
    return clause(data) if key == "clause" else renumber(data)
