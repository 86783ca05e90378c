"""Which edition a design falls under: the one that is named, or the one that is in force on its day."""

import os
from collections.abc import Iterator, Mapping
from datetime import date
from functools import cache
from itertools import permutations
from pathlib import Path

from ruleengine.compiler.editions.layers import read_heading
from ruleengine.compiler.editions.sources import (
    editions_in,
    find_edition,
    is_shipped,
    names_a_folder,
    newest_published,
    read_layers,
    revision_named_from,
    shipped_editions,
)
from ruleengine.compiler.loading import load_plan
from ruleengine.model.design import Design
from ruleengine.model.plan import EditionInfo, Plan
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.reading.designs.wishes import Wishes

_HOW_TO_CORRECT = "to correct an edition, remove the new file, run `ruleengine revise` on the original, and edit that"


def files_at_hand(folder: Path | None) -> list[Path]:
    """The shipped editions, and those in a folder."""
    if folder is not None and not folder.is_dir():
        raise InputError(Problem("no-file", "there is no such folder", Place(str(folder))))
    own = [path for _, path in editions_in(folder) if not is_shipped(path)] if folder else []
    return [*shipped_editions().values(), *own]


class Chooser:
    """It looks through a folder once, however many designs it is asked about."""

    def __init__(self, named: str | None, on: str | None) -> None:
        """`named` and `on` are the user's, and come first."""
        self._named, self._on = named, on
        self._candidates, self._wished_for = cache(_candidates), cache(_wished_for)

    def edition_for(self, wishes: Wishes) -> str | None:
        """None if nothing chooses, which leaves the default."""
        named, on = self._named, self._on
        if wishes.edition and (named is None or (on is None and names_a_folder(named))):
            named = self._wished_for(wishes.edition, Path(named) if named else wishes.folder or Path(), wishes.place)
        if on is not None:
            return _in_force(self._candidates(named, wishes.sections), {}, _day(on), None).file
        if named is not None and not names_a_folder(named):
            return named
        if wishes.faults:
            raise InputError(*wishes.faults)
        if not wishes.dates:
            if named is None:
                return None
            message = "a date is needed to choose among the editions here"
            raise InputError(
                Problem("no-edition", message, Place(named), "add --on DATE, or state the design's 'dates'")
            )
        candidates = self._candidates(named or (str(wishes.folder) if wishes.folder else None), wishes.sections)
        if named is None and not any(map(_is_dated, candidates)):
            return None
        return _by_dates(candidates, dict(wishes.dates), wishes.place).file


def chosen_edition(wishes: Wishes, named: str | None, on: str | None) -> str | None:
    return Chooser(named, on).edition_for(wishes)


def _wished_for(name: str, folder: Path, place: Place | None) -> str:
    if name not in shipped_editions() and os.path.isdir(folder / name):
        return str(folder / name)
    try:
        return str(revision_named_from(folder / "design", name, place))
    except InputError as error:
        if not all(letter in "0123456789abcdef" for letter in name):
            raise
        try:
            return str(find_edition(name))  # by its hash
        except InputError:
            raise error from None


def _day(text: str) -> str:
    try:
        return date.fromisoformat(text).isoformat()
    except ValueError:
        hint = "write it as YYYY-MM-DD"
        raise InputError(Problem("bad-date", f"'{text}' is not a date", Place("--on"), hint)) from None


def _candidates(among: str | None, sections: frozenset[str]) -> list[EditionInfo]:
    """The newest published revision of the shipped editions and a folder's, or of one and all that it extends."""
    if among is not None and not names_a_folder(among):
        found = [_newest(find_edition(among)).edition]
        while file := found[-1].extends_file:
            found.append(_newest(Path(file)).edition)
        return found
    plans: dict[str, Plan] = {}
    faulty: list[tuple[str | None, InputError]] = []
    for path in files_at_hand(Path(among) if among else None):
        try:
            if published := newest_published(path):
                plans[str(published)] = load_plan(published)
        except InputError as error:
            faulty.append((_book_of(path), error))
    books = _books_for(sections, list(plans.values()))
    others = {plan.edition.book for plan in plans.values()} - books
    for book, fault in faulty:
        if book not in others:  # it might be the one in force
            raise fault
    return [plan.edition for plan in plans.values() if plan.edition.book in books]


def _newest(path: Path) -> Plan:
    return load_plan(newest_published(path) or path)


def _book_of(path: Path) -> str | None:
    try:
        return next(layer.id for layer in read_layers(path)[::-1] if not layer.text("extends"))
    except InputError:
        return None


def _books_for(stated: frozenset[str], plans: list[Plan]) -> set[str]:
    """Those that know most of the design's sections and, among them, have the fewest others."""
    misfits: dict[str, list[tuple[int, int]]] = {}
    for plan in plans:
        sections = {id.partition(".")[0].lower() for id in plan.fields}
        misfit = len(stated - sections), len(sections - stated)
        misfits.setdefault(plan.edition.book, []).append(misfit if stated else (0, 0))
    least = min(map(min, misfits.values()), default=None)
    return {book for book, found in misfits.items() if min(found) == least}


