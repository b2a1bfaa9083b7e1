"""The paper's idea: the nearness table is at most half full, so a random witness removes half, on average."""

from __future__ import annotations

import numpy as np

from explorer.engine.distances import distances
from explorer.engine.events import Event, SampleDrawn, VertexKept
from explorer.engine.run import drain
from explorer.engine.search import set_reduction
from explorer.engine.search.sweep import replay
from explorer.graph import Floats
from explorer.story import words
from explorer.story.facts import Round
from explorer.story.figures.kinds import Ledger, Part, Stack
from explorer.story.figures.nearness import Nearness
from explorer.story.frames import Frame
from explorer.story.lessons import payoff
from explorer.story.lessons.script import Script
from explorer.story.topics import Topic
from explorer.story.tours.chapters.rounds import rounds_of
from explorer.story.words import num
from explorer.wording import counted


def write(whole: Script) -> None:
    search, band = whole.search, int(whole.search.depth)
    every = {u: [each for each in rounds_of(search, u, band) if each.fresh] for u in range(whole.graph.n)}
    u = max(every, key=lambda u: (len(every[u]), min(len(each.before) - len(each.after) for each in every[u])))
    ball = set_reduction.ball(search, u, band)
    near = Nearness(whole.graph, u, ball, search.limit)
    s = whole.close_up(ball, _by_band(distances(whole.graph, np.array([u]))[0, ball]))
    stage = s.stage
    base = [stage.vertices("ball", ball.tolist()), stage.texts("tag", {u: "u"})]
    table = near.table(stage, place="beside")
    s.draw(
        "Here is one ball of a ring, with {u} on top and each band below the last. Say that {x} is {near} {y} if it "
        f"reaches {{y}} within the {{limit}}, here {num(search.limit)}.\n"
        "The table has a row {x} and a column {y} for each vertex of the ball, and a cell is filled if {x} is {near} "
        "{y}. Point at a vertex to find its row and column.",
        f"A ball of {words.vertices(len(ball))}, and who is {{near}} whom. The grey diagonal is each vertex with "
        "itself.",
        *base,
        figure=table,
    )
    s.draw(
        "Each pair of vertices has two cells, mirrored across the diagonal. If both are filled, the two are in each "
        "other's crowd.\n"
        "But {V'_i} is empty, so crowds are small. In a ball much larger than a crowd, nearly every pair fills at most "
        "one of its two cells.\n"
        "So the table is at most about half full.",
        f"Here {counted(near.mutual_pairs, 'pair')} are {{near}} both ways, and {near.share_filled:.0%} of the cells "
        "are filled.",
        *base,
        figure=table,
    )
    s.ask_first(
        "Suppose that no two vertices are {near} each other both ways. How full can the table be?",
        ("At most a quarter", "At most half", "Completely"),
        1,
        "Each pair has two cells, and at most one of them is filled.",
    )
    s.draw(
        "A witness {r} is a column, and the vertices that pass its test are that column's filled cells.\n"
        "If the table is at most half full, so is an average column. So a random witness removes half or more, on "
        "average. Any one may do better or worse.\n"
        "Click a column. Those left form a smaller table, and the same holds of it while they far outnumber a crowd. "
        "Click once more.",
        f"An average column keeps {num(near.near.sum() / len(ball), 2)} of the {len(ball)}. The blue vertices in the "
        "graph are the candidates that are left.",
        *base,
        figure=table,
    )

    def after(drawn: Round) -> Frame:
        caption = f"Round {drawn.number} picks {stage.names(drawn.fresh)}, which leaves {len(drawn.after)} of "
        figure = near.table(stage, s.graph.numbers(drawn.witnesses).tolist(), place="beside")
        return s.frame(f"{caption}{len(drawn.before)}.", *base, figure=figure)

    s.dial(
        "This is why witnesses are drawn in rounds. The halving works only if the next witness is one of the "
        "candidates that are left, so each round picks among those, from a new pool. The old pool helped to choose "
        "them, so it is no longer a fair sample.\n"
        "Halving is quick: 10 times takes a million down to a thousand. Here the run picks one witness a round.",
        "Round",
        [(str(drawn.number), after(drawn)) for drawn in every[u]],
    )
    _contrast(s, u, near)
    big = whole.on("big-ring")
    _large(big)
    _band_by_band(big)
    s.remember("crowds are small, so the table is at most half full, so a random witness removes half, on average.")


