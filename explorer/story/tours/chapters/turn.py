"""One vertex's turn in the (2k+ε) algorithm."""

from __future__ import annotations

from dataclasses import dataclass, field

from explorer.engine.distances import distances
from explorer.engine.events import CycleFound, LevelSearched, SizeTested, Vertex, Vertices
from explorer.graph import Graph
from explorer.story import questions, words
from explorer.story.frames import Mark, Rows
from explorer.story.stage import Stage
from explorer.story.tours.chapters.pruning import Pruning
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
    told: bool = False

    @property
    def large(self) -> bool:
        return self.searches[-1].level > 1

    @property
    def size(self) -> int:
        return sum(len(search.vertices) for search in self.searches)

    @property
    def prunes(self) -> bool:
        return any(search.pruned for search in self.searches)

    def last_set(self, stage: Stage) -> str:
        return f"{_symbol(self.searches[-1])} of {stage.name(self.u)}"

    def tell(self, stage: Stage, replayed: bool = False) -> None:
        """Up to the recursion or the exact search."""
        self.told = True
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
                topic="level",
                line="level" if search.level == 1 else "grow",
                variables=variables,
            )
            if search.pruned:
                self._tell_pruning(stage, search, marks[:-1], variables)
            text = _verdict(search, test, len(previous), self.tests[0].bound, stage.settings.k)
            stage.say(
                text, *marks, topic="size-test", line="small" if search.level == 1 else "test", variables=variables
            )
            previous = search.vertices
        if not self.large:
            self._tell_small_case(
                stage, [*base, *(m for s in self.searches for m in _marks(stage, s)), *source], replayed
            )

    def _tell_pruning(self, stage: Stage, search: LevelSearched, marks: list[Mark], variables: Rows) -> None:
        x, _, depth, r, limit = search.pruned[0]
        facing = self.graph.reverse if search.inward else self.graph
        pruning = Pruning(facing, self.u, x, r, depth, limit, search.inward)
        text, shown = pruning.tell(stage, self.guess if search.level == 1 else None)
        question = None
        if not search.inward:
            far = float(distances(facing, facing.numbers([x]))[0, facing.index[r]])
            hidden = [mark for mark in marks if mark.role != "pruned"] + [stage.vertices("witness", [r])]
            question = questions.will_it_be_pruned(stage, x, {r: far}, limit, True, hidden)
        line = "level" if search.level == 1 else "grow"
        fields = {"topic": "pruned", "line": line, "spotlight": True, "variables": variables}
        stage.say(text, *marks, *shown, question=question, **fields)

    def _tell_small_case(self, stage: Stage, marks: list[Mark], replayed: bool) -> None:
        lead = (
            "Any cycle through {u} within {g'} has one half in {S^1(u)} and the other in {T^1(u)}. A plain search in "
            "them"
        )
        if self.cycle and not replayed:
            stage.say_cycle(self.cycle, f"{lead} closes", *marks, line="exact")
        elif self.cycle:
            text = f"{lead} closes a cycle of length {num(self.cycle.length)}."
            stage.say(text, *marks, stage.cycle(self.cycle.vertices), topic="cycle", line="exact")
        else:
            stage.say(f"{lead} finds nothing better than the cycle in hand.", *marks, topic="small-case", line="exact")

    def tell_end(self, stage: Stage, off: Mark) -> None:
        if self.large:
            text = (
                f"The recursion has dealt with every cycle within {{g'}} that touches {_symbol(self.searches[-2])}. "
                f"So its {words.vertices(len(self.switched_off))} all go off at once, which pays for the recursion."
            )
        else:
            text = f"Switch {stage.name(self.u)} off. Later searches will not enter it."
        focus = stage.vertices("inner" if self.large else "focus", self.switched_off)
        stage.say(text, off, focus, topic="off-many" if self.large else "off", line="off" if self.large else "exact")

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
    links = [*zip(search.parents[1:], search.vertices[1:], strict=True), *((row[1], row[0]) for row in search.pruned)]
    return [
        stage.arcs("in_tree", [link[::-1] for link in links]) if search.inward else stage.arcs("tree", links),
        stage.vertices("kept_inward" if search.inward else "kept", search.vertices),
        stage.vertices("pruned", [row[0] for row in search.pruned]),
    ]


def _verdict(search: LevelSearched, test: SizeTested, before: int, small: float, k: int) -> str:
    passed = test.size <= test.bound
    size, bound = f"|{_symbol(search)}| = {test.size:,} {'≤' if passed else '>'}", words.apart(test.bound, test.size)[0]
    if search.level == 1:
        outlook = "small" if passed else "large, so this turn must switch many vertices off to be worth its cost"
        return f"Size test: {size} {{n^α}} = {bound}. The set is {outlook}."
    if passed:
        outlook = "It has not grown much, so a recursion on it is affordable."
    elif search.level == k:
        outlook = "It has grown too much, but this is the last level, so recurse all the same."
    else:
        outlook = "It has grown too much to recurse on, so go one level further."
    return f"Size test: {size} ({before:,} × {num(small, 3)}) to the power 1/(1+{{α}}) = {bound}. {outlook}"
