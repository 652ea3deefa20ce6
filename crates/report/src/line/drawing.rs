//! The model, drawn with its supports and loads.

use std::f64::consts::PI;

use kij_algebra::Expr;
use kij_fem::line::{Action, Restraint, Site, Stretch, Support};

use super::Report;
use super::canvas::{BLUE, Canvas, FAINT, INK, ORANGE, Pixel};
use crate::units::{Measure, rounded};

const UP: Pixel = Pixel(0.0, -1.0);
const DOWN: Pixel = Pixel(0.0, 1.0);
/// More loads than this would hide each other and the structure.
const MAX_LOADS: usize = 300;
/// Where along a distributed load its label may stand, the best place first.
const LABEL_SHARES: [f64; 7] = [0.5, 0.35, 0.65, 0.25, 0.75, 0.12, 0.88];

/// The points that a load's label may stand beside, and the directions from them.
type Room = (Vec<Pixel>, Vec<Pixel>);

/// A canvas with the structure's geometry in numbers.
pub(super) struct Sheet<'a> {
    pub(super) report: &'a Report<'a>,
    pub(super) canvas: Canvas,
    /// Each member's start, and its direction as a unit vector.
    members: Vec<(Pixel, Pixel)>,
}

impl<'a> Sheet<'a> {
    pub(super) fn new(report: &'a Report<'a>, margin: f64) -> Self {
        let nodes: Vec<[f64; 2]> =
            report.problem.nodes.iter().map(|node| node.at.each_ref().map(|x| report.number(x))).collect();
        let canvas = Canvas::around(nodes.iter().copied(), margin);
        let members = report.problem.members.iter().map(|member| {
            let [start, end] = member.nodes.map(|node| canvas.pixel(nodes[node]));
            (start, (end - start).unit())
        });
        Self { report, members: members.collect(), canvas }
    }

    pub(super) fn direction(&self, member: usize) -> Pixel {
        self.members[member].1
    }

    pub(super) fn along(&self, member: usize, at: f64) -> Pixel {
        self.members[member].0 + self.direction(member) * (at * self.canvas.scale)
    }

    fn site(&self, site: &Site<Expr>) -> Pixel {
        match site {
            Site::Node(node) => self
                .canvas
                .pixel(self.report.problem.nodes[*node].at.each_ref().map(|x| self.report.number(x))),
            Site::Along { member, at, .. } => self.along(*member, self.report.number(at)),
        }
    }

    pub(super) fn members(&mut self, colour: &str, width: f64) {
        for member in &self.report.problem.members {
            let is_bar = member.spans[0].section.inertia.is_none();
            let ends = member.nodes.map(|node| self.site(&Site::Node(node)));
            self.canvas.line(ends, colour, if is_bar { 0.6 * width } else { width });
        }
    }

    /// Circles at hinges, just inside released ends, and on nodes that only bars meet.
    fn hinges(&mut self) {
        let (report, mut pinned) = (self.report, vec![true; self.report.problem.nodes.len()]);
        for (index, member) in report.problem.members.iter().enumerate() {
            let bends = member.spans[0].section.inertia.is_some();
            member.nodes.iter().for_each(|&node| pinned[node] &= !bends);
            for at in member.hinges.iter().filter(|_| bends) {
                let inset = if !report.is_frame() {
                    0.0
                } else if at.is_zero() {
                    7.0
                } else {
                    -7.0
                };
                self.canvas.ring(
                    self.along(index, report.number(at)) + self.direction(index) * inset,
                    4.0,
                    "#fff",
                );
            }
        }
        (0..pinned.len())
            .filter(|&node| pinned[node])
            .for_each(|node| self.canvas.ring(self.site(&Site::Node(node)), 3.5, "#fff"));
    }

