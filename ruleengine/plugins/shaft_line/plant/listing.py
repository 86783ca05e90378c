"""Masses and shafts as a design lists them, checked and made into a line."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ruleengine.model import limits
from ruleengine.model.fields import Rows
from ruleengine.model.problems import did_you_mean
from ruleengine.plugins.shaft_line.plant.characteristics import with_characteristics
from ruleengine.plugins.shaft_line.plant.line import Line, crankshaft_parts, pieces
from ruleengine.plugins.shaft_line.plant.rows import LOSS_FORMS, Row, column, loss_of, position_of, stated
from ruleengine.solvers.signature import BadArgument


def read_line(
    masses: Rows,
    shafts: Rows,
    shear_modulus: float | None = None,
    throw_inertia: float | None = None,
    characteristics: Rows | None = None,
    cylinder_masses: Sequence[str] = (),
) -> Line:
    """`cylinder_masses` names the mass of each cylinder, for lists that do not say; the crankshaft then follows."""
    mass_rows, shaft_rows = _at_most(masses, "masses", limits.MASSES), _at_most(shafts, "shafts", 2 * limits.MASSES)
    index = _by_name(mass_rows, "masses")
    _by_name(shaft_rows, "shafts")
    ends = np.array([_ends(row, number, index) for number, row in enumerate(shaft_rows)])
    _require_one_piece(list(index), ends)
    if cylinder_masses:
        _place_cylinders(cylinder_masses, mass_rows, shaft_rows)
    names = [row.get("name", f"{row['from']} to {row['to']}") for row in shaft_rows]
    mass_ratio = column(mass_rows, "ratio", 1)
    ratio = np.array([_shaft_ratio(row, number, mass_ratio[ends[number]]) for number, row in enumerate(shaft_rows)])
    shaft_rows, varying = with_characteristics(shaft_rows, names, ratio, characteristics)
    inertia = np.array([_inertia(row, number, throw_inertia or 0) for number, row in enumerate(mass_rows)])
    stiffness = np.array([_stiffness(row, number, shear_modulus) for number, row in enumerate(shaft_rows)])
    propeller_damping = column(mass_rows, "propeller_damping") * mass_ratio**2
    line = Line(
        masses=list(index),
        inertia=inertia * mass_ratio**2,
        absolute_damping=column(mass_rows, "damping") * mass_ratio**2,
        propeller_damping=propeller_damping,
        mass_loss=np.array([loss_of(row, "masses", number) for number, row in enumerate(mass_rows)]),
        mass_ratio=mass_ratio,
        load=_load_shares(mass_rows, propeller_damping),
        blades=column(mass_rows, "blades"),
        blade_shares=np.array([_blade_shares(row, number) for number, row in enumerate(mass_rows)]),
        engines=_engines(mass_rows),
        shafts=names,
        ends=ends,
        stiffness=stiffness * ratio**2,
        loss_factor=np.array([loss_of(row, "shafts", number) for number, row in enumerate(shaft_rows)]),
        relative_damping=column(shaft_rows, "damping") * ratio**2,
        characteristics=varying,
        ratio=ratio,
        states_ratio=column(shaft_rows, "ratio") > 0,
        is_assessed=column(shaft_rows, "crankshaft") > 0,
        diameter=column(shaft_rows, "diameter"),
        bore=column(shaft_rows, "bore"),
    )
    require_inertia(line, "masses")
    if cylinder_masses:
        line.is_assessed[crankshaft_parts(line)] = True
    return line


def require_inertia(line: Line, argument: str, row: int | None = None) -> None:
    for piece in pieces(len(line.masses), line.ends[line.stiffness > 0]):
        if not line.inertia[piece].any():
            message = f"the mass '{line.masses[piece[0]]}' has no inertia, and no stiffness ties it to any"
            raise BadArgument(argument, message, None, piece[0] if row is None else row)


def _at_most(rows: Rows, argument: str, most: int) -> list[Row]:
    if len(rows.places) > most:
        raise BadArgument(argument, f"there are more than {most} {argument}", "lump neighbours together")
    return stated(rows)


def _by_name(rows: list[Row], argument: str) -> dict[str, int]:
    """The number of each row that has a name. No two may share one."""
    found: dict[str, int] = {}
    for number, row in enumerate(rows):
        if "name" in row and found.setdefault(row["name"], number) != number:
            raise BadArgument(argument, f"two {argument} are named '{row['name']}'", "correct one of them", number)
    return found


def _place_cylinders(names: Sequence[str], mass_rows: list[Row], shaft_rows: list[Row]) -> None:
    """Such lists may count their ratios from another mass than the crank, so these are scaled."""
    if any("cylinder" in row for row in mass_rows):
        raise BadArgument("cylinder_masses", "the masses state their cylinders too", "keep one of the two")
    if len(set(names)) < len(names):
        raise BadArgument("cylinder_masses", "a mass is named twice", "name one for each crank throw")
    known = [row["name"] for row in mass_rows]
    carriers = [mass_rows[position_of(name, known, "mass", "cylinder_masses")] for name in names]
    for cylinder, row in enumerate(carriers, start=1):
        row["cylinder"] = cylinder
    of_crank = carriers[0].get("ratio", 1)
    for row in (*mass_rows, *(row for row in shaft_rows if "ratio" in row)):
        row["ratio"] = round(row.get("ratio", 1) / of_crank, 12)


def _engines(rows: list[Row]) -> list[dict[int, int]]:
    engines: dict[int, dict[int, int]] = {}
    for mass, row in enumerate(rows):
        if "cylinder" not in row and (lone := [key for key in ("second_cylinder", "engine") if key in row]):
            raise BadArgument("masses", f"this mass states '{lone[0]}', but no cylinder", "add 'cylinder'", mass)
        for cylinder in (int(row[key]) for key in ("cylinder", "second_cylinder") if key in row):
            if cylinder in (own := engines.setdefault(int(row.get("engine", 1)), {})):
                raise BadArgument("masses", f"cylinder {cylinder} is on two masses", "correct one of them", mass)
            if row.get("ratio", 1) != 1:
                raise BadArgument("masses", "a cylinder's mass turns with the crank, so its ratio is 1", None, mass)
            own[cylinder] = mass
    if absent := [number for number in range(1, len(engines) + 1) if number not in engines]:
        raise BadArgument("masses", f"no mass belongs to engine {absent[0]}", "number the engines from 1")
    return [engines[number] for number in sorted(engines)]


def _blade_shares(row: Row, number: int) -> tuple[float, float]:
    keys = ("blades", "blade_excitation")
    if any(key in row for key in (*keys, "second_blade_excitation")) and not all(key in row for key in keys):
        message = "a propeller's excitation needs both 'blades' and 'blade_excitation'"
        raise BadArgument("masses", message, "the latter is a share of its mean torque, such as 6 %", number)
    return row.get("blade_excitation", 0), row.get("second_blade_excitation", 0)


def _ends(row: Row, number: int, index: dict[str, int]) -> tuple[int, int]:
    for name in (row["from"], row["to"]):
        if name not in index:
            hint = did_you_mean(name, index, f"the masses are {', '.join(index)}")
            raise BadArgument("shafts", f"there is no mass named '{name}'", hint, number)
    if row["from"] == row["to"]:
        raise BadArgument("shafts", f"this shaft joins '{row['to']}' to itself", None, number)
    return index[row["from"]], index[row["to"]]


def _require_one_piece(names: list[str], ends: Any) -> None:
    main, *others = pieces(len(names), ends)
    if loose := sorted(mass for piece in others for mass in piece):
        listed = ", ".join(f"'{names[mass]}'" for mass in loose)
        message = f"the shaft line is disconnected: no shaft leads from '{names[main[0]]}' to {listed}"
        raise BadArgument("masses", message, "add the missing shaft, or remove the mass", loose[0])


def _shaft_ratio(row: Row, number: int, of_ends: Any) -> float:
    first, second = of_ends.tolist()
    ratio: float = row.get("ratio", first if first == second else 1)
    if "ratio" not in row and ratio not in (first, second):
        message = f"this shaft joins masses with the ratios {first:g} and {second:g}, and states none itself"
        raise BadArgument("shafts", message, "give the ratio of the speed at which it turns", number)
    if first == second and not math.isclose(ratio, first, rel_tol=1e-3):
        message = f"this shaft has the ratio {ratio:g}, but both its masses have {first:g}"
        raise BadArgument("shafts", message, "give the ratio on each mass behind a gear", number)
    if row.get("crankshaft") and ratio != 1:
        raise BadArgument("shafts", "a part of the crankshaft turns with the crank, so its ratio is 1", None, number)
    return ratio


def _inertia(row: Row, number: int, throw_inertia: float) -> float:
    if "inertia" not in row and not row.get("throws"):
        hint = "give its inertia, or 'throws: 1' to take that of a crank throw from the drawing"
        raise BadArgument("masses", f"'{row['name']}' has no inertia", hint, number)
    return float(row.get("inertia", 0) + row.get("throws", 0) * throw_inertia)


def _stiffness(row: Row, number: int, shear_modulus: float | None) -> float:
    def fault(message: str, hint: str | None = None) -> BadArgument:
        return BadArgument("shafts", message, hint, number)

    if row.get("bore", 0) >= row.get("diameter", math.inf):
        raise fault("the bore is not narrower than the shaft")
    if "stiffness" in row and "flexibility" in row:
        raise fault("the stiffness is stated twice, as itself and as a flexibility", "keep one of the two")
    if "stiffness" in row or "flexibility" in row:
        stiffness = float(row["stiffness"] if "stiffness" in row else 1 / row["flexibility"])
        if "length" in row or "shear_modulus" in row:
            raise fault("the stiffness is stated twice, as a figure and by dimensions", "keep one of the two")
        has_loss = any(row.get(form) for form in LOSS_FORMS)
        if not stiffness and (not row.get("damping") or row.get("crankshaft") or has_loss):
            raise fault("only a viscous damper has no stiffness", "it has a damping, and no loss factor")
        return stiffness
    if "diameter" not in row or "length" not in row:
        raise fault("this shaft has no stiffness", "give it, or a diameter and a length; 0 for a viscous damper")
    modulus = row.get("shear_modulus", shear_modulus)
    if modulus is None:
        raise fault("a stiffness from dimensions needs a shear_modulus", "give it for the shaft line, or in this row")
    polar_moment = math.pi / 32 * (row["diameter"] ** 4 - row.get("bore", 0) ** 4)
    return float(modulus * polar_moment / row["length"] / 1000)  # from N*mm


def _load_shares(rows: list[Row], propeller_damping: Any) -> Any:
    shares = column(rows, "load")
    if not any("load" in row for row in rows):
        shares = propeller_damping
    elif not math.isclose(shares.sum(), 1, abs_tol=0.011):
        raise BadArgument("masses", f"the shares of the load add up to {shares.sum():.1%}", "they must make 100 %")
    return shares / (shares.sum() or 1)
