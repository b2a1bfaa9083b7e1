"""DIMACS: a problem line `p sp n m`, then arcs `a u v w` or undirected edges `e u v`."""

from explorer.formats.draft import Draft
from explorer.formats.limits import check_size
from explorer.formats.model import ReadError
from explorer.formats.numerals import to_whole
from explorer.wording import quote

_NUMBERS = ("weight", "number 2", "number 3", "number 4")
_NOT_ARCS = {"n", "v", "d", "x", "s", "t"}  # supplies, coordinates, terminals and the like


def read(text: str, draft: Draft) -> None:
    declared = None
    for number, line in draft.numbered_lines(text):
        cells = line.split()
        if not cells or cells[0][0] in "c#%" or cells[0] in _NOT_ARCS:
            continue
        if declared is None:
            declared = _problem(cells, number, draft)
        elif cells[0] in ("a", "e") and len(cells) > 2:
            tail, head = draft.numbered_vertex(cells[1], number), draft.numbered_vertex(cells[2], number)
            draft.arc(tail, head, number, zip(_NUMBERS, cells[3:], strict=False), directed=cells[0] == "a")
        else:
            raise ReadError(f"expected an arc such as “a 1 2 5”, not {quote(line.strip())}.", number)
    # Some files count each undirected edge twice.
    if declared is not None and declared != len(draft.tails) + len(draft.undirected):
        draft.check_count(declared, len(draft.tails), "arcs")
    if _NUMBERS[1] in draft.columns and draft.options.weight is None:
        draft.note("The weight is each arc's first number; --weight 2 chooses the second.")


def _problem(cells: list[str], line: int, draft: Draft) -> int:
    """Declare the vertices, and return the number of arcs."""
    if cells[0] != "p" or len(cells) != 4:
        raise ReadError(f"expected a problem line such as “p sp 3 2”, not {quote(' '.join(cells))}.", line)
    if cells[1].lower() in ("cnf", "wcnf", "sat"):
        raise ReadError("The file is a DIMACS formula, not a graph.")
    vertices, arcs = to_whole(cells[2], line), to_whole(cells[3], line)
    check_size(vertices, arcs)
    draft.declare_range(vertices)
    return arcs
