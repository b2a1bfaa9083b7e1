from dataclasses import replace

import explorer
from explorer import samples
from explorer.analysis import seeds
from tests.oracle import Oracle


def test_the_search_beats_q_on_the_seed_that_is_found():
    sample = samples.sample("ring")
    oracle = Oracle(sample.graph.to_networkx())
    seed, ratio = seeds.find_seed(sample.graph, sample.settings, seeds.beats_q, 10)
    summary = seeds.summarise(sample.graph, replace(sample.settings, seed=seed))
    assert summary.by_q == min(oracle.cycle_through[q] for q in summary.q) == ratio * oracle.girth
    assert ratio > 1


def test_the_worst_seed_is_the_first_with_the_longest_answer():
    sample = samples.sample("factor-two")
    lengths = [explorer.girth(sample.graph.to_networkx(), seed=s, preset="teaching").length for s in range(8)]
    assert len(set(lengths)) > 1
    assert seeds.find_seed(sample.graph, sample.settings, seeds.answer_length, 8) == (lengths.index(8), 8)


def test_savings_are_the_difference_from_the_run_without_pruning():
    sample = samples.sample("ring")
    G = sample.graph.to_networkx()
    without, pruned = (explorer.girth(G, preset="teaching", prune=on).work.search_arcs for on in (False, True))
    assert seeds.arcs_saved(sample.graph, sample.settings, lambda event: None) == without - pruned > 0


def test_the_search_reports_inside_a_run():
    sample, heard = samples.sample("ring"), []
    seeds.find_seed(sample.graph, sample.settings, seeds.arcs_saved, 2, heard.append)
    assert min(sum(event.done == done for event in heard) for done in (0, 1)) > 10
