//! Beams and plane frames, by one solver that works in floats, fractions or formulas.
//!
//! A [`Problem`] is cut into elements in its own exact numbers, checked for mechanisms, assembled from the
//! generated kernels and solved. Results between the nodes are polynomials, exact for prismatic spans.
//!
//! ```
//! use kij_fem::line::{Action, Doubles, Load, Member, Node, Options, Problem, Quantity};
//! use kij_fem::line::{Restraint, Site, Span, Support, solve};
//!
//! let mut span = Span::default();
//! (span.length, span.modulus, span.section.inertia) = (2.0, 100.0, Some(1.0));
//! let mut beam = Member::default();
//! (beam.nodes, beam.spans) = ([0, 1], vec![span]);
//!
//! let mut cantilever = Problem::default();
//! cantilever.nodes = [0.0, 2.0].map(|x| Node { name: String::new(), at: [x, 0.0] }).into();
//! cantilever.members.push(beam);
//! cantilever.supports.push(Support::new(Site::Node(0), [(); 3].map(|()| Some(Restraint::default()))));
//! cantilever.loads.push(Load { case: 0, action: Action::Point(Site::Node(1), [0.0, -75.0, 0.0]) });
//!
//! let solution = solve(&cantilever, &Doubles, Options::default())?;
//! let [lowest, _] = solution.total.extrema(Quantity::Uy).unwrap();
//! assert_eq!((lowest.at, lowest.value), (2.0, -2.0)); // F·L³ / 3EI
//! # Ok::<(), kij_fem::line::Error>(())
//! ```

mod element;
mod error;
mod extrema;
mod float;
mod layout;
mod loading;
mod marks;
mod matrix;
mod mesh;
mod modes;
mod number;
mod piece;
mod polynomial;
mod problem;
mod recovery;
mod solution;
mod solve;
mod stability;
mod stations;
mod system;
mod working;

pub use error::{Error, Motion, Movement, Part};
pub use extrema::Extremum;
pub use marks::MAX_ELEMENTS;
pub use modes::{Mode, Modes, buckle, vibrate};
pub use number::{Algebra, Doubles, Gauge};
pub use piece::{Piece, Quantity};
pub use problem::{
    Action, Form, Load, Member, Node, Problem, Restraint, Section, Side, Site, Span, Stretch, Support, Taper,
};
pub use solution::{Hinge, Response, Solution, Values};
pub use solve::{Options, solve, solve_exactly};
pub use working::{Equations, Unknown, Working};
