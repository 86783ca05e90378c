"""The plug-in that draws a crank throw to scale: from the side and from the end, with its dimensions."""

from contextlib import AbstractContextManager

from ruleengine.model.digits import significant
from ruleengine.model.plots import Plot
from ruleengine.model.svg import ACCENT, INK, MUTED, STATUS_COLOURS, WASH, Drawing

_WIDTH, _TALLEST, _TOP, _BOTTOM, _MARGINS = 720, 330, 62, 62, 250
_CENTRE_LINE, _HIDDEN = "12 3 2 3", "4 3"


def draw_crank_throw(plot: Plot) -> str:
    """The rules know no outline of the web, so it is drawn as the least one that covers pin and journal."""
    return _Throw(plot).draw()


class _Throw:
    def __init__(self, plot: Plot) -> None:
        self.plot = plot
        size = self.size
        self.pin, self.journal = size("pin_diameter") / 2, size("journal_diameter") / 2
        self.throw, self.web = size("eccentricity"), size("web_thickness")
        self.span = size("span") or 2 * self.web + 3 * self.pin
        centre = size("web_centre")
        fits = self.web / 2 < centre < (self.span - self.web) / 2
        self.outer = (centre if fits else self.span / 4) - self.web / 2  # from the bearing to the web's outer face
        self.inner = self.outer + self.web
        shoulder = 2 * max(size("pin_radius"), size("journal_radius")) + 0.1 * self.pin
        self.top = max(self.throw + self.pin, self.journal) + shoulder
        self.bottom = -max(self.journal + shoulder, self.pin + shoulder - self.throw, size("fit_outside") / 2)
        self.breadth = max(size("web_width"), 2 * self.pin, 2 * self.journal)
        self.scale = min(_TALLEST / (self.top - self.bottom), (_WIDTH - _MARGINS) / (self.span + self.breadth))
        self.left = 110 + (_WIDTH - _MARGINS - (self.span + self.breadth) * self.scale) / 2
        self.sheet = Drawing(_WIDTH, self.y(self.bottom) + _BOTTOM, plot.title)

    def size(self, role: str) -> float:
        found = self.plot.one(role)
        return float(found.value) if found else 0.0

    def label(self, role: str) -> str:
        found = self.plot.one(role)
        return f"{found.symbol} {significant(found.value, 5)}" if found else ""

    def showing(self, *roles: str) -> AbstractContextManager[None]:
        return self.sheet.part(*(found.id for role in roles if (found := self.plot.one(role))))

    def x(self, along: float) -> float:
        return self.left + along * self.scale

    def y(self, up: float) -> float:
        return _TOP + (self.top - up) * self.scale

    def draw(self) -> str:
        self._side()
        self._bores()
        self._end()
        self._dimensions()
        self._results()
        return self.sheet.svg()

    def _face(self, face: float, direction: int, radius: float, part: str) -> list[tuple[str, float, float]]:
        """Down a web's face and round the fillet onto a shaft, for its upper side; mirrored by the caller."""
        fillet = min(self.size(f"{part}_radius"), radius)
        recess = min(self.size(f"{part}_recess"), self.web / 2)
        floor = face - direction * recess
        rise = fillet + min(recess, fillet)
        return [
            ("L", face, radius + rise),
            ("L", floor, radius + fillet),
            ("Q", floor, radius),
            ("", floor + direction * fillet, radius),
        ]

    def _side(self) -> None:
        outer, inner, middle = self.outer, self.inner, self.span / 2
        pin, journal = self._face(inner, 1, self.pin, "pin"), self._face(outer, -1, self.journal, "journal")
        half = [("M", middle, self.throw + self.pin), *_reversed(pin, self.throw, 1)]
        half += [("L", inner, self.top), ("L", outer, self.top)]
        half += [*journal, ("L", 0, self.journal), ("L", 0, -self.journal), *_reversed(journal, 0, -1)]
        half += [("L", outer, self.bottom), ("L", inner, self.bottom)]
        half += [(command, along, self.throw - up) for command, along, up in pin]
        half += [("L", middle, self.throw - self.pin)]
        for mirror in (False, True):
            points = (
                f"{command}{self.x(self.span - along if mirror else along):.1f} {self.y(up):.1f}"
                for command, along, up in half
            )
            self.sheet.path(" ".join(points), INK, WASH, 1.4)

    def _bores(self) -> None:
        """In the view from the side. All but the oil bore are hidden."""
        outer, inner, span = self.outer, self.inner, self.span
        for role, start, end, axis in (
            ("pin_bore", outer, span - outer, self.throw),
            ("journal_bore", 0, inner, 0),
            ("fit_diameter", max(outer, 0), inner, 0),
            ("journal_bore", span - inner, span, 0),
            ("fit_diameter", span - inner, min(span - outer, span), 0),
        ):
            radius = self.size(role) / 2
            for up in (axis - radius, axis + radius) if radius else ():
                with self.showing(role):
                    self.sheet.line(self.x(start), self.y(up), self.x(end), self.y(up), MUTED, _HIDDEN)
        radius = self.size("oil_bore") / 2 * self.scale
        self.sheet.circle(self.x(span / 2), self.y(self.throw + self.pin / 2), radius, "#fff", INK)

    def _end(self) -> None:
        middle = self.x(self.span) + 95 + self.breadth / 2 * self.scale
        half = self.size("web_width") / 2 * self.scale
        self.sheet.box(middle - half, self.y(self.top), 2 * half, (self.top - self.bottom) * self.scale, WASH, INK)
        self.sheet.circle(middle, self.y(self.throw), self.pin * self.scale, stroke=MUTED, dashes=_HIDDEN)
        self.sheet.circle(middle, self.y(0), self.journal * self.scale, stroke=INK)
        for axis, role in ((self.throw, "pin_bore"), (0, "journal_bore")):
            with self.showing(role):
                self.sheet.circle(middle, self.y(axis), self.size(role) / 2 * self.scale, "#fff", INK)
            self.sheet.line(self.x(0) - 52, self.y(axis), middle + half + 8, self.y(axis), MUTED, _CENTRE_LINE)
        self._across(middle - half, middle + half, self.y(self.bottom), 22, "web_width")

    def _dimensions(self) -> None:
        base, right = self.y(self.bottom), self.x(self.span)
        self._across(self.x(self.outer), self.x(self.inner), base, 22, "web_thickness")
        if self.size("span"):
            self._across(self.x(0), right, self.y(-self.journal), base + 48 - self.y(-self.journal), "span")
        self._upright(self.x(0) - 20, -self.journal, self.journal, self.x(0), "journal_diameter", -self.journal / 2)
        self._upright(self.x(0) - 46, 0, self.throw, self.x(0) - 46, "eccentricity", self.throw / 2)
        low, high, from_pin = self.throw - self.pin, self.throw + self.pin, self.x(self.span - self.inner)
        self._upright(right + 34, low, high, from_pin, "pin_diameter", self.throw + self.pin / 2)

    def _across(self, start: float, end: float, origin: float, drop: float, role: str) -> None:
        label, y = self.label(role), origin + drop
        at, anchor = (end + 5, "start") if end - start < 7 * len(label) else ((start + end) / 2, "middle")
        with self.showing(role):
            for x in (start, end):
                self.sheet.line(x, origin + 3, x, y + 4, ACCENT)
            self.sheet.line(start, y, end, y, ACCENT)
            self.sheet.text(at, y - 5, label, anchor, ACCENT)

    def _upright(self, x: float, low: float, high: float, origin: float, role: str, label_at: float) -> None:
        with self.showing(role):
            for up in (low, high):
                self.sheet.line(origin, self.y(up), x + (4 if x > origin else -4), self.y(up), ACCENT)
            self.sheet.line(x, self.y(low), x, self.y(high), ACCENT)
            self.sheet.text(x - 6, self.y(label_at), self.label(role), "middle", ACCENT, upward=True)

    def _results(self) -> None:
        middle = self.x(self.span / 2)
        spots = (
            ("journal", "journal_radius", self.x(self.outer), self.y(self.journal), middle - 170),
            ("oil_bore", "oil_bore", middle, self.y(self.throw + self.pin / 2), middle),
            ("pin", "pin_radius", self.x(self.span - self.inner), self.y(self.throw + self.pin), middle + 170),
        )
        for place, dimension, x, y, label_x in spots:
            if not self.size(dimension):
                continue
            decided = (found for found in self.plot.roles.get(f"{place}_result", ()) if found.shown)
            result = min(decided, key=lambda found: found.value, default=None)
            colour = STATUS_COLOURS.get(result.status or "", INK) if result else MUTED
            label_x = max(label_x, 85)
            with self.showing(dimension, f"{place}_recess"):
                self.sheet.line(label_x, 42, x, y, colour)
                self.sheet.circle(x, y, 3, colour)
                self.sheet.text(label_x, 18, f"{self.plot.labels.get(place, place)}, {self.label(dimension)}", "middle")
            if result:
                words = ", ".join(filter(None, [f"{result.symbol} = {result.shown}", result.status]))
                self.sheet.text(label_x, 36, words, "middle", colour)


def _reversed(face: list[tuple[str, float, float]], axis: float, side: int) -> list[tuple[str, float, float]]:
    """The same fillet, walked from the shaft to the face."""
    return [
        (command, along, axis + side * up)
        for command, (_, along, up) in zip(("L", "Q", "", "L"), face[::-1], strict=True)
    ]
