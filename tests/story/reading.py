"""Reading frames as the player does."""

import re

from explorer.story.glossary import GLOSSARY
from explorer.story.roles import LEGEND

SCRIPT = re.compile(r"([_^])(\([^)]*\)|[^\s(),]+)")
KNOWN = {SCRIPT.sub(r"\1", symbol) for symbol in GLOSSARY}


def symbols(*texts):
    return {SCRIPT.sub(r"\1", symbol) for text in texts for symbol in re.findall(r"\{([^{}]+)\}", text)}


def words_of(frame):
    ask = frame.question
    yield from (frame.text, frame.chapter, frame.trail, frame.cycle, frame.lesson)
    yield from (text for row in frame.variables for text in row)
    yield from (LEGEND[mark.role] for mark, _ in frame.picture)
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
