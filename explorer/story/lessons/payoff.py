"""Two pictures that several lessons show: one search without and with pruning, and a run's ledger."""

from __future__ import annotations

from dataclasses import replace

from explorer.engine.events import Event, VertexKept, VertexPruned
from explorer.engine.run import drain
from explorer.engine.search.sweep import replay
from explorer.story import words
from explorer.story.figures.kinds import Ledger, Panel, Twins
from explorer.story.frames import Frame, Mark
from explorer.story.lessons.script import Script
from explorer.story.topics import Topic
from explorer.story.tours.chapters.one_search import without_pruning
from explorer.story.words import num


def flood_and_trickle(s: Script, u: int) -> Frame:
    panels, scanned = [], []
    for title, search in (("Without pruning", without_pruning(s.search)), ("With pruning", s.search)):
        events: list[Event] = []
        scanned.append(int(drain(replay(search, u), events.append).arcs[0]))
        kept = [event for event in events if isinstance(event, VertexKept)]
        marks = [
            s.stage.arcs("tree", [(event.parent, event.vertex) for event in kept[1:]]),
            s.stage.vertices("pruned", [event.vertex for event in events if isinstance(event, VertexPruned)]),
            s.stage.vertices("kept", [event.vertex for event in kept]),
            Mark("selected", [u]),
        ]
        panels.append(Panel(f"{title}: {len(kept):,} searched", [(mark.role, mark.items) for mark in marks]))
    return s.frame(
        f"One search from the same vertex, in a ring of {words.vertices(s.graph.n)}. It scans {scanned[0]:,} arcs on "
        f"the left and {scanned[1]:,} on the right. Pruning has a price too, which we count later.",
        *marks,
        figure=Twins(panels, title="", place="instead"),
    )


def typical_sources(s: Script, count: int = 3) -> list[int]:
    """From different parts of the ring. Each has the median number of kept vertices among its neighbours in number."""
    sources = []
    for start in range(0, s.graph.n, s.graph.n // count + 1):
        by_size = sorted(range(start, start + 9), key=lambda u: drain(replay(s.search, u)).kept[0])
        sources.append(by_size[4])
    return sources


def totals(ledger: Ledger) -> list[int]:
    return [sum(stack.amounts) for stack in ledger.stacks]


def whole_ledger(s: Script) -> Frame:
    result = s.step(Topic.RESULT)
    assert isinstance(result.figure, Ledger)
    own, unpruned, exact, _ = totals(result.figure)
    first, *others = result.figure.stacks
    figure = replace(
        result.figure, stacks=[replace(first, name="the paper's method, with small samples"), *others], place="instead"
    )
    lead = (
        f"On {words.vertices(s.graph.n)}, the method answers {num(s.answers.answer.length)}, and the {{girth}} "
        f"is {num(s.answers.exact.length)}."
    )
    if own < min(unpruned, exact):
        verdict = f"The exact algorithm does {num(exact / own, 2)} times its work, and a run without pruning "
        verdict += f"{num(unpruned / own, 2)} times."
    else:
        verdict = f"It does {num(own / exact, 2)} times the work of the exact algorithm. A graph this small is for "
        verdict += "seeing the method, not for speed."
    return s.frame(f"{lead} {verdict}", figure=figure)
