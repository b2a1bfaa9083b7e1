"""The form that every lesson keeps to. test_lesson_claims.py checks what they say."""

import re
from statistics import mean

from explorer.story.glossary import GLOSSARY
from explorer.story.lessons.course import LESSONS
from tests.story.reading import KNOWN, symbols, with_stops, words_of

MOST_WORDS = 60
# The lesson that first uses each word, and so must define it.
FIRST_USE = {
    "girth": "girth",
    "hit set": "hit-set",
    "limit": "hit-set",
    "radius": "hit-set",
    "crowd": "hit-set",
    "band": "pruning",
    "witness": "pruning",
    "pool": "pruning",
    "candidate": "practice",
    "stretch": "spanner",
    "detour": "trade",
}


def test_a_step_has_about_fifty_words_in_one_text(stories):
    counts = []
    for key, story in stories.items():
        for frame in story.frames:
            assert frame.lesson and (frame.dial or not frame.text), key  # only a dial has a reading
        for frame in with_stops(story.frames):
            counts.append(len(f"{frame.lesson} {frame.text}".split()))
            assert counts[-1] <= MOST_WORDS and len(frame.text.split()) <= 12, (key, frame.lesson)
    assert mean(counts) <= 50


def test_every_symbol_can_be_looked_up_and_is_introduced_by_a_text(stories):
    introduced = set()
    for key, story in stories.items():
        for frame in with_stops(story.frames):
            introduced |= symbols(frame.lesson)
            assert not any(" object at " in text or "<function" in text for text in words_of(frame))
            used = symbols(frame.lesson, frame.text, frame.equation, *(option.text for option in frame.options))
            powers = {symbol for symbol in used - KNOWN if "^" in symbol}
            assert used - powers <= introduced & KNOWN, (key, frame.lesson)


def test_no_word_comes_before_its_lesson(stories):
    for word, lesson in FIRST_USE.items():
        using = [key for key, story in stories.items() if any(word in frame.lesson for frame in story.frames)]
        assert word in GLOSSARY and using[0] == lesson, word


def test_no_two_symbols_share_a_look_up():
    assert len(KNOWN) == len(GLOSSARY)
    assert symbols("{n^α}") != symbols("{n^¼}") and symbols("{V'_12}", "{ρ_(i−1)}") == symbols("{V'_i}", "{ρ_i}")


def test_a_lesson_has_something_to_try_and_ends_with_questions(stories):
    places = set()
    for key, story in stories.items():
        assert any(frame.dial or frame.exercise for frame in story.frames)
        steps = story.frames[:-1] if key == "algorithm" else story.frames  # the course's last screen comes after
        assert re.fullmatch(r"-*\?{2,3}", "".join("?" if frame.options else "-" for frame in steps)), key
        for options in (frame.options for frame in steps if frame.options):
            assert sum(option.right for option in options) == 1
            assert len({option.reply for option in options}) == len(options) == 3
            places.add([option.right for option in options].index(True))
    assert places == {0, 1, 2}


def test_a_figure_gets_the_stage(stories):
    figures = [frame.figure for story in stories.values() for frame in with_stops(story.frames) if frame.figure]
    assert {figure.place for figure in figures} == {"beside", "instead"}


def test_each_lesson_leads_to_the_next_and_is_cited_by_its_number(stories):
    keys = list(LESSONS)
    assert [(story.course.lesson, story.course.next) for story in stories.values()] == list(
        zip(keys, [*keys[1:], None], strict=True)
    )
    texts = " ".join(frame.lesson for story in stories.values() for frame in story.frames)
    assert [keys[int(number) - 1] for number in re.findall(r"lesson (\d+)", texts)] == ["witnesses"]
