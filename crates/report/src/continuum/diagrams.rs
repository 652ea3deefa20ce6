//! Diagrams along the model's lines or, if it has none, along its top fibre.

use kij_fem::continuum::{Physics, Sample, Solution};
use kij_mesh::Point;
use kij_mesh::vector::{between, minus};

use crate::Units;
use crate::chart::{Chart, Series, stack};
use crate::units::{Measure, tidy};

const SAMPLES: usize = 481;
const MAX_LINES: usize = 12;
const AXES: [&str; 3] = ["x", "y", "z"];

/// The deflection and three stresses or moments along each line, as one SVG.
pub fn plot(title: &str, solution: &Solution, units: Units) -> String {
    stack(title, &all(solution, units))
}

pub(super) fn all(solution: &Solution, units: Units) -> Vec<Chart> {
    let named = solution.problem.lines.iter().zip(&solution.lines).take(MAX_LINES);
    let mut paths: Vec<Path> =
        named.map(|(line, samples)| Path::straight(&line.name, [line.from, line.to], samples)).collect();
    if paths.is_empty() {
        paths.push(if matches!(solution.problem.physics, Physics::Plane(_)) {
            top_edge(solution)
        } else {
            spine(solution)
        });
    }
    paths.iter().flat_map(|path| path.charts(solution, units)).collect()
}

/// The axis that points up in a solid: z if its loads mostly run along z, and else y.
pub(super) fn up_axis(solution: &Solution) -> usize {
    let [x, y, z] = solution.equilibrium.loads.force.map(f64::abs);
    if solution.problem.physics == Physics::Plate || z > x.max(y) + 1e-9 * solution.equilibrium.scale {
        2
    } else {
        1
    }
}

struct Path {
    name: String,
    /// What is measured along it: a coordinate, or the distance `s`.
    abscissa: &'static str,
    /// The axis that it follows most closely.
    axis: usize,
    /// Its unbroken stretches: places, each with the values there.
    stretches: Vec<Vec<(f64, Vec<f64>)>>,
}

impl Path {
    fn straight(name: &str, [from, to]: [Point; 2], samples: &[Sample]) -> Self {
        let run = minus(to, from).map(f64::abs);
        let axis = largest(run);
        let is_parallel = run.iter().sum::<f64>() <= run[axis] * (1.0 + 1e-9);
        let place =
            |sample: &Sample| (if is_parallel { sample.at[axis] } else { sample.s }, sample.values.clone());
        let stretches =
            samples.chunk_by(|_, next| !next.gap).map(|stretch| stretch.iter().map(place).collect());
        Self {
            name: name.into(),
            abscissa: if is_parallel { AXES[axis] } else { "s" },
            axis,
            stretches: stretches.collect(),
        }
    }

