"""Meshes the 5 by 1 cantilever with unstructured 6-node triangles: `triangulate.py UNKNOWNS FILE.msh`."""

import sys

import gmsh

LENGTH, DEPTH = 5, 1


def main(unknowns: int, path: str) -> None:
    gmsh.initialize()
    gmsh.option.setNumber("General.Terminal", 0)
    gmsh.model.occ.addRectangle(0, 0, 0, LENGTH, DEPTH)
    gmsh.model.occ.synchronize()
    # A triangle brings two nodes, so four unknowns. Delaunay's come out at about 0.38 of the size squared.
    size = (LENGTH * DEPTH / (unknowns / 4) / 0.38) ** 0.5
    options = {"Algorithm": 5, "MeshSizeMin": size, "MeshSizeMax": size, "ElementOrder": 2, "Binary": 1}
    for name, value in options.items():
        gmsh.option.setNumber(f"Mesh.{name}", value)
    gmsh.model.mesh.generate(2)
    gmsh.write(path)
    gmsh.finalize()


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2])
