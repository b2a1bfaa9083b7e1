"""Long names cut short for the picture and the sentences, so that two different names still differ."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby, zip_longest

LONGEST = 24
START, END = 9, 14
WINDOW = 4


def short_names(names: Sequence[str]) -> list[str]:
    """Keep the start and the end. Names that then look alike also keep the letters round their first difference."""
    kept = {name: {*range(START), *range(len(name) - END, len(name))} for name in names}
    short = {name: _cut(name, letters) for name, letters in kept.items()}
    window = WINDOW
    while alike := _alike(short):
        for group in alike:
            first = next(place for place, letters in enumerate(zip_longest(*group)) if len(set(letters)) > 1)
            for name in group:
                kept[name].update(range(first - window, first + window + 1))
                short[name] = _cut(name, kept[name])
        window += 1  # so that in the end a whole name is kept
    return [short[name] for name in names]


def _cut(name: str, kept: set[int]) -> str:
    if len(name) <= LONGEST:
        return name
    runs = [(keep, list(places)) for keep, places in groupby(range(len(name)), kept.__contains__)]
    return "".join(name[run[0] : run[-1] + 1] if keep or len(run) <= 2 else "…" for keep, run in runs)


def _alike(short: dict[str, str]) -> list[list[str]]:
    groups = defaultdict(list)
    for name, text in short.items():
        groups[text].append(name)
    return [group for group in groups.values() if len(group) > 1]
