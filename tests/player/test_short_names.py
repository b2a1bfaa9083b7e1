import random
import re

from explorer.player.short_names import short_names


def test_short_names_stay_and_long_ones_lose_their_middle():
    assert short_names(["a", "x" * 24, "Department of Very Long Names, office 7"]) == [
        "a",
        "x" * 24,
        "Departmen…ames, office 7",
    ]


def test_names_that_differ_only_in_the_middle_keep_that_part():
    names = [f"org.example.graphics.{part}.rendering.AbstractColourModel" for part in ("raster", "vector")]
    first, second = short_names(names)
    assert "rast" in first and "vect" in second and len(first) < 36


def test_different_names_never_look_alike_and_nothing_is_made_up():
    rng = random.Random(0)
    for _ in range(50):
        names = ["a" * 20 + "".join(rng.choices("aaaab…", k=rng.randrange(30))) + "a" * 20 for _ in range(40)]
        names += short_names(names[:3])
        short = short_names(names)
        assert len(set(short)) == len(set(names))
        for name, text in zip(names, short, strict=True):
            assert re.fullmatch(".+".join(text.split("…")), name)
