format: 1
title: The shaft line
part: Annex 2.3.1
section: shaft_line

inputs:
  masses:
    title: Masses of the shaft line
    clause: 1.3.2-1(1)
    type: list
    label: name
    help: With them and the shafts, the torque need not be given. Each value is at the mass's own speed.
    fields:
      name: {title: Name, type: text}
      inertia: {title: Moment of inertia, unit: kg*m^2, allowed: not negative, optional: true}
      throws:
        title: Crank throws whose inertia, from the drawing, is added
        unit: 1
        allowed: not negative
        default: 0
      cylinder:
        title: Cylinder that acts on it; on a Vee the throw, unless each cylinder has a mass
        type: integer
        allowed: positive
        optional: true
      damping: {title: Absolute damping, unit: N*m*s/rad, allowed: not negative, optional: true}
      propeller_damping:
        title: Damping at the rated speed that is proportional to speed
        unit: N*m*s/rad
        allowed: not negative
        optional: true
      load: {title: Share of the power that it takes, unit: 1, allowed: "[0, 1]", optional: true}
      ratio: &ratio {title: Its speed over the crank's, unit: 1, allowed: positive, optional: true}
  shafts:
    title: Shafts, couplings and dampers between the masses
    clause: 1.3.2-1(1)
    type: list
    help: Give each a stiffness, or a diameter and a length. Each value is at the shaft's own speed.
    fields:
      from: {title: One mass, type: text}
      to: {title: The other mass, type: text}
      stiffness: {title: Torsional stiffness, unit: N*m/rad, allowed: not negative, optional: true}
      diameter: {title: Diameter, unit: mm, allowed: positive, optional: true}
      bore: {title: Bore, unit: mm, allowed: not negative, optional: true}
      length: {title: Length, unit: mm, allowed: positive, optional: true}
      shear_modulus: {title: Shear modulus, unit: MPa, allowed: positive, optional: true}
      damping: {title: Relative damping, unit: N*m*s/rad, allowed: not negative, optional: true}
      loss_factor: {title: Loss factor, unit: 1, allowed: "[0, 1]", optional: true}
      ratio: *ratio
      crankshaft: {title: It is a part of the crankshaft, type: flag, optional: true}
  shear_modulus:
    title: Shear modulus of the shafts that are given by their dimensions
    clause: 1.3.2-1(1)
    symbol: G
    unit: MPa
    allowed: positive
    plausible: "[35000, 90000]"
    optional: true
  min_speed:
    title: Lowest speed in operation
    clause: 1.3.2-1(3)
    unit: rpm
    allowed: positive
    plausible: "[5, 6000]"
  max_speed:
    title: Highest speed in operation
    clause: 1.3.2-1(3)
    unit: rpm
    allowed: positive
    plausible: "[40, 7000]"
  barred_ranges:
    title: Barred speed ranges
    clause: 1.3.2-1
    type: list
    optional: true
    fields:
      from: {title: Lower edge, unit: rpm, allowed: not negative}
      to: {title: Upper edge, unit: rpm, allowed: positive}
      misfire_only: {title: It is barred only while a cylinder misfires, type: flag, default: false}

checks:
  range_ascends:
    holds: not given(min_speed) or min_speed <= max_speed
    message: the lowest speed is above the highest
  barred_ranges_ascend:
    holds: not given(barred_ranges) or all(barred_ranges.from < barred_ranges.to)
    message: a barred range does not run from a lower speed to a higher one
