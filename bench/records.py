"""Writes a large pure term that is mostly data: a list of records, each a list of 24 bits.

    records.py COUNT [--named]

Under `--io=bytes` the term writes the first byte of each record. With `--named`, the records use
definitions for their cells and bits, and do not spell them out.
"""
import argparse
from random import Random

RECORD_BITS = 24
PROGRAM = r"""#lang pure
let end x y = y; cell h t z = z h t; o x y = x; i x y = y;
  first n bits = n (\more bits. bits (\h t u. cell h (more t)) end) (\bits. end) bits;
  each records = records (\record rest u. cell (first 8 record) (each rest)) end
in \input. each
"""


def numbers(count: int) -> list[int]:
    random = Random(count)
    return [random.getrandbits(RECORD_BITS) for _ in range(count)]


def listed(elements: list[str], named: bool, gap: str = "") -> str:
    cell, end = ("(cell ", "end") if named else (r"(\z.z", r"(\x y.y)")
    return "".join(f"{cell}{element}{gap}" for element in elements) + end + ")" * len(elements)


def term(count: int, named: bool) -> str:
    bits = ("o ", "i ") if named else (r"(\x y.x)", r"(\x y.y)")
    records = [listed([bits[int(digit)] for digit in f"{number:0{RECORD_BITS}b}"], named)
               for number in numbers(count)]
    return PROGRAM + "  " + listed(records, named, "\n  ") + "\n"


def output(count: int) -> bytes:
    return bytes(number >> RECORD_BITS - 8 for number in numbers(count))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("count", type=int)
    parser.add_argument("--named", action="store_true")
    options = parser.parse_args()
    print(term(options.count, options.named), end="")
