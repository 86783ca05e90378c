"""Pressure curves as test beds write them. All numbers are invented."""

import math

import pytest
import xlsxwriter
import yaml

import ruleengine
from ruleengine.model.problems import InputError

ANGLES = range(-360, 360, 10)
PEAK = 15.3  # MPa: 3 + 150 bar, at 10°
CURVE = "engine.pressure_curve"


def bar(angle, scale=1.0):
    return round(scale * (3 + 150 * math.exp(-(((angle - 10) / 40) ** 2))), 4)


def table(header, row="{a},{p}", angles=ANGLES, scale=1.0):
    rows = (
        row.format(i=i, a=a, p=bar(a, scale), high=bar(a, 1.04), low=bar(a, 0.96), n=719 + i % 3)
        for i, a in enumerate(angles)
    )
    return "".join(f"{line}\n" for line in ([header] if header else []) + list(rows))


CLEAN = "angle [deg],pressure [bar]"


@pytest.fixture
def read(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def explained(text, name="run.txt", engine=(), **how):
        if text is not None:
            (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        stated = {"cycle": "4-stroke", "speed": "720 rpm", "pressure_curve": {"file": name, **how}, **dict(engine)}
        return ruleengine.explain({"engine": stated}, "pressure.peak", "pressure.fired_hole").record

    return explained


def peak(record):
    return record["values"]["pressure.peak"]["value"]


def doubts(record):
    return {doubt["id"].split(".")[-1]: doubt["message"] for doubt in record["doubts"]}


def remarks(record):
    return " ".join(record["inputs"][CURVE].get("remarks", ()))


def refusal(read, *arguments, **how):
    with pytest.raises(InputError) as error:
        read(*arguments, **how)
    (problem,) = error.value.problems
    return problem


AS_THEY_COME = {
    "CAD": table("Crank Angle (CAD),Cylinder Pressure (bar)"),
    "channel": table("CrankAngle[deg]\tPressure[bar]_Cyl01", "{a}\t{p}"),
    "units at the end": table("CA_deg,p_cyl_bar"),
    "units after a stroke": table("theta / deg;p / bar", "{a};{p}").replace(".", ","),
    "a unit for a heading": table("CAD,In-cylinder pressure (Bar)"),
    "only the units tell": table("X [°],Trace 7 (bar)"),
    "index": table("," + CLEAN, "{i},{a},{p}"),
    "named index": table("Unnamed: 0," + CLEAN, "{i},{a},{p}"),
    "three header rows": "Speed\t720\n" + table("Crank Angle\tPCYL1\nencoder\tquartz sensor\n°KW\tbar", "{a}\t{p}"),
    "logged speed": table(CLEAN + ",speed [rpm]", "{a},{p},719.7"),
    "wavering speed": table(CLEAN + ",rpm", "{a},{p},{n}"),
    "three decimals": table("angle [deg];pressure [bar]", "{a};{p:.3f}").replace(".", ","),
    "cycles below": table(CLEAN, scale=1.04) + table("", scale=0.96),
    "cycles with their headers": table(CLEAN, scale=1.04) + table(CLEAN, scale=0.96),
    "numbered cycles": table("cycle," + CLEAN, "1,{a},{high}") + table("", "2,{a},{low}"),
    "parts of cycles": table(CLEAN, angles=range(200, 360, 10)) + table("") * 2 + table("", angles=range(-360, 0, 10)),
    "cycles beside": table("angle [deg],Cycle 1 [bar],Cycle 2 [bar]", "{a},{high},{low}"),
    "an angle that runs on": CLEAN
    + "".join(f"\n{a + 720 * k},{bar(a, scale)}" for k, scale in enumerate((1.04, 1, 0.96)) for a in ANGLES),
}


@pytest.mark.parametrize("text", AS_THEY_COME.values(), ids=AS_THEY_COME)
def test_an_export_is_read_as_it_comes(read, text):
    record = read(text)
    assert (peak(record), doubts(record)) == (pytest.approx(PEAK), {})


def test_the_mean_of_cycles_is_said_to_be_one(read):
    assert "2 cycles. Their mean is used" in remarks(read(AS_THEY_COME["cycles beside"]))
    assert "left out: 52" in remarks(read(AS_THEY_COME["parts of cycles"]))


def test_cycles_are_averaged_for_each_speed_apart(read):
    row = "{a},{p},%s"
    text = table(CLEAN + ",speed [rpm]", row % 500, scale=0.5) + table("", row % 719.8, scale=1.04)
    assert peak(read(text + table("", row % 720.2, scale=0.96))) == pytest.approx(PEAK)


@pytest.mark.parametrize(
    "text", [table(CLEAN) + table("", scale=0.6), table("CAD,cycle 1 [bar],cycle 2 [bar]", "{a},{p},3")]
)
def test_cycles_that_differ_widely_are_a_doubt(read, text):
    assert "peaks at 15.3 MPa" in doubts(read(text))["unlike_cycles"]


def test_the_halves_of_a_four_stroke_cycle_are_not_two_cycles(read):
    assert "more than the cycle of 360°" in refusal(read, table(CLEAN), engine={"cycle": "2-stroke"}).message


def test_a_curve_that_starts_in_its_middle_is_one_cycle(read):
    record = read(table(CLEAN, angles=[*range(0, 360, 10), *range(-360, 0, 10)]))
    assert (peak(record), remarks(record)) == (pytest.approx(PEAK), "")


def test_a_curve_of_another_speed_is_still_refused(read):
    assert "700 rpm, not for 720 rpm" in refusal(read, table(CLEAN + ",speed [rpm]", "{a},{p},700")).message


CYLINDERS = table("CA[deg],Pressure[bar]_Cyl01,Pressure[bar]_Cyl02,time [s]", "{a},{p},{high},{i}")


def test_other_columns_are_a_doubt_until_they_are_ignored(read):
    assert doubts(read(CYLINDERS))["unused_columns"] == (
        f"{CURVE}: the columns 'Pressure[bar]_Cyl02' (which might be pressure), 'time [s]' are not used"
    )
    record = read(CYLINDERS, columns={"pressure": "Pressure[bar]_Cyl02"}, ignore=["Pressure*", "time"])
    assert (peak(record), doubts(record)) == (pytest.approx(1.04 * PEAK), {})
    assert "ignores: 'Pressure[bar]_Cyl01', 'time [s]'" in remarks(record)


@pytest.mark.parametrize(
    ("lost", "said"),
    [
        (range(120, 300), "follows 110 deg for 190 deg"),
        ([10], "follows 0 deg for 20 deg"),
        (range(-90, 90), "follows -100 deg for 190 deg"),
    ],
)
def test_a_hole_is_a_doubt(read, lost, said):
    assert said in doubts(read(table(CLEAN, angles=[a for a in ANGLES if a not in lost])))["fired_has_no_hole"]


def test_finer_steps_near_the_peak_are_no_hole(read):
    assert doubts(read(table(CLEAN, angles=sorted({*ANGLES, *range(-30, 60)})))) == {}


@pytest.mark.parametrize(
    ("lowest", "reference", "is_doubted"), [(-0.9, "gauge", 0), (-1.2, "gauge", 1), (-0.1, "absolute", 1)]
)
def test_a_pressure_below_vacuum_is_a_doubt(read, lowest, reference, is_doubted):
    record = read(table(CLEAN).replace("-300,3.0\n", f"-300,{lowest}\n"), engine={"pressure_reference": reference})
    assert list(doubts(record)) == ["fired_above_vacuum"] * is_doubted


NEED_WORDS = {
    "no header": table(""),
    "a title, and no header": "Run 12, full load\n\n" + table("", "{a} {p}"),
    "no header, decimal commas": table("", "{a};{p}").replace(".", ","),
    "no header, an index": table("", "{i}\t{a}\t{p}"),
    "no units": table("Crank Angle,Pressure"),
    "strange headings": table("X_Value,Untitled"),
    "a refused unit": table("angle [deg],pressure [bara]"),
    "one heading twice": table("angle [deg],p [bar],p [bar]", "{a},{p},{high}"),
    "a footer": table(CLEAN) + "Maximum,153\n",
    "three decimals between tabs": table("angle [deg]\tp [bar]", "{a}\t{p:.3f}").replace(".", ","),
}


@pytest.mark.parametrize("text", NEED_WORDS.values(), ids=NEED_WORDS)
def test_the_one_message_has_the_lines_that_make_it_readable(read, text):
    details = refusal(read, text).details
    lines = details[details.index("  pressure_curve:") :]
    how = yaml.safe_load("\n".join(lines))["pressure_curve"]
    record = read(text, how.pop("file"), **how)
    assert (peak(record), doubts(record)) == (pytest.approx(PEAK), {})


def test_cycles_may_be_named_by_a_range_of_positions(read):
    record = read(
        table("angle,1,2,3", "{a},{high},{p},{low}"), columns={"pressure": "2-4"}, units={"angle": "deg"}, unit="bar"
    )
    assert (peak(record), "3 cycles" in remarks(record)) == (pytest.approx(PEAK), True)


@pytest.mark.parametrize(
    ("how", "says"),
    [
        ({"units": {"pressure": "MPa"}}, "the file says 'bar', but the design says 'MPa'"),
        ({"units": {"pressure": "mm"}}, "is a length"),
        ({"columns": {"pressure": 7}}, "no column '7'"),
        ({"columns": {"pressure": 1, "angle": 1}}, "named for two things"),
        ({"columns": {"presure": 2}}, "did you mean 'pressure'"),
        ({"ignor": ["a"]}, "did you mean 'ignore'"),
        ({"ignore": ["pressure"]}, "no column 'pressure'"),
        ({"frame": 2}, "no frame 2"),
        ({"lines": "top"}, "no range of lines"),
    ],
)
def test_words_that_do_not_fit_the_file_are_refused(read, how, says):
    assert says in str(refusal(read, table(CLEAN), **how))


def test_a_sheet_is_chosen_by_its_name(read, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "run.xlsx") as book:
        for name, scale in (("Half load", 0.5), ("Full load", 1)):
            sheet = book.add_worksheet(name)
            for row, angle in enumerate(ANGLES):
                sheet.write_row(row, 0, [angle, bar(angle, scale)])
    assert "sheet: ..." in refusal(read, None, "run.xlsx").hint
    how = {"columns": {"angle": 1, "pressure": 2}, "units": {"angle": "deg", "pressure": "bar"}}
    assert peak(read(None, "run.xlsx", sheet="full load", **how)) == pytest.approx(PEAK)


def test_stored_numbers_settle_no_decimal_mark_in_a_sheet_without_a_header(read, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "run.xlsx") as book:
        sheet = book.add_worksheet()
        for row, angle in enumerate(ANGLES):
            sheet.write_row(row, 0, [angle, "3,250" if angle == -300 else bar(angle)])
    how = {"columns": {"angle": 1, "pressure": 2}, "units": {"angle": "deg", "pressure": "bar"}}
    assert "may mean 3.25 or 3250" in refusal(read, None, "run.xlsx", **how).message


@pytest.mark.parametrize(("title", "encoding"), [("실린더 압력", "cp949"), ("气缸压力", "gbk"), ("Давление", "cp1251")])
def test_another_code_page_is_warned_of(read, title, encoding):
    record = read((f"{title}\n" + table(CLEAN)).encode(encoding))
    assert (peak(record), "UTF-8" in remarks(record)) == (pytest.approx(PEAK), True)


@pytest.mark.parametrize(("title", "encoding"), [("第一シリンダ", "cp932"), ("Größe, été, 20 °C", "cp1252")])
def test_our_own_code_pages_are_not(read, title, encoding):
    assert remarks(read((f"{title}\n" + table(CLEAN)).encode(encoding))) == ""


@pytest.mark.parametrize(
    "named",
    [
        r'"data\run.txt"',
        r'"data\\run.txt"',
        r"""'"data\run.txt"'""",
        r'{file: "data\run.txt", ignore: [t]}',
        r"data\run.txt",
    ],
)
def test_a_windows_path_may_stand_in_double_quotes(write, named):
    write("data/run.txt", table(CLEAN))
    design = write("d.yaml", f"engine:\n  cycle: 4-stroke\n  speed: 720 rpm\n  pressure_curve: {named}\n")
    assert peak(ruleengine.explain(design, "pressure.peak").record) == pytest.approx(PEAK)
