//! Natural frequencies and critical loads.

use std::f64::consts::{PI, TAU};

use super::{evaluated, model, span};
use crate::support::{assert_close, number};

/// The first roots of cos λ · cosh λ = −1.
const CANTILEVER_ROOTS: [f64; 3] = [1.875_104_068_711_961, 4.694_091_132_974_175, 7.854_757_438_237_613];
/// The first root of tan λ = λ.
const PROPPED_ROOT: f64 = 4.493_409_457_909_064;
const COLUMN: &str =
    "node = [{ name = 'A', at = [0, 0] }, { name = 'B', at = [0, 'L'] }]\nmember = [{ nodes = ['A', 'B'] }]";

fn value(formula: &str) -> f64 {
    evaluated(formula).to_f64().unwrap()
}

#[test]
fn a_cantilever_has_its_first_three_frequencies() {
    let json = span("support = [{ at = 0, type = 'fixed' }]").json("solve model.toml --modes 3");
    for (mode, root) in CANTILEVER_ROOTS.iter().enumerate() {
        let wanted = root * root * value("E*I/(rho*A*L^4)").sqrt() / TAU;
        assert_close(number(&json, &format!("modes.{mode}.frequency")), wanted, 2e-6);
        let shape: Vec<f64> = json["modes"][mode]["shape"]["uy"]
            .as_array()
            .unwrap()
            .iter()
            .filter_map(|uy| uy.as_f64())
            .collect();
        assert_eq!(shape.windows(2).filter(|pair| pair[0] * pair[1] < 0.0).count(), mode, "sign changes");
    }
}

#[test]
fn a_frame_also_vibrates_along_its_members() {
    let json = model("frame", &format!("{COLUMN}\nsupport = [{{ node = 'A', type = 'fixed' }}]"))
        .json("solve model.toml --modes 2");
    assert_close(
        number(&json, "modes.0.angular_frequency"),
        CANTILEVER_ROOTS[0].powi(2) * value("E*I/(rho*A*L^4)").sqrt(),
        1e-6,
    );
    // Along the member the element is linear, so its error is (k·h)²/24.
    assert_close(number(&json, "modes.1.frequency"), value("E/rho").sqrt() / value("4*L"), 1e-4);
}

#[test]
fn a_point_mass_on_a_weightless_beam_has_one_frequency() {
    let folder = span("support = [{ at = 0, type = 'fixed' }]\nmass = [{ at = 'L', m = 'M' }]");
    let json = folder.json("solve model.toml --set rho=0 --modes 2");
    assert_close(number(&json, "modes.0.angular_frequency"), value("3*E*I/(M*L^3)").sqrt(), 1e-8);
    assert!(json["modes"][1].is_null() && json["warnings"][0].as_str().unwrap().contains("only 1"));
}

#[test]
fn eulers_four_columns_buckle_as_beams_and_as_frames() {
    // The foot, what holds the head besides (`@` is its displacement across the column), and k·L.
    for (foot, head, root) in [
        ("fixed", "", PI / 2.0),
        ("pin", "@ = 0", PI),
        ("fixed", "@ = 0", PROPPED_ROOT),
        ("fixed", "@ = 0, rz = 0", TAU),
    ] {
        let supports = |[start, end, across]: [&str; 3]| {
            let head = if head.is_empty() {
                String::new()
            } else {
                format!("{{ {end}, {} }}", head.replace('@', across))
            };
            format!("support = [{{ {start}, type = '{foot}' }}, {head}]")
        };
        let beam =
            supports(["at = 0", "at = 'L'", "uy"]) + "\nload = [{ type = 'force', at = 'L', fx = '-F' }]";
        let frame = supports(["node = 'A'", "node = 'B'", "ux"])
            + "\nload = [{ type = 'force', node = 'B', fy = '-F' }]";
        for folder in [span(&beam), model("frame", &format!("{COLUMN}\n{frame}"))] {
            let factor = number(&folder.json("solve model.toml --buckling"), "buckling.0.factor");
            assert_close(factor, root * root * value("E*I/(F*L^2)"), 1e-5);
        }
    }
}

/// Greenhill's column: qL³/EI = (3j/2)², with j = 1.86635 the first zero of the Bessel function of order −1/3.
#[test]
fn a_column_buckles_under_its_own_weight() {
    let body = format!(
        "{COLUMN}\nsupport = [{{ node = 'A', type = 'fixed' }}]\nload = [{{ type = 'gravity', g = 'g' }}]"
    );
    let factor = number(&model("frame", &body).json("solve model.toml --buckling"), "buckling.0.factor");
    assert_close(factor, (1.5 * 1.866_350_858_873_895_f64).powi(2) * value("E*I/(rho*A*g*L^3)"), 1e-5);
}

#[test]
fn a_pulled_beam_does_not_buckle() {
    let body = "support = [{ at = 0, type = 'fixed' }]\nload = [{ type = 'force', at = 'L', fx = 'F' }]";
    span(body).kij("solve model.toml --buckling").is_refused(&["do not buckle", "signs"]);
}
