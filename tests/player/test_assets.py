"""The linker refuses what it would misread, and colours are written in one place."""

import re

import pytest

from explorer.player import assets
from tests.player.node import run_in_node

LIBRARY = "export const one = 1;\nexport function* two() {}\nconst hidden = 3;\n"
COLOUR = re.compile(r"(?<![&\w])#(?:[0-9a-f]{8}|[0-9a-f]{6}|[0-9a-f]{3})\b|\b(?:rgb|hsl)a?\(\s*\d", re.IGNORECASE)


@pytest.fixture
def link(tmp_path, monkeypatch):
    def linked(main, library=LIBRARY):
        (tmp_path / "main.js").write_text(main)
        (tmp_path / "b.js").write_text(library)
        monkeypatch.setattr(assets, "WEB", tmp_path)
        return assets.linked("main.js")

    return linked


def test_linked_modules_run(link):
    script = link('/** @import { T } from "./t.js" */\nimport {\n  one,\n} from "./b.js";\nexport const sum = one + 1;')
    assert run_in_node(f'{script}\nreturn modules["main.js"];', None) == {"sum": 2}


@pytest.mark.parametrize(
    "code",
    [
        'import b from "./b.js";',
        'import * as b from "./b.js";',
        'import "./b.js";',
        'import { one as uno } from "./b.js";',
        'import { hidden } from "./b.js";',
        'import { one } from "package";',
        "import { one } from './b.js';",
        'const b = await import("./b.js");',
        "const here = import.meta.url;",
        "export default 1;",
        "export let count = 0;",
        "export var count = 0;",
        "export const { a } = {};",
        "const a = 1;\nexport { a };",
        'export * from "./b.js";',
        'export { one } from "./b.js";',
    ],
)
def test_unknown_syntax_is_refused(link, code):
    with pytest.raises(assets.LinkError, match=r"main\.js"):
        link(code)


def test_a_circle_is_refused(link):
    with pytest.raises(assets.LinkError, match=r"main\.js → b\.js → main\.js"):
        link('import { one } from "./b.js";\nexport const a = 1;', f'import {{ a }} from "./main.js";\n{LIBRARY}')


def test_colours_are_written_only_in_their_table():
    package = assets.WEB.parents[1]
    sources = [path for kind in ("py", "js", "css", "html") for path in package.rglob(f"*.{kind}")]
    written = {path.name: found for path in sources if (found := COLOUR.findall(path.read_text("utf-8")))}
    assert written.pop("colours.py")
    assert set(written.pop("palette.js")) == {"#000000", "#ffffff"}  # for a name on a coloured vertex
    # The logo and Streamlit's theme.
    assert written.keys() <= {"identity.py", "launch.py"}
