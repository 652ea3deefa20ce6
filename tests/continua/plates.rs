//! Kirchhoff plates, against Navier's series, Timoshenko's tables and beam theory.

use std::f64::consts::PI;

use super::convergence::rate;
use super::{example, expect, solve};

/// A unit square with D = 1, and a mass of 1 per area.
fn square(element: &str, nu: f64, divisions: usize, keys: &str) -> String {
    format!(
        "kind = 'plate'\nelement = '{element}'\nthickness = 0.01
        material = {{ E = '12e6*(1 - {nu}^2)', nu = {nu}, rho = 100, alpha = 1e-5 }}
        mesh = {{ rectangles = [{{ x = [0, 1], y = [0, 1] }}], size = '1/{divisions}' }}\n{keys}"
    )
}

#[test]
fn a_simply_supported_square_follows_navier() {
    let rigidity: f64 = 30e9 * 0.008 / (12.0 * 0.91);
    let first = PI / 36.0 * (rigidity / 500.0).sqrt();
    for (element, n, tolerance) in [("bfs", 16, 2e-3), ("acm", 32, 3e-3)] {
        let model = example("square-plate")
            .replace("\"bfs\"", &format!("'{element}'"))
            .replace("n = 8", &format!("n = {n}"));
        expect(
            &solve(&model),
            tolerance,
            &[
                ("probes.centre.uz", -0.00406 * 1e4 * 6f64.powi(4) / rigidity),
                ("probes.centre.mxx", 0.0479 * 1e4 * 36.0),
                ("probes.centre.von_mises", 6.0 * 0.0479 * 1e4 * 36.0 / 0.04),
                ("reactions.0.fz", 360e3),
                ("modes.0.frequency", first),
                ("modes.1.frequency", 2.5 * first),
                ("modes.2.frequency", 2.5 * first),
            ],
        );
    }
}

#[test]
fn clamped_edges_and_point_loads_follow_timoshenkos_tables() {
    let probes = "probe = [{ name = 'centre', at = [0.5, 0.5] }, { name = 'edge', at = [0, 0.5] }]";
    let clamped = format!(
        "support = {{ on = 'boundary', type = 'fixed' }}\nload = {{ type = 'pressure', p = 1 }}\n{probes}"
    );
    expect(
        &solve(&square("bfs", 0.3, 32, &clamped)),
        5e-3,
        &[("probes.centre.uz", -0.00126), ("probes.edge.mxx", -0.0513)],
    );
    let point = format!(
        "support = {{ on = 'boundary', type = 'pin' }}\nload = {{ type = 'force', at = [0.5, 0.5], fz = -1 }}\n{probes}"
    );
    expect(&solve(&square("bfs", 0.3, 16, &point)), 2e-3, &[("probes.centre.uz", -0.01160)]);
}

#[test]
fn a_quarter_with_symmetry_is_the_whole() {
    let whole = "support = { on = 'boundary', type = 'pin' }\nload = { type = 'gravity', g = 1 }\nprobe = { name = 'p', at = [0.3, 0.4] }";
    let supports = "[{ on = [{ x = 0 }, { y = 0 }], type = 'pin' }, { on = [{ x = 0.5 }, { y = 0.5 }], type = 'symmetry' }]";
    let quarter = whole.replace("{ on = 'boundary', type = 'pin' }", supports);
    for element in ["bfs", "acm"] {
        let whole = solve(&square(element, 0.3, 4, whole));
        let quarter = solve(&square(element, 0.3, 4, &quarter).replace("[0, 1]", "[0, 0.5]"));
        let same = |path| (path, crate::support::number(&whole, path));
        expect(&quarter, 1e-10, &["probes.p.uz", "probes.p.mxy", "probes.p.rx"].map(same));
    }
}

#[test]
fn a_support_on_the_boundary_leaves_inner_edges_free() {
    let deflection = |on: &str| {
        let keys = format!(
            "support = {{ on = {on}, type = 'pin' }}\nload = {{ type = 'pressure', p = 1 }}\nprobe = {{ at = [0.5, 0.5] }}"
        );
        solve(&square("bfs", 0.3, 4, &keys).replace("'1/4'", "[0.25, 1]"))["probes"]["probe1"]["uz"].clone()
    };
    assert_eq!(deflection("'boundary'"), deflection("[{ x = 0 }, { x = 1 }, { y = 0 }, { y = 1 }]"));
}

