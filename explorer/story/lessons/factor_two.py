"""Where the factor 2 comes from."""

from __future__ import annotations

from explorer.story.lessons.script import Script
from explorer.story.words import name, num


def write(s: Script) -> None:
    stage, hit, result = s.stage, s.step("hit").facts["hit"], s.step("result")
    first, v, q = hit.scale, hit.vertices[0], hit.certificates[0][0]
    i, answer, exact = first - 1, result.facts["answer"], result.facts["exact"]
    s.show(
        s.steps("no-hit")[-1],
        "Now put the parts together, on a graph built to be unlucky.\n"
        f"The hit set {{V'_i}} is still empty at {{i}} = {i}.",
    )
    (there, out), (back, home) = s.way("there", q, v), s.way("back", v, q)
    s.draw(
        f"At {first} it is not empty. So some vertex {{v}} is at most {first} from a {{q}}, and at most {first} back.\n"
        f"Two trips of up to {first}: this is where the 2 comes from. We hold a cycle of length at most 2 × {first}.",
        f"From {{q}} = {name(q)} to {{v}} = {name(v)} is {num(out)}, and back is {num(home)}: a cycle of length "
        f"{num(out + home)}.",
        there,
        back,
        stage.vertices("hit", [v]),
        stage.vertices("q", [q]),
        stage.texts("tag", {q: "q", v: "v"}),
    )
    s.show(
        s.step("plan"),
        "There are two cases.\n"
        f"If the {{girth}} is {i} or less, the pruned searches find it exactly, because pruning is safe.\n"
        f"Otherwise it is at least {first}, and a cycle of 2 × {first} is at most twice that.",
    )
    s.ask_first(
        f"We hold a cycle of length {2 * first}. For which values of the {{girth}} is that more than twice too long?",
        (f"{i} or less", f"{first} or less", f"Anything below {2 * first}"),
        0,
        f"Twice {first} is {2 * first}, so a {{girth}} of {first} or more is already served.",
    )
    s.show(
        s.step("searches-done"),
        "The searches find nothing, so we are in the second case. The bar now closes in from the left: the {girth} is "
        f"at least {first}.",
    )
    s.show(
        result,
        f"The {{girth}} is {num(exact.length)}, just out of the searches' reach, and {{Q}} missed that cycle. The "
        f"answer is {num(answer.length)}, exactly twice as long.\n"
        f"Why not search farther? From {{i}} = {first} on, vertices can be near each other both ways, witnesses may "
        "stop pruning, and the searches get slow.",
        bars=None,
    )
