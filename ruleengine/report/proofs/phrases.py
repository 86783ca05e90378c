"""The sentences of a proof, which the text and the document share. They name values by symbol and title."""

from collections.abc import Iterable, Iterator

from ruleengine.model.digits import faithful, significant, with_unit
from ruleengine.model.records.proofs import (
    ProofRecord,
    RequirementFinding,
    SizeRecord,
    StepRecord,
    WitnessRecord,
)
from ruleengine.report.phrases import is_word, printed_unit, with_greek
from ruleengine.runtime.records.naming import edition_names

FINDINGS = ("mixed", "laxer", "unproved", "stricter", "equivalent")  # what a committee should read first
LEGEND = "“Rises” means that a value never falls: for some designs it may stay as it is. Likewise “falls”."

_MOST_LINES = 4
_OTHER_MOVES = {
    "differ": "may come out otherwise",
    "lose its value": "may be referred where it was not",
    "gain a value": "may have a value where it had none",
}
_GUARDS = {"doubt": "Doubt", "error": "Check of the input", "field": "Limits of the input"}
_GUARD_EFFECTS = {
    "stricter": "may stop more designs, never fewer",
    "laxer": "may stop fewer designs, never more",
    "unproved": "may stop other designs than before",
}


def editions(proof: ProofRecord) -> list[str]:
    return edition_names(proof["old"], proof["new"])


def headline(proof: ProofRecord) -> str:
    """Answers whether the amendment could let through a design that does not pass today."""
    old, new = editions(proof)
    finding, by_routes = proof["finding"], proof["finding_by_routes"]
    if finding == "equivalent":
        return f"Every design in the scope gets the same verdict under {old} and {new}."
    if finding == "stricter":
        return f"Every design in the scope that passes {new} also passes {old}: nothing new is let through."
    if finding == "mixed":
        return f"Some designs pass {new} but not {old}, and others pass {old} but not {new}."
    is_shown = any(design["flips_verdict"] and design["passes"] == "new" for design in proof["designs"])
    shown = f"A design was found that passes {new} but not {old}."
    if finding == "laxer":
        opening = f"Every design in the scope that passes {old} also passes {new}."
        return f"{opening} {shown if is_shown else 'More may pass, but no such design was found.'}"
    if by_routes in ("stricter", "equivalent"):
        return (
            f"No design in the scope that fails {old} can pass {new}. But one that {old} stops by a doubt or a check "
            f"of its input may get through; those are listed."
        )
    if by_routes == "laxer":
        opening = (
            f"Every design in the scope that passes {old} meets the requirements of {new}, but may be stopped by a "
            f"doubt or a check of its input."
        )
        return f"{opening} {shown}" if is_shown else opening
    if is_shown:
        return f"{shown} Whether others go the opposite way could not be settled."
    return f"It could not be settled whether a design that does not pass {old} could pass {new}."


def symbol(proof: ProofRecord, id: str) -> str:
    """A value without a symbol of its own goes by its title."""
    value = proof["values"][id]
    return f"“{value['title']}”" if is_word(value["symbol"]) else with_greek(value["symbol"])


def named(proof: ProofRecord, id: str) -> str:
    value = proof["values"][id]
    return value["title"] if is_word(value["symbol"]) else f"{value['title']}, {symbol(proof, id)}"


def amount(proof: ProofRecord, id: str, number: float | None, digits: int = 4) -> str:
    text = "no value" if number is None else significant(number, digits)
    return with_unit(text, printed_unit(proof["values"][id]["unit"]) or None)


def _span(proof: ProofRecord, id: str, low: float | None, high: float | None) -> str:
    name = symbol(proof, id)
    if high is None:
        return f"any {name}" if low is None else f"{name} ≥ {amount(proof, id, low)}"
    return f"{'' if low is None else f'{significant(low, 4)} ≤ '}{name} ≤ {amount(proof, id, high)}"


def listed(items: Iterable[str]) -> str:
    *others, last = list(items) or [""]
    return f"{', '.join(others)} and {last}" if others else last


def _moves(step: StepRecord) -> list[str]:
    return [word for word in ("rise", "fall") if word in step["may"]]


def _movement(step: StepRecord) -> str:
    if step["only_in"]:
        return "is new" if step["only_in"] == "new" else "is repealed"
    if step["stop"]:
        return "may change in any way"
    moves = _moves(step)
    parts = ["may rise or fall"] if len(moves) == 2 else [f"{word}s" for word in moves]
    parts += [words for word, words in _OTHER_MOVES.items() if word in step["may"]]
    return listed(parts) or "is the same for every design"


