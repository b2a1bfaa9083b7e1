"""The greedy spanner's slider, and its work, which goes on while the rest of the page is in use."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field, replace

import numpy as np
import streamlit as st

from explorer.analysis.greedy import greedy_refusal, greedy_spanners
from explorer.analysis.stretch import EXACT_UP_TO, Stretch, measure_stretch
from explorer.analysis.trials import Stopwatch
from explorer.engine.events import Progress
from explorer.engine.run import drain
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.story.comparison import GreedySpanner
from explorer.ui import session
from explorer.ui.jobs import Job, Report
from explorer.ui.pages.spanner import slider
from explorer.ui.parts import progress

TIGHTER_BOUNDS = (1.1, 1.5, 2.0, 3.0)  # the slider's last stop is the paper's own bound, 5+ε
UNASKED_UP_TO = 2_000  # vertices on cycles. With more, it takes many seconds and hundreds of megabytes
POLL_SECONDS = 0.3
ABOUT = (
    "The greedy spanner is not from the paper. It takes the pairs from the shortest roundtrip up, and adds a pair's "
    "roundtrip whenever the arcs so far stretch it past this bound. The last stop is the paper's bound, 5 + ε."
)


@dataclass(frozen=True)
class Measured:
    spanner: GreedySpanner
    stretch: Stretch


@dataclass
class Greedy:
    """The greedy spanners of one graph. `shown` is the last that was finished, and stays until the next one is.

    Only that one keeps its stretch, which holds several numbers for each pair of vertices.
    """

    graph: Graph
    seed: int
    wanted: bool
    stop: int = len(TIGHTER_BOUNDS)  # where the slider is
    shown: Measured | None = None
    _built: dict[float, GreedySpanner] = field(default_factory=dict)
    _job: Job[Measured] | None = None
    _job_bound: float | None = None
    _bound: float = 0.0

    @staticmethod
    def of(graph: Graph, settings: Settings) -> Greedy:
        seed = settings.seed if graph.n > EXACT_UP_TO else 0  # only a sampled stretch depends on it

        def new() -> Greedy:
            on_cycles = len(np.unique(graph.tails[graph.arc_on_cycle]))
            return Greedy(graph, seed, wanted=0 < on_cycles <= UNASKED_UP_TO)

        greedy = session.cached("greedy", (graph.fingerprint, seed), new, keep=1)
        greedy._bound = (*TIGHTER_BOUNDS, settings.factor)[greedy.stop]
        return greedy

    @contextmanager
    def working(self) -> Iterator[None]:
        """Start what the slider asks for, take it if it is done at once, and keep it going while the page is drawn."""
        if self._job and (self._job_bound != self._bound or self._job.abandoned):
            self._job.stop()
            self._job = None
        if self._job and self._job.stopped:
            self._job, self.wanted = None, False
        if self.wanted and not self._job and not self._is_current:
            bound = self._job_bound = self._bound
            self._job = Job(lambda report: self._work(bound, report))
        if self._job and self._job.wait(progress.QUIET_SECONDS):
            job, self._job = self._job, None
            self._take(job)
        with self._job.watched() if self._job else nullcontext():
            yield

    def show_slider(self, factor: float, moved: Callable[[], None]) -> None:
        def take(stop: int) -> None:
            self.stop, self.wanted = stop, True
            moved()

        slider.show(
            f"greedy-bound-{self.graph.fingerprint}-{self.seed}-{factor}",
            label="Stretch allowed to greedy",
            about=ABOUT,
            stops=[f"{bound:g}" for bound in (*TIGHTER_BOUNDS, factor)],
            start=self.stop,
            moved=take,
        )

    def show_state(self) -> bool:
        """Say why the spanner that the slider asks for is not on show. False if it is, and nothing was said."""
        if self._is_current:
            return False
        if self._job:
            st.session_state["greedy-in-page-run"] = True
            _follow(self._job)
        else:
            with st.container(horizontal=True, vertical_alignment="center"):
                st.button(f"Run greedy with stretch {self._bound:g}", on_click=lambda: setattr(self, "wanted", True))
                st.caption(
                    "The greedy spanner is not from the paper. It needs the distances of all pairs, so it can be slow."
                )
        return True

    @property
    def refusal(self) -> str | None:
        return greedy_refusal(self.graph)

    @property
    def _is_current(self) -> bool:
        return self.shown is not None and self.shown.spanner.bound == self._bound

    def _take(self, job: Job[Measured]) -> None:
        if job.abandoned:
            self.wanted = False
            return
        try:
            self.shown = job.result()
        except MemoryError:
            self.wanted = False
            st.error("The server ran out of memory for the greedy spanner.")

    def _work(self, bound: float, report: Report) -> Measured:
        """Runs as a job. Each bound is built from nothing, so that its time is that of a whole run."""
        watch = progress.watching(lambda share=None, text="": report(share, text and f"Greedy. {text}"))
        if bound not in self._built:
            with Stopwatch() as stopwatch:
                (kept,) = drain(greedy_spanners(replace(self.graph), [bound]), watch)
            self._built[bound] = GreedySpanner(kept, bound, stopwatch.seconds)
        spanner = self._built[bound]
        stretch = measure_stretch(
            self.graph,
            self.graph.with_arcs(spanner.kept),
            seed=self.seed,
            progress=lambda share: watch(Progress("stretch", round(100 * share), 100)),
        )
        return Measured(spanner, stretch)


@st.fragment(run_every=POLL_SECONDS)
def _follow(job: Job[Measured]) -> None:
    """The progress bar. It waits for the job only in runs of its own: downloads and dialogs wait for the page's run."""
    if st.session_state.pop("greedy-in-page-run", False):
        st.progress(job.share, job.status)
        return
    progress.finish(job, "greedy")
    st.rerun()
