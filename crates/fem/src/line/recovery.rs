//! From nodal displacements to reactions and to the fields between the nodes.
//!
//! An element's end forces k·u − f give the state at its start. From there the beam's own equations,
//! V′ = q, M′ = V, θ′ = M/EI + κ, w′ = θ − V/GAs, N′ = −p and u′ = N/EA + ε, are integrated exactly.

use super::element::{Matrix, Vector, View};
use super::mesh::{Loading, Mesh, Probe, Segment, SegmentLoad};
use super::number::{Number, dot, turned, zeros};
use super::piece::{Fields, Resistance};
use super::polynomial::Polynomial;
use super::system::{Demand, scatter};
use super::{Form, Hinge, Piece, Quantity, Response};

pub(super) fn respond<T: Number>(
    mesh: &Mesh<T>,
    demand: &Demand<T>,
    displacements: &[T],
    interpolated: bool,
) -> Response<T> {
    let mut unbalanced: Vec<T> = mesh.nodal_loads(&demand.loading).into_iter().map(|load| -load).collect();
    let (mut pieces, mut hinges) = (Vec::with_capacity(mesh.extents.len()), Vec::new());
    let mut previous: Option<View<'_, T>> = None;
    for view in mesh.views() {
        let (stiffness, u) = (view.stiffness(), view.gather(displacements));
        let mut forces = view.loads(&demand.loading, &stiffness);
        forces.iter_mut().zip(&stiffness).for_each(|(f, row)| *f = dot(row, &u).minus(f));
        if let Some(before) = previous.filter(|before| before.element.member == view.element.member)
            && let Some(left) = before.unknowns()[5].filter(|&left| Some(left) != view.unknowns()[2])
        {
            let at = mesh.extents[pieces.len()].start.clone();
            let rotations = [displacements[left].clone(), u[2].clone()];
            hinges.push(Hinge { member: view.element.member, at, rotations });
        }
        if view.segments(&demand.loading).any(|(segment, _)| segment.piece.is_some()) {
            let fields = match interpolated {
                true => view.interpolated(&demand.loading, &u),
                false => view.integrated(&demand.loading, &stiffness, &u, &forces),
            };
            let segments = view.segments(&demand.loading).zip(fields);
            pieces.extend(segments.filter_map(|((segment, _), fields)| view.piece(segment, fields)));
        }
        scatter(&mut unbalanced, view.unknowns(), view.global_vector(forces));
        previous = Some(view);
    }
    let reactions = reactions(mesh, demand, displacements, unbalanced);
    let applied = resultant(mesh, &demand.loading);
    let mut residual = applied.clone();
    for (support, reaction) in mesh.supports.iter().zip(&reactions) {
        add_force(&mut residual, &mesh.nodes[support.node].at, reaction.clone());
    }
    let joints: Vec<_> = mesh.joints.iter().map(|&node| joint(mesh, node, displacements)).collect();
    let probes = mesh.probes.iter().map(|probe| match probe {
        Probe::Joint(node) => joints[*node].clone(),
        Probe::Piece(piece, s) => pieces[*piece].values(s),
    });
    let probes = probes.collect();
    let members = pieces.chunk_by(|a, b| a.member == b.member).filter(|_| mesh.form == Form::Frame);
    let ends = members.map(|pieces| {
        let last = &pieces[pieces.len() - 1];
        [pieces[0].values(&T::zero()), last.values(&last.length)]
    });
    Response { ends: ends.collect(), reactions, joints, probes, hinges, pieces, applied, residual }
}

fn joint<T: Number>(mesh: &Mesh<T>, node: usize, displacements: &[T]) -> Vec<(Quantity, T)> {
    let node = &mesh.nodes[node];
    let [mut ux, mut uy, rz] = node.unknowns.map(|unknown| Some(displacements[unknown?].clone()));
    if let (Some(axes), Some(along), Some(across)) = (&node.axes, &ux, &uy) {
        [ux, uy] = turned([along, across], axes).map(Some);
    }
    let values = [Quantity::Ux, Quantity::Uy, Quantity::Rz].into_iter().zip([ux, uy, rz]);
    values.filter_map(|(quantity, value)| Some((quantity, value?))).collect()
}

