"""The whole weighted algorithm on one screen, each line linked to its lesson and to the river's run."""

from __future__ import annotations

from explorer import samples
from explorer.story.figures.kinds import Link, Listing, Row
from explorer.story.lessons import river
from explorer.story.lessons.script import Script, d, tour_of
from explorer.story.topics import Topic

PROGRAM = samples.FOLDER.with_name("examples") / "girth_2_plus_eps.py"  # in a checkout, and once installed

# Each line: its number, as in the program's comments, how far it is indented, its text, the lesson and step that
# explain it, and the run's step that shows it.
LINES = (
    (
        "1",
        0,
        "Draw {√n} random vertices {Q}. Run Dijkstra out of and into each. Let best be the length of the "
        "shortest cycle through any of them.",
        ("hit-set", 1),
        Topic.Q_DONE,
    ),
    (
        "2a",
        0,
        "Choose {δ} with 2(1 + {δ})² = 2 + {ε}. Let {ρ_i} = the lightest weight × (1 + {δ}){^i}.",
        ("weights", 1),
        Topic.START,
    ),
    (
        "2b",
        0,
        f"Take the largest {{i}} for which no {{q}} in {{Q}} and {{v}} ≠ {{q}} have {d('q', 'v')} ≤ {{ρ_i}} and "
        f"{d('v', 'q')} ≤ {{ρ_i}}.",
        ("hit-set", 2),
        Topic.HIT,
    ),
    (
        "2c",
        0,
        "Let limit = {ρ_i} and radius = {ρ_(i−1)}. If there is no such {i} ≥ 1, or radius < 2{ρ_0}, no cycle is "
        "short: return best.",
        ("weights", 3),
        Topic.PLAN,
    ),
    (
        "3",
        0,
        "Draw three pools {S_k} of {√n} vertices, in random order. Run Dijkstra into each pool vertex, and store "
        "the distances.",
        ("pruning", 5),
        Topic.POOLS,
    ),
    (
        "4",
        0,
        "From every {u}, run Dijkstra up to the radius. When it takes out {x} at depth D:",
        ("pruning", 1),
        Topic.SEARCH,
    ),
    ("4a", 1, "The band of {x} is the least {j} with D < {ρ_j}.", ("weights", 2), Topic.BAND),
    (
        "4b",
        1,
        f"If this band is new, start with {{R^j(u)}} empty. For each pool in turn, list its {{y}} with {d('u', 'y')} "
        f"< {{ρ_j}} and {d('y', 'r')} ≤ limit for all {{r}} in {{R^j(u)}}. Add the first three. If there are "
        "fewer, add those and skip the other pools.",
        ("witnesses", 5),
        Topic.ROUND,
    ),
    (
        "4c",
        1,
        f"If {d('x', 'r')} > limit for some {{r}} in {{R^j(u)}}, prune {{x}}: skip its arcs.",
        ("pruning", 3),
        Topic.PRUNED,
    ),
    (
        "4d",
        1,
        "Else relax its arcs. An arc to {u} of weight w gives best = min(best, D + w).",
        ("pruning", 6),
        Topic.TESTED,
    ),
    ("", 0, "Return best. It is at most 2 + {ε} times the girth.", ("weights", 4), Topic.RESULT),
)


def write(s: Script) -> None:
    picture = river.pruned_search(s)
    s.ask(
        "Before the whole algorithm, two last questions. Why must the searches from {Q} come first?",
        right=("They set the radius and the limit", "They also give the cycle to fall back on, if none is short."),
        wrong=[
            ("They supply the witnesses", "Witnesses come from the pools. What does the hit set decide?"),
            ("They remove vertices from the graph", "Nothing is removed. What does the hit set decide?"),
        ],
        over=picture,
    )
    s.ask(
        f"To pick witnesses, a search must know {d('u', 'y')} for pool vertices {{y}} that it has never reached. How?",
        right=("It is stored, from the search into {y}", "That one search gave the distance to {y} from every vertex."),
        wrong=[
            ("It first explores the whole ball", "That is the flood that we set out to avoid."),
            ("From a search out of {y}", "That gives distances from {y}. With arrows, the other way differs."),
        ],
        over=picture,
    )
    topics = [frame.topic for frame in tour_of(s.sample_name)]
    rows = [
        Row(
            (number, text),
            (Link("why", "lesson", *lesson), Link("run", "sample", s.sample_name, topics.index(topic) + 1)),
            indent,
        )
        for number, indent, text, lesson, topic in LINES
    ]
    program = PROGRAM.read_text("utf-8")
    s.dial(
        "Run this on each strongly connected component of two or more vertices, with positive weights and no "
        "self-loops. For the cycle itself, keep each search's parents.\n"
        "The factor always holds. The paper's proof of the time also splits hubs, multiplies the sample sizes by "
        "log {n}, and replaces each “three” by about log {n}.",
        "Show it in",
        [
            ("words", s.frame(figure=Listing(rows=rows, title="The girth within 2 + {ε}", place="instead"))),
            ("Python", s.frame(figure=Listing(program=program, title="examples/girth_2_plus_eps.py", place="instead"))),
        ],
    )
