//! The results as tables for people.

use std::f64::consts::TAU;

use kij_fem::line::{Form, Modes, Quantity};

use super::Report;
use super::answer::{Answer, Answers, COMPONENTS, Named, Peak, Place, Value};
use super::document::{Block, section};
use super::envelope::{Bounds, Envelope};
use crate::Units;
use crate::table::{Cell, Table};
use crate::units::{Measure, rounded};

/// The cells that say what a row is about, and its results.
type Row<'r> = (Vec<Cell>, &'r Named);

impl Report<'_> {
    /// Everything that text and LaTeX show.
    pub(super) fn blocks(&self) -> Vec<Block> {
        let answers = self.answers();
        let mut blocks = self.summary();
        blocks.extend(section("Sections", self.sections()));
        blocks.extend(self.steps());
        if self.is_loaded() {
            blocks.extend(self.total_heading());
            blocks.extend(self.results(&answers.total));
        }
        blocks.extend(self.other_results(&answers));
        blocks.extend(self.envelope(&answers));
        blocks.extend([self.frequencies(), self.load_factors()].into_iter().flatten());
        blocks
    }

    /// A model that only vibrates has nothing but zeros to show.
    pub(super) fn is_loaded(&self) -> bool {
        let restraints = self.problem.supports.iter().flat_map(|support| support.restraints.iter().flatten());
        self.vibration.is_none()
            || !self.problem.loads.is_empty()
            || restraints.into_iter().any(|held| !held.settlement.is_zero())
    }

    pub(super) fn total_heading(&self) -> Option<Block> {
        (!self.problem.cases.is_empty()).then(|| Block::Part("All loads together, without factors".into()))
    }

    pub(super) fn summary(&self) -> Vec<Block> {
        let count = |count: usize, what: &str| format!("{count} {what}{}", plural(count));
        let spans = || self.problem.members.iter().flat_map(|member| &member.spans);
        let (kind, parts) = if self.is_frame() { ("Frame", "member") } else { ("Beam", "span") };
        let (parts, elements) = (count(spans().count(), parts), count(self.solution.elements, "element"));
        let size = format!(
            "{kind}: {parts}, {elements}, {} unknowns ({} free)",
            self.solution.unknowns, self.solution.free
        );
        let notes = [
            (true, size),
            (
                self.is_approximate(),
                "A tapered span is approximate: its results converge as `elements` grows.".into(),
            ),
            (self.interpolated, "Between nodes, values come from the shape functions alone.".into()),
            (
                !self.symbols.is_empty() && self.units != Units::Consistent,
                "Numbers that remain in the formulas are in N and m.".into(),
            ),
        ];
        notes.into_iter().filter(|note| note.0).map(|note| Block::Paragraph(note.1)).collect()
    }

    pub(super) fn is_approximate(&self) -> bool {
        self.problem.members.iter().flat_map(|member| &member.spans).any(|span| span.taper.is_some())
    }

    /// The largest coordinate, which is the longest lever about the origin.
    pub(super) fn size(&self) -> f64 {
        self.problem.nodes.iter().flat_map(|node| &node.at).map(|x| self.number(x).abs()).fold(0.0, f64::max)
    }

    fn other_results(&self, answers: &Answers<'_>) -> Vec<Block> {
        let parts = self.parts(answers).into_iter();
        parts.flat_map(|(heading, answer)| [heading].into_iter().chain(self.results(answer))).collect()
    }

    /// Each case and then each combination, with its heading.
    pub(super) fn parts<'r, 's>(&self, answers: &'r Answers<'s>) -> Vec<(Block, &'r Answer<'s>)> {
        let cases = answers.cases.iter().map(|answer| (format!("Case {}", answer.name), answer));
        let combinations =
            answers.combinations.iter().zip(&self.problem.combinations).map(|(answer, (name, factors))| {
                let terms = factors.iter().zip(&self.problem.cases).filter(|(factor, _)| !factor.is_zero());
                let terms: Vec<_> = terms
                    .map(|(factor, case)| format!("{} × {case}", self.in_words(factor, Measure::Plain)))
                    .collect();
                (format!("Combination {name}: {}", terms.join(" + ")), answer)
            });
        cases.chain(combinations).map(|(name, answer)| (Block::Part(name), answer)).collect()
    }

    pub(super) fn results(&self, answer: &Answer<'_>) -> Vec<Block> {
        let probes = self.problem.probes.iter().zip(&answer.probes);
        let probes = probes.map(|((name, site), values)| (self.located(name, &self.place(site)), values));
        let hinges = answer.hinges.iter().map(|values| (Vec::new(), values));
        let mut blocks = section("Reactions", self.reactions(answer));
        blocks.extend(section("Probes", self.rows(answer, &["probe", "on", "at"], probes.collect())));
        blocks.extend(section("Hinges", self.rows(answer, &[], hinges.collect())));
        if self.is_frame() {
            let nodes = self
                .problem
                .nodes
                .iter()
                .zip(&answer.joints)
                .map(|(node, values)| (vec![node.name.as_str().into()], values));
            blocks
                .extend(section("Displacements of the nodes", self.rows(answer, &["node"], nodes.collect())));
            blocks.extend(self.member_forces(answer));
        }
        let note = if self.symbols.is_empty() {
            ""
        } else {
            " that have a short formula, as they govern at the file's values"
        };
        blocks.extend(section(format!("Extrema{note}"), self.extrema(answer)));
        blocks.extend(self.formulas(answer));
        blocks.extend(self.equilibrium(answer));
        blocks
    }

    /// A name, its node or member, and its distance along that.
    pub(super) fn located(&self, name: &str, place: &Place<'_>) -> Vec<Cell> {
        let at = place.at.as_ref().map(|at| self.cell(at, Measure::Length, 0.0));
        vec![name.into(), place.node.or(place.member).into(), at.into()]
    }

    /// One column for each result; but formulas, which are long, get a line each.
    fn rows(&self, answer: &Answer<'_>, leading: &[&str], rows: Vec<Row<'_>>) -> Table {
        let mut names: Vec<&str> = Vec::new();
        for (name, _) in rows.iter().flat_map(|row| row.1) {
            names.extend((!names.contains(name)).then_some(name));
        }
        let scaled: Vec<_> =
            names.iter().map(|name| (Measure::of(name), answer.scale(Measure::of(name)))).collect();
        let cells = |values: &Named| -> Vec<Cell> {
            let value = |name: &&str| values.iter().find(|value| value.0 == *name);
            let cells = names
                .iter()
                .zip(&scaled)
                .map(|(name, &(measure, scale))| Some(self.cell(&value(name)?.1, measure, scale)));
            cells.map(Cell::from).collect()
        };
        let leading = leading.iter().map(|name| self.heading(name));
        if self.symbols.is_empty() {
            let mut table = Table::new(leading.chain(names.iter().map(|name| self.heading(name))));
            rows.into_iter().for_each(|(labels, values)| table.row(labels.into_iter().chain(cells(values))));
            return table;
        }
        let mut table = Table::new(leading.chain(["result".into(), "formula".into()]));
        for (mut labels, values) in rows {
            for (name, cell) in names.iter().zip(cells(values)).filter(|(_, cell)| *cell != Cell::Empty) {
                table.row(labels.iter().cloned().chain([(*name).into(), cell]));
                labels.fill(Cell::Empty);
            }
        }
        table
    }

    /// Whether a support can take a component at all.
    fn takes(&self, support: usize, component: &str) -> bool {
        let support = &self.problem.supports[support];
        match COMPONENTS.iter().position(|name| *name == component).unwrap_or(0) {
            0 if self.problem.form == Form::Beam => false,
            0 | 1 if support.axes.is_some() => true,
            way => support.restraints[way].is_some(),
        }
    }

    fn reactions(&self, answer: &Answer<'_>) -> Table {
        let taken = answer.reactions.iter().enumerate().map(|(support, values)| {
            values.iter().filter(|(name, _)| self.takes(support, name)).cloned().collect()
        });
        let taken: Vec<Named> = taken.collect();
        let rows = self.problem.supports.iter().zip(&taken).enumerate();
        let rows = rows.map(|(at, (support, values))| {
            (self.located(&self.support_name(at), &self.place(&support.site)), values)
        });
        self.rows(answer, &["support", "on", "at"], rows.collect())
    }

    /// Bars in which only the axial force is not zero get one line, and other members one for each end.
    fn member_forces(&self, answer: &Answer<'_>) -> Vec<Block> {
        let (mut bars, mut beams) = (Vec::new(), Vec::new());
        for ((member, ends), extrema) in
            self.problem.members.iter().zip(&answer.ends).zip(&answer.member_extrema)
        {
            let is_plain = extrema.iter().all(|(quantity, [least, greatest])| match quantity {
                Quantity::Axial => least.value.number == greatest.value.number,
                _ => least.value.number == 0.0 && greatest.value.number == 0.0,
            });
            let only = |values: &Named, names: &[&str]| -> Named {
                values.iter().filter(|(name, _)| names.contains(name)).cloned().collect()
            };
            if is_plain && member.spans[0].section.inertia.is_none() {
                let mut values = only(&ends[0], &["axial", "stress_top"]);
                values.iter_mut().skip(1).for_each(|value| value.0 = "stress");
                bars.push((vec![member.name.as_str().into()], values));
                continue;
            }
            for (node, values) in member.nodes.iter().zip(ends) {
                let labels =
                    vec![member.name.as_str().into(), self.problem.nodes[*node].name.as_str().into()];
                beams.push((labels, only(values, &["rz", "axial", "moment", "shear"])));
            }
        }
        let table = |leading: &[&str], rows: &[(Vec<Cell>, Named)]| {
            self.rows(answer, leading, rows.iter().map(|(labels, values)| (labels.clone(), values)).collect())
        };
        let mut blocks = section("Forces in the bars", table(&["member"], &bars));
        blocks.extend(section("Forces at the ends of the members", table(&["member", "node"], &beams)));
        blocks
    }

    /// A peak's value, member and position. Among formulas, a bare number would mislead, and is left out.
    fn peak_cells(&self, name: &str, peak: &Peak) -> [Cell; 3] {
        if !self.symbols.is_empty() && peak.value.exact.is_none() {
            let Some([at, value]) = peak.decimal.clone() else {
                return [Cell::Empty, Cell::Empty, Cell::Empty];
            };
            return [value.into(), self.member_name(peak.member).into(), at.into()];
        }
        let at = self.cell(&peak.at, Measure::Length, 0.0);
        [self.cell(&peak.value, Measure::of(name), 0.0), self.member_name(peak.member).into(), at]
    }

    fn extrema(&self, answer: &Answer<'_>) -> Table {
        let at = self.heading("at");
        let mut table = Table::new(["", "min", "member", &at, "max", "member", &at]);
        let bends = self.problem.members.iter().any(|member| member.spans[0].section.inertia.is_some());
        let of_bending = [Quantity::Rz, Quantity::Moment, Quantity::Shear];
        let is_truss = !bends && answer.scale(Measure::Moment) == 0.0;
        for (quantity, peaks) in
            answer.extrema.iter().filter(|(quantity, _)| !is_truss || !of_bending.contains(quantity))
        {
            let cells = peaks.each_ref().map(|peak| self.peak_cells(quantity.name(), peak)).concat();
            if cells.iter().any(|cell| *cell != Cell::Empty) {
                table.row([self.heading(quantity.name()).into()].into_iter().chain(cells));
            }
        }
        table
    }

    fn equilibrium(&self, answer: &Answer<'_>) -> Vec<Block> {
        let (loads, reactions, error) = answer.equilibrium(self.size());
        let ways = usize::from(self.problem.form == Form::Beam)..3;
        let mut table = Table::new(
            [String::new()].into_iter().chain(ways.clone().map(|way| self.heading(COMPONENTS[way]))),
        );
        let force = answer
            .response
            .reactions
            .iter()
            .flat_map(|reaction| &reaction[..2])
            .fold(0.0, |sum, force| sum + force.abs());
        for (name, sums, share) in [("loads", loads, 0), ("reactions", reactions, 1)] {
            let cell = |way: usize| {
                let exact = answer.exact.map(|exact| match share {
                    0 => exact.applied[way].clone(),
                    _ => &exact.residual[way] - &exact.applied[way],
                });
                let scale = if way == 2 { force * self.size() } else { force };
                self.cell(&Value { number: sums[way], exact }, Measure::of(COMPONENTS[way]), scale)
            };
            table.row([name.into()].into_iter().chain(ways.clone().map(cell)));
        }
        section(format!("Equilibrium about the origin: relative error {}", rounded(error, 1)), table)
    }

    pub(super) fn envelope(&self, answers: &Answers<'_>) -> Vec<Block> {
        let Some(envelope) = Envelope::of(&answers.combinations) else { return Vec::new() };
        let at = self.heading("at");
        let peaks = |groups: Vec<(Option<&str>, &Bounds<'_, Peak>)>| {
            let mut table = Table::new([
                "member",
                "",
                "min",
                "member",
                &at,
                "governed by",
                "max",
                "member",
                &at,
                "governed by",
            ]);
            for (member, bounds) in groups {
                for (name, ends) in bounds {
                    let cells = ends.iter().flat_map(|(combination, peak)| {
                        let [value, on, at] = self.peak_cells(name, peak);
                        [value, member.is_none().then_some(on).into(), at, (*combination).into()]
                    });
                    table.row([member.into(), self.heading(name).into()].into_iter().chain(cells));
                }
            }
            table
        };
        let values = |what: &str,
                      groups: &[Bounds<'_, Value>],
                      label: &dyn Fn(usize, &str) -> Option<String>| {
            let mut table = Table::new([what, "", "min", "governed by", "max", "governed by"]);
            for (index, (name, ends)) in
                groups.iter().enumerate().flat_map(|(index, bounds)| bounds.iter().map(move |b| (index, b)))
            {
                let Some(label) = label(index, name) else { continue };
                let scale = answers.total.scale(Measure::of(name));
                let cells = ends
                    .iter()
                    .flat_map(|(by, value)| [self.cell(value, Measure::of(name), scale), (*by).into()]);
                table.row([label.into(), self.heading(name).into()].into_iter().chain(cells));
            }
            table
        };
        let members =
            envelope.members.iter().enumerate().map(|(member, bounds)| (self.member_name(member), bounds));
        let support = |index: usize, name: &str| self.takes(index, name).then(|| self.support_name(index));
        let probe = |index: usize, _: &str| Some(self.problem.probes[index].0.clone());
        let sections = [
            vec![Block::Part("Envelope of the combinations".into())],
            section("Extrema", peaks(vec![(None, &envelope.extrema)])),
            section("Members", peaks(members.collect())),
            section("Reactions", values("support", &envelope.reactions, &support)),
            section("Probes", values("probe", &envelope.probes, &probe)),
        ];
        sections.into_iter().flatten().collect()
    }

    pub(super) fn frequencies(&self) -> Vec<Block> {
        let Some(Modes { elements, modes, .. }) = self.vibration else { return Vec::new() };
        let [hertz, radians, seconds] =
            if self.units == Units::Consistent { [""; 3] } else { [" [Hz]", " [rad/s]", " [s]"] };
        let mut table = Table::new([
            "mode".into(),
            format!("frequency{hertz}"),
            format!("angular{radians}"),
            format!("period{seconds}"),
        ]);
        for (mode, number) in modes.iter().zip(1..) {
            table.row([
                Cell::Count(number),
                mode.value.into(),
                (TAU * mode.value).into(),
                mode.value.recip().into(),
            ]);
        }
        section(format!("Natural frequencies, on {elements} element{}", plural(*elements)), table)
    }

    pub(super) fn load_factors(&self) -> Vec<Block> {
        let Some(Modes { elements, modes, .. }) = self.buckling else { return Vec::new() };
        let mut table = Table::new(["mode", "factor on all loads"]);
        modes.iter().zip(1..).for_each(|(mode, number)| table.row([Cell::Count(number), mode.value.into()]));
        section(format!("Buckling, on {elements} element{}", plural(*elements)), table)
    }
}

fn plural(count: usize) -> &'static str {
    if count == 1 { "" } else { "s" }
}
