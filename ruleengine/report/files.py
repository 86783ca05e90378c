"""Writes a file whole or not at all, and never over an input."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ruleengine.model.problems import InputError, Place, Problem


def refuse_to_overwrite(path: Path, inputs: Iterable[str | Path]) -> None:
    if os.path.exists(path) and any(os.path.exists(source) and os.path.samefile(path, source) for source in inputs):
        raise InputError(Problem("output", "this is one of the inputs", Place(str(path)), "choose another name"))


def refuse_existing(path: Path) -> None:
    if os.path.lexists(path):
        raise InputError(Problem("output", "the file exists already", Place(str(path)), "choose another name"))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a path to write to, which becomes `path` only if the block ends well."""
    target = Path(os.path.realpath(path))
    if os.path.exists(target) and not os.path.isfile(target):
        raise InputError(Problem("output", "this is not a file", Place(str(path)), "name a file to write"))
    partial = target.with_name(f".{os.urandom(6).hex()}.partial")
    try:
        partial.touch()
        yield partial
        if target.exists():
            partial.chmod(target.stat().st_mode)
        partial.replace(target)
    except OSError as error:
        hint = "check that the folder exists, and that the file is not open in another program"
        raise InputError(Problem("output", f"cannot write it: {error.strerror}", Place(str(path)), hint)) from None
    finally:
        if os.path.exists(partial):
            partial.unlink()


def write_whole(path: Path, content: str | bytes) -> None:
    with replacing(path) as partial:
        partial.write_bytes(content.encode() if isinstance(content, str) else content)
