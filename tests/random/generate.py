"""Grows a program from a grammar, from the sort that is wanted down to names and literals."""
import re
from dataclasses import dataclass
from random import Random
from typing import Iterator, NamedTuple

import sorts
from grammar import Grammar, Rule, Use
from sorts import Sort

Scope = tuple[tuple[str, Sort], ...]
Values = dict[str, Sort]

# Each program leaves some rules out and favours others, so that rare combinations become common.
EMPHASES = (0, 1, 1, 1, 4)
LONGEST_USE = 5


@dataclass(eq=False)
class Phrase:
    sort: Sort
    pieces: list["str | Phrase"]

    def text(self) -> str:
        return "".join(piece if isinstance(piece, str) else piece.operand()
                       for piece in self.pieces)

    def operand(self) -> str:
        text = self.text()
        return text if re.fullmatch(r"\w+|\(\)|\[[^][]*\]", text) else f"({text})"

    def parts(self) -> list["Phrase"]:
        return [piece for piece in self.pieces if isinstance(piece, Phrase)]

    def descendants(self) -> Iterator["Phrase"]:
        for part in self.parts():
            yield part
            yield from part.descendants()


class Goal(NamedTuple):
    sort: Sort
    scope: Scope
    size: int


class Generator:
    def __init__(self, grammar: Grammar, random: Random) -> None:
        self.grammar = grammar
        self.random = random
        self.name_count = 0
        self.rules = [rule if rule.leaf else
                      rule._replace(weight=rule.weight * random.choice(EMPHASES))
                      for rule in grammar.rules]
        self.rules_by_sort: dict[Sort, list[tuple[Rule, Values]]] = {}

    def program(self) -> Phrase:
        return self.phrase(Goal(Sort("Program"), (), self.grammar.size))

    def plainest(self, sort: Sort) -> Phrase:
        return self.phrase(Goal(sort, (), -1))

    def phrase(self, goal: Goal) -> Phrase:
        """With a size of 0 this is a name or a leaf, and below that the first leaf."""
        if goal.scope and self.random.random() < (0.8 if goal.size <= 1 else 2 / (goal.size + 3)):
            used = self.use_of_a_name(goal)
            if used is not None:
                return used
        choices = [(rule, values) for rule, values in self.rules_for(goal.sort)
                   if rule.leaf or goal.size > 1]
        if goal.size < 0:
            choices = choices[:1]
        # A leaf with no holes would waste the room.
        weights = [rule.weight / (max(goal.size, 1) if rule.leaf else 1) for rule, _ in choices]
        [(rule, values)] = self.random.choices(choices, weights)
        template = rule.template if isinstance(rule.template, str) else rule.template(self.random)
        return self.expand(template, dict(values), goal)

    def rules_for(self, sort: Sort) -> list[tuple[Rule, Values]]:
        if sort not in self.rules_by_sort:
            self.rules_by_sort[sort] = [
                (rule, values) for rule in self.rules
                if (values := sorts.match(sorts.read(rule.sort), sort)) is not None]
        return self.rules_by_sort[sort]

    def use_of_a_name(self, goal: Goal) -> Phrase | None:
        """Prefers the names that were bound last, so that few definitions are dead."""
        for name, sort in sorted(goal.scope[::-1], key=lambda _: self.random.random() < 0.6):
            steps = self.steps_between(sort, goal.sort, LONGEST_USE if goal.size > 0 else 0)
            if steps is not None:
                phrase = Phrase(sort, [name])
                for use, values in steps:
                    reached = sorts.substitute(sorts.read(use.sort), values)
                    step = Goal(reached, goal.scope, goal.size // len(steps))
                    phrase = self.expand(use.template, values, step, phrase)
                return phrase
        return None

    def steps_between(self, start: Sort, end: Sort, most: int) -> list[tuple[Use, Values]] | None:
        steps: list[tuple[Use, Values]] = []
        while start != end:
            choices = [(use, values) for use in self.grammar.uses
                       if (values := sorts.match(sorts.read(use.subject), start)) is not None]
            if not choices or len(steps) == most:
                return None
            use, values = self.random.choice(choices)
            steps.append((use, values))
            start = sorts.substitute(sorts.read(use.sort), values)
        return steps

    def expand(self, template: str, values: Values, goal: Goal,
               subject: Phrase | None = None) -> Phrase:
        self.name_count += 1
        suffix = f"_{self.name_count}"
        template = re.sub(r"`(.*?)`", self.choose_word, template)
        template = re.sub(r"\$(\w+)", rf"\1{suffix}", re.sub(r"\s*\n\s+", " ", template))
        sizes = self.share(goal.size, template.count("{"))
        pieces: list[str | Phrase] = []
        for piece in re.split(r"(\{.*?\}|@)", template):
            if piece == "@" and subject is not None:
                pieces.append(subject)
            elif piece.startswith("{"):
                wanted, *bindings = piece[1:-1].split(";")
                bound = tuple((name.strip() + suffix, self.choose_sort(sort, values))
                              for name, sort in (binding.split(":") for binding in bindings))
                inner = Goal(self.choose_sort(wanted, values), goal.scope + bound, sizes.pop())
                pieces.append(self.phrase(inner))
            else:
                pieces.append(piece)
        return Phrase(goal.sort, pieces)

    def choose_word(self, words: re.Match[str]) -> str:
        choices: list[str] = words[1].split()
        return self.random.choice(choices)

    def share(self, size: int, count: int) -> list[int]:
        if size <= 1:
            return [min(size, 0)] * count
        shares = [self.random.uniform(0.1, 1) for _ in range(count)]
        return [max(1, round((size - 1) * share / sum(shares))) for share in shares]

    def choose_sort(self, text: str, values: Values, printable: bool = False,
                    depth: int = 0) -> Sort:
        """The written sort, after giving each of its unknown variables a value in `values`."""
        pattern = sorts.read(text)
        for name in sorts.variables(pattern):
            if name not in values:
                plain = printable or (depth == 0 and name in "de")
                choices = self.grammar.printable_sorts if plain else self.grammar.sorts
                choice = self.random.choice(choices) if depth < 2 else choices[0]
                values[name] = self.choose_sort(choice, {}, plain, depth + 1)
        return sorts.substitute(pattern, values)


def as_item(definition: str) -> str:
    """`let f x = e in` without its `in`; and about every other one without its `let` as well."""
    definition = definition.removesuffix(" in")
    return re.sub(r"^let(rec)? ", "", definition) if len(definition) % 2 == 0 else definition


def source(grammar: Grammar, program: Phrase) -> str:
    """The program's text, under as much of the library as it needs."""
    text = program.text()
    for name, definition in reversed(list(grammar.library.items())):
        if re.search(rf"\b{name}\b", text):
            line = " ".join(definition.split())
            text = f"{line if grammar.heading is None else as_item(line)}\n{text}"
    return f"#lang {grammar.dialect}\n{grammar.heading or ''}\n{text}\n"
