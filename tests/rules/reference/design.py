"""A design, the two ways in which a value can be lacking, and inclusive limits."""

import math

DEFAULTS = {"engine.propulsion_or_auxiliary": True, "engine.even_firing": True, "oil_bore.radial": True}


class Missing(Exception):
    """The design does not state an input."""


class Referred(Exception):
    """The rules give no value."""


class Design(dict):
    def __missing__(self, field):
        if field in DEFAULTS:
            return DEFAULTS[field]
        raise Missing(field)


def at_least(actual, limit):
    return actual >= limit or math.isclose(actual, limit, rel_tol=1e-12)


def within(value, low, high):
    if not (at_least(value, low) and at_least(high, value)):
        raise Referred(f"{value} is outside {low} to {high}")
    return value


def unless_given(field):
    """Lets a design state the value of the decorated function."""
    return lambda compute: lambda design: design[field] if field in design else compute(design)
