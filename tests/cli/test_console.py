import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import ruleengine
from tests.books.hooks import DESIGN, HOOK


def printed(encoding, *words):
    ruleengine.Edition(HOOK)  # warms the cache
    run = subprocess.run(
        [sys.executable, "-m", "ruleengine", *map(str, words), "-e", str(HOOK)],
        cwd=Path(__file__).parent.parent.parent,
        env=os.environ | {"PYTHONIOENCODING": encoding},
        capture_output=True,
        check=True,
    )
    return run.stdout.decode(encoding)


@pytest.fixture
def design(write):
    return write("design.yaml", DESIGN.read_text().replace("Deck crane hook", "甲板 σ"))


@pytest.mark.parametrize(
    ("encoding", "name", "angle"),
    [("ascii", r"\u7532\u677f sigma", "30 deg"), ("cp1252", r"\u7532\u677f sigma", "30°"), ("cp932", "甲板 σ", "30°")],
)
def test_a_console_that_is_not_utf8(design, encoding, name, angle):
    text = printed(encoding, "check", design, "--trace")
    assert f"PASS  {name}" in text
    assert angle in text
    assert "\x1b" not in text


def test_json_keeps_names_intact_in_any_console(design):
    assert json.loads(printed("ascii", "check", design, "--format", "json"))["design"]["name"] == "甲板 σ"
