//! The results as tables for people.

use kij_fem::continuum::{Physics, Solution, Wrench};
use kij_kernel::State;
use kij_mesh::Point;
use kij_mesh::vector::{length, minus};

use crate::table::{Cell, Table};
use crate::units::{Measure, rounded, tidy};
use crate::{Units, escape};

pub(super) const AXES: [&str; 3] = ["x", "y", "z"];
/// A table shows no more of a line's samples; JSON and CSV have them all.
const MAX_SAMPLES: usize = 21;

/// Every table, as text.
pub fn text(title: &str, solution: &Solution, units: Units) -> String {
    let mut text = format!("{}\n{}\n", escape::terminal(title), summary(solution));
    for (heading, table) in all(solution, units) {
        text += &format!("\n{}\n{}", escape::terminal(&heading), table.text());
    }
    text
}

/// One line that says what was solved.
pub(crate) fn summary(solution: &Solution) -> String {
    let mesh = &solution.problem.mesh;
    let kind = match solution.problem.physics {
        Physics::Plane(State::Stress) => "Plane stress",
        Physics::Plane(State::Strain) => "Plane strain",
        Physics::Plate => "Kirchhoff plate",
        _ => "Solid",
    };
    let (elements, nodes) = (mesh.element_count(), mesh.points().len());
    let plural = if elements == 1 { "" } else { "s" };
    format!(
        "{kind}: {elements} element{plural}, {nodes} nodes, {} unknowns ({} free)",
        solution.unknowns, solution.free
    )
}

/// Each table that has rows, under its heading.
pub(crate) fn all(solution: &Solution, units: Units) -> Vec<(String, Table)> {
    let tables = Tables { solution, units };
    let mut all =
        vec![("Kernels".to_owned(), tables.kernels()), ("Natural frequencies".into(), tables.modes())];
    // A model that only vibrates has nothing but zeros to show.
    if solution.modes.is_empty() || solution.equilibrium.scale > 0.0 {
        let groups = groups(solution.problem.physics);
        all.extend(groups.iter().map(|(heading, names)| ((*heading).into(), tables.probes(names))));
        all.push(("Resultants across cuts".into(), tables.cuts()));
        all.extend((0..solution.lines.len()).map(|line| tables.line(line, groups[0].1)));
        all.push(("Reactions, with moments about the middle of each support".into(), tables.reactions()));
        all.push(("Extrema at the nodes".into(), tables.extrema()));
        let error = rounded(solution.equilibrium.error, 1);
        all.push((format!("Equilibrium about the origin: relative error {error}"), tables.equilibrium()));
    }
    all.retain(|(_, table)| !table.is_empty());
    all
}

/// The quantities at a point, in tables that fit a terminal.
fn groups(physics: Physics) -> &'static [(&'static str, &'static [&'static str])] {
    match physics {
        Physics::Plane(_) => &[
            ("Probes", &["ux", "uy", "sxx", "syy", "sxy", "szz"]),
            (
                "Probes: principal stresses and forces per length",
                &["s1", "s2", "von_mises", "nxx", "nyy", "nxy"],
            ),
        ],
        Physics::Plate => &[
            ("Probes", &["uz", "mxx", "myy", "mxy"]),
            (
                "Probes: rotations, principal moments and the stress at the faces",
                &["rx", "ry", "m1", "m2", "von_mises"],
            ),
        ],
        _ => &[
            ("Probes", &["ux", "uy", "uz", "von_mises"]),
            ("Probes: stresses", &["sxx", "syy", "szz", "sxy", "syz", "szx"]),
            ("Probes: principal stresses", &["s1", "s2", "s3"]),
        ],
    }
}

struct Tables<'a> {
    solution: &'a Solution<'a>,
    units: Units,
}

