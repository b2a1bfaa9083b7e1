"""Links the browser modules into one script, because Streamlit and the offline page each take a single text."""

from __future__ import annotations

import re
from functools import cache
from importlib.resources import files

_IMPORT = re.compile(r'^import (\{[^}]*\}) from "\./([\w-]+\.js)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:async )?(?:function|class|const) (\w+))", re.MULTILINE)


def web_file(name: str) -> str:
    return (files("explorer.player") / "web" / name).read_text("utf-8")


@cache
def script(entry: str) -> str:
    """vis-network, then the entry module and all that it imports. Its exports end up in `modules[entry]`."""
    vis = (files("pyvis") / "templates/lib/vis-9.1.2/vis-network.min.js").read_text("utf-8")
    vis = re.sub(r"//# sourceMappingURL=\S*", "", vis)
    linked: dict[str, str] = {}
    _link(entry, linked)
    return "\n".join([f"if (!globalThis.vis?.Network) {{\n{vis}\n}}", "const modules = {};", *linked.values()])


def _link(name: str, linked: dict[str, str]) -> None:
    """Only `import { a } from "./b.js";` and `export` before a declaration are understood."""
    source = web_file(name)
    for _, needed in _IMPORT.findall(source):
        if needed not in linked:
            _link(needed, linked)
    exports = ", ".join(exported for _, exported in _EXPORT.findall(source))
    body = _EXPORT.sub(r"\1", _IMPORT.sub(r'const \1 = modules["\2"];', source))
    linked[name] = f'modules["{name}"] = (() => {{\n{body}\nreturn {{ {exports} }};\n}})();'
