"""One design: its verdict, or some of its values."""

from __future__ import annotations

import os
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from ruleengine.api.companions import read_beside_companions
from ruleengine.api.editions import Edition, EditionLike, plan_of
from ruleengine.compiler.editions.sources import names_a_folder
from ruleengine.model.design import Design
from ruleengine.model.doubts import Doubt
from ruleengine.model.fields import Field
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Place, Problem, did_you_mean
from ruleengine.model.status import Gap
from ruleengine.reading.designs.design import read_design
from ruleengine.reading.designs.wishes import Wishes, wishes_of
from ruleengine.reading.files.nodes import Node, node_from
from ruleengine.report.text.layout import unpainted
from ruleengine.report.text.summary import record_text
from ruleengine.runtime.collector import collector_paused
from ruleengine.runtime.records.results import bare_record, with_checksum
from ruleengine.runtime.single.assessment import Verdict, assess, decide, require_known

if TYPE_CHECKING:
    from ruleengine.api.trace import TraceStep
    from ruleengine.model.records.results import ResultRecord, SensitivityRecord
    from ruleengine.report.documents.blocks import Document


class DesignSource(Protocol):
    def read(self, fields: Mapping[str, Field], changes: Mapping[str, Any] | None) -> Design: ...

    def wishes(self) -> Wishes: ...


DesignLike = str | os.PathLike[str] | Mapping[str, Any] | DesignSource


class Result:
    """What `check` and `explain` return."""

    def __init__(self, verdict: Verdict, item: str | None = None) -> None:
        self._verdict, self._item = verdict, item

    @property
    def status(self) -> str:
        """pass, fail, referred or incomplete. For `explain`, pass means only that every value could be had."""
        return self._verdict.worst.status

    @property
    def verdict(self) -> str | None:
        """The status of a `check`; None for `explain`, which decides nothing."""
        return None if self._verdict.worst.asked else self.status

    @property
    def warnings(self) -> list[Problem]:
        found = [warning for assessment in self._verdict.all for warning in assessment.warnings]
        return list(dict.fromkeys([*self._plan.warnings, *self._verdict.design.warnings, *found]))

    @property
    def doubts(self) -> list[Doubt]:
        """Each has an `id`, a `message`, and as `accepted` the design's reason or None."""
        return self._verdict.doubts

    @cached_property
    def record(self) -> ResultRecord:
        """The whole result with its derivation, as `--format json` prints it."""
        return with_checksum(self._bare_record)

    @cached_property
    def _bare_record(self) -> ResultRecord:
        return bare_record(self._verdict, self._item)

    @cached_property
    def trace(self) -> list[TraceStep]:
        """Every input and rule that the result rests on, each after those that it uses."""
        from ruleengine.api.trace import TraceStep

        worst, record = self._verdict.worst, lambda: self._bare_record
        return [TraceStep(id, worst.evaluation, record) for id in worst.rests_on()]

    def value(self, id: str) -> Any:
        """Any input or rule, in its declared unit; None if it is referred or lacks an input.

        What each item of a list has comes as a list, unless one item was asked for.
        """
        require_known(self._plan, [id], values_only=True)
        evaluation = self._verdict.worst.evaluation
        value = (evaluation if self._item else evaluation.whole).value(id)
        return None if type(value) is Gap else value

    def sensitivity(self, id: str) -> list[SensitivityRecord]:
        """For each input, ranked, the per cent by which `id` changes for one per cent of it."""
        from ruleengine.analysis.designs.sensitivity import sensitivities

        require_known(self._plan, [id], values_only=True)
        return sensitivities(self._verdict.worst.evaluation, id)

    def text(self, *, trace: bool = False, full: bool = False) -> str:
        """What the command prints. With `full`, the trace also has what only steers the calculation."""
        return unpainted(text_of(self, trace=trace, full=full))

    def write(self, path: str | os.PathLike[str], *, plots: bool = True, full: bool = False) -> list[Problem]:
        """Writes a report (.pdf, .docx, .html, .md), the record (.json) or a bundle (.zip). Returns any warnings."""
        from ruleengine.report.output import write_report

        wants_plots = plots and Path(path).suffix.lower() != ".md"
        if Path(path).suffix.lower() == ".zip":
            from ruleengine.report.bundle import write_bundle

            document = document_of(self, plots=plots, full=full)
            return write_bundle(Path(path), self.record, document, self._verdict.design.files, self._plan)
        return write_report(
            Path(path), self.record, lambda: document_of(self, plots=wants_plots, full=full), files_of(self._verdict)
        )

    @property
    def _plan(self) -> Plan:
        return self._verdict.worst.evaluation.plan

    def __repr__(self) -> str:
        return f"<Result {self.status} under {self._plan.edition.id}>"


