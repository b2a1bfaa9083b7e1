"""The sizes that follow from a preset."""

import networkx as nx
import pytest

import explorer
from explorer.engine.settings import Settings
from tests.engine.graphs import hidden_cycle, of_kind


@pytest.mark.parametrize(("n", "rounds"), [(2, 2), (48, 12), (64, 12), (65, 13), (1024, 20)])
def test_the_paper_preset_has_twice_log_two_rounds(n, rounds):
    assert Settings(preset="paper").sizes(n).rounds == rounds


@pytest.mark.parametrize("method", ["spanner", "general"])
def test_the_rounds_past_twice_ln_n_shift_no_other_draw(method):
    part = hidden_cycle(7, "whole")
    G = nx.disjoint_union(part, part)
    sizes = Settings(preset="paper").sizes(len(part if method == "spanner" else G))

    def samples(**settings):
        return of_kind(explorer.steps(G, method, preset="paper", q_size=1, **settings), "sample_drawn")

    more = {f"S{k + 1}" for k in range(sizes.main_rounds, sizes.rounds)}
    drawn = samples()
    assert sum(sample.name in more for sample in drawn) == 2 * len(more) > 0
    assert [sample for sample in drawn if sample.name not in more] == samples(rounds=sizes.main_rounds)
    assert len({sample.vertices for sample in drawn}) == len(drawn)


def test_few_picks_keep_the_spanner_that_a_shared_seed_means():
    G = explorer.read_graph("sample:dense")
    settings = {"preset": "paper", "q_size": 1, "picks": 1}
    assert Settings(**settings).sizes(len(G)).rounds == 7  # 2 ln 30
    assert explorer.roundtrip_spanner(G, **settings).work == explorer.roundtrip_spanner(G, **settings, rounds=7).work
