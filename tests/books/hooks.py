"""The invented rule book, a design that passes it, and ways to change either."""

import math
import shutil
import textwrap
from pathlib import Path

HOOK = Path(__file__).parent / "hook" / "hook-1.yaml"
DESIGN = Path(__file__).parent / "hook-design.yaml"

# The design's stress in the shank, K * psi * P * e * sin(30°) / W, and what is allowed there.
SHANK_STRESS = 1.4 * 1.25 * 40_000 * 50 * 0.5 / (math.pi * 40**3 / 32)
ALLOWED = 600 * (1.2 - 0.005 * 40) / 1.5


def draft(folder, text, id="draft", extends=HOOK):
    """An edition that amends the book. `text` starts on its line 4."""
    path = folder / f"{id}.yaml"
    folder.mkdir(parents=True, exist_ok=True)
    heading = f"id: {id}\ntitle: A draft\nextends: {extends}\n"
    path.write_text(heading + textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def amending(folder, id="draft", extends=HOOK, **changes):
    """A draft from keywords such as stress__K="formula: 2"."""
    lines = [f"  {key.replace('__', '.')}: {{{fields}, reason: For {key}}}\n" for key, fields in changes.items()]
    return draft(folder, "amend:\n" + "".join(lines), id, extends)


def copy_of_book(folder):
    return shutil.copytree(HOOK.parent, folder / "hook") / HOOK.name


def replace_in(path, old, new):
    """Returns the line of the change."""
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1
    path.write_text(text.replace(old, new), encoding="utf-8")
    return text[: text.index(old)].count("\n") + 1
