"""Three exercises. The browser makes a fresh graph for each, and checks every move (web/exercises/)."""

from __future__ import annotations

from explorer.story.lessons import river
from explorer.story.lessons.script import Script


def write(s: Script) -> None:
    s.say(
        "Be the algorithm. Every arc counts 1, and {Q} has missed a short cycle. Find it.",
        s.frame(exercise="algorithm"),
    )
    s.say(
        "Break it. The rule takes witnesses only from the band of {x} or an earlier one. Ignore the rule.",
        s.frame(exercise="break"),
    )
    s.say(
        "Cut this ball to a tenth with three witnesses for its last band. A candidate is a vertex that reaches them "
        "all within the limit. Each round, pick a candidate from a new pool.\n"
        "They prune only the last band. Earlier bands have their own witnesses.",
        s.frame(exercise="cut"),
    )
    picture = s.frame(river.ball(s).plain, *river.source(s))
    s.ask(
        "A band's ball holds no vertex of any pool. What should the search do with that band?",
        right=("Keep all of it", "With no witness there is no proof. A ball that the pools miss is very likely small."),
        wrong=[
            ("Borrow a witness from a later band", "That is how you broke it: a vertex of a short cycle can fail."),
            ("Prune all of it", "It may hold a short cycle. Pruning needs a witness as proof."),
        ],
        over=picture,
    )
    s.ask(
        "On a river, which witness leaves the fewest candidates?",
        right=("One close to {u}", "Only those upstream of it reach it in time. A random one lies about halfway."),
        wrong=[
            ("One at the far edge of the ball", "Much of the ball is upstream of that one, and reaches it easily."),
            ("They all leave as many", "A witness keeps those who can reach it. Who can, against the current?"),
        ],
        over=picture,
    )
