"""The features of the formats that are made for graphs."""

import pytest

from explorer.formats import ReadError
from tests.formats.support import check, reading

MATRIX_MARKET = "%%MatrixMarket matrix "


def graphml(body, keys="", default="directed"):
    return f'<graphml>{keys}<graph edgedefault="{default}">{body}</graph></graphml>'


def gexf(body, default=' defaultedgetype="directed"'):
    return f"<gexf><graph{default}>{body}</graph></gexf>"


@pytest.mark.parametrize(
    ("text", "expected", "notice"),
    [
        ("digraph { a -> {b c} -> d }", "a>b a>c b>d c>d", ""),
        ('/* c */ DiGraph "g" { rankdir=LR; a:n:w -> "b" + "c":p // x -> y\n a, d -> <e> }', "a>bc a>e d>e", ""),
        ("digraph { edge [weight=2]; a -> b; { edge [weight=3]; b -> c } c -> a }", "a>b=2 b>c=3 c>a=2", ""),
        ("digraph { subgraph s { a } b -> subgraph s { c } }", "b>a b>c", ""),
        ("strict digraph { a -> b [weight=1]; a -> b [weight=5]; a -> b }", "a>b=5", "strict"),
        ("strict graph { a -- b [weight=1]; b -- a [weight=5] }", "a>b=5 b>a=5", "undirected"),
        ("digraph { a -> b [penwidth=2, dir=both] }", "a>b", "dir"),
        ('digraph { a -> b [label="7"][color=red] }', "a>b=7", "taken from “label”"),
        ('digraph { "node" -> "a\\\nb"; -1.5 -> 東京 }', "node>ab -1.5>東京", ""),
        (
            graphml(
                '<edge source="a" target="b"/><edge source="b" target="c"><data key="k"> 3 </data></edge>',
                '<key id="k" for="all" attr.name="Cost"><default>2</default></key>',
            ),
            "a>b=2 b>c=3",
            "",
        ),
        (
            graphml('<edge source="a" target="b" directed="true"/><edge source="b" target="c"/>', default="undirected"),
            "a>b b>c c>b",
            "1 undirected edge",
        ),
        (
            graphml('<node id="g"><graph edgedefault="undirected"><edge source="a" target="b"/></graph></node>'),
            "a>b b>a",
            "flattened",
        ),
        (graphml('<node id="a"/><edge source="a" target="b"/>'), "a>b", "lacks: “b”"),
        (
            gexf('<edge source="a" target="b" type="mutual"/><edge source="b" target="c" weight="3"/>'),
            "a>b=1 b>a=1 b>c=3",
            "default weight 1",
        ),
        (gexf('<edge source="a" target="b"/>', default=""), "a>b b>a", "no defaultedgetype"),
        (
            gexf(
                '<attributes class="edge"><attribute id="0" title="length"><default>4</default></attribute>'
                '</attributes><edge source="a" target="b" start="1"/>'
                '<edge source="b" target="c"><attvalues><attvalue for="0" value="5"/></attvalues></edge>'
            ),
            "a>b=4 b>c=5",
            "Times were ignored",
        ),
        ('graph [ edge [ source "a&amp;" target 2 graphics [ width 3 ] ] # note\n directed 1 ]', "a&>2", ""),
        ("graph [ edge [ source 1 target 2 ] ]", "1>2 2>1", "directed 1"),
        ("graph [ edge [ source 1 target 2 directed 1 ] ]", "1>2", ""),
        ("*Vertices 3\n*Arcs\n1 2 5 c Red\n*Edges\n2 3 c Blue\n", "1>2=5 2>3=1 3>2=1", "default weight"),
        ("% note\n*vertices 3\n*edgeslist\n1 2 3\n", "1>2 2>1 1>3 3>1", ""),
        ("*Network n\n*Vertices 2\n*Matrix\n0 2\n3 0\n*Partition p\n*Vertices 2\n1\n1\n", "1>2=2 2>1=3", ""),
        ("*Vertices 3 1\n*Matrix\n0 2\n", "1>3=2 3>1=2", ""),
        ("p edge 2 1\ne 1 2\n", "1>2 2>1", ""),
        ("p max 2 1\nn 1 s\nn 2 t\na 1 2 9\n", "1>2=9", ""),
        (MATRIX_MARKET + "coordinate pattern symmetric\n% note\n2 2 1\n2 1\n", "1>2 2>1", ""),
        (MATRIX_MARKET + "coordinate real general\n2 2 1\n2 1 0\n", "2>1=0", "zero"),
        (MATRIX_MARKET + "array real general\n2 2\n0\n5\n0\n0\n", "2>1=5", ""),
        ('{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0, "value": 2}]}', "1>0=2", ""),
        ('{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0}]}', "b>a", "places"),
        ('{"nodes": [{"id": 1}, {"id": 0}], "links": [{"source": 1, "target": 0}]}', "1>0", ""),
        ('{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "a", "target": "b"}]}', "a>b", ""),
        ('{"links": [{"source": {"id": "a", "x": 1}, "target": {"id": "b"}, "index": 0}]}', "a>b", ""),
        (
            '{"graph": {"directed": false, "nodes": {"a": {}, "b": {}}, "edges": [{"from": "a", "to": "b"}]}}',
            "a>b b>a",
            "",
        ),
        ('{"edges": [["a", "b", 2], ["b", "c", {"weight": 3}]]}', "a>b=2 b>c=3", ""),
        ('[{"data": {"id": "a"}}, {"data": {"id": "e", "source": "a", "target": "b"}}]', "a>b", ""),
    ],
)
def test_reads(text, expected, notice):
    check(text, expected, notice)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("digraph {\na -- b }", "Line 2: expected “->”"),
        ("digraph {\na -> b", "Line 2: .*end of the file"),
        ("digraph { a }\ndigraph { b }", "Line 2: a second graph"),
        ("digraph { a -> b [weight=2]\nb -> a }", "Line 2: the weight is missing"),
        (graphml("\n<hyperedge/>"), "Line 2: a hyperedge"),
        (graphml('\n\n<edge source="a"/>'), "Line 3: .*“target”"),
        ("\n<graphml>\n<graph>", "Line 3: the XML is broken"),
        ("<graphml><graph/><graph/></graphml>", "a second graph"),
        ("graph [\nedge [ source 1 target 2 ]\nedge [ source 2", "Line 3: .*never closed"),
        ('graph [ directed 1\nedge [ source 1 target 2 value "far" ] ]', "Line 2: .*not a number"),
        ("*Vertices 2\n*Arcs\n1 3\n", "Line 3: there is no vertex “3”"),
        ("*Vertices 2\n*Matrix\n0 1\n", "too few"),
        ("p sp 2 2\na 1 2 1\n", "declares 2 arcs but holds 1"),
        ("p cnf 2 1\n1 2 0\n", "formula"),
        (MATRIX_MARKET + "coordinate real general\n2 3 0\n", "not square"),
        (MATRIX_MARKET + "coordinate real skew-symmetric\n2 2 1\n2 1 1\n", "negative"),
        ('{"links": [\n{"source": 1,', "Line 2: the JSON is broken"),
        ('{"links": [{"source": 1, "target": 2, "weight": true}]}', "Link 1: the weight “true”"),
    ],
)
def test_refuses(text, message):
    with pytest.raises(ReadError, match=message):
        reading(text)


