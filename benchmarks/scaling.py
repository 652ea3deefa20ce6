"""Time and memory at 10⁴, 10⁵ and 10⁶ unknowns. Each model is a cantilever, and is checked by beam theory."""

import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from measure import HERE, Run, check_agreement, kij, run

E, NU, FORCE = 30e9, 0.2, -40e3
# Fewer for the largest, which is the steadiest.
RUNS = (10, 3, 1)


def solve(model: str | Path, length: float, width: float, runs: int, *options: str) -> Run:
    result = kij("solve", model, *options, "--format=json", runs=runs)
    # Timoshenko's deflection, for a depth of 1. The coarsest bricks are 2.1% too stiff.
    bending, shear = length**3 / (3 * E * width / 12), length / (5 / 6 * E / (2 + 2 * NU) * width)
    check_agreement([result.json()["probes"]["tip"]["uy"]], [FORCE * (bending + shear)], 0.03)
    return result


def grid() -> Iterator[Run]:
    for n, runs in zip((17, 55, 176), RUNS, strict=True):
        yield solve("q9-cantilever", 5, 0.2, runs, f"--set=n={n}")


def unstructured() -> Iterator[Run]:
    with tempfile.TemporaryDirectory() as folder:
        model = shutil.copy(HERE / "triangles.toml", folder)
        for power, runs in zip((4, 5, 6), RUNS, strict=True):
            run([sys.executable, str(HERE / "triangulate.py"), str(10**power), f"{folder}/triangles.msh"])
            yield solve(model, 5, 0.2, runs)


def solid() -> Iterator[Run]:
    for n, runs in zip((5, 11, 25), RUNS, strict=True):
        yield solve(HERE / "bricks.toml", 20, 1, runs, f"--set=n={n}")


SERIES: dict[str, tuple[str, Callable[[], Iterator[Run]]]] = {
    "grid": ("Q9 cantilever", grid),
    "unstructured": ("T6 cantilever, unstructured, from a Gmsh file", unstructured),
    "solid": ("Hex8 cantilever, 20 × 1 × 1", solid),
}
