"""The entries of a rule file as they are written, with repetitions expanded and letters bound, not yet checked."""

import re
from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from ruleengine.compiler.findings import Findings
from ruleengine.compiler.formulas.parser import KEYWORDS
from ruleengine.model import limits
from ruleengine.model.plan import Spot
from ruleengine.model.problems import InputError, Problem, did_you_mean
from ruleengine.reading.files.nodes import Node
from ruleengine.reading.values.single import clean_text

KINDS = {
    "inputs": "input",
    "rules": "rule",
    "requirements": "requirement",
    "routes": "route",
    "notes": "note",
    "checks": "check",
    "plots": "plot",
    "sheets": "sheet",
    "examples": "example",
}
PLACEHOLDER = re.compile(r"<([A-Za-z_]+)>")
_NAME = r"[A-Za-z][A-Za-z0-9_]*"
_ID = re.compile(rf"{_NAME}\.{_NAME}")
_NAMES_ITS_PART = re.compile(r"[^\W\d_]{2,}")


class Written(NamedTuple):
    """An entry as its files state it, amendments included: still text, with the letters that it may use."""

    id: str
    kind: str
    node: Node
    letters: Mapping[str, Node]  # each letter's id, placed where it is bound
    letter: str  # its own
    part: str  # of the rule book; a clause that names no part is in this one
    chapter: str
    pattern: str | None = None
    words: dict[str, str] | None = None  # what the placeholders of its pattern stand for
    reasons: tuple[tuple[str, str], ...] = ()
    causes: Mapping[Spot, tuple[str, str]] = {}  # which of them changed each spot last
    lost: frozenset[str] = frozenset()  # its faulty fields, which are reported and taken out


def entries_in(root: Node, edition: str, findings: Findings) -> list[Written]:
    """The entries of a rule file, or of an edition's `add`."""
    once = list(_entries(root, root, None, edition, findings))
    repeated = root.value.get("repeated", Node({}, root.place))
    if len(repeated.items("for_each")) * sum(len(repeated.mapping(key)) for key in KINDS) > limits.ENTRIES:
        raise InputError(too_many_entries(repeated))
    written = sum(len(str(node.plain())) for key, node in repeated.value.items() if key != "for_each")
    if len(repeated.items("for_each")) * written > limits.YAML_BYTES:
        message = f"the copies hold more than {limits.YAML_BYTES:,} characters"
        raise InputError(Problem("limit", message, repeated.place, "split the file"))
    if written and not repeated.items("for_each"):
        findings.lose(repeated.plain())
    copies = []
    for copy in repeated.items("for_each"):
        words = {name: node.value.strip() for name, node in copy.value.items()}
        copies.append((words, list(_entries(repeated, root, words, edition, findings))))
    by_name = {
        entry.id.partition(".")[2]: entry for _, copy in copies for entry in copy if not entry.id.startswith(".")
    }
    of_section = [entry._replace(letter=name) for name, entry in by_name.items() if _in_section(entry, root)]
    shared = _bind([*of_section, *once], root.mapping("symbols"), findings)
    entries = [entry._replace(letters=shared) for entry in once]
    for words, copied in copies:
        symbols = {name: filled(node, words, findings) for name, node in repeated.mapping("symbols").items()}
        letters = ChainMap(_bind(copied, symbols, findings), shared)
        entries += [entry._replace(letters=letters) for entry in copied]
    return sorted(entries, key=lambda entry: entry.node.place.line or 0)


def too_many_entries(node: Node) -> Problem:
    return Problem("limit", f"the edition has more than {limits.ENTRIES:,} entries", node.place, "split the rule book")


def _in_section(entry: Written, root: Node) -> bool:
    return entry.id.partition(".")[0] == root.text("section")


