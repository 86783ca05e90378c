"""Units as people type them, and the factors between them."""

import re
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from ruleengine.model.problems import Fault
from ruleengine.reading.values import unit_names
from ruleengine.reading.values.characters import plain, quoted
from ruleengine.reading.values.unit_names import ATOMS, Dimension, atoms_of

Powers = list[tuple[str, Fraction | int]]

_LONGEST_TEXT = 80
_HIGHEST_POWER = 12
_WORD = re.compile(r'[A-Za-zµ°度]+|[%"]')
_POWER = re.compile(
    r"\ *(?:\^|\*\*)\ *(?:([-+]?[0-9]+(?:\.[0-9]+)?)|\(([-+]?[0-9]+(?:\.[0-9]+|/[1-9][0-9]*)?)\))|([2-9]|-[1-9])"
)
_OPERATOR = re.compile(r"\ *([*/])\ *|\.\ *|\ ?-\ ?|\ +")
# Whole spellings that the grammar would take apart wrongly.
_IDIOMS = re.compile(
    r"(?P<rpm>(?:r|rev|revs|u|tr) ?/ ?min\.?|r\.p\.m\.?)|(?P<Hz>(?:r|rev|revs) ?/ ?s)"
    r"|(?P<deg>(?:°|deg\.?|cad)(?: ?(?:ca|kw|crank(?: angle)?))?(?:[ _]?atdcf?)?)|(?P<celsius>(?:°|deg\.?) c)"
    r"|(?P<HV>hv ?(?:0[.,](?:0?[125]|3|025)|[1235]|[1235]0|100))",  # the test load is no part of the value
    re.IGNORECASE,
)
_SAID_TWICE = re.compile(r"([^()]+) \(([^()]+)\)")  # N/mm^2 (MPa)
_KINDS = {
    unit_names.RATIO: "a plain number",
    unit_names.LENGTH: "a length",
    unit_names.MASS: "a mass",
    unit_names.TIME: "a time",
    unit_names.ANGLE: "an angle",
    unit_names.HARDNESS: "a Vickers hardness",
    unit_names.RATE: "a speed of rotation or frequency",
    unit_names.FORCE: "a force",
    unit_names.STRESS: "a stress or pressure",
    unit_names.POWER: "a power",
    unit_names.CURRENT: "a current",
    unit_names.VOLTAGE: "a voltage",
    unit_names.TEMPERATURE: "a temperature or a rise in kelvins",
    unit_names.CELSIUS: "a temperature in °C",
    Dimension(2): "an area",
    Dimension(3): "a volume or section modulus",
    Dimension(4): "a second moment of area",
    unit_names.VELOCITY: "a velocity",
    Dimension(1, 0, -2): "an acceleration",
    Dimension(-3, 1): "a density",
    Dimension(2, 1): "a moment of inertia",
    Dimension(2, 1, -2): "a moment",
    Dimension(2, 1, -2, -1): "a torsional stiffness",
    Dimension(2, 1, -1, -1): "a torsional damping",
    Dimension(time=-1, angle=1): "an angular velocity",
}
_FORCE_OF_MASS = {"kg": "kgf", "lb": "lbf", "t": "tf"}


class Unit(NamedTuple):
    powers: tuple[tuple[str, Fraction | int], ...]  # atoms in the order typed, each with its exponent
    scale: Fraction
    dimension: Dimension

    def __str__(self) -> str:
        return spell(list(self.powers))


@lru_cache(maxsize=4096)
def read_unit(text: str) -> Unit:
    spelling = plain(text)
    if spelling[:1] + spelling[-1:] == "[]":
        spelling = spelling[1:-1].strip()
    if spelling in ("1", "-", "(-)"):
        return _unit_of([])
    if idiom := _IDIOMS.fullmatch(spelling):
        return _unit_of([(atoms_of(str(idiom.lastgroup))[0], 1)])
    if len(spelling) > _LONGEST_TEXT:
        raise _malformed(text)
    if twice := _SAID_TWICE.fullmatch(spelling):
        with suppress(Fault):
            if exact_factor(twice[1], twice[2]) == 1:
                return read_unit(twice[2])
    spelling = spelling.removesuffix(".")
    powers, end = _read_product(spelling, 0)
    if end < len(spelling) or sum(abs(float(power)) for _, power in powers) > 2 * _HIGHEST_POWER:
        raise _malformed(text)
    return _unit_of(powers)


@lru_cache(maxsize=4096)
def exact_factor(from_unit: str, to_unit: str) -> Fraction:
    wanted = read_unit(to_unit)
    # In a typed value, what is wanted tells a knot from a kilonewton.
    given = read_unit(re.sub(r"\bkn\b", "knot" if wanted.dimension == unit_names.VELOCITY else "kN", from_unit))
    if given.dimension != wanted.dimension:
        kind = f"is {_KINDS[given.dimension]}" if given.dimension in _KINDS else "does not fit"
        message = f"{quoted(from_unit)} {kind}, but {describe(to_unit)} is wanted"
        raise Fault("wrong-unit", message, _remedy(given, wanted, to_unit))
    atoms = {atom for atom, _ in (*given.powers, *wanted.powers)}
    if wanted.dimension == unit_names.POWER and atoms & unit_names.REAL_POWERS and atoms & unit_names.APPARENT_POWERS:
        message = f"{quoted(from_unit)} is not converted to {to_unit}: real and apparent power differ"
        raise Fault("wrong-unit", message, f"apply the power factor, and give it in {to_unit}")
    return given.scale / wanted.scale


