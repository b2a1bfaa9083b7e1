"""The pseudocode beside the picture. A frame names its line as "procedure.key"; leading spaces indent."""

from collections.abc import Container

ONLY_IF_REACHED = {"unweighted.high"}

_SEARCH = {
    "band": "for each band {B^j(u)}, nearest first:",
    "witnesses": "  draw the witnesses {R^j(u)} in rounds",
    "test": "  for each {x} reached in this band:",
    "prune": "    if some {r} is past the {limit}: prune {x}",
    "keep": "    else keep {x} and scan its arcs",
}

PROCEDURES: dict[str, tuple[str, dict[str, str]]] = {
    "unweighted": (
        "Girth within 2",
        {
            "core": "keep only what lies on cycles",
            "high": "HighGirth: search from a large sample",
            "q": "draw {Q}; search from and to each {q}",
            "hit": "{i} ← the largest scale with {V'_i} empty",
            "pools": "draw the pools {S_k}; search to them",
            "sweep": "for each {u}: pruned search, {radius} {i}",
            "result": "return the shortest cycle seen",
        },
    ),
    "weighted": (
        "Girth within 2+ε",
        {
            "core": "keep only what lies on cycles",
            "q": "draw {Q}; search from and to each {q}",
            "hit": "{i} ← the largest scale with {V'_i} empty",
            "pools": "draw the pools {S_k}; search to them",
            "sweep": "for each {u}: pruned search, {radius} {ρ_(i−1)}",
            "result": "return the shortest cycle seen",
        },
    ),
    "spanner": (
        "Roundtrip spanner within 5+ε",
        {
            "core": "for each strong component:",
            "q": "  draw {Q}; put its in- and out-trees in {H}",
            "pools": "  draw the pools {S_k}; search to them",
            "hit": "  for each {i}, until {V'_i} is everything:",
            "sweep": "    pruned search from each {u} outside {V'_i}",
            "add": "    put the arc into each kept vertex in {H}",
            "result": "return {H}",
        },
    ),
    "probe": (
        "Probe",
        {
            "core": "keep only what lies on cycles",
            "pools": "draw the pools {S_k}; search to them",
            "sweep": "pruned search from {u}, up to the {radius}",
            "result": "return the vertices kept",
        },
    ),
    "search": ("Pruned search from u", {**_SEARCH, "close": "      an arc back to {u} closes a cycle"}),
    "span_search": ("Pruned search from u", _SEARCH),
    "general": (
        "Girth within 2k+ε",
        {
            "core": "keep only what lies on cycles",
            "q": "draw {Q}; search from and to each {q}",
            "hit": "{g'} ← {ρ_i} for the largest {i} with {V'_i} empty",
            "pools": "draw the pools {S_k}; search to and from them",
            "sweep": "for each {u} that is still on:",
            "level": "  grow {S^1(u)} and {T^1(u)} to {g'}/2, pruning",
            "small": "  if both have at most {n^α} vertices:",
            "exact": "    search them exactly; switch {u} off",
            "grow": "  else grow {S^l(u)} for {l} = 2 … {k}",
            "test": "    until it is not much larger than before",
            "recurse": "    recurse on {S^l(u)}",
            "off": "    switch the previous level off",
            "result": "return the shortest cycle seen",
        },
    ),
    "exact": (
        "Exact girth (not from the paper)",
        {
            "core": "keep only what lies on cycles",
            "sweep": "search from each vertex, up to the best cycle",
            "result": "return the shortest cycle seen",
        },
    ),
    "reweight": (
        "Johnson's reweighting",
        {
            "find": "if some arc is negative:",
            "heights": "  find a height {h} for each vertex",
            "shift": "  add {h}(start) − {h}(end) to each arc",
            "back": "afterwards, restore the weights",
        },
    ),
    "degree": (
        "Degree reduction",
        {
            "hub": "find the vertices with too many arcs",
            "tree": "hang their arcs from trees",
            "back": "afterwards, drop the added vertices",
        },
    ),
    "rescale": (
        "Rescaling the weights",
        {
            "threshold": "binary search for {W}",
            "drop": "drop the arcs above 3·{k}·{n}·{W}",
            "round": "round the others down to whole units",
            "back": "afterwards, restore the weights",
        },
    ),
    "lemma": (
        "Set reduction",
        {
            "ball": "candidates ← the ball around {u}",
            "round": "in each round:",
            "pick": "  pick witnesses among the candidates",
            "shrink": "  drop those past the {limit} from a witness",
            "result": "the search expands only what is left",
        },
    ),
    "hardness": (
        "From a k-cycle to the girth",
        {
            "repeat": "repeat:",
            "colour": "  give each vertex one of {k|cycle} colours",
            "keep": "  keep the arcs to the next colour",
            "girth": "  if their {girth} is below 2{k|cycle}: it is {k|cycle}",
            "result": "count the successes",
        },
    ),
}


def lines_of(procedure: str, reached: Container[str]) -> dict[str, str]:
    """The procedure as this run has it."""
    left_out = {line for line in ONLY_IF_REACHED if line not in reached}
    return {key: text for key, text in PROCEDURES[procedure][1].items() if f"{procedure}.{key}" not in left_out}
