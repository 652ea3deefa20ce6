//! The plot, and the page that an engineer can file.

use kij_fem::line::{Modes, Response};

use super::document::{Block, add_to_page, section};
use super::{Report, canvas};
use crate::chart::Chart;
use crate::page::Page;
use crate::units::Measure;

const SIGNS: &str = "x runs right and y up; rotations and couples are anticlockwise. Tension is positive, and so is a \
    moment that stretches the bottom fibre, which in a frame is on the right when looking from a member's start to its \
    end. A reaction is the force on the structure.";
/// The page draws no more shapes of each kind.
const MAX_SHAPES: usize = 6;
/// Later combinations have tables only.
const MAX_DRAWN_COMBINATIONS: usize = 12;
const LOAD_AXES: &str = "Loads are listed along global x and y, and distributed ones per length of the member. \
    Those that the file gives in local or projected axes have been converted, so their numbers differ from the file's.";

impl Report<'_> {
    /// The model above its diagrams, as SVG. With combinations, the diagrams are their envelope.
    pub fn plot(&self) -> String {
        let combinations: Vec<_> = self.solution.combinations.iter().collect();
        let responses = if combinations.is_empty() { vec![&self.solution.total] } else { combinations };
        let mut drawings = vec![self.model_drawing()];
        if self.is_loaded() {
            drawings.extend(self.drawings(&responses));
        }
        drawings.extend(
            self.vibration.iter().flat_map(|modes| self.shapes(modes, "Vibration", Measure::Frequency)),
        );
        drawings
            .extend(self.buckling.iter().flat_map(|modes| self.shapes(modes, "Buckling", Measure::Plain)));
        canvas::stack(self.title, &drawings)
    }

    /// One HTML page that needs no network.
    pub fn page(&self) -> String {
        let (mut page, answers) = (Page::new(self.title), self.answers());
        let draw = |page: &mut Page, drawings: Vec<(String, i32)>| {
            drawings.iter().for_each(|(svg, _)| _ = page.figure(svg, ""))
        };
        add_to_page(&mut page, &self.summary());
        self.warnings.iter().for_each(|warning| _ = page.warning(warning));
        page.figure(&self.model_drawing().0, SIGNS);
        for (heading, table) in
            [("Sections", self.sections()), ("Supports", self.supports()), ("Loads", self.loads())]
        {
            add_to_page(&mut page, &section(heading, table));
        }
        if self.is_frame() && !self.problem.loads.is_empty() {
            add_to_page(&mut page, &[Block::Paragraph(LOAD_AXES.into())]);
        }
        add_to_page(&mut page, &self.steps());
        if self.is_loaded() {
            add_to_page(&mut page, self.total_heading().as_slice());
            page.heading(if self.symbols.is_empty() { "Diagrams" } else { "Diagrams, at the file's values" });
            draw(&mut page, self.drawings(&[&self.solution.total]));
            add_to_page(&mut page, &self.results(&answers.total));
        }
        if let Some((heading, tables)) = self.envelope(&answers).split_first() {
            add_to_page(&mut page, std::slice::from_ref(heading));
            let mut drawings = self.drawings(&self.solution.combinations.iter().collect::<Vec<_>>());
            // A frame's deflected shape has been drawn.
            draw(&mut page, drawings.split_off(self.is_frame().into()));
            add_to_page(&mut page, tables);
        }
        let drawn = answers.cases.len()..answers.cases.len() + MAX_DRAWN_COMBINATIONS;
        for (index, (heading, answer)) in self.parts(&answers).into_iter().enumerate() {
            add_to_page(&mut page, &[heading]);
            if drawn.contains(&index) {
                draw(&mut page, self.drawings(&[answer.response]));
            }
            add_to_page(&mut page, &self.results(answer));
        }
        for (tables, modes, name, measure) in [
            (self.frequencies(), self.vibration, "Vibration", Measure::Frequency),
            (self.load_factors(), self.buckling, "Buckling", Measure::Plain),
        ] {
            add_to_page(&mut page, &tables);
            draw(&mut page, modes.map_or_else(Vec::new, |modes| self.shapes(modes, name, measure)));
        }
        page.finish()
    }

    fn drawings(&self, responses: &[&Response<f64>]) -> Vec<(String, i32)> {
        let shape = if let [only] = responses { only } else { &self.solution.total };
        match self.is_frame() {
            true => self.frame_drawings(shape, responses),
            false => self.charts(responses).iter().map(drawn).collect(),
        }
    }

    fn shapes(&self, modes: &Modes, name: &str, measure: Measure) -> Vec<(String, i32)> {
        if !self.is_frame() {
            return vec![drawn(&self.mode_chart(modes, MAX_SHAPES, &format!("{name} modes"), measure))];
        }
        let factor = if measure == Measure::Plain { "load factor " } else { "" };
        let shapes = modes.modes.iter().take(MAX_SHAPES).zip(1..).map(|(mode, number)| {
            self.mode_drawing(
                mode,
                &format!("{name} mode {number}: {factor}{}", self.units.show(mode.value, measure)),
            )
        });
        shapes.collect()
    }
}

fn drawn(chart: &Chart) -> (String, i32) {
    (chart.svg(), chart.height())
}
