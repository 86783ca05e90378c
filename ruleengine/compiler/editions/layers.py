"""One edition file with its rule files: as they lie on the disk, or frozen into one archive."""

import os
from pathlib import Path
from typing import NamedTuple

from ruleengine.model import limits
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.reading.files.confinement import require_readable
from ruleengine.reading.files.nodes import Document, Node, parse_document
from ruleengine.reading.files.text import decode, read_bytes

YAML_ENDINGS = (".yaml", ".yml")
FROZEN_FOLDER = "revisions"
_FROZEN_FORMAT = b"ruleengine revision, format 1"


class Source(NamedTuple):
    file: str
    content: bytes

    def parse(self) -> Document:
        return parse_document(decode(self.content, self.file), self.file)


class Layer(NamedTuple):
    source: Source
    document: Document
    rule_files: tuple[Source, ...]

    def text(self, key: str) -> str:
        return self.document.root.text(key) or ""

    @property
    def id(self) -> str:
        return self.text("id")

    @property
    def base_key(self) -> str:
        """Under which it names the layer below it."""
        return "uses" if self.text("uses") else "extends"

    @property
    def revision(self) -> int:
        return revision_in(self.document.root)

    @property
    def name(self) -> str:
        return f"{self.id}@{self.revision}"

    @property
    def path(self) -> Path:
        return Path(self.source.file)

    @property
    def sources(self) -> tuple[Source, ...]:
        return self.source, *self.rule_files

    @property
    def is_published(self) -> bool:
        return self.text("status") == "published"


def revision_in(root: Node) -> int:
    text = root.text("revision") or ""
    return int(text) if text.isdecimal() and len(text) < 6 else 1  # the schema reports anything else


def is_frozen(path: Path) -> bool:
    return path.suffix.lower() == ".zip"


def home_of(path: Path) -> Path:
    """The folder in which an edition's file lies, or lay before it was frozen."""
    if not is_frozen(path):
        return path.parent
    return path.parent.parent if path.parent.name else path.parent / ".."


def frozen_path(home: Path, name: str) -> Path:
    return home / FROZEN_FOLDER / f"{name}.zip"


def read_layer(path: Path, content: bytes | None = None) -> Layer:
    """`content` stands in for the file at `path`, for a draft that is not saved yet."""
    source, rule_files = _sources(path, content)
    document = source.parse()
    if not isinstance(document.root.value, dict) or not document.root.text("id"):
        hint = "an edition file has an id, a title and, mostly, 'extends'; `ruleengine new edition` starts one"
        raise InputError(Problem("missing-field", "this is no edition: it has no id", Place(str(path), 1), hint))
    if not is_frozen(path):
        rule_files = [file for node in document.root.items("include") for file in _included(node, path.parent)]
    return Layer(source, document, tuple(rule_files))


def read_heading(path: Path) -> Node:
    """The edition file alone."""
    return _sources(path, None)[0].parse().root


def frozen_bytes(layer: Layer) -> bytes:
    """The edition file, and then its rule files in their order. The same files give the same bytes."""
    from ruleengine.reading.files.archive import packed

    if is_frozen(layer.path):
        return read_bytes(layer.path, limits.YAML_BYTES)
    files = {Path(os.path.relpath(file, layer.path.parent)).as_posix(): content for file, content in layer.sources}
    return packed(files, _FROZEN_FORMAT)


def _sources(path: Path, content: bytes | None) -> tuple[Source, list[Source]]:
    content = read_bytes(path, limits.YAML_BYTES) if content is None else content
    if not is_frozen(path):
        return Source(str(path), content), []
    from ruleengine.reading.files.archive import unpacked  # only an earlier revision pays for zipfile

    (_, edition), *rule_files = unpacked(content, _FROZEN_FORMAT, Place(str(path))).items()
    return Source(str(path), edition), [Source(f"{path}/{name}", text) for name, text in rule_files]


def _included(node: Node, folder: Path) -> list[Source]:
    path = folder / str(node.value).replace("\\", "/").replace("\0", "")
    require_readable(path, node.place)
    links: list[str] = []
    if os.path.isdir(path):
        listed = [file for file in os.scandir(path) if not file.name.startswith(".")]  # editors' leavings
        paths = sorted(file.path for file in listed if file.name.lower().endswith(YAML_ENDINGS))
        links = [file.path for file in listed if file.is_symlink() and file.path in paths]
    else:
        paths = [str(path)] if path.suffix.lower() in YAML_ENDINGS and os.path.exists(path) else []
    home = os.path.join(os.path.realpath(folder), "")
    if not paths or not all(os.path.join(os.path.realpath(file), "").startswith(home) for file in (str(path), *links)):
        message = f"'{node.plain()}' is no rule file, or folder of them, within this edition's folder"
        raise InputError(Problem("bad-include", message, node.place, "rule files end in .yaml"))
    return [Source(file, read_bytes(file, limits.YAML_BYTES)) for file in paths]
