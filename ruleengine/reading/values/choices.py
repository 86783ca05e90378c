"""Words from a fixed list, and keys, in whichever case and spacing they were typed."""

import re
from collections.abc import Collection, Sequence
from functools import lru_cache

from ruleengine.model.problems import Fault, did_you_mean
from ruleengine.reading.values.characters import plain, quoted

_FLAGS = {"true": True, "yes": True, "y": True, "on": True, "1": True}
_FLAGS |= {"false": False, "no": False, "n": False, "off": False, "0": False}
_JOINT = r"(?<=[^\W\d_])_(?=.)|(?<=.)_(?=[^\W\d_])"
_WORD_BREAK = re.compile(r"[\s_-]+")


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """The text without its case and character width, and with `_` for whatever parts its words."""
    parts = (part.strip() for part in plain(text).casefold().split("."))
    return ".".join(_WORD_BREAK.sub("_", part) for part in parts)


def match_key(text: str, keys: Collection[str]) -> str | None:
    """The key that is typed, or else the only one that differs from it by no more than `fold` ignores."""
    if text in keys:
        return text
    if (same_case := plain(text)) in keys:
        return same_case
    folded = fold(text)
    matches = [key for key in keys if fold(key) == folded]
    return matches[0] if len(matches) == 1 else None


def choice_meant(text: str, choices: Sequence[str], spellings: Sequence[tuple[str, str]] = ()) -> str | None:
    """Words may be run together, as in RunOut, but digits may not."""
    if choice := match_key(text, choices):
        return choice
    words = (*zip(choices, choices, strict=True), *spellings)
    meant = {choice for word, choice in words if re.sub(_JOINT, "", fold(word)) == re.sub(_JOINT, "", fold(text))}
    return meant.pop() if len(meant) == 1 else None


def read_choice(text: str, choices: Sequence[str], spellings: Sequence[tuple[str, str]] = ()) -> str:
    choice = choice_meant(text, choices, spellings)
    if choice is None:
        message = f"{quoted(text)} is not one of {', '.join(choices)}"
        raise Fault("unknown-choice", message, did_you_mean(text.strip(), choices))
    return choice


def read_flag(text: str) -> bool:
    flag = _FLAGS.get(fold(text))
    if flag is None:
        raise Fault("bad-flag", f"{quoted(text)} is neither yes nor no", "write yes or no, or true or false")
    return flag