#[test]
fn a_strip_without_contraction_is_a_beam_along_either_axis() {
    let along_x = "support = { on = { x = 0 }, type = 'fixed' }\nprobe = { name = 'p', at = [0.6, 0.3] }
        load = { type = 'distributed', on = { x = 1 }, qz = -3 }\ncut = { name = 'c', on = { x = 0.3 } }";
    let along_y = along_x.replace("{ x =", "{ y =").replace("[0.6, 0.3]", "[0.3, 0.6]");
    let cases = [
        (along_x, ("reactions.0.my", -3.0), [("probes.p.mxx", -1.2), ("probes.p.ry", 1.26)]),
        (&along_y, ("reactions.0.mx", 3.0), [("probes.p.myy", -1.2), ("probes.p.rx", -1.26)]),
    ];
    for (keys, couple, [moment, rotation]) in cases {
        let [bfs, acm] = ["bfs", "acm"].map(|element| solve(&square(element, 0.0, 4, keys)));
        let statics = [couple, ("reactions.0.fz", 3.0), ("cuts.c.shear", 3.0), ("cuts.c.moment", -2.1)];
        expect(&acm, 1e-10, &statics);
        expect(&bfs, 1e-10, &statics);
        // Only the conforming element is bound to find the exact cubic.
        expect(&bfs, 1e-10, &[("probes.p.uz", -0.432), moment, rotation]);
    }
}

#[test]
fn patches_and_couples_between_nodes_are_balanced_exactly() {
    let keys = "support = { on = { x = 0 }, type = 'fixed' }
        load = [{ type = 'pressure', on = { x = [0.3, 0.6], y = [0.1, 0.3] }, p = 100 }, { type = 'moment', at = [0.7, 0.8], mx = 1, my = 2 }]";
    for element in ["bfs", "acm"] {
        let expected =
            [("reactions.0.fz", 6.0), ("reactions.0.mx", -1.8 - 1.0), ("reactions.0.my", -2.7 - 2.0)];
        expect(&solve(&square(element, 0.3, 4, keys)), 1e-10, &expected);
    }
}

#[test]
fn a_prescribed_twist_passes_the_patch_test() {
    let keys = "support = { on = 'boundary', uz = 'x^2 + x*y', rx = 'x', ry = '-2*x - y' }\nprobe = { name = 'p', at = [0.4, 0.7] }";
    for element in ["bfs", "acm"] {
        let expected = [
            ("probes.p.uz", 0.44),
            ("extrema.mxx.min.value", 2.0),
            ("extrema.myy.max.value", 0.6),
            ("extrema.mxy.min.value", 0.7),
        ];
        expect(&solve(&square(element, 0.3, 3, keys)), 1e-10, &expected);
    }
}

#[test]
fn a_warmer_top_face_arches_a_free_plate_and_bends_a_clamped_one() {
    // The free curvature is −α·dT/t = −0.02, in both directions.
    let load = "load = { type = 'temperature', top = 25, bottom = 5 }\nprobe = { name = 'p', at = [1, 0.5] }";
    for element in ["bfs", "acm"] {
        let free = square(element, 0.3, 4, &format!("support = {{ at = [0, 0], type = 'fixed' }}\n{load}"));
        expect(&solve(&free), 1e-9, &[("probes.p.uz", -0.0125), ("probes.p.mxx", 0.0)]);
        let clamped =
            square(element, 0.3, 4, &format!("support = {{ on = 'boundary', type = 'fixed' }}\n{load}"));
        expect(&solve(&clamped), 1e-9, &[("probes.p.myy", 0.026)]);
        let in_two_parts = free.replace("top = 25", "top = 25, on = [{ x = [0, 0.4] }, { x = [0.4, 1] }]");
        expect(&solve(&in_two_parts), 1e-9, &[("probes.p.uz", -0.0125), ("probes.p.mxx", 0.0)]);
    }
}

#[test]
fn both_elements_converge_at_their_theoretical_rates() {
    let keys = "support = { on = 'boundary', type = 'pin' }\nload = { type = 'distributed', qz = '4*pi^4*sin(pi*x)*sin(pi*y)' }
        line = [{ from = [0, 0.13], to = [1, 0.91], points = 300 }, { from = [0.2, 1], to = [0.57, 0], points = 300 }]";
    for (element, order) in [("bfs", 4.0), ("acm", 2.0)] {
        let results = [8, 16].map(|divisions| solve(&square(element, 0.3, divisions, keys)));
        let observed = rate(&results, "uz", |at| (PI * at[0]).sin() * (PI * at[1]).sin());
        println!("{element}: deflection {observed:.2}");
        assert!((observed - order).abs() < 0.25, "{element} converges at the rate {observed}");
    }
}
