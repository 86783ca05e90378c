"""Engineering rules as data. See docs/python.md."""

from importlib import import_module
from typing import TYPE_CHECKING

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

if TYPE_CHECKING:
    from ruleengine.api.amendments import compare, diff
    from ruleengine.api.designs import Result, check, explain
    from ruleengine.api.editions import Edition, lint
    from ruleengine.api.fleets import check_many
    from ruleengine.model.problems import InputError
else:
    # On first use, so that the command can calm the garbage collector before anything large is imported.
    _HOMES = ("model.problems", "api.editions", "api.designs", "api.amendments", "api.fleets")

    def __getattr__(name: str) -> object:
        for home in _HOMES if name in __all__ else ():
            if found := getattr(import_module(f"{__name__}.{home}"), name, None):
                return globals().setdefault(name, found)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
