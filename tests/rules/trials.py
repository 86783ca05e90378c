"""An example design with a few fields changed, and short ways to read its result."""

from pathlib import Path

import yaml

import ruleengine

EXAMPLES = Path(__file__).parent.parent.parent / "examples"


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
