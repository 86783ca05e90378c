import json
import os
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

import ruleengine
from ruleengine.compiler import pipeline
from ruleengine.compiler.cache import cached
from tests.books.hooks import DESIGN, HOOK, SHANK_STRESS, copy_of_book, replace_in

ROOT = Path(__file__).parent.parent.parent
CHECK = ["check", str(DESIGN), "-e", str(HOOK), "--format", "json"]
# Dies, with no chance to tidy up, when half of the cache file is written.
KILLED = """
import os, pathlib
from ruleengine.cli.main import main

def die(path, content):
    with open(path, "wb") as file:
        file.write(content[: len(content) // 2])
    os._exit(9)

pathlib.Path.write_bytes = die
main()
"""


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("RULEENGINE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def stress(edition=HOOK):
    return ruleengine.check(DESIGN, edition).value("stress.shank")


def test_a_warm_cache_needs_no_compilation(cache, monkeypatch):
    stress()
    monkeypatch.setattr(pipeline, "compile_edition", None)
    assert stress() == pytest.approx(SHANK_STRESS)


def test_an_edit_is_seen_at_once(cache, tmp_path):
    book = copy_of_book(tmp_path)
    stress(book)
    replace_in(book.parent / "rules" / "2-stress.yaml", "[1.25, none]", "[2.50, none]")
    assert stress(book) == pytest.approx(2 * SHANK_STRESS)


@pytest.mark.parametrize(
    "damage",
    [lambda _: b"", lambda whole: whole[: len(whole) // 2], lambda whole: whole.replace(b"32.0", b"64.0")],
    ids=["empty", "truncated", "altered"],
)
def test_a_damaged_file_is_made_anew(cache, damage):
    stress()
    (file,) = cache.iterdir()
    damaged = damage(file.read_bytes())
    file.write_bytes(damaged)
    assert stress() == pytest.approx(SHANK_STRESS)
    assert file.read_bytes() != damaged


def test_a_file_that_was_made_for_other_rules_is_not_taken_for_its_name(cache, tmp_path):
    book = copy_of_book(tmp_path)
    stress(book)
    (before,) = cache.iterdir()
    replace_in(book.parent / "rules" / "2-stress.yaml", "[1.25, none]", "[2.50, none]")
    stress(book)
    (after,) = set(cache.iterdir()) - {before}
    before.replace(after)
    assert stress(book) == pytest.approx(2 * SHANK_STRESS)


def test_the_files_that_were_used_last_are_kept(cache, monkeypatch):
    monkeypatch.setattr("ruleengine.compiler.cache._KEPT", 2)
    made = []
    for name in (b"book", b"first draft", b"book", b"second draft", b"book", b"first draft"):
        for file in cache.glob("*.plan"):  # a clock may be too coarse to tell these steps apart
            os.utime(file, (file.stat().st_mtime - 10,) * 2)
        cached([name], partial(made.append, name))
    assert made == [b"book", b"first draft", b"second draft", b"first draft"]


def test_a_read_only_folder(cache):
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    if os.name == "nt" or (is_root and not shutil.which("setpriv")):
        pytest.skip("a folder's mode does not keep this user from writing")
    cache.mkdir(mode=0o500)
    bound_by_modes = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"] if is_root else []
    output = subprocess.check_output([*bound_by_modes, sys.executable, "-m", "ruleengine", *CHECK], cwd=ROOT)
    assert json.loads(output)["values"]["stress.shank"]["value"] == pytest.approx(SHANK_STRESS)
    assert list(cache.iterdir()) == []


def test_a_folder_that_cannot_be_made(write, monkeypatch):
    monkeypatch.setenv("RULEENGINE_CACHE", str(write("file", "") / "cache"))
    assert stress() == pytest.approx(SHANK_STRESS)


def test_a_kill_during_compilation(cache):
    command = [sys.executable, "-X", "importtime", "-m", "ruleengine", *CHECK]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        assert any("sympy" in line for line in process.stderr)  # only the compiler imports it
        process.kill()
        assert process.stdout.read() == ""
    assert stress() == pytest.approx(SHANK_STRESS)


def test_a_kill_while_the_file_is_written(cache):
    assert subprocess.run([sys.executable, "-c", KILLED, *CHECK], cwd=ROOT).returncode == 9
    assert [file.suffix for file in cache.iterdir()] == [".partial"]
    assert stress() == pytest.approx(SHANK_STRESS)


def test_eight_processes_on_an_empty_cache(cache):
    command = [sys.executable, "-m", "ruleengine", *CHECK]
    processes = [subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE) for _ in range(8)]
    (output,) = {process.communicate()[0] for process in processes}
    assert json.loads(output)["values"]["stress.shank"]["value"] == pytest.approx(SHANK_STRESS)
    assert [file.suffix for file in cache.iterdir()] == [".plan"]
