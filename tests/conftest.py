import gc
import json
import os
import textwrap
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner
from hypothesis import settings

from ruleengine.cli.main import ruleengine as command

EXAMPLES = Path(__file__).parent.parent / "examples"

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads spin, on the cores of the other workers
gc.set_threshold(200_000)  # a worker keeps many plans, which the collector would otherwise go through again and again

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    """The browser tests are the longest. At the end they would keep one worker busy while the others wait."""
    items.sort(key=lambda item: item.path.parent.name != "workbench")


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    base = tmp_path_factory.getbasetemp()
    shared_by_workers = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    os.environ["RULEENGINE_CACHE"] = str(shared_by_workers / "cache")


@pytest.fixture(scope="session")
def examples():
    return EXAMPLES


@pytest.fixture(scope="session")
def example():
    """An example design as a mapping, by its name."""
    return lambda name: yaml.load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


@pytest.fixture
def write(tmp_path):
    """Writes a file in the test's folder and returns its path."""

    def write_file(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write_file


@pytest.fixture(scope="session")
def cli():
    """Runs the command in this process. The result has exit_code, stdout, stderr and json()."""

    def run(*words):
        result = CliRunner().invoke(command, [str(word) for word in words], catch_exceptions=False)
        result.json = lambda: json.loads(result.stdout)
        return result

    return run
