import pytest

from explorer.families import FAMILIES
from explorer.story.tours.build import drawable
from tests.oracle import Oracle


@pytest.mark.parametrize("name", FAMILIES)
def test_a_generator_follows_its_size_and_seed_and_stays_drawable(name):
    generate, largest = FAMILIES[name]
    assert generate(40, 1).fingerprint == generate(40, 1).fingerprint != generate(40, 2).fingerprint
    assert all(size / 2 <= generate(size, 0).n <= size + 18 for size in (6, 7, 40))
    assert drawable(generate(largest, 0))


@pytest.mark.parametrize("n", [6, 20, 90])
def test_the_ring_hides_a_triangle(n):
    generate = FAMILIES["Ring of layers with a hidden triangle"][0]
    assert [Oracle(generate(n, seed).to_networkx()).girth for seed in range(5)] == [3] * 5
