//! Any text is a finite quantity or is refused with a message.

#![no_main]

use std::sync::LazyLock;

use kij_input::{Item, Source};
use kij_model::{Dimension, ModelFile, Scope};

const MODEL: &str = "kind = 'beam'\n[parameters]\nL = '6 m'\nq = '10 kN/m'\nn = 4";

static SCOPE: LazyLock<Scope> =
    LazyLock::new(|| ModelFile::parse(&Source::new("model", MODEL)).unwrap().scope(&[], &[]).unwrap());

libfuzzer_sys::fuzz_target!(|text: &str| {
    let scope = &*SCOPE;
    let item = Item::from_text("value", text);
    for outcome in [scope.evaluate(&item).map(|(value, _)| value), scope.unit(&item, Dimension::LENGTH)] {
        match outcome {
            Ok(value) => assert!(value.is_finite()),
            Err(error) => assert!(!error.render(false).is_empty()),
        }
    }
});
