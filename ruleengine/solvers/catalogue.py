"""The solvers that a rule may call, by name. Importing this does not import them."""

from ruleengine.solvers.signature import Solver

SOLVERS: dict[str, Solver] = {}
