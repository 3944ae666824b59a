#!/usr/bin/env python3
"""The differential test: random programs must behave alike however they are run.

    LAMBDA_RANDOM_COUNT=N     run N programs
    LAMBDA_RANDOM_SEED=N      the first program's seed; each further one takes the next
    LAMBDA_RANDOM_DIALECT=D   only programs in that dialect, or `machine`; else the seed picks one
    LAMBDA_RANDOM_CHECK=C,D   only those of the checks in compare.py and views.py
    LAMBDA_RANDOM_SHRINK=1    cut down each failing program before showing it
    LAMBDA_GC_STRESS=N        have every built program collect after about N bytes
    LAMBDAC=PATH              the compiler to test, in place of build/lambdac
"""
import os
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from random import Random
from typing import Iterator

import eager_dialect
import imp_dialect
import machine_dialect
import normal_dialect
import pure_dialect
from compare import EXHAUSTED, Difference, Trial, describe
from generate import Generator, Phrase, source
from grammar import Grammar
from shrink import shrink
from views import ViewTrial

GRAMMARS = {"eager": eager_dialect.grammar, "normal": normal_dialect.grammar,
            "pure": pure_dialect.grammar, "imp": imp_dialect.grammar,
            "machine": machine_dialect.grammar}
ROTATION = ("eager", "normal", "eager", "imp", "eager", "normal", "eager", "pure", "machine")
DEFAULT_COUNT = 27
ENDINGS = {0: "values", 3: "errors", 4: "typeerrors", EXHAUSTED: "too long"}


@contextmanager
def trial_of(grammar: Grammar, program: Phrase) -> Iterator[Trial]:
    with tempfile.TemporaryDirectory() as folder:
        yield ViewTrial(grammar, source(grammar, program), Path(folder))


def cut_down(generator: Generator, program: Phrase, difference: Difference) -> Difference:
    def still_fails() -> bool:
        nonlocal difference
        with trial_of(generator.grammar, program) as trial:
            refused = trial.is_accepted(difference.given) and difference.check != "is_accepted"
            found = None if refused else trial.difference(difference.check, difference.given)
        difference = found or difference
        return found is not None

    shrink(generator, program, still_fails)
    return difference


def run(seed: int) -> Counter[str]:
    """Tests one program, and counts how its runs ended."""
    dialect = os.environ.get("LAMBDA_RANDOM_DIALECT") or ROTATION[seed % len(ROTATION)]
    random = Random(seed)
    grammar = GRAMMARS[dialect](random)
    generator = Generator(grammar, random)
    program = generator.program()
    with trial_of(grammar, program) as trial:
        difference = trial.first_difference()
        if difference is None:
            return Counter(ENDINGS[trial.evaluate(given).status or 0] for given in grammar.inputs)
    if os.environ.get("LAMBDA_RANDOM_SHRINK"):
        difference = cut_down(generator, program, difference)
    stress = os.environ.get("LAMBDA_GC_STRESS")
    print(f"// seed {seed}; to repeat it and cut it down:\n"
          f"// {f'LAMBDA_GC_STRESS={stress} ' if stress else ''}LAMBDA_RANDOM_SEED={seed} "
          f"LAMBDA_RANDOM_DIALECT={dialect} LAMBDA_RANDOM_COUNT=1 LAMBDA_RANDOM_SHRINK=1 "
          f"tests/random/differential.py\n"
          f"{describe(grammar, difference, source(grammar, program))}", flush=True)
    return Counter(["differences"])


def main() -> int:
    if len(sys.argv) > 1 or (os.environ.get("LAMBDA_RANDOM_DIALECT") or "eager") not in GRAMMARS:
        sys.exit(__doc__)
    first = int(os.environ.get("LAMBDA_RANDOM_SEED", 0))
    count = int(os.environ.get("LAMBDA_RANDOM_COUNT", DEFAULT_COUNT))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        tally = sum(pool.map(run, range(first, first + count)), Counter[str]())
    print(f"{count} programs, {tally['differences']} with a difference; the others' runs:",
          ", ".join(f"{tally[ending]} {ending}" for ending in ENDINGS.values()))
    if count >= DEFAULT_COUNT and tally["values"] < tally.total() / 2:
        sys.exit("too few runs end in a value for the test to mean much")
    return 1 if tally["differences"] else 0


if __name__ == "__main__":
    sys.exit(main())