YED_NODE = (
    '<node id="a"><data key="g"><y:ShapeNode><y:Geometry x="0" y="1" width="2" height="2"/>'
    "<y:NodeLabel>P</y:NodeLabel></y:ShapeNode></data></node>"
)


@pytest.mark.parametrize(
    ("text", "position"),
    [
        (graphml(YED_NODE, '<key id="g" for="node" yfiles.type="nodegraphics"/>'), [1, -2]),
        (gexf('<node id="a" label="P"><viz:position x="1" y="2"/></node>'), [1, 2]),
        ('graph [ node [ id 0 label "P" graphics [ x 1 y 2 ] ] ]', [1, -2]),
        ('graph [ node [ id 0 label "P" Longitude 10 Latitude 60 ] ]', [5, 60]),
        ('digraph { a [label=<<b>P</b>>, pos="1,2!"] }', [1, 2]),
        ('*Vertices 2\n1 "P" 0.1 0.2\n2 "Q" 0.3 0.4\n', [0.1, -0.2]),
        ('{"nodes": [{"id": "a", "name": "P", "x": 1, "y": 2}], "links": []}', [1, 2]),
    ],
)
def test_labels_and_positions(text, position):
    graph = reading(text).graph
    assert graph.label(0) == "P"
    assert graph.positions[0].tolist() == pytest.approx(position)


def test_positions_are_kept_only_if_every_vertex_has_one():
    assert reading('digraph { a [pos="1,2"]; a -> b }').graph.positions is None


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("subgraph x { subgraph s { a } } subgraph y { subgraph s { b } -> c }", "b>c"),
        ("subgraph s { a } subgraph s { b } -> c", "a>c b>c"),
        ("subgraph s { a } { subgraph s { b } -> c }", "b>c"),
        ("subgraph s { a } edge [weight=4]; subgraph s { a -> b } b -> a", "a>b=4 b>a=4"),
        ("subgraph s { edge [weight=2] } edge [weight=4]; subgraph s { a -> b } b -> a", "a>b=2 b>a=4"),
    ],
)
def test_dot_subgraphs_belong_to_their_parent(body, expected):
    check(f"digraph {{ {body} }}", expected)


def test_pajek_character_codes_and_negative_list_entries():
    result = check('*Vertices 2\n1 "&#34;p&#34; &copy"\n*Arcslist\n1 -2\n-2 1\n', "1>2 2>1", "Minus signs")
    assert result.graph.label(0) == '"p" &copy'
