//! The written derivation as HTML with MathML.

use kij_algebra::Notation;

use super::Block;
use super::sketch::{Colour, Sketch};
use crate::element::compare::table;
use crate::page::Page;

/// Pixels per point.
const SCALE: f64 = 1.4;

const STYLE: &str = "\
math { font-family: 'Latin Modern Math', 'STIX Two Math', 'Cambria Math', math, serif; font-size: 1.15em; math-style: normal }
.equation { overflow-x: auto; overflow-y: hidden; text-align: center; padding: 0.5em 0 }
.equation.dense math { font-size: 1em }
.equations { display: grid; gap: 0.7em 1.5em; place-items: center start; justify-content: space-evenly; overflow-x: auto; padding: 0.5em 0 }
.matrix { border: solid currentColor; border-width: 0 1.2px; padding: 0.1em 0.15em; --tick: linear-gradient(currentColor 0 0);
  background: var(--tick) 0 0, var(--tick) 100% 0, var(--tick) 0 100%, var(--tick) 100% 100%; background-size: 0.3em 1.2px;
  background-repeat: no-repeat; print-color-adjust: exact }
mtd { padding: 0.25em 0.5em; math-style: normal }
.dense mtd { padding: 0.15em 0.25em }
.sketches { display: flex; flex-wrap: wrap; justify-content: center; gap: 0.5em; margin: 0.8em 0 }
.sketches text { font: 11px 'Latin Modern Roman', serif; text-anchor: middle; dominant-baseline: central; fill: currentColor }
.wide table { margin: auto }
";

pub(super) fn document(title: &str, blocks: &[Block]) -> String {
    let mut page = Page::new(title);
    let equation =
        |class: &str, mathml: &str| format!("<div class=\"equation{class}\"><math>{mathml}</math></div>");
    for block in blocks {
        match block {
            Block::Heading(text) => page.heading(text),
            Block::Text(text) => page.paragraph(text),
            Block::Equation(mathml) => page.markup(&equation("", mathml)),
            Block::Equations(equations, columns) => {
                let cells: String =
                    equations.iter().map(|equation| format!("<math>{equation}</math>\n")).collect();
                let columns = equations.len().min(*columns);
                page.markup(&format!("<div class=\"equations\" style=\"grid-template-columns: repeat({columns}, max-content)\">\n{cells}</div>"))
            }
            Block::Matrix(left, display) => {
                let blocks = display.blocks();
                if blocks.len() == 1 && blocks[0].len() <= 12 {
                    page.markup(&equation("", &format!("{left}{}", display.whole(Notation::MathMl))));
                    continue;
                }
                let front = display.front(Notation::MathMl);
                page.markup(&equation(
                    "",
                    &format!("{left}{front}{}", if front.is_empty() { "" } else { "<mo>×</mo>" }),
                ));
                for columns in blocks.iter().cloned() {
                    if blocks.len() > 1 {
                        page.paragraph(&format!("Columns {} to {}:", columns.start + 1, columns.end));
                    }
                    page.markup(&equation(" dense", &display.block(columns, Notation::MathMl)));
                }
                &mut page
            }
            Block::Sketches(sketches) => page.markup(&format!(
                "<div class=\"sketches\">\n{}</div>",
                sketches.iter().map(svg).collect::<String>()
            )),
            Block::Table(columns) => page.table(&table(columns)),
        };
    }
    page.finish().replacen("</style>", &format!("{STYLE}</style>"), 1)
}

fn svg(sketch: &Sketch) -> String {
    let [width, height] = sketch.size;
    let colour = |[red, green, blue]: Colour| format!("#{red:02x}{green:02x}{blue:02x}");
    let mut svg = format!(
        "<svg width=\"{:.0}\" height=\"{:.0}\" viewBox=\"0 0 {width} {height}\" stroke-linejoin=\"round\">",
        SCALE * width,
        SCALE * height
    );
    for path in &sketch.paths {
        let points: Vec<String> =
            path.points.iter().map(|[x, y]| format!("{x:.1},{:.1}", height - y)).collect();
        let (tag, fill) = path.fill.map_or(("polyline", "none".into()), |fill| ("polygon", colour(fill)));
        svg += &format!(
            "<{tag} points=\"{}\" fill=\"{fill}\" stroke=\"{}\" stroke-width=\"{}\"/>",
            points.join(" "),
            colour(path.stroke),
            path.width
        );
    }
    for ([x, y], label) in &sketch.labels {
        let text = match (label.as_str(), label.strip_prefix('N')) {
            ("xi", _) => "ξ".into(),
            ("eta", _) => "η".into(),
            ("zeta", _) => "ζ".into(),
            (_, Some(number)) => format!(
                "<tspan font-style=\"italic\">N</tspan><tspan font-size=\"8\" dy=\"3\">{number}</tspan>"
            ),
            _ => label.clone(),
        };
        svg += &format!("<text x=\"{x:.1}\" y=\"{:.1}\">{text}</text>", height - y);
    }
    svg + "</svg>\n"
}
