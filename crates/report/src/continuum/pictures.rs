//! The model, its deformed shape, its fields and its modes, each as a figure.

use kij_fem::continuum::{Action, Load, Physics, Region, Solution};
use kij_mesh::vector::{between, cross, length, minus, plus};
use kij_mesh::{Mesh, Point};

use super::diagrams::up_axis;
use crate::Units;
use crate::picture::{Figure, Raster, Surface, View};
use crate::units::{Measure, rounded, tidy};

/// The largest displacement is drawn as this share of the body's diagonal.
const DRAWN_DISPLACEMENT: f64 = 0.07;
/// More labels than this would hide the model.
const MAX_MARKS: usize = 40;

pub(super) struct Painter<'a> {
    solution: &'a Solution<'a>,
    mesh: &'a Mesh,
    surface: Surface,
    units: Units,
    /// How shapes are seen. Fields are seen so too, but for a plate's, which are drawn in plan.
    view: View,
}

impl<'a> Painter<'a> {
    pub(super) fn new(solution: &'a Solution, units: Units) -> Self {
        let view = match solution.problem.physics {
            Physics::Plane(_) => View::Plan,
            _ if up_axis(solution) == 2 => View::ZUp,
            _ => View::YUp,
        };
        let mesh = &solution.problem.mesh;
        Self { solution, mesh, surface: Surface::of(mesh), units, view }
    }

    fn figure(&self, title: &str, view: View) -> Figure {
        Figure::new(title, view, self.mesh.points().iter().copied())
    }

    fn point(&self, node: u32) -> Point {
        self.mesh.points()[node as usize]
    }

    /// The mesh with its supports, loads, probes and lines, and a caption that explains them.
    pub(super) fn model(&self) -> (String, String) {
        let problem = self.solution.problem;
        let mut figure = self.figure("Mesh, supports and loads", self.view);
        let raster = figure.raster(&self.surface, self.mesh.points());
        figure.parts(&raster, |element| problem.material_of[element] as usize);
        let direction = |unknown: usize| problem.physics.translations().get(unknown).copied();
        let held = problem.supports.iter().flat_map(|support| &support.held);
        figure.supports(held.map(|held| (self.point(held.node), direction(held.unknown))));
        let mut caption = String::from("Green: held displacements");
        caption += if problem.physics == Physics::Plate { ", and squares for held rotations." } else { "." };
        caption += " Red: loads, each to a scale of its own.";
        for load in &problem.loads {
            caption += self
                .draw_load(&mut figure, load)
                .filter(|remark| !caption.contains(remark))
                .unwrap_or_default();
        }
        problem.probes.iter().take(MAX_MARKS).for_each(|probe| figure.probe(probe.at, &probe.name));
        problem.lines.iter().take(MAX_MARKS).for_each(|line| figure.line([line.from, line.to], &line.name));
        figure.axes();
        for (applies, remark) in [
            (!problem.probes.is_empty() || !problem.lines.is_empty(), " Purple: probes and lines."),
            (problem.materials.len() > 1, " Each material has its own tint."),
            (!raster.shows_elements(), " The elements are too small to draw."),
        ] {
            caption += if applies { remark } else { "" };
        }
        (figure.finish(), caption)
    }

