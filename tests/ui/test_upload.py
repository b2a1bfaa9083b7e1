"""The upload panel."""

import networkx as nx
import pytest
from streamlit.testing.v1 import AppTest

from explorer.ui.parts.markdown import plain
from explorer.ui.parts.upload import for_panel
from explorer.ui.parts.upload_input import EXAMPLES
from tests.formats.support import arcs, reading, spelled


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
    assert "loop" in app.info[0].value
    assert app.session_state["result"] is None
    result, name = press(app, "Use this graph").session_state["result"]
    assert (arcs(result.graph), name) == (spelled("p>q=2 q>p=3"), "Pasted graph")
    assert app.run().session_state["result"] is None


def test_a_weight_fault_leaves_the_pickers_and_offers_to_ignore_weights():
    app = pasted("from,to,cost,km\np,q,far,5")
    assert "not a number" in app.error[0].value
    assert app.pills("upload_column_weight").options == ["cost", "km", "No weights"]
    assert "without weights" in press(app, "Ignore weights").success[0].value
    app.pills("upload_column_weight").set_value("km").run()
    app.pills("upload_column_source").set_value("to").run()
    assert arcs(press(app, "Use this graph").session_state["result"][0].graph) == spelled("q>p=5")


def test_a_wide_table_has_menus_and_shows_its_chosen_columns_first():
    app = pasted("a,b,c,d,e,f,g,h,from,to\n1,2,3,4,5,6,7,8,p,q")
    assert list(app.dataframe[0].value.columns[:2]) == ["from", "to"]
    app.selectbox("upload_column_target").select("a").run()
    assert arcs(press(app, "Use this graph").session_state["result"][0].graph) == spelled("p>1")


def test_new_input_forgets_the_choices():
    app = press(pasted("p q 1\nq p -2"), "Ignore weights")
    assert "weighted by" in app.text_area[0].set_value("p q 1").run().success[0].value


def test_the_other_reading_is_a_button_that_can_be_undone():
    app = pasted('source,target\na,"b, c"\nb,a')
    assert "b\\, c" in app.warning[0].value
    assert "3 vertices and 3 arcs" in press(app, "Split such names").success[0].value
    assert "3 vertices and 2 arcs" in press(app, "Undo my choices").success[0].value


@pytest.mark.parametrize("title", EXAMPLES)
def test_each_example_has_a_cycle_and_no_doubt(title):
    graph = (result := reading(EXAMPLES[title])).graph
    assert not nx.is_directed_acyclic_graph(graph.to_networkx())
    assert [doubt.text for doubt in result.doubts] == []


def test_examples_fill_the_box_but_never_replace_the_users_text():
    app = press(pasted(""), "Neighbours")
    assert "Adjacency list" in app.success[0].value
    assert "Neighbours" not in [button.label for button in app.text_area[0].set_value("p q").run().button]


def test_notices_lose_their_advice_for_the_command_line():
    assert for_panel("Took “ To a, use --b” so. To weigh by “c. d”, use --weight 'c. d'.") == plain(
        "Took “ To a, use --b” so."
    )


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


def test_closing_stops_the_reader():
    def closing():
        import streamlit as st

        from explorer.ui.jobs import Job
        from explorer.ui.parts.upload import close_upload
        from explorer.ui.parts.upload_state import upload_for

        upload_for(b"p q", "").job = st.session_state["job"] = Job(lambda report: None)
        close_upload()

    app = AppTest.from_function(closing).run()
    assert app.session_state["job"].stopped
    assert app.session_state["upload"] is None
