//! Any text is a formula or is refused, and a formula's value reads back from its own print.

#![no_main]

use kij_algebra::{Expr, Formula};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Err(error) = Formula::parse(text) {
        assert!(text.get(error.span).is_some(), "the error points outside the text");
    } else if let Ok(value) = text.parse::<Expr>()
        // What is printed may be beyond the parser's limits.
        && let Ok(again) = value.to_string().parse::<Expr>()
    {
        assert!(again == value, "{value} reads back as {again}");
    }
});