/// Springs pull as they are stretched; a rigid support takes whatever else is `unbalanced` at its node.
fn reactions<T: Number>(
    mesh: &Mesh<T>,
    demand: &Demand<T>,
    displacements: &[T],
    mut unbalanced: Vec<T>,
) -> Vec<[T; 3]> {
    let pull = |unknown: usize, stiffness: &T, settlement: &T| {
        stiffness.times(&settlement.minus(&displacements[unknown]))
    };
    for (unknown, stiffness, settlement) in mesh.restraints(demand) {
        stiffness
            .iter()
            .for_each(|stiffness| unbalanced[unknown].increase(-pull(unknown, stiffness, settlement)));
    }
    let reactions = mesh.supports.iter().zip(&demand.settlements).map(|(support, settlements)| {
        let [along, across, couple] = [0, 1, 2].map(|way| match &support.restraints[way] {
            Some((unknown, restraint)) => match &restraint.stiffness {
                Some(stiffness) => pull(*unknown, stiffness, &settlements[way]),
                None => unbalanced[*unknown].clone(),
            },
            None => T::zero(),
        });
        let global = mesh.nodes[support.node].axes.as_ref().map(|axes| turned([&along, &across], axes));
        let [fx, fy] = global.unwrap_or([along, across]);
        [fx, fy, couple]
    });
    reactions.collect()
}

/// The sum of all loads and their moment about the origin, by statics alone: no shape function enters.
fn resultant<T: Number>(mesh: &Mesh<T>, loading: &Loading<T>) -> [T; 3] {
    let mut sum = zeros();
    loading.nodal.iter().for_each(|load| add_force(&mut sum, &mesh.nodes[load.node].at, load.force.clone()));
    for view in mesh.views() {
        for (Segment { offset, length, .. }, load) in view.segments(loading) {
            let Some(SegmentLoad { point: [along, across, couple], along: p, across: q, .. }) = load else {
                continue;
            };
            let total = |terms: Polynomial<T>, point: &T| terms.integral(point.clone()).at(length);
            let across = total(Polynomial::new(q.clone()), across);
            let couple = total(Polynomial::new([T::zero()].into_iter().chain(q.clone())), couple)
                + across.times(offset);
            let along = total(Polynomial::new(p.clone()), along);
            let [fx, fy] = turned([&along, &across], &mesh.directions[view.element.member]);
            add_force(&mut sum, &mesh.nodes[view.element.nodes[0]].at, [fx, fy, couple]);
        }
    }
    sum
}

fn add_force<T: Number>(sum: &mut [T; 3], [x, y]: &[T; 2], [fx, fy, couple]: [T; 3]) {
    sum[2].increase(couple + x.times(&fy) - y.times(&fx));
    sum[0].increase(fx);
    sum[1].increase(fy);
}

