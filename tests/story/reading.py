"""Reading frames as the player does."""

import re
from dataclasses import asdict

from explorer.player.looks import LOOKS
from explorer.story.glossary import GLOSSARY

INDEX = re.compile(r"([_^])(\d+|[ijkl]|\([ijkl][−+]1\))(?![^\W\d])")
KNOWN = {INDEX.sub(r"\1", symbol) for symbol in GLOSSARY}


def symbols(*texts):
    return {INDEX.sub(r"\1", symbol) for text in texts for symbol in re.findall(r"\{([^{}]+)\}", text)}


def texts_in(value):
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list | tuple):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from texts_in(inner)


def with_stops(frames):
    """Every frame that a reader can reach, dials included."""
    for frame in frames:
        yield frame
        yield from (stop for _, stop in frame.dial.stops) if frame.dial else ()


def cells(table):
    """The filled cells of a nearness table, as pairs of vertices."""
    bits = [bin(int(row, 16))[2:].zfill(4 * len(row)) for row in table.rows]
    return {
        (x, y)
        for x, row in zip(table.vertices, bits, strict=True)
        for y, bit in zip(table.vertices, row, strict=False)
        if bit == "1"
    }


def words_of(frame):
    ask = frame.question
    yield from (frame.text, frame.chapter, frame.trail, frame.cycle, frame.lesson, frame.equation)
    yield from (text for option in frame.options for text in (option.text, option.reply))
    yield from texts_in(asdict(frame.figure)) if frame.figure else ()
    yield from (frame.dial.title, *(label for label, _ in frame.dial.stops)) if frame.dial else ()
    yield from (text for row in frame.variables for text in row)
    yield from (LOOKS[mark.role]["legend"] for mark, _ in frame.picture)
    yield from (ask.prompt, ask.reason, *ask.options) if ask else ()


def marked(picture, role):
    return [item for mark, count in picture if mark.role == role for item in mark.items[:count]]


def walk(graph, arcs):
    """The vertices along arcs that must join up, and their total weight."""
    tails, heads = graph.tails[arcs].tolist(), graph.heads[arcs].tolist()
    assert tails[1:] == heads[:-1]
    return [*tails[:1], *heads], graph.weights[arcs].sum()


def number(text):
    return float(text.replace(",", ""))
