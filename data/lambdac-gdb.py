"""Teaches gdb the values and the frames of a program that lambdac has built with -g.

The executable names this file. The layout of values is that of lambda/value.h, and their text is
what the program itself would print. Nothing here runs the program's code, so a core file will do.
"""
import re
from collections.abc import Iterator
from typing import Any, Optional

import gdb  # type: ignore
from gdb.FrameDecorator import FrameDecorator  # type: ignore

PAIR, CONS, FUNCTION, TUPLE, REFERENCE, LARGE, THUNK, CONSTANT = range(1, 16, 2)
CONSTANTS = ["false", "true", "()", "[]", "<not bound yet>"]
NIL = 0x3F
FLAT, ROPE = -1, -2
DONE, ALIAS = 0, 2
ESCAPES = {"\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\", '"': '\\"'}
MOST_PARTS = 200
LONGEST_STRING = 1000
MOST_LIMBS = 200
OWN_PREFIX = "lam_"


def read(address: int, size: int) -> bytes:
    return bytes(gdb.selected_inferior().read_memory(address, size))


def word(value: int, index: int) -> int:
    """A word of the object that a value points to."""
    return int.from_bytes(read((value & ~15) + 8 * index, 8), "little", signed=True)


def global_word(name: str) -> int:
    return int(gdb.parse_and_eval(f"*(long *)&{name}"))


def constructor_name(number: int) -> str:
    address = word(global_word("lam_constructors"), 2 * number)
    return str(gdb.Value(address).cast(gdb.lookup_type("char").pointer()).string("utf-8"))


def forced(value: int) -> int:
    """What a thunk stands for, if that is known."""
    for _ in range(MOST_PARTS):
        if value & 15 != THUNK or word(value, 0) not in (DONE, ALIAS):
            break
        value = word(value, 1)
    return value


def large_text(value: int) -> str:
    size = word(value, 0)
    if abs(size) > MOST_LIMBS:
        return f"<an integer of {64 * abs(size)} bits>"
    return "-" * (size < 0) + str(int.from_bytes(read(value - LARGE + 8, 8 * abs(size)), "little"))


def string_bytes(value: int) -> bytes:
    """The start of a string, which is flat or a rope."""
    found = b""
    waiting = [value]
    while waiting and len(found) < LONGEST_STRING:
        part = waiting.pop()
        if word(part, 0) >> 32 == ROPE:
            waiting += [side for side in (word(part, 3), word(part, 2)) if side != 0]
        else:
            found += read(part - TUPLE + 16, min(word(part, 1) // 2, LONGEST_STRING))
    return found


def string_text(value: int) -> str:
    data = string_bytes(value)
    text = re.sub(r'[\0-\x1f\x7f\\"]',
                  lambda found: ESCAPES.get(found[0], f"\\u{{{ord(found[0]):X}}}"),
                  data.decode("utf-8", "ignore"))
    return f'"{text}"' + "..." * (len(data) < word(value, 1) // 2)


class Writer:
    """Writes one value, and cuts it short once it has had its share of parts."""

    def __init__(self) -> None:
        self.room = MOST_PARTS

    def text(self, value: int) -> str:
        self.room -= 1
        if self.room < 0:
            return "..."
        if value % 2 == 0:
            return str(value // 2)
        value = forced(value)
        tag = value & 15
        if tag == CONSTANT:
            return constructor_name(value >> 8) if value >> 8 else CONSTANTS[value >> 4]
        if tag == CONS:
            return self.list_text(value)
        if tag in (PAIR, TUPLE):
            return self.record_text(value)
        if tag == LARGE:
            return large_text(value)
        leaves = {FUNCTION: "<function>", REFERENCE: "<ref>", THUNK: "<delayed>"}
        return leaves.get(tag) or str(value // 2)

    def list_text(self, value: int) -> str:
        elements = []
        while value & 15 == CONS and self.room > 0:
            elements.append(self.text(word(value, 0)))
            value = forced(word(value, 1))
        rest = "" if value == NIL else ", ..." if value & 15 == CONS else " | " + self.text(value)
        return f"[{', '.join(elements)}{rest}]"

    def field_text(self, value: int) -> str:
        text = self.text(value)
        has_fields = forced(value) & 15 == TUPLE and word(forced(value), 0) >> 32 > 0
        return f"({text})" if has_fields or text.startswith("-") else text

    def record_text(self, value: int) -> str:
        if value & 15 == PAIR:
            return f"({self.text(word(value, 0))}, {self.text(word(value, 1))})"
        kind, width = word(value, 0) >> 32, (word(value, 0) & 0xFFFFFFFF) // 2
        if kind in (FLAT, ROPE):
            return string_text(value)
        parts = [word(value, 1 + index) for index in range(min(width, MOST_PARTS + 1))]
        if kind > 0:
            return " ".join([constructor_name(kind), *map(self.field_text, parts)])
        return f"({', '.join(map(self.text, parts))}{',' * (width == 1)})"


class Printer:
    def __init__(self, value: Any) -> None:
        self.value = value

    def to_string(self) -> str:
        """The collector moves objects, and updates only the variables that are still needed."""
        value = int(self.value)
        may_be_stale = value & 15 not in (*range(0, 16, 2), CONSTANT) and \
            global_word("lam_collections") > 0
        try:
            return Writer().text(value) + " <perhaps stale>" * may_be_stale
        except (gdb.error, IndexError, OverflowError, RecursionError, UnicodeError):
            return "<moved by the collector>"


def find_printer(value: Any) -> Optional[Printer]:
    return Printer(value) if value.type.name == "LamVariable" else None


def is_in_source(frame: Any) -> bool:
    """An entry only passes its arguments on to the function that it is named after."""
    table = frame.find_sal().symtab
    return table is not None and not re.search(r"\.[chS]$", table.filename) and \
        not re.search(rf"^{OWN_PREFIX}|_entry(_\d+)?$", frame.name() or OWN_PREFIX)


def without_own(variables: Any) -> list[Any]:
    return [each for each in variables or [] if not str(each.symbol()).startswith(OWN_PREFIX)]


class SourceFrame(FrameDecorator):  # type: ignore
    def frame_args(self) -> list[Any]:
        return without_own(super().frame_args())

    def frame_locals(self) -> list[Any]:
        return without_own(super().frame_locals())


class SourceFrames:
    """Leaves the runtime's frames out of `bt`; `bt -no-filters` has them."""

    name = "lambdac"
    priority = 100
    enabled = True

    def filter(self, frames: Iterator[Any]) -> Iterator[Any]:
        return (SourceFrame(frame) for frame in frames if is_in_source(frame.inferior_frame()))


def show_fault(event: Any) -> None:
    """After a fault, goes up from the runtime to the line that is to blame."""
    frame = gdb.newest_frame()
    has_faulted = False
    while frame is not None and not is_in_source(frame):
        has_faulted |= (frame.name() or "").startswith(OWN_PREFIX + "fault")
        frame = frame.older()
    if frame is not None and has_faulted:
        frame.select()
        gdb.execute("frame")


def register(program: Any) -> None:
    program.pretty_printers.append(find_printer)
    program.frame_filters[SourceFrames.name] = SourceFrames()
    gdb.events.stop.connect(show_fault)
    gdb.execute("set environment LAMBDA_NURSERY 1G")  # so that objects seldom move
    gdb.execute("set print entry-values no")
    gdb.execute("skip -gfile *.[ch]", to_string=True)


register(gdb.current_objfile() or gdb)
