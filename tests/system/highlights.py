"""What every editor's highlighting must show. In a sample, `«class text»` is text of that class."""
import itertools
import re
from typing import Callable, Sequence

from harness import LAMBDAC, SystemTest

MARK = re.compile(r"«\w+ (.*?)»")

SAMPLES = {
    "words.lam": r"""
«keyword letrec» f n «operator =» «keyword if» «boolean true» «keyword then» «predefined print» n
«keyword match» «constructor Node» l «keyword with» «boolean False» «operator ->» «number 12»
«predefined readline» («predefined read» x) «operator mod» «predefined skip»; rec od fail
""",
    "names.lam": r"""
let' x'in iffy if2 _in $do inα αin éif x₁in in₁ in’ x1 f'a' aB «constructor Ωmega»
«binder λ»x.«predefined print»«binder λ»α.«binder μ»f.«binder 𝜆»y.«binder \»z. «keyword lambda» w
""",
    "signs.lam": r"""
a «operator /\» b «operator \/» c «operator <=>» d «operator =_ref» e «operator =_{ref}» f
«number 2»«operator ×»x«operator ≤»«number 3» «operator ∧» ⟨a«operator ::»b«operator ++»c⟩
a «operator =»b«operator >» c
""",
    "text.lam": r"""
«string "if // »«escape \n\"\u{1F600}»«string  »«invalid \q»«string "» «string “a "b”» x
«string "never closed»
«character 'a'» «character '"'» «character 'λ'» «character '»«escape \'»«character '» x
«character '»«escape \u{41}»«character '»
""",
    "comments.lam": r"""«comment #!/usr/bin/env lambdac»
«comment -- if»
«number 5»«operator --»«number 3» «operator --»x «comment -- "a»
a «comment /* if /* */» b «comment // c»
«comment /* over»
«comment lines */» «keyword in»
""",
    "items.lam": r"""
«import import» list
«import import» «string "a.lam"»
«keyword data» tree «variable 'a» «operator =» «constructor Leaf»;; «import import» text
import x «operator =» f data import
""",
    "normal.lam": r"""«directive #lang normal tuple-base=0» «comment // from 0»
«predefined rec» callcc print «predefined show» «keyword mu»
""",
    "pure.lam": r"""«comment # above»
«comment {- the»
«comment line -}»
«directive #lang pure»
«keyword let» if «operator =» «binder \»true. print 2x «number 2» K 'a' «keyword in» x«comment --y»
a «comment {- b -}» c «comment # d»
""",
    "steps.lc": r"""
«keyword eval» one «operator :» eval conf
  «step =b>» a «step =n*>» b «step <d=» c «step =~>» d «step =b:w>» e
""",
    "loop.IMP": r"""
«keyword while» «keyword not» «boolean True» «keyword do» «operator ?»X; «keyword fail» «keyword od»
«binder ∀»i «operator ∈» «number 1»«operator ..»n. let «operator mod» print «comment -- end»
""",
    "declared.lc": r"""«directive #lang imp»
«keyword skip»; let
""",
    "hidden.lam": r"""«comment /*»
«comment #lang pure»
«comment */»
«keyword if» od
""",
}

Classes = Sequence[Sequence[str]]  # of each character of each line; a plain one has ""
Highlighter = Callable[[str], Classes]  # takes the name of a file


def mark_line(line: str, classes: Sequence[str]) -> str:
    runs = itertools.groupby(zip(line, classes, strict=True), key=lambda pair: pair[1])
    texts = ((name, "".join(character for character, _ in run)) for name, run in runs)
    return "".join(f"«{name} {text}»" if name else text for name, text in texts)


def listed_words() -> list[tuple[str, str, list[str]]]:
    """Each dialect, class and members in the table that the build takes from the compiler."""
    lines = (LAMBDAC.parent / "vim/words.txt").read_text(encoding="utf-8").splitlines()
    return [(dialect, name, members) for dialect, name, *members in map(str.split, lines)]


def listed_samples() -> dict[str, str]:
    """For each dialect, a sample of all the words and signs that are such wherever they stand."""
    samples: dict[str, str] = {}
    for dialect, name, members in listed_words():
        if name in ("keyword", "boolean", "predefined", "binder", "operator"):
            samples.setdefault(f"all-{dialect}.lam", f"«directive #lang {dialect}»\n")
            samples[f"all-{dialect}.lam"] += " ".join(f"«{name} {each}»" for each in members) + "\n"
    return samples


def check_samples(test: SystemTest, highlight: Highlighter) -> None:
    test.maxDiff = None
    for name, marked in {**SAMPLES, **listed_samples()}.items():
        with test.subTest(sample=name):
            text = MARK.sub(r"\1", marked)
            test.write(name, text)
            lines = list(map(mark_line, text.splitlines(), highlight(name)))
            test.assertEqual(lines, marked.splitlines())
