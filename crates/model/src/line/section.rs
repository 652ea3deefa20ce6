//! Cross-sections, by their properties or by their shape and outer dimensions.
//!
//! ```text
//!   rectangle    box      channel      i        tee       y
//!    ┌─────┐   ┌─────┐    ┌─────    ───┬───   ───┬───     ↑   Bending is about the
//!    │     │   │ ┌─┐ │    │            │         │        │   horizontal axis.
//!    └─────┘   └─────┘    └─────    ───┴───      │
//! ```

use std::sync::Arc;

use kij_algebra::Expr;
use kij_fem::line::{Section, Taper};
use kij_input::{Item, Result, Table};
use kij_kernel::Scalar;

use crate::{Dimension, Scope};

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Given,
    Rectangle,
    Circle,
    Tube,
    Box,
    Channel,
    I,
    Tee,
}

const SHAPES: [(&str, Shape); 7] = [
    ("rectangle", Shape::Rectangle),
    ("circle", Shape::Circle),
    ("tube", Shape::Tube),
    ("box", Shape::Box),
    ("channel", Shape::Channel),
    ("i", Shape::I),
    ("tee", Shape::Tee),
];

/// The values of a section's table, each at the span's start and at its end.
#[derive(Clone)]
struct Sizes(Vec<(&'static str, [Expr; 2])>);

/// The section at the start of a span, and how it varies if any value is a pair `[start, end]`.
pub(super) fn read(table: &Table, scope: &Scope) -> Result<(Section<Expr>, Option<Taper<Expr>>)> {
    let shape = table.get("shape").map_or(Ok(Shape::Given), |shape| shape.keyword(&SHAPES))?;
    let (required, optional) = shape.keys(table);
    table.allow(&[&["shape"], required, optional].concat())?;
    required.iter().try_for_each(|key| table.require(key).map(drop))?;
    let given = required.iter().chain(optional).filter_map(|&key| Some((key, table.get(key)?)));
    let sizes =
        Sizes(given.map(|(key, item)| Ok((key, read_pair(key, item, scope)?))).collect::<Result<_>>()?);
    let tapers = sizes.0.iter().any(|(_, [start, end])| start != end);
    for end in 0..=usize::from(tapers) {
        shape.check(table, scope, &|key| sizes.get(key).map(|ends| ends[end].clone()))?;
    }
    let section = shape.section(&|key| sizes.get(key).map(|[start, _]| start.clone()));
    let taper = move |fraction: &Expr| {
        shape.section(&|key| sizes.get(key).map(|[start, end]| start + &(fraction * &(end - start))))
    };
    Ok((section, tapers.then(|| Arc::new(taper) as Taper<Expr>)))
}

fn read_pair(key: &str, item: &Item, scope: &Scope) -> Result<[Expr; 2]> {
    let dimension = match key {
        "I" => Dimension::SECOND_MOMENT,
        "A" | "As" => Dimension::AREA,
        _ => Dimension::LENGTH,
    };
    pair(item, &|item| scope.exact_positive(item, dimension))
}

/// One value for both ends, or `[start, end]`.
pub(super) fn pair(item: &Item, read: &dyn Fn(&Item) -> Result<Expr>) -> Result<[Expr; 2]> {
    match item.as_list() {
        None => read(item).map(|value| [value.clone(), value]),
        Some([start, end]) => Ok([read(start)?, read(end)?]),
        Some(_) => Err(item.error("expected one value or two").help("write a value, or [start, end]")),
    }
}

impl Sizes {
    fn get(&self, key: &str) -> Option<&[Expr; 2]> {
        self.0.iter().find(|(name, _)| *name == key).map(|(_, ends)| ends)
    }
}

type Size<'a> = &'a dyn Fn(&str) -> Option<Expr>;

/// The thickness of a web or a flange, which may be given for all walls at once.
fn wall(size: Size<'_>, key: &str) -> Expr {
    size(key).or_else(|| size("wall")).or_else(|| size("thickness")).unwrap_or_default()
}

impl Shape {
    /// The keys that must be there, and those that may.
    fn keys(self, table: &Table) -> (&'static [&'static str], &'static [&'static str]) {
        let required: &[&str] = match (self, table.get("thickness").is_some()) {
            (Self::Given, _) => return (&[], &["I", "A", "As", "depth", "top"]),
            (Self::Rectangle, _) => &["width", "depth"],
            (Self::Circle, _) => &["diameter"],
            (Self::Tube, true) => &["diameter", "thickness"],
            (Self::Tube, false) => &["diameter", "wall"],
            (Self::Box, true) => &["depth", "width", "thickness"],
            (Self::Box, false) if table.get("web").or(table.get("flange")).is_none() => {
                &["depth", "width", "wall"]
            }
            _ => &["depth", "width", "web", "flange"],
        };
        (required, &["As"])
    }

    /// Refuses walls that do not fit inside the outline.
    fn check(self, table: &Table, scope: &Scope, size: Size<'_>) -> Result<()> {
        let fits = |count: i64, part: &str, whole: &str| {
            let room = size(whole).unwrap_or_default() - wall(size, part) * count.into();
            let times = if count == 2 { "twice " } else { "" };
            match scope.sign(&room) {
                std::cmp::Ordering::Less => {
                    Err(table.error(format!("{times}the {part} is more than the {whole}")))
                }
                std::cmp::Ordering::Equal if part == "top" => {
                    Err(table.error("`top` must be less than the depth"))
                }
                _ => Ok(()),
            }
            .map_err(|error| error.help("check the section's dimensions and their units"))
        };
        match self {
            Self::Given if size("top").is_some() => {
                table.require("depth").and_then(|_| fits(1, "top", "depth"))
            }
            Self::Given | Self::Rectangle | Self::Circle => Ok(()),
            Self::Tube => fits(2, "wall", "diameter"),
            Self::Box => fits(2, "web", "width").and(fits(2, "flange", "depth")),
            Self::Channel | Self::I => fits(1, "web", "width").and(fits(2, "flange", "depth")),
            Self::Tee => fits(1, "web", "width").and(fits(1, "flange", "depth")),
        }
    }

    fn section(self, size: Size<'_>) -> Section<Expr> {
        let mut section = Section::default();
        let depth = size("depth").or_else(|| size("diameter"));
        let top = if self == Self::Given {
            (section.area, section.inertia) = (size("A"), size("I"));
            size("top").or_else(|| Some(depth.clone()? / 2.into()))
        } else {
            let [area, inertia, top, shear_area] = self.properties(size, depth.clone().unwrap_or_default());
            (section.area, section.inertia, section.shear_area) =
                (Some(area), Some(inertia), Some(shear_area));
            section.shape = SHAPES.iter().find(|(_, shape)| *shape == self).map_or("", |(name, _)| name);
            Some(top)
        };
        section.shear_area = size("As").or(section.shear_area);
        section.fibres = top.zip(depth).map(|(top, depth)| [top.clone(), depth - top]);
        section
    }

    /// A, I, the distance from the centroid to the top, and the shear area.
    fn properties(self, size: Size<'_>, depth: Expr) -> [Expr; 4] {
        let ratio = Expr::ratio;
        if matches!(self, Self::Circle | Self::Tube) {
            let bore = if self == Self::Tube { &depth - &(wall(size, "wall") * 2.into()) } else { 0.into() };
            let ring = |power: i32| Expr::symbol("pi") * (depth.pow(power) - bore.pow(power));
            let shear_factor = if self == Self::Tube { ratio(1, 2) } else { ratio(9, 10) };
            let area = ring(2) * ratio(1, 4);
            return [area.clone(), ring(4) * ratio(1, 64), &depth * &ratio(1, 2), area * shear_factor];
        }
        // The outline, less a rectangle from below the top flange to the bottom flange or to the bottom.
        let (width, flange) = (size("width").unwrap_or_default(), wall(size, "flange"));
        let webs = match self {
            Self::Rectangle => width.clone(),
            Self::Box => wall(size, "web") * 2.into(),
            _ => wall(size, "web"),
        };
        let gap_end = if self == Self::Tee { depth.clone() } else { &depth - &flange };
        let about_top = |power: i32| {
            (&width * &depth.pow(power) - (&width - &webs) * (gap_end.pow(power) - flange.pow(power)))
                * ratio(1, power.into())
        };
        let (area, top) = (about_top(1), about_top(2) / about_top(1));
        let shear_factor = if self == Self::Rectangle { ratio(5, 6) } else { 1.into() };
        [area.clone(), about_top(3) - area * top.pow(2), top, &webs * &depth * shear_factor]
    }
}