def _by_dates(candidates: list[EditionInfo], dates: Mapping[str, str], place: Place | None) -> EditionInfo:
    """An edition that does not say which date decides is chosen only if each date would choose it."""
    for found in candidates:
        if found.applies_by and found.applies_by not in dates and _is_dated(found):
            message = f"{found.id} applies by the date '{found.applies_by}', which the design does not state"
            raise InputError(Problem("no-edition", message, place, f"add '{found.applies_by}:' under 'dates'"))
    chosen = {name: _in_force(candidates, dates, day, place) for name, day in dates.items()}
    if len(set(chosen.values())) > 1:
        details = tuple(f"by {name}: {found.id}" for name, found in chosen.items())
        hint = "state the design's 'edition'; or let the editions say under 'applies_by' which date decides"
        raise InputError(Problem("no-edition", "the design's dates lead to different editions", place, hint, details))
    return next(iter(chosen.values()))


def _in_force(candidates: list[EditionInfo], dates: Mapping[str, str], day: str, place: Place | None) -> EditionInfo:
    """Only published editions count. One that starts later than an edition that it extends supersedes it."""
    if altered := [found for found in candidates if found.status == "altered"]:  # its dates may be what was altered
        message = f"{altered[0].id} has changed since it was sealed, so what is in force cannot be told"
        raise InputError(Problem("seal", message, Place(altered[0].file), "`ruleengine lint` on it says more"))
    published = [found for found in candidates if found.status != "draft"]
    covering = [found for found in published if _covers(found, dates.get(found.applies_by or "", day))]
    standing = [old for old in covering if not any(_supersedes(new, old) for new in covering)]
    if len(standing) == 1:
        return standing[0]
    day = next((dates[name] for found in published if (name := found.applies_by or "") in dates), day)
    if standing:
        message = f"on {day} several editions claim to be in force: {', '.join(found.id for found in standing)}"
    else:
        message = f"no published edition is known to be in force on {day}"
    hint = "name the edition itself; or state effective_from in a sealed edition, and name it or its folder"
    if any(new.id == old.id or old.id in new.lineage for new, old in permutations(standing, 2)):
        hint = f"an amendment must start later than what it extends; {_HOW_TO_CORRECT}"
    ids = [found.id for found in candidates]
    details = (f"{e.id if ids.count(e.id) == 1 else Path(e.file).name}: {period(e)}" for e in candidates)
    raise InputError(Problem("no-edition", message, place, hint, tuple(details)))


def warnings_on_rivals(plan: Plan) -> Iterator[Problem]:
    """Of an edition that is being sealed, and looks like a correction that was not made with `revise`."""
    edition, path = plan.edition, Path(plan.edition.file)
    place = Place(edition.file)
    for id, other in editions_in(path.parent):
        if id == edition.id and not other.samefile(path) and read_heading(other).text("status") == "published":
            message = f"{other.name} is published as {id} too, and results under that file will not mention this one"
            yield Problem("rival", message, place, _HOW_TO_CORRECT, is_warning=True)
    base = load_plan(Path(edition.extends_file)).edition if edition.extends_file else None
    if base and base.effective_from and not _supersedes(edition, base):
        message = f"{edition.id} does not start later than {base.id}, so no date will choose it in place of that"
        hint = f"an amendment needs a later effective_from; {_HOW_TO_CORRECT}"
        yield Problem("rival", message, place, hint, is_warning=True)


def warnings_on_dates(plan: Plan, design: Design, *, is_by_default: bool) -> Iterator[Problem]:
    return warnings_on_days(plan.edition, design.dates, is_by_default=is_by_default)


def warnings_on_days(edition: EditionInfo, dates: Mapping[str, str], *, is_by_default: bool) -> Iterator[Problem]:
    """Dates that had no say in the choice must not seem to have had."""
    days = [dates[name]] if (name := edition.applies_by or "") in dates else list(dates.values())
    if days and is_by_default:
        message = f"no edition at hand states a date of effect, so {edition.id} is used whatever the design's dates"
        yield Problem("dates", message, None, "state the design's 'edition'", is_warning=True)
    elif days and _is_dated(edition) and not any(_covers(edition, day) for day in days):
        message = f"{edition.id} applies {period(edition)}, but the design is dated {' and '.join(days)}"
        yield Problem("dates", message, None, "check that this is the edition that it falls under", is_warning=True)


def period(edition: EditionInfo) -> str:
    ends = [
        f"{word} {day}" for word, day in (("from", edition.effective_from), ("until", edition.effective_until)) if day
    ]
    dates = " ".join(ends) or "no date of effect is stated"
    return f"{dates} (a draft is never in force)" if ends and edition.status == "draft" else dates


def _is_dated(edition: EditionInfo) -> bool:
    return bool(edition.effective_from or edition.effective_until)


def _covers(edition: EditionInfo, day: str) -> bool:
    return _is_dated(edition) and (edition.effective_from or day) <= day <= (edition.effective_until or day)


def _supersedes(new: EditionInfo, old: EditionInfo) -> bool:
    return old.id in new.lineage and (new.effective_from or "") > (old.effective_from or "")
