"""A text with two readings quotes the doubtful part and names the other. Every flag that a message names works."""

import argparse
import io
import re
import shlex
import warnings

import pytest

import explorer
from explorer.cli.reading_flags import add_reading_flags
from explorer.formats import ReadError
from tests.formats.support import arcs, reading, spelled
from tests.formats.typed import FAN, FORMS, RING


def advice(message):
    """The options that each "use --…" in the message gives, when it is typed into the command."""
    parser = argparse.ArgumentParser()
    add_reading_flags(parser)
    flags = re.findall(r", use (--.*?)\.(?: |$)", message)
    return [vars(parser.parse_args(shlex.split(each))) for each in flags]


@pytest.mark.parametrize(
    ("text", "quoted", "first", "other"),
    [
        ('source,target\na,"b, c"\nb,d\nc,a\nd,c', "b, c", "a>b,_c b>d c>a d>c", FAN),
        ("From,To\na,b|c\nb,d\nc,a\nd,c", "b|c", "a>b|c b>d c>a d>c", FAN),
        ("from,to\na,b and c\nb,a", "b and c", "a>b_and_c b>a", "a>b a>c b>a"),
        ("from,to\na,b (new)\nb,a", "b (new)", "a>b_(new) b>a", "a>b b>a"),
        ("from,to\na,'b'\nb,a.", "'b'", "a>'b' b>a.", "a>b b>a"),
        ("from,to\na,<b>b</b>\nb,a", "<b>b", None, "a>b b>a"),
        ("Plan -> Draft\nDraft -> Plan (old)", "Plan (old)", "Plan>Draft Draft>Plan_(old)", "Plan>Draft Draft>Plan"),
        ("Reno -> Salem, OR", "Salem, OR", "Reno>Salem,_OR", "Reno>Salem Reno>OR"),
        ("a -> b (calls)\nb -> a", "b (calls)", "a>b b>a", "a>b_(calls) b>a"),
        ("from,to\n1,2.0\n2,1", "2.0", "1>2 2>1", "1>2.0 2>1"),
        ("a, b -> c\nc -> a -> d", "a, b", "a>c b>c c>a a>d", "a,_b>c c>a a>d"),
        ("3 2\n2 1\n1 3", "counts", "3>2 2>1 1>3", "2>1 1>3"),
        ("3 3\na b\nb c\nc a", "counts", RING, RING),
        ("3 3 1\n1 2 5\n2 3 6\n3 1 7", "counts", "1>2=5 2>3=6 3>1=7", "1>2=5 2>3=6 3>1=7"),
        ("3 3\n1 2\n2 3\n3 1", "counts", "1>2 2>3 3>1", "1>2 2>3 3>1"),
        ("0,1,2\n0,2,0\n0,0,3\n4,0,0", "matrix", "0>1=2 0>2=0 4>0=0", "0>1=2 1>2=3 2>0=4"),
        ("0 1\n2 0", "matrix", "1>2=1 2>1=2", "0>1 2>0"),
        ("[[0,1,5],[1,0,3],[1,2,0]]", "matrix", "1>2=1 1>3=5 2>1=1 2>3=3 3>1=1 3>2=2", "0>1=5 1>0=3 1>2=0"),
        ("[[1,2],[2,0],[0,1]]", "“0” → “2”", "1>2 2>0 0>1", "0>1 0>2 1>2 1>0 2>0 2>1"),
        ("0 1 2\n1 2 3\n2 3 0\n3 0 1", "“2”", "0>1=2 1>2=3 2>3=0 3>0=1", "0>1 0>2 1>2 1>3 2>3 2>0 3>0 3>1"),
        ("0 -> 1, 2\n1 -> 2, 0\n2 -> 0, 1", "“0” → “2”", "0>1=2 1>2=0 2>0=1", "0>1 0>2 1>2 1>0 2>0 2>1"),
        ("a,b,c\nb,a", "“c”", "a>b b>a", "a>b a>c b>a"),
        ("a -> b -> c\nb -> d\nc -> a\nd -> c", "“a” → “c”", "a>b b>c b>d c>a d>c", FAN),
        ("boss,staff\na,b\nb,c\nc,a", "boss", RING, f"boss>staff {RING}"),
        ("x,y\na,b\nb,c\nc,a", "“x” → “y”", f"x>y {RING}", RING),
        ("left right\n1 10 20\n2 20 10", "has a cycle", "1>10=20 2>20=10", "10>20 20>10"),
        ("key,title,boss\n1,Ann,2\n2,Bob,3\n3,Cy,1", "has a cycle", None, "1>2 2>3 3>1"),
        ("who,whom,valid_from,valid_to\na,b,1,9\nb,a,2,9", "has a cycle", "1>9 2>9", "a>b b>a"),
        (",a,b,All\na,0,1,1\nb,1,0,1", "All", "a>b b>a", "a>b b>a a>All b>All"),
        ("graph LR\na -->|5 km| b", "label", "a>b", "a>b=5"),
        ("R & D --> Sales", "R & D", "R>Sales D>Sales", "R_&_D>Sales"),
        ("from,to,toll (€),year\na,b,2,1999", "toll", "a>b", "a>b=2"),
    ],
)
def test_both_readings(text, quoted, first, other):
    result = reading(text)
    assert first is None or arcs(result.graph) == spelled(first)
    doubts = [str(doubt) for doubt in result.doubts if quoted in doubt.text]
    assert set(doubts) <= set(result.notices)
    assert spelled(other) in [arcs(reading(text, **options).graph) for options in advice(" ".join(doubts))]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a b c\nb c a\nc a b", "a>b a>c b>c b>a c>a c>b"),
        ("A: B", "A>B"),
        ("a b red\nb a blue", "a>b b>a"),
        ("a likes b\nc likes d", "a>b c>d"),
        ("3 4\n1 2 5\n2 1 6", "1>2=5 2>1=6"),
        (",A,B\nAnn,0,2\nBob,3,0", "Ann>Bob=2 Bob>Ann=3"),
        ("from,A,B\na,0,2\nb,3,0", "a>b=2 b>a=3"),
        ("a b 1\nb a -3", "a>b b>a"),
        ("a -- b: -1", "a>b b>a"),
    ],
)
def test_the_first_way_out_of_a_refusal_gives_the_graph_that_was_meant(text, expected):
    with pytest.raises(ReadError) as caught:
        reading(text)
    assert arcs(reading(text, **advice(str(caught.value))[0]).graph) == spelled(expected)


