//! One element's matrices and loads, from the generated kernels.
//!
//! Vectors run u₁, w₁, θ₁, u₂, w₂, θ₂, in the member's axes unless they are called global.

use kij_generated::{bar, beam, frame, tapered_beam, timoshenko};
use kij_kernel::Scalar;

use super::Form;
use super::mesh::{Element, Loading, Mesh, Properties, Segment, SegmentLoad};
use super::number::{Number, dot, turned, turned_back, zeros};
use super::polynomial::Polynomial;

pub(super) type Vector<T> = [T; 6];
pub(super) type Matrix<T> = [[T; 6]; 6];

pub(super) const ALONG: [usize; 2] = [0, 3];
pub(super) const ACROSS: [usize; 2] = [1, 4];
pub(super) const BENDING: [usize; 4] = [1, 2, 4, 5];

/// An element together with what it needs of its mesh.
pub(super) struct View<'a, T> {
    pub(super) mesh: &'a Mesh<T>,
    pub(super) element: &'a Element<T>,
    pub(super) properties: &'a Properties<T>,
    pub(super) length: &'a T,
}

impl<T> Mesh<T> {
    pub(super) fn views(&self) -> impl Iterator<Item = View<'_, T>> {
        self.elements.iter().map(|element| View {
            mesh: self,
            element,
            properties: &self.properties[element.properties],
            length: &element.length,
        })
    }
}

/// The displacement along, the deflection and the rotation at a point, per unit of each of the six unknowns.
pub(super) struct Shapes<S>(pub(super) [Vector<S>; 3]);

impl<'a, T: Number> View<'a, T> {
    pub(super) fn unknowns(&self) -> [Option<usize>; 6] {
        std::array::from_fn(|index| self.element.unknowns[index / 3][index % 3])
    }

    pub(super) fn segments(
        &self,
        loading: &'a Loading<T>,
    ) -> impl Iterator<Item = (&'a Segment<T>, Option<&'a SegmentLoad<T>>)> {
        let range = self.element.segments.clone();
        self.mesh.segments[range.clone()].iter().zip(loading.segments[range].iter().map(Option::as_deref))
    }

    pub(super) fn area(&self) -> T {
        self.properties.area.clone().unwrap_or_else(|| T::int(1))
    }

    pub(super) fn stiffness(&self) -> Matrix<T> {
        let Properties { modulus, inertia, shear, taper, .. } = self.properties;
        let (e, l) = (|| modulus.clone(), || self.length.clone());
        let mut k = std::array::from_fn(|_| zeros());
        match (inertia.clone(), shear.clone(), taper) {
            (None, ..) => {}
            (_, _, Some(taper)) => {
                for (weight, [h1, h2]) in as_cubes(&taper.inertia) {
                    // A rectangle of width 12 has I = h³.
                    place(&mut k, BENDING, tapered_beam::K(e(), weight * T::int(12), h1, h2, l()));
                }
            }
            (Some(i), Some([g, shear_area]), _) => {
                place(&mut k, BENDING, timoshenko::K(e(), i, l(), g, shear_area))
            }
            (Some(i), ..) if self.mesh.form == Form::Frame => return frame::K(e(), self.area(), i, l()),
            (Some(i), ..) => place(&mut k, BENDING, beam::K(e(), i, l())),
        }
        if self.mesh.form != Form::Beam {
            place(&mut k, ALONG, bar::K(e(), self.area(), l()));
        }
        k
    }

    /// A beam's mass moves across it only, even if the beam can stretch.
    pub(super) fn mass(&self) -> Matrix<T> {
        let Properties { modulus, density, area, inertia, shear, taper, .. } = self.properties;
        let mut m = std::array::from_fn(|_| zeros());
        let Some((density, area)) = density.as_ref().zip(area.as_ref()) else { return m };
        let (a, l, rho) = (|| area.clone(), || self.length.clone(), || density.clone());
        match (inertia.clone(), shear.clone(), taper.as_ref().and_then(|taper| taper.area.clone())) {
            (None, ..) => place(&mut m, ACROSS, bar::M(a(), l(), rho())),
            (_, _, Some([h1, .., h2])) => {
                place(&mut m, BENDING, tapered_beam::M(T::int(1), h1, h2, l(), rho()))
            }
            (Some(i), Some([g, shear_area]), _) => {
                place(&mut m, BENDING, timoshenko::M(modulus.clone(), a(), i, l(), rho(), g, shear_area));
            }
            _ if self.mesh.form == Form::Frame => return frame::M(a(), l(), rho()),
            _ => place(&mut m, BENDING, beam::M(a(), l(), rho())),
        }
        if self.mesh.form == Form::Frame {
            place(&mut m, ALONG, bar::M(a(), l(), rho()));
        }
        m
    }

