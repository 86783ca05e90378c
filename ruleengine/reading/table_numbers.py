"""A column of cells to an array of floats."""

import re

import numpy as np
from numpy.typing import NDArray

from ruleengine.model.problems import Fault
from ruleengine.reading.quantities import read_quantity
from ruleengine.reading.table_cells import BREAK, Cells
from ruleengine.reading.units import decimal_shift, exact_factor

Floats = NDArray[np.float64]

_CHUNK = 4096  # an odd cell sends only its own chunk the slow way
_PLAIN_CHARACTERS = b"0123456789.eE+-\0"
_MAY_GROUP_THOUSANDS = {mark: re.compile(rf"\0[-+]?[1-9][0-9]{{0,2}}\{mark}[0-9]{{3}}(?![0-9])") for mark in ".,"}
_FAR_EXPONENT = re.compile(r"[eE][-+]?0*[1-9][0-9]{2}|0{100}")


def read_cells(
    cells: Cells, unit: str, bare_unit: str | None, amplitude: bool, decimal_mark: str | None
) -> tuple[Floats, dict[int, Fault]]:
    """Floats in `unit`, with NaN for empty and bad cells, and the fault of each bad cell."""
    texts = cells.split()
    values = np.full(len(texts), np.nan)
    faults: dict[int, Fault] = {}
    outcomes: dict[str, float | Fault] = {"": np.nan}
    for start in range(0, len(texts), _CHUNK):
        chunk = texts[start : start + _CHUNK]
        at_once = _read_plain(chunk, bare_unit, unit, decimal_mark) if bare_unit else None
        if at_once is not None:
            values[start : start + _CHUNK] = at_once
            continue
        for row, text in enumerate(chunk, start):
            if text not in outcomes:
                try:
                    outcomes[text] = read_quantity(
                        text, unit, amplitude=amplitude, decimal_mark=decimal_mark, bare_unit=bare_unit
                    )
                except Fault as fault:
                    outcomes[text] = fault.with_traceback(None)
            outcome = outcomes[text]
            if isinstance(outcome, Fault):
                faults[row] = outcome
            else:
                values[row] = outcome
    return values, faults


def _read_plain(texts: list[str], from_unit: str, to_unit: str, decimal_mark: str | None) -> Floats | None:
    """The values, if every cell is empty or a bare number that can be read in one way only."""
    typed = BREAK.join(texts)
    joined = _with_decimal_points(typed, decimal_mark)
    if joined is None or not joined.isascii() or joined.encode().translate(None, _PLAIN_CHARACTERS):
        return None
    has_exponents = "e" in joined or "E" in joined
    shift = decimal_shift(from_unit, to_unit)
    if joined is not typed:
        texts = joined.split(BREAK)
    try:
        if shift:
            texts = [text and (_shifted(text, shift) if has_exponents else f"{text}e{shift}") for text in texts]
        if "" in texts:
            texts = [text or "nan" for text in texts]
        values = np.array(texts, dtype=np.float64)
    except ValueError:
        return None
    if shift is None:
        exact = exact_factor(from_unit, to_unit)
        with np.errstate(all="ignore"):  # whole numbers of inches come out exact in this order
            values = values * float(exact.numerator) / float(exact.denominator)
    may_underflow = not values.all() and _FAR_EXPONENT.search(joined)
    return None if may_underflow or np.isinf(values).any() else values + 0.0


def _with_decimal_points(joined: str, decimal_mark: str | None) -> str | None:
    for mark, pattern in _MAY_GROUP_THOUSANDS.items():
        if mark != (decimal_mark or ".") and mark in joined and pattern.search(BREAK + joined):
            return None
    if "," not in joined:
        return joined
    return None if re.search(",(?![0-9])", joined) else joined.replace(",", ".")


def _shifted(text: str, shift: int) -> str:
    mantissa, has_exponent, exponent = text.lower().partition("e")
    return f"{mantissa}e{(int(exponent) if has_exponent else 0) + shift}"
