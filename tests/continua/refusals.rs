//! Mechanisms, bad input and results that are not credible.

use super::{attempt, bar, example, expect, solve};
use crate::support::Folder;

const CLAMP: &str = "support = { on = { x = 0 }, type = 'fixed' }";

fn squares(corners: &[[i32; 2]], keys: &str) -> String {
    let square = |&[x, y]: &[i32; 2]| format!("{{ x = [{x}, {}], y = [{y}, {}] }}", x + 1, y + 1);
    let rectangles = corners.iter().map(square).collect::<Vec<_>>().join(", ");
    format!(
        "kind = 'plane'\nelement = 'q8'\nthickness = 1\nmaterial = {{ E = 1e4, nu = 0.3 }}\nmesh = {{ rectangles = [{rectangles}], size = 0.5 }}\n{keys}"
    )
}

#[test]
fn a_mechanism_is_named_with_its_place_and_motion() {
    let plate = |support: &str| bar("bfs", support).replace("'plane'", "'plate'");
    let boxes = "{ x = [0, 4], y = [0, 1], z = [0, 0.5] }";
    let cases = [
        (bar("q9", ""), "the body from (0, 0) to (4, 1) is loose"),
        (bar("t3", "support = { on = { y = 0 }, uy = 0 }"), "is free to slide along x"),
        (bar("q4", "support = { at = [1, 0], type = 'fixed' }"), "is free to turn about the point (1, 0)"),
        (
            bar("q4", "support = [{ on = { y = 1 }, ux = 0 }, { on = { x = 3 }, uy = 0 }]"),
            "about the point (3, 1)",
        ),
        (squares(&[[0, 0], [2, 0]], CLAMP), "the part from (2, 0) to (3, 1) is loose"),
        (
            squares(&[[0, 0], [1, 1]], CLAMP),
            "the part from (1, 1) to (2, 2) is free to turn about the point (1, 1)",
        ),
        // Three hinges in a line.
        (
            squares(
                &[[0, 0], [1, 1]],
                "support = [{ at = [0, 0], type = 'pin' }, { at = [2, 2], type = 'pin' }]",
            ),
            "is free to turn",
        ),
        (plate("support = { on = { x = 0 }, type = 'pin' }"), "about the axis along y through (0, 0.5)"),
        (
            bar("tet10", "support = { on = { x = 0, y = 0 }, type = 'fixed' }"),
            "about the axis along z through (0, 0, 0.25)",
        ),
        (
            bar("hex8", CLAMP)
                .replace(boxes, &format!("{boxes}, {{ x = [4, 5], y = [1, 2], z = [0, 0.5] }}")),
            "along z through (4, 1, 0.25)",
        ),
    ];
    for (model, words) in cases {
        attempt(&model).is_refused(&["mechanism", words, "model.toml:"]);
    }
}

#[test]
fn hinged_parts_that_hold_one_another_are_no_mechanism() {
    let keys = "support = [{ at = [0, 0], type = 'pin' }, { at = [2, 1], type = 'pin' }]\nload = { type = 'force', at = [1, 1], fy = -1 }";
    expect(
        &solve(&squares(&[[0, 0], [1, 1]], keys)),
        1e-10,
        &[("reactions.0.fx", 1.0), ("reactions.0.fy", 1.0), ("reactions.1.fx", -1.0)],
    );
}

#[test]
fn a_slender_or_very_soft_body_is_no_mechanism() {
    let strip = example("q9-cantilever")
        .replace("\"1 m\"", "\"1 cm\"")
        .replace("\"0.5 m\"", "\"5 mm\"")
        .replace("\"4*n\"", "200");
    expect(&solve(&strip), 2e-3, &[("probes.tip.uy", -40e3 * 125.0 / (3.0 * 30e9 * 0.2e-6 / 12.0))]);
    // The condition number is above 10¹¹, which would leave five digits without refinement.
    expect(&solve(&strip), 1e-7, &[("reactions.0.fy", 40e3)]);
    let soft = bar("q9", &format!("{CLAMP}\nload = {{ type = 'force', at = [4, 0], fy = 1e-30 }}"))
        .replace("E = 1000", "E = 1e-25");
    expect(&solve(&soft), 1e-10, &[("reactions.0.fy", -1e-30)]);
}

