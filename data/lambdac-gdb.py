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
OWN_NAME = re.compile(r"_|lam_")
SHOWN_OFFSET = 1 << 62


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

    def as_word(self) -> int:
        number = int(self.value)
        return number - SHOWN_OFFSET if number >= SHOWN_OFFSET else 2 * number

    def to_string(self) -> str:
        """The collector moves objects, and updates only the variables that are still needed."""
        value = self.as_word()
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
        not re.search(r"^_|^lam_|_entry(_\d+)?$", frame.name() or "_")


def without_own(variables: Any) -> list[Any]:
    return [each for each in variables or [] if not OWN_NAME.match(str(each.symbol()))]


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


def has_faulted() -> bool:
    frame = gdb.newest_frame()
    while frame is not None and not is_in_source(frame):
        if (frame.name() or "").startswith("lam_fault"):
            return True
        frame = frame.older()
    return False


def show_fault(event: Any) -> None:
    """After a fault, goes up from the runtime to the line that is to blame."""
    frame = gdb.newest_frame() if has_faulted() else None
    while frame is not None and not is_in_source(frame):
        frame = frame.older()
    if frame is not None:
        frame.select()
        gdb.execute("frame")


class Arrival(gdb.Breakpoint):  # type: ignore
    """Stops as any function of the source starts, however the runtime has come to call it."""

    def __init__(self) -> None:
        super().__init__("lam_arrive", internal=True)
        self.silent = True

    def stop(self) -> bool:
        return is_in_source(gdb.newest_frame().older())


def is_between_lines() -> bool:
    """Whether a step has ended in the runtime, on its way to a call or back from one."""
    if gdb.selected_thread() is None or is_in_source(gdb.newest_frame()) or has_faulted():
        return False
    return "signal" not in gdb.execute("info program", to_string=True)


def finish_quietly() -> None:
    gdb.newest_frame().select()
    gdb.execute("with suppress-cli-notifications on -- finish", to_string=True)


def settle() -> None:
    """Goes on to the source, if need be."""
    if not is_between_lines():
        return
    arrival = Arrival()
    try:
        while is_between_lines() and gdb.newest_frame().older() is not None:
            finish_quietly()
    finally:
        arrival.delete()
    if gdb.selected_thread() is not None and not has_faulted():
        gdb.execute("frame")


class Step(gdb.Command):  # type: ignore
    """Go to the next line of the source, also within a call. Usage: step [N]"""

    def invoke(self, count: str, from_terminal: bool) -> None:
        for _ in range(int(gdb.parse_and_eval(count or "1"))):
            if gdb.selected_thread() is None:
                raise gdb.GdbError("The program is not being run.")
            arrival = Arrival()
            try:
                gdb.execute("next")
            finally:
                arrival.delete()


class Next(gdb.Command):  # type: ignore
    """Have the next stop go on to the source, if it is in the runtime. This precedes `next`."""

    is_under_way = False

    def invoke(self, argument: str, from_terminal: bool) -> None:
        self.is_under_way = True

    def on_stop(self, event: Any) -> None:
        was_under_way, self.is_under_way = self.is_under_way, False
        if was_under_way:
            settle()


def register(program: Any) -> None:
    program.pretty_printers.append(find_printer)
    program.frame_filters[SourceFrames.name] = SourceFrames()
    gdb.events.stop.connect(show_fault)
    gdb.execute("set environment LAMBDA_NURSERY 1G")  # so that objects seldom move
    gdb.execute("set print entry-values no")
    gdb.execute("set print finish off")  # it would be a raw word
    gdb.execute("handle SIGSEGV nostop noprint", to_string=True)  # the runtime makes it a fault
    Step("step", gdb.COMMAND_RUNNING)
    gdb.events.stop.connect(Next("lambdac-before-next", gdb.COMMAND_OBSCURE).on_stop)
    gdb.execute("define hook-next\nlambdac-before-next\nend")


register(gdb.current_objfile() or gdb)
