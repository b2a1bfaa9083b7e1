"""The upload panel, and the reading that runs behind it."""

import pytest
from streamlit.testing.v1 import AppTest

from explorer.formats import ReadOptions
from explorer.formats.background import BackgroundReading
from explorer.ui.parts.markdown import plain
from tests.formats.support import arcs, spelled


def page():
    import streamlit as st

    from explorer.ui.parts.upload import upload_panel

    st.session_state["result"] = upload_panel()


def pasted(text):
    app = AppTest.from_function(page, default_timeout=30).run()
    app.radio[0].set_value("Paste text").run()
    return app.text_area[0].set_value(text).run()


def press(app, label):
    return next(button for button in app.button if button.label == label).click().run()


def test_the_graph_is_returned_only_in_the_run_that_accepts_it():
    app = pasted("p q 2\nq p 3\np p 1")
    assert "2 vertices and 2 arcs" in app.success[0].value
    assert "loop" in app.warning[0].value
    assert app.session_state["result"] is None
    reading, name = press(app, "Use this graph").session_state["result"]
    assert (arcs(reading.graph), name) == (spelled("p>q=2 q>p=3"), "Pasted graph")
    assert app.run().session_state["result"] is None


def test_a_weight_fault_leaves_the_pickers_and_offers_to_ignore_weights():
    app = pasted("from,to,cost,km\np,q,-1,5")
    assert "negative" in app.error[0].value
    assert app.selectbox("upload_weight").options == ["cost", "km", "No weights"]
    assert "without weights" in press(app, "Ignore weights").success[0].value
    app.selectbox("upload_weight").select("km").run()
    app.selectbox("upload_source").select("to").run()
    assert arcs(press(app, "Use this graph").session_state["result"][0].graph) == spelled("q>p=5")


def test_new_input_forgets_the_choices():
    app = press(pasted("p q -1"), "Ignore weights")
    assert "weighted by" in app.text_area[0].set_value("p q 1").run().success[0].value


def test_an_abandoned_reading_ends_without_a_graph():
    job = BackgroundReading(b"p q\n" * 900_000, "", ReadOptions())
    job.abandon()
    assert job.outcome() is None
    assert job.done < 1


@pytest.mark.parametrize(
    ("text", "markdown"),
    [
        ("Zürich 7", "Zürich 7"),
        ("![a](b) $c$", r"\!\[a\]\(b\) \$c\$"),
        (":smile:", r"\::red[]smile\:"),
        ("a -- www.b", r"a \-:red[]\- www:red[]\.b"),
        ("a\n\n# b", r"a \# b"),
    ],
)
def test_plain(text, markdown):
    assert plain(text) == markdown
