"""A turn: one vertex's pass through the main loop of the (2k+ε) algorithm."""

from __future__ import annotations

from dataclasses import dataclass, field

from explorer.engine.events import CycleFound, LevelSearched, SizeTested, Vertex, Vertices
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.story import questions, words
from explorer.story.facts import LevelTested
from explorer.story.frames import Mark, Rows
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.tours.chapters.pruning import Pruning, path_to
from explorer.story.words import num


@dataclass
class Turn:
    """Each search is followed by its size test. The first `off_before` of `off` were off when the turn began."""

    graph: Graph
    u: Vertex
    guess: float
    off: Mark
    off_before: int
    searches: list[LevelSearched] = field(default_factory=list)
    tests: list[SizeTested] = field(default_factory=list)
    cycle: CycleFound | None = None
    switched_off: Vertices = ()
    narrated: bool = False

    @property
    def large(self) -> bool:
        """Whether level 1 was too large, so that the turn ends in a recursion."""
        return self.searches[-1].level > 1

    @property
    def size(self) -> int:
        return sum(len(search.vertices) for search in self.searches)

    @property
    def prunes(self) -> bool:
        return any(search.pruned for search in self.searches)

    def last_set(self, stage: Stage) -> str:
        return f"{_symbol(self.searches[-1])} of {stage.name(self.u)}"

    def narrate(self, stage: Stage, replayed: bool = False) -> None:
        """Add the steps up to the recursion or the exact search. A `replayed` turn does not list its cycle again."""
        self.narrated = True
        base = [Mark("off", self.off.items[: self.off_before])]
        source = [stage.vertices("source", [self.u]), stage.texts("tag", {self.u: "u"})]
        previous: Vertices = ()
        for search, test in zip(self.searches, self.tests, strict=True):
            inner = stage.vertices("inner", previous if search.level > 1 else ())
            marks = [*base, *_marks(stage, search), inner, *source]
            variables = self._variables(stage, search, test)
            way = "into {u}, against the arrows," if search.inward else "out of {u}"
            reach = "half of {g'}" if search.level == 1 else f"{2 * search.level - 1}/2 of {{g'}}"
            lead = f"It is the turn of {{u}} = {stage.name(self.u)}. " if search is self.searches[0] else ""
            stage.say(
                f"{lead}Search {way} as far as {num(search.radius)}, {reach}, among the vertices that are on. "
                f"{_symbol(search)} keeps {words.vertices(len(search.vertices))} and prunes {len(search.pruned):,}.",
                *marks,
                line="level" if search.level == 1 else "grow",
                variables=variables,
            )
            if search.pruned:
                self._narrate_pruning(stage, search, marks[:-1], variables)
            text = _verdict(search, test, before=len(previous), small=self.tests[0].bound, settings=stage.settings)
            stage.say(
                text,
                *marks,
                topic=Topic.SIZE_TEST,
                facts=LevelTested(search, test),
                line="small" if search.level == 1 else "test",
                variables=variables,
            )
            previous = search.vertices
        if not self.large:
            self._narrate_small_case(
                stage, [*base, *(m for s in self.searches for m in _marks(stage, s)), *source], replayed
            )

    def _narrate_pruning(self, stage: Stage, search: LevelSearched, marks: list[Mark], variables: Rows) -> None:
        x, parent, depth, r, limit = search.pruned[0]
        facing = self.graph.reverse if search.inward else self.graph
        parents = {**dict(zip(search.vertices, search.parents, strict=True)), x: parent}
        pruning = Pruning(facing, path_to(x, parents), r=r, depth=depth, limit=limit, inward=search.inward)
        radius = self.guess if search.level == 1 else None
        question = None
        if not search.inward:
            hidden = [mark for mark in marks if mark.role != "pruned"] + [stage.vertices("witness", [r])]
            question = questions.will_it_be_pruned(stage, x, {r: pruning.x_to_r}, limit, pruned=True, marks=hidden)
        stage.say(
            pruning.sentence(stage, radius),
            *marks,
            *pruning.marks(stage),
            topic=Topic.PRUNED,
            line="level" if search.level == 1 else "grow",
            spotlight=True,
            variables=variables,
            question=question,
            figure=pruning.sketch(stage, radius),
        )

    def _narrate_small_case(self, stage: Stage, marks: list[Mark], replayed: bool) -> None:
        lead = (
            "Among the vertices still on, any cycle through {u} within {g'} lies inside {S^1(u)} and {T^1(u)}. A plain "
            "search in them"
        )
        if self.cycle and not replayed:
            stage.say_cycle(self.cycle, f"{lead} closes", *marks, line="exact")
        elif self.cycle:
            text = f"{lead} closes a cycle of length {num(self.cycle.length)}."
            stage.say(text, *marks, stage.cycle(self.cycle.vertices), topic=Topic.CYCLE, line="exact")
        else:
            stage.say(
                f"{lead} finds nothing better than the cycle in hand.", *marks, topic=Topic.SMALL_CASE, line="exact"
            )

    def narrate_end(self, stage: Stage, off: Mark) -> None:
        if self.large:
            last = self.tests[-1]
            account = "and share its cost" if last.size <= last.bound else "though they are too few to pay for it"
            text = (
                "Among the vertices still on, the recursion has dealt with every cycle within {g'} that touches "
                f"{_symbol(self.searches[-2])}. So its {words.vertices(len(self.switched_off))} all go off at once, "
                f"{account}."
            )
        else:
            text = f"Switch {stage.name(self.u)} off. Later searches will not enter it."
        focus = stage.vertices("inner" if self.large else "focus", self.switched_off)
        stage.say(
            text, off, focus, topic=Topic.OFF_MANY if self.large else Topic.OTHER, line="off" if self.large else "exact"
        )

    def _variables(self, stage: Stage, search: LevelSearched, test: SizeTested) -> Rows:
        return (
            ("{u}", stage.name(self.u)),
            ("{g'}", num(self.guess)),
            ("{l}", num(search.level)),
            (f"|{_symbol(search)}|", num(test.size)),
            ("bound", num(test.bound, 3)),
        )


