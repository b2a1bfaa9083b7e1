"""A spanner's statistics as they are shown, and why the paper's and the greedy one differ in size."""

from __future__ import annotations

import math

from explorer.analysis.stretch import Stretch
from explorer.engine.algorithms.spanner import SEARCH, TREE
from explorer.graph import Graph
from explorer.story.comparison import GreedySpanner
from explorer.story.facts import BuiltSpanner
from explorer.story.words import num
from explorer.wording import counted, percent, stretch_text


def statistics(graph: Graph, stretch: Stretch, bound: float) -> list[tuple[str, str, str]]:
    """(name, value, remark) for each figure. Arcs on no cycle cost nothing to drop, so they are counted apart."""
    on_cycles = stretch.arcs_on_cycles
    if not on_cycles:
        return [("Arcs kept", f"{stretch.arcs_kept:,}", f"of {graph.m:,}, as no roundtrip uses any")]
    share = percent(stretch.arcs_kept_on_cycles / on_cycles)
    of_those = f"{stretch.arcs_kept_on_cycles:,} of {on_cycles:,}"
    figures = [("Arcs kept", share, of_those if on_cycles == graph.m else f"{of_those} on cycles")]
    if on_cycles < graph.m:
        kept_on_no_cycle = stretch.arcs_kept - stretch.arcs_kept_on_cycles
        figures.append(("On no cycle", f"{graph.m - on_cycles:,}", f"{kept_on_no_cycle or 'none'} kept"))
    return [
        *figures,
        ("Maximum stretch", _stretch(stretch.max), f"bound {bound:g}"),
        ("Mean", _stretch(stretch.mean), ""),
        ("Median", _stretch(stretch.median), ""),
        ("95th percentile", _stretch(stretch.p95), ""),
        ("Kept exactly", percent(stretch.share_exact), f"of {counted(stretch.pairs, 'pair')}"),
    ]


def why_sizes_differ(spanner: BuiltSpanner, greedy: GreedySpanner) -> str:
    trees, searches = (int((spanner.origins == origin).sum()) for origin in (TREE, SEARCH))
    more = trees + searches - int(greedy.kept.sum())
    if more > 0:
        from_searches = f" and every path that its searches keep ({searches:,} more)" if searches else ""
        return (
            f"The paper's keeps {counted(more, 'arc')} more: it takes Q's shortest-path trees whole "
            f"({counted(trees, 'arc')}){from_searches}, needed or not, while greedy works out the distances of all "
            "pairs and adds a roundtrip only if its pair is still stretched too far."
        )
    outcome = f"Greedy keeps {counted(-more, 'arc')} more here" if more else "Both keep as many arcs here"
    if greedy.bound < spanner.factor:
        return f"{outcome}, and greedy's promise is tighter: a stretch of {greedy.bound:g} against {spanner.factor:g}."
    return f"{outcome}: greedy adds a whole roundtrip for each pair that is stretched too far, and takes no arc back."


def seconds_text(seconds: float) -> str:
    """
    >>> [seconds_text(seconds) for seconds in (0.0002, 0.0123, 0.9996, 41.27)]
    ['under 1 ms', '12 ms', '1.0 s', '41.3 s']
    """
    milliseconds = round(1000 * seconds)
    if milliseconds >= 1000:
        return f"{seconds:.1f} s"
    return f"{milliseconds} ms" if milliseconds else "under 1 ms"


def _stretch(value: float) -> str:
    return stretch_text(value) if value < math.inf else num(value)
