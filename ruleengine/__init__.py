"""Engineering rules as data. See docs/python.md."""

from ruleengine.api.amendments import compare, diff
from ruleengine.api.designs import Result, check, explain
from ruleengine.api.editions import Edition, lint
from ruleengine.model.problems import InputError
from ruleengine.model.version import VERSION as __version__

__all__ = ["Edition", "InputError", "Result", "__version__", "check", "compare", "diff", "explain", "lint"]
