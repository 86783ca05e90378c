"""Statuses, and the gap that stands in for a value which could not be had."""

from collections.abc import Iterable
from typing import NamedTuple

PASS = "pass"
FAIL = "fail"
REFERRED = "referred"
INCOMPLETE = "incomplete"
NOT_APPLICABLE = "not-applicable"

WORST_FIRST = (FAIL, REFERRED, INCOMPLETE, PASS, NOT_APPLICABLE)

# Limits are inclusive as printed; this relative slack absorbs rounding, so that 4.02/134 meets 0.03.
SLACK = 1e-12


def worst(statuses: Iterable[str]) -> str:
    return min(statuses, key=WORST_FIRST.index, default=NOT_APPLICABLE)


class Referral(NamedTuple):
    rule: str
    clause: str
    reason: str
    advice: str | None = None


class Gap(NamedTuple):
    missing: tuple[str, ...] = ()
    may_need: tuple[str, ...] = ()  # wanted or not, depending on the missing inputs
    referrals: tuple[Referral, ...] = ()

    @property
    def status(self) -> str:
        return REFERRED if self.referrals else INCOMPLETE


def joined(gaps: Iterable[Gap]) -> Gap:
    missing: dict[str, None] = {}
    may_need: dict[str, None] = {}
    referrals: dict[Referral, None] = {}
    for gap in gaps:
        missing.update(dict.fromkeys(gap.missing))
        may_need.update(dict.fromkeys(gap.may_need))
        referrals.update(dict.fromkeys(gap.referrals))
    return Gap(tuple(missing), tuple(name for name in may_need if name not in missing), tuple(referrals))
