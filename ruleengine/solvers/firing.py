"""When each cylinder fires, from a firing order or from stated angles."""

from typing import Any

import numpy as np

from ruleengine.solvers.signature import BadArgument

_ONE_BANK = "list only the bank that fires first: each number then stands for a crank throw with its two cylinders"
_ROUNDING = 1  # degree


def firing_sequence(
    count: float, period: float, order: Any, angles: Any, has_second_bank: bool, delay: float | None
) -> dict[str, Any]:
    """With neither an order nor angles, the cylinders fire evenly, by their numbers.

    A second bank fires `delay` after the first. If it is listed too, its numbers go on from those of the first.
    """
    throws = int(count)
    cylinders = np.arange(1, throws + 1)
    lengths = (throws, 2 * throws) if has_second_bank else (throws,)
    order = cylinders if order is None and angles is None else order
    if order is not None and not any(sorted(order) == list(range(1, length + 1)) for length in lengths):
        message = f"{_spelt(order)} does not match the cylinders: it must name each of 1 to {throws} once"
        raise BadArgument("order", message, _ONE_BANK if has_second_bank else None)
    if angles is None:
        angles = np.argsort(order[order <= throws]) * period / throws
    elif len(angles) not in lengths:
        message = f"there are {len(angles)} angles, but the cylinders are 1 to {throws}"
        raise BadArgument("angles", message, _ONE_BANK if has_second_bank else "give one for each")
    elif np.ptp(angles) >= period:
        raise BadArgument("angles", f"the angles do not lie within one cycle of {period:g}°")
    elif order is not None and not _fire_in(order[order <= throws], angles, period):
        implied = _spelt(np.argsort(angles[:throws], kind="stable") + 1)
        message = f"these angles give the firing order {implied}, not {_spelt(order[order <= throws])}"
        raise BadArgument("angles", message, "list the angles by cylinder number, not in the firing order")
    if delay is not None:
        _require_pairs(order, angles, throws, delay, period)
    ascending = np.sort(angles[:throws])
    return {
        "cylinder": cylinders,
        "angle": np.mod(angles[:throws] - angles[0], period),
        "spread": np.ptp(np.diff(ascending, append=ascending[0] + period)),
    }


def _require_pairs(order: Any, angles: Any, throws: int, delay: float, period: float) -> None:
    """Makers number a Vee in several ways, so a list of both banks is taken only if it bears our way out."""
    both = np.append(angles[:throws], angles[:throws] + delay)
    pairs = f"cylinders {throws + 1} to {2 * throws} firing {delay:g}° after 1 to {throws}"
    if np.abs(np.mod(angles - both[: len(angles)] + period / 2, period) - period / 2).max() > _ROUNDING:
        raise BadArgument("angles", f"the angles do not fit {pairs}", _ONE_BANK)
    if order is not None and not _fire_in(order, both, period):
        raise BadArgument("order", f"{_spelt(order)} does not fit {pairs}", _ONE_BANK)


def _fire_in(order: Any, angles: Any, period: float) -> bool:
    """In the right order, the intervals add up to one cycle, and in any other to more."""
    in_turn = angles[order.astype(int) - 1]
    return bool(np.mod(np.round(np.roll(in_turn, -1) - in_turn, 6), period).sum() < 1.5 * period)


def _spelt(order: Any) -> str:
    return "-".join(f"{cylinder:g}" for cylinder in order)
