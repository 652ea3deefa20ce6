//! A beam's diagrams, as charts over x.

use kij_fem::line::{Modes, Piece, Quantity, Response};

use super::Report;
use crate::chart::{Chart, Series};
use crate::units::{Measure, number, tidy};

/// Points along the whole structure, unless there are more pieces than that.
const POINTS: f64 = 400.0;

/// The least and the greatest value of a quantity over some responses, at a point of a member.
pub(super) struct Sample {
    pub(super) member: usize,
    pub(super) at: f64,
    pub(super) range: [f64; 2],
}

/// Samples that include both sides of every jump and every turning point, so that peaks are exact.
pub(super) fn samples(responses: &[&Response<f64>], quantity: Quantity) -> Vec<Sample> {
    let pieces = &responses[0].pieces;
    let total: f64 = pieces.iter().map(|piece| piece.length).sum();
    let mut samples = Vec::new();
    for (index, Piece { member, start, length, .. }) in pieces.iter().enumerate() {
        let steps = (POINTS * length / total).ceil().max(if pieces.len() < 500 { 8.0 } else { 1.0 });
        let alike = responses.iter().map(|response| &response.pieces[index]);
        let mut points: Vec<f64> = (0..=steps as u32).map(|step| length * f64::from(step) / steps).collect();
        points.extend(alike.clone().flat_map(|piece| piece.turning_points(quantity)));
        points.sort_by(f64::total_cmp);
        samples.extend(points.into_iter().filter_map(|s| {
            let values = alike.clone().filter_map(|piece| piece.value(quantity, &s));
            let range = values
                .map(|value| [value; 2])
                .reduce(|[low, high], [value, _]| [low.min(value), high.max(value)])?;
            Some(Sample { member: *member, at: start + s, range })
        }));
    }
    let scale = largest(&samples);
    samples.iter_mut().for_each(|sample| sample.range = sample.range.map(|value| tidy(value, scale)));
    samples
}

pub(super) fn largest(samples: &[Sample]) -> f64 {
    samples.iter().flat_map(|sample| sample.range).map(f64::abs).fold(0.0, f64::max)
}

/// The indices of the values that stand out from their neighbours, away from zero; of a level run, its first.
pub(super) fn local_peaks(values: &[f64]) -> Vec<usize> {
    let noise = 1e-9 * values.iter().fold(0.0, |largest, value| value.abs().max(largest));
    let mut runs: Vec<usize> = (0..values.len()).collect();
    runs.dedup_by(|next, first| (values[*next] - values[*first]).abs() <= noise);
    let stands_out = |run: &usize| {
        let value = values[runs[*run]];
        let beyond = |other: Option<&usize>| other.is_none_or(|&other| (value - values[other]) * value > 0.0);
        value.abs() > noise && beyond(runs.get(run.wrapping_sub(1))) && beyond(runs.get(run + 1))
    };
    (0..runs.len()).filter(stands_out).map(|run| runs[run]).collect()
}

impl Report<'_> {
    /// Deflection, moment, shear and stress; of several responses, their envelope.
    pub(super) fn charts(&self, responses: &[&Response<f64>]) -> Vec<Chart> {
        let knows = |quantity| responses[0].pieces.iter().any(|piece| piece.value(quantity, &0.0).is_some());
        let last = match knows(Quantity::StressTop) {
            true => (
                "Stress",
                "stress",
                &[(Quantity::StressTop, "top fibre"), (Quantity::StressBottom, "bottom fibre")][..],
            ),
            false => ("Rotation", "rz", &[(Quantity::Rz, "")][..]),
        };
        let wanted = [
            ("Deflection", "uy", &[(Quantity::Uy, "")][..]),
            ("Bending moment, sagging positive", "moment", &[(Quantity::Moment, "")]),
            ("Shear force", "shear", &[(Quantity::Shear, "")]),
            ("Axial force, tension positive", "axial", &[(Quantity::Axial, "")]),
            last,
        ];
        let known = wanted.into_iter().filter(|(.., curves)| knows(curves[0].0));
        known.map(|(title, name, curves)| self.chart(responses, title, name, curves)).collect()
    }

    fn chart(
        &self,
        responses: &[&Response<f64>],
        title: &str,
        name: &str,
        curves: &[(Quantity, &str)],
    ) -> Chart {
        let (measure, is_envelope) = (Measure::of(name), responses.len() > 1);
        let title = if is_envelope { format!("{title}: envelope of the combinations") } else { title.into() };
        let mut chart =
            Chart::new(title, self.units.heading("x", Measure::Length), self.units.heading(name, measure))
                .peaks();
        for (colour, &(quantity, legend)) in curves.iter().enumerate() {
            let samples = samples(responses, quantity);
            for bound in 0..=usize::from(is_envelope) {
                let point = |sample: &Sample| {
                    (
                        self.units.convert(sample.at, Measure::Length),
                        self.units.convert(sample.range[bound], measure),
                    )
                };
                let points: Vec<_> = samples.iter().map(point).collect();
                let values: Vec<_> = points.iter().map(|point| point.1).collect();
                let outer = |peak: &usize| !is_envelope || (values[*peak] > 0.0) == (bound == 1);
                chart =
                    chart.notable(local_peaks(&values).into_iter().filter(outer).map(|peak| points[peak]));
                let series = Series::new(if bound == 0 { legend } else { "" }, points).coloured(colour);
                chart = chart.series(if curves.len() == 1 { series.filled() } else { series });
            }
        }
        chart
    }

    /// A beam's first mode shapes in one chart.
    pub(super) fn mode_chart(&self, modes: &Modes, count: usize, title: &str, measure: Measure) -> Chart {
        let chart = Chart::new(title, self.units.heading("x", Measure::Length), "uy, scaled to 1");
        modes.modes.iter().take(count).zip(1..).fold(chart, |chart, (mode, index)| {
            let points =
                mode.shape[0].iter().map(|&[x, .., uy]| (self.units.convert(x, Measure::Length), uy));
            chart.series(Series::new(
                format!("{index}: {} {}", number(mode.value), self.units.label(measure)).trim_end(),
                points,
            ))
        })
    }
}
