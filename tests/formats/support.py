"""One small graph in every format, and a plain view of a graph to compare with."""

import io
import zipfile

from openpyxl import Workbook

from explorer.formats import ReadOptions, read

TRIANGLE = {("1", "2"): 2.5, ("2", "3"): 1, ("3", "1"): 4, ("1", "3"): 7}


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def zipped(members, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as file:
        for name, content in members.items():
            file.writestr(name, content)
    return stream.getvalue()


def _lines(template):
    return "".join(template.format(u=u, v=v, w=w) + "\n" for (u, v), w in TRIANGLE.items())


TEXTS = {
    "edgelist": _lines("{u} {v} {w}"),
    "adjlist": "1: 2 (2.5), 3 (7)\n2: 3 (1)\n3: 1 (4)\n",
    "code": "edges = [\n" + _lines("({u}, '{v}', {w}),") + "]",
    "mermaid": "flowchart LR\n1[p]\n" + _lines("{u} -->|{w}| {v}"),
    "sif": _lines("{u} {w} {v}"),
    "csv": "source,target,weight\n" + _lines('"{u}",{v},{w}'),
    "tsv": "from\tto\tcost\n" + _lines("{u}\t{v}\t{w}"),
    "matrix": ",1,2,3\n1,0,2.5,7\n2,0,0,1\n3,4,0,0\n",
    "graphml": '<graphml><key id="w" for="edge" attr.name="weight"/><graph edgedefault="directed">\n'
    + '<node id="1"/><node id="2"/><node id="3"/>\n'
    + _lines('<edge source="{u}" target="{v}"><data key="w">{w}</data></edge>')
    + "</graph></graphml>",
    "gml": 'graph [ directed 1 node [ id 1 label "p" graphics [ x 1 y 2 ] ] node [ id 2 ] node [ id 3 ]\n'
    + _lines("edge [ source {u} target {v} value {w} ]")
    + "]",
    "gexf": '<gexf><graph defaultedgetype="directed"><nodes><node id="1"/><node id="2"/><node id="3"/></nodes><edges>\n'
    + _lines('<edge source="{u}" target="{v}" weight="{w}"/>')
    + "</edges></graph></gexf>",
    "pajek": '*Vertices 3\n1 "p" 0.1 0.2\n*Arcs\n' + _lines("{u} {v} {w}"),
    "dot": 'digraph g {\nsubgraph s { 1 [label="p", pos="1,2"] }\n' + _lines("{u} -> {v} [weight={w}];") + "}",
    "dimacs": "c example\np sp 3 4\n" + _lines("a {u} {v} {w}"),
    "mtx": "%%MatrixMarket matrix coordinate real general\n3 3 4\n" + _lines("{u} {v} {w}"),
    "json": '{"directed": true, "nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "links": [\n'
    + _lines('{{"source": {u}, "target": {v}, "weight": {w}}},').rstrip(",\n")
    + "]}",
}
FILES = {format: text.encode() for format, text in TEXTS.items()} | {
    "xlsx": workbook(Arcs=[("source", "target", "weight"), *((int(u), v, w) for (u, v), w in TRIANGLE.items())])
}


def arcs(graph):
    """{(tail, head): weight}, with None for the weights of an unweighted graph."""
    return {(u, v): weight for u, v, weight in graph.to_networkx().edges(data="weight")}


def spelled(text):
    """The arcs that "p>q=2 q>p=3" spells, with _ for a space."""
    parts = [word.replace("_", " ").partition("=") for word in text.split()]
    return {tuple(ends.split(">")): float(weight) if weight else None for ends, _, weight in parts}


def reading(content, name="", **options):
    return read(content.encode() if isinstance(content, str) else content, name, ReadOptions(**options))


def check(content, expected, notice="", **options):
    result = reading(content, **options)
    assert arcs(result.graph) == spelled(expected)
    assert notice in " ".join(result.notices)
    return result
