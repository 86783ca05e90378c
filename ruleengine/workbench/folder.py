"""The workbench's folder: what is in it, and the only way in which it is written to."""

import hashlib
import os
import re
import threading
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from ruleengine.api.editions import plan_of
from ruleengine.compiler.editions.layers import YAML_ENDINGS
from ruleengine.compiler.editions.sources import is_shipped
from ruleengine.model import limits
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.model.records import Json
from ruleengine.reading.designs.fleet_detection import is_fleet_table
from ruleengine.reading.files.confinement import lies_within, outside
from ruleengine.reading.files.nodes import read_document
from ruleengine.reading.files.paths import named_from
from ruleengine.reading.files.text import decode, read_bytes
from ruleengine.report.files import write_whole, writing
from ruleengine.report.output import require_ending

TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
ENDINGS = (*YAML_ENDINGS, ".json", *TABLE_ENDINGS)
MOST_LISTED = 5_000
_HEADER_BYTES = 20_000
_ID = re.compile(r"\b[a-z_]{3,}\.[A-Za-z]")


class Opened(NamedTuple):
    text: str
    version: str


class Conflict(InputError):
    """The file on disk is not the one that the page was working on."""


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = Path(os.path.realpath(root))
        self._saving = threading.Lock()

    def path(self, name: str) -> Path:
        path = self.root / name
        if not lies_within(path, (self.root,)):
            raise outside(Place(name))
        return path

    def name_of(self, path: str | Path) -> str:
        return named_from(path, self.root)

    def typed_name(self, typed: str, beside: str) -> str:
        """A bare name is of a file beside that one; any other starts from here. Windows quotes what it copies."""
        name = typed.strip().strip('"').replace("\\", "/")
        if PureWindowsPath(name).drive and not Path(name).drive:
            raise outside(Place(name))
        return self.name_of(self.path(name if "/" in name else (Path(beside).parent / name).as_posix()))

    def open(self, name: str) -> Opened:
        content = read_bytes(self.path(name), limits.YAML_BYTES)
        return Opened(decode(content, name), _version(content))

    def save(self, name: str, text: str, version: str | None, kind: str) -> Opened:
        """`version` is that of the file as it was opened, or None for a new one. `kind` is design or draft."""
        path = self._writable(name, YAML_ENDINGS)
        with self._saving:
            present = _unchanged(path, name, version)
            if present is not None and _described(path)["kind"] != kind:
                message = f"this file is no {kind}, and is left as it is"
                hint = "a published edition is amended by a new draft; choose another name"
                raise InputError(Problem("read-only", message, Place(name), hint))
            text = text.replace("\r\n", "\n")
            content = (text.replace("\n", "\r\n") if present and b"\r\n" in present else text).encode()
            _write(path, content)
        return Opened(text, _version(content))

    def start_revision(self, name: str, text: str, frozen: Path, archive: bytes) -> None:
        """The one way in which a published edition is written to. It is frozen first, so that it cannot be lost."""
        path, kept = self._writable(name, YAML_ENDINGS), self._writable(self.name_of(frozen), (".zip",))
        with self._saving:
            _write(kept, archive)
            _write(path, text.encode())

    def add(self, name: str, content: bytes) -> None:
        """Never in place of another file; to upload the very same file again does no harm."""
        path = self._writable(name, ENDINGS)
        with self._saving:
            if not os.path.isfile(path) or read_bytes(path, limits.TABLE_BYTES) != content:
                _unchanged(path, name, None)
                write_whole(path, content)

    def listing(self) -> list[Json]:
        return [{"path": self.name_of(path), **_described(path)} for path in islice(self._files(), MOST_LISTED)]

    def _files(self) -> Iterator[Path]:
        for parent, folders, names in os.walk(self.root):
            folders[:] = sorted(name for name in folders if not name.startswith("."))
            for name in sorted(names):
                path = Path(parent, name)
                is_ours = path.suffix.lower() in ENDINGS and not name.startswith((".", "~$"))
                if is_ours and lies_within(path, (self.root,)) and not is_shipped(path) and os.path.isfile(path):
                    yield path

    def _writable(self, name: str, endings: tuple[str, ...]) -> Path:
        path = self.path(name)
        require_ending(Path(name), endings)
        real = Path(os.path.realpath(path)).relative_to(self.root)
        if is_shipped(path) or any(part.startswith(".") for part in real.parts):
            message = "the workbench writes neither to the shipped rules nor to hidden files"
            raise InputError(Problem("read-only", message, Place(name), "choose another name"))
        return path


def _write(path: Path, content: bytes) -> None:
    with writing(path.parent):
        path.parent.mkdir(parents=True, exist_ok=True)
    write_whole(path, content)


def _version(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _unchanged(path: Path, name: str, version: str | None) -> bytes | None:
    """The file's content, if it still has that version."""
    if version is None:
        if os.path.lexists(path):
            raise Conflict(Problem("exists", "a file of this name exists already", Place(name), "choose another name"))
        return None
    content = read_bytes(path, limits.YAML_BYTES) if os.path.exists(path) else None
    if content is None or _version(content) != version:
        message = f"the file was {'removed' if content is None else 'changed'} on disk after you opened it"
        raise Conflict(Problem("conflict", message, Place(name), "nothing was written"))
    return content


def _described(path: Path) -> Json:
    """Its kind is design, draft, published, fleet, table or other."""
    try:
        status = path.stat()
        return _description(path, status.st_mtime_ns, status.st_size)
    except OSError:
        return {"kind": "other"}


@lru_cache(maxsize=MOST_LISTED)
def _description(path: Path, _changed: int, _size: int) -> Json:
    fields = plan_of(None).fields
    is_table = path.suffix.lower() in TABLE_ENDINGS
    try:
        if is_table:
            if not is_fleet_table(path, fields):
                return {"kind": "design"}
            if path.suffix.lower().startswith(".xls"):
                return {"kind": "fleet"}
            header = read_bytes(path, limits.TABLE_BYTES)[:_HEADER_BYTES].replace(b"\0", b"").decode("latin-1")
            is_of_another_book = len(_ID.findall(header.partition("\n")[0])) > 1
            is_fleet = is_of_another_book or fields.keys() & re.findall(r"\w+\.\w+", header)
            return {"kind": "fleet" if is_fleet else "table"}
        root = read_document(path).root
    except InputError:
        return {"kind": "table" if is_table else "design"}  # opening it will say what is wrong
    if not isinstance(root.value, dict):
        return {"kind": "other"}
    if root.text("id"):
        return {"kind": "published" if root.text("status") == "published" else "draft", "title": root.text("title")}
    is_rule_file_or_record = root.value.keys() & {"title", "$defs"} or root.mapping("edition")
    return {"kind": "other" if is_rule_file_or_record else "design", "title": root.text("name")}
