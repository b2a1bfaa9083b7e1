"""The kinds of step that the player, a lesson or a test looks for in a tour."""

from enum import StrEnum


class Topic(StrEnum):
    """The value is what the player receives. A type in a comment is that of the frame's `facts`."""

    OTHER = ""
    START = "start"
    REWEIGHTED = "reweighted"
    CYCLE = "cycle"  # CycleFound if the run reported the cycle
    RESULT = "result"  # GirthAnswers or BuiltSpanner

    # The sample Q and the hit sets
    Q = "q"  # SampleDrawn
    OUT_SEARCH = "out-search"
    IN_SEARCH = "in-search"
    Q_DONE = "q-done"
    NO_HIT = "no-hit"  # HitSet
    HIT = "hit"  # HitSet

    # The pruned searches
    PLAN = "plan"  # ScaleChosen
    POOLS = "pools"
    SEARCH = "search"  # Search
    BAND = "band"  # BandEntered
    ROUND = "round"  # Round
    KEPT = "kept"  # with no witness to test the vertex against
    TESTED = "tested"  # kept after a test
    PRUNED = "pruned"
    SEARCH_DONE = "search-done"
    SEARCHES_DONE = "searches-done"  # Search

    # The probe
    PROBE = "probe"
    TABLE = "table"
    PROBE_DONE = "probe-done"
    SPREADING = "spreading"

    # The (2k+ε) algorithm
    GUESS = "guess"  # GuessChosen
    SIZE_TEST = "size-test"  # LevelTested
    SMALL_CASE = "small-case"
    RECURSION = "recursion"
    OFF_MANY = "off-many"

    # The spanner
    ADDED = "added"  # ScaleAdded
