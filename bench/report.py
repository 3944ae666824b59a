"""A race's results, as a Markdown table and as an SVG chart."""
from statistics import geometric_mean
from typing import NamedTuple


class Timing(NamedTuple):
    seconds: float
    megabytes: int


class Result(NamedTuple):
    name: str
    timings: dict[str, Timing]  # by contestant

    @property
    def fastest_peer(self) -> str:
        return min((who for who in self.timings if who != "lambdac"), key=self.timings.__getitem__)

    @property
    def ratio(self) -> float:
        return self.timings["lambdac"].seconds / self.timings[self.fastest_peer].seconds


def markdown(heads: list[str], rows: list[list[str]]) -> str:
    """A table whose first column holds names, and the others figures."""
    rule = ["---", *["--:"] * (len(heads) - 1)]
    return "\n".join(f"| {' | '.join(row)} |" for row in [heads, rule, *rows])


def table(results: list[Result]) -> str:
    field = list(dict.fromkeys(who for result in results for who in result.timings))
    rows = []
    for result in results:
        timings = map(result.timings.get, field)
        rows.append([result.name, f"{result.ratio:.2f}",
                     *(f"{t.seconds:.2f} s, {t.megabytes} MB" if t else "" for t in timings)])
    mean = geometric_mean(result.ratio for result in results)
    rows.append(["**geometric mean**", f"**{mean:.2f}**", *[""] * len(field)])
    return markdown(["program", "ratio", *field], rows)


LEFT, UNIT, ROW, WIDTH = 110, 280, 17, 680  # pixels; UNIT is the length of a ratio of 1


def bar(result: Result, top: int) -> str:
    length = round(UNIT * result.ratio)
    colour = "#2f6fb3" if result.ratio <= 1 else "#c2622d"
    return (f'<text x="{LEFT - 8}" y="{top + 11}" text-anchor="end">{result.name}</text>'
            f'<rect x="{LEFT}" y="{top}" width="{length}" height="{ROW - 4}" fill="{colour}"/>'
            f'<text x="{LEFT + max(length, UNIT) + 8}" y="{top + 11}">'
            f"{result.ratio:.2f} of {result.fastest_peer}</text>")


def chart(heats: dict[str, list[Result]]) -> str:
    """A bar for each program, in a group for each list."""
    shapes = ['<text x="12" y="22" font-size="14" font-weight="bold">'
              "lambdac's time over the fastest peer's (shorter is faster)</text>"]
    top = 2 * ROW
    for name, results in heats.items():
        mean = geometric_mean(result.ratio for result in results)
        shapes.append(f'<text x="12" y="{top + 16}" font-weight="bold">{name}: {mean:.2f}</text>')
        shapes += [bar(result, top + 7 + ROW * (i + 1)) for i, result in enumerate(results)]
        top += 7 + ROW * (len(results) + 1)
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{top + 10}" '
        'font-family="sans-serif" font-size="12" fill="#222">',
        '<rect width="100%" height="100%" fill="#fff"/>',
        f'<path d="M{LEFT + UNIT} {2 * ROW + 14}V{top}" stroke="#888" stroke-dasharray="3"/>',
        *shapes, "</svg>\n"])