def step_in_words(proof: ProofRecord, step: StepRecord) -> str:
    """With its size, where the step is an amendment and nothing else moves it."""
    id, sizes = step["id"], [_size(proof, step, size) for size in step["sizes"]]
    name = symbol(proof, id)
    if step["stop"]:
        return f"{name} {_movement(step)}: {step['stop']}"
    gaps = [word for word in step["may"] if word not in ("rise", "fall")]
    if sizes and all(sizes) and not step["because"]:
        return f"{name} {'; '.join(sizes)}" + (f", and {_movement(step | {'may': gaps})}" if gaps else "")
    own = f". With its operands as they were, it {'; '.join(filter(None, sizes))}" if any(sizes) else ""
    return f"{name} {_movement(step)}{own}"


def _size(proof: ProofRecord, step: StepRecord, size: SizeRecord) -> str:
    id = step["id"]
    case = f" ({size['case']})" if size["case"] else ""
    if size["constants"]:
        old, new = size["constants"]
        if old is None or new is None:
            return ""
        digits = 6 if significant(old) != significant(new) else 15
        verb = "rises" if new > old else "falls"
        return f"{verb} from {significant(old, digits)} to {amount(proof, id, new, digits)}{case}"
    crossing = ""
    if size["crossings"]:
        along = size["over"][0]["id"]
        places = listed(amount(proof, along, place, 6) for place in size["crossings"])
        crossing = f", crossing the old formula at {symbol(proof, along)} = {places}"
    if not size["per_cent"]:
        return f"changes{case}{crossing}" if crossing else ""
    low, high = size["per_cent"]
    over = listed(_span(proof, operand["id"], *operand["range"]) for operand in size["over"])
    over = f" for {over}" if over else ""
    is_mixed = low < 0 < high and (len(_moves(step)) == 2 or step["because"])
    if is_mixed or not size["is_positive"]:
        return f"changes by {_signed(low)} to {_signed(high)} %{over}{case}{crossing}"
    rises = high > -low
    ends = sorted(max(end if rises else -end, 0.0) for end in (low, high))
    return f"{'rises' if rises else 'falls'} by {' to '.join(dict.fromkeys(map(_per_cent, ends)))} %{over}{case}"


def _per_cent(number: float) -> str:
    return significant(number, 1 if abs(number) < 1 else 2 if abs(number) < 100 else 3)


def _signed(number: float) -> str:
    return f"{'+' if number > 0 else '−' if number else ''}{_per_cent(abs(number))}"


def _chain(proof: ProofRecord, requirement: RequirementFinding) -> str:
    """Such as: f(b) rises by 0.6 to 6.1 % for 1.1 ≤ b ≤ 2.2, so α_T rises, so Q falls."""
    if requirement["only_in"]:
        return "The requirement is new." if requirement["only_in"] == "new" else "The requirement is repealed."
    if stop := requirement["stopped_at"]:
        place = "the requirement itself" if stop["id"] == requirement["id"] else f"“{stop['title']}” ({stop['clause']})"
        return f"The proof stops at {place}: {stop['reason']}."
    steps = {step["id"]: step for step in proof["steps"]}
    lines: dict[str, dict[str, list[str]]] = {}  # to each value, the shortest from each nearest amendment
    for id in (id for id in requirement["steps"] if id in steps):
        found = [line for used in steps[id]["because"] for line in lines.get(used, {}).values()]
        shortest = {line[0]: [*line, id] for line in sorted(found, key=len, reverse=True)}
        lines[id] = {id: [id]} if steps[id]["amended"] else shortest
    told = dict.fromkeys(
        ", so ".join(dict.fromkeys(f"{symbol(proof, id)} {_briefly(proof, steps[id])}" for id in line))
        for used in requirement["because"]
        for line in lines.get(used, {}).values()
    )
    whole = [line for line in told if not any(other.startswith(f"{line}, so") for other in told)]
    words = "; ".join(whole[:_MOST_LINES]) + ("; and other amendments reach it too" if whole[_MOST_LINES:] else "")
    if requirement["amended"]:
        return f"{words}; the requirement itself is amended too." if words else "The requirement itself is amended."
    return f"{words}." if words else "What is amended comes to the same."


def _briefly(proof: ProofRecord, step: StepRecord) -> str:
    if len(step["sizes"]) == 1 and not step["because"] and (size := _size(proof, step, step["sizes"][0])):
        return size
    return _movement(step | {"may": _moves(step) or step["may"]})


def groups(proof: ProofRecord) -> Iterator[tuple[str, str, list[RequirementFinding]]]:
    """The requirements that an amendment reaches, by finding and by the reason for it."""
    for finding in FINDINGS:
        alike: dict[str, list[RequirementFinding]] = {}
        for requirement in proof["requirements"]:
            if requirement["finding"] == finding and requirement["reached"]:
                alike.setdefault(_chain(proof, requirement), []).append(requirement)
        yield from ((finding, reason, requirements) for reason, requirements in alike.items())


