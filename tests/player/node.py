"""Runs the browser code's own modules in Node.js, on what Python would send them."""

import json
import os
import shutil
import subprocess

import pytest

from explorer.player.assets import WEB
from explorer.player.payload import dumps

PROGRAM = """
import { readFileSync } from "node:fs";
const load = (name) => import(new URL(name, %s));
const given = JSON.parse(readFileSync(0, "utf-8"));
const answer = await (async () => { %s })();
console.log(JSON.stringify(answer, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value)));
"""


def run_in_node(body, given):
    """The result of a function with this body. It has `given`, and `await load("dom.js")`. Infinity becomes None."""
    if shutil.which("node") is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("No Node.js on PATH")
    program = PROGRAM % (json.dumps(f"{WEB.as_uri()}/"), body)
    command = ["node", "--input-type=module", "--eval", program]
    ended = subprocess.run(command, input=dumps(given), capture_output=True, encoding="utf-8", check=False)
    assert ended.returncode == 0, ended.stderr
    return json.loads(ended.stdout)
