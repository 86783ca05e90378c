"""Where the shipped data lives: inside the package when installed, beside it in a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).parent.parent
_DATA = PACKAGE if (PACKAGE / "rules").is_dir() else PACKAGE.parent
RULES = _DATA / "rules"
SCHEMAS = _DATA / "schemas"
