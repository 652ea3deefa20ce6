"""Derives the Q9 rectangle's plane-stress stiffness in closed form: `derivation.py integrate|ring|flint`.

Prints the seconds, without imports, and the upper triangle at E = 1000, nu = 1/4, t = 2, a = 3, b = 2.
"""

import json
import sys
import time
from collections.abc import Callable
from math import prod
from typing import Any

NODES = [(-1, -1), (1, -1), (1, 1), (-1, 1), (0, -1), (1, 0), (0, 1), (-1, 0), (0, 0)]
UPPER = [(row, column) for row in range(18) for column in range(row, 18)]
E, T, A, B = 1000, 2, 3, 2
# What `polynomial_part` leaves out.
FACTOR = E * T / (A * B * (1 - 0.25**2))


def shape_functions(xi: Any, eta: Any) -> list[Any]:
    along = [{-1: s * (s - 1) / 2, 0: 1 - s**2, 1: s * (s + 1) / 2} for s in (xi, eta)]
    return [along[0][i] * along[1][j] for i, j in NODES]


def polynomial_part(
    symbols: Any, derivative: Callable[[Any, int], Any], integral: Callable[[Any], Any]
) -> list[Any]:
    """K·a·b·(1 − ν²)/(E·t), as an expert would find it: no fractions, no zero products, one triangle."""
    xi, eta, a, b, nu = symbols
    gradients = [(b * derivative(n, 0), a * derivative(n, 1)) for n in shape_functions(xi, eta)]
    # A column of B has two entries: its own direct strain, and the shear.
    strains = [(gradient[axis], gradient[1 - axis]) for gradient in gradients for axis in (0, 1)]
    stresses = [(direct, nu * direct, (1 - nu) / 2 * shear) for direct, shear in strains]
    return [
        integral(
            strains[row][0] * stresses[column][(row + column) % 2] + strains[row][1] * stresses[column][2]
        )
        for row, column in UPPER
    ]


def with_ring() -> tuple[float, list[float]]:
    from sympy import QQ, ring

    start = time.perf_counter()
    polynomials, *symbols = ring("xi eta a b nu", QQ)
    moments = {(i, j): QQ(4, (i + 1) * (j + 1)) for i in (0, 2, 4) for j in (0, 2, 4)}

    def integral(integrand: Any) -> Any:
        terms: dict[tuple[int, ...], Any] = {}
        for powers, coefficient in integrand.items():
            if moment := moments.get(powers[:2]):
                rest = (0, 0, *powers[2:])
                terms[rest] = terms.get(rest, 0) + coefficient * moment
        return polynomials.from_dict(terms)

    entries = polynomial_part(symbols, lambda n, axis: n.diff(symbols[axis]), integral)
    seconds = time.perf_counter() - start
    return seconds, [FACTOR * float(entry(0, 0, A, B, QQ(1, 4))) for entry in entries]


def with_flint() -> tuple[float, list[float]]:
    from flint import fmpq, fmpq_mpoly_ctx

    start = time.perf_counter()
    symbols = fmpq_mpoly_ctx.get(("xi", "eta", "a", "b", "nu")).gens()

    def integral(integrand: Any) -> Any:
        for axis in (0, 1):
            primitive = integrand.integral(axis)
            integrand = primitive.subs({axis: 1}) - primitive.subs({axis: -1})
        return integrand

    entries = polynomial_part(symbols, lambda n, axis: n.derivative(axis), integral)
    seconds = time.perf_counter() - start
    point = [fmpq(0), fmpq(0), fmpq(A), fmpq(B), fmpq(1, 4)]
    return seconds, [FACTOR * float(entry(*point)) for entry in entries]


def with_integrate() -> tuple[float, list[float]]:
    """As a student's script does it: the matrix product, then `integrate`."""
    from sympy import Matrix, Rational, integrate, symbols

    start = time.perf_counter()
    xi, eta, e, nu, t, a, b = symbols("xi eta E nu t a b")
    gradients = [(n.diff(xi) * 2 / a, n.diff(eta) * 2 / b) for n in shape_functions(xi, eta)]
    strain = Matrix.hstack(*(Matrix([[x, 0], [0, y], [y, x]]) for x, y in gradients))
    law = Matrix([[1, nu, 0], [nu, 1, 0], [0, 0, (1 - nu) / 2]]) * e / (1 - nu**2)
    integrand = strain.T * law * strain * prod([t, a / 2, b / 2])
    stiffness = integrate(integrate(integrand, (xi, -1, 1)), (eta, -1, 1))
    seconds = time.perf_counter() - start
    numeric = stiffness.xreplace({e: E, nu: Rational(1, 4), t: T, a: A, b: B})
    return seconds, [float(numeric[place]) for place in UPPER]


if __name__ == "__main__":
    seconds, answer = {"integrate": with_integrate, "ring": with_ring, "flint": with_flint}[sys.argv[1]]()
    print(json.dumps({"seconds": seconds, "answer": answer}))
