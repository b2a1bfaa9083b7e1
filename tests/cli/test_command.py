import json
import os
import re
import socket
import tomllib
from pathlib import Path

import networkx as nx
import pytest

import explorer
from explorer.cli import launch, main
from tests.oracle import Oracle, check_stretch, cycle_length


@pytest.fixture
def run(capsys):
    def call(*arguments):
        code = main([str(argument) for argument in arguments])
        return code, *capsys.readouterr()

    return call


@pytest.fixture
def towns(tmp_path):
    path = tmp_path / "towns.csv"
    path.write_text("from,to,cost\np,q,10\nq,p,10\np,r,1\nr,s,1\ns,p,1.5\ns,s,1\ns,end,1\n")
    return path


@pytest.mark.parametrize(
    "flags, factor",
    [
        ("--method exact", 1),
        ("", 2.5),
        ("--method general --k 3 --eps 1", 7),
        ("--reduce-degree --rescale-weights", 2.5),
    ],
)
def test_girth_prints_a_real_cycle_within_the_factor(run, flags, factor):
    G = explorer.read_graph("sample:weighted-ring")
    found = json.loads(run("girth", "sample:weighted-ring", "--json", *flags.split())[1])
    assert found["lower_bound"] <= Oracle(G).girth <= found["length"] <= factor * Oracle(G).girth
    assert (found["length"], found["factor"]) == (cycle_length(G, found["cycle"]), factor)
    assert (found["graph"]["nodes"], found["graph"]["arcs"]) == (len(G), G.size())


def test_text_for_people(run, towns):
    assert "exactly 3.5" in run("girth", towns, "--method", "exact")[1]
    assert "ignoring the weights" in run("girth", towns, "--method", "unweighted")[1]
    assert "exactly 2" in run("girth", towns, "--weight", "none", "--method", "exact")[1]
    info = run("info", towns)[1]
    assert "5 vertices, 6 arcs" in info and "1 to 10" in info and "self-loop" in info


def test_no_cycle_is_null_in_json(run, tmp_path):
    (tmp_path / "path.txt").write_text("a b\nb c\n")
    found = json.loads(run("girth", tmp_path / "path.txt", "--json")[1])
    assert (found["length"], found["cycle"]) == (None, [])
    assert json.loads(run("spanner", tmp_path / "path.txt", "--json")[1])["arcs_kept"] == 0


@pytest.mark.parametrize("suffix", ["csv", "graphml", "dot"])
def test_the_written_spanner_has_the_printed_stretch(run, tmp_path, suffix):
    built = json.loads(run("spanner", "sample:dense", "--json", "-o", tmp_path / f"h.{suffix}")[1])
    H = explorer.read_graph(tmp_path / f"h.{suffix}")
    assert H.size() == built["arcs_kept"]
    G = explorer.read_graph("sample:dense")
    assert check_stretch(G, nx.compose(nx.create_empty_copy(G), H), 6) == pytest.approx(built["stretch"]["max"])


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ("girth missing.csv", "missing.csv"),
        ("girth sample:nothing", "no sample called"),
        ("girth sample:ring --eps 0", "eps"),
        ("girth sample:weighted-ring --eps 1e-12", "too small"),
        ("girth sample:ring --method general --k 0", "k must be"),
        ("spanner sample:ring -o h.png", "must end in"),
        ("spanner sample:ring --rescale-weights", "cannot precede the spanner"),
        ("export sample:ring -o no/such/folder.html", "Cannot write"),
        ("spanner sample:ring --greedy 0.5", "at least 1"),
        ("spanner sample:ring --greedy 3 --eps 1", "--eps is a setting of the paper"),
        ("spanner sample:ring --greedy 3 --seed -1", "seed must"),
        ("cycles sample:ring --limit 0", "limit must"),
        ("--port 70000", "port"),
        ("open missing.csv", "missing.csv"),
        ("open sample:ring --port 70000", "port"),
    ],
)
def test_bad_input_exits_2_with_its_cause(run, arguments, cause):
    code, out, error = run(*arguments.split())
    assert (code, out) == (2, "") and cause in error


