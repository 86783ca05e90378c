"""The solvers that lead from the cylinders to the torque in the crankshaft."""

from ruleengine.plugins.shaft_line.declarations.ports import (
    ANGLE,
    CONDITIONS,
    HERE,
    MASSES,
    OF_SHAFT,
    ORDERS,
    RESULT,
    SHAFTS,
    SPEED,
    TORQUE,
    TORQUES,
    number,
    only_if,
    reported,
    text,
)
from ruleengine.solvers.signature import Port, Solver

CURVES = Port("rows", columns={"angle": "deg", "pressure": "MPa", "under_piston": "MPa", "speed": "rpm"})

SOLVERS: dict[str, Solver] = {
    "cycle_curve": Solver(
        f"{HERE}.curves:cycle_curve",
        {"table": CURVES, "period": ANGLE, "origin": ANGLE, "speed": SPEED},
        {
            "angle": number("deg", "Angles of the table, from the origin", "angle"),
            "pressure": number("MPa", "Pressures of the table", "angle"),
            "under_piston": number("MPa", "Pressures under the piston", "angle"),
        },
    ),
    "curve_steps": Solver(
        f"{HERE}.curves:curve_steps",
        {"table": CURVES, "period": ANGLE},
        {
            "start": number("deg", "Angle at which a step of the table starts", "start"),
            "width": number("deg", "Width of the step", "start"),
            "before": number("deg", "Width of the step before it", "start"),
            "after": number("deg", "Width of the step after it", "start"),
        },
    ),
    "firing_sequence": Solver(
        f"{HERE}.firing:firing_sequence",
        {
            "count": Port(unit="1"),
            "period": ANGLE,
            "order": Port(unit="1", series=True, optional=True),
            "angles": Port(unit="deg", series=True, optional=True),
            **only_if(
                "has_second_bank",
                delay=ANGLE,
                masses=MASSES._replace(optional=True),
                shafts=SHAFTS._replace(optional=True),
            ),
        },
        {
            "cylinder": number("1", "Cylinder", "cylinder"),
            "angle": number("deg", "Firing angle after the first cylinder", "cylinder"),
            "spread": number("deg", "Longest firing interval less the shortest"),
        },
    ),
    "harmonics": Solver(
        f"{HERE}.excitation:harmonics",
        {
            "angle": Port(unit="deg", series=True),
            "period": ANGLE,
            "orders": ORDERS,
            "speed": SPEED,
            "gas_torque": TORQUES,
            "misfire_torque": TORQUES,
            "inertia_torque": TORQUES,
            **only_if(
                "varies_with_speed",
                table=CURVES,
                misfire_table=CURVES._replace(optional=True),
                origin=ANGLE,
                lever=Port(unit="N*m/MPa", series=True),
                delay=ANGLE,
            ),
            **only_if("is_polytrope", compression=Port(unit="1", series=True), compression_start=ANGLE),
        },
        {
            "order": number("1", "Order", "order"),
            **reported(
                mean=number(TORQUE, "Mean torque of one cylinder"),
                amplitude=number(TORQUE, "Amplitude of one cylinder's torque, gas and inertia", "order"),
            ),
        },
    ),
    "free_vibration": Solver(
        f"{HERE}.plant.free_vibration:free_vibration",
        {
            "masses": MASSES,
            "shafts": SHAFTS,
            "shear_modulus": Port(unit="MPa", optional=True),
            **only_if("takes_throws", throw_inertia=Port(unit="kg*m^2")),
            "characteristics": Port("rows", optional=True, columns=OF_SHAFT | {"frequency": "Hz"}),
            "cylinder_masses": Port("text", series=True, optional=True),
        },
        {
            "mass": text("Mass", "mass"),
            "shaft": text("Shaft", "shaft"),
            "unmarked": number("1", "Shafts between the cylinders or at their driving end that are not marked"),
            "mode": number("1", "Mode", "mode"),
            "frequency": number("Hz", "Undamped natural frequency", "mode"),
            **reported(
                inertia=number("kg*m^2", "Inertia, referred to the speed of the crank", "mass"),
                stiffness=number("N*m/rad", "Stiffness, referred to the speed of the crank", "shaft"),
                shapes=Port("data", title="Mode shapes"),
            ),
        },
    ),
    "one_mode": Solver(
        f"{HERE}.plant.free_vibration:one_mode",
        {"system": RESULT, "number": Port(unit="1")},
        {
            **reported(frequency=number("Hz", "Natural frequency"), reference=text("Mass that gives the scale")),
            "mass": text("Mass", "mass"),
            "amplitude": number("1", "Relative amplitude", "mass"),
            "shaft": text("Shaft", "shaft"),
            "torque": number("N*m/rad", "Torque per radian of that mass", "shaft"),
            "sized_shaft": text("Shaft that states its diameter", "sized_shaft"),
            "sized_torque": number("N*m/rad", "Torque per radian of that mass", "sized_shaft"),
            "diameter": number("mm", "Diameter", "sized_shaft"),
            "bore": number("mm", "Bore", "sized_shaft"),
        },
    ),
    "critical_speeds": Solver(
        f"{HERE}.plant.free_vibration:critical_speeds",
        {
            "frequencies": Port(unit="Hz", series=True),
            "orders": ORDERS,
            "lowest": SPEED,
            "highest": SPEED,
            "plain_names": Port("flag", optional=True),
        },
        {
            "resonance": text("Resonance", "resonance"),
            "speed": number("rpm", "Speed at which an order meets a natural frequency", "resonance"),
            **reported(mode=number("1", "Its mode", "resonance"), order=number("1", "Its order", "resonance")),
        },
    ),
    "forced_vibration": Solver(
        f"{HERE}.response.forced_vibration:forced_vibration",
        {
            "system": RESULT,
            "masses": MASSES,
            "shafts": SHAFTS,
            "firing": RESULT,
            "firing_angles": Port(unit="deg", series=True),
            "period": ANGLE,
            "first_bank": RESULT,
            **only_if("has_second_bank", second_bank=RESULT),
            "rated_speed": SPEED,
            "lowest": SPEED,
            "highest": SPEED,
            "critical_speeds": Port(unit="rpm", series=True),
            "barred": Port("rows", optional=True, columns={"from": "rpm", "to": "rpm"}),
        },
        {
            "condition": text("Firing condition", "condition"),
            "shaft": text("Assessed shaft", "shaft"),
            "order": number("1", "Order", "order"),
            **reported(
                speed=number("rpm", "Speed steps", "speed"),
                normal=number(TORQUE, "Alternating torque in normal firing, in the worst shaft", "speed"),
                misfire=number(TORQUE, "Alternating torque with the worst misfire, in the worst shaft", "speed"),
                barred_ranges=Port("data", title="Barred ranges"),
                barred_peak=number(TORQUE, "Largest alternating torque within the barred ranges"),
                barred_peak_speed=number("rpm", "Speed of the peak within the barred ranges"),
                by_condition=number(TORQUE, "Largest alternating torque outside barred ranges", "condition"),
                by_shaft=number(TORQUE, "Largest alternating torque outside barred ranges", "shaft"),
                governing_shaft=text("Governing shaft"),
                governing_speed=number("rpm", "Governing speed"),
                governing_condition=text("Governing firing condition"),
                main_order=number("1", "Main order at the governing point"),
                amplitude=number(TORQUE, "Amplitude of each order at the governing point", "order"),
                by_order=Port("data", title="Amplitude of each order at each speed step"),
                largest_at=text("Where the absolute torque is largest"),
            ),
            "highest": number(TORQUE, "Maximum torque at the governing point, about its mean"),
            "lowest": number(TORQUE, "Minimum torque at the governing point, about its mean"),
            "largest": number(TORQUE, "Largest absolute torque at any speed, with its mean"),
        },
    ),
}

