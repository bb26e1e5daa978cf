"""Draws the race's seconds as an SVG picture: a group of bars for each job."""

from html import escape

from .race import FLOOR
from .results import Table, figure

WIDTH = 640
MARGIN = 16
BARS_LEFT = 196
LONGEST_BAR = 370
ROW = 20
GAP = 14
COLOURS = {"graft": "#1a7f5a", FLOOR: "#d0d7de"}
PEER_COLOUR = "#8c959f"


def _text(x: float, y: float, words: str, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}"{style}>{escape(words)}</text>'


def draw(times: Table) -> str:
    bold = ' font-weight="600"'
    shapes = [
        _text(MARGIN, 26, times.title, bold + ' font-size="15"'),
        _text(MARGIN, 45, "Shorter is better. Each job has a scale of its own.", ' fill="#59636e"'),
    ]
    top = 62
    for job, *cells in times.rows:
        bars = {name: cell for name, cell in zip(times.columns[1:], cells) if isinstance(cell, float)}
        shapes.append(_text(MARGIN, top + 12, str(job), bold))
        for name, seconds in bars.items():
            length = max(1.0, LONGEST_BAR * seconds / max(bars.values()))
            colour = COLOURS.get(name, PEER_COLOUR)
            shapes += [
                _text(BARS_LEFT - 8, top + 12, name, ' text-anchor="end"'),
                f'<rect x="{BARS_LEFT}" y="{top}" width="{length:.1f}" height="15" rx="2" fill="{colour}"/>',
                _text(BARS_LEFT + length + 6, top + 12, f"{figure(seconds)} s"),
            ]
            top += ROW
        top += GAP
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{top}" viewBox="0 0 {WIDTH} {top}"'
            ' role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">',
            f"<title>{escape(times.title)}</title>",
            '<rect width="100%" height="100%" rx="6" fill="#fff"/>',
            *shapes,
            "</svg>\n",
        ]
    )
