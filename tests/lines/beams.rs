//! Beams against the formulas of beam theory.

use std::f64::consts::{LN_2, PI};

use super::{assert_formulas, formula, model, span};
use crate::support::{Folder, assert_close, number};

const SIMPLE: &str = "support = [{ at = 0, type = 'pin' }, { at = 'L', type = 'roller' }]";
const CLAMPED: &str = "support = [{ at = 0, type = 'fixed' }, { at = 'L', type = 'fixed' }]";
const PROPPED: &str = "support = [{ at = 0, type = 'fixed' }, { at = 'L', type = 'roller' }]";
const CANTILEVER: &str = "support = [{ at = 0, type = 'fixed' }]";
const UNIFORM: &str = "load = [{ type = 'distributed', qy = '-q' }]";
const FORCE_AT_A: &str = "load = [{ type = 'force', at = 'a', fy = '-F' }]";
const PROBES: &str = "probe = [{ name = 'left', at = 'a', side = 'left' }, { name = 'a', at = 'a' }, \
    { name = 'middle', at = 'L/2' }, { name = 'tip', at = 'L' }]";

fn beam(parts: &[&str]) -> Folder {
    span(&format!("{}\n{PROBES}", parts.join("\n")))
}

#[test]
fn a_uniform_load_is_exact_between_the_nodes() {
    assert_formulas(
        &beam(&[SIMPLE, UNIFORM]),
        &[
            ("probes.a.uy", "-q*a*(L^3 - 2*L*a^2 + a^3)/(24*E*I)"),
            ("probes.a.shear", "q*(L/2 - a)"),
            ("probes.middle.stress_bottom", "q*L^2/8 * h/(2*I)"),
            ("extrema.uy.min.value", "-5*q*L^4/(384*E*I)"),
            ("extrema.moment.max.value", "q*L^2/8"),
            ("extrema.moment.max.at", "L/2"),
        ],
    );
}

#[test]
fn interpolated_values_are_those_of_the_cubic() {
    let json = beam(&[SIMPLE, UNIFORM]).json("solve model.toml --interpolated --symbolic q,L,E,I");
    assert_eq!(formula(&json, "probes.middle.uy"), "-q*L^4/(96*E*I)".parse().unwrap());
    assert_eq!(formula(&json, "probes.tip.moment"), "q*L^2/12".parse().unwrap());
}

#[test]
fn a_force_and_a_couple_inside_a_span_make_jumps() {
    assert_formulas(
        &beam(&[CLAMPED, FORCE_AT_A]),
        &[
            ("reactions.0.mz", "F*a*(L - a)^2/L^2"),
            ("probes.a.uy", "-F*a^3*(L - a)^3/(3*E*I*L^3)"),
            ("probes.left.shear", "F*(L - a)^2*(L + 2*a)/L^3"),
            ("probes.a.shear", "-F*a^2*(3*L - 2*a)/L^3"),
        ],
    );
    assert_formulas(
        &beam(&[SIMPLE, "load = [{ type = 'moment', at = 'a', mz = 'M' }]"]),
        &[("reactions.0.fy", "M/L"), ("probes.left.moment", "M*a/L"), ("probes.a.moment", "-M*(L - a)/L")],
    );
}

#[test]
fn triangular_and_partial_loads() {
    assert_formulas(
        &beam(&[PROPPED, "load = [{ type = 'distributed', qy = ['-q', 0] }]"]),
        &[
            ("reactions.1.fy", "q*L/10"),
            ("reactions.0.mz", "q*L^2/15"),
            ("probes.middle.uy", "-3*q*L^4/(1280*E*I)"),
        ],
    );
    let partial = "load = [{ type = 'distributed', to = 'a', qy = '-q' }]";
    assert_formulas(&beam(&[CANTILEVER, partial]), &[("probes.tip.uy", "-q*a^3*(4*L - a)/(24*E*I)")]);
}

