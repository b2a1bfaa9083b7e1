"""Links the browser modules into one script, because Streamlit and the offline page each take a single text."""

from __future__ import annotations

import posixpath
import re
from functools import cache
from importlib.resources import files
from pathlib import Path

_IMPORT = re.compile(r'^import \{([\w\s,]*)\} from "(\.[\w./-]+\.js)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:async )?(?:function\*?|class|const) (\w+))", re.MULTILINE)
# What is left of these once the two forms above are gone would be misread, or fail only in the browser.
_UNKNOWN = re.compile(
    r"^[ \t]*(?:import|export)\b|^(?![ \t]*(?:/?\*|//)).*(?<![\w.@{])import(?:\(|\.meta)", re.MULTILINE
)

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
    _link(entry, modules, importers=())
    return "\n".join(["const modules = {};", *modules.values()])


class LinkError(Exception):
    """A module uses a form of import or export that the linker does not know."""


def _link(name: str, modules: dict[str, str], importers: tuple[str, ...]) -> None:
    """Add the module to `modules`, after all that it imports.

    Only `import { a } from "./b.js";` and `export` before a function, class or const are understood.
    """
    if name in importers:
        raise LinkError(f"These modules import each other in a circle: {' → '.join((*importers, name))}")

    def link_import(statement: re.Match[str]) -> str:
        needed = posixpath.normpath(posixpath.join(posixpath.dirname(name), statement[2]))
        wanted = [part.strip() for part in statement[1].split(",") if part.strip()]
        if missing := [part for part in wanted if part not in _exports(needed)]:
            raise LinkError(f"{name} imports “{missing[0]}”, which {needed} does not export under that name.")
        if needed not in modules:
            _link(needed, modules, (*importers, name))
        return f'const {{{statement[1]}}} = modules["{needed}"];'

    body = _EXPORT.sub(r"\1", _IMPORT.sub(link_import, web_file(name)))
    if unknown := _UNKNOWN.search(body):
        line = body.count("\n", 0, unknown.start()) + 1
        raise LinkError(f"{name}, line {line}: the linker does not know this: {body.splitlines()[line - 1].strip()}")
    modules[name] = f'modules["{name}"] = (() => {{\n{body}\nreturn {{ {", ".join(_exports(name))} }};\n}})();'


def _exports(name: str) -> list[str]:
    return [exported for _, exported in _EXPORT.findall(web_file(name))]
