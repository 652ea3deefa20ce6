//! The results as CSV: in SI, with every digit.

use kij_fem::line::Quantity;

use super::Report;
use super::answer::{Answer, ENDS, Named, Place, Value};
use super::envelope::Envelope;
use crate::table::{Cell, Table};
use crate::units::{Measure, tidy};

/// CSV gives each piece at this many equal steps, with both ends.
const STEPS: u32 = 10;

impl Report<'_> {
    /// Every result, one value to a row, with the diagrams at ten steps along each piece.
    pub fn csv(&self) -> String {
        let answers = self.answers();
        let mut rows = Rows(Table::new(["result", "name", "loading", "on", "at", "quantity", "value"]));
        for answer in [&answers.total].into_iter().chain(&answers.cases).chain(&answers.combinations) {
            self.answer_as_rows(answer, &mut rows);
        }
        let nowhere = Place { node: None, member: None, at: None };
        for (name, ends) in Envelope::of(&answers.combinations).iter().flat_map(|envelope| &envelope.extrema)
        {
            for (end, (by, peak)) in ENDS.iter().zip(ends) {
                rows.add(["envelope", end, by], &self.place_of(peak), &[(name, peak.value.clone())]);
            }
        }
        for (result, quantity, modes) in
            [("mode", "frequency", self.vibration), ("buckling", "factor", self.buckling)]
        {
            for (mode, number) in modes.iter().flat_map(|modes| &modes.modes).zip(1usize..) {
                rows.add([result, &number.to_string(), ""], &nowhere, &[(quantity, mode.value.into())]);
            }
        }
        rows.0.csv()
    }

    fn answer_as_rows(&self, answer: &Answer<'_>, rows: &mut Rows) {
        let (problem, loading) = (self.problem, answer.name);
        let on = |node, member, at| Place { node, member, at };
        for ((name, site), values) in problem.probes.iter().zip(&answer.probes) {
            rows.add(["probe", name, loading], &self.place(site), values);
        }
        for (index, (support, values)) in problem.supports.iter().zip(&answer.reactions).enumerate() {
            rows.add(["reaction", &self.support_name(index), loading], &self.place(&support.site), values);
        }
        for (values, number) in answer.hinges.iter().zip(1usize..) {
            rows.add(
                ["hinge", &number.to_string(), loading],
                &on(None, None, Some(values[0].1.clone())),
                &values[1..],
            );
        }
        for (node, values) in problem.nodes.iter().zip(&answer.joints).filter(|_| self.is_frame()) {
            rows.add(["node", &node.name, loading], &on(None, None, None), values);
        }
        for (member, ends) in problem.members.iter().zip(&answer.ends) {
            for (node, values) in member.nodes.iter().zip(ends) {
                rows.add(
                    ["member", &member.name, loading],
                    &on(Some(&problem.nodes[*node].name), None, None),
                    values,
                );
            }
        }
        for (quantity, peaks) in &answer.extrema {
            for (end, peak) in ENDS.iter().zip(peaks) {
                rows.add(
                    ["extremum", end, loading],
                    &self.place_of(peak),
                    &[(quantity.name(), peak.value.clone())],
                );
            }
        }
        let scales: Vec<f64> =
            Quantity::ALL.iter().map(|quantity| answer.scale(Measure::of(quantity.name()))).collect();
        for (piece, step) in
            answer.response.pieces.iter().flat_map(|piece| (0..=STEPS).map(move |step| (piece, step)))
        {
            let s = piece.length * f64::from(step) / f64::from(STEPS);
            let known = Quantity::ALL.iter().zip(&scales);
            let values: Named = known
                .filter_map(|(&q, &scale)| Some((q.name(), tidy(piece.value(q, &s)?, scale).into())))
                .collect();
            rows.add(
                ["diagram", "", loading],
                &on(None, self.member_name(piece.member), Some((piece.start + s).into())),
                &values,
            );
        }
    }
}

struct Rows(Table);

impl Rows {
    fn add(&mut self, labels: [&str; 3], place: &Place<'_>, values: &[(&str, Value)]) {
        for (quantity, value) in values {
            let rest = [
                place.node.or(place.member).into(),
                place.at.as_ref().map(Value::in_si).into(),
                (*quantity).into(),
                value.in_si(),
            ];
            self.0.row(labels.map(Cell::from).into_iter().chain(rest));
        }
    }
}