def test_the_input_is_never_overwritten(run, towns):
    before = towns.read_bytes()
    assert run("spanner", towns, "-o", towns)[0] == 2
    assert towns.read_bytes() == before


def test_a_name_cannot_steer_the_terminal(run, tmp_path):
    (tmp_path / "g.json").write_text(
        json.dumps(
            {
                "directed": True,
                "nodes": [{"id": "a\x1b[2J"}, {"id": "b"}],
                "links": [{"source": "a\x1b[2J", "target": "b"}, {"source": "b", "target": "a\x1b[2J"}],
            }
        )
    )
    out = run("girth", tmp_path / "g.json")[1]
    assert "\x1b" not in out and r"a\x1b[2J" in out


def test_a_port_in_use_is_named(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        code, _, error = run("--port", taken.getsockname()[1], "--no-browser")
    assert code == 2 and "in use" in error


def test_export_takes_a_samples_settings_and_flags_over_them(run, tmp_path):
    def title_of_code(*flags):
        run("export", "sample:dense", "-o", tmp_path / "page.html", *flags)
        story = re.search(r'id="story">(.*?)</script>', (tmp_path / "page.html").read_text("utf-8"))[1]
        return json.loads(story)["code"][0]

    assert (title_of_code(), title_of_code("--method", "general")) == ("spanner", "general")


def test_the_launcher_and_the_config_file_agree():
    def flat(table, prefix=""):
        for name, value in table.items():
            yield from (
                flat(value, f"{prefix}{name}.") if isinstance(value, dict) else [(prefix + name, str(value).lower())]
            )

    assert (
        dict(flat(tomllib.loads((Path(__file__).parents[2] / ".streamlit/config.toml").read_text()))) == launch.OPTIONS
    )


def test_a_cycle_of_two_comes_with_advice_that_works(run, towns):
    for flags, length in (
        ("--through q", None),
        ("--method unweighted --preset paper", 3),
        ("--weight none --preset paper", 3),
    ):
        advice = re.search(r"; (--min-vertices 3.*) finds", run("girth", towns, *flags.split())[1])[1]
        assert json.loads(run("girth", towns, "--json", *flags.split(), *advice.split())[1])["length"] == length
    assert "--min-vertices" not in run("girth", towns, "--method", "exact")[1]


def test_restricted_answers_say_what_they_are(run, towns):
    out = run("girth", towns, "--through", "q", "--source", "from", "--target", "to")[1]
    assert "exact, and not from the paper: the shortest cycle through q" in out and "q -> p -> q (length 20)" in out
    assert "no cycle of at least three vertices through q" in run("girth", towns, "--through=q", "--min-vertices=3")[1]


def test_through_takes_an_id_or_a_label_that_only_one_vertex_has(run, tmp_path):
    path = tmp_path / "g.dot"
    path.write_text("digraph { a [label=Ann]; b [label=Bo]; c [label=Bo]; a -> b -> c -> a }")
    for name in ("a", "Ann"):
        assert json.loads(run("girth", path, "--through", name, "--json")[1])["cycle"] == ["a", "b", "c"]
    assert "“b”, “c”" in run("girth", path, "--through", "Bo")[2]
    assert "no vertex “Cy”" in run("girth", path, "--through", "Cy")[2]


def test_version(capsys):
    with pytest.raises(SystemExit) as end:
        main(["--version"])
    declared = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text())["project"]["version"]
    assert (end.value.code, capsys.readouterr().out) == (0, f"girth-explorer {declared}\n")


def test_a_file_name_need_not_be_utf8(run, towns):
    try:
        path = towns.rename(towns.with_name(os.fsdecode(b"caf\xe9.csv")))
    except (OSError, UnicodeError):
        pytest.skip("this file system allows only UTF-8 names")
    assert run("export", path, "-o", path.with_suffix(".html"))[0] == 0
    assert "caf\ufffd.csv" in path.with_suffix(".html").read_text("utf-8")


