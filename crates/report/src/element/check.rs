//! What the checks of an element found.

use kij_derive::{Check, Derivation, Finding, Outcome};
use serde_json::{Value, json};

use super::heading;
use crate::escape;

/// One wrong shape function fails at many nodes; a terminal gets the first few. Every typed entry is listed.
const MAX_LISTED: usize = 6;

/// For a terminal.
pub fn text(derivation: &Derivation<'_>, checks: &[Check]) -> String {
    let width = checks.iter().map(|check| check.name.len()).max().unwrap_or(0);
    let mut text = format!("{}\n\n", heading(derivation));
    for Check { name, outcome, advice, .. } in checks {
        text += &match outcome {
            Outcome::Passed(shown) => format!("  pass  {name:width$}  {shown}\n"),
            Outcome::Skipped(reason) => format!("  skip  {name:width$}  {reason}\n"),
            Outcome::Failed(findings) => {
                let count = if findings.iter().any(|finding| finding.entry.is_some()) {
                    findings.len()
                } else {
                    findings.len().min(MAX_LISTED)
                };
                let lines = findings[..count]
                    .iter()
                    .map(|finding| format!("          {}\n", escape::terminal(&finding.message)));
                let rest = (count < findings.len())
                    .then(|| format!("          and {} more\n", findings.len() - count));
                let advice = advice.iter().map(|advice| format!("          ({advice})\n"));
                format!("  FAIL  {name}\n{}", lines.chain(rest).chain(advice).collect::<String>())
            }
        };
    }
    let failed: Vec<&str> =
        checks.iter().filter(|check| !check.findings().is_empty()).map(|check| check.name).collect();
    text + &if failed.is_empty() {
        "\nPassed.\n".into()
    } else {
        format!("\nFailed: {}.\n", failed.join(", "))
    }
}

/// `passed`, the faults as `findings`, and every check's status.
pub fn json(derivation: &Derivation<'_>, checks: &[Check]) -> Value {
    let finding = |check: &Check, finding: &Finding| {
        let mut json = json!({ "check": check.name, "message": finding.message });
        if let Some(entry) = &finding.entry {
            json["entry"] = json!([entry.place.0 + 1, entry.place.1 + 1]);
            json["typed"] = entry.typed.to_string().into();
            json["expected"] = entry.expected.to_string().into();
        }
        json
    };
    let findings: Vec<Value> =
        checks.iter().flat_map(|check| check.findings().iter().map(|found| finding(check, found))).collect();
    let statuses = checks.iter().map(|check| match &check.outcome {
        Outcome::Passed(detail) => json!({ "name": check.name, "status": "passed", "detail": detail }),
        Outcome::Skipped(detail) => json!({ "name": check.name, "status": "skipped", "detail": detail }),
        Outcome::Failed(findings) => {
            json!({ "name": check.name, "status": "failed", "detail": check.advice.as_ref().unwrap_or(&findings[0].message) })
        }
    });
    json!({
        "format": 1,
        "element": derivation.definition().name(),
        "passed": findings.is_empty(),
        "findings": findings,
        "checks": statuses.collect::<Vec<_>>(),
    })
}