def declare_unit(name: str, size: str) -> None:
    """Makes `name` mean a size such as `185.2 m`, in formulas and in typed values alike."""
    if not (match := re.fullmatch(r"(\d+(?:\.\d+)?(?:[eE][-+]?\d{1,2})?) +(\S.*)", size.strip())):
        raise Fault("bad-unit", f"'{size}' is no size of a unit", "write a number and a known unit, as in 185.2 m")
    if not (name.isascii() and name.isalpha() and Fraction(match[1]) > 0):
        hint = "its name has only letters, and its size is above 0"
        raise Fault("bad-unit", f"{quoted(name)} cannot be a unit", hint)
    known = read_unit(match[2])
    unit_names.add_atom(name, unit_names.Atom(Fraction(match[1]) * known.scale, known.dimension))


@lru_cache(maxsize=4096)
def factor(from_unit: str, to_unit: str) -> float:
    """How many `to_unit` one `from_unit` is."""
    return float(exact_factor(from_unit, to_unit))


@lru_cache(maxsize=4096)
def decimal_shift(from_unit: str, to_unit: str) -> int | None:
    """The factor as a power of ten, if it is one. Moving the decimal point converts without rounding."""
    exact = exact_factor(from_unit, to_unit)
    shift = len(str(exact.numerator)) - len(str(exact.denominator))
    return shift if exact == Fraction(10) ** shift else None


def describe(unit: str) -> str:
    return _KINDS.get(read_unit(unit).dimension, f"a quantity in {unit}")


def is_unit(text: str) -> bool:
    """Whether the text is meant as a unit, even as one that is refused, such as `ton`."""
    try:
        read_unit(text)
    except Fault as fault:
        return fault.code == "ambiguous-unit"
    return True


def spell(powers: Powers) -> str:
    """Atoms and their exponents in the spelling of rule files: `N*m/mm^3`."""
    above = [_spell_power(atom, power) for atom, power in powers if power > 0]
    below = [_spell_power(atom, -power) for atom, power in powers if power < 0]
    numerator = "*".join(above) or "1"
    if len(below) > 1:
        return f"{numerator}/({'*'.join(below)})"
    return "/".join([numerator, *below])


def _spell_power(atom: str, power: Fraction | int) -> str:
    if power == 1:
        return atom
    return f"{atom}^{float(power):g}" if 1000 % power.denominator == 0 else f"{atom}^({power})"


def _read_product(text: str, position: int) -> tuple[Powers, int]:
    """Reads from left to right. Whoever means `a/(b*c)` by `a/b*c` gets another dimension, and so an error."""
    powers: Powers = []
    sign = 1
    if reciprocal := re.match(r"1? */ *", text[position:]):
        sign, position = -1, position + reciprocal.end()
    while True:
        term, position = _read_term(text, position)
        powers += [(atom, sign * power) for atom, power in term]
        operator = _OPERATOR.match(text, position)
        if not operator:
            return powers, position
        sign, position = -1 if operator[1] == "/" else 1, operator.end()


def _read_term(text: str, position: int) -> tuple[Powers, int]:
    unraised: Powers = []
    if word := _WORD.match(text, position):
        *leading, last = atoms_of(word[0])  # in `kgm2`, only the metre is squared
        unraised = [(atom, 1) for atom in leading]
        raised: Powers = [(last, 1)]
        position = word.end()
    elif text.startswith("(", position):
        raised, position = _read_product(text, position + 1)
        if not text.startswith(")", position):
            raise _malformed(text)
        position += 1
    else:
        raise _malformed(text)
    if match := _POWER.match(text, position):
        exponent = Fraction(match[1] or match[2] or match[3])
        if not 0 < abs(exponent) <= _HIGHEST_POWER:
            raise _malformed(text)
        raised, position = [(atom, power * exponent) for atom, power in raised], match.end()
    return unraised + raised, position


def _unit_of(powers: Powers) -> Unit:
    scale, exponents = Fraction(1), list(unit_names.RATIO)
    for name, power in powers:
        atom = ATOMS[name]
        scale *= Fraction(atom.scale**power)
        exponents = [total + own * power for total, own in zip(exponents, atom.dimension, strict=True)]
    return Unit(tuple(powers), scale, Dimension(*exponents))


def _malformed(text: str) -> Fault:
    return Fault("bad-unit", f"{quoted(text)} is not a unit", "write units like mm, N/mm^2 or kN*m")


def _remedy(given: Unit, wanted: Unit, wanted_text: str) -> str:
    as_force = _unit_of([(_FORCE_OF_MASS.get(atom, atom), power) for atom, power in given.powers])
    if as_force.dimension == wanted.dimension:
        return f"if you mean the force and not the mass, write {as_force}"
    if wanted.dimension == unit_names.RATE and given.dimension == Dimension(time=-1, angle=1):
        return "give it in rpm or Hz; 1 rad/s is 9.5493 rpm"
    if {given.dimension, wanted.dimension} == {unit_names.TEMPERATURE, unit_names.CELSIUS}:
        return f"give it in {wanted_text}: a temperature of 0 °C is 273.15 K, but a rise of 1 °C is 1 K"
    if not wanted.powers:
        return "write the number without a unit"
    return f"give it in {wanted_text}, or another unit of the same kind"