    /// Draws a load, or returns a remark on one that has no arrows.
    fn draw_load(&self, figure: &mut Figure, load: &Load) -> Option<&'static str> {
        let (over, within, action) = match load {
            Load::Point { at, force, couple } => {
                figure.arrows([[*at, *force, [0.0; 3]]].into_iter(), 1.0);
                if *couple != [0.0; 3] {
                    figure.probe(*at, "couple");
                }
                return None;
            }
            Load::Spread { action: Action::Gravity(_), .. } => {
                return Some(" The body's weight acts as well.");
            }
            Load::Spread { action: Action::Temperature(_), .. } => {
                return Some(" A change of temperature acts as well.");
            }
            Load::Spread { over, within, action } => (over, within, action),
            _ => return None,
        };
        let force = |(at, outwards): (Point, Point)| {
            let force = match action {
                Action::Intensity(components) => components.each_ref().map(|component| component.at(at)),
                Action::Total(total) => *total,
                Action::Pressure(pressure) => outwards.map(|part| -pressure.at(at) * part / length(outwards)),
                _ => [0.0; 3],
            };
            within.iter().all(|half| half.level(at) <= 0.0).then_some([at, force, outwards])
        };
        match over {
            Region::Sides(sides) => {
                let corners = |&side: &_| self.mesh.side_corners(side).map(|node| self.point(node)).collect();
                let spacing = if self.mesh.dimension() == 2 { 26.0 } else { 44.0 };
                figure.arrows(samples(sides.iter().map(corners)).filter_map(force), spacing);
            }
            Region::Elements(elements) if self.mesh.dimension() == 2 => {
                let corners = |&element: &u32| {
                    let (kind, nodes) = self.mesh.element(element as usize);
                    nodes[..kind.corner_count()].iter().map(|&node| self.point(node)).collect()
                };
                figure.arrows(samples(elements.iter().map(corners)).filter_map(force), 64.0);
            }
            _ => return Some(" A body force acts as well."),
        }
        None
    }

    /// The deformed shape, or `None` if nothing moves.
    pub(super) fn deformed(&self) -> Option<String> {
        let motion: Vec<Point> =
            (0..self.mesh.points().len() as u32).map(|node| self.solution.displacement(node)).collect();
        let (node, most) = farthest(motion.iter().copied());
        let factor = rounded(self.magnification(most)?, 2);
        let title = format!(
            "{}, magnified {factor} times",
            self.units.heading("Displacement", Measure::Displacement)
        );
        let (mut figure, raster, moved) = self.displaced(&title, &motion, factor.parse().ok()?);
        let shown = |size: f64| self.units.convert(size, Measure::Displacement);
        figure.contours(
            &raster,
            &motion.iter().map(|&vector| shown(length(vector))).collect::<Vec<_>>(),
            false,
        );
        figure.peak(moved[node], &format!("max {}", rounded(shown(most), 4)));
        Some(figure.finish())
    }

    pub(super) fn mode(&self, title: &str, shape: &[Point]) -> String {
        let most = farthest(shape.iter().copied()).1.max(f64::MIN_POSITIVE);
        let (mut figure, raster, _) = self.displaced(title, shape, self.magnification(most).unwrap_or(0.0));
        // A plate's sign shows its nodal lines.
        let is_plate = self.solution.problem.physics == Physics::Plate;
        let share = |&vector: &Point| if is_plate { vector[2] } else { length(vector) } / most;
        figure.contours(&raster, &shape.iter().map(share).collect::<Vec<_>>(), false);
        figure.finish()
    }

    fn magnification(&self, displacement: f64) -> Option<f64> {
        let [low, high] = self.mesh.bounds();
        Some(DRAWN_DISPLACEMENT * length(minus(high, low)) / displacement).filter(|factor| factor.is_finite())
    }

    /// A figure with the body at rest in grey, and the moved body ready to be painted over it.
    fn displaced(&self, title: &str, motion: &[Point], factor: f64) -> (Figure, Raster<'_>, Vec<Point>) {
        let points = self.mesh.points();
        let moved: Vec<Point> =
            points.iter().zip(motion).map(|(&at, by)| plus(at, by.map(|part| part * factor))).collect();
        let mut figure = Figure::new(title, self.view, points.iter().chain(&moved).copied());
        figure.ghost(&figure.raster(&self.surface, points));
        let raster = figure.raster(&self.surface, &moved);
        (figure, raster, moved)
    }

    /// A contour plot of each main quantity that is not zero throughout.
    pub(super) fn fields(&self) -> Vec<String> {
        let (view, quantities): (View, &[&str]) = match self.solution.problem.physics {
            Physics::Plane(_) => (View::Plan, &["von_mises", "sxx", "syy", "sxy", "szz", "s1", "s2"]),
            Physics::Plate => (View::Plan, &["uz", "mxx", "myy", "mxy", "von_mises"]),
            _ => (self.view, &["von_mises", "sxx", "syy", "szz", "sxy", "syz", "szx"]),
        };
        let mut figures = self.fields_from(view, quantities, "");
        if view != View::Plan {
            let second = figures.len().min(1);
            figures.splice(
                second..second,
                self.fields_from(view.opposite(), &["von_mises"], ", from behind and below"),
            );
        }
        figures
    }

    fn fields_from(&self, view: View, quantities: &[&str], remark: &str) -> Vec<String> {
        let raster = self.figure("", view).raster(&self.surface, self.mesh.points());
        let field = |&quantity: &&str| {
            let (measure, scale) = (Measure::of(quantity), scale_of(self.solution, quantity));
            let shown = |value: f64| self.units.convert(tidy(value, scale), measure);
            let values: Vec<f64> = self.solution.nodal(quantity)?.into_iter().map(shown).collect();
            let extremum = self.solution.extrema.iter().find(|extremum| extremum.quantity == quantity)?;
            let title = format!("{} {}{remark}", noun(quantity), self.units.heading(quantity, measure));
            let mut figure = self.figure(&title, view);
            figure.contours(&raster, &values, measure != Measure::Displacement);
            let is_uniform = extremum.max.0 - extremum.min.0 <= 1e-6 * scale;
            for (name, (value, at)) in
                [("max", extremum.max), ("min", extremum.min)].into_iter().filter(|_| !is_uniform)
            {
                figure.peak(at, &format!("{name} {}", rounded(shown(value), 4)));
            }
            if view != View::Plan {
                figure.axes();
            }
            values.iter().any(|&value| value != 0.0).then(|| figure.finish())
        };
        quantities.iter().filter_map(field).collect()
    }
}