    pub(super) fn supports(&mut self) {
        let mut last = (Pixel(f64::INFINITY, 0.0), 0);
        for (index, support) in self.report.problem.supports.iter().enumerate() {
            let point = self.site(&support.site);
            // Supports that would overlap are thinned out, but two at one point both count.
            let gap = (point - last.0).length();
            if gap > 18.0 || gap == 0.0 && index == last.1 + 1 {
                self.support(point, support);
                last = (point, index);
            }
        }
    }

    /// The direction from a site in which no member lies.
    fn away(&self, site: &Site<Expr>) -> Pixel {
        let point = self.site(site);
        let ends = self.report.problem.members.iter().zip(&self.members).flat_map(
            |(member, &(start, direction))| {
                [(start, direction * -1.0), (self.site(&Site::Node(member.nodes[1])), direction)]
            },
        );
        let sum = ends
            .filter(|(end, _)| (*end - point).length() < 1e-6)
            .fold(Pixel(0.0, 0.0), |sum, (_, outward)| sum + outward);
        match sum {
            Pixel(x, y) if x.abs() > 1.5 * y.abs() + 1e-6 => Pixel(x.signum(), 0.0),
            Pixel(_, y) if y < -1e-6 => UP,
            _ => DOWN,
        }
    }

    fn support(&mut self, point: Pixel, support: &Support<Expr>) {
        let right = support
            .axes
            .as_ref()
            .map_or(Pixel(1.0, 0.0), |axes| Pixel::towards(axes.each_ref().map(|x| self.report.number(x))));
        let (down, outward) = (right.left() * -1.0, || self.away(&support.site));
        let sideways = right * if outward().0 > 0.0 { 1.0 } else { -1.0 };
        let is_rigid = |restraint: &Option<Restraint<Expr>>| {
            restraint.as_ref().is_some_and(|held| held.stiffness.is_none())
        };
        match support.restraints.each_ref().map(is_rigid) {
            [x, y, true] => {
                let normal = match (x, y) {
                    (true, false) => sideways,
                    (false, true) if self.report.is_frame() => down,
                    _ => outward(),
                };
                self.canvas.line([point + normal.left() * 13.0, point - normal.left() * 13.0], INK, 2.0);
                self.ground(point + normal * if x && y { 0.0 } else { 5.0 }, normal);
            }
            [false, false, _] => {}
            [x, y, _] => {
                let normal = if y { down } else { sideways };
                let (base, side) = (point + normal * 15.0, normal.left() * 8.5);
                self.canvas.area([point, base + side, base - side], INK, 0.08);
                self.ground(base + normal * if x && y { 0.0 } else { 4.0 }, normal);
            }
        }
        for (restraint, normal) in support.restraints.iter().zip([Some(sideways), Some(down), None]) {
            match normal {
                _ if restraint.is_none() || is_rigid(restraint) => {}
                Some(normal) => {
                    let zigzag = [
                        (0.0, 0.0),
                        (5.0, 0.0),
                        (8.0, 6.0),
                        (13.0, -6.0),
                        (18.0, 6.0),
                        (23.0, -6.0),
                        (26.0, 0.0),
                        (30.0, 0.0),
                    ];
                    self.canvas.line(
                        zigzag.map(|(along, aside)| point + normal * along + normal.left() * aside),
                        INK,
                        1.2,
                    );
                    self.ground(point + normal * 30.0, normal);
                }
                None => self.canvas.line(
                    (0..=40)
                        .map(|step| on_circle(point, 3.0 + 0.27 * f64::from(step), 0.3 * f64::from(step))),
                    INK,
                    1.1,
                ),
            }
        }
    }

    /// A hatched line, with the ground on the side of `normal`.
    fn ground(&mut self, middle: Pixel, normal: Pixel) {
        let side = normal.left();
        self.canvas.line([middle + side * 13.0, middle - side * 13.0], INK, 1.2);
        for step in -2..=2 {
            let start = middle + side * (5.5 * f64::from(step) + 2.0);
            self.canvas.line([start, start + normal * 5.0 - side * 4.0], INK, 0.8);
        }
    }