#[test]
fn springs_and_settlements() {
    let sprung = "support = [{ at = 0, type = 'fixed' }, { at = 'L', ky = 'k' }]";
    assert_formulas(&beam(&[sprung, UNIFORM]), &[("reactions.1.fy", "3*q*L/8 / (1 + 3*E*I/(k*L^3))")]);
    let turning = "support = [{ at = 0, type = 'pin', krz = 'k' }]";
    assert_formulas(&beam(&[turning, FORCE_AT_A]), &[("probes.a.uy", "-F*a^3/(3*E*I) - F*a^2/k")]);
    let settled = "support = [{ at = 0, type = 'fixed' }, { at = 'L', uy = '-d' }]";
    assert_formulas(
        &beam(&[settled]),
        &[("reactions.1.fy", "-3*E*I*d/L^3"), ("probes.tip.rz", "-3*d/(2*L)")],
    );
    let turned = "support = [{ at = 0, type = 'fixed', rz = 'd' }, { at = 'L', type = 'fixed' }]";
    assert_formulas(&beam(&[turned]), &[("reactions.0.mz", "4*E*I*d/L"), ("reactions.1.mz", "2*E*I*d/L")]);
}

#[test]
fn a_hinge_has_two_rotations_and_takes_a_force_once() {
    assert_formulas(
        &beam(&[CLAMPED, UNIFORM, "hinge = [{ at = 'L/2' }]"]),
        &[
            ("hinges.0.rz_left", "-q*L^3/(48*E*I)"),
            ("hinges.0.rz_right", "q*L^3/(48*E*I)"),
            ("probes.middle.moment", "0"),
        ],
    );
    assert_formulas(
        &beam(&[PROPPED, FORCE_AT_A, "hinge = [{ at = 'a' }]"]),
        &[
            ("reactions.0.fy", "F"),
            ("reactions.1.fy", "0"),
            ("probes.left.rz", "-F*a^2/(2*E*I)"),
            ("probes.a.rz", "F*a^3/(3*E*I*(L - a))"),
        ],
    );
}

#[test]
fn an_overhang_and_the_equation_of_three_moments() {
    let overhang = "support = [{ at = 'a', type = 'pin' }, { at = 'L', type = 'roller' }]\n\
        load = [{ type = 'force', at = 0, fy = '-F' }]";
    assert_formulas(&beam(&[overhang]), &[("extrema.uy.min.value", "-F*a^2*L/(3*E*I)")]);
    let three =
        "support = [{ at = 0, type = 'pin' }, { at = 'a', type = 'roller' }, { at = 'L', type = 'roller' }]";
    assert_formulas(&beam(&[three, UNIFORM]), &[("probes.a.moment", "-q*(a^3 + (L - a)^3)/(8*L)")]);
}

#[test]
fn a_load_on_a_support_goes_straight_into_it() {
    let load = "load = [{ type = 'force', at = 'L', fy = '-F' }, { type = 'moment', at = 0, mz = 'M' }]";
    let expected = [("reactions.1.fy", "F"), ("reactions.0.mz", "-M"), ("probes.tip.shear", "0")];
    assert_formulas(&beam(&[PROPPED, load]), &expected);
}

#[test]
fn self_weight_and_temperature() {
    let weight = "load = [{ type = 'gravity', g = 'g' }]";
    assert_formulas(&beam(&[CANTILEVER, weight]), &[("probes.tip.uy", "-rho*A*g*L^4/(8*E*I)")]);
    let gradient = "load = [{ type = 'temperature', top = '-T/2', bottom = 'T/2' }]";
    assert_formulas(
        &beam(&[SIMPLE, gradient]),
        &[("probes.middle.uy", "-alpha*T*L^2/(8*h)"), ("probes.a.moment", "0")],
    );
    assert_formulas(
        &beam(&[CLAMPED, gradient]),
        &[("probes.a.moment", "-E*I*alpha*T/h"), ("probes.a.uy", "0")],
    );
    let partial = "load = [{ type = 'temperature', bottom = 'T', to = 'a' }]";
    assert_formulas(&beam(&[CANTILEVER, partial]), &[("probes.tip.uy", "alpha*T/h * a*(L - a/2)")]);
    // Held at both ends, every fibre is stressed by its own temperature.
    let below = "load = [{ type = 'temperature', bottom = 'T' }]";
    let expected = [
        ("probes.a.axial", "-E*A*alpha*T/2"),
        ("probes.a.stress_bottom", "-E*alpha*T"),
        ("probes.a.stress_top", "0"),
    ];
    assert_formulas(&beam(&[CLAMPED, below]), &expected);
}

