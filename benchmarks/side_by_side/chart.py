"""Draws Quaff's figures as fractions of its peers'."""

from __future__ import annotations

from .bench import QUAFF, Table

# A label, and the comparison, the row and the peer that it shows.
BARS = [
    ("Generate Python, 300 classes", "generation", "Python, 300 classes, s", "SWIG"),
    ("Generate Java, 300 classes", "generation", "Java, 300 classes, s", "SWIG"),
    ("Generate Python, 3,000 classes", "large", "Python, 3,000 classes, s", "SWIG"),
    ("Compile the Python wrapper", "wrapper", "`g++ -O2`, s", "SWIG"),
    ("Call from Python", "python", "Geometric mean", "SWIG"),
    ("Call from Python", "python", "Geometric mean", "nanobind"),
    ("Call from Lua", "lua", "Geometric mean", "SWIG"),
]
LEFT, WIDTH, STEP = 220, 360, 28


def draw(tables: dict[str, Table]) -> str:
    bars = [(label, peer, tables[table].rows[row]) for label, table, row, peer in BARS if table in tables]
    bars = [bar for bar in bars if bar[1] in bar[2]]
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" width="{LEFT + WIDTH + 90}" height="{STEP * len(bars) + 44}" '
             'font-family="sans-serif" font-size="13">',
             '<rect width="100%" height="100%" fill="white"/>',
             f'<text x="{LEFT}" y="22" font-weight="bold">Quaff\'s time as a fraction of the peer\'s</text>']
    for number, (label, peer, figures) in enumerate(bars):
        top, ratio = 36 + number * STEP, figures[QUAFF] / figures[peer]
        parts += [f'<text x="{LEFT - 10}" y="{top + 15}" text-anchor="end">{label}</text>',
                  f'<rect x="{LEFT}" y="{top}" width="{WIDTH}" height="20" fill="#e4e4e4"/>',
                  f'<rect x="{LEFT}" y="{top}" width="{WIDTH * ratio:.0f}" height="20" fill="#2a6f97"/>',
                  f'<text x="{LEFT + WIDTH * ratio + 6:.0f}" y="{top + 15}">{ratio:.2f}</text>',
                  f'<text x="{LEFT + WIDTH + 10}" y="{top + 15}" fill="#555">{peer}</text>']
    return "\n".join([*parts, "</svg>\n"])