def _symbol(search: LevelSearched) -> str:
    return f"{{{'T' if search.inward else 'S'}^{search.level}(u)}}"


def _marks(stage: Stage, search: LevelSearched) -> list[Mark]:
    pruned = [(parent, vertex) for vertex, parent, *_ in search.pruned]
    links = [*zip(search.parents[1:], search.vertices[1:], strict=True), *pruned]
    return [
        stage.arcs("in_tree", [link[::-1] for link in links]) if search.inward else stage.arcs("tree", links),
        stage.vertices("kept_inward" if search.inward else "kept", search.vertices),
        stage.vertices("pruned", [vertex for _, vertex in pruned]),
    ]


def _verdict(search: LevelSearched, test: SizeTested, before: int, small: float, settings: Settings) -> str:
    """Above level 1, both sides of the paper's test are raised to the power 1+α, which makes them costs."""
    passed = test.size <= test.bound
    if search.level == 1:
        sign, bound = "≤" if passed else ">", words.apart(test.bound, test.size)[0]
        outlook = "small" if passed else "large, so this turn must switch many vertices off to be worth its cost"
        return f"Size test: |{_symbol(search)}| = {test.size:,} {sign} {{n^α}} = {bound}. The set is {outlook}."
    if passed:
        outlook = "That is affordable."
    elif search.level == settings.k:
        outlook = "That is too expensive, but this is the last level, so recurse all the same."
    else:
        outlook = "That is too expensive, so go one level further."
    cost, budget = words.apart(test.size ** (1 + settings.alpha), before * small, 3)
    return (
        f"Size test: a recursion on the {test.size:,} vertices of {_symbol(search)} costs about {test.size:,} to the "
        f"power 1+{{α}}, or {cost}. It would settle {before:,}, and each may spend {{n^α}}: {budget} in all. {outlook}"
    )
