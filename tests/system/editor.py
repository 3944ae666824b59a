"""A client of `lambdac lsp` that speaks the protocol directly, for tests and the benchmark."""
import json
import subprocess
from pathlib import Path
from typing import Any

Json = Any


class Refusal(Exception):
    def __init__(self, error: Json) -> None:
        super().__init__(error["message"])
        self.code: int = error["code"]


class Editor:
    """Each method waits for the server's answer. `close` ends the server."""

    def __init__(self, *command: str | Path) -> None:
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        assert self.process.stdin is not None and self.process.stdout is not None
        self.input, self.output = self.process.stdin, self.process.stdout
        self.count = 0

    def write(self, data: bytes) -> None:
        self.input.write(data)
        self.input.flush()

    def write_body(self, body: bytes) -> None:
        self.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def send(self, **message: Json) -> None:
        self.write_body(json.dumps({"jsonrpc": "2.0", **message}).encode())

    def receive(self) -> Json:
        header = self.output.readline()
        assert header.startswith(b"Content-Length: "), header or "the server has ended"
        assert self.output.readline() == b"\r\n"
        return json.loads(self.output.read(int(header.split()[1])))

    def notify(self, method: str, parameters: Json = None) -> None:
        self.send(method=method, params=parameters)

    def request(self, method: str, parameters: Json = None) -> Json:
        self.count += 1
        self.send(id=self.count, method=method, params=parameters)
        response = self.receive()
        assert response["id"] == self.count, response
        if "error" in response:
            raise Refusal(response["error"])
        return response["result"]

    def initialize(self, **options: Json) -> Json:
        result = self.request("initialize", {"capabilities": {}, "initializationOptions": options})
        self.notify("initialized", {})
        return result

    def diagnostics(self, uri: str) -> Json:
        message = self.receive()
        assert message["method"] == "textDocument/publishDiagnostics", message
        assert message["params"]["uri"] == uri, message
        return message["params"]["diagnostics"]

    def open(self, uri: str, text: str) -> Json:
        document = {"uri": uri, "languageId": "lambda", "version": 0, "text": text}
        self.notify("textDocument/didOpen", {"textDocument": document})
        return self.diagnostics(uri)

    def change(self, uri: str, text: str) -> Json:
        self.count += 1
        self.notify("textDocument/didChange", {"textDocument": {"uri": uri, "version": self.count},
                                               "contentChanges": [{"text": text}]})
        return self.diagnostics(uri)

    def ask(self, method: str, uri: str, **parameters: Json) -> Json:
        return self.request(f"textDocument/{method}", {"textDocument": {"uri": uri}, **parameters})

    def close(self) -> int:
        """Says `shutdown` and `exit` unless the server has ended, and returns its status."""
        with self.process:
            if self.process.poll() is None:
                self.request("shutdown")
                self.notify("exit")
        return self.process.returncode
