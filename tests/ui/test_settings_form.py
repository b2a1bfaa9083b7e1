"""The form shows the fields that a method's record says it reads."""

from dataclasses import replace

import pytest
from streamlit.testing.v1 import AppTest

from explorer.engine import methods

SAMPLING = {"Seed", "Preset", "Prune", "Size of a pool", "Rounds", "Picks a round"}
REDUCE, RESCALE = "Reduce degrees first", "Rescale weights first"


def form():
    from explorer.ui import session
    from explorer.ui.parts import settings_form

    if not session.has_chosen():
        session.open_sample("weighted-ring")
    settings_form.show("girth")


def fields_of(method):
    app = AppTest.from_function(form, default_timeout=60).run()
    app.selectbox[0].set_value(method).run()
    assert not app.exception
    assert app.session_state["exploration"].settings.method == method
    widgets = [*app.selectbox, *app.number_input, *app.toggle, *app.checkbox, *app.select_slider]
    return {widget.label for widget in widgets} - {"Method"}


@pytest.mark.parametrize(
    "method, fields",
    [
        ("auto", {*SAMPLING, "Size of Q", "ε", REDUCE, RESCALE}),
        ("unweighted", {*SAMPLING, "Size of Q", REDUCE, "Cap, with HighGirth"}),
        ("general", {*SAMPLING, "Size of Q", "ε", "k", REDUCE, RESCALE}),
        ("exact", {"At least 3 vertices", "Through the vertex", REDUCE}),
        ("probe", {*SAMPLING, "ε", "Vertex u", "Radius"}),
    ],
)
def test_a_method_has_its_fields(method, fields):
    assert fields_of(method) == fields


def test_a_new_method_needs_only_its_record(monkeypatch):
    new = replace(methods.EXACT, name="new", title="New", uses_k=True, can_restrict=False, can_reduce_degree=False)
    monkeypatch.setitem(methods.METHODS, "new", new)
    assert fields_of("new") == {"k"}
