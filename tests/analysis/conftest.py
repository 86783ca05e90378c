import pytest

from ruleengine.compiler.cache import cache_folder

LARGE = 200_000  # bytes


@pytest.fixture(autouse=True)
def large_plans_stay_cached():
    """The cache keeps its newest files, so the many small drafts here would have the shipped books compiled anew."""
    for plan in cache_folder().glob("*.plan"):
        if plan.stat().st_size > LARGE:
            plan.touch()