    fn loads(&mut self) {
        let report = self.report;
        let vector = |q: &[Expr]| Pixel::towards([report.number(&q[0]), report.number(&q[1])]);
        let loads = || report.problem.loads.iter().take(MAX_LOADS);
        let spread = loads().filter_map(|load| {
            if let Action::Distributed(_, ends) = &load.action { Some(ends) } else { None }
        });
        let strongest = spread.flatten().map(|q| vector(q).length()).fold(f64::MIN_POSITIVE, f64::max);
        // The stretch of each distributed load, and the height of its top: later ones stand on earlier ones.
        let mut tiers: Vec<(usize, [f64; 2], f64)> = Vec::new();
        // Labels come last, when it is known where the arrows are.
        let mut labels: Vec<(Room, String)> = Vec::new();
        let case =
            |case: usize| report.problem.cases.get(case).map_or(String::new(), |name| format!(" ({name})"));
        for load in loads() {
            let text = format!("{}{}", report.load_size(&load.action), case(load.case));
            let (Action::Distributed(stretch, _) | Action::Temperature(stretch, _)) = &load.action else {
                continue;
            };
            let range = stretch.ends.each_ref().map(|end| report.number(end));
            let below = tiers
                .iter()
                .filter(|tier| tier.0 == stretch.member && tier.1[0] < range[1] && range[0] < tier.1[1]);
            let base = below.map(|tier| tier.2).fold(4.0, f64::max).min(220.0);
            let height = match &load.action {
                Action::Distributed(_, ends) => {
                    let arrows = ends.each_ref().map(|q| vector(q));
                    let peak = arrows[0].length().max(arrows[1].length());
                    if peak == 0.0 {
                        continue;
                    }
                    let height = 14.0 + 18.0 * peak / strongest;
                    let arrows = arrows.map(|arrow| arrow * (height / peak));
                    labels.push((self.distributed(stretch, arrows, base, &text), text));
                    height
                }
                _ => {
                    let aside = self.direction(stretch.member).left();
                    let [from, to] = range.map(|at| self.along(stretch.member, at) + aside * (base + 3.0));
                    self.canvas.line([from, to], ORANGE, 2.0);
                    labels.push((room_along(from, to, aside), text));
                    3.0
                }
            };
            tiers.push((stretch.member, range, base + height + 19.0));
        }
        for load in loads() {
            let Action::Point(site, [fx, fy, mz]) = &load.action else { continue };
            let (point, text) =
                (self.site(site), format!("{}{}", report.load_size(&load.action), case(load.case)));
            let near = |tier: &&(usize, [f64; 2], f64)| match site {
                Site::Along { member, at, .. } => {
                    tier.0 == *member && (tier.1[0]..=tier.1[1]).contains(&report.number(at))
                }
                Site::Node(_) => false,
            };
            let force = vector(&[fx.clone(), fy.clone()]).unit();
            let reach = tiers.iter().filter(near).map(|tier| tier.2 + 4.0).fold(46.0, f64::max);
            let arrow = force * if force.1 > 0.7 { reach } else { 46.0 };
            labels.push((self.point_load(point, arrow, report.number(mz)), text));
        }
        for ((points, directions), text) in labels {
            self.canvas.label_any(&points, &directions, &text, ORANGE);
        }
    }

    fn point_load(&mut self, point: Pixel, force: Pixel, couple: f64) -> Room {
        let (anchor, outward) =
            if force.length() > 0.0 { (point - force, force * -1.0) } else { (point + UP * 20.0, UP) };
        if force.length() > 0.0 {
            self.canvas.arrow(anchor, point - force.unit() * 3.0, ORANGE, 2.0);
            self.canvas.keep_clear(anchor, point);
        }
        if couple != 0.0 {
            let arc = |step: i32| on_circle(point, 18.0, PI / 2.0 + couple.signum() * 0.11 * f64::from(step));
            self.canvas.line((-18..=14).map(arc), ORANGE, 2.0);
            self.canvas.arrow(arc(14), arc(19), ORANGE, 2.0);
        }
        let outward = if outward.unit().1.abs() < 0.3 && !self.report.is_frame() { UP } else { outward };
        (vec![anchor], vec![outward, UP, Pixel(1.0, -0.5), Pixel(-1.0, -0.5), DOWN])
    }

