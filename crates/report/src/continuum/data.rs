//! The results for programs: in SI, with every digit.

use kij_fem::continuum::{Physics, Resultant, Sample, Solution, Wrench};
use kij_mesh::Point;
use serde_json::{Map, Value, json};

use super::tables::AXES;
use crate::table::{Cell, Table};

type Named = Vec<(&'static str, f64)>;

fn named(solution: &Solution, values: &[f64]) -> Named {
    solution.quantities().iter().copied().zip(values.iter().copied()).collect()
}

fn of_cut(physics: Physics, resultant: &Resultant) -> Named {
    [resultant.values.clone(), resultant.wrench.components(physics)].concat()
}

/// An object with these entries, then the values.
fn object(entries: impl IntoIterator<Item = (&'static str, Value)>, values: Named) -> Value {
    // Adding zero turns −0 into 0.
    let values = values.into_iter().map(|(name, value)| (name, json!(value + 0.0)));
    Value::Object(entries.into_iter().chain(values).map(|(name, value)| (name.into(), value)).collect())
}

/// Every result, as one object.
pub fn json(title: &str, solution: &Solution) -> Value {
    let (problem, physics) = (solution.problem, solution.problem.physics);
    let point = |point: Point| json!(point.map(|x| x + 0.0)[..physics.dimension()]);
    let kernels = solution.kernels.iter().map(|used| {
        json!({ "element": used.element, "geometry": used.geometry.name(), "method": used.method.to_string(), "elements": used.cells })
    });
    let probes = problem.probes.iter().zip(&solution.probes);
    let probes = probes.map(|(probe, values)| {
        (probe.name.clone(), object([("at", point(probe.at))], named(solution, values)))
    });
    let reactions = problem.supports.iter().zip(&solution.reactions).map(|(support, wrench)| {
        object([("name", json!(support.name)), ("at", point(wrench.at))], wrench.components(physics))
    });
    let sample = |sample: &Sample| {
        object([("s", json!(sample.s)), ("at", point(sample.at))], named(solution, &sample.values))
    };
    let lines = problem
        .lines
        .iter()
        .zip(&solution.lines)
        .map(|(line, samples)| (line.name.clone(), samples.iter().map(sample).collect()));
    let cuts = problem.cuts.iter().zip(&solution.cuts);
    let cuts = cuts.map(|(cut, resultant)| {
        (cut.name.clone(), object([("at", point(resultant.wrench.at))], of_cut(physics, resultant)))
    });
    let end = |(value, at): (f64, Point)| object([("at", point(at))], vec![("value", value)]);
    let extrema = solution.extrema.iter().map(|extremum| {
        (extremum.quantity.into(), json!({ "min": end(extremum.min), "max": end(extremum.max) }))
    });
    let sum = |wrench: &Wrench| object([], wrench.components(physics));
    let equilibrium = &solution.equilibrium;
    json!({
        "format": 1,
        "title": title,
        "kind": match physics {
            Physics::Plane(_) => "plane",
            Physics::Plate => "plate",
            _ => "solid",
        },
        "nodes": problem.mesh.points().len(),
        "elements": problem.mesh.element_count(),
        "unknowns": solution.unknowns,
        "free_unknowns": solution.free,
        "kernels": Value::from_iter(kernels),
        "probes": Map::from_iter(probes),
        "reactions": Value::from_iter(reactions),
        "equilibrium": { "loads": sum(&equilibrium.loads), "reactions": sum(&equilibrium.reactions), "error": equilibrium.error },
        "extrema": Map::from_iter(extrema),
        "cuts": Map::from_iter(cuts),
        "lines": Map::from_iter(lines),
        "modes": Value::from_iter(solution.modes.iter().map(|mode| json!({ "frequency": mode.frequency }))),
        "warnings": Value::from_iter(solution.warnings.iter().map(ToString::to_string)),
    })
}

/// Every result, one value to a row.
pub fn csv(solution: &Solution) -> String {
    let (problem, physics) = (solution.problem, solution.problem.physics);
    let axes = &AXES[..physics.dimension()];
    let mut table = Table::new([&["result", "name"], axes, &["quantity", "value"]].concat());
    let mut rows = |result: &str, name: &str, at: Option<Point>, values: Named| {
        for (quantity, value) in values {
            let place = (0..axes.len()).map(|axis| Cell::from(at.map(|at| at[axis])));
            table.row(
                [result.into(), name.into()].into_iter().chain(place).chain([quantity.into(), value.into()]),
            );
        }
    };
    for (probe, values) in problem.probes.iter().zip(&solution.probes) {
        rows("probe", &probe.name, Some(probe.at), named(solution, values));
    }
    for (support, wrench) in problem.supports.iter().zip(&solution.reactions) {
        rows("reaction", &support.name, Some(wrench.at), wrench.components(physics));
    }
    for extremum in &solution.extrema {
        for (name, (value, at)) in [("min", extremum.min), ("max", extremum.max)] {
            rows("extremum", name, Some(at), vec![(extremum.quantity, value)]);
        }
    }
    for (cut, resultant) in problem.cuts.iter().zip(&solution.cuts) {
        rows("cut", &cut.name, Some(resultant.wrench.at), of_cut(physics, resultant));
    }
    for (line, samples) in problem.lines.iter().zip(&solution.lines) {
        samples
            .iter()
            .for_each(|sample| rows("line", &line.name, Some(sample.at), named(solution, &sample.values)));
    }
    for (mode, number) in solution.modes.iter().zip(1usize..) {
        rows("mode", &number.to_string(), None, vec![("frequency", mode.frequency)]);
    }
    table.csv()
}
