"""Whether a filed result still stands: under the rules that made it, and under their newest revision."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ruleengine.analysis.records.filed import NoRecord, edition_files, layers_that_made, open_filed, results_in
from ruleengine.analysis.records.today import Today, today_of
from ruleengine.analysis.records.verify import Difference, differences
from ruleengine.compiler.editions.layers import FROZEN_FOLDER, Layer, read_heading, read_layer
from ruleengine.compiler.editions.sources import is_shipped, newest_published, read_layers
from ruleengine.compiler.loading import compile_cached, require_plan
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.model.records import Json
from ruleengine.model.version import VERSION


class Standing(NamedTuple):
    design: str
    edition: str
    verdict: str | None  # None for values that were explained
    today: Today | None  # None if nothing has been corrected since


class Verified(NamedTuple):
    path: Path
    differences: list[Difference]
    results: list[Standing]
    is_from_this_version: bool = True
    problems: tuple[Problem, ...] = ()  # why it could not be verified
    unseen: tuple[str, ...] = ()  # editions of a bundle that are nowhere else, so a correction would not be noticed

    @property
    def holds(self) -> bool:
        return not self.differences and not self.problems

    @property
    def is_recalled(self) -> bool:
        return any(result.today and result.today.differs for result in self.results)


class Verifier:
    """It finds and compiles each edition once, however many records name it."""

    def __init__(self, named: tuple[str, ...]) -> None:
        self._named = named
        self._layers: dict[object, list[Layer]] = {}
        self._plans: dict[object, Plan] = {}

    def of_folder(self, folder: Path) -> Iterator[Verified]:
        """Designs and other files may lie among the records, but one that is damaged is not passed over."""
        for path in sorted(folder.rglob("*")):
            parts = path.relative_to(folder).parts
            is_frozen = parts[-2:-1] == (FROZEN_FOLDER,) and "@" in path.name
            is_left_out = is_frozen or any(part.startswith(".") for part in parts)
            if path.suffix.lower() in (".json", ".zip") and path.is_file() and not is_left_out:
                try:
                    yield self.of_file(path, folder)
                except NoRecord:
                    continue
                except InputError as error:
                    placed = (problem._replace(place=problem.place or Place(str(path))) for problem in error.problems)
                    yield Verified(path, [], [], problems=tuple(placed))

    def of_file(self, path: Path, top: Path | None = None) -> Verified:
        """An edition is sought beside the record, and in each folder from there up to `top`."""
        filed = open_filed(path)
        folders = tuple(
            folder for folder in path.parents if folder == path.parent or (top and folder.is_relative_to(top))
        )
        records = results_in(filed.content)
        stacks = [filed.layers or self._layers_of(record["edition"], folders) for record in records]
        found = [Difference("input", name, "the file as it was filed", "another, or none") for name in filed.altered]
        found += differences(filed.content, [self._plan(layers) for layers in stacks])
        results = [self._standing(record, layers, folders) for record, layers in zip(records, stacks, strict=True)]
        unseen = [layer.id for layer in filed.layers or () if not self._is_at_hand(layer, folders)]
        return Verified(path, found, results, all(record["engine"] == VERSION for record in records), (), tuple(unseen))

    def _is_at_hand(self, layer: Layer, folders: tuple[Path, ...]) -> bool:
        """A draft has no revisions to look for."""
        ids = (read_heading(file).text("id") for file in self._files_of(layer, folders))
        return not layer.is_published or layer.id in ids

    def _layers_of(self, edition: Json, folders: tuple[Path, ...]) -> list[Layer]:
        key = edition["id"], edition["sha256"], folders
        if key not in self._layers:
            self._layers[key] = layers_that_made(edition, edition_files(edition["id"], self._named, folders))
        return self._layers[key]

    def _plan(self, layers: list[Layer]) -> Plan:
        key = tuple(layer.source for layer in layers)
        if key not in self._plans:
            self._plans[key] = require_plan(compile_cached(layers))
        return self._plans[key]

    def _standing(self, record: Json, layers: list[Layer], folders: tuple[Path, ...]) -> Standing:
        edition = record["edition"]
        made_under = f"{edition['id']}@{edition.get('revision', 1)}"
        filed = Standing(record["design"]["name"], made_under, record.get("verdict"), None)
        key = "newest", tuple(layer.source for layer in layers), folders
        if key not in self._layers:
            self._layers[key] = self._newest(layers, folders)
        newest = self._layers[key]
        if [layer.name for layer in newest] == [layer.name for layer in layers]:
            return filed
        corrected = [layer.name for layer in newest if layer.name not in [old.name for old in layers]]
        name = newest[-1].name if newest[-1].name in corrected else f"{newest[-1].name} on {corrected[-1]}"
        try:
            plan = self._plan(newest)
        except InputError as error:
            why = [f"{newest[-1].id} does not fit its corrected base: {error.problems[0].message}"]
            return filed._replace(today=Today(name, "unknown", True, why, []))
        return filed._replace(today=today_of(record, name, self._plan(layers), plan))

    def _newest(self, layers: list[Layer], folders: tuple[Path, ...]) -> list[Layer]:
        """An edition that was sealed on an earlier revision is tried on the newest, since a wrong pass is the same."""

        def later_file(layer: Layer) -> Path | None:
            published = {newest_published(file): None for file in self._files_of(layer, folders)}
            found = [later for file in published if file and (later := read_layer(file)).id == layer.id]
            newest = max([layer, *found], key=lambda one: one.revision)
            return None if newest is layer else newest.path

        if top := later_file(layers[-1]):
            layers = read_layers(top)
        return [read_layer(file) if (file := later_file(layer)) else layer for layer in layers]

    def _files_of(self, layer: Layer, folders: tuple[Path, ...]) -> list[Path]:
        """The copy that made a record may be an old one, filed with it, so the other places count too."""
        own = [layer.path] if layer.path.is_file() else []
        return own if own and is_shipped(layer.path) else [*own, *edition_files(layer.id, self._named, folders)]
