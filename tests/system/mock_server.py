"""Stands in for `lambdac lsp`, to show what an editor sends.

It takes a file's name and then lambdac's arguments. To the file it adds a line of JSON with those
arguments, and one for each message. It reports one error in each document that is opened.
"""
import json
import sys
from typing import Any


def receive() -> Any:
    headers = {}
    while line := sys.stdin.buffer.readline().strip():
        name, value = line.split(b":", 1)
        headers[name.lower()] = value
    if not headers:
        return {"method": "exit"}
    return json.loads(sys.stdin.buffer.read(int(headers[b"content-length"])))


def send(**message: Any) -> None:
    body = json.dumps({"jsonrpc": "2.0", **message}).encode()
    sys.stdout.buffer.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
    sys.stdout.buffer.flush()


def answer(message: Any) -> None:
    if message["method"] == "initialize":
        send(id=message["id"], result={"capabilities": {"textDocumentSync": 1}})
    elif message["method"] == "textDocument/didOpen":
        place = {"line": 0, "character": 0}
        error = {"range": {"start": place, "end": place}, "message": "from the mock"}
        send(method="textDocument/publishDiagnostics",
             params={"uri": message["params"]["textDocument"]["uri"], "diagnostics": [error]})
    elif "id" in message:
        send(id=message["id"], result=None)


def main() -> None:
    with open(sys.argv[1], "a", encoding="utf-8", buffering=1) as log:
        print(json.dumps({"method": "start", "params": sys.argv[2:]}), file=log)
        while (message := receive())["method"] != "exit":
            print(json.dumps(message), file=log)
            answer(message)


def command(log: str) -> str:
    """The body of a shell script that runs this in the place of lambdac."""
    return f"exec '{sys.executable}' '{__file__}' '{log}' \"$@\""


def logged(log: str, method: str) -> list[Any]:
    """The parameters of each message of one method, in the text of a log."""
    messages = map(json.loads, log.splitlines())
    return [message.get("params") for message in messages if message["method"] == method]


if __name__ == "__main__":
    main()
