"""The rule book on the Amend screen: the search, and the page of an entry."""

import re
import textwrap
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from operator import itemgetter
from typing import Any

from ruleengine.model.entries import About, Member
from ruleengine.model.plan import Plan, Wording
from ruleengine.model.records import Json
from ruleengine.reading.values.characters import plain
from ruleengine.report.documents.blocks import Block, Step, Styled, Table, Text, prose, titled
from ruleengine.report.documents.book import BookPages
from ruleengine.report.papers.clauses import ClauseOrder, citations
from ruleengine.report.phrases import printed_unit, with_greek
from ruleengine.workbench.screens.markup import html

_SPELLINGS = (str, with_greek)
_ARTICLE = re.compile(r"(?:([^\W\d]+(?: [\w.]*\d)?) )?((?:Table |Fig\.? )?[\w.]*\d)")


def search(plan: Plan, query: str) -> list[Json]:
    """The entries that have every word, those first whose id, name or symbol it is. Without a query, all by clause."""
    typed, wordings, headings = plain(query), plan.wordings.unpack(), _headings(plan)
    phrase, order = _folded(typed), ClauseOrder(plan)
    found: list[tuple[object, Json]] = []
    for id, about in headings.items():
        wording = wordings[id]
        rank = _rank(typed, phrase, id, about, wording) if phrase else (wording.kind == "example", order(about.clause))
        if rank is None:
            continue
        row: Json = {
            "id": id,
            "title": _title(id, about, wording),
            "clause": about.clause,
            "chapter": about.chapter,
            "unit": printed_unit(wording.fields.get("unit")),
            "kind": wording.kind,
            "under": _under(about, wording),
        }
        found.append((rank, row))
    parts = {row["under"][0] for _, row in found}
    for _, row in found:
        if (whole := " ".join(row["under"])) in parts:  # such as Annex 2.3.1, cited as a whole
            row["under"] = [whole, "As a whole"]
    return [row for _, row in sorted(found, key=itemgetter(0))]


def columns(plan: Plan, query: str) -> list[Json]:
    """Those of the lists whose rows are judged one by one, as a formula names them."""
    words = _folded(plain(query)).split()
    return [
        {"id": f"{id}.each.{column.name}", "title": column.title, "unit": printed_unit(column.unit)}
        for id in dict.fromkeys(plan.items.values())
        if id in plan.fields
        for column in plan.fields[id].columns
        if words and all(word in _folded(f"{id}.each.{column.name} {column.title}") for word in words)
    ]


def _rank(typed: str, phrase: str, id: str, about: About, wording: Wording) -> tuple[bool, ...] | None:
    names = (id.partition(".")[2], about.symbol)
    is_its_symbol = _as_printed(phrase) in map(_as_printed, names)
    heading = _folded(f"{id} {wording.pattern or ''} {about.symbol} {about.title} {about.clause}")
    if not is_its_symbol:
        text = f"{heading} {_folded(' '.join(_texts(wording.fields | {'figure': None})))}"
        if not all(word in text or word in text.replace("_", "") for word in phrase.split()):
            return None
    is_spelt_alike = typed.replace("_", "") in (spelt(name).replace("_", "") for name in names for spelt in _SPELLINGS)
    likeness = (
        typed in (id, wording.pattern),
        phrase == _folded(id),
        is_spelt_alike,
        is_its_symbol,
        wording.kind != "example",
        phrase in heading,
        not wording.fields.get("plumbing"),
        is_its_symbol and wording.kind == "input",
    )
    return tuple(not like for like in likeness)


def _as_printed(name: str) -> str:
    """On a page, nothing but its size sets a subscript apart."""
    return re.sub(r"[_, ]", "", _folded(name))


def _under(about: About, wording: Wording) -> list[str]:
    """The part of the book, and the article in it."""
    if wording.kind == "example" or not about.clause:
        return ["Worked examples" if wording.kind == "example" else "Without a clause", about.chapter]
    found = _ARTICLE.match(citations(about.clause)[0])
    return [found[1] or "Clauses", found[2]] if found else ["Other sources", about.clause]


def page(plan: Plan, id: str) -> Json | None:
    """A column, or an output of a solver, is shown by the entry that it is part of; a pattern, by its first copy."""
    wordings, headings = plan.wordings.unpack(), _headings(plan)
    id = next((copy for copy, wording in wordings.items() if wording.pattern == id), _owner(plan, id))
    if id not in headings:
        return None
    about, depends = headings[id], plan.depends.unpack()
    uses = {_owner(plan, used) for used in depends.get(id, ())}
    users = {_owner(plan, user) for user, used in depends.items() if any(_owner(plan, one) == id for one in used)}
    twins = {twin for twin, wording in wordings.items() if wording.pattern and wording.pattern == wordings[id].pattern}
    related = [
        *titled(3, "It shares its text with", _table(twins - {id}, headings)),
        *titled(3, "It uses", _table(uses - {id}, headings)),
        *titled(3, "It is used by", _table(users - {id}, headings)),
    ]
    blocks = BookPages(plan).of(plan.entries[id]) if id in plan.entries else _example(id, about, wordings[id].fields)
    links = {*plan.entries, *headings}
    return {
        "id": id,
        "title": _title(id, about, wordings[id]),
        "clause": about.clause,
        "text": html(blocks, links),
        "related": html(related, links),
    }


def _headings(plan: Plan) -> dict[str, About]:
    entries = {id: entry.about for id, entry in plan.entries.items() if not isinstance(entry, Member)}
    return entries | {id: example.about for id, example in plan.examples.unpack().items()}


def _title(id: str, about: About, wording: Wording) -> str:
    """Notes and checks have none, and go by their first words."""
    if about.title != id:
        return about.title
    words = wording.fields.get("text") or wording.fields.get("message") or id
    return f"{wording.kind.capitalize()}: {textwrap.shorten(words, 70, placeholder='…')}"


def _owner(plan: Plan, id: str) -> str:
    entry = plan.entries.get(id)
    return entry.parent if isinstance(entry, Member) else id


def _table(ids: set[str], headings: dict[str, About]) -> Table:
    rows: list[list[Text]] = [
        [[*prose(about.title), Styled("id", id, id)], Styled("muted", about.clause)]
        for id, about in headings.items()
        if id in ids
    ]
    return Table("ww", [], rows)


def _example(id: str, about: About, fields: Json) -> list[Block]:
    cited = [key for key in ("source", "like") if key in fields]
    lines: list[tuple[str, Text]] = [(key, " ".join(_texts(fields[key]))) for key in cited]
    blocks: list[Block] = [Step(id, prose(about.title), about.clause, lines)]
    for key, heading in (("given", "Given"), ("expect", "Expected")):
        rows: list[list[Text]] = [
            [Styled("id", name, name), _stated(value)] for name, value in fields.get(key, {}).items()
        ]
        blocks += titled(3, heading, Table("lw", [], rows))
    return blocks


def _stated(value: Any) -> str:
    if isinstance(value, dict) and "accepted_from_engine" in value:
        return f"{_stated(value['accepted_from_engine'])} (accepted from the engine)"
    return ", ".join(_texts(value))


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from _texts(inner)
    elif value:
        yield value


@lru_cache(maxsize=10_000)
def _folded(text: str) -> str:
    """α_B and alpha_B are one symbol."""
    spelt = re.sub("[α-ω]", lambda letter: unicodedata.name(letter[0]).split()[-1].lower(), text.casefold())
    return " ".join(spelt.replace("lamda", "lambda").split())