impl<T: Number> View<'_, T> {
    /// The fields of each segment, with the loads' own part in them.
    fn integrated(
        &self,
        loading: &Loading<T>,
        k: &Matrix<T>,
        u: &Vector<T>,
        forces: &Vector<T>,
    ) -> Vec<Fields<T>> {
        let (modulus, unloaded) = (&self.properties.modulus, SegmentLoad::none());
        let flexibility =
            |rigidity: Option<T>| rigidity.map_or_else(T::zero, |rigidity| T::int(1) / rigidity);
        // EA and EI are those that the kernel shows in pure tension and pure bending, so that both tell one story.
        let is_uniform = self.properties.taper.is_none();
        let axial = || if is_uniform { k[0][0].times(self.length) } else { modulus.times(&self.area()) };
        let flexural = |inertia| {
            if is_uniform {
                k[2][2].minus(&k[2][5]).times(self.length) / T::int(2)
            } else {
                modulus.times(inertia)
            }
        };
        let stretching = flexibility((self.mesh.form != Form::Beam).then(axial));
        let bending = flexibility(self.properties.inertia.as_ref().map(flexural));
        let shearing = flexibility(self.properties.shear.as_ref().map(|[g, area]| g.times(area)));
        // A bar stays straight between its ends.
        let rotation = if self.properties.inertia.is_some() {
            u[2].clone()
        } else {
            u[4].minus(&u[1]).over(self.length)
        };

        let mut state =
            [u[0].clone(), u[1].clone(), rotation, -forces[0].clone(), forces[1].clone(), -forces[2].clone()];
        let mut all: Vec<Fields<T>> = Vec::with_capacity(self.element.segments.len());
        for (segment, load) in self.segments(loading) {
            let SegmentLoad { point: [px, py, couple], along, across, free: [strain, curvature] } =
                load.unwrap_or(&unloaded);
            let [u0, w0, theta0, n0, v0, m0] = state.clone();
            let axial = (-Polynomial::new(along.clone())).integral(n0.minus(px));
            let shear = Polynomial::new(across.clone()).integral(v0.plus(py));
            let moment = shear.integral(m0.minus(couple));
            let rz = (moment.scaled(&bending) + Polynomial::constant(curvature)).integral(theta0);
            let uy = (rz.clone() - shear.scaled(&shearing)).integral(w0);
            let ux = (axial.scaled(&stretching) + Polynomial::constant(strain)).integral(u0);
            if all.len() + 1 < self.element.segments.len() || self.properties.taper.is_some() {
                state = [&ux, &uy, &rz, &axial, &shear, &moment].map(|field| field.at(&segment.length));
            }
            all.push(Fields { ux, uy, rz, axial, shear, moment });
        }
        if self.properties.taper.is_some() {
            // The integration used the section at the middle, so it misses the far node by a little.
            let [du, dw, dtheta] = [0, 1, 2].map(|way| u[3 + way].minus(&state[way]));
            let missing = self.interpolate(&[T::zero(), T::zero(), T::zero(), du, dw, dtheta]);
            for (fields, (segment, _)) in all.iter_mut().zip(self.segments(loading)) {
                for (field, missing) in
                    [&mut fields.ux, &mut fields.uy, &mut fields.rz].into_iter().zip(&missing)
                {
                    field.increase(missing.shifted(&segment.offset));
                }
            }
        }
        all
    }

    /// The fields of each segment from the shape functions alone.
    fn interpolated(&self, loading: &Loading<T>, u: &Vector<T>) -> Vec<Fields<T>> {
        let (whole, modulus) = (self.interpolate(u), &self.properties.modulus);
        let inertia = match (&self.properties.taper, &self.properties.inertia) {
            (Some(taper), _) => Polynomial::through(&taper.inertia, self.length),
            (None, inertia) => Polynomial::new(inertia.clone()),
        };
        let fields = self.segments(loading).map(|(segment, load)| {
            let [ux, uy, rz] = whole.each_ref().map(|field| field.shifted(&segment.offset));
            let [strain, curvature] =
                [0, 1].map(|way| Polynomial::new(load.map(|load| load.free[way].clone())));
            let moment = (rz.derivative() - curvature) * inertia.shifted(&segment.offset).scaled(modulus);
            let axial = (ux.derivative() - strain).scaled(&modulus.times(&self.area()));
            Fields { ux, uy, rz, axial, shear: moment.derivative(), moment }
        });
        fields.collect()
    }

    /// The piece that starts with a segment, if one does. Displacements turn from the member's axes to x and y.
    fn piece(&self, segment: &Segment<T>, mut fields: Fields<T>) -> Option<Piece<T>> {
        let extent = &self.mesh.extents[segment.piece?];
        if self.mesh.form == Form::Frame {
            let direction = self.mesh.directions[self.element.member].each_ref().map(Polynomial::constant);
            [fields.ux, fields.uy] = turned([&fields.ux, &fields.uy], &direction);
        }
        let varying = |values: &[T; 4]| Polynomial::through(values, self.length).shifted(&segment.offset);
        let resistance = match &self.properties.taper {
            Some(taper) => Resistance::Varying(Box::new((
                taper.area.as_ref().map(varying),
                taper.moduli.as_ref().map(|moduli| moduli.each_ref().map(varying)),
            ))),
            None => Resistance::Uniform(self.properties.area.clone(), self.properties.moduli.clone()),
        };
        Some(Piece {
            member: self.element.member,
            start: extent.start.clone(),
            length: extent.length.clone(),
            stretches: self.mesh.form != Form::Beam,
            bends: self.properties.inertia.is_some(),
            fields,
            resistance,
        })
    }
}
