//! Loads, supports, materials and cuts, against statics and exact states of stress.

use super::{PLANE_ELEMENTS, SOLID_ELEMENTS, bar, expect, solve};
use crate::support::number;

/// Supports that let the bar contract and expand freely, and a probe at its far corner.
fn free_to_swell(element: &str) -> &'static str {
    if SOLID_ELEMENTS.contains(&element) {
        "support = [{ on = [{ x = 0 }, { y = 0 }, { z = 0 }], type = 'symmetry' }]\nprobe = { name = 'p', at = [4, 1, 0.5] }"
    } else {
        "support = [{ on = { x = 0 }, type = 'roller' }, { at = [0, 0], type = 'roller' }]\nprobe = { name = 'p', at = [4, 1] }"
    }
}

fn all_elements() -> impl Iterator<Item = &'static str> {
    PLANE_ELEMENTS.into_iter().chain(SOLID_ELEMENTS).inspect(|element| println!("{element}"))
}

#[test]
fn every_way_to_pull_a_bar_gives_the_same_uniform_stress() {
    for element in all_elements() {
        let per_side = if SOLID_ELEMENTS.contains(&element) { 6 } else { 3 };
        let loads = [
            format!("load = {{ type = 'distributed', on = {{ x = 4 }}, qx = {per_side} }}"),
            "load = { type = 'pressure', on = { x = 4 }, p = -6 }".into(),
            "load = { type = 'pressure', on = { x = 4 }, p = '-1.5*x' }".into(),
            "load = { type = 'pressure', on = [{ x = 4, y = [0, 0.3] }, { x = 4, y = [0.3, 1] }], p = -6 }"
                .into(),
            "load = { type = 'force', on = { x = 4 }, fx = 3 }".into(),
        ];
        for load in loads {
            let results = solve(&bar(element, &format!("{load}\n{}", free_to_swell(element))));
            let stress = [("extrema.sxx.min.value", 6.0), ("extrema.sxx.max.value", 6.0)];
            expect(
                &results,
                1e-10,
                &[
                    stress[0],
                    stress[1],
                    ("probes.p.ux", 0.024),
                    ("probes.p.uy", -0.0015),
                    ("reactions.0.fx", -3.0),
                ],
            );
        }
    }
}

#[test]
fn pressure_on_every_side_gives_a_hydrostatic_state() {
    for element in all_elements() {
        let results = solve(&bar(
            element,
            &format!("load = {{ type = 'pressure', on = 'boundary', p = 5 }}\n{}", free_to_swell(element)),
        ));
        expect(
            &results,
            1e-10,
            &[("extrema.s1.max.value", -5.0), ("extrema.s2.min.value", -5.0), ("reactions.0.fx", 0.0)],
        );
    }
}

#[test]
fn heat_expands_a_free_bar_and_stresses_a_held_one() {
    for element in all_elements() {
        let free =
            bar(element, &format!("load = {{ type = 'temperature', dT = 10 }}\n{}", free_to_swell(element)));
        expect(
            &solve(&free),
            1e-10,
            &[("probes.p.ux", 0.04), ("probes.p.uy", 0.01), ("extrema.von_mises.max.value", 0.0)],
        );
        let held = free.replace("support = [", "support = [{ on = { x = 4 }, ux = 0 }, ");
        expect(
            &solve(&held),
            1e-10,
            &[("probes.p.sxx", -10.0), ("probes.p.uy", 0.0125), ("reactions.0.fx", -5.0)],
        );
    }
    for element in PLANE_ELEMENTS {
        let keys = format!(
            "state = 'strain'\nload = {{ type = 'temperature', dT = 10 }}\n{}",
            free_to_swell(element)
        );
        expect(
            &solve(&bar(element, &keys)),
            1e-10,
            &[("probes.p.ux", 0.05), ("probes.p.szz", -10.0), ("probes.p.von_mises", 10.0)],
        );
    }
}

#[test]
fn a_linear_temperature_bends_a_free_bar_without_stress() {
    for (element, state) in [("t6", "stress"), ("q8", "strain"), ("q9", "stress")] {
        let keys = format!(
            "state = '{state}'\nload = {{ type = 'temperature', dT = '10*y' }}\n{}",
            free_to_swell(element)
        );
        let curvature = if state == "strain" { 0.0125 } else { 0.01 };
        let expected = [
            ("probes.p.ux", 4.0 * curvature),
            ("probes.p.uy", -7.5 * curvature),
            ("extrema.sxx.max.value", 0.0),
        ];
        expect(&solve(&bar(element, &keys)), 1e-9, &expected);
    }
}

#[test]
fn a_parabolic_end_shear_has_its_exact_resultant() {
    let keys = "support = { on = { x = 0 }, type = 'fixed' }\nload = { type = 'distributed', on = { x = 4 }, qy = '-6*y*(1 - y)' }";
    for element in PLANE_ELEMENTS {
        expect(&solve(&bar(element, keys)), 1e-10, &[("reactions.0.fy", 1.0), ("reactions.0.mz", 4.0)]);
    }
}