fn noun(quantity: &str) -> &'static str {
    match quantity {
        "uz" => "Deflection",
        "mxx" | "myy" => "Bending moment",
        "mxy" => "Twisting moment",
        "von_mises" => "Equivalent stress",
        "s1" | "s2" => "Principal stress",
        "sxx" | "syy" | "szz" => "Normal stress",
        _ => "Shear stress",
    }
}

/// The largest value of any quantity in the same unit as this one, beside which rounding is judged.
pub(super) fn scale_of(solution: &Solution, quantity: &str) -> f64 {
    let alike = solution.extrema.iter().filter(|other| Measure::of(other.quantity) == Measure::of(quantity));
    alike.fold(0.0, |scale, other| other.min.0.abs().max(other.max.0.abs()).max(scale))
}

/// The position and the length of the longest vector.
pub(super) fn farthest(vectors: impl Iterator<Item = Point>) -> (usize, f64) {
    vectors.map(length).enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or((0, 0.0))
}

/// Points spread over edges or facets, given by their corners, each with the outward normal there.
fn samples(pieces: impl ExactSizeIterator<Item = Vec<Point>>) -> impl Iterator<Item = (Point, Point)> {
    let per_piece = 4000 / pieces.len().max(1) + 1;
    pieces.flat_map(move |corners| {
        let (a, b, d) = (corners[0], corners[1], corners[corners.len() - 1]);
        let c = if corners.len() == 4 { corners[2] } else { d };
        let (across, up) =
            if corners.len() == 2 { (per_piece, 1) } else { (per_piece.isqrt(), per_piece.isqrt()) };
        let outwards = cross(minus(b, a), if corners.len() == 2 { [0.0, 0.0, 1.0] } else { minus(d, a) });
        (0..across * up).map(move |index| {
            let (s, t) = (
                ((index % across) as f64 + 0.5) / across as f64,
                ((index / across) as f64 + 0.5) / up as f64,
            );
            (
                if corners.len() == 2 {
                    between(a, b, s)
                } else {
                    between(between(a, b, s), between(d, c, s), t)
                },
                outwards,
            )
        })
    })
}
