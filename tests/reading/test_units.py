import pytest

from ruleengine.compiler.checks.pint_units import pint_unit, ratio
from ruleengine.model.problems import Fault
from ruleengine.reading.values import unit_names
from ruleengine.reading.values.quantities import read_quantity
from ruleengine.reading.values.units import declare_unit, describe, factor, read_unit


@pytest.mark.parametrize(
    "text", ["1", "%", "mm^3", "N/mm^2", "mm/m", "1/s", "lbf*in*s^2", "N*m*s/rad", "N/(mm*s)", "mm^0.5", "m^(1/3)"]
)
def test_a_unit_of_a_rule_file_prints_as_it_is_written(text):
    assert str(read_unit(text)) == text


@pytest.mark.parametrize(
    ("from_unit", "to_unit", "expected"),
    [("N*m/mm^3", "MPa", 1000), ("mm/m", "1", 0.001), ("Hz", "rpm", 60), ("s/min", "1", 1 / 60), ("MNm", "mNm", 1e9)],
)
def test_factors(from_unit, to_unit, expected):
    assert factor(from_unit, to_unit) == expected


@pytest.mark.parametrize("text", ["", "mm^", "mm^0", "mm^99", "(mm", "mm)", "N//m", "2 mm", "((m^9)^9)^9", "(" * 500])
def test_a_malformed_unit_is_refused(text):
    with pytest.raises(Fault, match="is not a unit"):
        read_unit(text)


def test_a_unit_is_described_by_its_kind():
    kinds = [describe(unit) for unit in ("in", "N/mm^2", "kNm", "1", "MPa/deg")]
    assert kinds == ["a length", "a stress or pressure", "a moment", "a plain number", "a quantity in MPa/deg"]


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        *((text, "°C", 45) for text in ("45 °C", "45℃", "45 degC", "45 deg C", "45° C")),
        ("-25 °C", "°C", -25),
        ("40 K", "K", 40),
        ("18 knots", "m/s", 9.26),
        ("18 kn", "knot", 18),
        ("18 kn", "N", 18_000),
        ("18 kn m", "N*m", 18_000),
        ("6.6 kV", "V", 6600),
        ("630 A", "kA", 0.63),
        ("1.2 MVA", "kVA", 1200),
        ("2 kWh", "J", 7.2e6),
        ("2 years", "h", 17_532),
        ("5 N/mm^2 (MPa)", "MPa", 5),
        *((f"30 {unit}", "deg", 30) for unit in ("CAD", "°KW", "deg aTDC", "°CA ATDC")),
    ],
)
def test_units_of_other_chapters_and_programs(text, unit, expected):
    assert read_quantity(text, unit) == expected


@pytest.mark.parametrize(
    ("text", "unit", "says"),
    [
        ("45 °C", "K", "273.15"),
        ("0 °C", "K", "273.15"),
        ("318 K", "°C", "273.15"),
        ("113 °F", "°C", "in °C"),
        ("45 °C", "deg", "in deg"),
        ("500 kVA", "kW", "power factor"),
        ("500 kW", "kVA", "power factor"),
        ("5 kPa (MPa)", "MPa", "in MPa"),
    ],
)
def test_what_needs_more_than_a_factor_is_not_converted(text, unit, says):
    with pytest.raises(Fault) as refused:
        read_quantity(text, unit)
    assert says in refused.value.hint


def test_a_rule_cannot_declare_kn():
    with pytest.raises(Fault, match="may be knot or kilonewton"):
        read_unit("kn")


def test_a_declared_unit_serves_values_and_formulas_and_cannot_be_redefined():
    try:
        declare_unit("cable", "185.2 m")
        assert read_quantity("10 cable", "m") == 1852
        assert ratio(pint_unit("cable/h"), pint_unit("knot")) == 0.1
        for name in ("cable", "mm", "MM", "ton"):
            with pytest.raises(Fault, match="already has a meaning"):
                declare_unit(name, "1 m")
    finally:
        del unit_names.ATOMS["cable"]
        unit_names._spellings.cache_clear()
