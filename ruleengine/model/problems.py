"""What is wrong with a user's input, where, and what to do about it."""

from collections.abc import Iterable
from typing import NamedTuple


class Place(NamedTuple):
    file: str
    line: int | None = None
    column: str | None = None  # a table's column heading

    def __str__(self) -> str:
        line = f":{self.line}" if self.line else ""
        column = f", column '{self.column}'" if self.column else ""
        return f"{self.file}{line}{column}"


class Problem(NamedTuple):
    code: str
    message: str
    place: Place | None = None
    hint: str | None = None
    details: tuple[str, ...] = ()
    is_warning: bool = False

    def __str__(self) -> str:
        place = f"{self.place}: " if self.place else ""
        lines = [f"{place}{'warning: ' if self.is_warning else ''}{self.message}"]
        lines += [f"    {detail}" for detail in self.details]
        if self.hint:
            lines.append(f"  hint: {self.hint}")
        return "\n".join(lines)

    def as_json(self) -> dict[str, object]:
        return {
            "code": self.code,
            "severity": "warning" if self.is_warning else "error",
            "file": self.place.file if self.place else None,
            "line": self.place.line if self.place else None,
            "message": self.message,
            "details": list(self.details),
            "hint": self.hint,
        }


class InputError(Exception):
    """Bad input or usage. `problems` holds every fault that was found, each with its place."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Fault(Exception):
    """A fault in a piece of text. The caller knows where the text stood and places it with `at`."""

    def __init__(self, code: str, message: str, hint: str | None = None) -> None:
        super().__init__(code, message, hint)
        self.code, self.message, self.hint = code, message, hint

    def __str__(self) -> str:
        return self.message

    def at(self, place: Place | None, subject: str = "", details: tuple[str, ...] = ()) -> Problem:
        return Problem(self.code, f"{subject}: {self.message}" if subject else self.message, place, self.hint, details)


def nearest(name: str, known: Iterable[str], closeness: float = 0.6) -> str | None:
    import difflib  # only error paths pay for it

    by_folded: dict[str, str] = {}
    for candidate in known:
        by_folded.setdefault(candidate.casefold(), candidate)
    matches = difflib.get_close_matches(name.casefold()[:200], by_folded, n=1, cutoff=closeness)
    return by_folded[matches[0]] if matches else None


def did_you_mean(name: str, known: Iterable[str], otherwise: str | None = None) -> str | None:
    match = nearest(name, known)
    return f"did you mean '{match}'?" if match else otherwise
