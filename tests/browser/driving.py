"""Starting the app and using it, for the browser tests and for benchmarks/app.py."""

import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect

ROOT = Path(__file__).parents[2]
SCREEN = {"width": 1366, "height": 768}
FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


def from_checkout(first=""):
    """The command, run from this checkout after the given code."""
    program = f"import sys; sys.path.insert(0, {str(ROOT)!r})\n{first}\nimport explorer.cli as c; c.main()"
    return [sys.executable, "-c", program]


FROM_CHECKOUT = from_checkout()


@contextmanager
def serve(folder, command=FROM_CHECKOUT, port=None):
    port = port or free_port()
    server = subprocess.Popen([*command, "--port", str(port), "--no-browser"], cwd=folder, stdout=subprocess.DEVNULL)
    try:
        wait_for_port(server, port)
        yield f"http://127.0.0.1:{port}"
    finally:
        server.kill()
        server.wait()


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_for_port(server, port):
    while not _listening(port):
        assert server.poll() is None, "the server did not start"
        time.sleep(0.02)


def _listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


# Streamlit gives no sign between an action and the start of its rerun, so being idle once is not enough.
IDLE_FOR_FRAMES = """(wanted) => new Promise((done) => {
    let idle = 0;
    requestAnimationFrame(function look() {
        const busy = !document.querySelector("[data-test-script-state=notRunning]");
        idle = busy ? 0 : idle + 1;
        if (idle < wanted) requestAnimationFrame(look);
        else done();
    });
})"""
AT_REST = """(element) => new Promise((done) => {
    let before = "", still = 0;
    requestAnimationFrame(function look() {
        const now = JSON.stringify(element.getBoundingClientRect());
        still = now === before ? still + 1 : 0;
        before = now;
        if (still < 5) requestAnimationFrame(look);
        else done();
    });
})"""


def frames(page, count=2):
    """Let the browser paint, and so take up whatever input it has been sent."""
    for _ in range(count):
        page.evaluate("new Promise(requestAnimationFrame)")


def more(page, control):
    """Press a control of the player's More menu."""
    page.get_by_test_id("more").click()
    page.get_by_test_id(control).click()


def settle(page):
    """Wait until Streamlit has finished running the page."""
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")
    page.evaluate(IDLE_FOR_FRAMES, 15)
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")
    expect(page.locator("[data-stale=true]")).to_have_count(0)


def visit(page, name):
    page.get_by_test_id("stHeader").get_by_role("link", name=name).click()
    settle(page)


def press(page, name):
    page.get_by_role("button", name=name).click()
    settle(page)


def unfold(page, title):
    """Open an expander, and let it finish sliding: a press on a button that is still moving ends beside it."""
    box = page.locator("details", has=page.locator("summary", has_text=title))
    if box.get_attribute("open") is None:
        box.locator("summary").first.click()
    expect(box).to_have_attribute("open", "")
    expect(box).not_to_have_attribute("style", re.compile("overflow"))


def choose(page, label, option):
    box = page.get_by_role("combobox", name=label)
    box.click()
    if label == "Graph":  # only the visible part of a long list is on the page
        box.fill(option)
    page.get_by_role("option", name=option, exact=True).click()
    settle(page)


def enter(page, label, value):
    box = page.get_by_role("spinbutton", name=label, exact=True)
    if page.locator("details:not([open])", has=page.locator(f'input[aria-label="{label}"]')).count():
        unfold(page, "Seed and settings")
    box.fill(str(value))
    box.press("Enter")
    settle(page)


def offer_file(page, name, data):
    settle(page)
    press(page, "Upload or paste a graph")
    page.locator("input[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": data})


def upload(page, name, data):
    offer_file(page, name, data)
    page.get_by_role("button", name="Use this graph").click()
    expect(page.get_by_role("dialog")).to_have_count(0)
    settle(page)


def download(page, control):
    with page.expect_download() as started:
        control.click()
    return Path(started.value.path()).read_bytes()


def scrub(page, step):
    page.get_by_test_id("timeline").fill(str(step))


def step_of(page):
    return int(page.get_by_test_id("step-counter").inner_text().split("/")[0])


def locate(page, view, label):
    """Where a vertex is on the screen, found as a person would: by pointing until its name shows."""
    view.scroll_into_view_if_needed()
    view.evaluate(AT_REST)
    return view.evaluate(
        """(view, label) => {
            const box = view.getBoundingClientRect(), hint = view.querySelector(".hint"), hits = [];
            for (let y = box.top; y < box.bottom; y += 6) for (let x = box.left; x < box.right; x += 6) {
                view.dispatchEvent(new PointerEvent("pointermove", { clientX: x, clientY: y }));
                if (!hint.hidden && hint.firstChild.textContent === label) hits.push([x, y]);
            }
            return [0, 1].map((axis) => hits.reduce((sum, hit) => sum + hit[axis], 0) / hits.length);
        }""",
        label,
    )
