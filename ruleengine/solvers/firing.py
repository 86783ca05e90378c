"""When each cylinder fires, from a firing order or from stated angles."""

from typing import Any

import numpy as np

from ruleengine.solvers.signature import BadArgument

_OF_ONE_BANK = "on a Vee, list one bank only: each number stands for a crank throw with its two cylinders"


def firing_sequence(count: float, period: float, order: Any, angles: Any) -> dict[str, Any]:
    """With neither an order nor angles, the cylinders fire evenly, by their numbers."""
    cylinders = np.arange(1, int(count) + 1)
    if order is not None and sorted(order) != list(cylinders):
        message = f"{_spelt(order)} does not match the cylinders: it must name each of 1 to {count:g} once"
        raise BadArgument("order", message, _OF_ONE_BANK if len(order) == 2 * count else None)
    if angles is None:
        angles = np.argsort(cylinders if order is None else order) * period / count
    elif len(angles) != count:
        message = f"there are {len(angles)} angles, but the cylinders are 1 to {count:g}"
        raise BadArgument("angles", message, _OF_ONE_BANK if len(angles) == 2 * count else "give one for each")
    elif np.ptp(angles) >= period:
        raise BadArgument("angles", f"the angles do not lie within one cycle of {period:g}°")
    elif order is not None:
        _require_agreement(order, angles, period)
    ascending = np.sort(angles)
    return {
        "cylinder": cylinders,
        "angle": np.mod(angles - angles[0], period),
        "spread": np.ptp(np.diff(ascending, append=ascending[0] + period)),
    }


def _require_agreement(order: Any, angles: Any, period: float) -> None:
    in_turn = angles[order.astype(int) - 1]
    if np.mod(np.roll(in_turn, -1) - in_turn, period).sum() > 1.5 * period:  # it goes round more than once
        implied = _spelt(np.argsort(angles, kind="stable") + 1)
        message = f"these angles give the firing order {implied}, not {_spelt(order)}"
        raise BadArgument("angles", message, "list the angles by cylinder number, not in the firing order")


def _spelt(order: Any) -> str:
    return "-".join(f"{cylinder:g}" for cylinder in order)
