"""Edge lists, tables and matrices, as people save them."""

import networkx as nx
import pytest

from explorer.formats import ReadError, WeightError
from tests.formats.support import arcs, check, reading, workbook


@pytest.mark.parametrize(
    ("text", "expected", "notice"),
    [
        # Headers and columns
        ("target|source\np|q\n", "q>p", ""),
        ("Edge ID,To City,From City,km\n1,p,q,3\n", "q>p=3", "taken from “km”"),
        ("source_name,source_id,target_name,target_id\nP,p,Q,q\n", "p>q", "No weights"),
        (",a,b,n\n0,p,q,5\n1,q,r,6\n", "p>q=5 q>r=6", "from “a” to “b”"),
        ("0,p,q\n1,q,r\n", "p>q q>r", "from “column 2” to “column 3”"),
        ('"from" "to"\n"1" "p p" "q"\n"2" "q" "r"\n', "p_p>q q>r", ""),
        ("#,from,to\n1,p,q\n2,q,r\n", "p>q q>r", ""),
        ("# source,target,cost\np,q,2\n", "p>q=2", ""),
        ("x y\n1 2\n2 3\n", "1>2 2>3", "for a header"),
        ("u v\nv w\n", "u>v v>w", ""),
        ("source p\np target\nsource target\n", "source>p p>target source>target", ""),
        ("boss,staff\np,q\nq,p\n", "p>q q>p", "--no-header"),
        ("sep=;\nfrom;to\np,1;q\n", "p,1>q", ""),
        ("Flights from here to there\np q\nq p\n", "p>q q>p", "Skipped 1 line"),
        ("Source,Target,Type\np,q,Undirected\nq,r,Directed\n", "p>q q>p q>r", "1 undirected edge"),
        ("from,to\nParis,Rome\nRome,paris\n", "Paris>Rome Rome>paris", "stay apart"),
        ("from,to\nParis,Rome\nRome,Paris.\n", "Paris>Rome Rome>Paris.", "stay apart"),
        ("from,to\nParis,Rome\nRome,Ｐaris\n", "Paris>Rome Rome>Ｐaris", "stay apart"),
        ('from , to\n"p" , "q"\nq ,p\n', "p>q q>p", ""),
        ("p, q\nq, r\nr, p, note\n", "p>q q>r r>p", ""),
        ("p q;\nq r;\n", "p>q q>r", ""),
        ("p q 4 7\nq r 1 2\n", "p>q=4 q>r=1", "column 3"),
        ("from,to\n1,2.0\n2,1.0\n", "1>2 2>1", "Read “2.0” as “2”"),
        ("```csv\nfrom,to\np,q\n```\n", "p>q", ""),
        ("| from | to |\n|---|---|\n| p | q |\n", "p>q", ""),
        ("My graph\np q 1\nq p 2\n", "p>q=1 q>p=2", "Skipped 1 line"),
        ("course,needs\nMA2,PH1\nCS2,EN1\n", "MA2>PH1 CS2>EN1", "--no-header"),
        ("v7,v8\nv1,v2\nv2,v1\n", "v7>v8 v1>v2 v2>v1", ""),
        ("node,neighbors\np,\"['q', 'r']\"\nq,['p']\nr,[]", "p>q p>r q>p", "as “q”, “r”"),
        ("child,parent\np,\nq,p\n", "p>q", "single name"),
        ("id,name,boss_id\n1,Ann,NULL\n2,Bob,1\n3,Cy,2\n", "2>1 3>2", "“NULL” as no arc"),
        ('task,title,after\np,Dig,\nq,Pour,p\nr,Wall,"p,q"\ns,Roof,"q, r"\n', "q>p r>p r>q s>q s>r", "Read “p,q” as"),
        ("from,to,km\ncode,code,km\np,q,1\nq,p,2\n", "p>q=1 q>p=2", "row of units"),
        ("from,to\nstart,end\n1,2\n2,1\n", "start>end 1>2 2>1", ""),
        ("from,to,km\n,,km\np,q,1\nq,p,2\nTotal,,3\n", "p>q=1 q>p=2", "such as “Total”"),
        ("# Notes\n\nSome text.\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\nMore text.\n", "1>2", "lines of the table"),
        ("My graph\n1 2 3\n2 3 1\n3 4 2\n4 1 2\n", "1>2=3 2>3=1 3>4=2 4>1=2", "Skipped 1 line"),
        ("app,lib,red\napi/db,v1,blue\nv1,a.b,green\nq:r,s-t,pink\n", "app>lib api/db>v1 v1>a.b q:r>s-t", "--header"),
        ("who,whom,kind\nann,bo,x\ncy,di,x\ned,flo,x\ngil,hal,x\n", "ann>bo cy>di ed>flo gil>hal", "for a header"),
        (",a,b\n0,0,1\n1,2,0\n", "0>1 2>0", "from “a” to “b”"),
        (",x,y,km\n0,p,x,2\n1,x,p,3\n", "p>x=2 x>p=3", "from “x” to “y”"),
        ("state,a,b\nq0,q1,q2\nq1,q0,q0\nq2,q2,q1\n", "q0>q1 q0>q2 q1>q0 q2>q1", "for a header"),
        ("(0 0),go,(0 1),2\n(0 1),go,(0 0),3\n", "(0_0)>(0_1)=2 (0_1)>(0_0)=3", "to “column 3”"),
        ('"id","needs"\n"1","2;3"\n"2","1;3"\n"3","1;2"\n', "1>2 1>3 2>1 2>3 3>1 3>2", "Read “2;3” as"),
        ("GO:1 -> GO:2\nGO:3 -> GO:2\n", "GO:1>GO:2 GO:3>GO:2", ""),
        ("p-q\np-r\n", "p>q p>r", "from left to right"),
        ("New York: (Rome, 2) (Oslo, 3)\nRome: (New York, 4)", "New_York>Rome=2 New_York>Oslo=3 Rome>New_York=4", ""),
        ("{'f()': ['g()'], 'g()': ['f()']}", "f()>g() g()>f()", ""),
        ("staff_id,boss_id,room_id\n1,,2\n2,1,3\n3,1,4\n4,1,1\n", "2>1 3>1 4>1", "to “boss_id”"),
        ("1 -> 3(2.5), 4(1.5)\n", "1>3=2.5 1>4=1.5", ""),
        ("from,to,km\n,,km\np,q,1\nq,p,2\n", "p>q=1 q>p=2", "row of units"),
        ("p,None\nNone,None\nq,r\n", "p>None q>r", "1 self-loop"),
        ("p,q,r\n0,1,\n0,0,1\n1,0,0\n", "p>q q>r r>p", "row of the matrix"),
        ('[{"id": "p", "to": "q"}, {"id": "q", "to": "p"}]', "p>q q>p", "from “id” to “to”"),
        ('{"source": ["p", "q"], "target": ["q", "p"], "kind": ["kind", "x"]}', "p>q q>p", ""),
        ("[(0, 1, 5, 7), (1, 0, 3, 2)]", "0>1=5 1>0=3", "column 3"),
        ("[p] q -> [r]\n[s] t -> [u]\n", "[p]_q>[r] [s]_t>[u]", ""),
        ("from -> to: weight\np -> q: 2\nq -> p: 3\n", "p>q=2 q>p=3", "for a header"),
        ("calls: p -> q\nq -> p\n", "p>q q>p", "--no-tidy"),
        # Comments
        ("from,to\n#p,#q\n#q,r\n", "#p>#q #q>r", ""),
        ("from,to\n#p,q\nq,r\n", "q>r", "skipped as comments"),
        ("p q # first\n// none\nq r #second\n", "p>q q>r", ""),
        # Weights
        ("p q 1,5\nq r 2\n", "p>q=1.5 q>r=2", "decimal commas"),
        ('from,to,cost\np,q,"1,234.5"\nq,r,"2,000"\n', "p>q=1234.5 q>r=2000", ""),
        ("from;to;cost\np;q;1.234,5\nq;r;2 000\n", "p>q=1234.5 q>r=2000", "decimal commas"),
        ("from;to;cost\np;q;1,234\n", "p>q=1.234", "not as a number of thousands"),
        ("from,to,cost,length\np,q,1,2\n", "p>q=2", "not “cost”"),
        ("from,to,year,Distance (km)\np,q,1999,2\n", "p>q=2", "Distance (km)"),
        ("from,to,year,seats\np,q,1999,2\n", "p>q", "could be the weight"),
        ("1 2\t5\n2 3\t6\n", "1>2=5 2>3=6", ""),
        ("p q 2\nq p -1\n", "p>q=2 q>p=-1", ""),
        ("from,to,length\np,q,2 km\nq,p,1.5 km\n", "p>q=2 q>p=1.5", "in “km”"),
        ("q0,0,q1,R\nq0,_,q2,R\nq1,1,q0,L\nq1,_,q2,L\n", "q0>q1 q0>q2 q1>q0 q1>q2", "No weights"),
        # Collections
        ("% sym positive\n1 2 3 999\n", "1>2=3 2>1=3", "undirected"),
        ("% bip unweighted\n1 1\n", "left_1>right_1 right_1>left_1", "bipartite"),
        ("# Undirected graph: x.txt\n# FromNodeId\tToNodeId\n1\t2\n", "1>2 2>1", "undirected"),
        ("3 2\n1 2 5\n2 3 6\n", "1>2=5 2>3=6", "its counts"),
        ("3 2\n2 1\n1 3\n", "3>2 2>1 1>3", "use --header"),
        # Arrows and dictionaries
        ("p->q->r\nr <- s\ns <-> t\n", "p>q q>r s>r s>t t>s", ""),
        ("New York → q: 2\nq -> r 3\nr -> s [weight=4];\ns -> t, 5\n", "New_York>q=2 q>r=3 r>s=4 s>t=5", ""),
        ("Room 1 -> Room 2\nRoom 2 -> Room 1\n", "Room_1>Room_2 Room_2>Room_1", ""),
        ("p -> q: 1,5\nq -> p: 2\n", "p>q=1.5 q>p=2", "decimal commas"),
        ("p ->\n q ->\n r ->\n p\n", "p>q q>r r>p", ""),
        ("p -> q ->\n r -> p\n", "p>q q>r r>p", ""),
        ("9:15 -> 10:30: 2\n", "9:15>10:30=2", ""),
        ("a::b -> a::c\n", "a::b>a::c", ""),
        ("p q {'color': 'a, b', 'weight': np.float64(2.0)}\n", "p>q=2", ""),
        # Matrices
        ("0 1 0\n0 0 1\n1 0 0\n", "1>2 2>3 3>1", "row of the matrix"),
        ("1 2 5\n2 3 1\n3 1 2\n", "1>2=5 2>3=1 3>1=2", ""),
        ("1.1 1.2 3\n1.2 1.3 4\n1.3 1.1 5\n", "1.1>1.2=3 1.2>1.3=4 1.3>1.1=5", ""),
        ("3\n0 2 inf\ninf 0 3\n4 inf 0\n", "1>2=2 2>3=3 3>1=4", "no arc"),
        ("from/to,p,q\nq,3,\np,,2\n", "p>q=2 q>p=3", ""),
        ("  p q\np 0 1\nq 0 0\n", "p>q", ""),
        ("p,q,r\n0,2,0\n0,0,3\n0,0,0\n", "p>q=2 q>r=3", ""),
        ("p,0,2,0\nq,0,0,3\nr,0,0,0\n", "p>q=2 q>r=3", ""),
    ],
)
def test_reads(text, expected, notice):
    check(text, expected, notice)


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("boss,staff\np,q\n", {"header": True}, "p>q"),
        ("GO:1,GO:2\nGO:2,GO:1\n", {"tidy": True}, "GO:1>GO:2 GO:2>GO:1"),
        ("1 2 0.5 3 1.5\n2 1 2.5\n", {"format": "adjlist"}, "1>2=0.5 1>3=1.5 2>1=2.5"),
        ("1 2 3\n2 3 1\n3 1 2\n", {"header": True}, "2>3=1 3>1=2"),
        ("from,to,via\np,q,r\n", {"header": False}, "from>to p>q"),
        ("from,to\np,q\n", {"header": False}, "from>to p>q"),
        ("a,b,c,d,e\np,q,r,1,2\n", {"source": "C", "target": "a", "weight": "5"}, "r>p=2"),
        ("from,to\np,q\n", {"source": "to"}, "q>p"),
        ("p likes q\nq likes r\n", {"source": "1", "target": "3"}, "p>q q>r"),
        ("0 1 5\n1 0 3\n1 2 0\n", {"format": "edgelist"}, "0>1=5 1>0=3 1>2=0"),
        ("1 2\n3 4\n", {"format": "matrix"}, "1>2=2 2>1=3"),
        ("3 2\n2 1\n1 3\n", {"header": True}, "2>1 1>3"),
        ("Łódź,Győr\n".encode("cp1250"), {"encoding": "cp1250"}, "Łódź>Győr"),
    ],
)
def test_options_settle_what_is_ambiguous(text, options, expected):
    check(text, expected, **options)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from,to\n", "no arcs"),
        ("from,to\np,q\n,r\n", "Line 3: the source is missing"),
        ("from,to,cost\np,q,1,5\n", "Line 2: expected 3 columns"),
        ("from,to\np,q,r\nq,p\nr,p\n", "Line 2: expected 2 columns"),
        ('from,to\np,"q\nq,r\n', "Line 2: a quotation mark"),
        ("p q\nq r\nNew York p\n", "Line 3: expected 2 columns"),
        ("p q r\nq r s\nr p q\n", "not two names and a weight"),
        ("p -> -> q\n", "a name on each side"),
        ("source,weight\np,1\nq,2\n", "both a source and a target"),
        (",p,q\np,0,#DIV/0!\nq,1,0\n", "Line 2: the weight “#DIV/0!”"),
        (",p,q,note\np,0,1,far\nq,1,0,near\n", "“far” is not a number"),
        ("3\n3\n0 1\n1 2\n", "declares 3 arcs but holds 2"),
        (",p,q\np,0,1\np,1,0\n", "not named like its columns"),
        ("0 1 0 0 1\n1 0 0 0 0\n", "not square"),
        (b"Z\xc3\xbcrich,p\nGen\xe8ve,q\n", "Line 2: .*UTF-8"),
        (b"Gen\xe8ve,q\nZ\xc3\xbcrich,p\n", "Line 1: .*UTF-8"),
    ],
)
def test_refuses(text, message):
    with pytest.raises(ReadError, match=message):
        reading(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("p q 1\n\nq p -2\n", "(p → q → p|q → p → q) has the negative length -1"),
        ("p q 1\nq r\n", "Line 2: the weight is missing"),
        ("p q 1\nq r nan\n", "Line 2: the weight “nan” is not a number"),
        ("p q 1\nq r 1_0\n", "“1_0” is not a number"),
        ("from,to,weight\np,q,\n", "Line 2: the weight is missing"),
        ("from,to,cost\np,q,2km\nq,p,3m\n", "“2km” is not a number"),
        ("p,q,1,x\nq,r,?,y\nr,p,?,x\nr,q,2,x\n", "Line 2: the weight “\\?”"),
        ("from,to,km\nx,y,far\np,q,1\nq,p,2\nq,r,?\n", "Line 2: the weight “far”"),
        ("p q 1e999\n", "too large"),
        ("p q 9e302\nq p 9e302\n", "too large"),
        ("from\tto\tcost\np\tq\t1,234\n", "Line 2: .*write it as 1234 or 1.234"),
        ("from;to;cost\np;q;1,5\nq;r;2.5\n", "Line 3: .*mixes"),
        ('from,to,km\n"p\np",q,1\nq,r,far\nr,p,2\n', "Line 4: the weight “far”"),
        (workbook(Arcs=[("from", "to", "cost"), (), ("p", "q", "far")]), "Row 3: .*not a number"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "xlsx",
)
def test_a_bad_weight_is_named_and_can_be_ignored(text, message):
    with pytest.raises(WeightError, match=message) as caught:
        reading(text)
    assert caught.value.preview.columns
    assert not reading(text, weight="none").graph.weighted


def test_declared_and_lone_vertices_count():
    assert reading("4\n1\n0 1\n").graph.ids == ("0", "1", "2", "3")
    assert check("from,to\np,q\nr,\n", "p>q", "single name").graph.ids == ("p", "q", "r")


def test_long_adjacency_lists_may_have_a_loop():
    graph = nx.gnm_random_graph(900, 3000, seed=1, directed=True)
    expected = {(str(u), str(v)): None for u, v in graph.edges}
    graph.add_edge(5, 5)
    assert arcs(reading("\n".join(nx.generate_adjlist(graph))).graph) == expected


def test_a_long_table_with_ragged_remarks_is_no_adjacency_list():
    rows = [f"t{i},t{i // 2}," + ",".join(["see 4a", "due 5.1", "n/a"][: i % 4]) for i in range(1, 700)]
    assert arcs(reading("\n".join(rows)).graph) == {(f"t{i}", f"t{i // 2}"): None for i in range(1, 700)}


def test_the_sheet_with_arcs_is_found():
    book = workbook(Nodes=[("id", "label"), (1, "p")], Edges=[("Title",), (), (None, "From", "To"), (None, 1.0, "007")])
    check(book, "1>007", "Only the sheet “Edges”")
    check(workbook(Matrix=[(None, "p", "q"), ("p", None, 2), ("q", 3, None)]), "p>q=2 q>p=3")
