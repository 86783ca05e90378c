"""The units that a box offers, and a change from one to another."""

from functools import cache

from ruleengine.model.digits import with_unit
from ruleengine.model.problems import Fault, InputError, Place
from ruleengine.reading.exports.names import fits
from ruleengine.reading.values.quantities import read_quantity

# Only offers: any other unit may be typed.
_USUAL = (
    "mm cm m µm in MPa N/mm^2 GPa kPa bar kgf/mm^2 kgf/cm^2 psi ksi N kN MN kgf N*m kN*m MN*m N*mm kgf*m "
    "N*m/rad kN*m/rad MN*m/rad kgf*cm/rad N*m*s/rad kN*m*s/rad rad/(N*m) rad/(kN*m) rad/(MN*m) "
    "kg*m^2 t*m^2 kg*cm^2 kgf*cm*s^2 kg t g deg rad rpm kW MW W PS"
)
_DIGITS = 12  # more than is ever measured, and too few to show the noise of a conversion


@cache
def units_for(unit: str | None) -> list[str]:
    """The rules' own comes first."""
    if unit is None or unit == "1":
        return []
    return list(dict.fromkeys([unit, *(other for other in _USUAL.split() if fits(other, unit))]))


def converted(text: str, unit: str) -> str:
    try:
        return with_unit(f"{read_quantity(text, unit, amplitude=True):.{_DIGITS}g}", unit)
    except Fault as fault:
        raise InputError(fault.at(Place(text))) from None
