"""Why short cycles matter, why the exact answer is slow, and what was known before the paper."""

from __future__ import annotations

import networkx as nx

from explorer.story.figures.kinds import Listing, Row
from explorer.story.frames import Frame
from explorer.story.lessons import river
from explorer.story.lessons.script import Script
from explorer.story.words import num

STARTS = (0, 1, 2, river.U)
KNOWN = (
    Row(("exact", "{n}", "the textbook")),
    Row(("factor 3", "{√n}", "Chechik and others, 2020")),
    Row(("factor 2", "{n^¾}", "this paper, without weights"), strong=True),
    Row(("factor 2 + {ε}", "{√n}", "this paper"), strong=True),
    Row(("below 2", "very likely {n}", "this paper"), strong=True),
)


def write(s: Script) -> None:
    _deadlock(s.on("deadlock"))
    n, m = s.graph.n, s.graph.m

    def search(u: int) -> Frame:
        cycle, length = river.cycle_through(s, u)
        return s.frame(s.stage.cycle(cycle), *river.source(s, u), reading=f"This cycle has length {num(length)}.")

    s.dial(
        f"That graph was small enough to solve by eye. Now take a river round an island: {{n}} = {n:,} "
        f"vertices and {{m}} = {m:,} arcs, with lengths.\n"
        "Dijkstra's search from {u} finds only the shortest cycle through {u}. So the exact answer takes a search "
        "from every vertex.",
        "Start",
        [(str(number), search(u)) for number, u in enumerate(STARTS, 1)],
        equation=f"{{n}} searches × {{m}} arcs = {n * m:,}",
    )
    ball = river.ball(s).plain
    s.say(
        "Without arrows, a search that reaches a vertex twice has found a cycle, and can stop. Fast approximations "
        "for such graphs date from the 1970s.\n"
        f"With arrows, two ways to a vertex make no cycle. This search has visited {len(ball.items)} vertices, its "
        "ball, and there is no cycle among them.",
        s.frame(ball, *river.source(s)),
    )
    title = "The work in full searches, as of 2020, without logarithms"
    s.say(
        "By 2020, a factor 3 could be had for about {√n} searches. Was 3 the best factor at that speed, or 2?\n"
        "A paper by Mina Dalirrooyfard and Virginia Vassilevska Williams reached 2, plus any slack {ε} that you "
        "choose, and showed why less is unlikely. These lessons explain how.",
        s.frame(figure=Listing(("Answer", "Searches", "From"), KNOWN, title=title, place="instead")),
        equation="{n} = 1,000,000:  {√n} = 1,000",
    )
    s.ask(
        "An algorithm with factor 2 returns a cycle of length 10. What do you know about the girth?",
        right=("It is from 5 to 10", "The cycle is real, so the girth is at most 10. And 10 is at most twice it."),
        wrong=[
            ("It is from 10 to 20", "You hold a real cycle of 10. Can the shortest one be longer than that?"),
            ("It is 5", "It may be. But the factor is only the worst case: the answer could also be exact."),
        ],
        over=5,
    )
    s.ask(
        "Why not search from a few random vertices, and return the best cycle found?",
        right=("A tiny cycle could avoid them all", "Then the answer could be any number of times too long."),
        wrong=[
            ("A few searches cost too much", "A few are cheap. It is the search from every vertex that is slow."),
            ("A search can miss its own start's cycle", "It never does. Which cycles does it say nothing about?"),
        ],
        over=3,
    )


def _deadlock(s: Script) -> None:
    shortest = s.answers.exact.cycle
    longer = next(each for each in nx.simple_cycles(s.graph.to_networkx()) if len(each) == 2 * len(shortest))
    s.say(
        "Each arrow, or arc, says that one program waits for another. A cycle of arcs is a deadlock: nobody in it can "
        "ever go on.\n"
        f"The length of the shortest cycle is the girth. Here it is {len(shortest)}.\n"
        "Click any underlined word for its meaning.",
        s.frame(s.stage.vertices("on_cycle", shortest), s.stage.cycle(shortest)),
    )
    s.say(
        f"This cycle of {len(longer)} is twice the girth: a factor 2. Who would accept that?\n"
        "Anyone who needs a short, real example from a huge graph: a deadlock to break, a feedback loop in a circuit, "
        "money that moves in a circle. Nearly shortest will do, if it comes much sooner.",
        s.frame(s.stage.vertices("on_cycle", longer), s.stage.cycle(tuple(longer))),
    )