#[test]
fn timoshenko_spans_add_the_shear_deflection() {
    let deep = |parts: &[&str]| {
        let span = "span = [{ length = 'L', G = 'G', section = { I = 'I', As = 'As' } }]";
        model("beam", &format!("{span}\n{}\n{PROBES}", parts.join("\n")))
    };
    assert_formulas(
        &deep(&[CANTILEVER, FORCE_AT_A]),
        &[("probes.tip.uy", "-F*a^2*(3*L - a)/(6*E*I) - F*a/(G*As)")],
    );
    assert_formulas(
        &deep(&[SIMPLE, UNIFORM]),
        &[("probes.middle.uy", "-5*q*L^4/(384*E*I) - q*L^2/(8*G*As)")],
    );
    let couple = "load = [{ type = 'moment', at = 'a', mz = 'M' }]";
    let prop = "-M*a*(L - a/2)/(E*I) / (L^3/(3*E*I) + L/(G*As))";
    assert_formulas(&deep(&[PROPPED, couple]), &[("reactions.1.fy", prop)]);
}

/// The depth falls from 2 to 1, so the tip deflects by 12·F·L³/(E·b) · ∫ s²/(1 + s)³ ds = … · (ln 2 − 5/8).
#[test]
fn a_tapered_span_says_that_it_is_approximate_and_converges_at_fourth_order() {
    let error = |elements: &str| {
        let section = "section = { shape = 'rectangle', width = 12, depth = [2, 1] }";
        let load = "load = [{ type = 'force', at = 'L', fy = '-E/L^3' }]";
        let folder = model(
            "beam",
            &format!("span = [{{ length = 'L', {section}{elements} }}]\n{CANTILEVER}\n{load}\n{PROBES}"),
        );
        assert!(folder.kij("solve model.toml").succeeds().contains("approximate"));
        (number(&folder.json("solve model.toml"), "probes.tip.uy") / (0.625 - LN_2) - 1.0).abs()
    };
    let rate = (error(", elements = 8") / error(", elements = 16")).log2();
    assert!((3.9..4.1).contains(&rate), "observed rate {rate}");
    assert!(error("") < 1e-6);
}

#[test]
fn sections_by_shape() {
    let flanged = (6.0 * 1000.0 - 5.0 * 216.0) / 12.0;
    let walls = "depth = 10, width = 6, web = 1, flange = 2";
    // The tee is a flange of area 12 centred 1 below the top, and a web of area 8 centred 6 below it.
    let tee = 6.0 * 8.0 / 12.0 + 12.0 * 4.0 + 512.0 / 12.0 + 8.0 * 9.0;
    for (section, area, inertia, top) in [
        ("'rectangle', width = 6, depth = 10".into(), 60.0, 500.0, 5.0),
        ("'circle', diameter = 10".into(), 25.0 * PI, 625.0 * PI / 4.0, 5.0),
        ("'tube', diameter = 10, wall = 1".into(), 9.0 * PI, (625.0 - 256.0) * PI / 4.0, 5.0),
        (format!("'box', {walls}"), 36.0, (6000.0 - 4.0 * 216.0) / 12.0, 5.0),
        (format!("'channel', {walls}"), 30.0, flanged, 5.0),
        (format!("'I', {walls}"), 30.0, flanged, 5.0),
        (format!("'tee', {walls}"), 20.0, tee, 3.0),
    ] {
        let load = "load = [{ type = 'moment', at = 'L', mz = 1 }]";
        let body = format!(
            "span = [{{ length = 'L', section = {{ shape = {section} }} }}]\n{CANTILEVER}\n{load}\n{PROBES}"
        );
        let json = model("beam", &body).json("solve model.toml");
        assert_close(number(&json, "sections.0.A"), area, 1e-15);
        assert_close(number(&json, "sections.0.I"), inertia, 1e-15);
        assert_close(number(&json, "probes.a.stress_top"), -top / inertia, 1e-15);
        assert_close(number(&json, "probes.a.stress_bottom"), (10.0 - top) / inertia, 1e-15);
    }
}

