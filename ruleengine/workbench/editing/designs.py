"""A design as the form holds it: the text of its file, and what the boxes now say."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from pathlib import Path, PureWindowsPath
from typing import Any

from ruleengine.analysis.editions.in_force import warnings_on_dates
from ruleengine.api.designs import DesignLike, design_of, wishes_from
from ruleengine.api.editions import plan_of
from ruleengine.compiler.editions.layers import YAML_ENDINGS
from ruleengine.compiler.editions.sources import editions_in, name_from, shipped_editions, split_revision
from ruleengine.model import limits
from ruleengine.model.design import Design
from ruleengine.model.fields import Field
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.model.records import Json
from ruleengine.reading.designs.design import DESIGN_FORMAT, design_from
from ruleengine.reading.designs.headings import GROUPS
from ruleengine.reading.designs.wishes import Wishes, wishes_in
from ruleengine.reading.exports.source import with_files_renamed
from ruleengine.reading.files.cut_off import signs_of_a_cut
from ruleengine.reading.files.nodes import Document, Node
from ruleengine.reading.files.paths import named_from
from ruleengine.reading.files.text import code_page_warnings, decode, read_bytes
from ruleengine.reading.rewriting.yaml_edits import data_of, rewritten
from ruleengine.reading.values.choices import match_key
from ruleengine.report.templates.design_file import design_yaml
from ruleengine.workbench.folder import Folder
from ruleengine.workbench.screens.markup import FORM

Fields = Mapping[str, Field]

_NOT_IN_THE_FORM = ("format", "variants", "$schema")


def open_design(folder: Folder, name: str, plan: Plan) -> Json:
    """A sheet or a JSON file is not written to: it opens as a new design beside it."""
    if Path(name).suffix.lower() in YAML_ENDINGS:
        return design_state(name, plan, *folder.open(name))
    return as_new_design(folder, Path(name).with_suffix(".yaml").as_posix(), folder.path(name), plan)


def cautions_on(folder: Folder, name: str) -> list[Problem]:
    """What only the file's bytes show. Saving would hide it for good."""
    if Path(name).suffix.lower() not in YAML_ENDINGS:
        return []
    content = read_bytes(folder.path(name), limits.YAML_BYTES)
    return [*code_page_warnings(content, name), *signs_of_a_cut(decode(content, name), name)]


def as_new_design(folder: Folder, name: str, source: DesignLike, plan: Plan) -> Json:
    """In the units of the rules. What it states for another rule book is kept."""
    serves_two = any(warning.code == "other-book" for warning in design_of(source, plan.fields, None).warnings)
    fields = _of_every_book() | plan.fields if serves_two else plan.fields
    design = design_of(source, fields, None)
    state = design_state(name, plan, design_yaml(design, fields, folder.path(name).parent))
    state["cases"][0] |= {f"accepted.{id}": reason for id, reason in design.accepted.items()}
    if edition := wishes_from(source).edition:
        state["cases"][0]["edition"] = edition
    return state


def _of_every_book() -> dict[str, Field]:
    return {id: field for plan in map(plan_of, shipped_editions()) for id, field in plan.fields.items()}


def new_design(folder: Folder, kind: str, plan: Plan) -> Json:
    """One for another rule book than the usual names its edition, or the command line would not know it."""
    state = design_state("new-design.yaml", plan, f"format: {DESIGN_FORMAT}\nname:\n")
    if plan.edition.book != plan_of(None).edition.book:
        state["cases"][0]["edition"] = name_from(folder.root, Path(plan.edition.file))
    state["cases"][0] |= plan.templates.get(kind, {})
    return state


def design_state(name: str, plan: Plan, text: str, version: str | None = None) -> Json:
    """`cases` holds the values by id: first those of the design itself, then those of each variant."""
    data = data_of(text, name)
    if "id" in data:
        raise InputError(Problem("wrong-shape", "this is an edition, not a design", Place(name)))
    cases = [
        {id: holder[key] for id, (holder, key) in _locations(case, plan.fields).items() if holder[key]}
        for case in (data, *_variants(data))
    ]
    return {"path": name, "text": text, "version": version, "cases": cases}


