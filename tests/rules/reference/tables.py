"""Guidance Table D2.3.1-2: the coefficients A and B. Each column is A, then B from the fewest cylinders up."""

from .design import Referred

IN_LINE_CYLINDERS = range(1, 13)
IN_LINE = {
    "2-stroke": (1.00, [8.8, 8.8, 10.0, 11.1, 11.4, 11.7, 12.0, 12.3, 12.6, 13.4, 14.2, 15.0]),
    "4-stroke": (1.25, [4.7, 4.7, 4.7, 4.7, 5.4, 5.4, 6.1, 6.1, 6.8, 6.8, 7.4, 7.4]),
}

VEE_CYLINDERS = range(6, 21, 2)
VEE = {
    ("2-stroke", 45): (1.05, [17.0, 17.0, 19.0, 20.5, 22.0, 23.5, 24.0, 24.5]),
    ("2-stroke", 60): (1.00, [12.6, 15.7, 18.7, 21.6, 21.6, 21.6, 21.6, 24.2]),
    ("2-stroke", 90): (1.00, [17.0, 20.5, 20.5, 20.5, 20.5, 23.0, 23.0, 23.0]),
    ("4-stroke", 45): (1.60, [4.1, 5.5, 6.7, 7.5, 8.4, 9.3, 10.1, 11.5]),
    ("4-stroke", 60): (1.47, [4.0, 5.5, 7.0, 8.2, 9.2, 10.1, 11.1, 14.0]),
    ("4-stroke", 90): (1.40, [4.0, 5.5, 6.5, 7.5, 8.5, 9.5, 10.5, 11.5]),
    ("4-stroke", 270): (1.40, [4.0, 5.5, 6.5, 7.5, 8.5, 9.5, 10.5, 11.5]),
    ("4-stroke", 300): (1.30, [4.4, 5.3, 6.1, 6.9, 7.5, 8.2, 8.8, 9.5]),
    ("4-stroke", 315): (1.20, [4.3, 5.2, 5.9, 6.6, 7.3, 7.9, 8.5, 9.2]),
}

# By cycle, cylinders, firing interval on a crankpin (none in line) and crank arrangement.
UNEVEN = {
    ("4-stroke", 4, None, "in-line-4"): (1.25, 4.7),
    ("2-stroke", 12, 60, "vee-12-upper"): (1.00, 21.6),
    ("2-stroke", 12, 60, "vee-12-lower"): (1.00, 15.0),
    ("2-stroke", 16, 60, "vee-16"): (1.00, 26.3),
}


def least_interval(d):
    if d["engine.arrangement"] == "in-line":
        return None
    interval = d["engine.vee_firing_interval"]
    return min(interval, (360 if d["engine.cycle"] == "2-stroke" else 720) - interval)


def coefficients(d):
    cycle, cylinders, interval = d["engine.cycle"], d["engine.cylinders"], least_interval(d)
    if interval is not None and d["engine.rods"] != "adjacent":
        raise Referred("the tables are for parallel rods")
    if not d["engine.even_firing"]:
        if found := UNEVEN.get((cycle, cylinders, interval, d["dimensions.crank_arrangement"])):
            return found
    elif interval is None and cylinders in IN_LINE_CYLINDERS:
        A, column = IN_LINE[cycle]
        return A, column[IN_LINE_CYLINDERS.index(cylinders)]
    elif (cycle, interval) in VEE and cylinders in VEE_CYLINDERS:
        A, column = VEE[cycle, interval]
        return A, column[VEE_CYLINDERS.index(cylinders)]
    raise Referred("no table covers the engine")
