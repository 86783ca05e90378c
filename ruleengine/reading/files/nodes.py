"""YAML as a tree of text with places. Scalars stay text: the field that receives one decides its type."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from ruleengine.model import limits
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.reading.files.text import decode, read_bytes

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NO_VALUE = frozenset({"", "~", "null", "Null", "NULL"})
# Few files need these patterns, so they are compiled on first use.
_SURROGATE_PAIR = r"(?<!\\)\\u(?i:(d[89ab][0-9a-f]{2}))\\u(?i:(d[c-f][0-9a-f]{2}))"
ODD_SPACE_AFTER_KEY = re.compile(r"(?m)^([ \w.-]{1,200}):[\xa0\u3000]")
_QUOTED_PATH = r'(?m)([:,\[-] *)("[^"\n]{1,400}\.[A-Za-z]\w{1,4}")(?= *(?:[,}\]#]|$))'
_CHARACTERS_PER_NODE = 20  # a long text counts for many values, since an alias repeats all of it


class Node(NamedTuple):
    value: Any  # str, None, list[Node] or dict[str, Node]
    place: Place  # of its key, if it has one

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value

    def text(self, key: str) -> str | None:
        node = self.value.get(key)
        return node.value.strip() if node and isinstance(node.value, str) else None

    def mapping(self, key: str) -> dict[str, "Node"]:
        node = self.value.get(key)
        return node.value if node and isinstance(node.value, dict) else {}

    def items(self, key: str) -> list["Node"]:
        """The list under a key; a single item may stand without brackets."""
        node = self.value.get(key)
        if node is None or node.value is None:
            return []
        return node.value if isinstance(node.value, list) else [node]


class Document(NamedTuple):
    root: Node
    repeated_keys: tuple[Problem, ...]  # kept apart so that a caller can go on and report other faults with them


def read_document(path: Path) -> Document:
    return parse_document(decode(read_bytes(path, limits.YAML_BYTES), str(path)), str(path))


def parse_document(text: str, file: str) -> Document:
    if text.lstrip().startswith("{"):  # JSON writes a rare kanji as two escapes, which YAML does not know
        text = re.sub(_SURROGATE_PAIR, lambda pair: bytes.fromhex(pair[1] + pair[2]).decode("utf-16-be"), text)
    if "\\" in text:
        text = re.sub(_QUOTED_PATH, _with_plain_backslashes, text)
    if not text.isascii():  # as a word processor or a Japanese keyboard leaves it
        text = ODD_SPACE_AFTER_KEY.sub(r"\1: ", text)
    builder = _TreeBuilder(file, yaml.parse(text, Loader=_LOADER))
    try:
        root = builder.document()
    except yaml.YAMLError as error:
        raise InputError(_syntax_problem(error, text, file)) from None
    if root.value is None:
        raise InputError(Problem("empty-file", "the file is empty", Place(file, 1)))
    return Document(root, tuple(builder.repeated_keys))


def _with_plain_backslashes(match: re.Match[str]) -> str:
    """In "data\\run.txt" nobody means a line break. A path that a program has escaped is left alone."""
    is_escaped = "\\" not in re.sub(r"\\(?:[\\/]|u[0-9a-fA-F]{4}|x[89A-F][0-9A-F]|U[0-9A-F]{8})", "", match[2])
    return match[0] if is_escaped else match[1] + match[2].replace("\\", "\\\\")


def node_from(data: Any, place: Place, depth: int = 0) -> Node:
    """Python data as the nodes that its YAML would give."""
    if data is None or isinstance(data, str):
        return Node(data, place)
    if depth > limits.YAML_DEPTH:
        raise InputError(_too_deep(place))
    if isinstance(data, Mapping):
        return Node({str(key): node_from(item, place, depth + 1) for key, item in data.items()}, place)
    if hasattr(data, "tolist"):
        return node_from(data.tolist(), place, depth + 1)
    if isinstance(data, list | tuple):
        return Node([node_from(item, place, depth + 1) for item in data], place)
    return Node(str(data), place)


class _TreeBuilder:
    """Builds from parser events, because the C composer overflows its stack before a depth limit can act."""

    def __init__(self, file: str, events: Iterator[Any]) -> None:
        self.file = file
        self.events = events
        self.repeated_keys: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # value, nodes, height
        self.count = 0
        self.deepest = 0

    def document(self) -> Node:
        root = Node(None, Place(self.file, 1))
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self._node(next(self.events), 0)
                if node.value is not None and root.value is not None:
                    hint = "remove the '---' line above, or split the file"
                    raise InputError(Problem("yaml-syntax", "a second document starts here", node.place, hint))
                root = root if node.value is None else node
        return root

    def _node(self, event: Any, depth: int, key_place: Place | None = None) -> Node:
        place = key_place or Place(self.file, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            return Node(self._alias(event.anchor or "", depth, place), place)
        if event.tag is not None:
            hint = "remove it, or put the value in quotes"
            raise InputError(Problem("yaml-syntax", f"the YAML tag '{event.tag}' is not supported", place, hint))
        count_before, deepest_before = self.count, self.deepest
        self.deepest = depth
        self._grow(1 + len(getattr(event, "value", "")) // _CHARACTERS_PER_NODE, depth, place)
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NO_VALUE else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self._node(item, depth + 1))
        else:
            value = self._mapping(depth)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.count - count_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return Node(value, place)

    def _mapping(self, depth: int) -> dict[str, Node]:
        mapping: dict[str, Node] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self._node(event, depth + 1)
            if not isinstance(key.value, str):
                hint = "put a key that has brackets in quotes"
                raise InputError(Problem("yaml-syntax", "a key must be plain text", key.place, hint))
            node = self._node(next(self.events), depth + 1, key.place)
            if first := mapping.get(key.value):
                self.repeated_keys.append(repeated_key(key.value, key.place, first.place))
            else:
                mapping[key.value] = node
        return mapping

    def _alias(self, anchor: str, depth: int, place: Place) -> Any:
        if anchor not in self.anchors:
            hint = "put a value that starts with * in quotes"
            raise InputError(Problem("yaml-syntax", f"*{anchor} refers to no earlier &{anchor}", place, hint))
        value, count, height = self.anchors[anchor]
        self._grow(count, depth + height, place)
        return value

    def _grow(self, count: int, depth: int, place: Place) -> None:
        self.count += count
        self.deepest = max(self.deepest, depth)
        if depth > limits.YAML_DEPTH:
            raise InputError(_too_deep(place))
        if self.count > limits.YAML_NODES:
            message = f"the file holds more than {limits.YAML_NODES:,} values once its aliases are written out"
            raise InputError(Problem("limit", message, place, "split the file, or use fewer aliases"))


def repeated_key(key: str, place: Place, first: Place) -> Problem:
    where = f"on line {first.line}" if first.line and first.file == place.file else f"in {first}"
    return Problem("duplicate-key", f"duplicate key '{key}': it already stands {where}", place, "keep one of the two")


def _too_deep(place: Place) -> Problem:
    return Problem("limit", f"values are nested more than {limits.YAML_DEPTH} deep", place)


def _syntax_problem(error: yaml.YAMLError, text: str, file: str) -> Problem:
    lines = text.splitlines() or [""]
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        position = getattr(error, "position", 0)
        number = text.encode(errors="replace")[:position].count(b"\n") + 1
        return Problem("yaml-syntax", "the line holds a control character", Place(file, number), "retype it")
    problem, context = error.problem or "", error.context or ""
    opened = "simple key" in context or "quoted" in context or "flow" in context
    mark = error.context_mark if opened and error.context_mark else error.problem_mark
    number = min(mark.line + 1, len(lines))
    line = lines[number - 1]
    if "nesting" in problem:
        return _too_deep(Place(file, number))
    if "\t" in line[: len(line) - len(line.lstrip())]:
        message, hint = "the line is indented with a tab", "indent with spaces"
    elif "simple key" in context:
        message, hint = "the line is not of the form 'key: value'", "is the colon missing, or the file cut off?"
    elif opened:
        message = "a bracket or quote that opens here is not closed as expected"
        hint = "is the file cut off? Inside {...} or [...], put text that has commas or brackets in quotes"
    elif "mapping values" in problem:
        message = "a colon stands where none is expected"
        hint = "check the indentation and the colon of the line above, or put text that has ': ' in quotes"
    else:
        message, hint = f"this is not valid YAML ({problem})", "check the indentation, or put the value in quotes"
    return Problem("yaml-syntax", message, Place(file, number), hint, (line.strip()[:200],))
