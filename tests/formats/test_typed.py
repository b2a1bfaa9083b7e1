"""What people type, paste or print is read as they mean it, and plain lists of arcs are left alone."""

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.formats.support import arcs, reading, spelled
from tests.formats.typed import FORMS


@pytest.mark.parametrize(("expected", "text"), [(arcs, text) for arcs, texts in FORMS.items() for text in texts])
def test_form(expected, text):
    for variant in text, f"\n{text}\n\n".replace("\r\n", "\n").replace("\n", "\r\n"):
        assert arcs(reading(variant).graph) == spelled(expected)


def test_vertices_without_arcs_count():
    for text in "a: b\nb: a\nc:", "a: b\nb: a\nc: none", "a -> b\nb -> a\nc ->", "{'a': ['b'], 'b': ['a'], 'c': []}":
        graph = reading(text).graph
        assert (set(graph.ids), arcs(graph)) == ({"a", "b", "c"}, spelled("a>b b>a"))


def test_empty_lists_are_vertices():
    assert reading("[[], []]").graph.ids == ("0", "1")


def test_mermaid_labels():
    graph = reading('graph LR\nA["say #quot;hi#quot; (now)"] --> B([Two<br>lines]) --> C[/In/] --> D').graph
    assert graph.labels == ('say "hi" (now)', "Two lines", "In", "D")


def test_a_mermaid_state_diagram():
    text = """stateDiagram-v2
        direction LR
        state "Not busy" as Idle
        [*] --> Idle : 1
        note right of Idle
            a --> b
        end note
        state Busy {
            [*] --> Load:::hot : 2
        }
        Idle --> Busy : 3  %% a comment
        Busy --> [*] : 4"""
    graph = reading(text).graph
    assert arcs(graph) == spelled("[start]>Idle=1 [start_of_Busy]>Load=2 Idle>Busy=3 Busy>[end]=4")
    assert graph.labels[0] == "Not busy"


def test_a_split_cell_keeps_its_weight_and_direction():
    text = 'from,to,cost,type\na,"b; c",2,undirected\nb,d,3,\n'
    assert arcs(reading(text, tidy=True).graph) == spelled("a>b=2 b>a=2 a>c=2 c>a=2 b>d=3")


WRITERS = [
    lambda lists: "\n".join(f"{u}: {', '.join(vs)}" for u, vs in lists.items()),
    lambda lists: "\n".join(f"{u}: {' '.join(vs)}" for u, vs in lists.items()),
    lambda lists: "\n".join(f"{u} {vs}" for u, vs in lists.items()),
    lambda lists: ", ".join(f"{u}->{v}" for u, vs in lists.items() for v in vs),
    lambda lists: "\n".join(f"- {u} → {v}" for u, vs in lists.items() for v in vs),
    lambda lists: "graph TD\n" + "\n".join(f"{u} --> {' & '.join(vs)}" for u, vs in lists.items() if vs),
    lambda lists: repr([(u, v) for u, vs in lists.items() for v in vs]),
    repr,
]
ROW_WRITERS = [
    lambda lists: "\n".join(f"{u} -> {', '.join(vs)}" for u, vs in lists.items()),
    lambda lists: "\n".join(";".join([u, *vs]) for u, vs in lists.items()),
    lambda lists: "\n".join(" ".join([u, *vs]) for u, vs in lists.items()),
]


@settings(derandomize=True, deadline=None, max_examples=60, database=None)
@given(st.integers(2, 9), st.integers(1, 20), st.integers(0, 99), st.sampled_from(["", "v"]))
def test_random_graphs_as_lists(n, m, seed, prefix):
    graph = nx.relabel_nodes(nx.gnm_random_graph(n, m, seed, directed=True), lambda v: f"{prefix}{v}")
    lists, expected = nx.to_dict_of_lists(graph), dict.fromkeys(graph.edges)
    for write in WRITERS:
        assert arcs(reading(write(lists)).graph) == expected
    for write in WRITERS[:3] + ROW_WRITERS:
        assert arcs(reading(write(lists), format="adjlist").graph) == expected


def test_content_outweighs_a_foreign_extension():
    for name, text in (
        ("notes.md", "- a -> b\n- b -> a"),
        ("g.yaml", "a: [b]\nb: [a]"),
        ("g.py", "g = [(a, b), (b, a)]"),
    ):
        assert arcs(reading(text, name).graph) == spelled("a>b b>a")
