//! Finds the points at which each member must be cut.

use super::number::Number;
use super::stations::{Mark, Position, Role, Station, arrange};
use super::{Action, Error, Gauge, Member, Part, Problem, Site, Span};

/// The most elements that a model may have.
pub const MAX_ELEMENTS: usize = 250_000;
/// A tapered span's error falls as the fourth power of this.
const TAPERED_ELEMENTS: usize = 32;

/// A member with its stations.
pub(super) struct Line<T> {
    pub(super) stations: Vec<Station<T>>,
    /// The station at which each span ends.
    pub(super) span_ends: Vec<usize>,
    /// The station of each mark.
    pub(super) station_of: Vec<usize>,
}

/// The lines, and the mark that each support, mass and load has on its member. A stretch ends at the next mark.
pub(super) struct Marked<T> {
    pub(super) lines: Vec<Line<T>>,
    pub(super) supports: Vec<usize>,
    pub(super) masses: Vec<usize>,
    pub(super) loads: Vec<usize>,
}

struct Marker<'a, T> {
    gauge: &'a dyn Gauge<T>,
    marks: Vec<Vec<Mark<T>>>,
    divisions: usize,
}

/// Marks every member. With `modes` above 0, spans that give no `elements` are divided finely enough for so many.
pub(super) fn mark<T: Number>(
    problem: &Problem<T>,
    gauge: &dyn Gauge<T>,
    modes: usize,
) -> Result<Marked<T>, Error> {
    if problem.members.iter().flat_map(|member| &member.spans).map(parts).sum::<usize>() > MAX_ELEMENTS {
        return Err(Error::TooManyElements(MAX_ELEMENTS));
    }
    let mut marker = Marker { gauge, marks: Vec::new(), divisions: 0 };
    let span_marks =
        problem.members.iter().map(|member| marker.member(member)).collect::<Result<Vec<_>, _>>()?;
    let supports = problem.supports.iter().zip(0..);
    let supports =
        supports.map(|(support, index)| marker.site(&support.site, Role::Joint, Part::Support(index)));
    let supports = supports.collect::<Result<_, _>>()?;
    let masses = problem.masses.iter().zip(0..);
    let masses = masses.map(|((site, _), index)| marker.site(site, Role::Joint, Part::Mass(index)));
    let masses = masses.collect::<Result<_, _>>()?;
    let loads = problem.loads.iter().zip(0..).map(|(load, index)| match &load.action {
        // A step in the axial force must not lie inside an element of a buckling mesh.
        Action::Point(site, [fx, ..]) if modes > 0 && (!fx.is_zero() || problem.members.len() > 1) => {
            marker.site(site, Role::Joint, Part::Load(index))
        }
        Action::Point(site, _) => marker.site(site, Role::Load, Part::Load(index)),
        Action::Distributed(stretch, _) | Action::Temperature(stretch, _) => {
            let [from, to] =
                stretch.ends.clone().map(|at| marker.add(stretch.member, at, Role::Load, Part::Load(index)));
            to.and(from)
        }
        Action::Gravity(_) => Ok(0),
    });
    let loads = loads.collect::<Result<_, _>>()?;
    let mut lines = marker.lines(&span_marks)?;
    if modes > 0 {
        marker.refine(problem, &lines, modes)?;
        lines = marker.lines(&span_marks)?;
    }
    Ok(Marked { lines, supports, masses, loads })
}

/// The number of equal parts of a span. A bar has one, as each further node would be a hinge.
fn parts<T>(span: &Span<T>) -> usize {
    let by_default = if span.taper.is_some() { TAPERED_ELEMENTS } else { 1 };
    span.elements.filter(|_| span.section.inertia.is_some()).unwrap_or(by_default)
}

