"""Holds files and entries against the schemas, and says in plain words what does not fit."""

import json
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any, NamedTuple

from jsonschema import Draft202012Validator, ValidationError
from referencing import Registry, Resource

from ruleengine.compiler.findings import Findings
from ruleengine.model.locations import SCHEMAS
from ruleengine.model.problems import Problem, did_you_mean
from ruleengine.reading.nodes import Node

# An entry is checked once its repetitions and amendments are worked in, not as part of its file.
_CHECKED_LATER = ("input", "rule", "requirement", "route", "note", "check", "example", "plot", "amendment")
_SHAPES = {"object": "a group of 'key: value' lines", "array": "a list", "string": "one value"}


class _Misfit(NamedTuple):
    code: str
    path: tuple[str | int, ...]
    message: str
    hint: str | None


def fits_file(root: Node, schema: str, findings: Findings) -> bool:
    """`schema` is rule or edition. True if the file is sound enough to go on with."""
    return _fits(root, _misfits(f"{schema}.schema.json", True, json.dumps(root.plain())), "", findings)


def fits_entry(node: Node, kind: str, id: str, findings: Findings) -> bool:
    """True if the entry is sound enough to check its formulas."""
    return _fits(node, _misfits(f"rule.schema.json#/$defs/{kind}", False, json.dumps(node.plain())), id, findings)


def _fits(root: Node, misfits: tuple[_Misfit, ...], subject: str, findings: Findings) -> bool:
    for code, path, message, hint in misfits:
        node = root
        for step in path:
            node = node.value[step]
        findings.add(Problem(code, f"{subject}: {message}" if subject else message, node.place, hint), subject)
    return all(code == "unknown-field" or (code == "missing-field" and not path) for code, path, _, _ in misfits)


@lru_cache(maxsize=50_000)
def _misfits(reference: str, outline_only: bool, content: str) -> tuple[_Misfit, ...]:
    errors = _validator(reference, outline_only).iter_errors(json.loads(content))
    return tuple(dict.fromkeys(misfit for error in errors for misfit in _explained(error)))


@cache
def _validator(reference: str, outline_only: bool) -> Draft202012Validator:
    registry: Registry[Any] = Registry()
    for name in ("rule.schema.json", "edition.schema.json"):
        schema = json.loads((SCHEMAS / name).read_text(encoding="utf-8"))
        if outline_only:
            schema["$defs"] |= {kind: {} for kind in _CHECKED_LATER if kind in schema["$defs"]}
        registry = registry.with_resource(name, Resource.from_contents(schema))
    return Draft202012Validator({"$ref": reference}, registry=registry.crawl())


def _explained(error: ValidationError) -> Iterator[_Misfit]:
    path = tuple(error.absolute_path)
    name = next((f"'{step}'" for step in reversed(path) if isinstance(step, str)), "it")
    schema: Any = error.schema
    wanted: Any = error.validator_value
    found: Any = error.instance
    if error.validator == "additionalProperties":
        known = schema.get("properties", {})
        for key in found.keys() - known.keys():
            hint = did_you_mean(key, known, f"the fields here are {', '.join(known)}")
            yield _Misfit("unknown-field", (*path, key), f"unknown field '{key}'", hint)
    elif error.validator == "required":
        for key in wanted:
            if key not in found:
                about = schema.get("properties", {}).get(key, {}).get("description", "")
                yield _Misfit("missing-field", path, f"'{key}' is missing", f"add '{key}:'. {about}".strip())
    elif "propertyNames" in error.schema_path:
        yield _Misfit("bad-name", (*path, found), f"'{found}' cannot be a name", schema.get("description"))
    elif found is None:
        yield _Misfit("wrong-shape", path, f"{name} has no value", "fill it in, or remove it")
    elif error.validator in ("enum", "const"):
        options = [option for option in (wanted if isinstance(wanted, list) else [wanted]) if isinstance(option, str)]
        hint = did_you_mean(str(found), options, f"it may be {', '.join(options)}")
        yield _Misfit("wrong-shape", path, f"{name} cannot be '{found}'", hint)
    elif error.validator == "type":
        shapes = [_SHAPES[kind] for kind in _SHAPES if kind in wanted]
        hint = "check the indentation; put text that starts with a bracket in quotes"
        yield _Misfit("wrong-shape", path, f"{name} must be {' or '.join(shapes)}", hint)
    elif not found or (isinstance(found, str) and not found.strip()):
        yield _Misfit("wrong-shape", path, f"{name} is empty", "fill it in, or remove it")
    else:
        yield _Misfit("wrong-shape", path, f"{name} is not in the expected form", schema.get("description"))