    /// A row of arrows whose tips stand `base` pixels off the member.
    fn distributed(
        &mut self,
        stretch: &Stretch<Expr>,
        [first, last]: [Pixel; 2],
        base: f64,
        text: &str,
    ) -> Room {
        let normal = self.direction(stretch.member).left();
        let main = if first.length() > last.length() { first } else { last };
        let across = main.unit().0 * normal.0 + main.unit().1 * normal.1;
        let side = normal * if across > 0.1 { -1.0 } else { 1.0 };
        let offset = if across.abs() > 0.1 { main.unit() * -base } else { side * (base + 4.0) };
        let [from, to] =
            stretch.ends.each_ref().map(|end| self.along(stretch.member, self.report.number(end)) + offset);
        let count = ((to - from).length() / if across.abs() > 0.1 { 24.0 } else { 44.0 }).ceil().max(1.0);
        if across.abs() > 0.1 {
            self.canvas.area([from, to, to - last, from - first], ORANGE, 0.07);
        }
        for step in 0..=count as u32 {
            let share = f64::from(step) / count;
            let (tip, arrow) = (from + (to - from) * share, first + (last - first) * share);
            if arrow.length() > 5.0 {
                self.canvas.arrow(tip - arrow, tip, ORANGE, 0.9);
            }
        }
        // The label is level, so it stands further off a sloping load.
        let gap =
            0.3 * (first - last).length() + 3.4 * text.len() as f64 * (side.0 * side.1).abs() * side.1.abs();
        room_along(from - first + side * gap, to - last + side * gap, side)
    }

    /// Below a beam, the distances between its ends, supports and hinges.
    fn dimensions(&mut self) {
        let (report, beam) = (self.report, &self.report.problem.members[0]);
        let supports =
            report.problem.supports.iter().filter_map(|support| {
                if let Site::Along { at, .. } = &support.site { Some(at) } else { None }
            });
        let ends = report.problem.nodes.iter().map(|node| &node.at[0]);
        let mut points: Vec<f64> =
            supports.chain(ends).chain(&beam.hinges).map(|at| report.number(at)).collect();
        points.sort_by(f64::total_cmp);
        points.dedup();
        for pair in points.windows(2).filter(|_| points.len() <= 40) {
            let [from, to] = [pair[0], pair[1]].map(|at| self.along(0, at) + DOWN * 58.0);
            self.canvas.line(
                [from + UP * 4.0, from + DOWN * 4.0, from, to, to + UP * 4.0, to + DOWN * 4.0],
                FAINT,
                1.0,
            );
            let length = rounded(report.units.convert(pair[1] - pair[0], Measure::Length), 5);
            self.canvas.label(
                (from + to) * 0.5,
                &[DOWN],
                format!("{length} {}", report.units.label(Measure::Length)).trim_end(),
                INK,
            );
        }
    }

    /// For each node, the directions of what is drawn at it.
    fn crowding(&self) -> Vec<Vec<Pixel>> {
        let problem = self.report.problem;
        let mut taken = vec![Vec::new(); problem.nodes.len()];
        for (member, &(_, direction)) in problem.members.iter().zip(&self.members) {
            taken[member.nodes[0]].push(direction);
            taken[member.nodes[1]].push(direction * -1.0);
        }
        for support in &problem.supports {
            if let Site::Node(node) = support.site {
                taken[node].extend([Pixel(-0.6, 0.8), Pixel(0.6, 0.8)]);
            }
        }
        for load in &problem.loads {
            match &load.action {
                Action::Point(Site::Node(node), [fx, fy, _]) => {
                    taken[*node]
                        .push(Pixel::towards([fx, fy].map(|force| -self.report.number(force))).unit());
                }
                Action::Distributed(Stretch { member, .. }, [q, _]) => {
                    let side = Pixel::towards(q.each_ref().map(|q| -self.report.number(q))).unit();
                    problem.members[*member].nodes.iter().for_each(|&node| taken[node].push(side));
                }
                _ => {}
            }
        }
        taken
    }