    /// The geometric stiffness under the axial tension `mean + rise·ξ`.
    pub(super) fn geometric(&self, mean: &T, rise: &T) -> Matrix<T> {
        let (e, l) = (|| self.properties.modulus.clone(), || self.length.clone());
        let mut kg = std::array::from_fn(|_| zeros());
        let blocks = match (self.properties.inertia.clone(), self.properties.shear.clone()) {
            (None, _) => {
                place(&mut kg, ACROSS, bar::KG(l()).map(|row| row.map(|entry| entry.times(mean))));
                return kg;
            }
            (Some(i), Some([g, shear_area])) => [timoshenko::KG, timoshenko::KG_linear]
                .map(|kernel| kernel(e(), i.clone(), l(), g.clone(), shear_area.clone())),
            _ => [beam::KG(l()), beam::KG_linear(l())],
        };
        for (block, tension) in blocks.into_iter().zip([mean, rise]) {
            place(&mut kg, BENDING, block.map(|row| row.map(|entry| entry.times(tension))));
        }
        kg
    }

    /// The shape functions at a distance from the element's start, which may be a polynomial.
    pub(super) fn shapes<S: Number>(&self, distance: S, lift: &dyn Fn(&T) -> S) -> Shapes<S> {
        let length = lift(self.length);
        let coordinate = distance * S::int(2) / length.clone() - S::int(1);
        let (l, xi) = (|| length.clone(), || coordinate.clone());
        let linear = bar::N(xi());
        let (w, theta) = match (&self.properties.inertia, &self.properties.shear) {
            (None, _) => {
                let across = |[start, end]: [S; 2]| [start, S::zero(), end, S::zero()];
                (across(linear.clone()), across(bar::B(l())))
            }
            (Some(inertia), Some([g, shear_area])) => {
                let [e, i, g, shear_area] = [&self.properties.modulus, inertia, g, shear_area].map(lift);
                let w = timoshenko::N(e.clone(), i.clone(), l(), g.clone(), shear_area.clone(), xi());
                (w, timoshenko::theta(e, i, l(), g, shear_area, xi()))
            }
            _ => (beam::N(l(), xi()), beam::theta(l(), xi())),
        };
        Shapes([spread(ALONG, linear), spread(BENDING, w), spread(BENDING, theta)])
    }

    /// u, w and θ as the shape functions give them, in the distance from the element's start.
    pub(super) fn interpolate(&self, displacements: &Vector<T>) -> [Polynomial<T>; 3] {
        let Shapes(shapes) = self.shapes(Polynomial::new([T::zero(), T::int(1)]), &Polynomial::constant);
        shapes.map(|row| {
            row.iter().zip(displacements).fold(Polynomial::int(0), |sum, (n, u)| sum + n.scaled(u))
        })
    }

    /// The nodal loads that do the same work as those inside the element.
    pub(super) fn loads(&self, loading: &Loading<T>, stiffness: &Matrix<T>) -> Vector<T> {
        let mut f: Vector<T> = zeros();
        // Where temperature would take the element's end, if only its start were held.
        let mut free: Option<[T; 3]> = None;
        let last = self.element.segments.len() - 1;
        for (index, (segment, load)) in self.segments(loading).enumerate() {
            let Some(load) = load else { continue };
            let end = || segment.offset.plus(&segment.length);
            // The element's shape functions are also those of any part of it. So a segment's own
            // nodal loads, applied as point loads at its ends, do exactly the work of its load.
            let [u1, w1, r1, u2, w2, r2] = self.segment_loads(&segment.length, load);
            let [along, across, couple] = load.point.clone();
            self.apply(
                &mut f,
                (index == 0).then_some(0),
                || segment.offset.clone(),
                [u1 + along, w1 + across, r1 + couple],
            );
            self.apply(&mut f, (index == last).then_some(3), end, [u2, w2, r2]);
            if let [strain, curvature] = &load.free
                && !(strain.is_zero() && curvature.is_zero())
            {
                let turn = curvature.times(&segment.length);
                let lever = self.length.minus(&end()) + segment.length.clone() * T::ratio(1, 2);
                let terms = [strain.times(&segment.length), turn.times(&lever), turn];
                free.get_or_insert_with(zeros)
                    .iter_mut()
                    .zip(terms)
                    .for_each(|(sum, term)| sum.increase(term));
            }
        }
        if let Some(free) = free {
            f.iter_mut().zip(stiffness).for_each(|(f, row)| f.increase(dot(&row[3..], &free)));
        }
        f
    }

