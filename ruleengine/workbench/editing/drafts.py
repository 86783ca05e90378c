"""A draft edition as the page holds it: the text of its file, and what has been typed since."""

import json
from collections.abc import Callable
from copy import deepcopy
from functools import cached_property
from pathlib import Path

from ruleengine.compiler.editions.amendments import BODIES, Book
from ruleengine.compiler.editions.layers import Layer
from ruleengine.compiler.editions.sources import read_layers
from ruleengine.compiler.editions.written import KINDS, PLACEHOLDER
from ruleengine.compiler.findings import Findings
from ruleengine.model.plan import Plan, Wording
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.model.records import Json
from ruleengine.reading.rewriting.yaml_edits import data_of, rewritten
from ruleengine.workbench.editing.copies import Shared, Words, shared_text
from ruleengine.workbench.editing.slots import Slot, amended, slots_of, with_amendment, with_typed

HEADING = ""  # among the edits, the edition's own title and dates
WITHDRAWN = "withdrawn"  # among an entry's edits: they start from the inherited text, not from the file's amendment
HEADINGS = ("id", "title", "effective_from", "effective_until", "applies_by")
ABOUT_THE_OLD_TEXT = ("reading", "wording")


class Draft:
    """What is compiled and what is saved both come from `data`, so they cannot differ."""

    def __init__(
        self, path: Path, text: str, edits: dict[str, Json], plan_at: Callable[[Path, str | None], Plan | None]
    ) -> None:
        """`edits` has, for each id, the text of each slot by its path in JSON."""
        self.path, self.text, self.edits, self._plan_at = path, text, edits, plan_at
        self.saved = data_of(text, str(path))
        self._saved_amendments = group(self.saved, "amend")

    @cached_property
    def _below(self) -> list[Layer]:
        return read_layers(self.path, self.text.encode())[:-1]

    @cached_property
    def base(self) -> Plan | None:
        return self._plan_at(self._below[-1].path, None) if self._below else None

    @cached_property
    def data(self) -> Json:
        amendments, data = dict(self._saved_amendments), deepcopy(self.saved)
        added = additions(data)
        for id, edits in self.edits.items():
            if id in added and id not in amendments:
                _, holder, key = added[id]
                holder[key] = with_typed(holder[key], self._typed(id, edits))
            elif id != HEADING:
                amendments[id] = self._amendment(id, edits)
                if not amendments[id]:
                    del amendments[id]
        typed = {key: text.strip() for key, text in self.edits.get(HEADING, {}).items() if key in HEADINGS}
        data = {key: value for key, value in (data | typed).items() if value or key not in typed}
        if amendments:
            data["amend"] = amendments
        elif self._saved_amendments:
            del data["amend"]
        return data

    def file_text(self) -> str:
        return rewritten(self.text, self.data, str(self.path))

    def without_reason(self, on_disk: str) -> list[str]:
        """Of the amendments that are new or changed."""
        before = group(data_of(on_disk, str(self.path)), "amend") if on_disk else {}
        return [
            id
            for id, amendment in group(self.data, "amend").items()
            if amendment != before.get(id) and isinstance(amendment, dict) and not amendment.get("reason")
        ]

    def editor(self, id: str) -> Json | None:
        """The boxes for an entry: what each says now, and what the draft inherits.

        A copy whose shared text is amended is edited there.
        """
        amendments, own = group(self.data, "amend"), self._base_wordings.get(id)
        if own and own.pattern in amendments and id not in amendments:
            id = own.pattern or id
        if id in (self.data.get("repeal") or ()) or (wording := self.inherited(id)) is None:
            return None
        edits, is_added = self.edits.get(id, {}), self.is_added(id)
        fields, slots = self._slots(id, wording)
        inherited = {slot.path: slot.value for slot in slots_of(wording.kind, wording.fields)}
        if len(fields.get("cases") or ()) != len(wording.fields.get("cases") or ()):  # their numbers have shifted
            texts = set(inherited.values())
            inherited |= {one.path: one.value if one.value in texts else "" for one in slots if one.path[0] == "cases"}
        return {
            "id": id,
            "kind": wording.kind,
            "isAdded": is_added,
            "slots": [
                {
                    "key": json.dumps(slot.path),
                    "label": slot.label,
                    "kind": slot.kind,
                    "isRare": slot.is_rare,
                    "value": edits.get(json.dumps(slot.path), slot.value),
                    "inherited": None if is_added else inherited.get(slot.path, ""),
                }
                for slot in slots
            ],
            "reason": edits.get('["reason"]', (fields if is_added else self._start(id)).get("reason") or ""),
            "table": {key: value for key, value in fields.get("table", {}).items() if key != "rows"},
            "isList": "fields" in fields,
            "cases": len(fields.get("cases") or ()) or int("formula" in fields),
            "members": [self._named(wording.letters.get(name, name)) for name in members_of(fields)],
            "copies": self.copies(wording.pattern),
            "pattern": wording.pattern,
        }

    def to_confirm(self, id: str) -> list[str]:
        """What was written for the old formula, and has been neither restated nor removed."""
        amendment = group(group(self.data, "amend"), id)
        wording = self.inherited(id) if any(key in amendment for key in (*BODIES, "require")) else None
        return [key for key in ABOUT_THE_OLD_TEXT if wording and key in wording.fields and key not in amendment]

    def _named(self, id: str) -> Json:
        wording = self.inherited(id) if self.is_added(id) else self._base_wordings.get(id)
        return {"id": id, "title": (wording and wording.fields.get("title")) or id}

    def is_added(self, id: str) -> bool:
        return id in additions(self.saved) and id not in self._saved_amendments

    def copies(self, pattern: str | None) -> list[str]:
        return [id for id, wording in self._base_wordings.items() if pattern and wording.pattern == pattern]

    def words_of(self, id: str) -> Words:
        return self._book.written[id].words or {}

    def shared(self, pattern: str) -> Shared | None:
        copies = [(self._base_wordings[id], self.words_of(id)) for id in self.copies(pattern)]
        return shared_text(copies) if copies else None

    def inherited(self, id: str) -> Wording | None:
        """The entry before the amendment that the draft makes under this very id."""
        if self.is_added(id):
            kind, holder, key = additions(self.saved)[id]
            return Wording(kind, holder[key], {}, (), None)
        if PLACEHOLDER.search(id):
            return shared.wording if (shared := self.shared(id)) else None
        wording = self._base_wordings.get(id)
        if wording and "renumber" not in self.saved and wording.pattern not in self._saved_amendments:
            return wording
        others = {key: amendment for key, amendment in self._saved_amendments.items() if key != id}
        data = self.saved | {"amend": others} if id in self._saved_amendments else self.saved
        plan = self._plan_at(self.path, rewritten(self.text, data, str(self.path)))
        return plan.wordings.unpack().get(id) if plan else wording

    @cached_property
    def _book(self) -> Book:
        return Book.of(self._below, Findings())

    @cached_property
    def _base_wordings(self) -> dict[str, Wording]:
        return self.base.wordings.unpack() if self.base else {}

    def _start(self, id: str) -> Json:
        amendment = self._saved_amendments.get(id)
        return amendment if isinstance(amendment, dict) and not self.edits.get(id, {}).get(WITHDRAWN) else {}

    def _slots(self, id: str, wording: Wording) -> tuple[Json, list[Slot]]:
        shared = self.shared(id)
        try:
            fields = with_amendment(wording.fields, self._start(id))
            slots = slots_of(wording.kind, fields, is_new=self.is_added(id))
            return fields, [slot for slot in slots if not shared or slot.path[0] not in shared.uneven]
        except (AttributeError, KeyError, TypeError):  # lint names the line; a file can be misshapen in any way
            message = f"the amendment of {id} is not laid out as the entry is"
            hint = "correct it in a text editor, or withdraw it"
            raise InputError(Problem("wrong-shape", message, Place(str(self.path)), hint)) from None

    def _typed(self, id: str, edits: Json) -> dict[tuple[str | int, ...], str]:
        typed = {tuple(json.loads(key)): text for key, text in edits.items() if key != WITHDRAWN}
        wording = self.inherited(id) if typed else None
        known = {("reason",), *(slot.path for slot in self._slots(id, wording)[1])} if wording else set()
        if not typed.keys() <= known:
            message = f"{id} is no longer as it was when you edited it"
            hint = "withdraw its amendment and make it anew"
            raise InputError(Problem("conflict", message, Place(str(self.path)), hint))
        return typed

    def _amendment(self, id: str, edits: Json) -> Json:
        typed = self._typed(id, edits)
        wording = self.inherited(id) if typed else None
        return amended(wording.fields, self._start(id), typed) if wording else self._start(id)


def group(data: Json, key: str) -> Json:
    """Nothing, where the file is misshapen: lint says so."""
    found = data.get(key)
    return found if isinstance(found, dict) else {}


def members_of(route: Json) -> list[str]:
    names = route.get("requires") or []
    return [names] if isinstance(names, str) else list(names)


def repeals(data: Json) -> Json:
    """By id, the reason of each. A file may also list the ids alone."""
    listed = data.get("repeal")
    return dict.fromkeys(map(str, listed)) if isinstance(listed, list) else group(data, "repeal")


def additions(data: Json) -> dict[str, tuple[str, Json, str]]:
    """By id, the kind of each entry that an edition adds, and the mapping and key under which it stands."""
    added = group(data, "add")
    section = added.get("section")
    return {
        key if "." in key or not section else f"{section}.{key}": (kind, added[heading], key)
        for heading, kind in KINDS.items()
        for key, entry in group(added, heading).items()
        if isinstance(entry, dict)
    }
