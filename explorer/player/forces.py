"""The spring-electrical model: arcs pull with the square of their length, and all vertices repel as 1 / distance.

Points are complex numbers, so that the push of b on a is (a − b) / |a − b|².
"""

from __future__ import annotations

from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy import fft
from scipy.spatial import KDTree

from explorer.graph import Floats, Ints

Points = NDArray[np.complex128]

EXACT_UP_TO = 200  # vertices; above it, far repulsion is read from a mesh
MESH = 64
NEIGHBOURS = 6
INERTIA = 0.85


def relaxed(at: Floats, tails: Ints, heads: Ints, rounds: int) -> Floats:
    """Let a connected graph settle from these places. Each edge is given once."""
    n = len(at)
    points = at[:, 0] + 1j * at[:, 1]
    # At rest, the cubes of the edges' lengths add up to the number of pairs. Start at that size.
    points *= (n * (n - 1) / 2 / (np.abs(points[tails] - points[heads]) ** 3).sum()) ** (1 / 3)
    speed = np.zeros_like(points)
    near = np.empty((n, 0), dtype=np.int64)
    strides = np.geomspace(0.05 * np.abs(points - points.mean()).max(), 0.001 * points.std(), rounds)
    for round_, stride in enumerate(strides):
        if n > EXACT_UP_TO and round_ % 10 == 0:
            plane = np.column_stack([points.real, points.imag])
            near = np.asarray(KDTree(plane).query(plane, k=NEIGHBOURS + 1)[1])[:, 1:]
        along = points[heads] - points[tails]
        length = np.abs(along)
        force = _repulsion_on_mesh(points, near) if n > EXACT_UP_TO else _repulsion(points)
        force += _sums(tails, along * length, n) - _sums(heads, along * length, n)
        stiffness = 2 * (np.bincount(tails, length, n) + np.bincount(heads, length, n)) + 1e-9
        speed = INERTIA * speed + force / stiffness
        speed *= np.minimum(1, stride / (np.abs(speed) + 1e-12))
        points += speed
    return np.column_stack([points.real, points.imag])


def _repulsion(points: Points) -> Points:
    return np.asarray(_push(points[:, None] - points, 1e-4).sum(axis=1))


def _repulsion_on_mesh(points: Points, near: Ints) -> Points:
    """Spread the charges on a mesh and convolve. That blurs what is within a cell, so the nearest add the rest."""
    corner = complex(points.real.min(), points.imag.min())
    cell = max(np.ptp(points.real), np.ptp(points.imag)) / (MESH - 1.001)
    scaled = (points - corner) / cell
    (across, column), (up, row) = np.modf(scaled.real), np.modf(scaled.imag)
    nodes = (column * MESH + row).astype(np.int64) + np.array([[0], [1], [MESH], [MESH + 1]])
    shares = np.array([(1 - across) * (1 - up), (1 - across) * up, across * (1 - up), across * up])
    charge = np.bincount(nodes.ravel(), shares.ravel(), MESH**2).reshape(MESH, MESH).astype(np.float32)
    field = fft.ifft2(fft.fft2(charge, (2 * MESH, 2 * MESH)) * _kernel())[:MESH, :MESH].ravel()
    apart = points[:, None] - points[near]
    close = (_push(apart, 1e-4) - _push(apart, 0.7 * cell**2)).sum(axis=1)
    return np.asarray((field[nodes] * shares).sum(axis=0) / cell + close)


@cache
def _kernel() -> NDArray[np.complex64]:
    offsets = fft.fftfreq(2 * MESH, 1 / (2 * MESH))
    return fft.fft2(_push(offsets[:, None] + 1j * offsets, 0.3)).astype(np.complex64)


def _push(apart: Points, softening: float) -> Points:
    return apart * (1 / (apart.real**2 + apart.imag**2 + softening))


def _sums(groups: Ints, values: Points, n: int) -> Points:
    return np.asarray(np.bincount(groups, values.real, n) + 1j * np.bincount(groups, values.imag, n))
