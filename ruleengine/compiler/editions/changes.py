"""Where two texts of an entry differ, down to a table cell or an item of a list."""

from collections.abc import Iterator
from typing import Any

from ruleengine.model.plan import Spot


def squeezed(data: Any) -> Any:
    """Line breaks and runs of spaces mean nothing."""
    if isinstance(data, dict):
        return {key: squeezed(item) for key, item in data.items()}
    if isinstance(data, list):
        return [squeezed(item) for item in data]
    return data and " ".join(data.split())


def changed_spots(old: dict[str, Any], new: dict[str, Any]) -> set[Spot]:
    return set(_spots(squeezed(old), squeezed(new), ())) - {("reason",)}


def _spots(old: Any, new: Any, path: Spot) -> Iterator[Spot]:
    if old == new:
        return
    if isinstance(old or {}, dict) and isinstance(new or {}, dict):
        for key in {**(old or {}), **(new or {})}:
            yield from _spots((old or {}).get(key), (new or {}).get(key), (*path, key))
    elif not (isinstance(old or [], list) and isinstance(new or [], list)):
        yield path
    elif "rows" in path:
        yield from _spots(dict(enumerate(old or [])), dict(enumerate(new or [])), path)
    else:
        items = set(map(repr, old or [])) ^ set(map(repr, new or []))
        yield from [(*path, item) for item in items] or [path]  # if no item differs, their order does
