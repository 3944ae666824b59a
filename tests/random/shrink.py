"""Cuts down a failing program: each phrase, largest first, gives way to a smaller of its sort."""
from typing import Callable

from generate import Generator, Phrase

DESCENDANTS_TRIED = 4


def candidates(generator: Generator, phrase: Phrase) -> list[Phrase]:
    inner = [part for part in phrase.descendants() if part.sort == phrase.sort]
    inner.sort(key=lambda part: len(part.text()), reverse=True)
    return [smaller for smaller in (generator.plainest(phrase.sort), *inner[:DESCENDANTS_TRIED])
            if len(smaller.text()) < len(phrase.text())]


def replace(generator: Generator, phrase: Phrase, still_fails: Callable[[], bool]) -> bool:
    original = phrase.pieces
    for smaller in candidates(generator, phrase):
        phrase.pieces = smaller.pieces
        if still_fails():
            return True
    phrase.pieces = original
    return False


def shrink(generator: Generator, program: Phrase, still_fails: Callable[[], bool]) -> None:
    """Changes the program in place. `still_fails` judges it as it then stands."""
    shrunk = True
    while shrunk:
        shrunk = False
        waiting = program.parts()
        while waiting:
            waiting.sort(key=lambda part: len(part.text()))
            phrase = waiting.pop()
            while replace(generator, phrase, still_fails):
                shrunk = True
            waiting += phrase.parts()
