//! The results as JSON: in SI, with every digit.

use std::f64::consts::TAU;

use kij_algebra::Expr;
use kij_fem::line::{Mode, Modes, Piece};
use serde_json::{Map, Value as Json, json};

use super::Report;
use super::answer::{Answer, COMPONENTS, ENDS, Extrema, Named, Peak, Place, Value};
use super::envelope::{Bounds, Envelope};

type Object = Map<String, Json>;

/// An exact value is a string; any other is a number.
pub(super) fn value(value: &Value) -> Json {
    value.exact.as_ref().map_or_else(|| (value.number + 0.0).into(), |exact| exact.to_string().into())
}

fn object<K: Into<String>>(entries: impl IntoIterator<Item = (K, Json)>) -> Json {
    Json::Object(entries.into_iter().map(|(key, value)| (key.into(), value)).collect())
}

fn entries(named: &Named) -> impl Iterator<Item = (&'static str, Json)> {
    named.iter().map(|(name, result)| (*name, value(result)))
}

fn placed(place: Place<'_>) -> impl Iterator<Item = (&'static str, Json)> {
    let parts = [
        ("node", place.node.map(Json::from)),
        ("member", place.member.map(Json::from)),
        ("at", place.at.as_ref().map(value)),
    ];
    parts.into_iter().filter_map(|(key, part)| Some((key, part?)))
}

