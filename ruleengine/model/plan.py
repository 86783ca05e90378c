"""An edition, compiled: all that is needed to evaluate designs, and nothing that needs a heavy library."""

import pickle
import zlib
from collections.abc import Iterator, Mapping, Set
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar, cast

from ruleengine.model.entries import Check, Entry, Example, Note
from ruleengine.model.fields import Field
from ruleengine.model.problems import Place, Problem

if TYPE_CHECKING:
    from ruleengine.model.sheets import Sheet

T = TypeVar("T")
Spot = tuple[Any, ...]  # within an entry: the keys that lead to it; an item of a list is named by its content


class Deferred(Generic[T]):
    """Keeps a bulky, rarely needed part packed, so that loading a cached plan stays quick."""

    def __init__(self, content: T) -> None:
        self._packed = zlib.compress(pickle.dumps(content), 1)

    def unpack(self) -> T:
        content: T = pickle.loads(zlib.decompress(self._packed))
        return content


class Packed(Mapping[str, T]):
    """Unpacks each value when it is first asked for: one design uses a tenth of a rule book."""

    def __init__(self, content: Mapping[str, T]) -> None:
        self._packed = {key: pickle.dumps(value) for key, value in content.items()}
        self._unpacked: dict[str, T] = {}

    def __getitem__(self, key: str) -> T:
        try:
            return self._unpacked[key]
        except KeyError:
            return self._unpacked.setdefault(key, pickle.loads(self._packed[key]))

    def has_the_same(self, key: str, other: Mapping[str, T]) -> bool:
        """Without unpacking either. False does not mean that they differ."""
        return isinstance(other, Packed) and self._packed[key] == other._packed.get(key)

    def __contains__(self, key: object) -> bool:
        return key in self._packed

    def __iter__(self) -> Iterator[str]:
        return iter(self._packed)

    def __len__(self) -> int:
        return len(self._packed)


class EditionInfo(NamedTuple):
    id: str
    title: str
    status: str  # draft, published, or altered: published, but no longer what was sealed
    sha256: str
    file: str
    lineage: tuple[str, ...]  # the editions that it extends, nearest first
    extends_file: str | None = None
    effective_from: str | None = None
    effective_until: str | None = None
    revision: int = 1
    applies_by: str | None = None  # which of a design's dates is held against its dates of effect

    @property
    def book(self) -> str:
        """The id of the first edition, from which all of a rule book's editions descend."""
        return self.lineage[-1] if self.lineage else self.id

    @property
    def name(self) -> str:
        return f"{self.id}@{self.revision}"


class Wording(NamedTuple):
    """An entry as its files state it, with the amendments worked in."""

    kind: str
    fields: dict[str, Any]
    letters: dict[str, str]
    reasons: tuple[tuple[str, str], ...]  # (edition, reason) of each amendment that touched it
    pattern: str | None  # its id with placeholders, if it is one of a repeated group
    causes: Mapping[Spot, tuple[str, str]] = {}  # which of the reasons is behind each spot that was amended


class Correction(NamedTuple):
    """What one revision mends in the encoding of an edition."""

    edition: str
    revision: int
    reason: str
    entries: tuple[str, ...]  # the ids that it explains; if none, whatever else changed in that revision
    patterns: tuple[str, ...] = ()  # as it names them


class Amendments(NamedTuple):
    repealed: dict[str, tuple[str, str]]  # id: (edition, reason)
    renumbered: tuple[tuple[str, str], ...]
    corrections: tuple[Correction, ...]  # of every layer, the base's first


class LedgerLine(NamedTuple):
    clause: str
    status: str
    rules: tuple[str, ...]
    note: str | None
    place: Place


class Plan(NamedTuple):
    """A compiled edition. It is immutable, and can be pickled."""

    edition: EditionInfo
    entries: Mapping[str, Entry]  # in the order of the rule book
    root: str | None  # the route that gives the verdict
    fields: dict[str, Field]  # all that a design may state
    notes: tuple[Note, ...]
    # By the id of each check: a design that states none of these cannot fail it, so it need not even be unpacked.
    check_gates: dict[str, frozenset[str] | None]
    depth: int  # the longest chain of entries
    templates: dict[str, dict[str, str]]  # kinds of design that `new design` offers, and what each states
    plots: dict[str, dict[str, Any]]
    files: tuple[str, ...]
    own_files: tuple[str, ...]  # those that it does not inherit
    warnings: tuple[Problem, ...]
    items: dict[str, str]  # each entry or plot that is worked out for every row of a list, with that list
    units: tuple[tuple[str, str], ...]  # those that the book declares, each with its size
    depends: Deferred[dict[str, tuple[str, ...]]]  # what each entry may use
    examples: Deferred[dict[str, Example]]
    wordings: Deferred[dict[str, Wording]]
    amendments: Deferred[Amendments]
    sheets: Deferred[tuple["Sheet", ...]]
    ledger: Deferred[tuple[LedgerLine, ...]]

    @property
    def checks(self) -> list[Check]:
        return [cast(Check, self.entries[id]) for id in self.check_gates]

    def checks_for(self, stated: Set[str]) -> list[Check]:
        """Those that a design which states only these fields can fail."""
        gates = self.check_gates.items()
        return [cast(Check, self.entries[id]) for id, gate in gates if gate is None or not gate.isdisjoint(stated)]
