"""Solves the example `q9-cantilever` with NGSolve, on every core: `cantilever.py N`.

Prints the seconds, without the imports and the meshing, which is a Python loop; then the number of unknowns and the
tip's deflection.
"""

import json
import sys
import time

import ngsolve
from ngsolve.meshes import MakeStructured2DMesh

LENGTH, DEPTH, THICKNESS = 5, 1, 0.2
E, NU, FORCE = 30e9, 0.2, -40e3


def main(n: int) -> None:
    mesh = MakeStructured2DMesh(quads=True, nx=4 * n, ny=n, mapping=lambda x, y: (LENGTH * x, DEPTH * y))
    start = time.perf_counter()
    with ngsolve.TaskManager():
        space = ngsolve.VectorH1(mesh, order=2, dirichlet="left")
        trial, test = space.TnT()
        strain, virtual = ngsolve.Sym(ngsolve.Grad(trial)), ngsolve.Sym(ngsolve.Grad(test))
        volumetric = ngsolve.Trace(strain) * ngsolve.Trace(virtual)
        work = (
            E * THICKNESS / (1 - NU**2) * ((1 - NU) * ngsolve.InnerProduct(strain, virtual) + NU * volumetric)
        )
        # Condensing the elements' inner unknowns saves NGSolve about a sixth of its time and memory.
        stiffness = ngsolve.BilinearForm(
            work.Compile() * ngsolve.dx, symmetric=True, condense=True
        ).Assemble()
        load = ngsolve.LinearForm(space)
        load += (FORCE * test[1])(LENGTH, DEPTH / 2)
        load.Assemble()
        inverse = stiffness.mat.Inverse(space.FreeDofs(coupling=True), inverse="sparsecholesky")
        displacement = ngsolve.GridFunction(space)
        displacement.vec.data = inverse * load.vec
    seconds = time.perf_counter() - start
    print(json.dumps({"seconds": seconds, "answer": [space.ndof, displacement(mesh(LENGTH, DEPTH / 2))[1]]}))


if __name__ == "__main__":
    main(int(sys.argv[1]))
