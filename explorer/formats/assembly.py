"""From a reader's draft to the graph, with a notice for all that changes on the way."""

from itertools import islice

import numpy as np

from explorer.errors import InputError
from explorer.formats.draft import PREVIEW_ROWS, Draft
from explorer.formats.model import ReadError, WeightError
from explorer.formats.spelling import settle_names
from explorer.formats.vertices import all_labels, all_positions
from explorer.formats.weights import read_weights
from explorer.graph import Graph
from explorer.wording import counted, listing, quote

PREVIEW_COLUMNS = 30
_TYPED = ("edgelist", "adjlist", "csv", "tsv", "xlsx", "code", "sif")


def assemble(draft: Draft) -> Graph:
    if not draft.index and not draft.is_our_csv:  # we write a spanner that has no arcs as a header alone
        raise ReadError("The file has no arcs and no vertices.")
    settle_names(draft)
    _fill_preview(draft)
    weights = read_weights(draft)
    tails, heads, edges = (np.array(part, dtype=np.int64) for part in (draft.tails, draft.heads, draft.undirected))
    loops = int((tails == heads).sum())
    edges = edges[tails[edges] != heads[edges]]
    try:
        graph = Graph.build(
            list(draft.index),
            np.concatenate([tails, heads[edges]]),
            np.concatenate([heads, tails[edges]]),
            None if weights is None else np.concatenate([weights, weights[edges]]),
            all_labels(draft),
            all_positions(draft),
            tick=draft.report,
        )
    except InputError as error:  # a negative cycle, or weights too large to add up
        raise WeightError(str(error)) from error
    _note_arcs(draft, graph, loops, len(edges))
    _note_vertices(draft)
    return graph


def _fill_preview(draft: Draft) -> None:
    draft.preview.weight_choices = tuple(islice(draft.columns, 200))
    if draft.preview.rows:
        return
    names = list(draft.index)
    ends = islice(zip(draft.tails, draft.heads, strict=True), PREVIEW_ROWS)
    rows = draft.preview.rows = [{"source": names[tail], "target": names[head]} for tail, head in ends]
    for name, column in islice(draft.columns.items(), PREVIEW_COLUMNS):
        for arc, cell in islice(zip(column.arcs, column.cells, strict=True), PREVIEW_ROWS):
            if arc < len(rows):
                rows[arc].setdefault(name, cell)


def _note_arcs(draft: Draft, graph: Graph, loops: int, edges: int) -> None:
    if edges:
        draft.note(f"Read {counted(edges, 'undirected edge')} as two arcs each, which make a cycle of two.")
    if loops:
        draft.note(f"Left out {counted(loops, 'self-loop')}.")
    if parallel := len(draft.tails) + edges - loops - graph.m:
        kept = ", keeping the least weight of each pair" if graph.weighted else ""
        draft.note(f"Merged {counted(parallel, 'parallel arc')}{kept}.")
    if not graph.m:
        draft.note("The graph has no arcs.")
    elif _may_be_misread(draft) and not graph.out_degree[graph.heads].any():
        ((tail, head),) = graph.arc_names(slice(1))
        first = f"The first arc was read as {quote(str(tail))} → {quote(str(head))}."
        draft.note(f"No name is both a source and a target, so there can be no cycle. {first}")


def _may_be_misread(draft: Draft) -> bool:
    return draft.preview.format in _TYPED and not (draft.declared or draft.is_our_csv)


def _note_vertices(draft: Draft) -> None:
    if draft.declared and (unlisted := [name for name in draft.index if name not in draft.declared]):
        draft.note(f"Added vertices that arcs name but the list of vertices lacks: {listing(unlisted)}.")
    if draft.redeclared:
        draft.note(f"Merged vertices that are declared more than once: {listing(sorted(draft.redeclared))}.")