impl Tables<'_> {
    fn size(&self) -> f64 {
        let [low, high] = self.solution.problem.mesh.bounds();
        length(minus(high, low))
    }

    /// For each measure, the size against which a value counts as rounding error.
    fn scales(&self) -> impl Fn(&str, f64) -> Cell {
        let (size, solution) = (self.size(), self.solution);
        move |name, value| {
            let measure = Measure::of(name);
            let alike = solution.extrema.iter().filter(|extremum| Measure::of(extremum.quantity) == measure);
            let scale = match measure {
                Measure::Length => 1e2 * size,
                Measure::Force => solution.equilibrium.scale,
                Measure::Moment => solution.equilibrium.scale * size,
                _ => alike.map(|extremum| extremum.max.0.max(-extremum.min.0)).fold(0.0, f64::max),
            };
            // A larger system has more rounding error, and its equilibrium tells how much.
            let noise = if measure == Measure::Length {
                1.0
            } else {
                (solution.equilibrium.error / 1e-12).clamp(1.0, 1e5)
            };
            self.units.convert(tidy(value, scale * noise), measure).into()
        }
    }

    /// A table whose rows each have a label and the same named values.
    fn table<'n>(
        &self,
        label: Option<&str>,
        rows: impl IntoIterator<Item = (&'n str, Vec<(&'n str, f64)>)>,
    ) -> Table {
        let (mut rows, cell) = (rows.into_iter().peekable(), self.scales());
        let names = rows.peek().into_iter().flat_map(|(_, values)| values);
        let headings = names.map(|&(name, _)| self.units.heading(name, Measure::of(name)));
        let mut table = Table::new(label.map(String::from).into_iter().chain(headings));
        for (name, values) in rows {
            table.row(
                label
                    .map(|_| Cell::from(name))
                    .into_iter()
                    .chain(values.iter().map(|&(name, value)| cell(name, value))),
            );
        }
        table
    }

    fn coordinates(&self, point: Point) -> Vec<(&'static str, f64)> {
        AXES.into_iter().zip(point).take(self.solution.problem.physics.dimension()).collect()
    }

    fn pick(&self, names: &[&'static str], values: &[f64]) -> Vec<(&'static str, f64)> {
        let quantities = self.solution.quantities();
        names
            .iter()
            .filter_map(|&name| Some((name, values[quantities.iter().position(|&known| known == name)?])))
            .collect()
    }

    fn kernels(&self) -> Table {
        let mut table = Table::new(["element", "shape", "stiffness by", "elements"]);
        for used in &self.solution.kernels {
            table.row([
                used.element.as_str().into(),
                used.geometry.name().into(),
                used.method.to_string().into(),
                Cell::Count(used.cells),
            ]);
        }
        table
    }

    fn modes(&self) -> Table {
        let mut table = Table::new(["mode".into(), self.units.heading("frequency", Measure::Frequency)]);
        (1..)
            .zip(&self.solution.modes)
            .for_each(|(number, mode)| table.row([Cell::Count(number), mode.frequency.into()]));
        table
    }

    fn probes(&self, names: &[&'static str]) -> Table {
        let first = names[0].starts_with('u');
        let rows = self.solution.problem.probes.iter().zip(&self.solution.probes).map(|(probe, values)| {
            let place = if first { self.coordinates(probe.at) } else { Vec::new() };
            (probe.name.as_str(), [place, self.pick(names, values)].concat())
        });
        self.table(Some("probe"), rows)
    }

    fn line(&self, index: usize, names: &[&'static str]) -> (String, Table) {
        let (name, samples) = (&self.solution.problem.lines[index].name, &self.solution.lines[index]);
        let step = if samples.len() <= MAX_SAMPLES { 1 } else { (samples.len() - 1).div_ceil(10) };
        let shown: Vec<_> =
            samples.iter().enumerate().filter(|(at, _)| at % step == 0 || at + 1 == samples.len()).collect();
        let note = if step == 1 {
            String::new()
        } else {
            format!(": {} of its {} points", shown.len(), samples.len())
        };
        let rows = shown.iter().map(|(_, sample)| {
            ("", [self.coordinates(sample.at), self.pick(names, &sample.values)].concat())
        });
        (format!("Along {name}{note}"), self.table(None, rows))
    }

    fn cuts(&self) -> Table {
        let physics = self.solution.problem.physics;
        let rows = self.solution.problem.cuts.iter().zip(&self.solution.cuts).map(|(cut, resultant)| {
            let values = if physics == Physics::Solid {
                resultant.wrench.components(physics)
            } else {
                resultant.values.clone()
            };
            (cut.name.as_str(), [self.coordinates(resultant.wrench.at), values].concat())
        });
        self.table(Some("cut"), rows)
    }

    fn reactions(&self) -> Table {
        let problem = self.solution.problem;
        let rows = problem.supports.iter().zip(&self.solution.reactions);
        self.table(
            Some("support"),
            rows.map(|(support, wrench)| (support.name.as_str(), wrench.components(problem.physics))),
        )
    }

    fn equilibrium(&self) -> Table {
        let (sums, physics) = (&self.solution.equilibrium, self.solution.problem.physics);
        let row = |(name, wrench): (&'static str, &Wrench)| (name, wrench.components(physics));
        self.table(Some("sum of"), [("loads", &sums.loads), ("reactions", &sums.reactions)].map(row))
    }

    fn extrema(&self) -> Table {
        let at = self.units.heading("at", Measure::Length);
        let mut table = Table::new(["quantity", "min", &at, "max", &at]);
        let (cell, dimension) = (self.scales(), self.solution.problem.physics.dimension());
        let place = |point: Point| {
            Cell::from(kij_mesh::vector::describe(
                point.map(|x| self.units.convert(x, Measure::Length)),
                dimension,
            ))
        };
        for extremum in &self.solution.extrema {
            let (name, (min, min_at), (max, max_at)) = (extremum.quantity, extremum.min, extremum.max);
            table.row([
                self.units.heading(name, Measure::of(name)).into(),
                cell(name, min),
                place(min_at),
                cell(name, max),
                place(max_at),
            ]);
        }
        table
    }
}
