import http.client
import json
import shutil
import threading
from typing import NamedTuple

import pytest

from ruleengine.workbench.server import LOOPBACK, TOKEN_HEADER, Server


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
