"""Which steps a derivation shows, and what each of them says. A subclass writes the formulas: typeset, or as typed."""

from __future__ import annotations

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from ruleengine.report import phrases
from ruleengine.report.account.cells import status_of, value_cell
from ruleengine.report.documents.blocks import (
    Block,
    Inline,
    Status,
    Step,
    Styled,
    Table,
    Text,
    prose,
    separated,
    titled,
)
from ruleengine.runtime.records.naming import full_title, in_a_sentence

if TYPE_CHECKING:
    from ruleengine.model.records.results import Judged, ResultRecord
    from ruleengine.model.records.values import ConditionRecord, RangeRecord, ValueRecord

Line = tuple[str, Text]  # with its label, which is empty for an equation

_HOLDS = {True: "holds", False: "does\xa0not\xa0hold", None: "is\xa0undecided"}
_NUMBER = re.compile(r'(?<![\w"-])\d+\.?\d*')
_CONSTANT = re.compile(r'-?[\d.]+(\[.*\]|°)?|true|false|"[^"]*"')
_PLAIN_LIMIT = re.compile(r"[\w.]+ [<>=!]=? [\w.]+")


class StepWriter(ABC):
    """Unless it is `full`, it leaves out what only steers the calculation, and tells conditions in words."""

    def __init__(self, record: ResultRecord, *, full: bool = True) -> None:
        self.record, self.values = record, record["values"]
        self._asked = record.get("asked", [])
        self.full = full or any("plumbing" in self.values.get(id, ()) for id in self._asked)
        places = {id: value["position"] for id, value in self.values.items()}
        self._readings = sorted(record["readings"], key=lambda found: places.get(found["rules"][0], math.inf))
        self._tested = {id for found in phrases.all_requirements(record) for id in found["letters"].values()}

    @abstractmethod
    def equation(self, value: ValueRecord) -> Iterator[Line]: ...

    @abstractmethod
    def formula(self, text: str, letters: Mapping[str, str], numbers: str | None = None) -> list[Inline]:
        """With its symbols; and then with its numbers too, if they are given."""

    @abstractmethod
    def where(self, value: ValueRecord) -> Text:
        """What the letters of its formula stand for, if that is not plain."""

    def sides(self, value: ValueRecord) -> list[str]:
        """The formula, and the formula with numbers, unless they only repeat the result."""
        formula, shown = value["formula"], value["shown"]
        if not formula or (not value["letters"] and _CONSTANT.fullmatch(formula)):
            return []
        numbers = _if_telling(formula, value["numbers"]) if shown is not None else None
        return [formula, numbers] if numbers and numbers.strip('()"°') != shown else [formula]

    def foreign_letters(self, value: ValueRecord) -> dict[str, str]:
        """The letters of a formula that a reader could not match with a value by name or symbol alone."""
        # A condition may be settled before it comes to all of its letters.
        known = {letter: self.copied_from(id) for letter, id in value.get("letters", {}).items() if id in self.values}
        return {
            letter: id
            for letter, id in known.items()
            if letter not in (id, id.partition(".")[2], self.values[id]["symbol"])
        }

    def shown_values(self) -> list[str]:
        return [id for id in phrases.values_from(self.record, "rule", "part") if self._is_shown(id)]

    def _is_shown(self, id: str) -> bool:
        value = self.values[id]
        if self.full or id in self._asked or value.get("referrals") or "ranges" in value or "amended" in value:
            return True
        if "plumbing" in value or value["origin"] == "part":  # a part stands with its table or its solver
            return False
        if value["unit"] is None and "solver" not in value:  # a flag or a word
            return id in self._tested or self._has_numbers(value.get("letters", {}))
        return self.copied_from(id) == id

    def copied_from(self, id: str) -> str:
        """The value that this one merely repeats, for no reason worth telling; or else itself."""
        value = self.values[id]
        source = value.get("letters", {}).get(value["formula"] or "")
        if self.full or source not in self.values or "ranges" in value or any(self._grounds(value)):
            return id
        return self.copied_from(source)

    def shown_decisions(self) -> list[Judged]:
        """The table of requirements has already said all there is to say about a plain limit."""
        if self.full or self._asked:
            return phrases.decisions(self.record)
        distinct = {found["id"]: found for found in phrases.all_requirements(self.record)}
        return [
            found
            for found in distinct.values()
            if found["status"] != "not-applicable"
            and self._has_numbers(found["letters"])
            and ("amended" in found or not _PLAIN_LIMIT.fullmatch(found["condition"] or ""))
        ]

    def of_value(self, id: str) -> Step:
        value = self.values[id]
        lines: list[Line] = []
        for label, text in self._lines(id, value):
            if text and (not label or (label, text) not in lines):
                lines.append((label, text))
        return Step(id, prose(phrases.value_title(value)), self._cited(id, value["clause"]), lines)

    def _cited(self, id: str, clause: str) -> str:
        """A short derivation only points to its readings."""
        numbers = [number for number, found in enumerate(self._readings, 1) if id in found["rules"]]
        return f"{clause}; reading {numbers[0]}" if numbers and not self.full else clause

    def _lines(self, id: str, value: ValueRecord) -> Iterator[Line]:
        yield "since", separated(self._grounds(value), "; ")
        if self.full:
            yield from (("case", self._condition(case, "closed")) for case in value.get("cases", ()))
        if "keys" in value:
            yield "table", [*separated(map(self._fact, value["keys"].values()), "; "), *self._cell(value)]
        if "solver" in value:
            yield from self._solved(id, value)
        elif isinstance(value["value"], bool) and not (self.full or "ranges" in value or "amended" in value):
            yield from self._flag(value)
            return
        else:
            yield from self.equation(value)
        if value["origin"] == "default":
            yield "from", "the default in the rules"
        elif value["origin"] in ("design", "given"):
            yield "from", f"the design, as {value['typed']}" if value.get("typed") else "the design"
        yield "where", self.where(value)
        yield "range", separated(filter(None, (self._range(id, bounds) for bounds in value.get("ranges", ()))), "; ")
        for referral in value.get("referrals", ()):
            yield "referred", prose(f"{referral['reason']}. {referral['advice'] or ''}".rstrip())
        yield from self._provenance(id, value.get("amended"))

    def _flag(self, value: ValueRecord) -> Iterator[Line]:
        """A comparison of numbers is written out. Any other logic is told by the facts that settled it."""
        formula, letters = value["formula"] or "", value.get("letters", {})
        is_of_numbers = letters and all(id in self.values and self.values[id]["unit"] for id in letters.values())
        if is_of_numbers and "given(" not in formula:
            yield "test", self.formula(formula, letters, _if_telling(formula, value["numbers"]))
        else:
            yield "since", separated((self._fact(id) for id in value["uses"] if not self._is_unmentioned(id)), "; ")
        yield "so", value_cell(value)

    def _cell(self, value: ValueRecord) -> list[Inline]:
        """Where its keys are words, they are the cell."""
        if "cell" in value and not self.full and not self._has_numbers(value["keys"]):
            return []
        return [f" ({value.get('cell', 'no entry')})"]

    def _solved(self, id: str, value: ValueRecord) -> Iterator[Line]:
        if self.full:
            arguments = ", ".join(f"{name} = {numbers}" for name, numbers in value["arguments"].items())
            yield "solver", f"{value['solver']}, with {arguments}"
            return
        sources = (self.values[self.copied_from(used)] for used in value["uses"])
        names = dict.fromkeys(in_a_sentence(found["title"]) for found in sources if "plumbing" not in found)
        yield "from", prose("; ".join(names))
        parts = (own for own, part in phrases.values_from(self.record, "part").items() if part["uses"] == [id])
        for own in sorted(parts, key=lambda own: "series" in self.values[own]):
            if self.is_worth_a_line(own):
                yield "gives", self._fact(own)

    def is_worth_a_line(self, part: str) -> bool:
        """What a solver gives only for a plot to draw is not, nor is a series of labels."""
        value = self.values[part]
        return value["shown"] not in (None, "a table") and ("series" not in value or value["unit"] is not None)

    def _grounds(self, value: ValueRecord) -> Iterator[Text]:
        """Why its case was chosen. A word or a flag is told as a fact."""
        told: set[str] = set()
        for ground in value.get("grounds", ()):
            ids = [id for id in ground["letters"].values() if id not in told]
            if ground["condition"].startswith("given("):
                yield from (prose(f"{self.values[id]['title']}: stated") for id in ids if id in self.values)
            elif self._has_numbers(ground["letters"]):
                yield self._condition(ground, "closed")
                continue
            else:
                yield from (self._fact(id) for id in ids if id in self.values and not self._is_unmentioned(id))
            told.update(ids)

    def _is_unmentioned(self, id: str) -> bool:
        """A flag that is false because the design says nothing of the matter."""
        value = self.values[id]
        return value["value"] is False and value["origin"] == "rule" and all(map(self._is_unmentioned, value["uses"]))

    def _fact(self, id: str) -> list[Inline]:
        return [*prose(f"{self.values[id]['title']}: "), value_cell(self.values[id])]

    def _has_numbers(self, letters: Mapping[str, str]) -> bool:
        return any(self.values[id]["unit"] for id in letters.values() if id in self.values)

    def _condition(self, found: ConditionRecord, if_not: str, *, with_numbers: bool = True) -> list[Inline]:
        numbers = _if_telling(found["condition"], found["numbers"]) if with_numbers else None
        status = {True: "met", False: if_not, None: "open"}[found["holds"]]
        outcome = Status(status, _HOLDS[found["holds"]])
        return [*self.formula(found["condition"], found["letters"], numbers), " ", outcome]

    def _range(self, id: str, bounds: RangeRecord) -> Text:
        """Its own value stands just above, so it is not put in again unless it is outside."""
        used = list(bounds["letters"].values())
        if not self.full and bounds["holds"] and not self._has_numbers(bounds["letters"]):
            stated = (one for one in used if one in self.values and self.values[one]["origin"] != "rule")
            return separated(map(self._fact, stated), "; ")
        text = self._condition(bounds, "referred", with_numbers=self.full or not bounds["holds"] or used != [id])
        is_elsewhere = self.full and bounds["clause"] != self.values[id]["clause"]
        return [*text, Styled("muted", f" ({bounds['clause']})")] if is_elsewhere else text

    def _provenance(self, id: str, amended: str | None) -> Iterator[Line]:
        if self.full:
            yield from (("reading", prose(found["text"])) for found in self._readings if id in found["rules"])
        if amended:
            yield "amended", prose(amended)

    def of_decision(self, found: Judged) -> Step:
        requirement = next((one for one in phrases.all_requirements(self.record) if one is found), None)
        lines: list[Line] = []
        if "when" in found and (self.full or self._asked):
            lines.append(("applies if", self._condition(found["when"], "closed")))
        if requirement and requirement["status"] != "not-applicable" and (text := requirement["condition"]):
            numbers = _if_telling(text, requirement["numbers"] or text)
            lines.append(("require", self.formula(text, requirement["letters"], numbers)))
        utilisation = phrases.own_utilisation(requirement) if requirement else ""
        lines.append(("status", [status_of(found), f"; utilisation {utilisation}" if utilisation else ""]))
        lines += self._provenance(found["id"], requirement.get("amended") if requirement else None)
        title = full_title(requirement) if requirement else found["title"]
        return Step(found["id"], prose(title), self._cited(found["id"], found["clause"]), lines)

    def readings(self, level: int = 1) -> list[Block]:
        rows: list[list[Text]] = [
            [str(number), found["clause"], prose(found["text"])] for number, found in enumerate(self._readings, 1)
        ]
        return titled(level, "Readings of the rule text", Table("rlw", ["No.", "Clause", "Reading"], rows))


def _if_telling(condition: str, numbers: str) -> str | None:
    """Words and flags put into a condition only make it harder to read; they stand among the inputs."""
    return numbers if _NUMBER.findall(numbers) != _NUMBER.findall(condition) else None
