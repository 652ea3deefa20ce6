//! Shares a problem's loads out among the nodes and segments of its mesh.

use std::ops::Range;

use super::layout::{Layout, Spot};
use super::mesh::{Loading, NodalLoad};
use super::number::{Number, turned_back};
use super::{Action, Error, Form, Section, Site, Span, Stretch};

/// The loading of each case.
pub(super) fn cases<T: Number>(layout: &Layout<'_, T>) -> Result<Vec<Loading<T>>, Error> {
    let mut cases = vec![Loading::none(layout.mesh.segments.len()); layout.problem.cases.len().max(1)];
    for (index, (load, &mark)) in layout.problem.loads.iter().zip(&layout.marked.loads).enumerate() {
        let mut sharer = Sharer { layout, loading: &mut cases[load.case], index, mark };
        match &load.action {
            Action::Point(site, force) => sharer.point(site, force)?,
            Action::Distributed(stretch, ends) => sharer.distributed(stretch, ends)?,
            Action::Gravity(acceleration) => sharer.gravity(acceleration),
            Action::Temperature(stretch, rise) => sharer.temperature(stretch, rise)?,
        }
    }
    Ok(cases)
}

/// Shares out the load with this index and this mark.
struct Sharer<'a, T> {
    layout: &'a Layout<'a, T>,
    loading: &'a mut Loading<T>,
    index: usize,
    mark: usize,
}

impl<'a, T: Number> Sharer<'a, T> {
    /// A global vector in a member's axes. A plain beam takes nothing along itself.
    fn local(&self, member: usize, [x, y]: [&T; 2]) -> [T; 2] {
        match self.layout.problem.form {
            Form::Beam => [T::zero(), y.clone()],
            _ => turned_back([x, y], &self.layout.mesh.directions[member]),
        }
    }

    fn at(&self, member: usize, station: usize) -> &'a T {
        &self.layout.marked.lines[member].stations[station].position.exact
    }

    /// The stations at which a stretch's segments start.
    fn stations(&self, member: usize) -> Result<Range<usize>, Error> {
        let station_of = &self.layout.marked.lines[member].station_of;
        let stations = station_of[self.mark]..station_of[self.mark + 1];
        if stations.is_empty() { Err(Error::Backwards(self.index)) } else { Ok(stations) }
    }

    fn point(&mut self, site: &Site<T>, force: &[T; 3]) -> Result<(), Error> {
        let [fx, fy, couple] = force;
        match self.layout.spot(site, self.mark) {
            Spot::Node(_, None) if !couple.is_zero() => return Err(Error::CoupleOnPin(self.index)),
            Spot::Node(node, rotation) => {
                let fx = if self.layout.problem.form == Form::Beam { T::zero() } else { fx.clone() };
                self.loading.nodal.push(NodalLoad {
                    node,
                    rotation,
                    force: [fx, fy.clone(), couple.clone()],
                });
            }
            Spot::Inside(segment) => {
                let element = self.layout.element_of(segment);
                if element.unknowns[0][2].is_none() && !couple.is_zero() {
                    return Err(Error::CoupleOnPin(self.index));
                }
                let [along, across] = self.local(element.member, [fx, fy]);
                add(&mut self.loading.on(segment).point, [along, across, couple.clone()]);
            }
        }
        Ok(())
    }

    fn distributed(&mut self, stretch: &Stretch<T>, ends: &[[T; 2]; 2]) -> Result<(), Error> {
        let (member, [from, to]) = (stretch.member, &stretch.ends);
        let stations = self.stations(member)?;
        let [first, last] = ends.each_ref().map(|q| self.local(member, q.each_ref()));
        for way in [0, 1].into_iter().filter(|&way| !first[way].is_zero() || !last[way].is_zero()) {
            let slope = last[way].minus(&first[way]).over(&to.minus(from));
            let uniform = slope.is_zero();
            for station in stations.clone() {
                let growth =
                    if uniform { slope.clone() } else { slope.times(&self.at(member, station).minus(from)) };
                let load = self.loading.on(self.layout.first_segments[member] + station);
                add(
                    if way == 0 { &mut load.along } else { &mut load.across },
                    [first[way].plus(&growth), slope.clone()],
                );
            }
        }
        Ok(())
    }

    /// The span in which a segment lies, and its section at a fraction of the segment's length.
    fn section(&self, member: usize, station: usize, fraction: T) -> (&'a Span<T>, Section<T>) {
        let span_ends = &self.layout.marked.lines[member].span_ends;
        let index = span_ends.partition_point(|&end| end <= station);
        let span = &self.layout.problem.members[member].spans[index];
        let Some(taper) = &span.taper else { return (span, span.section.clone()) };
        let (start, end) = (self.at(member, station), self.at(member, station + 1));
        let span_start = self.at(member, span_ends[index]).minus(&span.length);
        (span, taper(&(start.minus(&span_start) + fraction * end.minus(start)).over(&span.length)))
    }

    fn gravity(&mut self, acceleration: &[T; 2]) {
        for (member, line) in self.layout.marked.lines.iter().enumerate() {
            let [along, across] = self.local(member, acceleration.each_ref());
            for station in 0..line.stations.len() - 1 {
                let [first, middle, last] = [0, 1, 2].map(|half| {
                    let (span, section) = self.section(member, station, T::ratio(half, 2));
                    Some(span.density.clone()? * section.area?)
                });
                let Some(((first, middle), last)) = first.zip(middle).zip(last) else { continue };
                let segment = self.layout.first_segments[member] + station;
                let slope = last.minus(&first).over(&self.layout.mesh.segments[segment].length);
                // The line with Simpson's mean, so that the weight is exact where two dimensions taper.
                let mass = [(first * T::int(2) + middle * T::int(2) - last) * T::ratio(1, 3), slope];
                let load = self.loading.on(segment);
                add(&mut load.along, mass.each_ref().map(|mass| mass.times(&along)));
                add(&mut load.across, mass.each_ref().map(|mass| mass.times(&across)));
            }
        }
    }

    fn temperature(&mut self, stretch: &Stretch<T>, [top, bottom]: &[T; 2]) -> Result<(), Error> {
        for station in self.stations(stretch.member)? {
            let (span, section) = self.section(stretch.member, station, T::ratio(1, 2));
            let Some(expansion) = &span.expansion else { continue };
            let (at_centroid, gradient) = match section.fibres.filter(|_| section.inertia.is_some()) {
                Some([above, below]) => {
                    let gradient = bottom.minus(top).over(&above.plus(&below));
                    (top.plus(&gradient.times(&above)), gradient)
                }
                None => (top.plus(bottom) * T::ratio(1, 2), T::zero()),
            };
            let at_centroid = if self.layout.problem.form == Form::Beam { T::zero() } else { at_centroid };
            let load = self.loading.on(self.layout.first_segments[stretch.member] + station);
            add(&mut load.free, [expansion.times(&at_centroid), expansion.times(&gradient)]);
        }
        Ok(())
    }
}

fn add<T: Number, const N: usize>(sums: &mut [T; N], terms: [T; N]) {
    sums.iter_mut().zip(terms).for_each(|(sum, term)| sum.increase(term));
}