#[test]
fn cuts_give_the_resultants_of_statics_on_any_mesh() {
    for element in all_elements() {
        let solid = SOLID_ELEMENTS.contains(&element);
        let (z, q) = if solid { (", 0.25", -4) } else { ("", -2) };
        // A weight of 10 per length, 2 per length from x = 1.1 to 3.3, and a force inside an element.
        let keys = format!(
            "support = {{ on = {{ x = 0 }}, type = 'fixed' }}
            load = [
              {{ type = 'gravity', gy = -10 }},
              {{ type = 'distributed', on = {{ y = 1, x = [1.1, 3.3] }}, qy = {q} }},
              {{ type = 'force', at = [2.4, 0.5{z}], fx = 7, fy = -1 }},
              {{ type = 'temperature', dT = 30 }},
            ]
            cut = [{{ on = {{ x = 0 }} }}, {{ on = {{ x = 2 }} }}, {{ on = {{ x = 2.3 }} }}, {{ on = {{ x = 2.45 }} }}]"
        );
        let results = solve(&bar(element, &keys));
        for (cut, x) in (1..).zip([0.0, 2.0, 2.3, 2.45_f64]) {
            let (start, force) = (x.max(1.1), f64::from(x < 2.4));
            let shear = 10.0 * (4.0 - x) + 2.0 * (3.3 - start) + force;
            let moment = -5.0 * (4.0 - x).powi(2)
                - 2.0 * (3.3 - start) * ((3.3 + start) / 2.0 - x)
                - force * (2.4 - x);
            let values = [
                ("axial", 7.0 * force),
                ("shear", shear),
                ("fy", -shear),
                ("mz", moment),
                ("moment", if solid { -moment } else { moment }),
            ];
            expect(&results["cuts"][format!("cut{cut}")], 1e-10, &values);
        }
    }
}

#[test]
fn a_cut_takes_one_column_of_two_and_may_be_oblique() {
    let results = solve(
        "kind = 'plane'\nelement = 'q8'\nthickness = 1\nmaterial = { E = 1e6, nu = 0.2 }
        mesh = { rectangles = [{ x = [0, 5], y = [3, 4] }, { x = [0, 1], y = [0, 3] }, { x = [4, 5], y = [0, 3] }], size = 0.5 }
        support = [{ on = { y = 0, x = [0, 1] }, type = 'fixed' }, { on = { y = 0, x = [4, 5] }, type = 'fixed' }]
        load = { type = 'distributed', on = { y = 4 }, qy = -2 }
        cut = [{ name = 'head', on = { y = 3, x = [0, 1] } }, { name = 'skew', from = [1, 1.2], to = [0, 2.2] }]",
    );
    let thrust = number(&results, "reactions.0.fx");
    expect(
        &results,
        1e-10,
        &[
            ("cuts.head.axial", -5.0),
            ("cuts.head.fx", -thrust),
            ("cuts.skew.axial", -(5.0 + thrust) / 2f64.sqrt()),
            ("cuts.skew.at.1", 1.7),
            ("cuts.skew.moment", -number(&results, "reactions.0.mz") - 1.7 * thrust),
        ],
    );
}

#[test]
fn materials_and_thicknesses_in_series_add_their_stretches() {
    let results = solve(
        "kind = 'plane'\nelement = 'q9'\nthickness = 1
        mesh = { rectangles = [{ x = [0, 1], y = [0, 1] }, { name = 'soft', x = [1, 2], y = [0, 1] }, { x = [2, 3], y = [0, 1] }], size = 0.5 }
        material = [{ on = 'soft', E = 10, nu = 0 }, { E = 100, nu = 0 }, { on = { x = [2, 3] }, E = 100, nu = 0, thickness = 4 }]
        support = { on = { x = 0 }, type = 'fixed' }
        load = { type = 'force', on = { x = 3 }, fx = 1 }
        probe = [{ name = 'end', at = [3, 0.3] }, { name = 'step', at = [2, 0.3] }]",
    );
    expect(
        &results,
        1e-11,
        &[
            ("probes.end.ux", 0.1125),
            ("probes.end.sxx", 0.25),
            ("probes.step.sxx", 0.625),
            ("probes.step.nxx", 1.0),
        ],
    );
}

#[test]
fn a_prescribed_rigid_motion_strains_nothing() {
    let keys = "support = { on = { x = 0 }, ux = '-y/100', uy = 0.02 }\nprobe = { name = 'p', at = [4, 1] }";
    let results = solve(&bar("q9", keys));
    expect(&results, 1e-9, &[("probes.p.uy", 0.06), ("extrema.von_mises.max.value", 0.0)]);
    assert_eq!(results["warnings"], serde_json::json!([]));
}

#[test]
fn each_cell_takes_the_cheapest_exact_kernel_wherever_the_origin_is() {
    let results = [0.0, 1e6].map(|x0| {
        solve(&format!(
            "kind = 'plane'\nelement = 'q9'\nthickness = 1\nmaterial = {{ E = 1e4, nu = 0.3 }}\nparameters.x0 = {x0}
            mesh.blocks = [
              {{ corners = [['x0', 0], ['x0 + 1', 0], ['x0 + 1', 1], ['x0', 1]], divisions = [3, 3] }},
              {{ corners = [['x0 + 1', 0], ['x0 + 2', 1], ['x0 + 2', 2], ['x0 + 1', 1]], divisions = [2, 3] }},
              {{ corners = [['x0 + 2', 1], ['x0 + 3', 0], ['x0 + 3', 3], ['x0 + 2', 2]], divisions = [1, 3] }},
            ]
            support = {{ on = {{ x = 'x0' }}, type = 'fixed' }}
            load = {{ type = 'force', at = ['x0 + 2.7', 1], fy = 1 }}\nprobe = {{ name = 'p', at = ['x0 + 2.5', 1.5] }}"
        ))
    });
    for results in &results {
        expect(
            results,
            0.0,
            &[("kernels.0.elements", 9.0), ("kernels.1.elements", 6.0), ("kernels.2.elements", 3.0)],
        );
    }
    expect(
        &results[1],
        1e-7,
        &[("probes.p.uy", number(&results[0], "probes.p.uy")), ("reactions.0.mz", -2.7)],
    );
}
