//! The least and the greatest results over all combinations, and which combination gives each.

use super::answer::{Answer, Extrema, Named, Peak, Value};

/// Each result by its name, with its minimum and its maximum and the combination that governs each.
pub(super) type Bounds<'a, T> = Vec<(&'static str, [(&'a str, T); 2])>;

pub(super) struct Envelope<'a> {
    pub(super) extrema: Bounds<'a, Peak>,
    pub(super) members: Vec<Bounds<'a, Peak>>,
    pub(super) reactions: Vec<Bounds<'a, Value>>,
    pub(super) probes: Vec<Bounds<'a, Value>>,
}

impl<'a> Envelope<'a> {
    pub(super) fn of(answers: &[Answer<'a>]) -> Option<Self> {
        let first = answers.first()?;
        let peaks = |extrema: &Extrema| {
            extrema.iter().map(|(quantity, peaks)| (quantity.name(), peaks.clone())).collect()
        };
        let values = |named: &Named| {
            named.iter().map(|(name, value)| (*name, [value.clone(), value.clone()])).collect()
        };
        let (of_peak, of_value) = (|peak: &Peak| peak.value.number, |value: &Value| value.number);
        let members = (0..first.member_extrema.len())
            .map(|at| bounds(answers, |answer| peaks(&answer.member_extrema[at]), of_peak));
        let reactions = (0..first.reactions.len())
            .map(|at| bounds(answers, |answer| values(&answer.reactions[at]), of_value));
        let probes =
            (0..first.probes.len()).map(|at| bounds(answers, |answer| values(&answer.probes[at]), of_value));
        Some(Self {
            extrema: bounds(answers, |answer| peaks(&answer.extrema), of_peak),
            members: members.collect(),
            reactions: reactions.collect(),
            probes: probes.collect(),
        })
    }
}

/// Of combinations that agree to rounding, the first governs.
fn bounds<'a, T>(
    answers: &[Answer<'a>],
    ranges: impl Fn(&Answer<'a>) -> Vec<(&'static str, [T; 2])>,
    number: impl Fn(&T) -> f64,
) -> Bounds<'a, T> {
    let mut bounds: Bounds<'a, T> = Vec::new();
    for answer in answers {
        for (name, range) in ranges(answer) {
            let range = range.map(|end| (answer.name, end));
            let Some((_, known)) = bounds.iter_mut().find(|known| known.0 == name) else {
                bounds.push((name, range));
                continue;
            };
            for ((best, next), sign) in known.iter_mut().zip(range).zip([-1.0, 1.0]) {
                if sign * (number(&next.1) - number(&best.1)) > 1e-12 * number(&best.1).abs() {
                    *best = next;
                }
            }
        }
    }
    bounds
}
