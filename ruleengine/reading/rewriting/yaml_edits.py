"""Changes what a YAML text says, and leaves every other character as it was: comments, order, quotes and spacing."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.reading.files.nodes import ODD_SPACE_AFTER_KEY, parse_document
from ruleengine.reading.rewriting.yaml_spans import (
    Part,
    Span,
    after_key,
    comments_between,
    inline,
    list_item,
    pair,
    spans_of,
)

_MOST_EDITS_IN_A_LIST = 40  # each reads the text anew, so a pasted curve is written in one go


class _Edit(NamedTuple):
    action: str  # replace, insert or delete
    path: tuple[Any, ...]
    value: Any = None


def data_of(text: str, file: str) -> dict[str, Any]:
    document = parse_document(text, file)
    if document.repeated_keys:
        raise InputError(*document.repeated_keys)
    if not isinstance(document.root.value, dict):
        raise InputError(Problem("wrong-shape", "the file is not made of 'key: value' lines", Place(file, 1)))
    data: dict[str, Any] = document.root.plain()
    return data


def rewritten(text: str, data: dict[str, Any], file: str) -> str:
    """The result is read back before it is returned, so it says `data` and nothing else."""
    old = data_of(text, file)
    edits = list(_differences(old, data, ()))
    if not edits:
        return text
    text = ODD_SPACE_AFTER_KEY.sub(r"\1: ", text if text.endswith("\n") else f"{text}\n")
    # A value that others share through an alias can be changed alone only once they have their own copy.
    for earlier in ([], list(_aliases_written_out(spans_of(text), old, ()))):
        try:
            result = text
            for edit in (*earlier, *edits):
                result = _Editor(result).apply(edit)
            if data_of(result, file) == data:
                return result
        except (InputError, yaml.YAMLError, LookupError, ValueError):
            continue
    message = "this change cannot be worked into the file as it is laid out"
    raise InputError(Problem("output", message, Place(file), "make it in a text editor"))


def _differences(old: Any, new: Any, path: tuple[Any, ...]) -> Iterator[_Edit]:
    if old == new:
        return
    if not (old and new and type(old) is type(new) and isinstance(old, dict | list)):
        yield _Edit("replace", path, new)
    elif isinstance(old, dict):
        for key, value in new.items():
            if key in old:
                yield from _differences(old[key], value, (*path, key))
            else:
                yield _Edit("insert", (*path, key), value)
        yield from (_Edit("delete", (*path, key)) for key in old if key not in new)
    else:
        edits = list(_list_differences(old, new, path))
        yield from edits if len(edits) <= _MOST_EDITS_IN_A_LIST else [_Edit("replace", path, new)]


def _list_differences(old: list[Any], new: list[Any], path: tuple[Any, ...]) -> Iterator[_Edit]:
    """Items that stay keep their lines, and so their comments."""
    old = list(old)
    for index, item in enumerate(new):
        while len(old) > len(new) and old[index] != item and item in old[index + 1 : index + 1 + len(old) - len(new)]:
            del old[index]
            yield _Edit("delete", (*path, index))
        if index < len(old):
            yield from _differences(old[index], item, (*path, index))
        else:
            yield _Edit("insert", (*path, index), item)
    yield from (_Edit("delete", (*path, len(new))) for _ in old[len(new) :])


def _aliases_written_out(span: Span, value: Any, path: tuple[Any, ...]) -> Iterator[_Edit]:
    if span.kind == "alias":
        yield _Edit("replace", path, value)
    for part in span.parts:
        yield from _aliases_written_out(part.value, value[part.key], (*path, part.key))


class _Editor:
    def __init__(self, text: str) -> None:
        self.text, self.root = text, spans_of(text)

    def apply(self, edit: _Edit) -> str:
        parent = self.root
        for key in edit.path[:-1]:
            parent = {part.key: part.value for part in parent.parts}[key]
        if edit.action == "insert":
            return self._append(parent, edit.path[-1], edit.value)
        index = [part.key for part in parent.parts].index(edit.path[-1])
        if edit.action == "delete":
            return self._delete(parent, index)
        return self._replace(parent, parent.parts[index], edit.value)

    def _replace(self, parent: Span, part: Part, value: Any) -> str:
        old = part.value
        if parent.kind == "list":
            return self._spliced(old.start, old.end, inline(value, in_brackets=parent.is_flow))
        colon = self.text.index(":", part.key_end) + 1
        if parent.is_flow:
            return self._spliced(colon, old.end, f" {inline(value, in_brackets=True)}")
        new = after_key(value, self._column(part.start))
        if new.startswith("\n") and old.start == old.end:  # below the comment that follows the key
            return self._spliced(self._line_end(colon), self._line_end(colon), new)
        gap = self.text[colon : old.start]
        return self._spliced(colon, old.end, gap + new[1:] if new[:1] == " " and set(gap) == {" "} else new)

    def _append(self, parent: Span, key: Any, value: Any) -> str:
        last = parent.parts[-1]
        if parent.is_flow:
            new = inline({key: value} if parent.kind == "mapping" else [value])[1:-1]
            return self._spliced(last.value.end, last.value.end, f", {new}")
        indent = self._column(self._start(parent, last))
        new = pair(key, value, indent) if parent.kind == "mapping" else list_item(value, indent)
        end = self._line_end(last.value.end)
        # Comments that follow at this depth or deeper go with what stands above them.
        while (line := self.text[end + 1 : self._line_end(end + 1)]).lstrip().startswith("#"):
            if line.index("#") < indent:
                break
            end += 1 + len(line)
        is_set_apart = parent is self.root and isinstance(value, dict | list)
        return self._spliced(end, end, ("\n\n" if is_set_apart else "\n") + " " * indent + new)

    def _delete(self, parent: Span, index: int) -> str:
        part = parent.parts[index]
        start = self._start(parent, part)
        line_start = start - self._column(start)
        if not parent.is_flow and not self.text[line_start:start].strip():
            return self._spliced(line_start, self._line_end(part.value.end) + 1, "", self._column(start))
        if index + 1 < len(parent.parts):
            return self._spliced(start, self._start(parent, parent.parts[index + 1]), "")
        return self._spliced(parent.parts[index - 1].value.end, part.value.end, "")

    def _spliced(self, start: int, end: int, new: str, indent: int | None = None) -> str:
        """Comments in what is cut out move to lines of their own above it."""
        line_start = start - self._column(start)
        before = self.text[line_start:start]
        margin = " " * (len(before) - len(before.lstrip()) if indent is None else indent)
        comments = comments_between(self.text, self.root, start, end) if "#" in self.text[start:end] else []
        kept = "".join(f"{margin}{comment}\n" for comment in comments)
        return self.text[:line_start] + kept + before + new + self.text[end:]

    def _start(self, parent: Span, part: Part) -> int:
        has_dash = parent.kind == "list" and not parent.is_flow
        return self.text.rindex("-", 0, part.start) if has_dash else part.start

    def _column(self, position: int) -> int:
        return position - self.text.rfind("\n", 0, position) - 1

    def _line_end(self, position: int) -> int:
        end = self.text.find("\n", position)
        return len(self.text) if end < 0 else end
