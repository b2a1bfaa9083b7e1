"""The paper's idea: the nearness table is at most half full, so a random witness removes half, on average."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from explorer.story.figures.nearness import Nearness
from explorer.story.frames import Frame
from explorer.story.lessons import river
from explorer.story.lessons.river import U
from explorer.story.lessons.script import Script
from explorer.story.tours.chapters.rounds import rounds_of
from explorer.story.words import num

ROWS = 40


def write(s: Script) -> None:
    stage, search, ball = s.stage, s.search, river.ball(s)
    rounds = [each for each in rounds_of(search, U, search.scale - 1) if each.fresh]
    sizes = [len(rounds[0].before), *(len(each.after) for each in rounds)]

    def after(count: int) -> Frame:
        left, witnesses = (rounds[count - 1].after, rounds[count - 1].witnesses) if count else (rounds[0].before, ())
        return s.frame(
            ball.faint,
            stage.vertices("candidate", left),
            stage.vertices("witness", witnesses),
            *river.source(s),
            reading=f"Candidates: {' → '.join(map(str, sizes[: count + 1]))}.",
        )

    s.dial(
        "Why do so few witnesses prune so much? Here are the last band's, picked in rounds. A candidate is a vertex "
        "of the ball that reaches every witness so far within the limit.\n"
        "On a river, a witness leaves only what is upstream. Does it work without a current?",
        "Round",
        [(str(count), after(count)) for count in range(len(sizes))],
        start=1,
    )
    s.say(
        "Those candidates are not what the search keeps. Each band has its own witnesses, and so its own "
        "candidates. A vertex is kept only if it is a candidate for its own band.\n"
        "So no band keeps more vertices than it has candidates. We must show that those are few.",
        replace(river.pruned_search(s), text=""),
    )

    def nearness(limit: float) -> Nearness:
        return Nearness(s.graph, U, np.array(ball.plain.items), limit, most=ROWS)

    def table(near: Nearness, reading: str = "") -> Frame:
        title = f"Does {{x}} reach {{y}} within {num(near.limit, 3)}? (a sample of the {near.size} vertices)"
        return s.frame(figure=replace(near.table(stage, place="instead"), title=title), reading=reading)

    near = nearness(search.limit)
    s.say(
        "Forget the river, and make a table of the ball. Fill row {x}, column {y} if {x} is {near} {y}: it gets there "
        "within the limit.\n"
        "Each pair has two cells, mirrored across the diagonal. Both are filled only if the two are in each other's "
        "crowd.",
        table(near),
    )
    s.say(
        "But the hit set is empty, so crowds are small. In a ball much larger than a crowd, nearly every pair fills "
        "at most one of its two cells.\n"
        "So on any graph, an empty hit set leaves the table about half full at most. This one is "
        f"{near.share_filled:.0%} full.",
        table(near),
    )
    s.say(
        "A witness is a column, and leaves that column's filled cells. So a random witness removes half or more, on "
        "average. Click a column.\n"
        "The candidates left form a smaller table, again half full at most. Pick the next witness among them, from "
        "a fresh pool, so that it is random again.",
        table(near),
        equation="10 halvings:  1,000,000 → 1,000",
    )
    wider = [nearness(search.bands[search.scale + more]) for more in range(0, 11, 2)]
    s.dial(
        "With a larger limit, crowds grow. Purple pairs are {near} both ways. The table fills, and a witness removes "
        "almost nobody.\n"
        "That need not happen at the first hit. But only an empty hit set assures us that it has not happened yet.",
        "Limit",
        [(num(each.limit, 3), table(each, f"{each.share_filled:.0%} full.")) for each in wider],
        start=-2,
        slider=True,
    )
    s.ask(
        "A ball has 1,000 vertices, and no two are {near} each other both ways. What does one random witness do?",
        right=(
            "On average it keeps at most about 500",
            "At most half the cells are filled, so the same holds of an average column.",
        ),
        wrong=[
            ("It always keeps at most 500", "Look at the tallest columns. The bound is on the whole table."),
            ("Nothing, without a current", "Count cells: how many of its two can each pair fill?"),
        ],
        over=3,
    )
    s.ask(
        "Why is each new witness picked among the candidates left, and not from the whole ball?",
        right=(
            "Only then does the counting work",
            "Each cell needs its mirror image in the same table. A column from outside could be full.",
        ),
        wrong=[
            ("Others would be unsafe", "Every vertex of the ball up to this band is safe. This is about speed."),
            ("Others have no stored distances", "Every pool vertex has them, candidate or not."),
        ],
        over=3,
    )
