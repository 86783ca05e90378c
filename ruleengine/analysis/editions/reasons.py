"""The reasons that two editions, or two revisions of one, give for an entry's being different in them."""

from ruleengine.compiler.editions.changes import changed_spots
from ruleengine.model.plan import Plan, Wording


class Reasons:
    def __init__(self, old: Plan, new: Plan) -> None:
        self.before, self.after = old.wordings.unpack(), new.wordings.unpack()
        amendments = old.amendments.unpack(), new.amendments.unpack()
        self._repealed = [side.repealed for side in amendments]
        known = [{(one.edition, one.revision) for one in side.corrections} for side in amendments]
        # Those of the revisions that only one of the two has had.
        self.corrections = [
            correction
            for side, of_other in zip(amendments, known[::-1], strict=True)
            for correction in side.corrections
            if (correction.edition, correction.revision) not in of_other
        ]

    def of(self, id: str) -> str | None:
        reasons = [*self.of_amendments(id), *(one.reason for one in self.corrections if id in one.entries)]
        reasons = reasons or [one.reason for one in self.corrections if not one.entries]
        return "; ".join(dict.fromkeys(" ".join(reason.split()) for reason in reasons if reason)) or None

    def of_amendments(self, id: str) -> list[str]:
        """Either edition may be the one that amends the other; what both have in common explains nothing."""
        sides = [
            wordings[id].reasons if id in wordings else (repealed[id],) if id in repealed else ()
            for wordings, repealed in zip((self.before, self.after), self._repealed, strict=True)
        ]
        own = [found for found in (*sides[0], *sides[1]) if (found in sides[0]) != (found in sides[1])]
        if own and id in self.before and id in self.after:
            standing = _behind_differences(self.before[id], self.after[id])
            own = [found for found in own if found in standing]
        return [reason for _, reason in own]


def _behind_differences(old: Wording, new: Wording) -> set[tuple[str, str]]:
    """A change that a later amendment undid or replaced is not there, so neither is its reason."""
    spots = changed_spots(old.fields | {"symbols": old.letters}, new.fields | {"symbols": new.letters})
    return {side.causes[spot] for side in (old, new) for spot in spots if spot in side.causes}
