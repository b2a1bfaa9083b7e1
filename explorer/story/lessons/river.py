"""The one search that the lessons on the river follow, and pictures of it."""

from __future__ import annotations

from explorer.engine.distances import tree
from explorer.engine.events import Event, VertexKept, VertexPruned
from explorer.engine.run import drain
from explorer.engine.search.sweep import replay
from explorer.story.frames import Frame, Mark
from explorer.story.lessons.script import Script
from explorer.story.tours.chapters.true_ball import TrueBall

U = 16  # the first source that the river's tour follows


def source(s: Script, u: int = U) -> list[Mark]:
    return [s.stage.vertices("source", [u]), s.tags(u=u)]


def ball(s: Script, u: int = U) -> TrueBall:
    return TrueBall(s.stage, s.search, u)


def cycle_through(s: Script, u: int) -> tuple[tuple[int, ...], float]:
    """The shortest cycle through u, starting there, and its length."""
    graph, out = s.graph, tree(s.graph, u)
    closing = (graph.heads == u).nonzero()[0]
    lengths = out.distance[graph.tails[closing]] + graph.weights[closing]
    last = graph.tails[closing[lengths.argmin()]]
    return tuple(out.path_to_root(last)[::-1]), float(lengths.min())


def pruned_search(s: Script, u: int = U) -> Frame:
    """The run's own search from u, inside the ball that it would visit without pruning."""
    events: list[Event] = []
    drain(replay(s.search, u), events.append)
    kept = [event.vertex for event in events if isinstance(event, VertexKept)]
    pruned = [event.vertex for event in events if isinstance(event, VertexPruned)]
    whole = ball(s, u).faint
    return s.frame(
        whole,
        s.stage.vertices("kept", kept),
        s.stage.vertices("pruned", pruned),
        *source(s, u),
        reading=f"Kept: {len(kept)} of {len(whole.items)}.",
    )
