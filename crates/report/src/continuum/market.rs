//! The assembled equations in NIST's Matrix Market format, which counts from 1.

use std::io::{Result, Write};

use kij_fem::continuum::{Physics, Problem, System};

/// Writes K, of which the format holds the lower triangle.
pub fn write_stiffness(system: &System, out: &mut dyn Write) -> Result<()> {
    let (size, entries) = (system.load.len(), system.stiffness.len());
    writeln!(out, "%%MatrixMarket matrix coordinate real symmetric\n{size} {size} {entries}")?;
    system
        .stiffness
        .iter()
        .try_for_each(|(row, column, value)| writeln!(out, "{} {} {value:e}", row + 1, column + 1))
}

/// Writes f.
pub fn write_load(system: &System, out: &mut dyn Write) -> Result<()> {
    writeln!(out, "%%MatrixMarket matrix array real general\n{} 1", system.load.len())?;
    system.load.iter().try_for_each(|value| writeln!(out, "{value:e}"))
}

/// Writes, as CSV, what each row stands for.
pub fn write_unknowns(problem: &Problem, system: &System, out: &mut dyn Write) -> Result<()> {
    let names = if problem.physics == Physics::Plate {
        &["uz", "w_x", "w_y", "w_xy"][..]
    } else {
        &["ux", "uy", "uz"]
    };
    writeln!(out, "row,node,unknown,x,y,z")?;
    system.unknowns.iter().zip(1usize..).try_for_each(|(&(node, unknown), row)| {
        let [x, y, z] = problem.mesh.points()[node as usize];
        writeln!(out, "{row},{},{},{x},{y},{z}", node + 1, names[unknown])
    })
}
