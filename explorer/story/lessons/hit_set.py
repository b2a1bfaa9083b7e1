"""Q and the hit set."""

from __future__ import annotations

from explorer.story.lessons.script import Script


def write(s: Script) -> None:
    s.show(
        s.step("q"),
        "Full searches are dear, so we buy only a few. Pick some vertices at random and call them {Q}.\n"
        "The bar below tracks what we know about the {girth}. The algorithm never sees the exact value.",
    )
    s.show(
        s.step("out-search"),
        "Take one vertex {q} of {Q}. A BFS along the arrows tells us how far each vertex is from {q}.",
    )
    s.show(
        s.step("in-search"),
        "A second BFS, against the arrows, tells us how far each vertex is to {q}.\nOn one-way streets the two differ.",
    )
    s.show(
        s.step("cycle"),
        "Going from {q} to some vertex and back again makes a cycle. Any cycle is an upper bound on the {girth}, so "
        "the bar shrinks from the right.",
    )
    s.show(
        s.step("q-done"),
        "{Q} missed the triangle. Still, its searches tell us more than one cycle.\n"
        "Fix a distance {i}, called the scale. A vertex is hit if it can get to some other vertex {q} of {Q} within "
        "{i}, and also back from that same {q} within {i}. The hit vertices form the hit set, {V'_i}.",
    )
    empty = s.steps("no-hit")
    s.show(
        empty[0],
        "Blue halves are within {i} from {Q}, and orange halves within {i} to {Q}. A vertex needs both, with one "
        "{q}.\n"
        "Now let {i} grow.",
    )
    last = empty[-1].facts["hit"].scale
    s.show(
        empty[-1],
        f"At {{i}} = {last}, almost every vertex is near {{Q}} one way or the other. But the way to a {{q}} and the "
        "way back from it are never both short.",
    )
    s.show(
        s.step("hit"),
        f"At {{i}} = {last + 1} the hit set is no longer empty. A hit vertex and its {{q}} lie on a round trip of at "
        f"most {last + 1} + {last + 1} arcs, so {{Q}} has a cycle of length at most {2 * last + 2}.",
    )
    s.show(
        s.step("plan"),
        f"That cycle is good enough, unless the {{girth}} is {last} or less.\n"
        f"So the last empty scale, {last}, becomes the {{radius}}: the greatest length of cycle that we still have to "
        "look for.",
    )
