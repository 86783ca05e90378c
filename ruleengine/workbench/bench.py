"""What the server holds between requests: the folder, and results that are slow to get again."""

import threading
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from ruleengine.api.editions import plan_of
from ruleengine.compiler.pipeline import compile_edition
from ruleengine.compiler.sources import default_edition, find_edition, read_layers, shipped_editions
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Problem
from ruleengine.runtime.assessment import Verdict
from ruleengine.workbench.designs import FormDesign
from ruleengine.workbench.drafts import Draft
from ruleengine.workbench.folder import Folder
from ruleengine.workbench.markup import Json, problems_json
from ruleengine.workbench.memory import RecentCalls

_EDITIONS_KEPT = 12


class Compiled(NamedTuple):
    plan: Plan | None
    problems: list[Problem]


class Bench:
    """The page names an edition by its id, by its path, or by the state of an open draft."""

    def __init__(self, root: Path) -> None:
        self.folder = Folder(root)
        self.memory = RecentCalls()
        # Neither the algebra nor the plotting library may be used by two threads at once.
        self.algebra, self.plotting = threading.RLock(), threading.Lock()
        self._compiled: dict[object, Compiled] = {}

    def warm_up(self) -> None:
        """The compiler remembers each formula, so that a draft then costs only what it changes."""
        self.compiled(find_edition(default_edition()))

    def plan(self, edition: Any) -> Plan:
        if isinstance(edition, str) and edition in shipped_editions():
            return plan_of(edition)
        if isinstance(edition, str):
            plan, problems = self.compiled(self.folder.path(edition))
        else:
            draft = self.draft(edition)
            plan, problems = self.compiled(draft.path, draft.file_text())
        if plan is None:
            raise InputError(*(problem for problem in problems if not problem.is_warning))
        return plan

    def draft(self, state: Json) -> Draft:
        return Draft(self.folder.path(state["path"]), state["text"], state["edits"], self._plan_at)

    def compiled(self, path: Path, text: str | None = None) -> Compiled:
        """The files are read each time, since they may have been edited."""
        try:
            layers = read_layers(path, None if text is None else text.encode())
            key = tuple(source for layer in layers for source in (layer.source, *layer.rule_files))
            if known := self._compiled.get(key):
                return known
            with self.algebra:
                found = self._compiled.get(key) or Compiled(*compile_edition(layers))
                self._compiled = dict([*self._compiled.items(), (key, found)][-_EDITIONS_KEPT:])
        except InputError as error:
            return Compiled(None, list(error.problems))
        return found

    def verdicts_under(self, old: Plan, new: Plan, design: FormDesign) -> tuple[Verdict, Verdict]:
        """Each edition reads the design for itself, since they may declare a field differently."""
        before = self.memory.decide(old, design.read(new.fields | old.fields))
        return before, self.memory.decide(new, design.read(old.fields | new.fields))

    def problems(self, problems: Iterable[Problem]) -> list[Json]:
        return problems_json(problems, self.folder)

    def _plan_at(self, path: Path, text: str | None) -> Plan | None:
        if text is None and shipped_editions().get(path.stem) == path:
            return plan_of(path.stem)
        return self.compiled(path, text).plan