def test_open_hands_the_graph_and_the_flags_to_the_launcher(run, towns, monkeypatch):
    calls = []
    monkeypatch.setattr("explorer.cli.command.launch", lambda *arguments: calls.append(arguments))
    assert run("--port", 8620, "open", towns, "--weight", "none", "--no-browser")[0] == 0
    ((args, opening),) = calls
    assert (args.port, args.no_browser, opening.graph.n, opening.graph.weighted) == (8620, True, 5, False)


@pytest.mark.parametrize("command", ["info", "girth", "cycles", "spanner"])
def test_a_negative_cycle_is_data_in_json_and_still_an_error(run, tmp_path, command):
    path = tmp_path / "g.csv"
    path.write_text("from,to,weight\na,b,1\nb,a,-3\nb,c,1\n")
    code, out, error = run(command, path, "--json")
    found = json.loads(out)["negative_cycle"]
    assert (code, sorted(found["cycle"]), found["length"]) == (2, ["a", "b"], -2)
    assert "negative length -2" in error and "--weight none" in error
    assert run(command, path) == (2, "", error)


def test_cycles_are_listed_shortest_first(run, towns):
    found = json.loads(run("cycles", towns, "--json")[1])
    assert found["cycles"] == [{"length": 3.5, "cycle": ["p", "r", "s"]}, {"length": 20, "cycle": ["q", "p"]}]
    assert found["components_with_cycles"] == 1
    for flags in ("--limit=1", "--min-vertices=3"):
        out = run("cycles", towns, flags)[1]
        assert "not from the paper" in out and "p -> r -> s -> p (length 3.5)" in out and "Cycle 2" not in out


def test_the_text_adds_the_exact_girth_and_the_json_stays_the_papers(run, tmp_path):
    G = explorer.read_graph("sample:weighted-ring")
    girth = Oracle(G).girth
    flags = next(
        ("--seed", seed, "--q-size", 1, "--eps", 50)
        for seed in range(50)
        if explorer.girth(G, seed=seed, q_size=1, eps=50).length > girth
    )
    out = run("girth", "sample:weighted-ring", *flags)[1]
    assert f"the girth is {girth:g}, by a separate search that is not the paper's method" in out
    assert cycle_length(G, re.search(r"Shortest: +(.*) \(", out)[1].split(" -> ")[1:]) == girth
    assert json.loads(run("girth", "sample:weighted-ring", "--json", *flags)[1])["length"] > girth


@pytest.mark.parametrize("command", ["girth", "girth --through b", "cycles", "spanner", "spanner --greedy 2"])
def test_no_cycle_is_never_said_without_the_self_loop(run, tmp_path, command):
    (tmp_path / "loop.txt").write_text("a b\nb b\nb c\n")
    lines = [line for line in run(*command.split(), tmp_path / "loop.txt")[1].splitlines() if "no cycle" in line]
    assert lines and all("self-loop at “b”" in line for line in lines)


def test_the_greedy_spanner_is_written_and_counted_against_the_arcs_on_cycles(run, towns, tmp_path):
    out = run("spanner", towns, "--greedy", 2, "-o", tmp_path / "h.csv")[1]
    assert "greedy, and not from the paper" in out and "(bound 2)" in out
    assert "5 arcs kept of the 5 that lie on cycles (100.0%)" in out and "1 arc on no cycle" in out
    assert explorer.read_graph(tmp_path / "h.csv").size() == 5
    built = json.loads(run("spanner", "sample:dense", "--greedy", 2, "--json")[1])
    assert built["arcs_kept"] == explorer.greedy_spanner(explorer.read_graph("sample:dense"), 2).graph.size()
    assert 1 < built["stretch"]["max"] <= built["factor"] == 2
