"""Runs solvers, and remembers their results: variants and trials of one design mostly repeat the same calls."""

from typing import Any

from ruleengine.model.problems import InputError, Problem

_REMEMBERED = 32


class SolverMemory:
    def __init__(self) -> None:
        self._calls: list[tuple[str, dict[str, Any], dict[str, Any]]] = []  # the most recently used first

    def call(self, name: str, arguments: dict[str, Any]) -> dict[str, Any]:
        import numpy as np  # most designs call no solver, and start sooner without these

        from ruleengine.solvers.catalogue import SOLVERS, function_named
        from ruleengine.solvers.signature import NoResult

        def same(a: Any, b: Any) -> bool:
            if isinstance(a, np.ndarray) or isinstance(b, np.ndarray):
                return bool(np.array_equal(a, b))
            return a is b or (isinstance(a, float | str) and a == b)

        solver = SOLVERS[name]
        arguments = dict.fromkeys(solver.arguments) | {
            key: np.asarray(value) if solver.arguments[key].series else value for key, value in arguments.items()
        }
        for call in self._calls:
            earlier_name, earlier, outputs = call
            if earlier_name == name and all(same(earlier[key], value) for key, value in arguments.items()):
                self._calls = [call, *(other for other in self._calls if other is not call)]
                return outputs
        function = function_named(solver.function)
        try:
            with np.errstate(all="ignore"):  # an output that is not finite is referred where it is used
                results: dict[str, Any] = function(**arguments)
        except (OverflowError, np.linalg.LinAlgError):
            raise NoResult("its numbers are too large or too small to compute with") from None
        if absent := [output for output in solver.outputs if results.get(output) is None]:
            message = f"the solver {name} did not give {', '.join(absent)}, which it declares"
            raise InputError(Problem("plug-in", message, None, f"tell whoever maintains {solver.function}"))
        self._calls = [(name, arguments, results), *self._calls[: _REMEMBERED - 1]]
        return results