    fn settlements(&mut self) {
        let report = self.report;
        for support in report.problem.supports.iter().take(MAX_LOADS) {
            let held = ["ux", "uy", "rz"]
                .iter()
                .zip(&support.restraints)
                .filter_map(|(name, held)| Some((name, &held.as_ref()?.settlement)));
            let moved = held
                .filter(|(_, by)| !by.is_zero())
                .map(|(name, by)| format!("{name} = {}", report.in_words(by, Measure::of(name))));
            let text = moved.collect::<Vec<_>>().join(", ");
            if !text.is_empty() {
                self.canvas.label(self.site(&support.site) + DOWN * 26.0, &[DOWN], &text, ORANGE);
            }
        }
    }

    fn names(&mut self) {
        let nodes = self.report.problem.nodes.iter().zip(self.crowding()).enumerate();
        for (index, (node, taken)) in nodes.filter(|(_, (node, _))| !node.name.is_empty()) {
            let nearness = |way: &Pixel| {
                taken.iter().map(|other| way.0 * other.0 + way.1 * other.1).fold(-1.0, f64::max)
            };
            let mut ways: Vec<_> =
                (0..8).map(|step| on_circle(Pixel(0.0, 0.0), 1.0, f64::from(step) * PI / 4.0)).collect();
            ways.sort_by(|a, b| nearness(a).total_cmp(&nearness(b)));
            self.canvas.label(self.site(&Site::Node(index)) + ways[0] * 6.0, &ways, &node.name, INK);
        }
        for (name, site) in
            self.report.problem.probes.iter().take(40).filter(|(_, site)| matches!(site, Site::Along { .. }))
        {
            let point = self.site(site);
            self.canvas.ring(point, 2.5, BLUE);
            self.canvas.label(
                point + Pixel(0.0, if self.report.is_frame() { 4.0 } else { 30.0 }),
                &[DOWN, UP],
                name,
                BLUE,
            );
        }
    }
}

fn room_along(from: Pixel, to: Pixel, side: Pixel) -> Room {
    (LABEL_SHARES.map(|share| from + (to - from) * share).into(), vec![side])
}

fn on_circle(centre: Pixel, radius: f64, angle: f64) -> Pixel {
    centre + Pixel::towards([angle.cos(), angle.sin()]) * radius
}

impl Report<'_> {
    pub(super) fn model_drawing(&self) -> (String, i32) {
        let mut sheet = Sheet::new(self, if self.is_frame() { 90.0 } else { 0.0 });
        sheet.supports();
        sheet.members(INK, 3.5);
        sheet.hinges();
        sheet.loads();
        sheet.settlements();
        if !self.is_frame() {
            sheet.dimensions();
        }
        sheet.names();
        let has = |kind: fn(&Action<Expr>) -> bool| self.problem.loads.iter().any(|load| kind(&load.action));
        let notes = [
            (has(|action| matches!(action, Action::Gravity(_))), ", also under its own weight".into()),
            (
                self.is_frame() && has(|action| matches!(action, Action::Distributed(..))),
                ", with q along x and y per length of member".into(),
            ),
            (self.problem.loads.len() > MAX_LOADS, format!(", with its first {MAX_LOADS} loads")),
        ];
        let notes: String =
            notes.into_iter().filter_map(|(applies, note): (_, String)| applies.then_some(note)).collect();
        sheet.canvas.finish(&format!("Model{notes}"))
    }
}
