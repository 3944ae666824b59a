"""Prints the processor times of docs/page.md, for a program of LINES lines. This is no test.

usage: python3 tests/system/measure_page.py [LINES]
"""
import os
import random
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from browser import Browser, Point
from harness import LAMBDAC

POINTS = 60
BUSY_SECONDS = "TaskDuration"
SCROLL = "(share) => { const code = document.querySelector('#source .code');" \
         " code.scrollTop = share * code.scrollHeight; }"


def program(lines: int) -> str:
    """Each function is recursive and used twice, so that the optimiser can drop none."""
    count = lines // 4
    return "let f0 n xs = n in\n" + "".join(
        f"letrec f{i + 1} n xs = match xs with\n"
        f"  | [] -> if n < {i} then f{i} (n + 1) [n] else f{i} (n / 2) []\n"
        f"  | x :: rest -> x * {i} + f{i + 1} (n - x) rest\n"
        "in\n" for i in range(count)) + f"\\n. f{count} n [1, 2, 3]\n"


def busy(browser: Browser) -> float:
    """The processor time that the page's main thread has taken, in milliseconds."""
    metrics = browser.send("Performance.getMetrics")["metrics"]
    return 1000 * float(next(each["value"] for each in metrics if each["name"] == BUSY_SECONDS))


def point_far_apart(browser: Browser) -> list[float]:
    """Each time, every other pane has to scroll to lines that it has not shown yet."""
    chance = random.Random(1)
    costs: list[float] = []
    while len(costs) < POINTS:
        browser.apply(SCROLL, chance.random())
        browser.press("Escape")
        before = busy(browser)
        browser.point(Point(chance.uniform(60, 300), chance.uniform(120, 600)))
        cost = busy(browser) - before
        if browser.evaluate("document.querySelector('.quotation') !== null"):
            costs.append(cost)
    return costs


def children_seconds() -> float:
    return os.times().children_user + os.times().children_system


def measure(page: Path, lines: int) -> None:
    before = children_seconds()
    subprocess.run([LAMBDAC, "-", "-o", page], input=program(lines), text=True, check=True)
    seconds = children_seconds() - before
    print(f"writing: {seconds:.2f} s, {page.stat().st_size / 1e6:.1f} MB")
    browser = Browser()
    try:
        browser.send("Performance.enable", timeDomain="threadTicks")
        browser.open(page)
        print(f"opening: {busy(browser):.0f} ms")
        for visit in ("first", "second"):
            before = busy(browser)
            browser.press("o")
            print(f"switching to -O2, {visit} time: {busy(browser) - before:.0f} ms")
            browser.press("O")
        costs = point_far_apart(browser)
        print(f"pointing: median {statistics.median(costs):.0f} ms, worst {max(costs):.0f} ms")
    finally:
        browser.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        measure(Path(folder) / "page.html", int(sys.argv[1]) if sys.argv[1:] else 2000)
