//! Cuts a problem into a [`Mesh`], and numbers its unknowns.

use std::cmp::Ordering;

use super::marks::{Line, Marked, mark};
use super::mesh::{Element, Extent, Mesh, MeshNode, MeshSupport, Probe, Properties, Samples, Segment};
use super::number::Number;
use super::stations::{Position, Role};
use super::{Error, Form, Gauge, Part, Problem, Section, Side, Site, Span, loading};

/// How to cut a problem.
#[derive(Clone, Copy)]
pub(super) struct Cut {
    /// Whether a piece ends at every node, even where nothing happens.
    pub(super) piece_per_element: bool,
    /// The number of mode shapes that the mesh must be fine enough for.
    pub(super) modes: usize,
}

/// A mesh, with what is needed to find the problem's sites in it.
pub(super) struct Layout<'a, T> {
    pub(super) problem: &'a Problem<T>,
    pub(super) marked: &'a Marked<T>,
    pub(super) mesh: Mesh<T>,
    /// The first segment of each member.
    pub(super) first_segments: Vec<usize>,
    /// The element of each segment.
    element_of: Vec<usize>,
    joints: Vec<Option<usize>>,
}

/// Where a site lies in the mesh.
pub(super) enum Spot {
    /// A node, with the rotation that counts there.
    Node(usize, Option<usize>),
    /// The start of a segment, inside an element.
    Inside(usize),
}

pub(super) fn lay_out<T: Number>(
    problem: &Problem<T>,
    gauge: &dyn Gauge<T>,
    cut: Cut,
) -> Result<Mesh<T>, Error> {
    let marked = mark(problem, gauge, cut.modes)?;
    let mesh = Mesh {
        form: problem.form,
        unknown_count: 0,
        nodes: Vec::new(),
        joints: Vec::new(),
        directions: Vec::new(),
        properties: Vec::new(),
        elements: Vec::new(),
        segments: Vec::new(),
        extents: Vec::new(),
        supports: Vec::new(),
        masses: Vec::new(),
        cases: Vec::new(),
        probes: Vec::new(),
    };
    let joints = vec![None; problem.nodes.len()];
    let mut layout =
        Layout { problem, marked: &marked, mesh, first_segments: Vec::new(), element_of: Vec::new(), joints };
    for (member, line) in marked.lines.iter().enumerate() {
        layout.add_member(member, line, cut);
    }
    layout.mesh.joints = (0..problem.nodes.len()).map(|node| layout.joint(node)).collect();
    layout.add_supports()?;
    for ((site, mass), &mark) in problem.masses.iter().zip(&marked.masses) {
        layout.mesh.masses.push((layout.node(site, mark).0, mass.clone()));
    }
    layout.mesh.cases = loading::cases(&layout)?;
    let probes = problem.probes.iter().zip(0..).map(|((_, site), index)| layout.probe(site, index, gauge));
    layout.mesh.probes = probes.collect::<Result<_, _>>()?;
    Ok(layout.mesh)
}

