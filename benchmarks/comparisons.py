"""The same work done by `kij` and by a peer. Each function checks the answers before it returns the times."""

import json
import math
import tempfile
import tomllib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from itertools import accumulate
from pathlib import Path

from measure import CHECKOUT, Peer, Run, check_agreement, criterion, kij, peer

ELEMENTS_PER_ITERATION = 1024
MATERIAL = {"E": 1000, "nu": 0.25}


@dataclass(frozen=True)
class Outcome:
    seconds: float
    peer: Peer
    peak_bytes: int | None = None


@dataclass(frozen=True)
class Comparison:
    work: str
    speed_up: float
    measure: Callable[[], Outcome]


def upper_triangle(element: str, values: dict[str, float], *options: str) -> list[float]:
    settings = [f"--set={name}={value}" for name, value in (MATERIAL | values).items()]
    rows = kij("show", element, *options, *settings, "--format=json").json()["values"]
    return [value for index, row in enumerate(rows) for value in row[index:]]


def derived_by(name: str, method: str, runs: int) -> Peer:
    result = peer(name, "derivation.py", method, runs=runs)
    check_agreement(upper_triangle("q9", {"t": 2, "a": 3, "b": 2}), result.answer, 1e-13)
    return result


def show() -> Outcome:
    rivals = [derived_by("SymPy's ring", "ring", runs=5), derived_by("FLINT", "flint", runs=5)]
    return Outcome(kij("show", "q9", runs=50).seconds, min(rivals, key=lambda rival: rival.seconds))


def catalogue() -> Outcome:
    rival = derived_by("SymPy's `integrate`, Q9 alone", "integrate", runs=1)
    return Outcome(criterion("derive", "catalogue"), rival)


def unit_cell_nodes(element: str) -> list[list[float]]:
    definition = tomllib.loads((CHECKOUT / "derivations" / f"{element}.toml").read_text())
    low = 0 if definition["cell"] == "triangle" else -1
    return [[float(Fraction(value) - low) / (1 - low) for value in node] for node in definition["nodes"]]


def kernel(element: str, geometry: str) -> Outcome:
    natural = unit_cell_nodes(element)
    axes = "xyz"[: len(natural[0])]
    values: dict[str, float] = {"t": 1} if len(axes) == 2 else {}
    if geometry == "rectangle":
        places = [[3 * s, 2 * t] for s, t in natural]
        values |= {"a": 3, "b": 2}
    elif geometry == "affine":
        places = [[3 * s + t, 0.5 * s + 2 * t] for s, t in natural]
        values |= {"x21": 3, "y21": 0.5, "x31": 1, "y31": 2}
    else:
        places = [
            [round(value + 0.04 * math.sin(7 * index + 3 * axis), 3) for axis, value in enumerate(node)]
            for index, node in enumerate(natural)
        ]
        for number, place in enumerate(places, 1):
            values |= {f"{axis}{number}": value for axis, value in zip(axes, place, strict=True)}
    rival = peer("FFCx", "kernel.py", element, json.dumps(list(zip(natural, places, strict=True))))
    check_agreement(upper_triangle(element, values, f"--geometry={geometry}"), rival.answer, 1e-12)
    return Outcome(criterion("kernels", f"{element}/{geometry}") / ELEMENTS_PER_ITERATION, rival)


def cantilever() -> Outcome:
    ours = kij("solve", "q9-cantilever", "--set=n=176", "--format=json", runs=3)
    rival = peer("NGSolve", "cantilever.py", "176", runs=3)
    check_agreement([ours.json()["unknowns"]], rival.answer[:1], 0)
    check_agreement([ours.json()["probes"]["tip"]["uy"]], rival.answer[1:], 1e-6)
    return Outcome(ours.seconds, rival, ours.peak_bytes)


def solve_beam(
    lengths: Sequence[object], supports: Sequence[object], values: dict[str, int], *options: str
) -> Run:
    lines = ['kind = "beam"', "[parameters]", *(f"{name} = {value}" for name, value in values.items())]
    lines += [f'[[span]]\nlength = {length!r}\nE = "E"\nsection = {{ I = "I" }}' for length in lengths]
    lines += [f'[[support]]\nat = {place!r}\ntype = "pin"' for place in [0, *supports]]
    lines += ['[[load]]\ntype = "distributed"\nqy = "-q"']
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder, "beam.toml")
        model.write_text("\n".join(lines))
        return kij("solve", model, *options, "--format=json", runs=20)


def long_beam() -> Outcome:
    lengths = [5] * 1000
    ours = solve_beam(lengths, list(accumulate(lengths)), {"E": 20_000, "I": 1, "q": 10})
    rival = peer("PyCBA", "beam.py", "pycba", *map(str, lengths), runs=3)
    check_agreement([reaction["fy"] for reaction in ours.json()["reactions"]], rival.answer, 1e-9)
    return Outcome(ours.seconds, rival)


def symbolic_beam() -> Outcome:
    lengths = {"L1": 3, "L2": 7, "L3": 5, "L4": 11, "L5": 4}
    values = lengths | {"E": 20_000, "I": 1, "q": 10}
    ours = solve_beam(
        list(lengths), list(accumulate(lengths, "{} + {}".format)), values, "--symbolic", ",".join(values)
    )
    rival = peer("SymPy's `Beam`", "beam.py", "sympy", *map(str, lengths.values()), runs=3)
    formulas = [reaction["fy"].replace("^", "**") for reaction in ours.json()["reactions"]]
    check_agreement(
        [eval(formula, {"__builtins__": {}}, values) for formula in formulas], rival.answer, 1e-12
    )
    return Outcome(ours.seconds, rival)


COMPARISONS = {
    "show": Comparison("`kij show q9`, whole process", 3, show),
    "catalogue": Comparison("Deriving the whole catalogue", 20, catalogue),
    "q9": Comparison("Q9 stiffness, distorted", 8, partial(kernel, "q9", "general")),
    "q4": Comparison("Q4 stiffness, distorted", 6, partial(kernel, "q4", "general")),
    "t6": Comparison("T6 stiffness, straight sides", 6, partial(kernel, "t6", "affine")),
    "hex8": Comparison("Hex8 stiffness, distorted", 6, partial(kernel, "hex8", "general")),
    "rectangle": Comparison("Q9 stiffness, closed-form rectangle", 40, partial(kernel, "q9", "rectangle")),
    "million": Comparison("Q9 cantilever, a million unknowns, whole process", 2.5, cantilever),
    "spans": Comparison("A beam of 1,000 spans, whole process", 30, long_beam),
    "symbols": Comparison("Five spans, every length a symbol, whole process", 10, symbolic_beam),
}
