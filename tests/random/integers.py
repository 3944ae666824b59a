"""Integers that are likely to find faults: small ones, and those at the edge of a word."""
from random import Random

EDGES = (2**62, 2**62, 2**62, 2**61, 2**63, 2**64, 2**31, 2**32, 3037000500, 10**25)
DIVISORS = (1, 2, 2, 3, 4, 7, 8, 10, 1000, 2**31, 2**32 + 1, 2**61, 2**62 - 1, 2**62, 10**20)


def small(random: Random) -> str:
    return str(random.randint(-3, 12))


def edge(random: Random) -> str:
    return str(random.choice((1, 1, -1)) * random.choice(EDGES) + random.randint(-3, 2))


def near_the_word(random: Random) -> str:
    """A few dozen steps from where an integer stops being immediate, on either side."""
    return str(random.choice((1, -1)) * 2**62 + random.randint(-40, 40))


def divisor(random: Random) -> str:
    return str(random.choice((1, 1, -1)) * random.choice(DIVISORS))


def rows(random: Random, width: int) -> list[tuple[str, ...]]:
    """Sets of arguments: first only small ones, then more and more at an edge."""
    return [tuple(edge(random) if random.random() < share else small(random) for _ in range(width))
            for share in (0, 0, 0, 0.3, 0.5, 0.9)]


def stream(random: Random) -> str:
    """Standard input. Now and then it is too short, or holds what is no integer."""
    words = [random.choice((small, small, edge))(random) for _ in range(200)]
    return random.choice([" ".join(words)] * 8 + [" ".join(words[:2]), f"{words[0]}\nten"]) + "\n"