#[test]
fn bad_input_is_refused_at_its_line() {
    let cases: [(&str, &[&str]); 16] = [
        ("probe = { at = [4.01, 0] }", &["the probe at (4.01, 0) lies outside"]),
        ("probe = [{ name = 'a', at = [0, 0] }, { name = 'a', at = [1, 0] }]", &["two probes named `a`"]),
        ("probe = { at = [1, 0, 0] }", &["expected 2 values"]),
        ("line = { from = [0, 2], to = [4, 2] }", &["does not meet the mesh"]),
        ("cut = { on = { x = 5 } }", &["does not cross the mesh"]),
        ("cut = { from = [2, 0], to = [2, 0.5] }", &["ends inside the body"]),
        ("load = { type = 'force', at = [5, 0], fy = 1 }", &["lies outside"]),
        ("load = { type = 'force', at = [4, 0], fz = 1 }", &["unknown key `fz`"]),
        ("load = { type = 'force', at = [4, 0] }", &["has no value", "fx or fy"]),
        ("load = { type = 'pressure', on = { x = 2 }, p = 1 }", &["no outer edge"]),
        ("load = { type = 'distributed', on = { y = 0.3 }, qy = 1 }", &["no edge"]),
        ("load = { type = 'distributed', on = { y = 1, x = [5, 6] }, qy = 1 }", &["acts on no part"]),
        ("load = { type = 'distributed', on = { y = 1 }, qy = 'sqrt(x - 1)' }", &["no finite value"]),
        ("load = { type = 'distributed', on = 'top', qy = 1 }", &["no group `top`"]),
        ("load = { type = 'gravity' }", &["g = 9.81"]),
        ("modes = 1000", &["over the limit"]),
    ];
    for (keys, words) in cases {
        attempt(&bar("q9", &format!("{CLAMP}\n{keys}"))).is_refused(&[words, &["model.toml:7"]].concat());
    }
    let sound = bar("q9", CLAMP);
    attempt(&sound.replace("nu = 0.25", "nu = 0.6")).is_refused(&["Poisson's ratio", "model.toml:4"]);
    attempt(&sound.replace("E = 1000, ", "")).is_refused(&["no `E`", "model.toml:4"]);
    attempt(&(sound.replace("rho = 2, ", "") + "\nmodes = 1")).is_refused(&["no `rho`", "model.toml:4"]);
    attempt(&sound.replace("'q9'", "'hex8'")).is_refused(&["another kind", "t3, t6"]);
    attempt(&sound.replace("on = { x = 0 }", "at = [0.1, 0]"))
        .is_refused(&["no node at (0.1, 0)", "nearest is at (0, 0)"]);
    let conflict = "support = [{ on = { x = 0 }, type = 'fixed' }, { on = { y = 0 }, uy = 1 }]";
    attempt(&bar("q9", conflict)).is_refused(&["different values at (0, 0)"]);
    attempt(&example("cook").replace("\"plane\"", "'plate'").replace("\"q9\"", "'acm'").replace("qy", "qz"))
        .is_refused(&["rectangles"]);
}

#[test]
fn a_factorisation_that_will_not_fit_is_refused_with_its_estimate() {
    Folder::new()
        .kij("solve q9-cantilever --set n=16 --memory 0.001")
        .is_refused(&["8514 unknowns needs about", "1.0 MB is available"]);
}

#[test]
fn a_result_that_is_not_credible_comes_with_a_warning() {
    let warning = |model: &str| {
        let run = attempt(model);
        assert_eq!(run.code, Some(0));
        run.err
    };
    assert_eq!(warning(&example("q9-cantilever")), "");
    assert!(warning(&example("q9-cantilever").replace("30 GPa", "30 MPa")).contains("not credible"));
    assert!(warning(&example("square-plate").replace("0.2 m", "4 cm")).contains("times its thickness"));
    assert!(warning(&example("square-plate").replace("0.2 m", "2 m")).contains("shear deformation"));
    assert!(warning(&bar("hex8", CLAMP).replace("0.25", "0.499")).contains("lock"));
    assert!(warning(&bar("q4", CLAMP)).contains("no load"));
}
