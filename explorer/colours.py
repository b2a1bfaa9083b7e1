"""Every colour of the app, for the canvas, the style sheets, the charts and the site's thumbnails.

Each has one meaning, in pictures and in the words beside them. They follow Okabe and Ito's set, which stays distinct
under colour blindness; things that can meet differ in shape or dash too.
"""

from typing import NamedTuple


class Colour(NamedTuple):
    """As it is on a light page, and on a dark one."""

    light: str
    dark: str

    @property
    def either(self) -> str:
        """Halfway between the two, for a picture that does not know its page."""
        pairs = zip(bytes.fromhex(self.light[1:]), bytes.fromhex(self.dark[1:]), strict=True)
        return "#" + bytes((light + dark) // 2 for light, dark in pairs).hex()


COLOURS = {
    "paper": Colour("#ffffff", "#0e1117"),
    "ink": Colour("#1b1f27", "#f2f4f8"),  # text, and the source u
    "grey": Colour("#667085", "#a3adbf"),  # quiet text, and what is done with
    "line": Colour("#98a2b3", "#667085"),  # the unmarked graph
    "blue": Colour("#0072b2", "#56b4e9"),  # what a search reaches: a ball, its bands, what is kept
    "green": Colour("#008561", "#2fc79b"),  # witnesses, their pools, and those who reach a witness
    "orange": Colour("#e08e00", "#f0b030"),  # Q, its trees, and those who reach a q
    "purple": Colour("#7447c9", "#b79aff"),  # near both ways: the hit set
    "red": Colour("#d1410c", "#ff7f55"),  # what is pruned or dropped, and why
    "pink": Colour("#c4167f", "#ff70c0"),  # cycles and roundtrips
    "rose": Colour("#e287ba", "#ad5089"),  # on a longer cycle
    "blush": Colour("#edc5dd", "#66405d"),  # on a still longer one
    "yellow": Colour("#e3cf00", "#f0e442"),  # what the pointer is on
}


def css_variables() -> str:
    """A style sheet that defines --ink and the others, for the system's light or dark setting."""
    light = "".join(f"--{name}:{colour.light};" for name, colour in COLOURS.items())
    dark = "".join(f"--{name}:{colour.dark};" for name, colour in COLOURS.items())
    return f":root{{{light}}}\n@media (prefers-color-scheme: dark){{:root{{{dark}}}}}"
