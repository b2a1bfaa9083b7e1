"""A class arrives at one server all at once: `python -m benchmarks.room`. Everything is on 127.0.0.1."""

from __future__ import annotations

import asyncio
import re
import shutil
import statistics
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle, islice
from pathlib import Path

from playwright.sync_api import Browser, Page, expect, sync_playwright
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import connect
from websockets.typing import Subprotocol

from explorer import families, samples
from explorer.formats import write_graph
from tests.browser import driving

VISITORS = 30
EXPERIMENTERS = 4
UPLOADERS = 3
GIVE_UP_SECONDS = 60


async def seconds_to_picture(address: str, query: str, page: str) -> float:
    """Do what a browser's first visit does once it has the page: open the socket, ask for a run, read the answers.

    A visitor who is shown a progress bar clicks once while waiting, which asks for another run.
    """
    start = time.perf_counter()
    url = f"{address.replace('http', 'ws')}/_stcore/stream"
    async with connect(
        url, subprotocols=[Subprotocol("streamlit")], max_size=None, open_timeout=None, proxy=None
    ) as socket:
        request = BackMsg()
        request.rerun_script.query_string = query
        request.rerun_script.page_name = page
        await socket.send(request.SerializeToString())
        has_clicked = False
        while True:
            element = ForwardMsg.FromString(await socket.recv(decode=False)).delta.new_element
            if element.HasField("exception"):
                raise RuntimeError("\n".join([element.exception.message, *element.exception.stack_trace]))
            if element.HasField("progress") and not has_clicked:
                has_clicked = True
                await socket.send(request.SerializeToString())
            if b'"frames"' in element.bidi_component.bytes or "vega_lite_chart" in (element.WhichOneof("type") or ""):
                return time.perf_counter() - start


def arrive(title: str, address: str, queries: list[str], page: str = "") -> None:
    async def together() -> list[float]:
        visits = [seconds_to_picture(address, query, page) for query in islice(cycle(queries), VISITORS)]
        return await asyncio.wait_for(asyncio.gather(*visits), GIVE_UP_SECONDS)

    with ThreadPoolExecutor(1) as thread:  # Playwright has this thread's event loop
        times = thread.submit(asyncio.run, together()).result()
    print(f"| {title} | {statistics.median(times):.1f} | {max(times):.1f} |", flush=True)


def long_experiment(browser: Browser, address: str) -> Page:
    page = browser.new_page(viewport=driving.SCREEN)
    page.goto(f"{address}/experiments")
    expect(page.get_by_test_id("stVegaLiteChart")).to_have_count(2)
    driving.choose(page, "Largest n", "16,384")
    return page


def upload_dialog(browser: Browser, address: str) -> Page:
    page = browser.new_page(viewport=driving.SCREEN)
    page.goto(address)
    driving.press(page, "Upload or paste a graph")
    return page


def main() -> None:
    girth_samples = [name for name, sample in samples.catalogue().items() if sample.settings.method != "spanner"]
    print(f"| {VISITORS} visitors together | median (s) | the last of them (s) |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        with driving.serve(folder) as address:
            arrive("a server that has just started", address, [""])
            arrive("again", address, [""])
            arrive(
                "each with a seed of their own, on the small ring",
                address,
                [f"seed={seed + 1}" for seed in range(VISITORS)],
            )
            arrive("on Experiments, all waiting for one result", address, [""], page="experiments")
        with driving.serve(folder) as address:
            arrive("just started, on links to different samples", address, [f"sample={name}" for name in girth_samples])
        with driving.serve(folder) as address, sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=driving.FLAGS)
            expect.set_options(timeout=GIVE_UP_SECONDS * 1000)
            pages = [long_experiment(browser, address) for _ in range(EXPERIMENTERS)]
            for page in pages:
                page.get_by_role("button", name=re.compile("Run$")).click()
            expect(pages[-1].get_by_text("The server is busy")).to_be_visible()
            arrive(f"while {EXPERIMENTERS} others run the largest experiment", address, [""])
            for page in pages:
                page.close()
            pages = [upload_dialog(browser, address) for _ in range(UPLOADERS)]
            file = Path(folder) / "huge.dot"
            file.write_bytes(write_graph(families.random_graph(90_000, 9, 0), "dot"))
            for page in pages:
                page.locator("input[type=file]").set_input_files(file)
            expect(pages[-1].get_by_role("dialog").get_by_role("button", name="Stop")).to_be_visible()
            arrive(f"while {UPLOADERS} others upload {file.stat().st_size / 1e6:.0f} MB each", address, [""])


if __name__ == "__main__":
    main()
