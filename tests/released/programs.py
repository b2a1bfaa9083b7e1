"""Runs the one-line programs of records/programs.json, which use nothing but the public interface."""

import io
import json
import math

import networkx as nx
import numpy as np
import pandas as pd
from scipy import sparse

import explorer
from explorer.engine import events

ROADS = [("a", "b", 1, 9), ("b", "a", 1, 9), ("b", "c", 2, 1), ("c", "a", 3, 1), ("c", "d", 1, 1), ("d", "b", 7, 1)]


def roads():
    return nx.DiGraph((u, v, {"weight": weight, "toll": toll}) for u, v, weight, toll in ROADS)


def sample(name):
    return explorer.read_graph(f"sample:{name}")


def attributes(value, names):
    return [getattr(value, name) for name in names.split()]


def plain(value):
    """The value as JSON data, with numbers rounded to what every platform agrees on."""
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, np.generic):
        return plain(value.item())
    if isinstance(value, float):
        return float(f"{value:.10g}") if math.isfinite(value) else str(value)
    return value


def run(program):
    modules = {"explorer": explorer, "events": events, "io": io, "json": json}
    libraries = {"nx": nx, "np": np, "pd": pd, "sparse": sparse}
    return plain(eval(program, {**modules, **libraries, "roads": roads, "sample": sample, "attributes": attributes}))