impl<T: Number> Marker<'_, T> {
    /// Marks a new member's ends, spans, divisions and hinges, and returns the marks at which its spans end.
    fn member(&mut self, member: &Member<T>) -> Result<Vec<usize>, Error> {
        let (index, mut ends) = (self.marks.len(), vec![T::zero()]);
        for span in &member.spans {
            ends.push(ends[ends.len() - 1].plus(&span.length));
        }
        let joint = |at: &T| Mark {
            position: Position::new(at.clone(), self.gauge),
            role: Role::Joint,
            part: Part::Member(index),
        };
        let spans = member.spans.len();
        self.marks.push([&ends[0], &ends[spans]].into_iter().chain(&ends[1..spans]).map(joint).collect());
        for (span, start) in member.spans.iter().zip(&ends) {
            self.divide(index, start, &span.length, parts(span))?;
        }
        for (hinge, at) in member.hinges.iter().enumerate() {
            self.add(index, at.clone(), Role::Hinge, Part::Hinge(index, hinge))?;
        }
        Ok((2..=spans).chain([1]).collect())
    }

    fn divide(&mut self, member: usize, start: &T, length: &T, parts: usize) -> Result<(), Error> {
        self.divisions += parts;
        if self.divisions > MAX_ELEMENTS {
            return Err(Error::TooManyElements(MAX_ELEMENTS));
        }
        for part in 1..parts {
            let at = start.clone() + length.clone() * T::ratio(part as i64, parts as i64);
            self.add(member, at, Role::Division, Part::Member(member))?;
        }
        Ok(())
    }

    fn site(&mut self, site: &Site<T>, role: Role, part: Part) -> Result<usize, Error> {
        match site {
            Site::Node(_) => Ok(0),
            Site::Along { member, at, .. } => self.add(*member, at.clone(), role, part),
        }
    }

    fn add(&mut self, member: usize, at: T, role: Role, part: Part) -> Result<usize, Error> {
        let marks = &mut self.marks[member];
        let position = Position::new(at, self.gauge).within(&marks[1].position, part, self.gauge)?;
        marks.push(Mark { position, role, part });
        Ok(marks.len() - 1)
    }

    fn lines(&self, span_marks: &[Vec<usize>]) -> Result<Vec<Line<T>>, Error> {
        let line = |(marks, span_marks): (&Vec<Mark<T>>, &Vec<usize>)| {
            let (stations, station_of) = arrange(marks, self.gauge)?;
            Ok(Line {
                stations,
                span_ends: span_marks.iter().map(|&mark| station_of[mark]).collect(),
                station_of,
            })
        };
        self.marks.iter().zip(span_marks).map(line).collect()
    }

    /// Divides the elements of spans that leave their number open. A cubic element's error in a
    /// frequency is about (k·h)⁴/1440, so a dozen to each half wave leave some millionths.
    fn refine(&mut self, problem: &Problem<T>, lines: &[Line<T>], modes: usize) -> Result<(), Error> {
        const PER_HALF_WAVE: usize = 12;
        const ENOUGH_IN_ALL: usize = 40_000;
        let mut open = Vec::new();
        for (index, (member, line)) in problem.members.iter().zip(lines).enumerate() {
            let starts = [0].into_iter().chain(line.span_ends.iter().copied());
            for ((span, start), &end) in member.spans.iter().zip(starts).zip(&line.span_ends) {
                if span.elements.is_none() && span.section.inertia.is_some() {
                    let nodes = line.stations[start..=end].iter().filter(|station| station.node.is_some());
                    let nodes = nodes.map(|station| &station.position);
                    open.extend(nodes.clone().zip(nodes.skip(1)).map(|(from, to)| (index, from, to)));
                }
            }
        }
        let lengths = open.iter().map(|(_, from, to)| to.approximate - from.approximate);
        let (longest, total) = (lengths.clone().fold(0.0, f64::max), lengths.sum::<f64>());
        let half_waves = (modes as f64 * longest / total).ceil() as usize + 1;
        let most = (PER_HALF_WAVE * half_waves).min(ENOUGH_IN_ALL / open.len().max(1)).max(3);
        for (member, from, to) in open {
            // Half waves are shorter in a slender member, so a short one still gets its share.
            let share = ((to.approximate - from.approximate) / longest).sqrt();
            let parts = ((most as f64 * share).ceil() as usize).max(1);
            self.divide(member, &from.exact, &to.exact.minus(&from.exact), parts)?;
        }
        Ok(())
    }
}
