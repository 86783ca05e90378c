"""Marks what differs between an old text and a new one: words, members of a list, and parts of formulas."""

import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby
from typing import NamedTuple

from ruleengine.report.documents.blocks import Break, Change, Inline, Maths, Text, inlines, plain
from ruleengine.report.maths import changes
from ruleengine.report.maths.boxes import Group

# A number or citation is one word. Japanese and Chinese have no spaces, and go by the character.
_WORD = re.compile(r"[\u2e80-\u9fff]|\d+(?:[.,]\d+)+|[^\W\u2e80-\u9fff]+|\s+|.")
_LONGEST_EXACT = 1_500  # words; beyond it the matcher takes short cuts, and marks more than it need


class Redline(NamedTuple):
    old: list[Inline]  # with what goes struck
    new: list[Inline]  # with what comes underlined
    both: list[Inline]  # as one text

    def followed_by(self, other: "Redline") -> "Redline":
        return Redline(self.old + other.old, self.new + other.new, self.both + other.both)


def redline(old: Text, new: Text) -> Redline:
    found = Redline([], [], [])
    for is_same, gone, come in _stretches(_words(old), _words(new)):
        found = found.followed_by(Redline(gone, come, come) if is_same else _replaced(gone, come))
    return Redline(*map(_with_words_joined, found))


def of_list(old: Sequence[tuple[str, Text]], new: Sequence[tuple[str, Text]]) -> Redline:
    """Members, each with the key that it is known by, stay or go as a whole. Each has a line."""
    matcher = SequenceMatcher(None, [key for key, _ in old], [key for key, _ in new], autojunk=False)
    found = Redline([], [], [])
    for tag, i, j, k, m in matcher.get_opcodes():
        gone, come = ([part for _, text in side for part in (*inlines(text), Break())] for side in (old[i:j], new[k:m]))
        found = found.followed_by(Redline(gone, come, come) if tag == "equal" else _exchanged(gone, come))
    return Redline(*(side[:-1] for side in found))


def _words(text: Text) -> list[Inline]:
    return [word for part in inlines(text) for word in (_WORD.findall(part) if isinstance(part, str) else [part])]


def _key(word: Inline) -> Hashable:
    """Any two formulas match, and are then compared part by part."""
    return Maths if isinstance(word, Maths) else repr(word)


def _stretches(old: list[Inline], new: list[Inline]) -> Iterator[tuple[bool, list[Inline], list[Inline]]]:
    """A space or a comma that two changes have between them is taken into one longer change."""
    matcher = SequenceMatcher(None, [*map(_key, old)], [*map(_key, new)], autojunk=len(new) > _LONGEST_EXACT)
    codes = matcher.get_opcodes()

    def stays(numbered: tuple[int, tuple[str, int, int, int, int]]) -> bool:
        index, (tag, i, j, _, _) = numbered
        is_trifle = all(isinstance(word, str) for word in old[i:j]) and not re.search(r"\w", plain(old[i:j]))
        return tag == "equal" and not (is_trifle and 0 < index < len(codes) - 1)

    for is_same, group in groupby(enumerate(codes), stays):
        run = [code for _, code in group]
        gone, come = old[run[0][1] : run[-1][2]], new[run[0][3] : run[-1][4]]
        if is_same:
            yield from ((a == b, [a], [b]) for a, b in zip(gone, come, strict=True))
        else:
            yield False, gone, come


def _replaced(gone: list[Inline], come: list[Inline]) -> Redline:
    if not (len(gone) == len(come) == 1 and isinstance(gone[0], Maths) and isinstance(come[0], Maths)):
        return _exchanged(gone, come)
    old, new = gone[0].pieces, come[0].pieces
    struck, underlined = changes.marked(old, new)
    both = [part for kind, boxes in changes.merged(old, new) for part in _marked(kind, [Maths(boxes)])]
    return Redline([Maths(struck)], [Maths(underlined)], both)


def _exchanged(gone: list[Inline], come: list[Inline]) -> Redline:
    struck, underlined = _marked("deleted", gone), _marked("inserted", come)
    return Redline(struck, underlined, struck + underlined)


def _marked(kind: str | None, words: list[Inline]) -> list[Inline]:
    """A line through text does not reach into a formula, which so carries a mark of its own."""
    if kind is None:
        return words
    found: list[Inline] = []
    for is_break, group in groupby(_with_words_joined(words), lambda word: isinstance(word, Break)):
        run = [
            Maths([Group(kind, (box,)) for box in word.pieces]) if isinstance(word, Maths) else word for word in group
        ]
        found += run if is_break else [Change(kind, run)]
    return found


def _with_words_joined(parts: Iterable[Inline]) -> list[Inline]:
    joined: list[Inline] = []
    for part in parts:
        if joined and isinstance(part, str) and isinstance(joined[-1], str):
            joined[-1] += part
        else:
            joined.append(part)
    return joined
