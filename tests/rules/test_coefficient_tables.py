"""Every cell of Guidance Tables D2.3.1-2 and D2.3.1-3, laid out as the rule text prints them."""

import pytest

import ruleengine
from tests.rules.trials import Trial

IN_LINE = """
cylinders  2-stroke  4-stroke
A          1.00      1.25
1          8.8       4.7
2          8.8       4.7
3          10.0      4.7
4          11.1      4.7
5          11.4      5.4
6          11.7      5.4
7          12.0      6.1
8          12.3      6.1
9          12.6      6.8
10         13.4      6.8
11         14.2      7.4
12         15.0      7.4
"""
VEE_2_STROKE = """
cylinders  45    60    90
A          1.05  1.00  1.00
6          17.0  12.6  17.0
8          17.0  15.7  20.5
10         19.0  18.7  20.5
12         20.5  21.6  20.5
14         22.0  21.6  20.5
16         23.5  21.6  23.0
18         24.0  21.6  23.0
20         24.5  24.2  23.0
"""
VEE_4_STROKE = """
cylinders  45    60    90    270   300   315
A          1.60  1.47  1.40  1.40  1.30  1.20
6          4.1   4.0   4.0   4.0   4.4   4.3
8          5.5   5.5   5.5   5.5   5.3   5.2
10         6.7   7.0   6.5   6.5   6.1   5.9
12         7.5   8.2   7.5   7.5   6.9   6.6
14         8.4   9.2   8.5   8.5   7.5   7.3
16         9.3   10.1  9.5   9.5   8.2   7.9
18         10.1  11.1  10.5  10.5  8.8   8.5
20         11.5  14.0  11.5  11.5  9.5   9.2
"""

pytestmark = pytest.mark.parametrize("edition", ["nk-1", "nk-2"])


def cells(table):
    """(A, B) by cylinders and column."""
    (_, *columns), (_, *A), *rows = (line.split() for line in table.strip().splitlines())
    return {
        (int(cylinders), column): (float(a), float(b))
        for cylinders, *B in rows
        for column, a, b in zip(columns, A, B, strict=True)
    }


def in_line(cycle, cylinders):
    return {"engine.cycle": cycle, "engine.arrangement": "in-line", "engine.cylinders": cylinders}


def vee(cycle, cylinders, interval, rods="adjacent"):
    bank = {"engine.arrangement": "vee", "engine.rods": rods, "engine.vee_firing_interval": f"{interval} deg"}
    return in_line(cycle, cylinders) | bank


def uneven(row):
    return {"engine.even_firing": False, "dimensions.crank_arrangement": row}


def explained(edition, fields, *ids):
    result = ruleengine.explain({"format": 1}, *ids, edition=edition, set=fields)
    return tuple(result.value(id) for id in ids) if result.status == "pass" else result.status


def coefficients(edition, engine):
    return explained(edition, engine, "dimensions.A", "dimensions.B")


def test_in_line_engines(edition):
    expected = cells(IN_LINE)
    assert {(n, cycle): coefficients(edition, in_line(cycle, n)) for n, cycle in expected} == expected


@pytest.mark.parametrize(("cycle", "table"), [("2-stroke", VEE_2_STROKE), ("4-stroke", VEE_4_STROKE)], ids=["2", "4"])
def test_vee_engines(edition, cycle, table):
    expected = cells(table)
    assert {(n, angle): coefficients(edition, vee(cycle, n, angle)) for n, angle in expected} == expected


@pytest.mark.parametrize(
    ("engine", "expected"),
    [
        (in_line("4-stroke", 4) | uneven("in-line-4"), (1.25, 4.7)),
        (vee("2-stroke", 12, 60) | uneven("vee-12-upper"), (1.00, 21.6)),
        (vee("2-stroke", 12, 60) | uneven("vee-12-lower"), (1.00, 15.0)),
        (vee("2-stroke", 16, 60) | uneven("vee-16"), (1.00, 26.3)),
    ],
)
def test_unequal_firing_intervals(edition, engine, expected):
    assert coefficients(edition, engine) == expected


def test_the_interval_is_the_shorter_way_round_the_cycle(edition):
    assert coefficients(edition, vee("4-stroke", 12, 420)) == (1.30, 6.9)
    assert coefficients(edition, vee("2-stroke", 12, 315)) == (1.05, 20.5)


