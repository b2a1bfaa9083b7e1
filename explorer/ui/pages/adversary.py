"""The address /adversary, which opens the live view with Q in hand."""

from dataclasses import replace

from explorer.ui import session


def page() -> None:
    exploration = session.current()
    view = exploration.views["girth"]
    chosen = exploration.graph.numbers(view.settings.q or ()).tolist()
    pins = f"q{'.'.join(map(str, chosen))}_Q" if chosen else "Q"
    exploration.show(replace(view, vertex=None, live=pins))
    session.switch_to(exploration)
    session.go_to("girth")
