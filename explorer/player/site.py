"""The course as static pages: an index, the lessons, and a tour and a spanner for each graph."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from html import escape

from explorer import samples
from explorer.engine.settings import Settings, default_eps
from explorer.graph import Floats, Graph
from explorer.player.layout import free_layout, layout
from explorer.player.offline import LIGHT, TO_THE_RESULT, embedded, story_and_layout, story_body
from explorer.player.page import html_page, page_script, page_style
from explorer.player.payload import dumps
from explorer.player.thumbnail import thumbnail
from explorer.story import words
from explorer.story.frames import Frame, Story
from explorer.story.lessons.course import LESSONS
from explorer.story.tours.build import drawable
from explorer.wording import counted

SHARED = ("player.css", "player.js")
OWN = "Graphs for this course"
INTRODUCTION = (
    "The <b>girth</b> of a directed graph is the length of its shortest cycle. These pages show how a few random "
    "vertices let an algorithm get within a factor 2 of it without searching everywhere. You need only BFS and "
    "Dijkstra."
)

Groups = dict[str, list[str]]  # the cards under each heading


@dataclass(frozen=True)
class Exhibit:
    """A graph with a page for each of its runs. The first is the one that its card opens."""

    stem: str
    title: str
    about: str
    group: str
    graph: Graph
    runs: Sequence[Settings]

    def file(self, settings: Settings) -> str:
        return f"{self.stem}-{settings.spec.result}.html"


def site(own: Sequence[tuple[str, Graph]]) -> dict[str, str]:
    """The files by name. `own` are further graphs with their titles."""
    exhibits = [_own_exhibit(number, *each) for number, each in enumerate(own, 1)]
    exhibits += [
        Exhibit(name, sample.title, sample.shows, sample.group, sample.graph, [sample.settings])
        for name, sample in samples.catalogue().items()
    ]
    builder = _Builder({each.stem: each.file(each.runs[0]) for each in exhibits})
    lessons: Groups = defaultdict(list)
    graphs: Groups = defaultdict(list)
    for key, lesson in LESSONS.items():
        lessons[lesson.part].append(builder.add_lesson(key))
    for exhibit in exhibits:
        graphs[exhibit.group].append(builder.add_exhibit(exhibit))
    front = samples.sample(samples.FRONT)
    river = story_body(*story_and_layout(front.graph, front.settings), lambda event: None, LIGHT, live=True)
    index = (
        f'{river}<div class="contents" id="contents"><p>{INTRODUCTION}</p><h2>Lessons</h2>{_grouped(lessons)}'
        f"<h2>Watch a whole run</h2>{_grouped(graphs)}</div>"
    )
    shared = dict(zip(SHARED, (page_style(), page_script()), strict=True))
    return {
        **builder.pages,
        **shared,
        "index.html": html_page("The course", index, _link("#contents", "Lessons ↓"), SHARED),
    }


def _own_exhibit(number: int, title: str, graph: Graph) -> Exhibit:
    runs = [Settings(preset="teaching")]
    if drawable(graph):
        runs.append(Settings("spanner", default_eps("spanner"), preset="teaching"))
    return Exhibit(f"graph-{number}", title, f"{words.vertices(graph.n)}, {counted(graph.m, 'arc')}.", OWN, graph, runs)


class _Builder:
    """Each `add_` writes pages, and returns their card for the index."""

    def __init__(self, first_pages: dict[str, str]) -> None:
        self.pages: dict[str, str] = {}
        self.first_pages = first_pages

    def add_lesson(self, key: str) -> str:
        keys, lesson = list(LESSONS), LESSONS[key]
        place, file = keys.index(key), f"lesson-{key}.html"
        nav = [_link(f"lesson-{each}.html", "← Previous", "prev") for each in keys[max(0, place - 1) : place]]
        nav.append(_link("index.html", "Contents"))
        nav += [_link(f"lesson-{each}.html", "Next →", "next") for each in keys[place + 1 : place + 2]]
        story, at = lesson.story(), layout(samples.sample(lesson.sample).graph)
        self._write(file, f"Lesson {place + 1} of {len(keys)}", story, at, nav)
        picture = _picture(story, at, story.frames[lesson.cover - 1])
        return f'<li><a href="{file}">{picture}{place + 1}. {lesson.title}</a><p data-lesson="{key}"></p></li>'

    def add_exhibit(self, exhibit: Exhibit) -> str:
        pictures, links = [], []
        for settings in exhibit.runs:
            file = exhibit.file(settings)
            story, at = story_and_layout(exhibit.graph, settings)
            nav = [_link("index.html", "Contents")]
            self._write(file, exhibit.title, story, at, [TO_THE_RESULT, *nav] if story.spanner else nav)
            result = next(frame for frame in story.frames if frame.topic == "result")
            pictures.append(_picture(story, at, replace(result, alone=bool(story.spanner))))
            if story.spanner:
                links.append(f"<p>{_link(f'{file}#result', 'Its spanner and stretch')}</p>")
        title = f'<a href="{exhibit.file(exhibit.runs[0])}">{pictures[0]}{escape(exhibit.title)}</a>'
        return f"<li>{title}<p>{escape(exhibit.about)}</p>{''.join(links)}</li>"

    def _write(self, file: str, title: str, story: Story, at: Floats, nav: list[str]) -> None:
        about = embedded("site", dumps({"samples": self.first_pages}))
        body = story_body(story, at, lambda event: None, LIGHT)
        self.pages[file] = html_page(title, body + about, "".join(nav), SHARED)


def _picture(story: Story, at: Floats, frame: Frame) -> str:
    if frame.other_graph is None:
        return thumbnail(story.scenes[0], at, frame)
    return thumbnail(story.other_graphs[frame.other_graph], free_layout(story.other_graphs[frame.other_graph]), frame)


def _link(address: str, text: str, relation: str = "") -> str:
    return f'<a href="{address}" rel="{relation}">{text}</a>' if relation else f'<a href="{address}">{text}</a>'


def _grouped(groups: Groups) -> str:
    sections = (
        f'<section><h3>{name}</h3><ul class="cards">{"".join(cards)}</ul></section>' for name, cards in groups.items()
    )
    return f'<div class="groups">{"".join(sections)}</div>'