impl<T: Number> Layout<'_, T> {
    fn unknown(&mut self) -> usize {
        self.mesh.unknown_count += 1;
        self.mesh.unknown_count - 1
    }

    fn add_node(&mut self, at: [T; 2]) -> usize {
        let unknowns =
            [(self.problem.form != Form::Beam).then(|| self.unknown()), Some(self.unknown()), None];
        self.mesh.nodes.push(MeshNode { at, unknowns, axes: None });
        self.mesh.nodes.len() - 1
    }

    fn joint(&mut self, index: usize) -> usize {
        let node = self.joints[index].unwrap_or_else(|| self.add_node(self.problem.nodes[index].at.clone()));
        *self.joints[index].insert(node)
    }

    /// A node's rotation, which comes to be when something is first fixed to it.
    fn rotation(&mut self, node: usize) -> usize {
        let rotation = self.mesh.nodes[node].unknowns[2].unwrap_or_else(|| self.unknown());
        *self.mesh.nodes[node].unknowns[2].insert(rotation)
    }

    /// The unknowns of an element's end.
    fn attach(&mut self, node: usize, bends: bool, released: bool) -> [Option<usize>; 3] {
        let rotation = bends.then(|| if released { self.unknown() } else { self.rotation(node) });
        let [x, y, _] = self.mesh.nodes[node].unknowns;
        [x, y, rotation]
    }

    fn add_member(&mut self, index: usize, Line { stations, span_ends, .. }: &Line<T>, cut: Cut) {
        let (problem, last) = (self.problem, stations.len() - 1);
        let member = &problem.members[index];
        let at = |station: usize| &stations[station].position.exact;
        let [origin, target] = member.nodes.map(|node| &problem.nodes[node].at);
        let direction = [0, 1].map(|axis| target[axis].minus(&origin[axis]).over(at(last)));
        self.first_segments.push(self.mesh.segments.len());

        let (mut left, mut node) = (0, self.joint(member.nodes[0]));
        let mut piece_starts = Vec::new();
        for (span, &span_end) in member.spans.iter().zip(span_ends) {
            let (span_start, bends) = (at(left), span.section.inertia.is_some());
            if span.taper.is_none() {
                self.mesh.properties.push(properties(span, &span.section));
            }
            for right in (left + 1..=span_end).filter(|&station| stations[station].node.is_some()) {
                let start = self.attach(node, bends, left == 0 && stations[0].role == Role::Hinge);
                let next = match right == last {
                    true => self.joint(member.nodes[1]),
                    false => self
                        .add_node([0, 1].map(|axis| direction[axis].times(at(right)) + origin[axis].clone())),
                };
                let end = self.attach(next, bends, stations[right].role == Role::Hinge);
                let length = at(right).minus(at(left));
                if let Some(taper) = &span.taper {
                    let offset = at(left).minus(span_start);
                    let section =
                        |part: T| taper(&(offset.clone() + part * length.clone()).over(&span.length));
                    self.mesh.properties.push(tapered(span, &section));
                }
                let first = self.mesh.segments.len();
                for (station, here) in (left..right).zip(&stations[left..]) {
                    let breaks = cut.piece_per_element || span.taper.is_some() || here.role != Role::Division;
                    let piece = breaks.then_some(self.mesh.extents.len() + piece_starts.len());
                    piece_starts.extend(breaks.then_some(station));
                    let offset = if station == left { T::zero() } else { at(station).minus(at(left)) };
                    let length =
                        if right - left == 1 { length.clone() } else { at(station + 1).minus(at(station)) };
                    self.mesh.segments.push(Segment { offset, length, piece });
                    self.element_of.push(self.mesh.elements.len());
                }
                self.mesh.elements.push(Element {
                    member: index,
                    properties: self.mesh.properties.len() - 1,
                    nodes: [node, next],
                    unknowns: [start, end],
                    length,
                    segments: first..self.mesh.segments.len(),
                });
                (left, node) = (right, next);
            }
        }
        piece_starts.push(last);
        let extent =
            |ends: &[usize]| Extent { start: at(ends[0]).clone(), length: at(ends[1]).minus(at(ends[0])) };
        self.mesh.extents.extend(piece_starts.windows(2).map(extent));
        self.mesh.directions.push(direction);
    }

    pub(super) fn element_of(&self, segment: usize) -> &Element<T> {
        &self.mesh.elements[self.element_of[segment]]
    }

    /// Finds a site by its mark. On a member's end it has the member's rotation, which may not be the node's.
    pub(super) fn spot(&self, site: &Site<T>, mark: usize) -> Spot {
        let (member, side) = match site {
            Site::Along { member, side, .. } => (*member, *side),
            Site::Node(index) => {
                let node = self.mesh.joints[*index];
                return Spot::Node(node, self.mesh.nodes[node].unknowns[2]);
            }
        };
        let Line { stations, station_of, .. } = &self.marked.lines[member];
        let (station, segment) = (station_of[mark], self.first_segments[member] + station_of[mark]);
        if stations[station].node.is_none() {
            return Spot::Inside(segment);
        }
        let end = usize::from(station == stations.len() - 1 || (station > 0 && side == Side::Left));
        let element = self.element_of(segment - end);
        Spot::Node(element.nodes[end], element.unknowns[end][2])
    }

    /// The node at a site that was marked as a joint, and the rotation that a support there holds.
    fn node(&self, site: &Site<T>, mark: usize) -> (usize, Option<usize>) {
        let Spot::Node(node, rotation) = self.spot(site, mark) else { unreachable!("a joint is a node") };
        match site {
            Site::Along { member, .. }
                if self.problem.members[*member].nodes.iter().all(|&end| self.mesh.joints[end] != node) =>
            {
                (node, rotation)
            }
            _ => (node, self.mesh.nodes[node].unknowns[2]),
        }
    }

    fn add_supports(&mut self) -> Result<(), Error> {
        // For each node the first support that has axes, and for each unknown the support that holds it rigidly.
        let mut aligned: Vec<Option<usize>> = vec![None; self.mesh.nodes.len()];
        let mut holders = vec![None; self.mesh.unknown_count + self.problem.supports.len()];
        for (index, (support, &mark)) in self.problem.supports.iter().zip(&self.marked.supports).enumerate() {
            let (node, rotation) = self.node(&support.site, mark);
            let rotation = rotation.or_else(|| support.restraints[2].is_some().then(|| self.rotation(node)));
            let [x, y, _] = self.mesh.nodes[node].unknowns;
            if support.restraints[..2].iter().any(Option::is_some) {
                let first = *aligned[node].get_or_insert(index);
                if self.problem.supports[first].axes != support.axes {
                    return Err(Error::Clash(first, index));
                }
                self.mesh.nodes[node].axes = support.axes.clone().map(Box::new);
            }
            let restraints = [0, 1, 2].map(|way| [x, y, rotation][way].zip(support.restraints[way].clone()));
            for (unknown, _) in
                restraints.iter().flatten().filter(|(_, restraint)| restraint.stiffness.is_none())
            {
                if let Some(first) = holders[*unknown].replace(index) {
                    return Err(Error::Clash(first, index));
                }
            }
            self.mesh.supports.push(MeshSupport { node, case: support.case, restraints });
        }
        Ok(())
    }

    fn probe(&self, site: &Site<T>, index: usize, gauge: &dyn Gauge<T>) -> Result<Probe<T>, Error> {
        let (member, at, side) = match site {
            Site::Node(node) => return Ok(Probe::Joint(*node)),
            Site::Along { member, at, side } => (*member, at, *side),
        };
        let stations = &self.marked.lines[member].stations;
        let (last, inner) = (&stations[stations.len() - 1], &stations[1..stations.len() - 1]);
        let position = Position::new(at.clone(), gauge).within(&last.position, Part::Probe(index), gauge)?;
        let passed = inner.partition_point(|station| match station.position.compare(&position, gauge) {
            Some(Ordering::Less) => true,
            Some(Ordering::Greater) => false,
            _ => side == Side::Right,
        });
        let before = &self.mesh.segments[..=self.first_segments[member] + passed];
        let piece = before.iter().rev().find_map(|segment| segment.piece).unwrap_or(0);
        Ok(Probe::Piece(piece, at.minus(&self.mesh.extents[piece].start)))
    }
}

