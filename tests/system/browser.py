"""Drives a headless Chromium over its debugging pipe, with real pointer and key events.

The protocol is Chrome's DevTools Protocol: JSON messages that end in NUL, which the browser reads
from descriptor 3 and writes to descriptor 4.
"""
import base64
import json
import os
import select
import subprocess
import tempfile
from pathlib import Path
from typing import Any, Callable, NamedTuple
from urllib.parse import quote

from harness import HANG_SECONDS

PROGRAM = os.environ.get("CHROMIUM", "chromium")
FLAGS = ["--headless", "--remote-debugging-pipe", "--disable-gpu", "--disable-quic",
         "--no-first-run", "--disable-background-networking", "--disable-component-update",
         "--disable-sync", "--disable-smooth-scrolling",
         "--disable-dev-shm-usage", "--host-resolver-rules=MAP * ~NOTFOUND"]
# The browser acts on these keys itself, and knows them by number.
KEY_CODES = {"Tab": 9, "Enter": 13, "Escape": 27, "ArrowLeft": 37, "ArrowRight": 39}
SCROLL_POSITIONS = "[...document.querySelectorAll('.code')].map((pane) => pane.scrollTop)"
SCROLL_ROUNDS, FRAMES_OF_REST = 40, 10
AFTER_A_FRAME = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"


class Point(NamedTuple):
    x: float
    y: float


class Browser:
    """One tab. `faults` has what its scripts threw or logged, and `requests` what it loaded."""

    def __init__(self) -> None:
        self.profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        flags = [*FLAGS, f"--user-data-dir={self.profile.name}"]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")  # Chromium does not start as root otherwise.
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", PROGRAM, *flags],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.unread = b""
        self.count = 0
        self.has_loaded = False
        self.faults: list[Any] = []
        self.requests: list[str] = []
        self.session: dict[str, str] = {}
        tab = self.send("Target.createTarget", url="about:blank")
        self.session = self.send("Target.attachToTarget", **tab, flatten=True)
        for domain in ("Page", "Runtime", "Log", "Network"):
            self.send(f"{domain}.enable")

    def close(self) -> None:
        """The browser ends when its pipe does."""
        self.process.communicate(timeout=HANG_SECONDS)
        self.profile.cleanup()

    def receive(self) -> Any:
        assert self.process.stdout is not None
        while b"\0" not in self.unread:
            ready, _, _ = select.select([self.process.stdout], [], [], HANG_SECONDS)
            more = os.read(self.process.stdout.fileno(), 1 << 20) if ready else b""
            assert more, "the browser has ended or hangs"
            self.unread += more
        text, self.unread = self.unread.split(b"\0", 1)
        message = json.loads(text)
        event = message.get("method")
        if event in ("Runtime.exceptionThrown", "Log.entryAdded"):
            self.faults.append(message["params"])
        elif event == "Network.requestWillBeSent":
            self.requests.append(message["params"]["request"]["url"])
        elif event == "Page.loadEventFired":
            self.has_loaded = True
        return message

    def send(self, method: str, **parameters: Any) -> Any:
        assert self.process.stdin is not None
        self.count += 1
        message = {"id": self.count, "method": method, "params": parameters, **self.session}
        self.process.stdin.write(json.dumps(message).encode() + b"\0")
        self.process.stdin.flush()
        while (reply := self.receive()).get("id") != self.count:
            pass
        assert "error" not in reply, reply
        return reply["result"]

    def evaluate(self, expression: str) -> Any:
        result = self.send("Runtime.evaluate", expression=expression, returnByValue=True,
                           awaitPromise=True)
        assert "exceptionDetails" not in result, result
        return result["result"].get("value")

    def apply(self, function: str, *arguments: Any) -> Any:
        """Calls a JavaScript function in the page."""
        return self.evaluate(f"({function})(...{json.dumps(arguments)})")

    def open(self, page: Path, width: int = 1366, height: int = 768, theme: str = "light") -> None:
        self.send("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=1, mobile=False)
        self.send("Emulation.setEmulatedMedia",
                  features=[{"name": "prefers-color-scheme", "value": theme}])
        self.has_loaded = False
        self.requests.clear()
        self.send("Page.navigate", url=page.as_uri())
        while not self.has_loaded:
            self.receive()
        self.settle()

    def settle(self) -> None:
        self.evaluate(AFTER_A_FRAME)

    def mouse(self, action: str, point: Point, **more: Any) -> None:
        self.send("Input.dispatchMouseEvent", type=f"mouse{action}", x=point.x, y=point.y, **more)

    def point(self, point: Point) -> None:
        self.mouse("Moved", point)
        self.settle()

    def drag(self, start: Point, end: Point) -> None:
        self.mouse("Moved", start)
        self.mouse("Pressed", start, button="left", clickCount=1)
        self.mouse("Moved", end, button="left", buttons=1)
        self.mouse("Released", end, button="left", clickCount=1)
        self.settle()

    def click(self, point: Point) -> None:
        self.drag(point, point)

    def scrolling(self, action: Callable[[], Any]) -> None:
        """Does something that scrolls, and waits until the panes have moved and come to rest.

        A busy browser can drop a wheel event, so the action is repeated while nothing moves.
        """
        start = now = self.evaluate(SCROLL_POSITIONS)
        for _ in range(SCROLL_ROUNDS):
            if now == start:
                action()
            for _ in range(FRAMES_OF_REST):
                self.settle()
            before, now = now, self.evaluate(SCROLL_POSITIONS)
            if now == before != start:
                return
        raise AssertionError("nothing scrolled, or it never came to rest")

    def scroll(self, point: Point, distance: int) -> None:
        self.scrolling(lambda: self.mouse("Wheel", point, deltaX=0, deltaY=distance))

    def search(self, text: str) -> None:
        """Has the browser find text and scroll to it. A headless one has no bar to type it in."""
        self.scrolling(lambda: self.send(
            "Page.navigate", url=f"{self.evaluate('location.href')}#:~:text={quote(text)}"))

    def press(self, *keys: str) -> None:
        for key in keys:
            for action in ("keyDown", "keyUp"):
                self.send("Input.dispatchKeyEvent", type=action, key=key,
                          windowsVirtualKeyCode=KEY_CODES.get(key, 0),
                          text="\r" if key == "Enter" else "")
        self.settle()

    def screenshot(self) -> bytes:
        return base64.b64decode(self.send("Page.captureScreenshot")["data"])