impl Report<'_> {
    /// Every result, as one object.
    pub fn json(&self) -> Json {
        let answers = self.answers();
        let mut all = Object::new();
        let mut put = |key: &str, value: Json| drop(all.insert(key.into(), value));
        put("format", 1.into());
        put("title", self.title.into());
        put("kind", if self.is_frame() { "frame" } else { "beam" }.into());
        put("elements", self.solution.elements.into());
        put("unknowns", self.solution.unknowns.into());
        put("free_unknowns", self.solution.free.into());
        put("approximate", self.is_approximate().into());
        put("sections", self.sections_as_json());
        self.answer_as_json(&answers.total).into_iter().for_each(|(key, value)| put(key, value));
        for (key, answers) in [("cases", &answers.cases), ("combinations", &answers.combinations)] {
            put(key, object(answers.iter().map(|answer| (answer.name, object(self.answer_as_json(answer))))));
        }
        Envelope::of(&answers.combinations)
            .into_iter()
            .for_each(|envelope| put("envelope", self.envelope_as_json(&envelope)));
        self.steps_as_json().into_iter().for_each(|steps| put("steps", steps));
        put(
            "modes",
            self.modes_as_json(self.vibration, &|f| vec![("frequency", f), ("angular_frequency", TAU * f)]),
        );
        put("buckling", self.modes_as_json(self.buckling, &|factor| vec![("factor", factor)]));
        put("warnings", self.warnings.into());
        Json::Object(all)
    }

    /// For each span or member; at its start, if it tapers.
    fn sections_as_json(&self) -> Json {
        let sections = self.problem.members.iter().flat_map(|member| &member.spans).map(|span| {
            let [top, bottom] = [0, 1].map(|fibre| span.section.fibres.as_ref().map(|fibres| &fibres[fibre]));
            let shear_area = span.shear_modulus.as_ref().and(span.section.shear_area.as_ref());
            let known = [
                ("A", span.section.area.as_ref()),
                ("I", span.section.inertia.as_ref()),
                ("As", shear_area),
                ("top", top),
                ("bottom", bottom),
            ];
            object(
                known.into_iter().filter_map(|(name, property)| Some((name, value(&self.given(property?))))),
            )
        });
        sections.collect()
    }

    fn peak_entries(&self, peak: &Peak) -> impl Iterator<Item = (&'static str, Json)> {
        placed(self.place_of(peak)).chain([("value", value(&peak.value))])
    }

    fn extrema_as_json(&self, extrema: &Extrema) -> Json {
        let ends = |peaks: &[Peak; 2]| {
            object(ENDS.into_iter().zip(peaks.iter().map(|peak| object(self.peak_entries(peak)))))
        };
        object(extrema.iter().map(|(quantity, peaks)| (quantity.name(), ends(peaks))))
    }

    fn answer_as_json(&self, answer: &Answer<'_>) -> Vec<(&'static str, Json)> {
        let problem = self.problem;
        let probes = problem.probes.iter().zip(&answer.probes);
        let probes = probes
            .map(|((name, site), values)| (name, object(placed(self.place(site)).chain(entries(values)))));
        let reactions =
            problem.supports.iter().zip(&answer.reactions).enumerate().map(|(index, (support, values))| {
                let name = self
                    .support_names
                    .get(index)
                    .filter(|name| !name.is_empty())
                    .map(|name| ("name", name.as_str().into()));
                object(name.into_iter().chain(placed(self.place(&support.site))).chain(entries(values)))
            });
        let (loads, held, error) = answer.equilibrium(self.size());
        let [loads, held] =
            [loads, held].map(|sums| object(COMPONENTS.into_iter().zip(sums.map(|sum| (sum + 0.0).into()))));
        let mut all = vec![
            ("probes", object(probes)),
            ("reactions", reactions.collect()),
            ("extrema", self.extrema_as_json(&answer.extrema)),
            ("equilibrium", json!({ "loads": loads, "reactions": held, "error": error })),
        ];
        if self.is_frame() {
            let nodes = problem
                .nodes
                .iter()
                .zip(&answer.joints)
                .map(|(node, values)| (&node.name, object(entries(values))));
            let members = problem.members.iter().zip(&answer.ends).zip(&answer.member_extrema).map(
                |((member, ends), extrema)| {
                    let [start, end] = ends.each_ref().map(|values| object(entries(values)));
                    (
                        &member.name,
                        json!({ "start": start, "end": end, "extrema": self.extrema_as_json(extrema) }),
                    )
                },
            );
            all.extend([("nodes", object(nodes)), ("members", object(members))]);
        } else {
            all.push(("hinges", answer.hinges.iter().map(|values| object(entries(values))).collect()));
        }
        all.extend(
            answer.exact.map(|exact| {
                ("pieces", exact.pieces.iter().map(|piece| self.piece_as_json(piece)).collect())
            }),
        );
        all
    }

    fn piece_as_json(&self, piece: &Piece<Expr>) -> Json {
        let (functions, zero) = (self.functions(piece), Expr::default());
        let exact = |formula: &Expr| Json::from(formula.to_string());
        let range = [
            ("from", exact(&piece.start)),
            ("to", exact(&(&piece.start + &piece.length))),
            ("variable", functions.variable.into()),
            ("origin", exact(if functions.is_local { &piece.start } else { &zero })),
        ];
        let formulas =
            functions.formulas.iter().map(|(quantity, _, formula)| (quantity.name(), exact(formula)));
        object(
            self.member_name(piece.member)
                .map(|name| ("member", name.into()))
                .into_iter()
                .chain(range)
                .chain(formulas),
        )
    }

    fn envelope_as_json(&self, envelope: &Envelope<'_>) -> Json {
        fn bounded<T>(bounds: &Bounds<'_, T>, entries: &dyn Fn(&T) -> Vec<(&'static str, Json)>) -> Json {
            let end = |(by, result): &(&str, T)| {
                object(entries(result).into_iter().chain([("combination", (*by).into())]))
            };
            object(
                bounds.iter().map(|(name, ends)| (*name, object(ENDS.into_iter().zip(ends.iter().map(end))))),
            )
        }
        let peaks = |bounds: &Bounds<'_, Peak>| bounded(bounds, &|peak| self.peak_entries(peak).collect());
        let values = |bounds: &Bounds<'_, Value>| bounded(bounds, &|result| vec![("value", value(result))]);
        let members =
            self.problem.members.iter().map(|member| &member.name).zip(envelope.members.iter().map(peaks));
        let parts = [
            ("extrema", peaks(&envelope.extrema)),
            (
                "probes",
                object(
                    self.problem.probes.iter().map(|probe| &probe.0).zip(envelope.probes.iter().map(values)),
                ),
            ),
            ("reactions", envelope.reactions.iter().map(values).collect()),
        ];
        object(parts.into_iter().chain(self.is_frame().then(|| ("members", object(members)))))
    }

    fn modes_as_json(&self, modes: Option<&Modes>, values: &dyn Fn(f64) -> Vec<(&'static str, f64)>) -> Json {
        let mode = |mode: &Mode| {
            let shape = mode.shape.iter().enumerate().map(|(member, points)| {
                let columns = ["x", "y", "ux", "uy"]
                    .into_iter()
                    .enumerate()
                    .filter(|(column, _)| self.is_frame() || column % 3 == 0);
                let columns =
                    columns.map(|(column, name)| (name, points.iter().map(|point| point[column]).collect()));
                (&self.problem.members[member].name, object(columns))
            });
            let shape =
                if self.is_frame() { object(shape) } else { shape.map(|(_, points)| points).next().into() };
            object(
                values(mode.value)
                    .into_iter()
                    .map(|(name, number)| (name, number.into()))
                    .chain([("shape", shape)]),
            )
        };
        modes.iter().flat_map(|modes| &modes.modes).map(mode).collect()
    }
}
