"""Solves a continuous beam with EI = 20,000 under a uniform load of 10: `beam.py pycba|sympy LENGTH...`.

SymPy has a symbol for every length, E, I and the load. Prints the seconds, without imports, and the reactions.
"""

import json
import sys
import time
from itertools import accumulate

STIFFNESS, LOAD = 20_000, 10


def with_pycba(lengths: list[int]) -> tuple[float, list[float]]:
    from pycba import BeamAnalysis

    start = time.perf_counter()
    uniform = 1
    loads = [[span + 1, uniform, LOAD, 0, 0] for span in range(len(lengths))]
    beam = BeamAnalysis([float(length) for length in lengths], STIFFNESS, [-1, 0] * (len(lengths) + 1), loads)
    beam.analyze()
    seconds = time.perf_counter() - start
    return seconds, [float(reaction) for reaction in beam.beam_results.R]


def with_sympy(lengths: list[int]) -> tuple[float, list[float]]:
    from sympy import Symbol, symbols
    from sympy.physics.continuum_mechanics.beam import Beam

    start = time.perf_counter()
    spans = [Symbol(f"L{span + 1}", positive=True) for span in range(len(lengths))]
    modulus, inertia, load = symbols("E I q", positive=True)
    supports = {Symbol(f"R{index}"): place for index, place in enumerate(accumulate(spans, initial=0))}
    beam = Beam(sum(spans), modulus, inertia)
    beam.apply_load(-load, 0, 0)
    for reaction, place in supports.items():
        beam.apply_load(reaction, place, -1)
    beam.bc_deflection = [(place, 0) for place in supports.values()]
    beam.solve_for_reaction_loads(*supports)
    seconds = time.perf_counter() - start
    values = dict(zip([*spans, load], [*lengths, LOAD], strict=True))
    return seconds, [float(beam.reaction_loads[reaction].subs(values)) for reaction in supports]


if __name__ == "__main__":
    solve = {"pycba": with_pycba, "sympy": with_sympy}[sys.argv[1]]
    seconds, answer = solve([int(length) for length in sys.argv[2:]])
    print(json.dumps({"seconds": seconds, "answer": answer}))
