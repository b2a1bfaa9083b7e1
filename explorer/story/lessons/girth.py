"""Why short cycles and roundtrips matter, why the exact answer is slow, and what the paper offers."""

from __future__ import annotations

from dataclasses import replace

from explorer.engine.distances import arcs_scanned, tree
from explorer.story import words
from explorer.story.figures.kinds import Ledger
from explorer.story.frames import Frame
from explorer.story.lessons import payoff
from explorer.story.lessons.script import Script
from explorer.story.topics import Topic
from explorer.story.words import name, num

ERRANDS = ((11, 12), (27, 28), (17, 30))


def write(s: Script) -> None:
    _deadlock(s.on("deadlock"))
    _errands(s.on("city"))
    big = s.on("big-ring")
    big.show(
        payoff.flood_and_trickle(big, payoff.typical_sources(big, 1)[0]),
        "Both questions seem to need a search from every vertex, and even a search that stops early floods much of the "
        "graph, as on the left.\n"
        "In 2020, Mina Dalirrooyfard and Virginia Vassilevska Williams showed how to cut every search down to the "
        "trickle on the right. This is called pruning.\n"
        "These lessons explain their paper. You need only BFS and Dijkstra.",
    )
    _exact(s)
    s.dial(
        "The paper's bargain: accept a cycle of up to a little over twice the {girth}, and pay for about {√n} full "
        "searches, times logarithms, in place of {n}.\n"
        "The top bar is all of that work, in four parts that the next lessons explain. The lead grows with the graph. "
        "Now try the small one: there the method loses, so we use it only to see what happens.",
        "Graph:",
        [(f"{num(each.graph.n)} vertices", payoff.whole_ledger(each)) for each in (big, s)],
    )
    s.remember("the shortest cycle can cost {n} searches; one up to about twice as long, roughly {√n}.")


def _deadlock(s: Script) -> None:
    cycle = s.numbers(s.answers.exact.cycle)
    s.draw(
        "These programs share a computer. An arrow, or arc, means “waits for”.\n"
        "If the waiting goes round in a cycle, nobody in it can ever go on. That is a deadlock. Look for the "
        "smallest one.\n"
        "Then press Continue, or the → key. Click an underlined word for its meaning.",
        f"{s.graph.n} programs, and who waits for whom. A cycle follows the arrows and ends where it began.",
    )
    s.draw(
        "The length of the shortest cycle is the {girth} of the graph.\n"
        "Here it is the smallest group that is stuck, and so the easiest to explain and to mend. In a circuit it is "
        "the tightest feedback loop.",
        f"The {{girth}} is {len(cycle)}: {words.route(cycle)}.",
        s.stage.vertices("on_cycle", cycle),
        s.stage.cycle(cycle),
    )
    options = (len(cycle) - 1, len(cycle), len(cycle) + 1)
    s.ask_first("How many programs are in the shortest cycle?", tuple(map(str, options)), 1, "Follow the green arcs.")


def _errands(s: Script) -> None:
    def errand(home: int, shop: int) -> Frame:
        (there, out), (back, again) = s.way("there", home, shop), s.way("back", shop, home)
        return s.frame(
            f"It is {num(out)} m to the shop and {num(again)} m back: a {{roundtrip}} of {num(out + again)} m.",
            there,
            back,
            s.stage.vertices("pair", [home, shop]),
            s.stage.texts("tag", {home: "home", shop: "shop"}),
            spotlight=True,
        )

    s.dial(
        "In one-way streets, the shop next door can be a long errand, because you must also get home. There and back "
        "is a {roundtrip}. Try the other errands.\n"
        "The shortest {roundtrip} of all is the {girth}. And a planner may ask a second question: to save on upkeep, "
        "how few streets would keep every {roundtrip} fairly short?",
        "Errand:",
        [(str(number), errand(*ends)) for number, ends in enumerate(ERRANDS, 1)],
    )


def _exact(s: Script) -> None:
    stage, graph, result = s.stage, s.graph, s.step(Topic.RESULT)
    short = s.numbers(s.answers.exact.cycle)

    def search(u: int) -> Frame:
        out = tree(graph, u)
        last = min(graph.tails[graph.heads == u].tolist(), key=out.__getitem__)
        cycle = tuple(out.climb(last)[::-1])
        verdict = "That is the {girth}." if len(cycle) == len(short) else "It misses a shorter one."
        return s.frame(
            f"A BFS from {{u}} = {name(u)} scans {arcs_scanned(graph, out.distance)} arcs and closes a cycle of length "
            f"{len(cycle)}. {verdict}",
            stage.tree("tree", out),
            stage.cycle(cycle),
            stage.vertices("source", [u]),
        )

    s.dial(
        f"First, the usual way. This ring has {{n}} = {graph.n} vertices and {{m}} = {graph.m} arcs.\n"
        "A BFS from a vertex {u} finds the shortest cycle through {u}. But it says nothing of cycles that avoid {u}. "
        "Try each start.",
        "Start at {u} =",
        [(name(u), search(u)) for u in (3, 15, 24, short[0])],
    )
    assert isinstance(result.figure, Ledger)
    *_, exact, textbook = result.figure.stacks
    s.draw(
        "To be sure, search from every vertex: {n} searches of {m} arcs each. A careful exact algorithm does less, "
        "since it stops at the best cycle so far and drops each vertex after its turn.\n"
        "But on large graphs with long cycles it still grows like {n}·{m}.",
        f"Here {{n}}·{{m}} is {textbook.total}. The careful version finds the short cycle early, and needs only "
        f"{exact.total}.",
        stage.vertices("on_cycle", short),
        stage.cycle(short),
        figure=replace(result.figure, stacks=[textbook, exact], title="Arcs scanned to be sure"),
    )
