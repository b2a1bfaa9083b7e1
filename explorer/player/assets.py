"""Links the browser modules into one script, because Streamlit and the offline page each take a single text."""

from __future__ import annotations

import posixpath
import re
from functools import cache
from importlib.resources import files
from pathlib import Path

_IMPORT = re.compile(r'^import (\{[^}]*\}) from "(\.[\w./-]+\.js)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:async )?(?:function|class|const) (\w+))", re.MULTILINE)


WEB = Path(__file__).with_name("web")


def web_file(name: str) -> str:
    return (WEB / name).read_text("utf-8")


@cache
def style() -> str:
    """The base, then each folder's sheets, then the player's grid, which has the last word."""
    sheets = [WEB / "base.css", *sorted(WEB.glob("*/*.css")), WEB / "player.css"]
    return "\n".join(sheet.read_text("utf-8") for sheet in sheets)


@cache
def script(entry: str) -> str:
    """vis-network, then the entry module and all that it imports. Its exports end up in `modules[entry]`."""
    vis = (files("pyvis") / "templates/lib/vis-9.1.2/vis-network.min.js").read_text("utf-8")
    vis = re.sub(r"//# sourceMappingURL=\S*", "", vis)
    return f"if (!globalThis.vis?.Network) {{\n{vis}\n}}\n{linked(entry)}"


def linked(entry: str) -> str:
    """The same without vis-network, for a module that draws no graph."""
    modules: dict[str, str] = {}
    _link(entry, modules)
    return "\n".join(["const modules = {};", *modules.values()])


def _link(name: str, modules: dict[str, str]) -> None:
    """Only `import { a } from "./b.js";` and `export` before a declaration are understood."""

    def link_import(statement: re.Match[str]) -> str:
        needed = posixpath.normpath(posixpath.join(posixpath.dirname(name), statement[2]))
        if needed not in modules:
            _link(needed, modules)
        return f'const {statement[1]} = modules["{needed}"];'

    source = web_file(name)
    exports = ", ".join(exported for _, exported in _EXPORT.findall(source))
    body = _EXPORT.sub(r"\1", _IMPORT.sub(link_import, source))
    modules[name] = f'modules["{name}"] = (() => {{\n{body}\nreturn {{ {exports} }};\n}})();'
