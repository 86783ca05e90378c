"""Engineering rules as data. See docs/python.md."""

from ruleengine.api.amendments import compare, diff
from ruleengine.api.designs import Result, check, explain
from ruleengine.api.editions import Edition, lint
from ruleengine.api.fleets import check_many
from ruleengine.model.problems import InputError
from ruleengine.model.version import VERSION as __version__

__all__ = [
    "Edition",
    "InputError",
    "Result",
    "__version__",
    "check",
    "check_many",
    "compare",
    "diff",
    "explain",
    "lint",
]
