"""Compiled results in the user's cache folder. A damaged, stale or unwritable cache costs time and nothing else."""

import os
import pickle
import sys
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar

from ruleengine.model.locations import PACKAGE, SCHEMAS
from ruleengine.model.version import VERSION
from ruleengine.solvers.entry_points import OWN, entry_points

T = TypeVar("T")

_KEPT = 64
_PIECE = 65_536  # a file of megabytes, read whole, would spend longer on fresh memory than on reading
_ENGINE_FOLDERS = (*(PACKAGE / name for name in ("model", "reading", "solvers", "plugins", "compiler")), SCHEMAS)


def cached(inputs: Iterable[bytes], make: Callable[[], T]) -> T:
    """What `make` returned before for the same inputs and the same engine and plug-ins, or else its result now.

    A file holds the inputs themselves, then a checksum, and then the result. Its name only helps to find it.
    """
    key = [part for content in (_engine_state(), *inputs) for part in (len(content).to_bytes(8, "big"), content)]
    path = cache_folder() / f"{_checksum(key).hex()}.plan"
    with suppress(Exception), path.open("rb") as file:  # unpickling can raise nearly anything
        if all(file.read(len(part)) == part for part in key):
            checksum, start = file.read(4), file.tell()
            if checksum == _checksum(iter(lambda: file.read(_PIECE), b"")):
                file.seek(start)
                found: T = pickle.load(file)
                with suppress(OSError):
                    os.utime(path)  # or a day's drafts would push out the book that they all rest on
                return found
    made = make()
    payload = pickle.dumps(made)
    with suppress(OSError):
        _store(path, b"".join([*key, _checksum([payload]), payload]))
    return made


def cache_folder() -> Path:
    if chosen := os.environ.get("RULEENGINE_CACHE"):
        return Path(chosen)
    usual = {"win32": os.environ.get("LOCALAPPDATA"), "darwin": "~/Library/Caches"}.get(sys.platform)
    return Path(os.path.expanduser(os.environ.get("XDG_CACHE_HOME") or usual or "~/.cache")) / "ruleengine"


def _checksum(parts: Iterable[bytes]) -> bytes:
    checksum = 0
    for part in parts:
        checksum = zlib.crc32(part, checksum)
    return checksum.to_bytes(4, "big")


def _store(path: Path, content: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    partial = path.with_suffix(f".{os.urandom(6).hex()}.partial")
    partial.write_bytes(content)
    partial.replace(path)
    ours = [*path.parent.glob("*.plan"), *path.parent.glob("*.partial")]
    for old in sorted(ours, key=lambda file: file.stat().st_mtime)[:-_KEPT]:
        old.unlink()


@cache
def _engine_state() -> bytes:
    """By each file's size and time, as Python tells a changed module: reading them all would slow every start."""
    stamps = [sys.version, VERSION]
    if any(point.package != OWN for point in entry_points()):
        from ruleengine.solvers.catalogue import declarations

        stamps.append(declarations())
    folders = list(map(str, _ENGINE_FOLDERS))
    for folder in folders:  # grows
        for file in sorted(os.scandir(folder), key=lambda file: file.name):
            if not file.is_dir():
                stamps.append(f"{file.path} {file.stat().st_size} {file.stat().st_mtime_ns}")
            elif file.name != "__pycache__":
                folders.append(file.path)
    return os.fsencode("\n".join(stamps))
