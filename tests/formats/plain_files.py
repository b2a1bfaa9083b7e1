"""Seeded plain files whose graphs are known: random shapes, with many kinds of names, in the usual forms."""

import json
import random
import string
from itertools import permutations
from typing import NamedTuple

WORDS = "auth cart price tax user order mail queue cache store search index login report billing audit".split()  # noqa: SIM905
TOWNS = "Oslo Lima Rome Paris Cairo Quito Seoul Hanoi Perth Turin Basel Porto Leeds Gent Graz Lyon".split()  # noqa: SIM905
NAMES = {
    "from 0": [str(i) for i in range(40)],
    "from 1": [str(i) for i in range(1, 41)],
    "ids": [str(1000 + 37 * i) for i in range(40)],
    "letters": list(string.ascii_uppercase),
    "codes": [f"v{i}" for i in range(40)],
    "words": WORDS,
    "towns": TOWNS,
    "paths": [f"src/{word}.js" for word in WORDS],
    "hyphens": [f"{word}-{part}" for word in WORDS[:8] for part in ("api", "db")],
    "calls": [f"{word}()" for word in WORDS],
    "rooms": [f"Room {i}" for i in range(1, 30)],
    "phrases": [f"{word.title()} {part}" for word in WORDS[:8] for part in ("Service", "Team")],
    "terms": [f"GO:{i:04}" for i in range(30)],
    "courses": [f"{field} {number}" for number in (101, 201, 305, 410) for field in ("CS", "MATH", "PHYS", "EE")],
    "airports": [f"{town} ({town[:3].upper()})" for town in TOWNS],
}
NAMED = [("source", "target", "weight"), ("From", "To", "Cost"), ("src", "dst", "length"), ("u", "v", "w")]
UNNAMED = [("module", "dependency", "weight"), ("payer", "payee", "amount"), ("node1", "node2", "km")]


class PlainFile(NamedTuple):
    form: str
    text: str
    arcs: dict


def _pairs(rng, n):
    shape = rng.choice(["random", "random", "acyclic", "ring", "tree"])
    if shape == "ring":
        return [(i, (i + 1) % n) for i in range(n)]
    if shape == "tree":
        return [(rng.randrange(i), i) for i in range(1, n)]
    possible = [(u, v) for u, v in permutations(range(n), 2) if shape == "random" or u < v]
    return rng.sample(possible, min(len(possible), rng.randint(n, 3 * n)))


def _table(rng, names, arcs):
    separator = rng.choice([",", ",", ", ", ";", "\t"] + [" ", " "] * (" " not in names[0]))
    rows = [[u, v] if weight is None else [u, v, str(weight)] for (u, v), weight in arcs.items()]
    form = rng.choice(["bare", "bare", "named", "unnamed"])
    if form != "bare":
        rows.insert(0, list(rng.choice(NAMED if form == "named" else UNNAMED))[: len(rows[0])])
        if separator != " " and rng.random() < 0.3:
            for row in rows:
                row.append("kind" if row is rows[0] else rng.choice(["road", "rail", "air"]))
    return f"{form} table", "\n".join(map(separator.join, rows))


def _arrows(rng, names, arcs):
    arrow, weighted = rng.choice([" -> ", " -> ", "->", " → ", " --> "]), rng.choice([": {}", " {}", " ({})", ", {}"])
    return "arrows", "\n".join(u + arrow + v + ("" if w is None else weighted.format(w)) for (u, v), w in arcs.items())


def _lists(rng, names, arcs):
    mark = rng.choice([": ", ": ", " -> "])
    around = {u: [v if w is None else f"{v} ({w})" for (tail, v), w in arcs.items() if tail == u] for u in names}
    return "lists", "\n".join(u + mark + ", ".join(listed) for u, listed in around.items() if listed)


def _matrix(rng, names, arcs):
    cells = [[str(arcs[u, v] or 1) if (u, v) in arcs else "0" for v in names] for u in names]
    rows = [[rng.choice(["", "from"]), *names], *([u, *row] for u, row in zip(names, cells, strict=True))]
    return "matrix", "\n".join(map(rng.choice(",;\t").join, rows))


def _counted(rng, names, arcs):
    rows = [f"{u} {v}" + ("" if weight is None else f" {weight}") for (u, v), weight in arcs.items()]
    return "counts", "\n".join([str(len(names)) + rng.choice(" \n") + str(len(arcs)), *rows])


def _code(rng, names, arcs):
    rows = [(u, v) if weight is None else (u, v, weight) for (u, v), weight in arcs.items()]
    return "code", rng.choice([f"edges = {rows}", json.dumps(rows)])


def plain_file(seed, fewest_vertices=2):
    rng = random.Random(seed)
    style = rng.choice(list(NAMES))
    names = NAMES[style][: rng.randint(fewest_vertices, rng.choice([6, 12, 40]))]
    pairs = _pairs(rng, len(names))
    if rng.random() < 0.5:
        pairs.sort()
    weigh = rng.choice([lambda: None, lambda: None, lambda: rng.randint(2, 9), lambda: rng.randint(101, 999) / 10])
    arcs = {(names[u], names[v]): weigh() for u, v in pairs}
    writers = [_table] * 5 + [_arrows, _arrows, _lists, _matrix, _code] + [_counted] * style.startswith("from")
    form, text = rng.choice(writers)(rng, names, arcs)
    return PlainFile(f"{form}, {style}", text + "\n", arcs)
