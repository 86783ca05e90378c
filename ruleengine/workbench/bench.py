"""What the server holds between requests: the folder, and results that are slow to get again."""

import gc
import os
import threading
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import TypeVar

from ruleengine.api.designs import design_of, edition_for
from ruleengine.api.editions import plan_of
from ruleengine.compiler.editions.layers import Layer
from ruleengine.compiler.editions.sources import (
    default_edition,
    find_edition,
    is_shipped,
    shipped_editions,
    split_revision,
)
from ruleengine.compiler.loading import Compiled, compile_fitting, require_plan
from ruleengine.compiler.pipeline import compile_edition
from ruleengine.model.plan import Deferred, Plan
from ruleengine.model.problems import InputError, Problem
from ruleengine.model.records import Json
from ruleengine.runtime.single.assessment import Verdict
from ruleengine.workbench.editing.designs import FormDesign
from ruleengine.workbench.editing.drafts import Draft
from ruleengine.workbench.folder import Folder
from ruleengine.workbench.memory import RecentCalls
from ruleengine.workbench.screens.markup import problems_json

T = TypeVar("T")

_EDITIONS_KEPT = 6
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


class _UnpackedOnce(Deferred[T]):
    def __init__(self, packed: Deferred[T]) -> None:
        self._unpack = cache(packed.unpack)

    def unpack(self) -> T:
        return self._unpack()


def _at_hand(plan: Plan) -> Plan:
    """Each keystroke looks at these parts several times."""
    return plan._replace(
        wordings=_UnpackedOnce(plan.wordings),
        depends=_UnpackedOnce(plan.depends),
        examples=_UnpackedOnce(plan.examples),
    )


@cache
def _shipped(name: str) -> Plan:
    """An earlier revision goes by its path, since its bare name could be a file outside the folder."""
    id, revision = split_revision(name)
    return _at_hand(plan_of(f"{shipped_editions()[id]}@{revision}" if revision else id))


def is_shipped_name(name: str) -> bool:
    return split_revision(name)[0] in shipped_editions()


def _compile(layers: list[Layer]) -> Compiled:
    plan, problems = compile_edition(layers)
    return plan and _at_hand(plan), problems


class Bench:
    """The page names an edition by its id, by its path, or by the state of an open draft."""

    def __init__(self, root: Path) -> None:
        self.folder = Folder(root)
        self.memory = RecentCalls()
        # Neither the algebra nor the plotting library may be used by two threads at once.
        self.algebra, self.plotting = threading.RLock(), threading.Lock()
        self._compiled: dict[object, Compiled] = {}
        self._choice: tuple[object, str | None] = (None, None)

    def warm_up(self) -> None:
        """The compiler remembers each formula, so that a draft then costs only what it changes."""
        self.compiled(find_edition(default_edition()))
        # Otherwise every other compilation waits for the collector to go through all that is remembered.
        gc.freeze()
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)

    def plan(self, edition: Json | str) -> Plan:
        if isinstance(edition, dict):
            draft = self.draft(edition)
            return require_plan(self.compiled(draft.path, draft.file_text()))
        return _shipped(edition) if is_shipped_name(edition) else require_plan(self.compiled(self.folder.path(edition)))

    def readable_plan(self, edition: Json | str) -> Plan:
        """While a draft has faults, it is read without the last edits, or else as the edition that it extends."""
        try:
            return self.plan(edition)
        except InputError:
            if isinstance(edition, dict):
                draft = self.draft(edition | {"edits": {}})
                if plan := self._plan_at(draft.path, draft.text) or draft.base:
                    return plan
            raise

    def edition_name(self, file: str | Path) -> str:
        """As the page names it."""
        path = Path(file)
        return path.stem if is_shipped(path) else self.folder.name_of(path)

    def own_edition(self, design: FormDesign) -> str | None:
        """That which the design names, or its dates choose. That reads every file beside it, so it is remembered."""
        wishes = design.wishes()
        if not (wishes.edition or wishes.dates):
            return None
        if wishes.edition in shipped_editions():
            return wishes.edition
        beside = list(os.scandir(design.path.parent)) if design.path.parent.is_dir() else []
        changed = [(file.path, file.stat(follow_symlinks=False).st_mtime_ns) for file in beside]
        key, name = self._choice
        if key != (wishes, changed) or "/" in (wishes.edition or "").replace("\\", "/"):
            with self.algebra:
                chosen = edition_for(design, None)
            name = self.edition_name(find_edition(chosen)) if isinstance(chosen, str) else None
            self._choice = (wishes, changed), name
        return name

    def decide(self, asked: Json) -> Verdict:
        """On the `design` as the form has it, under the `edition`."""
        plan = self.plan(asked["edition"])
        return self.memory.decide(plan, FormDesign(self.folder, asked["design"]).under(plan))

    def draft(self, state: Json) -> Draft:
        return Draft(self.folder.path(state["path"]), state["text"], state["edits"], self._plan_at)

    def compiled(self, path: Path, text: str | None = None) -> Compiled:
        """The files are read each time, since they may have been edited."""
        try:
            return compile_fitting(path, None if text is None else text.encode(), self._compile_once)
        except InputError as error:
            return None, list(error.problems)

    def _compile_once(self, layers: list[Layer]) -> Compiled:
        key = tuple(source for layer in layers for source in layer.sources)
        if (found := self._compiled.get(key)) is None:
            with self.algebra:
                found = self._compiled.get(key) or _compile(layers)
                self._remember(key, found)
        self._remember(key, found)
        return found

    def _remember(self, key: object, found: Compiled) -> None:
        others = [known for known in self._compiled.items() if known[1] is not found]
        self._compiled = dict([*others, (key, found)][-_EDITIONS_KEPT:])

    def verdicts_under(self, old: Plan, new: Plan, design: FormDesign) -> tuple[Verdict, Verdict]:
        """Each edition reads the design for itself, since they may declare a field differently."""
        before = self.memory.decide(old, design_of(design, new.fields | old.fields, None))
        return before, self.memory.decide(new, design_of(design, old.fields | new.fields, None))

    def problems(self, problems: Iterable[Problem]) -> list[Json]:
        return problems_json(problems, self.folder)

    def _plan_at(self, path: Path, text: str | None) -> Plan | None:
        if text is None and is_shipped(path) and is_shipped_name(path.stem):
            return _shipped(path.stem)
        return self.compiled(path, text)[0]
