"""Changes to the structure of a draft: entries, cases, rows and members of routes that come or go."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import deepcopy

from ruleengine.compiler.editions.paragraphs import citations_in
from ruleengine.compiler.editions.written import KINDS, PLACEHOLDER
from ruleengine.compiler.rebasing.statements import smallest_amendment
from ruleengine.model.plan import Plan, Wording
from ruleengine.model.problems import InputError, Place, Problem, did_you_mean
from ruleengine.model.records import Json
from ruleengine.reading.files.nodes import node_from
from ruleengine.reading.rewriting.yaml_edits import rewritten
from ruleengine.workbench.editing.copies import Shared, for_every_copy
from ruleengine.workbench.editing.drafts import ABOUT_THE_OLD_TEXT, Draft, additions, group, members_of, repeals
from ruleengine.workbench.editing.ledger import Ledger
from ruleengine.workbench.editing.slots import with_amendment

_ID = re.compile(r"[A-Za-z]\w*\.[A-Za-z]\w*", re.ASCII)
_HEADING_OF = {kind: heading for heading, kind in KINDS.items()}
_PARTS = ("renumber", "repeal", "add", "amend")


def changed_text(draft: Draft, plan: Plan, change: Json) -> str:
    """The draft with what was typed into it, and then `change`. `plan` is the draft, or its base if it has a fault."""
    changer = _Changer(draft, plan, " ".join(change.get("reason", "").split()))
    _CHANGES[change["what"]](changer, change)
    return rewritten(draft.text, changer.tidied(), str(draft.path))


def _refusal(message: str, hint: str | None = None) -> InputError:
    return InputError(Problem("usage", message, None, hint))


def _require_even(shared: Shared | None, amendment: Json) -> None:
    if shared and (uneven := shared.uneven & amendment.keys()):
        raise _refusal(f"the copies differ in their {min(uneven)}", "amend them one by one")


class _Changer:
    def __init__(self, draft: Draft, plan: Plan, reason: str) -> None:
        self.draft, self.data, self.reason = draft, deepcopy(draft.data), reason
        self.wordings = plan.wordings.unpack()
        for part in _PARTS:
            self.data[part] = repeals(self.data) if part == "repeal" else group(self.data, part)
        self.ledger = Ledger(self.data, plan, draft.base)

    def tidied(self) -> Json:
        self.data["add"]["ledger"] = self.data["add"].pop("ledger")  # it reads best at the end
        self.data["add"] = {key: value for key, value in self.data["add"].items() if value}
        return {key: value for key, value in self.data.items() if value or key not in _PARTS}

    def _why(self) -> str:
        if not self.reason:
            raise InputError(Problem("no-reason", "a reason is needed", None, "the amendment paper shows it"))
        return self.reason

    def _wording(self, id: str) -> Wording:
        if (wording := self.draft.inherited(id)) is None:
            raise _refusal(f"the draft has no entry {id}", did_you_mean(id, self.wordings))
        return wording

    @contextmanager
    def _editing(self, id: str) -> Iterator[Json]:
        """Gives the entry as it stands, and states what has become of it."""
        if self.draft.is_added(id):
            _, holder, key = additions(self.data)[id]
            yield holder[key]
            return
        inherited = {key: value for key, value in self._wording(id).fields.items() if key != "reason"}
        before = group(self.data["amend"], id)
        fields = with_amendment(inherited, before)
        fields.pop("reason", None)
        yield fields
        amendment = smallest_amendment(inherited, fields)
        _require_even(self.draft.shared(id), amendment)
        if not amendment:
            self.data["amend"].pop(id, None)
            return
        restated = {key: fields[key] for key in ABOUT_THE_OLD_TEXT if key in before and key in fields}
        reasons = [text for text in (before.get("reason"), self.reason) if text]
        reason = reasons[0] if len(reasons) == 2 and self.reason in reasons[0] else "; ".join(reasons)
        self.data["amend"][id] = restated | amendment | ({"reason": reason} if reason else {})

    def add(self, change: Json) -> None:
        id, fields = change["id"].strip(), {key: value for key, value in change["fields"].items() if value}
        if not _ID.fullmatch(id):
            raise _refusal(f"'{id}' cannot be an id", "write section.name, each of letters, digits and _")
        if id in self.wordings or id in additions(self.data):
            raise _refusal(f"there is an entry {id} already", "choose another name, or amend that one")
        if not fields.get("title") or not fields.get("clause"):
            raise _refusal("a new entry needs a title and a clause")
        fields["clause"] = self.ledger.in_full(fields["clause"])
        heading = _HEADING_OF[change["kind"]]
        self.data["add"][heading] = group(self.data["add"], heading) | {id: fields | {"reason": self._why()}}
        self.ledger.enter(id, change["kind"], fields["clause"])
        if change.get("route"):
            self.add_member({"id": change["route"], "member": id})

    def add_member(self, change: Json) -> None:
        id, member = change["id"], change["member"].strip()
        kind = additions(self.data)[member][0] if member in additions(self.data) else self._wording(member).kind
        if kind not in ("requirement", "route"):
            raise _refusal(f"{member} is no requirement or route")
        self._why()
        letters = self._wording(id).letters
        with self._editing(id) as route:
            if member in (letters.get(name, name) for name in members_of(route)):
                raise _refusal(f"{id} requires {member} already")
            route["requires"] = [*members_of(route), member]

    def remove_member(self, change: Json) -> None:
        letters = self._wording(change["id"]).letters
        with self._editing(change["id"]) as route:
            route["requires"] = [name for name in members_of(route) if letters.get(name, name) != change["member"]]

    def _take_off_routes(self, id: str) -> None:
        for name, wording in self.wordings.items():
            members = members_of(wording.fields | group(self.data["amend"], name)) if wording.kind == "route" else []
            if id in (wording.letters.get(member, member) for member in members):
                self.remove_member({"id": name, "member": id})

    def add_case(self, change: Json) -> None:
        if not change["when"].strip() or not change["formula"].strip():
            raise _refusal("a case needs its condition and its formula")
        self._why()
        with self._editing(change["id"]) as rule:
            rule["cases"] = rule.get("cases") or [{"formula": rule.pop("formula")}]
            case = {"when": change["when"].strip(), "formula": change["formula"].strip()}
            rule["cases"].insert(int(change.get("before", 0)), case)

    def remove_case(self, change: Json) -> None:
        with self._editing(change["id"]) as rule:
            del rule["cases"][int(change["index"])]

    def add_row(self, change: Json) -> None:
        heading, cells = change["heading"].strip(), [cell.strip() for cell in change["cells"]]
        if not heading or not all(cells):
            raise _refusal("a row needs its heading, and a value in each cell")
        self._why()
        with self._editing(change["id"]) as rule:
            if heading in rule["table"]["rows"]:
                raise _refusal(f"the table has a row {heading} already")
            rule["table"]["rows"][heading] = cells if "columns" in rule["table"] else cells[0]

    def remove_row(self, change: Json) -> None:
        with self._editing(change["id"]) as rule:
            del rule["table"]["rows"][change["heading"]]

    def add_column(self, change: Json) -> None:
        """It is optional, since every design that has the list lacks it."""
        name, title = change["name"].strip(), change["title"].strip()
        if not _ID.fullmatch(f"list.{name}") or not title:
            raise _refusal("a column needs a title, and a name of letters, digits and _")
        self._why()
        with self._editing(change["id"]) as entry:
            if name in entry["fields"]:
                raise _refusal(f"the list has a column {name} already")
            terms = {key: change[key].strip() for key in ("allowed", "plausible") if change.get(key, "").strip()}
            entry["fields"][name] = {"title": title, "unit": change["unit"].strip() or "1", "optional": "true", **terms}

    def confirm(self, change: Json) -> None:
        """A reading or a wording still holds for the new formula, or goes."""
        id, key = change["id"], change["key"]
        self.data["amend"][id][key] = self._wording(id).fields[key] if change["holds"] else "remove"

    def amend_every_copy(self, change: Json) -> None:
        pattern = self._wording(change["id"]).pattern or ""
        shared = self.draft.shared(pattern)
        if shared is None:
            raise _refusal(f"{change['id']} shares its text with no other entry")
        amendments = self.data["amend"]
        moved = [
            for_every_copy(amendments.pop(id), shared.wording.fields, self.draft.words_of(id), pattern)
            for id in self.draft.copies(pattern)
            if id in amendments
        ]
        if any(one | {"reason": ""} != moved[0] | {"reason": ""} for one in moved):
            raise _refusal("the copies are amended in different ways", "withdraw all but one of those amendments")
        if moved:
            _require_even(shared, moved[0])
            amendments[pattern] = group(amendments, pattern) | moved[0]

    def repeal(self, change: Json) -> None:
        id = change["id"]
        self._wording(id)
        self.data["repeal"][id] = self._why()
        self.data["amend"].pop(id, None)
        for copy in self.draft.copies(id) if PLACEHOLDER.search(id) else [id]:
            self.data["amend"].pop(copy, None)
            self._take_off_routes(copy)

    def renumber(self, change: Json) -> None:
        """A paragraph, with all that is under it and every citation of it."""
        old, new = " ".join(change["old"].split()), self.ledger.in_full(change["new"])
        if not old or not new or old == new:
            raise _refusal("give the clause as it is, and as it is to be")
        first_numbers = {then: first for first, then in self.data["renumber"].items()}
        for tail in self._tails_of(old):
            first = first_numbers.get(old + tail, old + tail)
            self.data["renumber"][first] = new + tail
            if first == new + tail:
                del self.data["renumber"][first]

    def _tails_of(self, clause: str) -> list[str]:
        """In a file, 1.4 takes 1.4-2(a) with it but not 1.4.2, so each such number needs a line of its own."""
        inherited = {id: wording.fields for id, wording in self.wordings.items() if not self.draft.is_added(id)}
        cited = [citation for citation, _ in citations_in(node_from(inherited, Place("")))]
        under = re.compile(rf"{re.escape(clause)}((?:\.\d+)*)(?!\w)")
        return sorted({found[1] for found in map(under.match, [*cited, *self.ledger.kept()]) if found}) or [""]

    def move(self, change: Json) -> None:
        """One entry alone, to another clause."""
        id, clause = change["id"], self.ledger.in_full(change["new"])
        if not clause:
            raise _refusal("give the clause that it moves to")
        self._why()
        with self._editing(id) as entry:
            entry["clause"] = clause
        for copy in self.draft.copies(id) or [id]:
            self.ledger.strike(copy, f"Moved to {clause}")
            self.ledger.enter(copy, self._wording(id).kind, clause)

    def withdraw(self, change: Json) -> None:
        id, part = change["id"], change["part"]
        if part == "add":
            _, holder, key = additions(self.data)[id]
            self._take_off_routes(id)
            self.ledger.strike(id, "")
            del holder[key]
            return
        withdrawn = self.data[part].pop(id, None)
        if part == "amend" and isinstance(withdrawn, dict) and "clause" in withdrawn:
            self.ledger.restore(self.draft.copies(id) or [id])
        if part == "repeal":
            self._put_back_on_routes(self.draft.copies(id) or [id])

    def _put_back_on_routes(self, ids: list[str]) -> None:
        for name in [name for name in self.data["amend"] if "requires" in group(self.data["amend"], name)]:
            wording = self._wording(name)
            with self._editing(name) as route:
                for index, member in enumerate(members_of(wording.fields)):
                    if wording.letters.get(member, member) in ids and member not in route["requires"]:
                        route["requires"].insert(index, member)


_CHANGES: dict[str, Callable[[_Changer, Json], None]] = {
    "add": _Changer.add,
    "add-member": _Changer.add_member,
    "remove-member": _Changer.remove_member,
    "add-case": _Changer.add_case,
    "remove-case": _Changer.remove_case,
    "add-row": _Changer.add_row,
    "remove-row": _Changer.remove_row,
    "add-column": _Changer.add_column,
    "confirm": _Changer.confirm,
    "every-copy": _Changer.amend_every_copy,
    "repeal": _Changer.repeal,
    "renumber": _Changer.renumber,
    "move": _Changer.move,
    "withdraw": _Changer.withdraw,
}