def _by_band(depth: Floats) -> Floats:
    at = np.column_stack([np.zeros(len(depth)), -1.7 * depth])
    for band in np.unique(depth):
        count = np.count_nonzero(depth == band)
        at[depth == band, 0] = np.arange(count) - (count - 1) / 2
    return at


def _contrast(s: Script, u: int, near: Nearness) -> None:
    q = s.graph.numbers(s.step(Topic.Q).facts_as(SampleDrawn).vertices)
    both_ways = np.maximum(distances(s.graph, q), distances(s.graph.reverse, q))
    both_ways[np.arange(len(q)), q] = np.inf

    def at(limit: int) -> Frame:
        wider = Nearness(s.graph, u, near.members, limit)
        hit = np.flatnonzero((both_ways <= limit).any(axis=0)).tolist()
        return s.frame(
            f"At scale {limit}, {{V'_{limit}}} has {words.vertices(len(hit))}. The table is {wider.share_filled:.0%} "
            f"full, and an average witness keeps {num(wider.near.sum() / wider.size, 2)} of {wider.size}.",
            s.stage.vertices("ball", near.members.tolist()),
            figure=wider.table(s.stage, place="beside"),
        )

    s.dial(
        "All of it rests on the empty hit set. Here is the same ball at a much larger scale, where {V'_i} is not "
        "empty.\n"
        "Purple cells are pairs that are {near} both ways. The table is full, and witnesses fail: click a few "
        "columns. Then slide back.",
        "Scale {i}",
        [(str(limit), at(limit)) for limit in range(int(near.limit), 3 * int(near.limit) + 1)],
        start=-1,
        slider=True,
    )


def _large(s: Script) -> None:
    search, u = s.search, payoff.typical_sources(s, 1)[0]
    ball = set_reduction.ball(search, u, int(search.depth))
    near = Nearness(s.graph, u, ball, search.limit, most=len(ball))
    s.draw(
        f"Now a ball of the big ring, with {len(ball)} vertices. Pick random columns, and count how few it takes.\n"
        "So that no search at all is unlucky, the paper's proof takes about log {n} rounds of log {n} picks. This run "
        "takes only 3 rounds of 3. That does well here and is always safe, but it gives up the proof of the running "
        "time.",
        f"The table is {near.share_filled:.0%} full, with {counted(near.mutual_pairs, 'pair')} {{near}} both ways. An "
        f"average witness keeps {num(near.near.sum() / len(ball), 2)} of {len(ball)}.",
        s.stage.vertices("ball", ball.tolist()),
        s.stage.vertices("source", [u]),
        figure=near.table(s.stage, place="beside"),
    )


def _band_by_band(s: Script) -> None:
    def counts(u: int) -> Frame:
        events: list[Event] = []
        drain(replay(s.search, u), events.append)
        kept = [event for event in events if isinstance(event, VertexKept)]
        depth, stacks = distances(s.graph, np.array([u]))[0], []
        for band in range(1, int(s.search.depth) + 1):
            size, passed = int((depth == band).sum()), sum(depth[s.graph.index[e.vertex]] == band for e in kept)
            stacks.append(Stack(f"band {band}", [int(passed), size - int(passed)], f"{passed} of {size}"))
        parts = [Part("kept", "blue"), Part("pruned or never reached", "line")]
        caption = f"This search keeps {words.vertices(len(kept) - 1)} besides {{u}}."
        return s.frame(caption, figure=Ledger(parts, stacks, title="One search, band by band", place="instead"))

    s.dial(
        "The real search does this anew for each band, with the ball so far, and keeps that band's candidates.\n"
        "A small ball may hold no pool vertex. Then there is no witness, and the whole band is kept. That is cheap, "
        "because it is small. Once the ball is large, witnesses turn up and cut it down.",
        "Start",
        [(str(number), counts(u)) for number, u in enumerate(payoff.typical_sources(s), 1)],
    )
