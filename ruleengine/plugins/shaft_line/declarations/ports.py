"""The ports that several declarations share."""

from ruleengine.solvers.signature import Port

HERE = "ruleengine.plugins.shaft_line"
TORQUE = "N*m"
INERTIA = "kg*m^2"
STIFFNESS = "N*m/rad"
DAMPING = "N*m*s/rad"
RESULT = Port("result")
ANGLE = Port(unit="deg")
SPEED = Port(unit="rpm")
ORDERS = Port(unit="1", series=True)
TORQUES = Port(unit=TORQUE, series=True)
FORMS_OF_LOSS = dict.fromkeys(("loss_factor", "damping_ratio", "magnifier", "psi"), "1")
OF_MASS = {"inertia": INERTIA, "damping": DAMPING, "propeller_damping": DAMPING, "blade_excitation": "1"}
OF_SHAFT = {"stiffness": STIFFNESS, "damping": DAMPING, **FORMS_OF_LOSS}
MASSES = Port(
    "rows", columns=OF_MASS | FORMS_OF_LOSS | dict.fromkeys(("ratio", "load", "second_blade_excitation"), "1")
)
SIZES = dict.fromkeys(("diameter", "bore", "length"), "mm")
SHAFTS = Port("rows", columns=OF_SHAFT | SIZES | {"flexibility": "rad/(N*m)", "shear_modulus": "MPa", "ratio": "1"})
CONDITIONS = Port(
    "rows", optional=True, columns=OF_MASS | OF_SHAFT | {"load": "1", "min_speed": "rpm", "max_speed": "rpm"}
)


def number(unit: str, title: str, over: str | None = None) -> Port:
    return Port("number", unit, title, over=over)


def text(title: str, over: str | None = None) -> Port:
    return Port("text", title=title, over=over)


def flag(title: str, over: str | None = None) -> Port:
    return Port("flag", title=title, over=over)


def reported(**outputs: Port) -> dict[str, Port]:
    return {name: port._replace(reported=True) for name, port in outputs.items()}


def only_if(flag: str, **arguments: Port) -> dict[str, Port]:
    return {flag: Port("flag")} | {name: port._replace(only_if=flag) for name, port in arguments.items()}
