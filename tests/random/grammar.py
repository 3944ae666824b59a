"""How a dialect's random programs are described: as rules, each a template for one sort.

In a template,

    {int}              is a hole for a phrase of that sort
    {t; x: a; y: [a]}  is one that may also use $x and $y, which have those sorts
    $x                 is a name that no other use of a rule shares
    `+ - *`            is one of those words
    @                  is the rule's subject

A sort variable that the goal does not fix is chosen at random; `d` and `e` are chosen among the
sorts whose values print alike in every way of running.
"""
from dataclasses import dataclass, field
from random import Random
from typing import Callable, Mapping, NamedTuple


class Rule(NamedTuple):
    sort: str
    template: str | Callable[[Random], str]
    weight: float = 1
    # Used where no room is left. Its holes must be of simpler sorts. A sort's first leaf is also
    # the plainest, which the reducer puts in place of other phrases.
    leaf: bool = False


class Use(NamedTuple):
    """A way to get from a name in scope, or from what it leads to, to a value of another sort."""
    subject: str
    sort: str
    template: str


class Input(NamedTuple):
    arguments: tuple[str, ...]
    stdin: str = ""


@dataclass
class Grammar:
    """The rules for one program, which is a phrase of the sort `Program`."""
    dialect: str
    rules: list[Rule]
    size: int  # about how many rules a program uses
    inputs: list[Input]
    uses: list[Use] = field(default_factory=list)
    sorts: list[str] = field(default_factory=list)  # the choices for a sort variable
    printable_sorts: list[str] = field(default_factory=list)  # those for `d` and `e`
    library: Mapping[str, str] = field(default_factory=dict)  # a name, and the line that defines it
    heading: str | None = None  # if the program is made of items, those that come first
    flags: tuple[str, ...] = ()
    well_typed: bool = False  # whether inference must find a type
    fits_machine: bool = False  # whether the machine of LAMBDA++ must take it


def leaf(sort: str, template: str | Callable[[Random], str], weight: float = 1) -> Rule:
    return Rule(sort, template, weight, leaf=True)
