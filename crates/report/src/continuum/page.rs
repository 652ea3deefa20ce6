//! The report on a plane, plate or solid model.

use kij_fem::continuum::Solution;

use super::pictures::Painter;
use super::{diagrams, tables};
use crate::Units;
use crate::page::Page;
use crate::table::{Cell, Table};
use crate::units::Measure;

const MAX_MODES_DRAWN: usize = 12;

/// One offline HTML page: the model, the tables, the deformed shape, contour plots, diagrams and modes.
/// `warnings` join the solution's own. `supports` and `loads` are listed, each by name, type, place and values.
pub fn html(
    title: &str,
    solution: &Solution,
    units: Units,
    warnings: &[String],
    supports: &[[String; 4]],
    loads: &[[String; 4]],
) -> String {
    let (mut page, painter) = (Page::new(title), Painter::new(solution, units));
    page.paragraph(&tables::summary(solution));
    for warning in warnings.iter().cloned().chain(solution.warnings.iter().map(ToString::to_string)) {
        page.warning(&warning);
    }
    let (model, caption) = painter.model();
    page.heading("Model").figure(&model, &caption).table(&materials(solution, units));
    for (heading, rows) in [("Supports", supports), ("Loads", loads)] {
        let mut table = Table::new(["name", "type", "place", "values"]);
        for row in rows {
            table.row(row.iter().map(|text| Some(text.as_str()).filter(|text| !text.is_empty())));
        }
        if !table.is_empty() {
            page.heading(heading).table(&table.compact());
        }
    }
    if let Some(deformed) = painter.deformed() {
        page.heading("Deformed shape").figure(&deformed, "The body at rest is grey.");
        let fields = painter.fields();
        if !fields.is_empty() {
            page.heading("Contours").paragraph(
                "Stresses are averaged at the nodes. A pointed end of a legend takes in a local peak; at a point \
                 load, a clamped corner or a re-entrant one, that peak grows as the mesh is refined.",
            );
        }
        for field in fields {
            page.figure(&field, "");
        }
        page.heading("Diagrams");
        for chart in diagrams::all(solution, units) {
            page.figure(&chart.svg(), "");
        }
    }
    if !solution.modes.is_empty() {
        page.heading("Mode shapes").paragraph("Colours give the motion as a share of its largest value.");
    }
    for (number, mode) in (1..=MAX_MODES_DRAWN).zip(&solution.modes) {
        let title = format!("Mode {number}: {}", units.show(mode.frequency, Measure::Frequency));
        page.figure(&painter.mode(&title, &mode.shape), "");
    }
    for (heading, table) in tables::all(solution, units) {
        page.heading(&heading).table(&table);
    }
    page.finish()
}

fn materials(solution: &Solution, units: Units) -> Table {
    let properties = [
        ("E", Measure::Modulus),
        ("nu", Measure::Plain),
        ("t", Measure::Displacement),
        ("rho", Measure::Density),
    ];
    let headings = properties
        .map(|(name, measure)| units.heading(if name == "t" { "thickness" } else { name }, measure));
    let mut table = Table::new(["material".into(), "elements".into()].into_iter().chain(headings));
    for (index, material) in solution.problem.materials.iter().enumerate() {
        let count = solution.problem.material_of.iter().filter(|&&own| own as usize == index).count();
        let values = properties
            .map(|(name, measure)| material.get(name).map(|value| units.convert(value, measure)).into());
        table.row([index + 1, count].map(Cell::Count).into_iter().chain(values));
    }
    table.compact()
}