# Records of the first revision call "harmonics" and "forced_vibration", so these two stay as they are.
_OF_CURVES, _OF_CRANKSHAFT = SOLVERS["harmonics"], SOLVERS["forced_vibration"]

SOLVERS["cylinder_harmonics"] = Solver(
    f"{HERE}.harmonic_table:cylinder_harmonics",
    {
        **_OF_CURVES.arguments,
        **only_if("from_curves", gas_torque=TORQUES, misfire_torque=TORQUES),
        **only_if(
            "from_table",
            tabulated=RESULT,
            torque_per_pressure=Port(unit="N*m/MPa"),
            load_speeds=Port(unit="rpm", series=True),
            load_pressures=Port(unit="MPa", series=True),
            lag=ANGLE,
        ),
    },
    _OF_CURVES.outputs,
)
SOLVERS["harmonic_table"] = Solver(
    f"{HERE}.harmonic_table:harmonic_table",
    {
        "table": Port(
            "rows",
            columns={"order": "1", "phase": "deg"}
            | dict.fromkeys(("mean_pressure", "sine", "cosine", "amplitude"), "MPa"),
        ),
        "period": ANGLE,
        "orders": ORDERS,
        "mean_pressure": Port(unit="MPa"),
    },
    {
        "mean_pressure": number("MPa", "Mean indicated pressures of the table", "mean_pressure"),
        "swing": number("MPa", "Half range of the tangential pressure", "mean_pressure"),
        "at_dead_centre": number("MPa", "Tangential pressure at firing top dead centre", "mean_pressure"),
        "order": number("1", "Order", "order"),
        "amplitude": number("MPa", "Amplitude of the tangential gas pressure at the rated load", "order"),
        "neighbour": number("MPa", "The lesser amplitude of the two neighbouring orders", "order"),
    },
)
SOLVERS["plant_vibration"] = Solver(
    _OF_CRANKSHAFT.function,
    {**_OF_CRANKSHAFT.arguments, "operating": RESULT, "conditions": CONDITIONS},
    {
        **_OF_CRANKSHAFT.outputs,
        "critical_speed": number("rpm", "Critical speed", "critical_speed"),
        "free_in_misfire": number("1", "Share of the free speeds that stays free in a misfire"),
        **reported(
            at_critical_speed=number(TORQUE, "Largest alternating torque at each critical speed", "critical_speed"),
            by_shaft_speed=number("rpm", "Speed of each shaft's largest torque", "shaft"),
            by_shaft_condition=text("Condition of each shaft's largest torque", "shaft"),
        ),
    },
)
