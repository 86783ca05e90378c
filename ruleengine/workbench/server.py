"""The HTTP server and its guards. It serves one person, on this computer."""

import hmac
import json
import logging
import secrets
import socket
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any

from flask import Flask, Response, request, send_file, send_from_directory
from waitress import wasyncore
from waitress.server import create_server
from werkzeug.exceptions import BadRequest, Forbidden, HTTPException, NotFound, Unauthorized

from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.reading.files.confinement import confined_to
from ruleengine.report.formats.html import STYLE_SHEET
from ruleengine.workbench.actions import ACTIONS, Download
from ruleengine.workbench.bench import Bench
from ruleengine.workbench.folder import Conflict

LOOPBACK = "127.0.0.1"
TOKEN_HEADER = "X-Workbench-Token"
_STATIC = Path(__file__).with_name("static")
_LARGEST_REQUEST = 200_000_000
_TYPES = {".js": "text/javascript", ".css": "text/css"}  # Windows may have other ideas in its registry
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Server:
    def __init__(self, folder: Path, port: int = 0) -> None:
        if not folder.is_dir():
            raise InputError(Problem("file-not-found", "there is no such folder", Place(str(folder))))
        try:
            self.socket = socket.create_server((LOOPBACK, port))
        except OSError as error:
            message = f"cannot listen on port {port}: {error.strerror}"
            raise InputError(Problem("usage", message, None, "leave out --port, and a free one is taken")) from None
        self.port: int = self.socket.getsockname()[1]
        self.token = secrets.token_urlsafe(32)
        self.bench = Bench(folder)
        self._stopping, self._stopped = threading.Event(), threading.Event()
        self._channels: dict[int, Any] = {}
        self._server: Any = create_server(
            _application(self.bench, self.port, self.token),
            map=self._channels,
            sockets=[self.socket],
            threads=6,
            max_request_body_size=_LARGEST_REQUEST,
        )
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)

    @property
    def link(self) -> str:
        """A browser never sends what follows the #, so the token reaches no log and no Referer."""
        return f"http://{LOOPBACK}:{self.port}/#token={self.token}"

    def run(self, *, warm_up: bool = True) -> None:
        """Until `stop` or Ctrl-C."""
        if warm_up:
            threading.Thread(target=self.bench.warm_up, daemon=True).start()
        with suppress(KeyboardInterrupt):
            while not self._stopping.is_set():
                wasyncore.loop(timeout=1, map=self._channels, count=1)
        self._stopped.set()

    def stop(self) -> None:
        """From another thread than the one that runs it."""
        self._stopping.set()
        self._server.pull_trigger()
        self._stopped.wait()
        self._server.task_dispatcher.shutdown()
        wasyncore.close_all(self._channels)


def _application(bench: Bench, port: int, token: str) -> Flask:
    app = Flask(__name__, static_folder=None)
    hosts = [f"{name}:{port}" for name in (LOOPBACK, "localhost")]

    @app.before_request
    def guard() -> None:
        host = request.headers.get("Host")
        if host not in hosts or request.headers.get("Origin", f"http://{host}") != f"http://{host}":
            raise Forbidden("the workbench answers only its own page")
        is_the_empty_page = request.endpoint in ("page", "asset")
        has_the_token = hmac.compare_digest(request.headers.get(TOKEN_HEADER, "").encode(), token.encode())
        if not is_the_empty_page and not has_the_token:
            raise Unauthorized("open the link that `ruleengine serve` printed when it started")

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.get("/")
    def page() -> Response:
        return send_file(_STATIC / "index.html")

    @app.get("/static/<path:name>")
    def asset(name: str) -> Response:
        folder = STYLE_SHEET.parent if name == STYLE_SHEET.name else _STATIC
        return send_from_directory(folder, name, mimetype=_TYPES.get(Path(name).suffix))

    @app.post("/api/upload")
    def upload() -> Response:
        with confined_to(bench.folder.root):
            bench.folder.add(request.args["path"], request.get_data())
        return _json({})

    @app.post("/api/<name>")
    def act(name: str) -> Response:
        if name not in ACTIONS:
            raise NotFound
        if not isinstance(asked := request.get_json(), dict):
            raise BadRequest
        with confined_to(bench.folder.root):
            answer = ACTIONS[name](bench, asked)
        if isinstance(answer, Download):
            warnings = {"X-Warnings": json.dumps([warning.message for warning in answer.warnings])}
            return Response(answer.content, mimetype="application/octet-stream", headers=warnings)
        return _json(answer)

    @app.errorhandler(Exception)
    def refuse(error: Exception) -> Response:
        if isinstance(error, InputError):
            return _json({"problems": bench.problems(error.problems)}, 409 if isinstance(error, Conflict) else 422)
        if isinstance(error, HTTPException):
            return _json({"problems": bench.problems([Problem("request", error.description or "")])}, error.code or 400)
        app.logger.exception("This is a fault in ruleengine. Please report it with the lines below.")
        message = "this is a fault in ruleengine, not a verdict"
        fault = Problem("internal", message, None, "the terminal has the details")
        return _json({"problems": bench.problems([fault])}, 500)

    return app


def _json(data: Any, status: int = 200) -> Response:
    return Response(json.dumps(data), status, mimetype="application/json")
