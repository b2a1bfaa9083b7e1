"""The same seed gives the same answer and the same spanner as released."""

import pytest

from tests.released.observe import answer, record, spanner

ANSWERS, SPANNERS = record("answers"), record("spanners")


@pytest.mark.parametrize("sample", ANSWERS)
def test_answers(sample):
    assert {case: answer(sample, *case.split()) for case in ANSWERS[sample]} == ANSWERS[sample]


@pytest.mark.parametrize("sample", SPANNERS)
def test_spanners(sample):
    assert {preset: spanner(sample, preset) for preset in SPANNERS[sample]} == SPANNERS[sample]
