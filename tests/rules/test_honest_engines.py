"""A surveyor who is referred for nothing stops reading. RULEENGINE_DESIGNS=5000 makes the sample larger."""

import math
import os

import pytest

from ruleengine.api.editions import plan_of
from ruleengine.model.entries import Check
from tests.rules.honest_engines import honest_engine
from tests.rules.random_designs import as_design_file
from tests.rules.trials import EDITIONS, EXAMPLES, under_both

SEEDS = range(int(os.environ.get("RULEENGINE_DESIGNS", 300)))


def test_both_editions_read_a_design_alike():
    old, new = ({id: field.terms for id, field in plan_of(edition).fields.items()} for edition in EDITIONS)
    assert old == new


def test_honest_engines_of_every_size_raise_no_doubt(write):
    doubted, verdicts, bores = [], set(), set()
    for seed in SEEDS:
        design, curve = honest_engine(seed)
        sections = as_design_file(design)
        if curve:
            rows = "".join(f"{angle},{pressure:.4f}\n" for angle, pressure in zip(*curve, strict=True))
            sections["engine"]["pressure_curve"] = str(write(f"{seed}.csv", "angle [deg],pressure [MPa]\n" + rows))
        bores.add(design.get("engine.bore"))
        for edition, result in under_both(sections).items():
            verdicts.add((edition, result.worst.status))
            # The sense of ψ is a doubt about our reading, which an honest engine near its limit may well raise.
            doubted += [
                f"seed {seed}, {edition}: {doubt}" for doubt in result.doubts if doubt.id != "oil_bore.sense_of_angle"
            ]
    assert not doubted, "\n".join(doubted)
    assert {100, 980} <= bores
    assert {(edition, verdict) for edition in EDITIONS for verdict in ("pass", "fail")} <= verdicts


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_no_example_leaves_a_doubt_open(path):
    for edition, result in under_both(path).items():
        assert [str(doubt) for doubt in result.doubts if not doubt.accepted] == [], edition


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_example_fleet_raises_no_doubt(cli, edition, tmp_path):
    cli("batch", EXAMPLES / "fleet.csv", "--edition", edition, "-o", tmp_path / "out.csv")
    results = (tmp_path / "out.csv").read_text(encoding="utf-8")
    assert ",pass," in results and "doubt " not in results


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_number_has_a_plausible_range(edition):
    def is_bounded(field):
        return any(found and math.isfinite(found.high - found.low) for found in (field.plausible, field.allowed))

    fields = plan_of(edition).fields
    numbers = [(id, one) for id, field in fields.items() for one in (field, *field.columns) if one.unit is not None]
    assert len(numbers) > 100
    assert [f"{id}: {field.name}" for id, field in numbers if not is_bounded(field)] == []


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_doubt_has_a_title(edition):
    checks = [entry for entry in plan_of(edition).entries.values() if isinstance(entry, Check)]
    assert [check.id for check in checks if check.severity == "doubt" and check.about.title == check.id] == []
