"""Times the stiffness kernel that FEniCS's form compiler generates: `kernel.py q4|q9|t6|hex8 NODES`.

NODES is JSON: for each node, its place in the unit cell and its place in space. Prints the seconds per element, and
the upper triangle in the order of those nodes, for E = 1000, nu = 1/4 and plane stress with t = 1.
"""

import json
import platform
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import basix.ufl
import ufl
from ffcx.codegeneration import get_include_path
from ffcx.compiler import compile_ufl_objects
from ffcx.options import get_options

E, NU = 1000, 0.25
# The cell, then the degrees of the displacement, the geometry and the rule. Each rule is the least that is full.
ELEMENTS = {
    "q4": ("quadrilateral", 1, 1, 2),
    "q9": ("quadrilateral", 2, 2, 4),
    "t6": ("triangle", 2, 1, 2),
    "hex8": ("hexahedron", 1, 1, 2),
}
FLAGS = ["-O3", "-march=native", "-ffast-math"]
# The fastest of these counts.
TUNINGS = [[], ["-mprefer-vector-width=512"]] if platform.machine() == "x86_64" else [[]]


def generate(geometry: Any, displacement: Any, rule: int) -> str:
    mesh = ufl.Mesh(geometry)
    space = ufl.FunctionSpace(mesh, displacement)
    lame, shear = ufl.Constant(mesh), ufl.Constant(mesh)
    strain, virtual = ufl.sym(ufl.grad(ufl.TrialFunction(space))), ufl.sym(ufl.grad(ufl.TestFunction(space)))
    work = lame * ufl.tr(strain) * ufl.tr(virtual) + 2 * shear * ufl.inner(strain, virtual)
    (_, source), *_ = compile_ufl_objects([work * ufl.dx(degree=rule)], options=get_options())
    return str(source)


def build_and_run(form: str, tuning: list[str]) -> list[float]:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "form.c").write_text(form)
        driver, program = Path(__file__).with_suffix(".c"), Path(folder, "kernel")
        includes = ["-I", folder, "-I", get_include_path()]
        subprocess.run(["cc", *FLAGS, *tuning, *includes, driver, "-o", program, "-lm"], check=True)
        return [float(line) for line in subprocess.check_output([program]).split()]


def main(name: str, nodes: list[list[list[float]]]) -> None:
    cell, degree, geometry_degree, rule = ELEMENTS[name]
    dimension = len(nodes[0][0])
    geometry, displacement = (
        basix.ufl.element("Lagrange", cell, order, shape=(dimension,)) for order in (geometry_degree, degree)
    )

    def nodes_of(element: Any) -> list[int]:
        """Which of the given nodes each of FFCx's is."""
        points = element.sub_elements[0].basix_element.points.round(9).tolist()
        return [[natural for natural, _ in nodes].index(point) for point in points]

    source = generate(geometry, displacement, rule)
    (kernel,) = re.findall(r"void (tabulate_tensor\w+)", source)
    coordinates = [value for node in nodes_of(geometry) for value in [*nodes[node][1], 0][:3]]
    lame = E * NU / (1 - NU**2) if dimension == 2 else E * NU / ((1 + NU) * (1 - 2 * NU))
    size = dimension * len(nodes)
    form = f"""{source}
        #define KERNEL {kernel}
        #define SIZE {size}
        static double constants[] = {{{lame}, {E / (2 + 2 * NU)}}};
        static double coordinates[] = {{{", ".join(map(str, coordinates))}}};
    """
    seconds, *matrix = min(build_and_run(form, tuning) for tuning in TUNINGS)
    order = nodes_of(displacement)
    own = [dimension * order.index(unknown // dimension) + unknown % dimension for unknown in range(size)]
    answer = [matrix[size * own[row] + own[column]] for row in range(size) for column in range(row, size)]
    print(json.dumps({"seconds": seconds, "answer": answer}))


if __name__ == "__main__":
    main(sys.argv[1], json.loads(sys.argv[2]))
