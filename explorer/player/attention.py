"""Which roles draw the camera. A picture with none of them is about the whole graph. web/drawing/subject.js reads this.

A `part` is kept in view. So is `context`, unless the step has something for `now`, or a `route`, which also gets a
close-up when it cannot be read in place.
"""

ATTENTION = {
    **dict.fromkeys(("ghost", "out_tree", "in_tree"), "context"),
    **dict.fromkeys(("source", "kept", "kept_inward", "inner", "pruned", "witness", "tree", "hub_arc"), "part"),
    **dict.fromkeys(("focus", "band", "candidate", "scanned"), "now"),
    **dict.fromkeys(("on_cycle", "exact_cycle", "detour", "approach", "pair", "there", "back"), "route"),
}
