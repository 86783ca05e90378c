"""docs/python.md, run as it is printed."""

import re
import shutil
from pathlib import Path

import ruleengine

PAGE = (Path(__file__).parents[2] / "docs" / "python.md").read_text(encoding="utf-8")


def test_the_examples_run(examples, tmp_path, monkeypatch, capsys):
    shutil.copytree(examples, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names = {}
    for code in re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL):
        exec(code, names)
    assert names["result"].verdict == "pass"
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")
    assert re.search(r"^oil_bore\.Q Annex", capsys.readouterr().out, re.MULTILINE)
    assert len(names["found"]["verdict"]) == 1_000_000


def test_the_page_names_all_that_is_exported():
    assert [name for name in ruleengine.__all__ if f"`{name}" not in PAGE] == ["__version__"]


def test_each_step_has_the_listed_attributes_and_follows_those_that_it_uses(examples):
    listed = re.findall(r"`(\w+)`", re.search(r"\| The steps, with (.*)", PAGE)[1])
    seen = set()
    for step in ruleengine.check(examples / "solid.yaml").trace:
        assert [name for name in listed if not hasattr(step, name)] == []
        assert set(step.uses) <= seen
        seen.add(step.id)
    assert "oil_bore.Q" in seen


def test_lint_runs_the_worked_examples_only_when_asked(examples):
    draft = examples / "editions" / "draft-q125.yaml"
    assert ruleengine.lint(draft) == []
    assert any("acceptability" in problem.message for problem in ruleengine.lint(draft, examples=True))
