"""Why pruning never loses a short cycle, and how bands, pools and witnesses are related."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from explorer.engine.distances import tree
from explorer.story import words
from explorer.story.frames import Frame, Live
from explorer.story.lessons import river
from explorer.story.lessons.river import U
from explorer.story.lessons.script import Script, d
from explorer.story.tours.chapters.rounds import rounds_of
from explorer.story.words import num


def write(s: Script) -> None:
    stage, search, ball = s.stage, s.search, river.ball(s)
    s.say(
        f"To find the short cycles, search from every vertex {{u}} as far as the radius, {num(search.radius, 3)}. "
        f"What a search reaches is its ball: here {len(ball.plain.items)} vertices, far too many.\n"
        "The stripes are bands: {B^j(u)} holds the vertices between one scale and the next. Which vertices could we "
        "skip?",
        s.frame(ball.plain, *river.source(s)),
    )
    x, r = _by_way_of_u(s)
    too_long, far = s.way("too_long", x, r)
    s.say(
        "Now turn that round. If {x} were on a short cycle through {u}, it would reach {r} within the radius, so "
        f"within the limit. But even its best route takes {num(far)}.\n"
        "So {r} is a witness that {x} is on no such cycle. We prune {x}: the search does not follow its arcs.",
        s.frame(
            ball.faint,
            stage.nearest_first("reaches_witness", tree(s.graph.reverse, r), within=search.limit),
            too_long,
            stage.vertices("witness", [r]),
            stage.vertices("pruned", [x]),
            stage.vertices("source", [U]),
            s.tags(u=U, x=x, r=r),
        ),
        equation=f"{d('x', 'r')} = {num(far)} > limit = {num(search.limit, 3)}",
    )
    s.say(
        "A witness tests its own band too. Inside one band, {r} can be up to the band's width farther from {u} than "
        "{x} is. That is why we test against the limit: it exceeds the radius by at least that width.\n"
        "Drag {r}, or click to add another.",
        s.frame(live=Live(delta=s.settings.delta, radius=search.radius, source=U, witnesses=(r,))),
    )
    _band_pool_witnesses(s)
    whole = river.pruned_search(s)
    kept = next(count for mark, count in whole.picture if mark.role == "kept")
    s.say(
        f"Here is the run's own search. The pruned vertices form a fence, so it keeps only {kept} of the "
        f"{len(ball.plain.items)}, and never sees the rest.\n"
        "Other random witnesses would move the fence, but never across a short cycle through {u}. Luck decides only "
        "how much work is saved.",
        replace(whole, text=""),
    )
    s.ask(
        "Why must a witness for {x} not lie in a later band than {x}?",
        right=(
            "Going by {u} could take too long",
            "From {u} to {r} would cost more than {x} had used of its cycle. So a vertex of a short cycle could fail.",
        ),
        wrong=[
            (
                "The distances to it would not be stored",
                "They are, for every vertex of a pool. Look at the two paths again.",
            ),
            ("It would prune nobody", "It can prune plenty. The trouble is whom it might prune."),
        ],
        over=2,
    )
    s.ask(
        "A vertex {x} reaches all its witnesses within the limit. What follows?",
        right=("Nothing, so we keep it", "Only failing proves something. Keeping a useless vertex just costs time."),
        wrong=[
            ("It is on a short cycle through {u}", "This search kept many vertices, and the river has no short cycle."),
            ("It becomes a witness", "Witnesses come only from the pools, whose distances are stored."),
        ],
        over=6,
    )


def _by_way_of_u(s: Script) -> tuple[int, int]:
    """The key picture. Returns its x, and its first r."""
    stage, out = s.stage, tree(s.graph, U)
    cycle, length = river.cycle_through(s, U)
    x = next(v for v in cycle if out[v] > 0.8 * s.search.radius)
    place = cycle.index(x)
    skipped, home = stage.path("behind", cycle[: place + 1]), stage.path("cycle", [*cycle[place:], U])
    ball = stage.nearest_first("whole_ball", out, within=out[x])

    def off_the_cycle(share: float) -> int:
        """Of the vertices at about this share of x's distance, the one farthest from the cycle in the picture."""
        assert s.graph.positions is not None
        at = s.graph.positions
        ring = np.flatnonzero((out.distance <= share * out[x]) & (out.distance > (share - 0.05) * out[x]))
        gaps = np.linalg.norm(at[ring, None] - at[list(cycle)], axis=2).min(axis=1)
        return int(ring[gaps.argmax()])

    def through_u(r: int) -> Frame:
        onward, reach = s.way("to_witness", U, r)
        rest = length - out[x]
        return s.frame(
            ball,
            skipped,
            home,
            onward,
            stage.vertices("selected", [x]),
            stage.vertices("witness", [r]),
            stage.vertices("source", [U]),
            s.tags(u=U, x=x, r=r),
            reading=f"{num(rest)} + {num(reach)} ≤ {num(rest)} + {num(out[x])} = {num(length)}",
        )

    choices = [off_the_cycle(share) for share in (0.6, 0.3, 1)]
    s.dial(
        "Let {x} be on a cycle through {u}. Take {r} in the shaded part, no farther from {u} than {x}.\n"
        "{x} can finish the cycle, then take the green path, which is no longer than the dashed one. So the "
        f"distance {d('x', 'r')} is at most the cycle's length.",
        "Another {r}",
        [(str(number), through_u(r)) for number, r in enumerate(choices, 1)],
        equation=f"{d('x', 'r')} ≤ {d('x', 'u')} + {d('u', 'r')}\n≤ {d('x', 'u')} + {d('u', 'x')} ≤ the cycle",
    )
    return x, choices[0]


def _band_pool_witnesses(s: Script) -> None:
    stage, search = s.stage, s.search
    out = tree(s.graph, U)
    band = next(j for j in range(search.scale) if len(list(rounds_of(search, U, j))) > 1)
    rounds = list(rounds_of(search, U, band))
    pools, sizes = search.pools.vertices.tolist(), s.settings.sizes(s.graph.n)
    base = [
        stage.nearest_first("whole_ball", out, within=search.bands[band]),
        stage.vertices("band", river.ball(s).members(band)),
        *river.source(s),
    ]
    in_ball = [v for v in pools if out[v] < search.bands[band]]
    witnesses = stage.vertices("witness", rounds[-1].witnesses)
    s.dial(
        f"Searching for each distance to a witness would ruin the saving. So first draw {sizes.rounds} random pools "
        f"{{S_k}} of {sizes.pool} vertices, shared by all searches, and store every distance to them.\n"
        "Each band {B^j(u)} picks its witnesses {R^j(u)} from the pools, in the ball up to that band.",
        "Show",
        [
            ("the band", s.frame(*base, reading=f"Band {band} has {words.vertices(len(base[1].items))}.")),
            (
                "pools",
                s.frame(*base, stage.vertices("pool", pools), reading=f"{len(in_ball)} of them are in this ball."),
            ),
            (
                "witnesses",
                s.frame(
                    *base,
                    stage.vertices("pool", [v for v in pools if v not in witnesses.items]),
                    witnesses,
                    reading=f"{len(witnesses.items)} witnesses test this band.",
                ),
            ),
        ],
        start=2,
        equation="{R^j(u)} ⊆ pools ∩ ({B^0(u)} ∪ … ∪ {B^j(u)})",
    )
