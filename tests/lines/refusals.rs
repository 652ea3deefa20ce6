//! Bad models get exit code 2, their line, and what to do.

use super::{model, span};
use crate::support::Folder;

#[test]
fn a_mechanism_is_refused_with_its_motion() {
    for (body, motion) in [
        ("", "the whole beam can slide along y"),
        ("support = [{ at = 'a', type = 'pin' }]", "the whole beam can turn about x = 2"),
        ("support = [{ at = 0, type = 'guided' }, { at = 'L', ky = 0 }]", "slide along y"),
        (
            "support = [{ at = 0, type = 'fixed' }]\nhinge = [{ at = 'a' }]",
            "from x = 2 to 5 can turn about x = 2",
        ),
        (
            "support = [{ at = 0, type = 'pin' }, { at = 'L', type = 'pin' }]\nhinge = [{ at = 1 }]",
            "turn about x = 5",
        ),
        // There are enough supports, but in the wrong places.
        (
            "support = [{ at = 0, type = 'fixed' }, { at = 1, type = 'pin' }, { at = 'L', type = 'pin' }]\nhinge = [{ at = 2 }, { at = 3 }]",
            "from x = 2 to 3",
        ),
    ] {
        for flag in ["", "--exact", "--symbolic L,E"] {
            span(body).kij(&format!("solve model.toml {flag}")).is_refused(&[
                "mechanism",
                motion,
                "model.toml:",
            ]);
        }
    }
}

#[test]
fn bars_in_one_line_are_a_mechanism_at_any_slope() {
    let body = "node = [{ name = 'A', at = [0, 0] }, { name = 'B', at = [0.1, 0.7] }, { name = 'C', at = [0.3, 2.1] }]
        member = [{ nodes = ['A', 'B'], release = 'end' }, { nodes = ['B', 'C'] }]
        support = [{ node = 'A', type = 'pin' }, { node = 'C', type = 'pin' }]";
    model("frame", body)
        .kij("solve model.toml")
        .is_refused(&["mechanism", "member `A-B` can turn about node `A`"]);
}

#[test]
fn what_lies_outside_the_beam_is_refused_by_name() {
    let clamp = "support = [{ at = 0, type = 'fixed' }]";
    for (body, name) in [
        (
            format!("{clamp}\nload = [{{ name = 'crane', type = 'force', at = 5.000000001, fy = 1 }}]"),
            "load `crane` at 5.000000001",
        ),
        (format!("{clamp}\nload = [{{ type = 'distributed', to = 6, qy = 1 }}]"), "load 1 at 6"),
        (format!("{clamp}\nprobe = [{{ name = 'tip', at = -1 }}]"), "probe `tip` at -1"),
        (format!("{clamp}\nhinge = [{{ at = 7 }}]"), "hinge 1 at 7"),
        ("support = [{ at = 0, type = 'pin' }, { at = 6, type = 'pin' }]".into(), "support 2 at 6"),
    ] {
        span(&body).kij("solve model.toml").is_refused(&[name, "outside the beam", "from 0 to 5"]);
    }
}

#[test]
fn a_slip_in_a_file_is_shown_with_its_line() {
    let good = include_str!("../../examples/two-span.toml");
    for (right, wrong, words) in [
        ("length = \"6 m\"", "length = 6 m", "in quotes"),
        ("length = \"6 m\"", "lenght = \"6 m\"", "did you mean `length`?"),
        ("length = \"6 m\"", "length = \"0 m\"", "must be positive"),
        ("length = \"6 m\"", "length = 6", "without a unit"),
        ("length = \"6 m\"", "length = \"6,000 m\"", "6000"),
        ("length = \"6 m\"", "length = \"1/2x\"", "*"),
        ("length = \"6 m\"", "length = \"span\"", "unknown symbol `span`"),
        ("length = \"6 m\"", "length = nan", "not a finite number"),
        ("length = \"6 m\"", "length = \"(1 + 1)^99999*1 m\"", "limit"),
        ("E = \"200 GPa\"", "E = \"-200 GPa\"", "must be positive"),
        ("E = \"200 GPa\"", "E = \"200 kN\"", "expected a force per area, found a force"),
        ("E = \"200 GPa\"", "E = \"200 GPa\"\nelements = 1000000000000", "over the limit"),
        ("type = \"roller\"", "type = \"roler\"", "did you mean `roller`?"),
        ("[[load]]", "[[lod]]", "did you mean `load`?"),
        ("mz = \"20 kNm\"", "fy = \"20 kN\"", "unknown key `fy`"),
    ] {
        let line = good[..good.find(right).unwrap()].lines().count() + wrong.lines().count();
        let folder = Folder::with("beam.toml", good.replacen(right, wrong, 1));
        folder.kij("solve beam.toml").is_refused(&[words, &format!("beam.toml:{line}")]);
    }
}

#[test]
fn contradictions_are_refused() {
    for (body, words) in [
        (
            "support = [{ at = 0, type = 'fixed' }, { at = 0, uy = 1 }]",
            "support 2 holds the same point as support 1",
        ),
        ("support = [{ at = 0, type = 'fixed', ky = 1 }]", "leave out either"),
        ("support = [{ at = 0 }]", "holds nothing"),
        ("load = [{ type = 'distributed', from = 3, to = 1, qy = 1 }]", "does not end after it starts"),
        (
            "load = [{ type = 'force', at = 1, fy = 1, case = 'dead' }]\ncombination = [{ name = 'c', factors = { daed = 1 } }]",
            "did you mean `dead`?",
        ),
    ] {
        span(body).kij("solve model.toml").is_refused(&[words]);
    }
}

#[test]
fn what_would_grow_too_large_is_refused() {
    let clamp = "support = [{ at = 0, type = 'fixed' }]";
    let fine =
        model("beam", &format!("span = [{}]\n{clamp}", "{ length = 1, elements = 200000 },".repeat(2)));
    fine.kij("solve model.toml").is_refused(&["more than 250000 elements"]);
    let divided = model("beam", &format!("span = [{{ length = 1, elements = 30 }}]\n{clamp}"));
    divided.kij("solve model.toml --steps").is_refused(&["at most 60 unknowns"]);
    let springs: String =
        (1..=40).map(|step| format!("{{ at = '{step}*L/40', ky = 'k + {step}*q' }},")).collect();
    span(&format!("support = [{springs}]"))
        .kij("solve model.toml --symbolic k,q,E")
        .is_refused(&["too long", "fewer parameters"]);
}

#[test]
fn a_result_beyond_linear_theory_gets_a_warning() {
    let run = |load: &str| Folder::new().kij(&format!("solve round-cantilever --set q={load}"));
    assert_eq!(run("0.1kN/m").err, "");
    let heavy = run("0.2kN/m");
    assert!(heavy.err.contains("warning") && heavy.err.contains("over a tenth"), "{}", heavy.err);
    heavy.succeeds();
}