/// Two equal spans: qL²/8 over the support with both loaded, and 49qL²/512 in a span loaded alone.
#[test]
fn an_envelope_names_the_governing_combination() {
    let body = "span = [{ length = 'L' }, { length = 'L' }]
        support = [{ at = 0, type = 'pin' }, { at = 'L', type = 'roller' }, { at = '2*L', type = 'roller' }]
        load = [{ case = 'left', type = 'distributed', to = 'L', qy = '-q' },
                { case = 'right', type = 'distributed', from = 'L', qy = '-q' }]
        combination = [{ name = 'both', factors = { left = 1.5, right = 1.5 } }, { name = 'one', factors = { left = 1.5 } }]";
    let folder = model("beam", body);
    assert_formulas(
        &folder,
        &[
            ("cases.left.reactions.2.fy", "-q*L/16"),
            ("combinations.both.reactions.1.fy", "1.5 * 5*q*L/4"),
            ("envelope.extrema.moment.min.value", "-1.5*q*L^2/8"),
            ("envelope.extrema.moment.max.value", "1.5 * 49*q*L^2/512"),
            ("envelope.extrema.moment.max.at", "7*L/16"),
        ],
    );
    let envelope = &folder.json("solve model.toml")["envelope"];
    assert_eq!(envelope["extrema"]["moment"]["min"]["combination"], "both");
    assert_eq!(envelope["extrema"]["moment"]["max"]["combination"], "one");
    assert_eq!(envelope["reactions"][2]["fy"]["min"]["combination"], "one");
}

#[test]
fn the_pieces_are_formulas_in_x() {
    let json = beam(&[CANTILEVER, FORCE_AT_A]).json("solve model.toml --symbolic F,a,L,E,I");
    for (path, wanted) in [
        ("pieces.0.uy", "-F*x^2*(3*a - x)/(6*E*I)"),
        ("pieces.0.moment", "-F*(a - x)"),
        ("pieces.0.shear", "F"),
        ("pieces.1.from", "a"),
        ("pieces.1.uy", "-F*a^2*(3*x - a)/(6*E*I)"),
    ] {
        assert_eq!(formula(&json, path), wanted.parse().unwrap(), "{path}");
    }
}

#[test]
fn a_division_gives_way_to_a_support_that_it_meets_by_chance() {
    let supports = "support = [{ at = 0, type = 'pin' }, { at = 'a', type = 'roller' }]";
    let folder = model("beam", &format!("span = [{{ length = 'L', elements = 5 }}]\n{supports}\n{UNIFORM}"));
    assert_formulas(&folder, &[("reactions.1.fy", "q*L^2/(2*a)")]);
}

/// The propped cantilever sags most at (15 − √33)/16 of its length, by (39 + 55·√33)/65536 · qL⁴/EI.
#[test]
fn an_irrational_extremum_is_rounded_as_in_a_handbook() {
    let text = beam(&[PROPPED, UNIFORM]).kij("solve model.toml --symbolic q,L,E,I").succeeds();
    assert!(text.contains("-0.00541612*q*L^4/(E*I)  0.578465*L"), "{text}");
}

#[test]
fn the_examples_give_their_known_answers() {
    let json = |name: &str| Folder::new().json(&format!("solve {name}"));
    // By slope and deflection.
    let two_span = json("two-span");
    assert_close(number(&two_span, "probes.c.rz"), 67.0 / 7500.0, 1e-14);
    assert_close(number(&two_span, "probes.b.moment"), -26e3, 1e-14);
    assert_close(number(&two_span, "extrema.moment.max.value"), 36_750.0 * 36_750.0 / 20e3, 1e-14);
    assert_close(number(&two_span, "extrema.moment.max.at"), 14.0 - 3.675, 1e-14);
    // Abaqus, to its six digits.
    let channel = json("channel-cantilever");
    assert_close(number(&channel, "probes.tip.uy"), 6.401_02e-3, 1e-6);
    assert_close(number(&channel, "probes.middle.uy"), 1.600_26e-3, 5e-6);
    assert_close(number(&json("round-cantilever"), "probes.tip.uy"), -0.4 / PI, 1e-14);
    assert_eq!(json("round-cantilever --symbolic q,L,E,I")["probes"]["tip"]["uy"], "-q*L^4/(8*E*I)");
}