@pytest.mark.parametrize(
    "engine",
    [
        in_line("2-stroke", 13),
        vee("4-stroke", 4, 60),
        vee("4-stroke", 22, 60),
        vee("4-stroke", 12, 50),
        vee("2-stroke", 12, 120),
        vee("4-stroke", 12, 60, rods="forked"),
        vee("2-stroke", 12, 60, rods="articulated"),
        in_line("4-stroke", 4) | uneven("other"),
        in_line("4-stroke", 6) | uneven("in-line-4"),
        in_line("2-stroke", 4) | uneven("in-line-4"),
        vee("2-stroke", 12, 90) | uneven("vee-12-upper"),
        vee("2-stroke", 16, 60) | uneven("vee-12-lower"),
        vee("2-stroke", 16, 60, rods="forked") | uneven("vee-16"),
    ],
)
def test_an_engine_that_no_table_covers_is_referred_unless_it_gives_both(edition, engine):
    assert explained(edition, engine, "dimensions.A") == "referred"
    assert coefficients(edition, engine | {"dimensions.A": 1.1}) == "referred"
    assert coefficients(edition, engine | {"dimensions.A": 1.1, "dimensions.B": 3}) == (1.1, 3)


@pytest.mark.parametrize("given", [{"dimensions.A": 1.2}, {"dimensions.B": 5.3}])
def test_a_design_cannot_undercut_a_table_that_covers_it(edition, given):
    with pytest.raises(ruleengine.InputError, match="a table covers this engine"):
        Trial("solid", given, edition=edition)


def test_a_row_for_uneven_firing_is_never_ignored(edition):
    with pytest.raises(ruleengine.InputError, match="firing is taken as even"):
        coefficients(edition, vee("2-stroke", 16, 60) | {"dimensions.crank_arrangement": "vee-16"})


@pytest.mark.parametrize(
    ("cycle", "construction", "at_200_150_100_and_99_mm"),
    [
        ("2-stroke", "semi-built", [54, None, None, None]),
        ("2-stroke", "solid", [74, 142 - 0.34 * 150, 142 - 0.34 * 100, 108]),
        ("4-stroke", "solid", [83, 133 - 0.25 * 150, 133 - 0.25 * 100, 108]),
        ("4-stroke", "semi-built", [None] * 4),
        ("2-stroke", "built-up", [None] * 4),
    ],
)
def test_basic_allowable_stress_by_the_larger_diameter(edition, cycle, construction, at_200_150_100_and_99_mm):
    shaft = {"engine.cycle": cycle, "crankshaft.construction": construction}
    for diameter, expected in zip((200, 150, 100, 99), at_200_150_100_and_99_mm, strict=True):
        for larger, smaller in (("crankpin", "journal"), ("journal", "crankpin")):
            sizes = {f"{larger}.diameter": f"{diameter} mm", f"{smaller}.diameter": "90 mm"}
            found = explained(edition, shaft | sizes, "fillet_stress.sigma_a")
            assert found == ((pytest.approx(expected),) if expected else "referred")


@pytest.mark.parametrize(
    ("id", "fields", "expected"),
    [
        ("f_m", {"material.steel": "carbon-forging", "material.tensile_strength": "660 MPa"}, 4 / 3),
        ("f_m", {"material.steel": "carbon-forging", "material.tensile_strength": "880 MPa"}, 49 / 33),
        ("f_m", {"material.steel": "low-alloy-forging", "material.tensile_strength": "1200 MPa"}, 65 / 33),
        ("f_s", {"material.approved_process": "none"}, 1),
        ("f_s", {"material.approved_process": "special-forging"}, 1.15),
        ("f_s", {"material.approved_process": "surface-treatment", "material.strength_improvement": "30 %"}, 1.3),
        ("alpha", {"fillet_stress.main_bearing": "white-metal"}, 0),
        ("alpha", {"fillet_stress.main_bearing": "aluminium"}, 10),
        ("alpha", {"fillet_stress.main_bearing": "kelmet"}, 10),
    ],
)
def test_other_coefficients_of_the_allowable_stress(edition, id, fields, expected):
    assert explained(edition, fields, f"fillet_stress.{id}") == (pytest.approx(expected),)


@pytest.mark.parametrize(("cycle", "expected"), [("2-stroke", (10, 103)), ("4-stroke", (16, 165))])
def test_coefficients_of_the_shrink_fit_are_for_in_line_engines(edition, cycle, expected):
    assert explained(edition, in_line(cycle, 6), "built_up.C_1", "built_up.C") == expected
    assert explained(edition, vee(cycle, 12, 60), "built_up.C") == "referred"
