"""A proof for the terminal."""

from collections.abc import Iterator

from ruleengine.model.records.proofs import (
    ProofRecord,
)
from ruleengine.report.proofs import phrases
from ruleengine.report.text.layout import bullets, paint, section, wrapped

_STYLES = {"equivalent": "pass", "stricter": "pass", "laxer": "fail", "mixed": "fail", "unproved": "referred"}
_MOST_STEPS = 30


def proof_text(proof: ProofRecord, *, every_step: bool = False) -> str:
    old, new = phrases.editions(proof)
    finding = proof["finding"]
    lines = [f"{old} to {new}: {paint(finding.upper(), _STYLES[finding])}"]
    lines += [*wrapped(phrases.headline(proof)), *wrapped(phrases.counts(proof))]
    if proof["out_of_time"]:
        lines += wrapped("The time limit was reached; --seconds raises it.")
    elif finding == "unproved":
        lines += wrapped("--where and --without narrow the scope, to designs for which it may be settled.")
    lines += section("Requirements", _requirements(proof))
    lines += section("Steps", _steps(proof, every_step))
    lines += section("Routes, doubts and checks", bullets(phrases.guards(proof)))
    lines += section("Designs that show it", _designs(proof))
    lines += section("Scope and assumptions", bullets(phrases.assumptions(proof, brief=not every_step)))
    return "\n".join(lines)


def _requirements(proof: ProofRecord) -> Iterator[str]:
    for finding, reason, requirements in phrases.groups(proof):
        for requirement in requirements:
            word = paint(f"{finding:<10}", _STYLES[finding])
            yield f"  {word}  {requirement['title']}  {paint(requirement['clause'], 'dim')}"
        yield from wrapped(reason, " " * 16)


def _steps(proof: ProofRecord, every_step: bool) -> Iterator[str]:
    amended = [step for step in proof["steps"] if step["amended"]]
    steps = proof["steps"] if every_step else amended[:_MOST_STEPS]
    for step in steps:
        value = proof["values"][step["id"]]
        yield f"  {value['title']}  {paint(value['clause'], 'dim')}"
        yield from wrapped(f"{phrases.step_in_words(proof, step)}.", "    ")
    if others := len(proof["steps"]) - len(steps):
        yield paint(f"  --all lists the other {others} values that change, and the plausible ranges.", "dim")
    if steps:
        yield paint(f"  {phrases.LEGEND}", "dim")


def _designs(proof: ProofRecord) -> Iterator[str]:
    for name, design in phrases.shown_designs(proof):
        yield f"  {name}"
        yield from wrapped(phrases.design_in_words(proof, design), "    ")
