"""Collects the problems of one compilation, so that a run reports them all."""

from collections.abc import Iterator
from contextlib import contextmanager

from ruleengine.model.problems import Fault, InputError, Place, Problem
from ruleengine.reading.nodes import Node


class Findings:
    def __init__(self) -> None:
        self._problems: dict[tuple[object, ...], Problem] = {}

    def add(self, problem: Problem, subject: str = "") -> None:
        # The copies of a repeated entry share their faults; one report is enough.
        key = (problem.code, problem.place, problem.hint, problem.message.replace(subject, "") if subject else problem)
        self._problems.setdefault(key, problem)

    def error(self, code: str, message: str, place: Place, hint: str | None) -> None:
        self.add(Problem(code, message, place, hint))

    def warn(self, code: str, message: str, place: Place, hint: str | None) -> None:
        self.add(Problem(code, message, place, hint, is_warning=True))

    def fault(self, fault: Fault, subject: str, key: str, node: Node) -> None:
        excerpt = (f"{key}: {' '.join(node.value.split())[:300]}",) if isinstance(node.value, str) else ()
        self.add(fault.at(node.place, "" if fault.message.startswith(subject) else subject, excerpt), subject)

    @contextmanager
    def watching(self, subject: str, key: str, node: Node) -> Iterator[None]:
        """Records what goes wrong with one field, and carries on after the block."""
        try:
            yield
        except Fault as fault:
            self.fault(fault, subject, key, node)
        except InputError as error:
            for problem in error.problems:
                self.add(problem)

    @property
    def has_errors(self) -> bool:
        return any(not problem.is_warning for problem in self._problems.values())

    def in_order(self) -> list[Problem]:
        def position(problem: Problem) -> tuple[bool, str, int]:
            place = problem.place or Place("")
            return problem.is_warning, place.file, place.line or 0

        return sorted(self._problems.values(), key=position)
