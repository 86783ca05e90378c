"""The solvers, drawings and readers that installed packages register. A rule file can name no others."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from importlib import import_module
from typing import Any, Generic, TypeVar

from ruleengine.model.plots import PlotKind
from ruleengine.model.problems import InputError, Problem, did_you_mean
from ruleengine.solvers.entry_points import OWN, EntryPoint, entry_points
from ruleengine.solvers.signature import Reader, Solver

T = TypeVar("T")


class Registry(Mapping[str, T], Generic[T]):
    """The declarations in one group of entry points, by name, loaded when the first is asked for.

    A broken plug-in spoils only the editions that use it. None can take over a name of the engine's own, and a name
    that two others claim belongs to neither, since the order of installation must not decide a verdict.
    """

    def __init__(self, group: str, declaration: type[T]) -> None:
        self.group, self._declaration = group, declaration
        self._faults: list[str] = []

    def __getitem__(self, name: str) -> T:
        return self._declared[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._declared)

    def __len__(self) -> int:
        return len(self._declared)

    def hint_for(self, unknown: str, *also_known: str) -> str:
        known = [*also_known, *self]
        listed = f"those installed are {', '.join(known)}"
        return "; ".join([did_you_mean(unknown, known) or listed, *self._faults])

    @cached_property
    def _declared(self) -> dict[str, T]:
        claims: dict[str, dict[str, T]] = {}
        for point in entry_points():
            if point.group == self.group:
                for name, declared in self._load(point).items():
                    claims.setdefault(name, {})[point.package] = declared
        found = {}
        for name, by_package in claims.items():
            if OWN in by_package or len(by_package) == 1:
                found[name] = next(iter(by_package.values()))
            else:
                self._faults.append(f"'{name}' is claimed by {' and '.join(by_package)}, so uninstall one")
        return found

    def _load(self, point: EntryPoint) -> Mapping[str, T]:
        try:
            declared = _imported(point.target)
            if isinstance(declared, Mapping) and all(isinstance(one, self._declaration) for one in declared.values()):
                return declared
            cause = f"{point.target} is no dict of {self._declaration.__name__}"
        except Exception as error:  # another's code can raise anything
            if point.package == OWN:
                raise
            cause = f"{type(error).__name__}: {error}"
        self._faults.append(f"the plug-in {point.package} could not be loaded ({cause})")
        return {}


SOLVERS = Registry("ruleengine.solvers", Solver)
DRAWINGS = Registry("ruleengine.drawings", PlotKind)
READERS = Registry("ruleengine.readers", Reader)  # by the ending of a file's name


def function_named(target: str) -> Any:
    """The function of a declaration. It is imported only now, with whatever heavy libraries it needs."""
    try:
        return _imported(target)
    except (ImportError, AttributeError) as error:
        message = f"{target} could not be loaded: {error}"
        raise InputError(Problem("plug-in", message, None, "install its package again")) from None


def declarations() -> str:
    """All that a compiled edition can owe to plug-ins."""
    return repr([(dict(registry), registry.hint_for("")) for registry in (SOLVERS, DRAWINGS)])


def _imported(target: str) -> Any:
    module, _, name = target.partition(":")
    return getattr(import_module(module), name)
