"""The way in to the compiler: an edition's plan, on the newest base that it fits, from the cache where possible."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path

from ruleengine.compiler.cache import cached
from ruleengine.compiler.editions.layers import Layer, is_frozen, revision_in
from ruleengine.compiler.editions.sources import (
    default_edition,
    find_edition,
    follows_newest,
    name_from,
    revisions_of,
    stacks,
)
from ruleengine.model.plan import Packed, Plan
from ruleengine.model.problems import Fault, InputError, Place, Problem
from ruleengine.reading.values.units import declare_unit

Compiled = tuple[Plan | None, list[Problem]]  # there is a plan unless there is an error


def load_plan(edition: str | Path | None = None) -> Plan:
    return require_plan(compile_fitting(find_edition(default_edition() if edition is None else edition)))


def require_plan(compiled: Compiled) -> Plan:
    plan, problems = compiled
    if plan is None:
        raise InputError(*(problem for problem in problems if not problem.is_warning))
    return plan


def lint_edition(edition: str | Path | None = None) -> list[Problem]:
    """Every fault and warning. Only an edition that cannot be found raises."""
    path = find_edition(default_edition() if edition is None else edition)
    try:
        return compile_fitting(path)[1]
    except InputError as error:
        if not os.path.isfile(path):
            raise
        return list(error.problems)


def compile_cached(layers: list[Layer]) -> Compiled:
    def compile_now() -> Compiled:
        from ruleengine.compiler.pipeline import compile_edition  # it brings in sympy, pint and networkx

        plan, problems = compile_edition(layers)
        return plan and plan._replace(entries=Packed(plan.entries)), problems

    sources = [source for layer in layers for source in layer.sources]
    plan, problems = cached((part for file, content in sources for part in (os.fsencode(file), content)), compile_now)
    for name, size in plan.units if plan else ():
        try:
            declare_unit(name, size)
        except Fault as fault:  # another edition in use gives it another size
            return None, [fault.at(Place(layers[-1].source.file))]
    return plan, problems


def compile_fitting(
    path: Path, content: bytes | None = None, compile: Callable[[list[Layer]], Compiled] = compile_cached
) -> Compiled:
    """If a draft fits no revision of its base, its faults are those on the newest."""
    on_newest: list[Problem] = []
    for layers in stacks(path, content):
        plan, problems = compile(layers)
        if plan is not None:
            notices = list(_notices(layers, on_newest))
            to_mend = [notice for notice in notices if notice.code != "corrected"]
            return plan._replace(warnings=(*plan.warnings, *notices)), [*problems, *to_mend]
        on_newest = on_newest or problems
    return None, on_newest


def _notices(layers: list[Layer], misfits: list[Problem]) -> Iterator[Problem]:
    """Of the layers that have since been corrected, the uppermost says it for those below it."""
    for layer, above in zip(layers[::-1], [None, *layers[:0:-1]], strict=True):
        if not is_frozen(layer.path):
            continue
        newer = [heading for heading, _ in revisions_of(layer.path) if revision_in(heading) > layer.revision]
        if above and follows_newest(above):
            message = f"{above.id} no longer fits the newest revision of {layer.id}, so it is read on {layer.name}"
            hint = f"carry it over with `ruleengine rebase {above.path.name} --onto {above.text('extends')} -o FILE`"
            details = tuple(problem.message for problem in misfits if not problem.is_warning)[:3]
            place = above.document.root.value["extends"].place
            yield Problem("stale-base", message, place, hint, details, is_warning=True)
            return
        if published := [heading for heading in newer if heading.text("status") == "published"]:
            subject = f"{layers[-1].id} rests on {layer.name}, which" if above else layer.name
            message = f"{subject} has since been corrected by revision {revision_in(published[0])}"
            hint = "`ruleengine editions` lists the corrections; they are not part of this result"
            yield Problem("corrected", message, Place(layers[-1].source.file) if above else None, hint, is_warning=True)
            return


def layers_of(plan: Plan, content: bytes | None = None) -> list[Layer]:
    """The files that it was compiled from, which must not have changed since."""
    from ruleengine.compiler.editions.seal import hashes

    for layers in stacks(Path(plan.edition.file), content):
        if hashes(layers)[-1] == plan.edition.sha256:
            return layers
    raise InputError(Problem("conflict", "the edition was changed meanwhile", Place(plan.edition.file), "try again"))


def base_lines(base: Plan, folder: Path) -> dict[str, str]:
    """How a draft in `folder` names its base, and remembers the text that it was written for."""
    edition = base.edition
    name = name_from(folder, Path(edition.file))
    based_on = f"{name}@{edition.revision if edition.status == 'published' else edition.sha256[:12]}"
    return {"extends": based_on if is_frozen(Path(edition.file)) else name, "based_on": based_on}
