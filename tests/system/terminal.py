"""A test that talks to lambdac on a real terminal."""
import fcntl
import os
import select
import signal
import struct
import subprocess
import termios

from harness import LAMBDAC, SystemTest

ANSWER_SECONDS = 60
CTRL_C = "\x03"
CTRL_D = "\x04"


def take_terminal() -> None:
    fcntl.ioctl(0, termios.TIOCSCTTY, 0)
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # a script's background job has it ignored


class TerminalTest(SystemTest):
    def launch(self, *words: str) -> None:
        self.terminal, theirs = os.openpty()
        self.addCleanup(os.close, self.terminal)
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 200, 0, 0))
        self.process = subprocess.Popen(
            [LAMBDAC, *words], stdin=theirs, stdout=theirs, stderr=theirs, cwd=self.folder,
            env={**self.env, "HOME": str(self.folder), "TERM": "dumb", "LC_ALL": "C"},
            start_new_session=True, preexec_fn=take_terminal)
        os.close(theirs)
        self.addCleanup(self.process.wait)
        self.addCleanup(self.process.kill)
        self.unread = b""

    def expect(self, text: str) -> None:
        """Reads up to the end of `text`."""
        while text.encode() not in self.unread:
            ready, _, _ = select.select([self.terminal], [], [], ANSWER_SECONDS)
            self.assertTrue(ready, f"no {text!r} after {self.unread[-300:]!r}")
            self.unread = self.unread[-1000:] + os.read(self.terminal, 65536)
        self.unread = self.unread.partition(text.encode())[2]

    def answer(self, prompt: str, keys: str) -> None:
        self.expect(prompt)
        os.write(self.terminal, keys.encode())
