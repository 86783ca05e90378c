"""An example design with a few fields changed, and short ways to read its result."""

from pathlib import Path

import yaml

import ruleengine
from ruleengine.api.designs import design_of
from ruleengine.api.editions import plan_of
from ruleengine.runtime.single.assessment import decide
from ruleengine.runtime.single.solver_calls import SolverMemory

EXAMPLES = Path(__file__).parent.parent.parent / "examples"
EDITIONS = ("nk-1", "nk-2")


def read_for_both(source, changes=None):
    """The editions have the same fields, as test_honest_engines.py shows."""
    return design_of(source, plan_of("nk-2").fields, changes)


def under_both(source):
    """The verdict of each edition. The design is read once, and its solvers run once."""
    design, memory = read_for_both(source), SolverMemory()
    return {edition: decide(plan_of(edition), design, memory) for edition in EDITIONS}


class Trial:
    """Changes map ids to what a user would type; None leaves the field out."""

    def __init__(self, example, *changes, edition="nk-2"):
        design = yaml.load((EXAMPLES / f"{example}.yaml").read_text(encoding="utf-8"), yaml.CBaseLoader)
        for id, typed in (item for group in changes for item in group.items()):
            section, name = id.split(".")
            design.setdefault(section, {})[name] = typed
            if typed is None:
                del design[section][name]
        self.result = ruleengine.check(design, edition)
        self.verdict, self.value, self.record = self.result.verdict, self.result.value, self.result.record
        self.requirements = {found["id"]: found for found in self.record["requirements"]}
        self.notes = {note["id"] for note in self.record["notes"]}
        self.referred = {referral["rule"] for referral in self.record["referrals"]}

    def with_status(self, status):
        return {id for id, found in self.requirements.items() if found["status"] == status}

    def alternatives(self, requirement):
        """The state of each alternative that was tried."""
        tried = self.requirements[requirement].get("alternatives", [])
        return {route["id"].removeprefix("approval."): route["state"] for route in tried}