class FormDesign:
    """What is checked and what is saved both come from `data`, so they cannot differ."""

    def __init__(self, folder: Folder, state: Json) -> None:
        self.name, self.text = state["path"], state["text"]
        self.cases: list[Json] = state["cases"]
        self.path = folder.path(self.name)

    def data(self, fields: Fields) -> Json:
        data = _filled(data_of(self.text, self.name), self.cases[0], fields)
        earlier = _variants(data)
        by_name = {str(variant.get("name")): variant for variant in earlier}
        variants = [
            _filled(deepcopy(by_name.get(case.get("name", "")) or {"name": None}), case, fields)
            for case in self.cases[1:]
        ]
        if variants and not earlier and data.get(_variants_key(data)):
            message = "the variants in the file are not a list of designs"
            raise InputError(Problem("wrong-shape", message, Place(self.name), "correct them in a text editor"))
        if variants:
            data[_variants_key(data)] = variants
        elif earlier:
            del data[_variants_key(data)]
        return data

    def file_text(self, fields: Fields) -> str:
        return rewritten(self.text, self.data(fields), self.name)

    def wishes(self) -> Wishes:
        stated = (
            (id, Node(value if isinstance(value, str) else None, Place(f"{FORM}0/{id}")))
            for id, value in self.cases[0].items()
        )
        return wishes_in(stated, self.path.parent, [])

    def under(self, plan: Plan) -> Design:
        """As the command line reads it."""
        design = design_of(self, plan.fields, None)
        is_by_default = not self.wishes().edition and plan.edition == plan_of(None).edition
        on_dates = warnings_on_dates(plan, design, is_by_default=is_by_default)
        return design._replace(warnings=(*design.warnings, *on_dates))

    def moved_to(self, folder: Path, fields: Fields) -> list[Json]:
        """Its cases, with each file that they name as it is reached from that folder."""

        def renamed(name: str) -> str:
            return name if PureWindowsPath(name).anchor else named_from(self.path.parent / name, folder)

        def moved(id: str, value: Any) -> Any:
            if id == "edition" and isinstance(value, str) and split_revision(value)[0] not in shipped_editions():
                beside = dict(editions_in(self.path.parent)) if self.path.parent.is_dir() else {}
                name = split_revision(value)[0]
                return renamed(beside[name].name + value.removeprefix(name) if name in beside else value)
            if id not in fields or not fields[id].columns or not (source := file_source(value)):
                return value
            source = with_files_renamed(source, renamed)
            return source if len(source) > 1 or isinstance(value, dict) else source["file"]

        if folder == self.path.parent:
            return self.cases
        if any("." in id and id not in fields and id.partition(".")[0] not in GROUPS for id in self.cases[0]):
            fields = {**_of_every_book(), **fields}
        return [{id: moved(id, value) for id, value in case.items()} for case in self.cases]

    def read(self, fields: Fields, changes: Mapping[str, Any] | None = None) -> Design:
        data = self.data(fields)
        boxes: dict[tuple[int, object], str] = {
            (id(holder), key): f"{number}/{field}"
            for number, case in enumerate((data, *_variants(data)))
            for field, (holder, key) in _locations(case, fields).items()
        }

        def node(value: Any, box: str | None) -> Node:
            place = Place(f"{FORM}{box}" if box else self.name)
            if not isinstance(value, dict | list):
                return Node(value, place)
            items = value.items() if isinstance(value, dict) else enumerate(value)
            inner = {key: node(item, f"{box}/{key}" if box else boxes.get((id(value), key))) for key, item in items}
            return Node(inner if isinstance(value, dict) else list(inner.values()), place)

        design = design_from(Document(node(data, None), ()), fields, self.path.parent, changes)
        return design._replace(name=design.name or self.path.stem)


def file_source(value: Any) -> Json | None:
    """What a table's value says of its files; None for rows that are typed."""
    if isinstance(value, str) and value.lstrip().startswith("{"):
        value = data_of(value, "design")
    if isinstance(value, dict):
        return value if "file" in value else None
    return {"file": value} if value and all(isinstance(name, str) for name in value) else None


def _variants_key(data: Json) -> str:
    return next((key for key in data if match_key(key, ["variants"])), "variants")


def _variants(data: Json) -> list[Json]:
    """Empty if they are malformed: the form then leaves them alone, and the design's reader says what is wrong."""
    variants = data.get(_variants_key(data))
    return variants if isinstance(variants, list) and all(isinstance(case, dict) for case in variants) else []


def _locations(case: Json, fields: Fields) -> dict[str, tuple[Json, str]]:
    """By id, the mapping and the key under which the file has a value, however it spells them."""

    def spelt() -> Iterator[tuple[str, Json, str]]:
        for key, value in case.items():
            if match_key(key, _NOT_IN_THE_FORM):
                continue
            if isinstance(value, dict) and (group := match_key(key, GROUPS)):
                yield from _lines(group, value)
            elif isinstance(value, dict) and "." not in key:
                yield from ((f"{key}.{name}", value, name) for name in value)
            else:
                yield key, case, key

    found: dict[str, tuple[Json, str]] = {}
    for name, holder, key in spelt():
        found.setdefault(match_key(name, fields) or match_key(name, ["name", "edition"]) or name, (holder, key))
    return found


def _lines(start: str, group: Json) -> Iterator[tuple[str, Json, str]]:
    """The id of a doubt may be written with its dot, or nested."""
    for key, value in group.items():
        yield from _lines(f"{start}.{key}", value) if isinstance(value, dict) else [(f"{start}.{key}", group, key)]


def _filled(case: Json, values: Json, fields: Fields) -> Json:
    locations = _locations(case, fields)
    for id, (holder, key) in locations.items():
        if id in values:
            holder[key] = values[id]
        elif holder[key]:
            del holder[key]
            for emptied in [section for section, inner in case.items() if inner is holder and not inner]:
                del case[emptied]
    for id in (id for id in values if id not in locations):
        section, _, name = id.partition(".")
        section = next((key for key in case if name and match_key(key, [section])), section)
        if name and isinstance(inner := case.get(section) or {}, dict):
            case[section] = inner | {name: values[id]}
        else:
            case[id] = values[id]
    return case
