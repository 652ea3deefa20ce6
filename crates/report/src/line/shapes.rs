//! Deflected shapes and diagrams, drawn on the structure itself.

use kij_fem::line::{Mode, Quantity, Response};

use super::Report;
use super::canvas::{BLUE, FAINT, INK, ORANGE, Pixel};
use super::diagrams::{largest, local_peaks, samples};
use super::drawing::Sheet;
use crate::units::{Measure, rounded};

/// The largest ordinate, in pixels.
const REACH: f64 = 48.0;
/// A lower peak cannot be seen, and gets no label.
const LEAST_LABELLED: f64 = 0.2;
const MARGIN: f64 = 90.0;

impl Report<'_> {
    /// A frame's deflected shape under `shape`, and its axial force, shear and moment.
    pub(super) fn frame_drawings(
        &self,
        shape: &Response<f64>,
        responses: &[&Response<f64>],
    ) -> Vec<(String, i32)> {
        let diagrams = [
            (Quantity::Axial, "Axial force", ", tension positive"),
            (Quantity::Shear, "Shear force", ""),
            (Quantity::Moment, "Bending moment", ", on the side in tension"),
        ];
        let diagrams = diagrams
            .into_iter()
            .filter_map(|(quantity, name, note)| self.diagram(responses, quantity, name, note));
        [self.deflected(shape)].into_iter().chain(diagrams).collect()
    }

    fn undeformed(&self) -> Sheet<'_> {
        let mut sheet = Sheet::new(self, MARGIN);
        sheet.supports();
        sheet.members(FAINT, 1.5);
        sheet
    }

    fn deflected(&self, response: &Response<f64>) -> (String, i32) {
        let steps = if response.pieces.len() < 300 { 16 } else { 2 };
        let mut sheet = self.undeformed();
        let curves = response.pieces.iter().map(|piece| {
            let point = |step: i32| {
                let s = piece.length * f64::from(step) / f64::from(steps);
                let moved =
                    [Quantity::Ux, Quantity::Uy].map(|quantity| piece.value(quantity, &s).unwrap_or(0.0));
                (sheet.along(piece.member, piece.start + s), Pixel::towards(moved))
            };
            (0..=steps).map(point).collect()
        });
        let curves: Vec<Vec<_>> = curves.collect();
        let Some(enlargement) = draw_displaced(&mut sheet, &curves) else {
            return sheet.canvas.finish("Nothing moves");
        };
        for quantity in [Quantity::Ux, Quantity::Uy] {
            let ends = response.extrema(quantity).into_iter().flatten();
            let Some(peak) =
                ends.max_by(|a, b| a.value.abs().total_cmp(&b.value.abs())).filter(|peak| peak.value != 0.0)
            else {
                continue;
            };
            let point = sheet.along(peak.member, peak.at);
            let nearest = curves
                .iter()
                .flatten()
                .min_by(|a, b| (a.0 - point).length().total_cmp(&(b.0 - point).length()));
            let moved = point + nearest.map_or(Pixel(0.0, 0.0), |nearest| nearest.1 * enlargement);
            let value = rounded(self.units.convert(peak.value, Measure::Displacement), 4);
            let text = format!("{} = {value} {}", quantity.name(), self.units.label(Measure::Displacement));
            sheet.canvas.ring(moved, 2.5, INK);
            sheet.canvas.label(
                moved + (moved - point).unit() * 9.0,
                &[moved - point, Pixel(0.0, 1.0), Pixel(0.0, -1.0)],
                text.trim_end(),
                INK,
            );
        }
        let times = rounded(enlargement / sheet.canvas.scale, 2);
        let is_sum = !self.problem.cases.is_empty() && std::ptr::eq(response, &self.solution.total);
        let loads = if is_sum { " under all loads" } else { "" };
        sheet.canvas.finish(&format!("Deflected shape{loads}, drawn {times} times its size"))
    }

    pub(super) fn mode_drawing(&self, mode: &Mode, title: &str) -> (String, i32) {
        let mut sheet = self.undeformed();
        let point = |&[x, y, ux, uy]: &[f64; 4]| (sheet.canvas.pixel([x, y]), Pixel::towards([ux, uy]));
        let curves: Vec<Vec<_>> =
            mode.shape.iter().map(|points| points.iter().map(point).collect()).collect();
        draw_displaced(&mut sheet, &curves);
        sheet.canvas.finish(title)
    }

    /// A quantity drawn across each member, unless it is zero everywhere.
    fn diagram(
        &self,
        responses: &[&Response<f64>],
        quantity: Quantity,
        name: &str,
        note: &str,
    ) -> Option<(String, i32)> {
        let (samples, measure) = (samples(responses, quantity), Measure::of(quantity.name()));
        let mut sheet = Sheet::new(self, MARGIN);
        let shortest = self
            .problem
            .members
            .iter()
            .map(|member| self.number(&member.spans[0].length))
            .fold(f64::MAX, f64::min);
        let reach = (0.2 * shortest * sheet.canvas.scale).clamp(14.0, REACH);
        let scale = Some(reach / largest(&samples)).filter(|scale| scale.is_finite())?;
        let mut labels = Vec::new();
        for run in samples.chunk_by(|a, b| a.member == b.member) {
            let member = run[0].member;
            let aside =
                sheet.direction(member).left() * if quantity == Quantity::Moment { -scale } else { scale };
            for bound in 0..responses.len().min(2) {
                let values: Vec<f64> = run.iter().map(|sample| sample.range[bound]).collect();
                let tips: Vec<Pixel> = run
                    .iter()
                    .zip(&values)
                    .map(|(sample, value)| sheet.along(member, sample.at) + aside * *value)
                    .collect();
                let feet = [&run[run.len() - 1], &run[0]].map(|sample| sheet.along(member, sample.at));
                let colour = if quantity == Quantity::Axial && values.iter().sum::<f64>() < 0.0 {
                    ORANGE
                } else {
                    BLUE
                };
                sheet.canvas.area(tips.iter().copied().chain(feet), colour, 0.14);
                let is_level = values.iter().all(|value| (value - values[0]).abs() * scale < 1e-6);
                for peak in local_peaks(&values)
                    .into_iter()
                    .filter(|&peak| is_level || values[peak].abs() * scale > LEAST_LABELLED)
                    .filter(|&peak| responses.len() == 1 || (values[peak] > 0.0) == (bound == 1))
                {
                    let point = if is_level { (tips[0] + tips[tips.len() - 1]) * 0.5 } else { tips[peak] };
                    labels.push((
                        values[peak],
                        point,
                        aside * values[peak],
                        ((feet[0] + feet[1]) * 0.5 - point).unit(),
                    ));
                }
            }
        }
        sheet.members(INK, 2.0);
        labels.sort_by(|a, b| b.0.abs().total_cmp(&a.0.abs()));
        for (value, point, outward, inward) in labels {
            let text = rounded(self.units.convert(value, measure), 4);
            sheet.canvas.label(point, &[outward, outward.unit() + inward * 1.5], &text, INK);
        }
        let envelope = if responses.len() > 1 { ": envelope of the combinations" } else { "" };
        Some(sheet.canvas.finish(&format!("{}{note}{envelope}", self.units.heading(name, measure))))
    }
}

/// Draws curves of points with their displacements, and returns the pixels per unit of those, unless all are zero.
fn draw_displaced(sheet: &mut Sheet<'_>, curves: &[Vec<(Pixel, Pixel)>]) -> Option<f64> {
    let largest = curves.iter().flatten().map(|(_, moved)| moved.length()).fold(0.0, f64::max);
    let enlargement = Some(0.8 * REACH / largest).filter(|enlargement| enlargement.is_finite())?;
    for curve in curves {
        sheet.canvas.line(curve.iter().map(|&(point, moved)| point + moved * enlargement), BLUE, 2.2);
    }
    Some(enlargement)
}
