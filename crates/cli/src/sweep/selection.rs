//! `--show`: which results are kept.

use std::collections::BTreeSet;
use std::sync::{Mutex, MutexGuard};

use kij_input::{Error, Result, suggest};
use kij_report::sweep::{Origin, Row};

pub(super) struct Selection {
    wanted: Vec<String>,
    seen: Mutex<Seen>,
}

/// The places and quantities that any row had.
#[derive(Default)]
struct Seen {
    results: BTreeSet<(String, String)>,
    references: BTreeSet<(String, String)>,
}

impl Selection {
    pub(super) fn new(wanted: &[String]) -> Self {
        Self { wanted: wanted.iter().map(|name| name.trim().into()).collect(), seen: Mutex::default() }
    }

    fn seen(&self) -> MutexGuard<'_, Seen> {
        self.seen.lock().expect("no thread panics with the lock held")
    }

    /// Drops what is not wanted from a row.
    pub(super) fn apply(&self, row: &mut Row) {
        let mut seen = self.seen();
        let mut keep = |place: &String, quantity: &String, is_reference: bool| {
            if is_reference { &mut seen.references } else { &mut seen.results }
                .insert((place.clone(), quantity.clone()));
            self.wanted.is_empty() || self.wanted.iter().any(|name| names(name, place, quantity))
        };
        row.readings
            .retain(|own| keep(&own.place, &own.quantity, matches!(own.origin, Origin::Reference(_))));
        row.profiles.retain(|own| keep(&own.place, &own.quantity, false));
    }

    /// Refuses a name that no row had.
    pub(super) fn check(&self) -> Result<()> {
        let Seen { results, references } = &*self.seen();
        if results.is_empty() {
            return Err(Error::new("the model has no probes, so the sweep has nothing to show")
                .help("add a [[probe]] with `name` and `at`"));
        }
        let full = |(place, quantity): &(String, String)| format!("{place}.{quantity}");
        let mut asked = self.wanted.iter().cloned().chain(references.iter().map(full));
        let Some(unknown) =
            asked.find(|name| !results.iter().any(|(place, quantity)| names(name, place, quantity)))
        else {
            return Ok(());
        };
        let known: BTreeSet<String> = match unknown.contains('.') {
            true => results.iter().map(full).collect(),
            false => results.iter().flat_map(|(place, quantity)| [place.clone(), quantity.clone()]).collect(),
        };
        Err(Error::new(format!("the model gives no result `{unknown}`")).help(suggest(&unknown, known)))
    }
}

/// Whether a name stands for a place, a quantity or both. A probe's name covers its load combinations.
fn names(name: &str, place: &str, quantity: &str) -> bool {
    let probe = place.split_once('@').map_or(place, |(probe, _)| probe);
    let is_named = |place: &str| name == place || name.rsplit_once('.') == Some((place, quantity));
    name == quantity || is_named(place) || is_named(probe)
}