    /// The nodal loads of a segment's distributed load, as if the segment were an element.
    fn segment_loads(&self, length: &T, load: &SegmentLoad<T>) -> Vector<T> {
        let ends = |[q, slope]: &[T; 2]| {
            (!q.is_zero() || !slope.is_zero())
                .then(|| (length.clone(), q.clone(), q.plus(&slope.times(length))))
        };
        let mut f = match (ends(&load.across), self.properties.inertia.clone(), self.properties.shear.clone())
        {
            (None, ..) => zeros(),
            (Some((l, q1, q2)), None, _) => spread(ACROSS, bar::f(l, q1, q2)),
            (Some((l, q1, q2)), Some(i), Some([g, shear_area])) => {
                spread(BENDING, timoshenko::f(self.properties.modulus.clone(), i, l, g, shear_area, q1, q2))
            }
            (Some((l, q1, q2)), ..) => spread(BENDING, beam::f(l, q1, q2)),
        };
        if let Some((l, q1, q2)) = ends(&load.along) {
            [f[0], f[3]] = bar::f(l, q1, q2);
        }
        f
    }

    /// Adds forces and a couple that act at a node (whose unknowns start at `node`), or else at `distance`.
    fn apply(&self, f: &mut Vector<T>, node: Option<usize>, distance: impl Fn() -> T, load: [T; 3]) {
        if let Some(first) = node {
            f[first..].iter_mut().zip(load).for_each(|(sum, term)| sum.increase(term));
        } else if !load.iter().all(T::is_zero) {
            for (shapes, component) in self.shapes(distance(), &T::clone).0.iter().zip(&load) {
                f.iter_mut().zip(shapes).for_each(|(sum, shape)| sum.increase(shape.times(component)));
            }
        }
    }

    /// The member's direction in the axes of the node at one end, unless the two agree.
    fn direction_at(&self, end: usize) -> Option<[T; 2]> {
        let direction = &self.mesh.directions[self.element.member];
        match &self.mesh.nodes[self.element.nodes[end]].axes {
            Some(axes) => Some(turned_back(direction.each_ref(), axes)),
            None => (self.mesh.form == Form::Frame).then(|| direction.clone()),
        }
    }

    fn rotate(&self, mut vector: Vector<T>, turn: fn([&T; 2], &[T; 2]) -> [T; 2]) -> Vector<T> {
        for (end, first) in ALONG.into_iter().enumerate() {
            if let Some(direction) = self.direction_at(end) {
                [vector[first], vector[first + 1]] = turn([&vector[first], &vector[first + 1]], &direction);
            }
        }
        vector
    }

    /// The element's share of all displacements.
    pub(super) fn gather(&self, displacements: &[T]) -> Vector<T> {
        let global =
            self.unknowns().map(|unknown| unknown.map_or_else(T::zero, |index| displacements[index].clone()));
        self.rotate(global, turned_back)
    }

    /// A vector in the axes of the element's nodes.
    pub(super) fn global_vector(&self, local: Vector<T>) -> Vector<T> {
        self.rotate(local, turned)
    }

    /// A symmetric matrix in the axes of the element's nodes: Rᵀ·k·R.
    pub(super) fn global_matrix(&self, local: Matrix<T>) -> Matrix<T> {
        if self.mesh.form == Form::Beam {
            return local;
        }
        let half = local.map(|row| self.global_vector(row));
        std::array::from_fn(|column| self.global_vector(half.each_ref().map(|row| row[column].clone())))
    }
}

fn spread<T: Number, const N: usize>(places: [usize; N], values: [T; N]) -> Vector<T> {
    let mut vector: Vector<T> = zeros();
    places.into_iter().zip(values).for_each(|(place, value)| vector[place] = value);
    vector
}

fn place<T: Number, const N: usize>(matrix: &mut Matrix<T>, places: [usize; N], block: [[T; N]; N]) {
    for (row, entries) in places.into_iter().zip(block) {
        places.into_iter().zip(entries).for_each(|(column, entry)| matrix[row][column].increase(entry));
    }
}

/// Writes the cubic through four values at s = 0, 1, 2, 3 as Σ cₖ·(s − k)³, and gives each cₖ with s − k at
/// both ends. Stiffness is linear in I, so the kernel for a tapered rectangle then serves every shape.
fn as_cubes<T: Number>(values: &[T; 4]) -> impl Iterator<Item = (T, [T; 2])> {
    /// 36 times the inverse of the matrix (j − k)³.
    const WEIGHTS: [[i64; 4]; 4] = [[0, -1, 8, -1], [1, 0, -27, 8], [-8, 27, 0, -1], [1, -8, 1, 0]];
    let cube = |(row, k): (&[i64; 4], i64)| {
        (dot(&row.map(|weight| T::ratio(weight, 36)), values), [-k, 3 - k].map(T::int))
    };
    WEIGHTS.iter().zip(0..).map(cube)
}

#[cfg(test)]
mod tests {
    use super::as_cubes;

    #[test]
    fn cubes_add_up_to_the_values() {
        let values = [2.0, 7.0, 1.0, 8.0];
        for (s, value) in values.iter().enumerate() {
            let sum: f64 =
                as_cubes(&values).map(|(weight, [start, _])| weight * (start + s as f64).powi(3)).sum();
            assert!((sum - value).abs() < 1e-13, "{sum} at {s}");
        }
    }
}
