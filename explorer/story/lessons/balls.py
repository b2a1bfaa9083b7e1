"""What pruning saves, what it costs, and a large graph on which the exact algorithm wins."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from explorer.analysis.costs import account_for
from explorer.engine.settings import Settings
from explorer.families import numbered
from explorer.graph import Graph
from explorer.story.figures.kinds import Ledger
from explorer.story.figures.ledger import ledger, stacks
from explorer.story.lessons import river
from explorer.story.lessons.script import Script
from explorer.story.topics import Topic
from explorer.story.words import num

STARTS = (river.U, 0, 4, 5, 7)
BACKWATER = 1  # the arc out of this vertex gets a twin that runs against the current


def write(s: Script) -> None:
    s.dial(
        "Pruning is safe. Is it worth it? Without it, every search floods its whole ball, and {n} such floods cost a "
        "good share of {n}·{m}.\n"
        "With it, a search is a trickle. How small depends on where the pools happened to fall. Try other starts.",
        "Start",
        [(str(number), river.pruned_search(s, u)) for number, u in enumerate(STARTS, 1)],
    )
    work = s.step(Topic.RESULT).figure
    assert isinstance(work, Ledger)
    own, _, exact, _ = (sum(stack.amounts) for stack in work.stacks)
    s.say(
        "Pruning has a price: the searches into the pools, and a look-up for each test. Here is all the work.\n"
        "The “exact algorithm” is a fast one: it stops each search at the best cycle so far, and removes each vertex "
        f"after its turn. On the river it still does {num(exact / own, 2)} times our work.",
        s.frame(figure=replace(work, place="instead")),
    )
    changed = with_backwater(s.graph)
    ours, theirs = (account_for(changed, each, lambda event: None) for each in (s.settings, Settings("exact")))
    s.say(
        "But we can lose even on a large graph. Add one arc against the current, which makes a tiny cycle.\n"
        "The exact algorithm meets it early here, and then all its searches stop almost at once. {Q} misses it, so we "
        f"pay in full: {num(ours.costs.total / theirs.costs.total, 2)} times as much.",
        s.frame(
            s.stage.vertices("selected", [BACKWATER]),
            s.stage.texts("tag", {BACKWATER: "the tiny cycle"}),
            figure=replace(ledger(stacks(changed, ours, None, theirs.costs.total)[:2]), place="beside"),
        ),
    )
    s.ask(
        "On which graph would you expect the paper's method to beat the exact algorithm?",
        right=(
            "Large, with long cycles and large balls",
            "Exact searches cannot stop early there, and pruning has a lot to cut.",
        ),
        wrong=[
            ("Large, with one tiny cycle that is met early", "After that cycle, the exact algorithm hardly searches."),
            (
                "Small, of any shape",
                "The samples alone cost several times {√n} searches. For a small {n} that is most.",
            ),
        ],
        over=2,
    )
    s.ask(
        "The search prunes only a few dozen vertices. How can that save hundreds?",
        right=("What lies behind them is never reached", "Their arcs are not followed, so the fence hides the rest."),
        wrong=[
            (
                "The rest is only tested, and the tests are free",
                "Tests are on the bill too. Does the search ever get there?",
            ),
            ("Earlier searches have removed the rest", "Each search starts afresh, on the whole graph."),
        ],
        over=1,
    )


def with_backwater(graph: Graph) -> Graph:
    arc = np.flatnonzero(graph.tails == BACKWATER)[0]
    tails, heads = np.append(graph.tails, graph.heads[arc]), np.append(graph.heads, BACKWATER)
    return numbered(graph.n, tails, heads, np.append(graph.weights, graph.weights.max()), graph.positions)