def check(
    design: DesignLike, edition: EditionLike = None, *, set: Mapping[str, Any] | None = None, variant: str | None = None
) -> Result:
    """The verdict on a design file, or on a mapping laid out like one. `set` replaces fields, by id.

    With `variant` it is the verdict on that variant alone, with a warning that gives the verdict on the whole design.
    """
    plan, whole = plan_and_design(design, edition, set)
    verdict = decide(plan, whole)
    if variant is None:
        return Result(verdict)
    chosen = variant_of(whole, variant)
    message = f"this is only the variant '{variant}'; the verdict on the whole design is {verdict.worst.status.upper()}"
    warnings = (*chosen.warnings, Problem("one-variant", message, is_warning=True))
    name = f"{whole.name}: only the variant {variant}" if whole.name else f"Only the variant {variant}"
    return Result(decide(plan, chosen._replace(name=name, warnings=warnings), verdict.worst.evaluation.memory))


def explain(
    design: DesignLike,
    *ids: str,
    edition: EditionLike = None,
    set: Mapping[str, Any] | None = None,
    variant: str | None = None,
    item: str | None = None,
) -> Result:
    """Those values with their derivation. It needs only the inputs that they rest on. `item` names a row of a list."""
    if not ids:
        raise InputError(Problem("usage", "name at least one id to explain"))
    plan, whole = plan_and_design(design, edition, set)
    chosen = variant_of(whole, variant)
    assessment = assess(plan, chosen, ids, item=item)
    return Result(Verdict(assessment, chosen, (assessment,)), item)


def document_of(result: Result, *, plots: bool, full: bool = False) -> Document:
    from ruleengine.report.documents.calculation import calculation_document
    from ruleengine.report.pictures.declared import figures

    evaluation, record = result._verdict.worst.evaluation, result.record
    kinds = {plot["kind"] for plot in evaluation.plan.plots.values()} if plots else set()
    if not full and not record["referrals"]:
        kinds.discard("ranges")  # where they all hold, each stands beside its step
    pictures = list(figures(evaluation, record, kinds))
    return calculation_document(result._verdict, record, pictures, full=full)


def text_of(result: Result, *, trace: bool, full: bool) -> str:
    record = result._bare_record
    if result.verdict != "fail" and "sensitivity" not in record:
        return record_text(record, trace=trace, full=full)
    from ruleengine.analysis.designs.cures import what_would_pass
    from ruleengine.report.account.answers import cure_blocks, sensitivity_blocks

    answers = cure_blocks(what_would_pass(result._verdict)) if result.verdict else sensitivity_blocks(record)
    return record_text(record, trace=trace, full=full, answers=answers)


def files_of(verdict: Verdict) -> tuple[str, ...]:
    return (*verdict.design.files, *verdict.worst.evaluation.plan.files)


def wishes_from(design: DesignLike | None, changes: Mapping[str, Any] | None = None) -> Wishes:
    if design is None or not isinstance(design, str | os.PathLike | Mapping):
        return design.wishes() if design else Wishes()
    return wishes_of(design if isinstance(design, Mapping) else Path(design), changes, lambda: plan_of(None).fields)


def edition_for(
    design: DesignLike | None, named: EditionLike, on: str | None = None, changes: Mapping[str, Any] | None = None
) -> EditionLike:
    """The edition that is named; else the design's own, by its `edition` or its dates; else None, for the default."""
    if isinstance(named, Edition) or (on is None and named is not None and not names_a_folder(named)):
        return named
    wishes = wishes_from(design, changes)
    if named is None and on is None and not (wishes.edition or wishes.dates or wishes.faults):
        return None
    from ruleengine.analysis.editions.in_force import chosen_edition

    return chosen_edition(wishes, None if named is None else os.fspath(named), on)


def plan_and_design(design: DesignLike, edition: EditionLike, changes: Mapping[str, Any] | None) -> tuple[Plan, Design]:
    chosen = edition_for(design, edition, None, changes)
    plan = plan_of(chosen)
    read = design_of(design, plan.fields, changes)
    if read.dates:
        from ruleengine.analysis.editions.in_force import warnings_on_dates

        read = read._replace(warnings=(*read.warnings, *warnings_on_dates(plan, read, is_by_default=chosen is None)))
    return plan, read


@collector_paused()
def design_of(design: DesignLike, fields: Mapping[str, Field], changes: Mapping[str, Any] | None) -> Design:
    return read_beside_companions(lambda known: _read(design, known, changes), fields)


def _read(design: DesignLike, fields: Mapping[str, Field], changes: Mapping[str, Any] | None) -> Design:
    if not isinstance(design, str | os.PathLike | Mapping):
        return design.read(fields, changes)
    nodes = {
        id: value if isinstance(value, Node) else node_from(value, Place(f"set {id}"))
        for id, value in (changes or {}).items()
    }
    return read_design(design if isinstance(design, Mapping) else Path(design), fields, nodes)


def variant_of(design: Design, name: str | None) -> Design:
    variants = {variant.name: variant for variant in design.variants}
    if name is None:
        message = f"these values are for the design itself, not for its variants ({', '.join(variants)})"
        caution = Problem("variants", message, None, "choose one with --variant", is_warning=True)
        return design._replace(warnings=(*design.warnings, caution)) if variants else design
    if name not in variants:
        raise InputError(
            Problem("unknown-name", f"the design has no variant '{name}'", None, did_you_mean(name, variants))
        )
    return variants[name]._replace(warnings=design.warnings, files=design.files)
