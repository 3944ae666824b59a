"""Sorts: the types by which programs are generated, written as lambdac prints types.

A single letter is a variable. A capitalised name, such as `Count`, is a kind of phrase that is
no type of the language; no variable stands for one.
"""
import re
from functools import cache
from typing import Mapping, NamedTuple


class Sort(NamedTuple):
    head: str  # a name, or `->`, `()`, `[]`, `ref` or `maybe`
    parts: tuple["Sort", ...] = ()

    def is_variable(self) -> bool:
        return len(self.head) == 1

    def is_phrase(self) -> bool:
        return self.head[0].isupper()


def read_operand(tokens: list[str]) -> Sort:
    token = tokens.pop()
    if token in ("ref", "maybe"):
        return Sort(token, (read_operand(tokens),))
    if token not in "([":
        return Sort(token)
    parts = []
    while tokens[-1] not in ")]":
        parts.append(read_arrow(tokens))
        if tokens[-1] == ",":
            tokens.pop()
    head = token + tokens.pop()
    return parts[0] if head == "()" and len(parts) == 1 else Sort(head, tuple(parts))


def read_arrow(tokens: list[str]) -> Sort:
    operand = read_operand(tokens)
    if not tokens or tokens[-1] != "->":
        return operand
    tokens.pop()
    return Sort("->", (operand, read_arrow(tokens)))


@cache
def read(text: str) -> Sort:
    return read_arrow(re.findall(r"->|\w+|\S", text)[::-1])


def match(pattern: Sort, sort: Sort) -> dict[str, Sort] | None:
    """The values of the pattern's variables that make it the sort, if there are any."""
    found: dict[str, Sort] = {}

    def fits(pattern: Sort, sort: Sort) -> bool:
        if pattern.is_variable():
            return not sort.is_phrase() and found.setdefault(pattern.head, sort) == sort
        return (pattern.head == sort.head and len(pattern.parts) == len(sort.parts)
                and all(map(fits, pattern.parts, sort.parts)))

    return found if fits(pattern, sort) else None


def variables(pattern: Sort) -> list[str]:
    if pattern.is_variable():
        return [pattern.head]
    return [name for part in pattern.parts for name in variables(part)]


def substitute(pattern: Sort, values: Mapping[str, Sort]) -> Sort:
    if pattern.is_variable():
        return values[pattern.head]
    return Sort(pattern.head, tuple(substitute(part, values) for part in pattern.parts))
