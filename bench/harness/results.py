"""What a part is asked for, and the tables that it answers with."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from .process import say

Cell = str | float | None


@dataclass(frozen=True)
class Settings:
    people: int
    rounds: int
    seed: int
    peers: Sequence[str]
    only: Sequence[str]
    small_runs: int
    jmh_options: str

    def each_round(self, part: str) -> Iterator[int]:
        for number in range(self.rounds):
            say(f"{part}, round {number + 1} of {self.rounds}")
            yield number


@dataclass(frozen=True)
class Table:
    """The first column names the rows."""

    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]

    def markdown(self) -> str:
        lines = [list(self.columns), *([figure(cell) for cell in row] for row in self.rows)]
        widths = [max(3, *map(len, column)) for column in zip(*lines)]
        lines.insert(1, ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])])
        padded = ([line[0].ljust(widths[0]), *map(str.rjust, line[1:], widths[1:])] for line in lines)
        return f"### {self.title}\n\n" + "".join(f"| {' | '.join(line)} |\n" for line in padded)


def figure(cell: Cell) -> str:
    """Numbers keep about as many digits as a timing deserves."""
    if cell is None or isinstance(cell, str):
        return cell or ""
    decimals = 0 if cell >= 100 else 1 if cell >= 10 else 2 if cell >= 0.1 else 3
    return f"{cell:,.{decimals}f}"