def counts(proof: ProofRecord) -> str:
    reached = [requirement["finding"] for requirement in proof["requirements"] if requirement["reached"]]
    total, others = len(proof["requirements"]), len(proof["requirements"]) - len(reached)
    if not reached:
        return f"No amendment reaches any of the {total} requirements, so each is equivalent."
    found = listed(f"{reached.count(finding)} {finding}" for finding in FINDINGS if finding in reached)
    rest = f" The other {others} are equivalent." if others > 1 else " The other is equivalent." if others else ""
    return f"The amendments reach {len(reached)} of {total} requirements: {found}.{rest}"


def guards(proof: ProofRecord) -> Iterator[str]:
    for route in proof["routes"]:
        yield f"Route “{route['title']}” ({route['clause']}): its condition, requirements or alternatives change."
    alike: dict[tuple[str, str], list[str]] = {}
    for guard in sorted(proof["guards"], key=lambda guard: FINDINGS.index(guard["finding"])):
        alike.setdefault((guard["kind"], guard["finding"]), []).append(guard["title"])
    for (kind, finding), titles in alike.items():
        yield f"{_GUARDS[kind]} that {_GUARD_EFFECTS[finding]}: {'; '.join(dict.fromkeys(titles))}."


def leading_designs(proof: ProofRecord) -> list[WitnessRecord]:
    """For each way, the one that shows it best."""
    ranked = sorted(proof["designs"], key=lambda design: (not design["flips_verdict"], len(design["accepts_doubts"])))
    best = (next((design for design in ranked if design["passes"] == side), None) for side in ("new", "old"))
    return [design for design in best if design]


def shown_designs(proof: ProofRecord) -> Iterator[tuple[str, WitnessRecord]]:
    """Those and any other that was written as a file, each with its name."""
    leading, (old, new) = leading_designs(proof), editions(proof)
    for design in (*leading, *(found for found in proof["designs"] if found["file"] and found not in leading)):
        yield design["file"] or f"A design that meets {new if design['passes'] == 'new' else old} only", design


def design_in_words(proof: ProofRecord, design: WitnessRecord) -> str:
    old, new = editions(proof)
    titles = {requirement["id"]: requirement["title"] for requirement in proof["requirements"]}
    parts = [f"Verdict {design['verdicts']['old']} under {old}, {design['verdicts']['new']} under {new}."]
    for found in design["requirements"]:
        sides = found["old"], found["new"]
        used = [side["utilisation"] for side in sides if side and side["utilisation"] is not None]
        if len(used) == 2:
            before, after = faithful(used, lambda *numbers: [(number > 1, number < 1) for number in numbers], 4)
            before = f"utilisation {before}"
        else:
            before, after = (side["status"] if side else "none" for side in sides)
        parts.append(f"{titles[found['id']]}: {before}, then {after}.")
    if design["accepts_doubts"]:
        parts.append(f"It is an unusual design, and accepts these doubts: {', '.join(design['accepts_doubts'])}.")
    return " ".join(parts)


def assumptions(proof: ProofRecord, *, brief: bool = False) -> Iterator[str]:
    scope, (old, _) = proof["scope"], editions(proof)
    yield (
        "The scope is every design that states only fields which both editions have, with values that are allowed. "
        "Outside a validity range a value is referred, and the proof follows that."
    )
    for id, words in scope["where"].items():
        yield f"Narrowed to designs in which “{proof['values'][id]['title']}” is {words} under {old}."
    if scope["without"]:
        yield f"Narrowed to designs that do not state: {_titles(proof, scope['without'])}."
    if scope["plausible"]:
        spans = "; ".join(dict.fromkeys(_span(proof, id, *ends) for id, ends in scope["plausible"].items()))
        opening = (
            "A stated value lies in its plausible range, outside which it raises a doubt, or is 0 where that is allowed"
        )
        yield f"{opening}." if brief else f"{opening}: {spans}."
    if scope["taken_as_stated"]:
        yield f"The design states what only one of the texts asks for: {_titles(proof, scope['taken_as_stated'])}."
    if allowed := scope["taken_as_allowed"]:
        limits = listed(dict.fromkeys(f"{symbol(proof, id)} is {words}" for id, words in allowed.items()))
        yield f"A value that comes from a series or a solver is one that a design could have stated: {limits}."
    yield "Arithmetic is exact. A design within rounding (1e-12) of a limit is left out."
    yield "So is one in which a divisor that both editions have, and that keeps its sign, happens to be exactly 0."
    yield "A requirement is judged on its own, before any alternative, and counts as met where it does not apply."


def _titles(proof: ProofRecord, ids: Iterable[str]) -> str:
    return "; ".join(proof["values"][id]["title"] for id in ids)
