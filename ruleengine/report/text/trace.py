"""The derivation, step by step, so that a colleague can redo it by hand."""

import re
from collections.abc import Iterator

from ruleengine.report import phrases
from ruleengine.report.phrases import Json
from ruleengine.report.text.layout import paint, section, table, wrapped

_ORIGINS = {"design": "", "given": "given in place of the rule", "default": "default"}
_WITHIN_A_TERM = re.compile(r"(?<=[-+*/]) | (?=[*/])")


def trace_lines(record: Json) -> list[str]:
    steps = [
        line for id, value in phrases.values_from(record, "rule", "part").items() for line in _step(record, id, value)
    ]
    return [
        *section("Inputs", _inputs(record)),
        *section("Derivation", steps[1:]),
        *section("Routes and requirements", list(_decisions(record))[1:]),
    ]


def _inputs(record: Json) -> list[str]:
    rows = []
    for id, value in sorted(phrases.values_from(record, *_ORIGINS).items()):
        used, typed = phrases.value_in_words(value), value.get("typed")
        remarks = [f"typed as {typed}" if typed and typed != used else "", _ORIGINS[value["origin"]]]
        symbol = value["symbol"] if not id.endswith(f".{value['symbol']}") else ""
        rows.append([id, symbol, used, value["clause"], "; ".join(filter(None, remarks))])
    return table(["Input", "Symbol", "Value", "Clause", ""], rows)


def _heading(id: str, found: Json) -> list[str]:
    return ["", f"  {paint(id, 'bold')}: {found['title']}  {paint('[' + found['clause'] + ']', 'dim')}"]


def _step(record: Json, id: str, value: Json) -> Iterator[str]:
    yield from _heading(id, value)
    for case in value.get("cases", ()):
        yield from _condition("case", case)
    if "keys" in value:
        entered = ", ".join(
            f"{letter} = {phrases.value_in_words(record['values'][key])}" for letter, key in value["keys"].items()
        )
        yield from _labelled("table", f"{entered}: {value.get('cell', 'no entry')}")
    if "solver" in value:
        arguments = ", ".join(f"{name} = {numbers}" for name, numbers in value["arguments"].items())
        yield from _labelled("solver", f"{value['solver']}, with {arguments}")
    else:
        yield from _equation(value)
    if letters := phrases.foreign_letters(record, value):
        yield from _labelled("where", ", ".join(f"{letter} is {used}" for letter, used in letters.items()))
    for bounds in value.get("ranges", ()):
        yield from _condition("range", bounds, f"  [{bounds['clause']}]" if bounds["clause"] != value["clause"] else "")
    for referral in value.get("referrals", ()):
        yield from _labelled("referred", f"{referral['reason']}. {referral['advice'] or ''}".strip())
    if "reading" in value:
        yield from _labelled("reading", value["reading"])
    if "amended" in value:
        yield from _labelled("amended by", value["amended"])


def _equation(value: Json) -> Iterator[str]:
    result = phrases.value_in_words(value)
    lead = f"    {value['symbol']} = "
    for side in [*phrases.sides_worth_showing(value), result]:
        # No-break spaces hold each term together, so that a long formula breaks before a + or a -.
        yield from (line.replace("\xa0", " ") for line in wrapped(_WITHIN_A_TERM.sub("\xa0", side), lead))
        lead = "= ".rjust(len(lead))


def _labelled(label: str, text: str) -> list[str]:
    return wrapped(text, f"    {label}: ")


def _condition(label: str, found: Json, suffix: str = "") -> list[str]:
    numbers = f"  ({found['numbers']})" if phrases.numbers_help(found) else ""
    return _labelled(label, f"{found['condition']}{numbers}  {phrases.HOLDS[found['holds']]}{suffix}")


def _decisions(record: Json) -> Iterator[str]:
    readings = {id: reading["text"] for reading in record["readings"] for id in reading["rules"]}
    for found in phrases.decisions(record):
        id, is_requirement = found["id"], "condition" in found
        yield from _heading(id, found)
        if "when" in found:
            yield from _condition("applies if", found["when"])
        if is_requirement and found["status"] != "not-applicable" and found["condition"]:
            yield from _labelled("require", found["condition"])
            yield from _labelled("that is", found["numbers"])
        utilisation = phrases.own_utilisation(found) if is_requirement else ""
        yield from _labelled(
            "status", phrases.status_in_words(found) + (utilisation and f"; utilisation {utilisation}")
        )
        if id in readings:
            yield from _labelled("reading", readings[id])
        if "amended" in found:
            yield from _labelled("amended by", found["amended"])
