//! Any text is a finite quantity or is refused with a message.

#![no_main]

use kij_input::{Item, Source};
use kij_model::{Dimension, ModelFile};

const MODEL: &str = "kind = 'beam'\n[parameters]\nL = '6 m'\nq = '10 kN/m'\nn = 4";

libfuzzer_sys::fuzz_target!(|text: &str| {
    let scope = ModelFile::parse(&Source::new("model", MODEL)).unwrap().scope(&[], &[]).unwrap();
    let item = Item::from_text("value", text);
    for outcome in [scope.evaluate(&item).map(|(value, _)| value), scope.unit(&item, Dimension::LENGTH)] {
        match outcome {
            Ok(value) => assert!(value.is_finite()),
            Err(error) => assert!(!error.render(false).is_empty()),
        }
    }
});