def _entries(
    group: Node, root: Node, words: dict[str, str] | None, edition: str, findings: Findings
) -> Iterator[Written]:
    section, part = root.text("section"), root.text("part") or ""
    for heading, kind in KINDS.items():
        for key, node in group.mapping(heading).items():
            pattern = key if "." in key or not section else f"{section}.{key}"
            id = pattern if words is None else filled(Node(pattern, node.place), words, findings).value
            if not _ID.fullmatch(id):
                hint = "an id is section.name, each of letters, digits and _; or state the file's 'section'"
                findings.error("bad-name", f"'{id}' cannot be an id", node.place, hint)
                findings.lose({id: None})
                continue
            node = with_full_clauses(node if words is None else filled(node, words, findings), part)
            reason = node.text("reason") if isinstance(node.value, dict) else None
            letter = re.sub(r"_?<[A-Za-z_]+>", "", pattern.partition(".")[2]).lstrip("_")
            entry = Written(id, kind, node, {}, letter, part, root.text("title") or "Added by amendment")
            if words is not None:
                entry = entry._replace(pattern=pattern, words=words)
            yield entry._replace(reasons=((edition, reason),) if reason else ())


def _bind(entries: list[Written], symbols: dict[str, Node], findings: Findings) -> dict[str, Node]:
    """Entries are known in their file by their own name, unless two share it; `symbols` binds the rest."""
    claims: dict[str, dict[str, Node]] = {}
    for entry in entries:
        claims.setdefault(entry.letter, {})[entry.id] = Node(entry.id, entry.node.place)
    letters = {letter: node for letter, nodes in claims.items() if len(nodes) == 1 for node in nodes.values()}
    for letter, node in symbols.items():
        if letter in KEYWORDS:
            findings.error("bad-name", f"'{letter}' is a word of the formula language", node.place, "rename it")
        elif letter in letters and letters[letter].value != node.value:
            message = f"the letter '{letter}' is bound to {node.value}, but it also names {letters[letter].value}"
            findings.error("duplicate-key", message, node.place, "choose another letter")
        letters[letter] = node
    return letters


def filled(node: Node, words: dict[str, str], findings: Findings) -> Node:
    """The node with each <placeholder> replaced, in keys too."""

    def fill(text: str, where: Node) -> str:
        for name in PLACEHOLDER.findall(text):
            if name not in words:
                hint = did_you_mean(name, words, "state it on every line of for_each")
                findings.error("unknown-name", f"unknown placeholder <{name}>", where.place, hint)
        return PLACEHOLDER.sub(lambda match: words.get(match[1], match[1]), text)

    return _with_each_text(node, fill)


def _with_each_text(node: Node, change: Callable[[str, Node], str]) -> Node:
    """Keys too. `change` is also told where the text stands."""
    if isinstance(node.value, dict):
        items = node.value.items()
        return node._replace(value={change(key, item): _with_each_text(item, change) for key, item in items})
    if isinstance(node.value, list):
        return node._replace(value=[_with_each_text(item, change) for item in node.value])
    return node._replace(value=node.value and change(node.value, node))


def rewritten(node: Node, keys: tuple[str, ...], rewrite: Callable[[str], str], key: str = "") -> Node:
    """The node with the text under any of `keys` rewritten, at any depth."""
    if isinstance(node.value, dict):
        return node._replace(value={name: rewritten(item, keys, rewrite, name) for name, item in node.value.items()})
    if isinstance(node.value, list):
        return node._replace(value=[rewritten(item, keys, rewrite, key) for item in node.value])
    return node._replace(value=rewrite(node.value)) if key in keys and node.value else node


def printable(node: Node) -> Node:
    """An edition's words reach terminals and reports, where control characters could disguise a result."""
    return _with_each_text(
        node, lambda text, _: text if text.isprintable() else "\n".join(map(clean_text, text.split("\n")))
    )


def full_clause(clause: str, part: str) -> str:
    clause = clause.strip()
    return clause if not clause or _NAMES_ITS_PART.match(clause) else f"{part} {clause}".strip()


def with_full_clauses(node: Node, part: str) -> Node:
    return rewritten(node, ("clause",), lambda clause: full_clause(clause, part))
