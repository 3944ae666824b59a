"""What the system tests share: where things are, and a scratch folder to run commands in.

A script subclasses `SystemTest` and ends in `unittest.main()`. It also runs by itself, as
`python3 tests/system/NAME.py`, against build/lambdac or the compiler that LAMBDAC names.
"""
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Mapping, NamedTuple

ROOT = Path(__file__).resolve().parents[2]
LAMBDAC = Path(os.environ.get("LAMBDAC", ROOT / "build/lambdac")).resolve()
SANITIZED = "LAMBDAC_SANITIZED" in os.environ
THOROUGH = "LAMBDAC_THOROUGH" in os.environ  # as in CI: slow tests run, and every tool is there
HANG_SECONDS = 300

Word = str | Path

# These change what lambdac or a program does, so a test sees them only if it sets them.
SETTINGS = ("CC", "CFLAGS", "LDFLAGS", "NO_COLOR", "COLUMNS", "LAMBDA_HEAP", "LAMBDA_STACK")


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


class SystemTest(unittest.TestCase):
    """Each test has an empty `folder` to work in, and a `temporary` TMPDIR to leave empty."""

    def setUp(self) -> None:
        directory = tempfile.TemporaryDirectory()
        self.addCleanup(directory.cleanup)
        scratch = Path(directory.name).resolve()
        self.folder = scratch / "work"
        self.temporary = scratch / "tmp"
        self.folder.mkdir()
        self.temporary.mkdir()
        self.env = {name: value for name, value in os.environ.items() if name not in SETTINGS}
        self.env["TMPDIR"] = str(self.temporary)
        self.addCleanup(lambda: self.assertEqual(os.listdir(self.temporary), [], "left in TMPDIR"))
        self.env["PATH"] = f"{LAMBDAC.parent}{os.pathsep}{os.environ['PATH']}"

    def need(self, *tools: str) -> None:
        """Skips the test unless these optional tools are installed. If THOROUGH, they must be."""
        for tool in tools:
            if shutil.which(tool) is None:
                self.assertFalse(THOROUGH, f"{tool} is not installed")
                self.skipTest(f"{tool} is not installed")

    def write(self, name: str, contents: str | bytes) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return path

    def write_script(self, name: str, body: str) -> Path:
        path = self.write(name, f"#!/bin/sh\n{body}\n")
        path.chmod(0o755)
        return path

    def listing(self) -> list[str]:
        """The names in the folder, hidden ones too."""
        return sorted(os.listdir(self.folder))

    def call(self, *words: Word, stdin: str = "", env: Mapping[str, str] = {}) -> Outcome:
        """Runs a command in the folder, with `env` added to its environment."""
        done = subprocess.run(words, cwd=self.folder, env={**self.env, **env}, input=stdin,
                              capture_output=True, encoding="utf-8", errors="surrogateescape",
                              timeout=HANG_SECONDS)
        return Outcome(done.returncode, done.stdout, done.stderr)

    def lambdac(self, *words: Word, stdin: str = "", env: Mapping[str, str] = {}) -> Outcome:
        return self.call(LAMBDAC, *words, stdin=stdin, env=env)

    def shell(self, script: str, env: Mapping[str, str] = {}) -> Outcome:
        """Runs a Bash script, with lambdac on its PATH."""
        return self.call("bash", "-c", script, env=env)

    def assert_prints(self, outcome: Outcome, out: str) -> None:
        """The command succeeded, printed just `out`, and had no message."""
        self.assertEqual(outcome, Outcome(0, out, ""))

    def assert_fails(self, outcome: Outcome, status: int, *phrases: str) -> None:
        """The command ended with `status`, and its message holds each phrase."""
        self.assertEqual(outcome.status, status, outcome)
        for phrase in phrases:
            self.assertIn(phrase, outcome.err)
