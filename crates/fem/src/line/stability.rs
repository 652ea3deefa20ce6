//! Finds mechanisms from the geometry alone; no stiffness enters.
//!
//! Elements that share a rotation form one rigid body, with a translation and a turn about the origin as
//! unknowns. Each pin between bodies and each restraint is a linear condition on those. The structure is
//! stable when the conditions have full rank.

use std::collections::BTreeMap;

use super::mesh::Mesh;
use super::number::{Number, turned};
use super::{Error, Form, Motion, Movement};

/// Coefficients by unknown: three for each body, its velocities along x and y at the origin and its turn.
type Condition<T> = BTreeMap<usize, T>;

/// Refuses a mechanism. The rank is found in the numbers that `convert` gives.
pub(super) fn check<T, U: Number>(
    mesh: &Mesh<T>,
    convert: &dyn Fn(&T) -> U,
    approximate: &dyn Fn(&U) -> f64,
) -> Result<(), Error> {
    let Bodies { of_element, of_rotation, count } = Bodies::find(mesh);
    let mut at_node = vec![smallvec::SmallVec::<[usize; 2]>::new(); mesh.nodes.len()];
    for (element, &body) in mesh.elements.iter().zip(&of_element) {
        for node in element.nodes {
            if !at_node[node].contains(&body) {
                at_node[node].push(body);
            }
        }
    }
    let mut supports: Vec<_> = mesh.supports.iter().collect();
    supports.sort_by_key(|support| support.node);
    let mut supports = supports.into_iter().peekable();

    let mut echelon = Echelon { rows: vec![None; 3 * count], rank: 0 };
    let ways = if mesh.form == Form::Beam { 1..2 } else { 0..2 };
    if mesh.form == Form::Beam {
        (0..count).for_each(|body| echelon.add([(3 * body, U::int(1))]));
    }
    // In the order of the nodes, so that a long beam's conditions stay short.
    for (index, (node, bodies)) in mesh.nodes.iter().zip(&at_node).enumerate() {
        if echelon.rank == 3 * count {
            return Ok(());
        }
        let along = |body: usize, way: usize, sign: i64| {
            let unit = [U::int(sign * (1 - way as i64)), U::int(sign * way as i64)];
            let axes = node.axes.as_ref().map(|axes| axes.each_ref().map(convert));
            let [dx, dy] = axes.map_or_else(|| unit.clone(), |axes| turned(unit.each_ref(), &axes));
            let lever = convert(&node.at[0]).times(&dy) - convert(&node.at[1]).times(&dx);
            [(3 * body, dx), (3 * body + 1, dy), (3 * body + 2, lever)]
        };
        for (pair, way) in bodies.windows(2).flat_map(|pair| ways.clone().map(move |way| (pair, way))) {
            echelon.add(along(pair[0], way, 1).into_iter().chain(along(pair[1], way, -1)));
        }
        while let Some(support) = supports.next_if(|support| support.node == index) {
            for way in ways.clone().filter(|&way| support.restraints[way].is_some()) {
                bodies.first().into_iter().for_each(|&body| echelon.add(along(body, way, 1)));
            }
            if let Some(body) = support.restraints[2].as_ref().and_then(|(unknown, _)| of_rotation[*unknown])
            {
                echelon.add([(3 * body + 2, U::int(1))]);
            }
        }
    }
    let Some(motion) = echelon.null_vector() else { return Ok(()) };
    let mut moving: BTreeMap<usize, Motion> = BTreeMap::new();
    for (element, &body) in mesh.elements.iter().zip(&of_element) {
        let Some(movement) = movement(&motion[3 * body..][..3], approximate) else { continue };
        let ends = element.nodes.map(|node| mesh.nodes[node].at.each_ref().map(|x| approximate(&convert(x))));
        let part = moving.entry(body).or_insert(Motion { members: Vec::new(), ends, movement });
        part.ends[1] = ends[1];
        part.members.extend((part.members.last() != Some(&element.member)).then_some(element.member));
    }
    Err(Error::Mechanism(moving.into_values().collect()))
}

fn movement<U: Number>(velocities: &[U], approximate: &dyn Fn(&U) -> f64) -> Option<Movement> {
    let [vx, vy, turn] = velocities else { return None };
    if !turn.is_zero() {
        return Some(Movement::Turns([approximate(&-vy.over(turn)), approximate(&vx.over(turn))]));
    }
    let larger = [vx, vy].into_iter().find(|velocity| !velocity.is_zero())?;
    let [x, y] = [vx, vy].map(|velocity| approximate(&velocity.over(larger)));
    Some(Movement::Slides([x / x.hypot(y), y / x.hypot(y)]))
}

struct Bodies {
    of_element: Vec<usize>,
    of_rotation: Vec<Option<usize>>,
    count: usize,
}

impl Bodies {
    fn find<T>(mesh: &Mesh<T>) -> Self {
        let mut parents: Vec<usize> = (0..mesh.unknown_count).collect();
        let root = |parents: &mut [usize], mut unknown: usize| {
            while parents[unknown] != unknown {
                parents[unknown] = parents[parents[unknown]];
                unknown = parents[unknown];
            }
            unknown
        };
        for element in &mesh.elements {
            if let [[.., Some(start)], [.., Some(end)]] = element.unknowns {
                let (start, end) = (root(&mut parents, start), root(&mut parents, end));
                parents[end] = start;
            }
        }
        let mut bodies =
            Self { of_element: Vec::new(), of_rotation: vec![None; mesh.unknown_count], count: 0 };
        for element in &mesh.elements {
            let body = match element.unknowns[0][2] {
                Some(rotation) => {
                    *bodies.of_rotation[root(&mut parents, rotation)].get_or_insert(bodies.count)
                }
                None => bodies.count,
            };
            element
                .unknowns
                .iter()
                .filter_map(|end| end[2])
                .for_each(|end| bodies.of_rotation[end] = Some(body));
            bodies.count = bodies.count.max(body + 1);
            bodies.of_element.push(body);
        }
        bodies
    }
}

/// Independent conditions, each filed under its first unknown, whose coefficient is 1 and is left out.
struct Echelon<T> {
    rows: Vec<Option<Condition<T>>>,
    rank: usize,
}

impl<T: Number> Echelon<T> {
    fn add(&mut self, terms: impl IntoIterator<Item = (usize, T)>) {
        let mut condition: Condition<T> = terms.into_iter().collect();
        while let Some((first, leading)) = condition.pop_first() {
            match &self.rows[first] {
                _ if leading.is_zero() => {}
                Some(row) => row.iter().for_each(|(unknown, coefficient)| {
                    condition.entry(*unknown).or_insert_with(T::zero).increase(-leading.times(coefficient));
                }),
                None => {
                    condition.retain(|_, coefficient| !coefficient.is_zero());
                    condition.values_mut().for_each(|coefficient| *coefficient = coefficient.over(&leading));
                    self.rows[first] = Some(condition);
                    self.rank += 1;
                    return;
                }
            }
        }
    }

    /// A motion that meets every condition, if there is one.
    fn null_vector(&self) -> Option<Vec<T>> {
        let free = self.rows.iter().position(Option::is_none)?;
        let mut motion = vec![T::zero(); self.rows.len()];
        motion[free] = T::int(1);
        for (first, row) in self.rows[..free].iter().enumerate().rev() {
            let terms =
                row.iter().flatten().map(|(unknown, coefficient)| coefficient.times(&motion[*unknown]));
            motion[first] = terms.fold(T::zero(), |sum, term| sum - term);
        }
        Some(motion)
    }
}
