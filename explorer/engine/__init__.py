"""The algorithms. Each is a generator that yields events as it works and returns its result.

Start with examples/girth_2_plus_eps.py, which is the (2+ε) algorithm in plain Python, and then read
`algorithms/weighted.py`, which is the same at full speed. docs/paper.md says where each theorem is.

These words have one meaning throughout:

    core        the vertices and arcs that lie on some cycle
    scale i     the distance ρ_i = ρ_0 (1+δ)^i, or i itself when arcs are counted
    Q           the sample of vertices from which whole searches are run, both ways
    hit set     V'_i, the vertices within the radius of scale i of some q of Q, both ways
    source      the vertex u at which a search starts
    band j      the vertices whose distance from the source is between ρ_(j−1) and ρ_j
    ball        a band together with all the earlier ones
    pool        S_k, a sample of vertices to which every distance is known
    witnesses   R^j(u), a few pool vertices inside the ball, picked in rounds
    limit       a search prunes a vertex that is farther than this from a witness, and keeps the others
    turn        one vertex's part of the general or the exact method
    detour      in the general method, d(u, x) + d(x, r) − d(u, r) at its largest over the witnesses r
    lane        one source's search, within a block of searches that NumPy does together
    work        the arcs scanned and distances read, which the user is shown
    effort      a rough measure of time, which only decides when progress is reported
"""
