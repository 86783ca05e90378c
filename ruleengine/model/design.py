"""A design as read: values in the units that the rules declare, with what was typed and where."""

from typing import Any, NamedTuple

from ruleengine.model.problems import Place, Problem


class Design(NamedTuple):
    name: str
    values: dict[str, Any]
    typed: dict[str, str]
    places: dict[str, Place]
    warnings: tuple[Problem, ...] = ()
    variants: tuple["Design", ...] = ()  # each is whole: the design with the variant's changes
    files: tuple[str, ...] = ()  # every file that it was read from

    def changed(self, changes: dict[str, Any]) -> "Design":
        """This design, and each of its variants, with other values; None takes one away."""
        return self._replace(
            values={id: value for id, value in (self.values | changes).items() if value is not None},
            typed={id: text for id, text in self.typed.items() if id not in changes},
            places={id: place for id, place in self.places.items() if id not in changes},
            variants=tuple(variant.changed(changes) for variant in self.variants),
        )
