"""Reading a list of benchmarks, building them, and timing programs whose answer is known."""
import os
import resource
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

from peers import Command
from report import Timing


class Benchmark(NamedTuple):
    stem: Path  # of its source and of its twins
    argument: str
    answer: str
    flags: list[str]  # for lambdac

    @property
    def name(self) -> str:
        return self.stem.name

    @property
    def source(self) -> Path:
        return next(path for path in map(self.stem.with_suffix, (".lam", ".imp")) if path.exists())


def benchmarks(listing: Path, only: list[str]) -> list[Benchmark]:
    """Each line is `NAME ARGUMENT ANSWER [FLAG...]`. An empty `only` selects them all."""
    rows = map(str.split, listing.read_text().splitlines())
    return [Benchmark(listing.with_name(name), argument, answer, flags)
            for name, argument, answer, *flags in rows if name in only or not only]


def build(lambdac: str, source: Path, flags: list[str], folder: Path) -> Command:
    program = folder / source.stem
    subprocess.run([lambdac, *flags, source, "-o", program], check=True)
    return [str(program)]


def lift_stack_limit() -> None:
    _, hard = resource.getrlimit(resource.RLIMIT_STACK)
    resource.setrlimit(resource.RLIMIT_STACK, (hard, hard))


def run(command: Command, argument: str, answer: str) -> Timing:
    """Ends the script if the program fails or gives another answer."""
    start = time.perf_counter()
    with subprocess.Popen([*command, argument], stdout=subprocess.PIPE, text=True,
                          preexec_fn=lift_stack_limit) as process:
        assert process.stdout is not None
        printed = process.stdout.read().strip()
        _, process.returncode, usage = os.wait4(process.pid, 0)
    if process.returncode != 0 or printed != answer:
        sys.exit(f"{command[-1]} failed or printed {printed[:60]!r}; the answer is {answer}")
    return Timing(time.perf_counter() - start, usage.ru_maxrss // 1024)


def best_of(rounds: int, commands: dict[str, Command], benchmark: Benchmark) -> dict[str, Timing]:
    """Each command's least time. They take turns, so that a busy spell slows them all."""
    timings = [{who: run(command, benchmark.argument, benchmark.answer)
                for who, command in commands.items()} for _ in range(rounds)]
    return {who: min(timing[who] for timing in timings) for who in commands}
