import http.client
import json
import shutil
import threading
from typing import NamedTuple

import pytest

from ruleengine.workbench.server import LOOPBACK, TOKEN_HEADER, Server
from tests.books.hooks import DESIGN, copy_of_book

_PATIENCE = 180_000  # ms; a busy machine may be slow to compile or prove
_QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]
_PASTE = """(box, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text", text);
  box.focus();
  box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""
_LEDGER = """part: Hooks
ledger:
  "1": {status: encoded, rules: [hook.*, shank.*, eye.*, duty.*]}
  "2": {status: encoded, rules: [stress.*]}
  "3": {status: encoded, rules: [approval.*]}
  "4": {status: encoded, rules: [approval.*, proof.*]}
  "5": {status: judgement, rules: [approval.radiograph]}
"""


class Reply(NamedTuple):
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    def json(self):
        return json.loads(self.body)

    @property
    def codes(self):
        return [problem["code"] for problem in self.json()["problems"]]


class Client:
    def __init__(self, server):
        self.server = server

    def send(self, method, address, body=None, headers=None):
        usual = {TOKEN_HEADER: self.server.token, "Content-Type": "application/json"}
        connection = http.client.HTTPConnection(LOOPBACK, self.server.port)
        sent = {name: value for name, value in (usual | (headers or {})).items() if value is not None}
        connection.request(method, address, body, sent)
        response = connection.getresponse()
        reply = Reply(response.status, response.headers, response.read())
        connection.close()
        return reply

    def post(self, action, **asked):
        return self.send("POST", f"/api/{action}", json.dumps({"edition": "nk-2"} | asked))

    def ask(self, action, **asked):
        reply = self.post(action, **asked)
        assert reply.status == 200, reply.body
        return reply.json()


@pytest.fixture
def folder(tmp_path, examples):
    return shutil.copytree(examples, tmp_path / "work")


@pytest.fixture(scope="session")
def sealed_hook(tmp_path_factory, cli):
    edition = copy_of_book(tmp_path_factory.mktemp("book"))
    (edition.parent / "rules/ledger.yaml").write_text(_LEDGER, "utf-8")
    assert cli("seal", edition).exit_code == 0
    return edition


@pytest.fixture
def hook(folder, sealed_hook):
    """The name of a small book in the folder, whose drafts are quick to compile. Its design is deck-hook.yaml."""
    shutil.copytree(sealed_hook.parent, folder / "hook")
    name = f"hook/{sealed_hook.name}"
    (folder / "deck-hook.yaml").write_text(f"{DESIGN.read_text('utf-8')}edition: {name}\n", "utf-8")
    return name


@pytest.fixture
def server(folder):
    server = Server(folder)
    thread = threading.Thread(target=server.run, kwargs={"warm_up": False}, daemon=True)
    thread.start()
    yield server
    server.stop()
    thread.join(10)


@pytest.fixture
def client(server):
    return Client(server)


class Page:
    """Playwright's page, with the steps that staff take again and again. Each waits for a state, never for a time."""

    def __init__(self, page, expect):
        self._page, self.expect = page, expect

    def __getattr__(self, name):
        return getattr(self._page, name)

    def button(self, name):
        return self.get_by_role("button", name=name, exact=isinstance(name, str)).last

    def field(self, id):
        return self.locator(f'[id="field-{id}"]')

    def cell(self, box):
        return self.locator(f'[data-box="{box}"] :is(input, select)').first

    def shows(self, selector, text):
        """In a part of the page that is up to date."""
        self.expect(self.locator(f"{selector}:not([aria-busy=true])")).to_contain_text(text)

    def open_design(self, name, verdict="PASS"):
        self.click("#choose-design")
        self.locator("dialog").get_by_label("Filter by name").fill(name)
        self.keyboard.press("Enter")
        self.shows("#choose-design", name)
        self.shows("#verdict", verdict)

    def open_entry(self, query, id):
        self.fill("#search", query)
        self.press("#search", "Enter")
        self.shows("#entry", id)

    def answer(self, verb, texts=None):
        """Fills the dialog in by its labels, and waits until it has closed."""
        dialog = self.locator("dialog").last
        title = dialog.get_attribute("aria-label")
        for label, text in (texts or {}).items():
            box = dialog.get_by_label(label, exact=True)
            (box.select_option if box.evaluate("(box) => box.matches('select')") else box.fill)(text)
        dialog.get_by_role("button", name=verb).click()
        self.expect(self.get_by_role("dialog", name=title, exact=True)).to_have_count(0)

    def paste(self, box, text):
        self.cell(box).evaluate(_PASTE, text)

    def downloaded(self, name):
        with self.expect_download() as download:
            self.get_by_role("button", name=name).first.click()
        return download.value.path().read_bytes()

    def fits_the_window(self):
        return self.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.fixture(scope="module")
def window():
    """A window costs seconds, so the tests share one. Each has its own tab, and the page stores nothing beyond that."""
    sync_api = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("there is no chromium on PATH")
    sync_api.expect.set_options(timeout=_PATIENCE)
    with sync_api.sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=_QUIET)
        context = browser.new_context(viewport={"width": 1024, "height": 768})
        context.new_page()  # the window would close with its last tab
        yield context


@pytest.fixture
def page(window, server):
    from playwright.sync_api import expect

    page = Page(window.new_page(), expect)
    page.set_default_timeout(_PATIENCE)
    faults, addresses = [], []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    page.on("request", lambda request: addresses.append(request.url))
    page.on("response", lambda response: response.status == 500 and faults.append(response.url))
    page.goto(server.link)
    page.shows("#welcome", "solid.yaml")
    yield page
    page.close()
    assert not faults
    assert all(address.startswith(f"http://127.0.0.1:{server.port}/") for address in addresses)
    assert not any(server.token in address.partition("#")[0] for address in addresses)