def test_all_advice_on_typed_forms_gives_another_graph():
    followed = 0
    for text in (text for texts in FORMS.values() for text in texts):
        result = reading(text)
        for options in advice(" ".join(result.notices)):
            assert reading(text, **options).graph.fingerprint != result.graph.fingerprint
            followed += 1
    assert followed > 5


def test_a_doubt_reaches_a_program_as_a_warning_until_it_chooses():
    text = "Plan -> Draft\nDraft -> Plan (old)"
    with pytest.warns(UserWarning, match="has a cycle.*pass tidy=True") as caught:
        explorer.read_graph(io.StringIO(text))
    assert [warning.filename for warning in caught] == [__file__]
    with warnings.catch_warnings(action="error"):
        assert [len(explorer.read_graph(io.StringIO(text), tidy=tidy)) for tidy in (True, False)] == [2, 3]


def test_advice_that_would_fail_is_not_given():
    result = reading("x,y,cost\na,b,2\n")  # without its header, the first weight would be "cost"
    assert "for a header" in result.notices[0]
    assert not result.doubts


@pytest.mark.parametrize(
    "text",
    [
        "from,to\na,b\nb,a",
        "a b 2\nb c 1\nc a 4",
        "1 2 5\n2 3 1\n3 1 4",
        "a -> b\nb -> a",
        "a -> b, c\nb -> a",
        "a: b, c\nb: a",
        "0 1\n1 2\n2 0",
        "main() --> read()\nread() --> main()",
        "Room 1 -> Room 2\nRoom 2 -> Room 1",
    ],
)
def test_a_plain_file_is_in_no_doubt(text):
    assert reading(text).notices == ()


@pytest.mark.parametrize(
    ("text", "notice", "rewritten", "expected"),
    [
        ("a -> 2 -> b\nb -> 3 -> a", "as in “a -2-> b”", "a -2-> b\nb -3-> a", "a>b=2 b>a=3"),
        ("0 5 999\n999 0 3\n999 999 0", "write “inf”", "0 5 inf\ninf 0 3\ninf inf 0", "1>2=5 2>3=3"),
        ("a-b\nb-c", "Write “a <-> b”", "a <-> b\nb -> c", "a>b b>a b>c"),
        ("from,to\na,b -> c\nc,a", "arrow in “b -> c”", "a -> b -> c -> a", RING),
        ("1,2\n2,nan\nnan,1", "“nan” as the name of a vertex", "1,2\n2,3", "1>2 2>3"),
        ("ab 3\nba 4", "No name is both a source and a target", "a b 3\nb a 4", "a>b=3 b>a=4"),
    ],
)
def test_what_no_option_settles_is_pointed_out(text, notice, rewritten, expected):
    assert notice in " ".join(reading(text).notices)
    assert arcs(reading(rewritten).graph) == spelled(expected)
