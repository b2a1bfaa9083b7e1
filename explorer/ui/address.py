"""Opens the link that a session starts on.

From then on the player writes the address (hosted-player.js). Streamlit would add a history entry at each step.
"""

import streamlit as st

from explorer.errors import InputError
from explorer.samples import DEFAULT
from explorer.sharing.link import PARAMETERS, from_parameters
from explorer.ui import session
from explorer.ui.parts.markdown import plain


def follow(page: str) -> None:
    notice = st.empty()  # always there, so that the page below keeps its place
    first = not st.session_state.get("address-read")
    st.session_state["address-read"] = True
    parameters = {name: st.query_params[name] for name in PARAMETERS if name in st.query_params}
    if not first or not parameters or page == "learn":
        return
    try:
        exploration = from_parameters(parameters, "spanner" if page == "spanner" else None)
    except InputError as error:
        notice.warning(f"This link is damaged, so the default sample is shown. {plain(str(error))}")
        return
    session.switch_to(exploration)
    if page in exploration.views and page != exploration.page:
        session.go_to(exploration.page)


def name_the_sample() -> None:
    """For the pages whose player does not write the address, so that a reload keeps the sample."""
    sample = session.current().sample
    wanted = {"sample": sample} if sample and sample != DEFAULT else {}
    if st.query_params.get("sample", DEFAULT) != wanted.get("sample", DEFAULT):
        st.query_params.from_dict(wanted)
