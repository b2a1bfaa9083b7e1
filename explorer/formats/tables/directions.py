"""A column that says which way each row's arc runs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum

from explorer.formats.draft import Draft
from explorer.formats.names import words
from explorer.wording import listing, quote

Way = Enum("Way", "FORWARD BACKWARD BOTH")

_YES, _NO = ("true", "yes", "y", "1"), ("false", "no", "n", "0")
_ONE_WAY = dict.fromkeys(_YES, Way.FORWARD) | dict.fromkeys(_NO, Way.BOTH)
_TWO_WAY = dict.fromkeys(_NO, Way.FORWARD) | dict.fromkeys(_YES, Way.BOTH)
_DIRECTION = {
    **dict.fromkeys(("directed", "forward", "oneway", "unidirectional", "->", "-->", "=>", ">", "→"), Way.FORWARD),
    **dict.fromkeys(("backward", "backwards", "back", "reverse", "reversed", "<-", "<--", "<", "←"), Way.BACKWARD),
    **dict.fromkeys(
        ("undirected", "mutual", "both", "bothways", "bidirectional", "twoway", "<->", "↔", "--"), Way.BOTH
    ),
}
_COLUMNS = {
    **dict.fromkeys(("direction", "dir", "directionality"), _DIRECTION),
    **dict.fromkeys(("directed", "isdirected", "oneway"), _ONE_WAY),
    **dict.fromkeys(("undirected", "bidirectional", "twoway", "mutual"), _TWO_WAY),
    "type": dict.fromkeys(("undirected", "mutual"), Way.BOTH),  # Gephi's; elsewhere it holds any kind of type
}


@dataclass
class Directions:
    name: str
    place: int
    meanings: Mapping[str, Way]
    seen: dict[str, Way | None] = field(default_factory=dict)

    def way(self, cells: Sequence[str]) -> Way | None:
        cell = cells[self.place] if self.place < len(cells) else ""
        if cell not in self.seen:
            self.seen[cell] = self.meanings.get("".join(words(cell)) or cell)
        return self.seen[cell]

    def note(self, draft: Draft) -> None:
        if self.name.lower() == "type":
            return
        if self.name != draft.options.weight:
            del draft.columns[self.name]
        if turned := [cell for cell, way in self.seen.items() if way is Way.BACKWARD]:
            draft.note(f"Arcs whose {quote(self.name)} is {listing(turned)} run from the target to the source.")
        if unknown := [cell for cell, way in self.seen.items() if cell and way is None]:
            draft.note(f"Arcs whose {quote(self.name)} is {listing(unknown)} were read from source to target only.")


def find_directions(names: Sequence[str], free: Sequence[bool]) -> Directions | None:
    """The likeliest such column among those that are `free`."""
    places = {"".join(words(name)): place for place, name in enumerate(names) if free[place]}
    for key, meanings in _COLUMNS.items():
        if key in places:
            return Directions(names[places[key]], places[key], meanings)
    return None
