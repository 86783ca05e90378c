"""The time from an edit in the workbench to its result, against the same question put to the command line.

It times the page itself, from the input event until the answer is on show. It needs Playwright and Chromium.
Run it from the project's root: python benchmarks/workbench.py
"""

import shutil
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Sequence
from pathlib import Path

from playwright.sync_api import Locator, Page, sync_playwright

from ruleengine.workbench.server import Server

REPEATS = 5
EXAMPLES = Path(__file__).parent.parent / "examples"
DRAFT = "id: trial\ntitle: Trial\nextends: nk-2\namend:\n  acceptability.Q_min: {{formula: {}, reason: Trial}}\n"
TIME_AN_EDIT = """(box, [text, paneId]) => new Promise((resolve) => {
  const pane = document.getElementById(paneId), start = performance.now();
  const isDone = () => pane.getAttribute("aria-busy") === "false";
  new MutationObserver(() => isDone() && requestAnimationFrame(() => resolve(performance.now() - start)))
    .observe(pane, { attributes: true });
  box.value = text;
  box.dispatchEvent(new Event("input"));
})"""


def settle(page: Page) -> None:
    page.locator("[aria-busy=true]:visible").first.wait_for(state="detached")


def open_design(page: Page, name: str) -> None:
    page.click("#choose-design")
    page.locator("dialog").get_by_role("button", name=name).click()
    if "unsaved" in page.inner_text("#choose-design"):
        page.get_by_role("button", name="Discard").click()
    page.locator("#choose-design", has_text=name).wait_for()
    settle(page)


def in_the_page(page: Page, box: Locator, texts: Sequence[str], pane: str) -> float:
    times = []
    for text in texts:
        times.append(box.evaluate(TIME_AN_EDIT, [text, pane]) / 1000)
        settle(page)
    return statistics.median(times)


def as_a_command(commands: Sequence[Sequence[object]]) -> float:
    times = []
    for words in commands:
        start = time.perf_counter()
        finished = subprocess.run([sys.executable, "-m", "ruleengine", *map(str, words)], capture_output=True)
        times.append(time.perf_counter() - start)
        assert finished.returncode in (0, 1, 3), finished.stderr
    return statistics.median(times)


def report(label: str, ours: float, peer: float) -> None:
    print(f"{label:<46} {ours * 1000:6.0f} ms   command {peer * 1000:6.0f} ms   ratio {ours / peer:.2f}")


def time_inputs(page: Page, folder: Path) -> None:
    for label, name, field, start, unit in (
        ("an input, plain design", "solid.yaml", "web.width", 431, "mm"),
        ("an input, design with a shaft line", "generating-set.yaml", "web.width", 431, "mm"),
        ("an input that the vibration depends on", "generating-set.yaml", "engine.reciprocating_mass", 191, "kg"),
    ):
        open_design(page, name)
        texts = [f"{start + step} {unit}" for step in range(REPEATS)]
        ours = in_the_page(page, page.locator(f'[id="field-{field}"]'), texts, "verdict")
        report(label, ours, as_a_command([("check", folder / name, "--set", f"{field}={text}") for text in texts]))


def time_a_rule(page: Page, folder: Path) -> None:
    open_design(page, "solid.yaml")
    page.click("[data-screen=amend]")
    page.click("#start-draft")
    page.keyboard.press("Enter")
    page.locator("dialog").wait_for(state="detached")
    page.fill("#search", "Q_min")
    page.press("#search", "Enter")
    box = page.get_by_label("Formula", exact=True)
    box.wait_for()
    settle(page)
    drafts = [folder / f"trial-{step}.yaml" for step in range(REPEATS)]
    for step, draft in enumerate(drafts):
        draft.write_text(DRAFT.format(1.2 + time.time() % 1 / 10 + step / 100), encoding="utf-8")  # new to the cache
    peer = as_a_command([("compare", folder / "solid.yaml", "--new", draft) for draft in drafts])
    report(
        "a rule: formula, lint and effect", in_the_page(page, box, [f"1.2{n}" for n in range(REPEATS)], "effect"), peer
    )
    peer = as_a_command([("test", draft) for draft in drafts])
    report("a rule: worked examples too", in_the_page(page, box, [f"1.3{n}" for n in range(REPEATS)], "examples"), peer)


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        folder = Path(shutil.copytree(EXAMPLES, Path(scratch, "work")))
        server = Server(folder)
        server.bench.warm_up()
        threading.Thread(target=server.run, daemon=True).start()
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1500, "height": 900})
        page.goto(server.link)
        page.locator("#welcome .card").wait_for()
        print(f"Medians of {REPEATS} edits")
        time_inputs(page, folder)
        time_a_rule(page, folder)
        browser.close()
        server.stop()


if __name__ == "__main__":
    main()