    fn charts(&self, solution: &Solution, units: Units) -> Vec<Chart> {
        let index =
            |quantity: &str| solution.quantities().iter().position(|&name| name == quantity).unwrap_or(0);
        let peak = |quantity: &str| {
            self.stretches
                .iter()
                .flatten()
                .fold(0.0, |peak, (_, values)| values[index(quantity)].abs().max(peak))
        };
        let shown = match solution.problem.physics {
            Physics::Plane(_) => [
                ("Deflection", "uy"),
                ("Stress σx", "sxx"),
                ("Stress σy", "syy"),
                ("Shear stress τxy", "sxy"),
            ],
            Physics::Plate => {
                [("Deflection", "uz"), ("Moment mx", "mxx"), ("Moment my", "myy"), ("Twisting moment", "mxy")]
            }
            _ => {
                let strongest = |names: [&'static str; 3]| names[largest(names.map(peak))];
                [
                    ("Deflection", strongest(["ux", "uy", "uz"])),
                    (
                        "Normal stress",
                        strongest(
                            [["sxx", "syy", "szz"], ["syy", "szz", "sxx"], ["szz", "sxx", "syy"]][self.axis],
                        ),
                    ),
                    ("Shear stress", strongest(["sxy", "syz", "szx"])),
                    ("Von Mises stress", "von_mises"),
                ]
            }
        };
        let chart = |(title, quantity): (&str, &str)| {
            let (measure, scale) = (Measure::of(quantity), super::pictures::scale_of(solution, quantity));
            let labels = [units.heading(self.abscissa, Measure::Length), units.heading(quantity, measure)];
            let empty = Chart::new(format!("{title} along {}", self.name), &labels[0], &labels[1]).peaks();
            let point = |(at, values): &(f64, Vec<f64>)| {
                (
                    units.convert(*at, Measure::Length),
                    units.convert(tidy(values[index(quantity)], scale), measure),
                )
            };
            let series = self
                .stretches
                .iter()
                .map(|stretch| Series::new("", stretch.iter().map(point)).filled().coloured(0));
            series.fold(empty, Chart::series)
        };
        shown.map(chart).into()
    }
}

/// The position of the largest value, or of the first that ties.
fn largest(values: [f64; 3]) -> usize {
    (0..3).rev().max_by(|&a, &b| values[a].total_cmp(&values[b])).unwrap_or(0)
}

/// The upper outline of a plane body, whatever its shape.
fn top_edge(solution: &Solution) -> Path {
    let mesh = &solution.problem.mesh;
    let (points, [low, high]) = (mesh.points(), mesh.bounds());
    let mut segments: Vec<[Point; 2]> = Vec::new();
    for side in mesh.boundary() {
        let along = mesh.side_nodes(side).map(|node| points[node as usize]);
        // The boundary runs anticlockwise, so what faces up runs towards −x.
        segments.extend(
            along.clone().zip(along.skip(1)).filter(|(a, b)| a[0] > b[0]).map(|(right, left)| [left, right]),
        );
    }
    let slack = 1e-9 * (high[0] - low[0]);
    let sample = |step: usize| {
        let x = between(low, high, step as f64 / (SAMPLES - 1) as f64)[0];
        let crossing = segments.iter().filter(|[left, right]| left[0] - slack <= x && x <= right[0] + slack);
        let share = |&[left, right]: &[Point; 2]| ((x - left[0]) / (right[0] - left[0])).clamp(0.0, 1.0);
        let on = |ends: &[Point; 2]| between(ends[0], ends[1], share(ends));
        let ends = crossing.max_by(|a, b| on(a)[1].total_cmp(&on(b)[1]))?;
        // A chord of a hollow edge lies outside the body, but its ends do not.
        let from_ends = || {
            let (left, right) = (solution.at(ends[0])?, solution.at(ends[1])?);
            Some(left.iter().zip(right).map(|(left, right)| left + (right - left) * share(ends)).collect())
        };
        Some((x, solution.at(on(ends)).or_else(from_ends)?))
    };
    let samples: Vec<_> = (0..SAMPLES).map(sample).collect();
    let stretches = samples.split(Option::is_none).map(|stretch| stretch.iter().flatten().cloned().collect());
    Path { name: "the top fibre".into(), abscissa: "x", axis: 0, stretches: stretches.collect() }
}

/// A line along the longest extent of a plate or a solid: in the middle of its top if the body is there, and else
/// through the node that moves most.
fn spine(solution: &Solution) -> Path {
    let (mesh, up) = (&solution.problem.mesh, up_axis(solution));
    let [low, high] = mesh.bounds();
    let axis = largest(minus(high, low));
    let through = |name: &str, point: Point| {
        let ends = [low, high].map(|end| [0, 1, 2].map(|i| if i == axis { end[i] } else { point[i] }));
        Path::straight(name, ends, &solution.along(ends[0], ends[1], SAMPLES))
    };
    let top = [0, 1, 2].map(|i| if i == up { high[i] } else { (low[i] + high[i]) / 2.0 });
    let path =
        through(if mesh.dimension() == 2 || axis == up { "the centre line" } else { "the top fibre" }, top);
    if 2 * path.stretches.iter().map(Vec::len).sum::<usize>() > SAMPLES {
        return path;
    }
    let node =
        super::pictures::farthest((0..mesh.points().len() as u32).map(|node| solution.displacement(node))).0;
    through("the line through the largest displacement", mesh.points()[node])
}
