"""A declared plot, with the values of one design."""

from typing import Any, NamedTuple

PLOT_KINDS = ("lines", "points", "modes", "ranges", "crank-throw")


class Plotted(NamedTuple):
    id: str
    title: str
    symbol: str
    unit: str | None
    value: Any
    shown: str | None = None  # as the record shows it
    status: str | None = None  # of the requirement that it is the actual value of


class Plot(NamedTuple):
    title: str
    clause: str
    kind: str
    roles: dict[str, list[Plotted]]  # only those values that could be had
    labels: dict[str, str]

    def one(self, role: str) -> Plotted | None:
        return next(iter(self.roles.get(role, ())), None)