fn moduli<T: Number>(section: &Section<T>) -> Option<[T; 2]> {
    let (inertia, fibres) = section.inertia.as_ref().zip(section.fibres.as_ref())?;
    Some(fibres.each_ref().map(|distance| inertia.over(distance)))
}

fn properties<T: Number>(span: &Span<T>, section: &Section<T>) -> Properties<T> {
    Properties {
        modulus: span.modulus.clone(),
        density: span.density.clone(),
        area: section.area.clone(),
        inertia: section.inertia.clone(),
        moduli: moduli(section),
        shear: span.shear_modulus.clone().zip(section.shear_area.clone()).map(Into::into),
        taper: None,
    }
}

/// The properties of an element whose `section` is a function of the fraction of its length.
fn tapered<T: Number>(span: &Span<T>, section: &dyn Fn(T) -> Section<T>) -> Properties<T> {
    let thirds = [0, 1, 2, 3].map(|third| section(T::ratio(third, 3)));
    let sampled = |property: &dyn Fn(&Section<T>) -> Option<T>| {
        let [first, second, third, fourth] = thirds.each_ref().map(property);
        Some([first?, second?, third?, fourth?])
    };
    let [top, bottom] = [0, 1].map(|fibre| sampled(&|section| Some(moduli(section)?[fibre].clone())));
    let taper = sampled(&|section| section.inertia.clone()).map(|inertia| {
        Box::new(Samples {
            area: sampled(&|section| section.area.clone()),
            inertia,
            moduli: top.zip(bottom).map(Into::into),
        })
    });
    Properties { taper, ..properties(span, &section(T::ratio(1, 2))) }
}
