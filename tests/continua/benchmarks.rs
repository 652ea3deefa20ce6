//! Published values, and those of an independent solver (scikit-fem) on the same mesh.

use super::{example, expect, solve};
use crate::support::{Folder, assert_close, number};

#[test]
fn the_cantilever_agrees_with_scikit_fem() {
    let coarse = solve(&example("q9-cantilever"));
    expect(
        &coarse,
        1e-9,
        &[
            ("probes.tip.uy", -3.395_037_188_3e-3),
            ("probes.root_top.sxx", 6_037_440.475_5),
            ("probes.middle_top.sxx", 3_009_379.822_8),
            ("probes.middle_top.sxy", -293_499.536_79),
            ("reactions.0.fy", 40e3),
            ("reactions.0.mz", 200e3),
            ("cuts.middle.shear", 40e3),
            ("cuts.middle.moment", -100e3),
            ("unknowns", 54.0),
        ],
    );
    assert_eq!(coarse["kernels"][0]["geometry"], "rectangle");
    let finer = example("q9-cantilever").replace("n = 1", "n = 2");
    expect(
        &solve(&finer),
        1e-9,
        &[("probes.tip.uy", -3.422_160_941_2e-3), ("probes.root_top.sxx", 6_398_941.793_4)],
    );
    expect(&solve(&finer.replace("\"q9\"", "\"q4\"")), 1e-9, &[("probes.tip.uy", -2.903_168_307_3e-3)]);
}

#[test]
fn cooks_membrane_agrees_with_scikit_fem_and_tends_to_the_published_limit() {
    let coarse = solve(&example("cook"));
    expect(&coarse, 1e-9, &[("probes.edge.uy", 23.839_749_429), ("probes.inside.sxx", 0.010_087_161_316_3)]);
    assert_eq!(coarse["kernels"][0]["geometry"], "general");
    expect(&Folder::new().json("solve cook --set n=64"), 3e-4, &[("probes.edge.uy", 23.965)]);
}

#[test]
fn nafems_fv32_vibrates_at_its_six_frequencies() {
    for element in ["q9", "q8", "t6"] {
        let results = solve(&example("tapered-membrane").replace("\"q9\"", &format!("'{element}'")));
        for (mode, frequency) in [44.623, 130.03, 162.70, 246.05, 379.90, 391.44].into_iter().enumerate() {
            assert_close(number(&results, &format!("modes.{mode}.frequency")), frequency, 5e-3);
        }
    }
}

#[test]
fn the_solid_cantilever_bends_and_vibrates_as_a_beam() {
    let second_moment: f64 = 0.035 * 0.03 * 0.03 * 0.03 / 12.0;
    let first = 1.875_104_f64.powi(2) / std::f64::consts::TAU
        * (200e9 * second_moment / (7850.0 * 0.035 * 0.03 * 16.0)).sqrt();
    for (element, n) in [("hex20", 2), ("tet10", 3)] {
        let model = example("solid-cantilever").replace("n = 2", &format!("n = {n}"));
        let results = solve(&model.replace("\"hex20\"", &format!("'{element}'\nmodes = 2")));
        expect(
            &results,
            0.01,
            &[
                ("probes.tip.uy", -12.7e-3),
                ("probes.middle_top.sxx", 50.0 * 0.015 / second_moment),
                ("modes.0.frequency", first),
                ("modes.1.frequency", first * 35.0 / 30.0),
            ],
        );
        expect(
            &results,
            1e-8,
            &[("reactions.0.fy", 200.0), ("reactions.0.mz", 200.0), ("cuts.middle.mz", -50.0)],
        );
    }
}

#[test]
fn nafems_le1_has_its_stress_at_the_hole() {
    const AROUND: usize = 49;
    const ACROSS: usize = 25;
    let mut mesh = String::from("*Node\n");
    for node in 0..AROUND * ACROSS {
        // The mesh is finest at the hole, and where the stress peaks.
        let turn = (node / ACROSS) as f64 / (AROUND - 1) as f64;
        let angle = std::f64::consts::FRAC_PI_2 * turn * (0.3 + 0.7 * turn);
        let share = (node % ACROSS) as f64 / (ACROSS - 1) as f64;
        let out = share * (0.2 + 0.8 * share);
        mesh += &format!(
            "{}, {}, {}\n",
            node + 1,
            (2.0 + 1.25 * out) * angle.cos(),
            (1.0 + 1.75 * out) * angle.sin()
        );
    }
    mesh += "*Element, type=M3D9\n";
    let places = [(0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1), (1, 1)];
    for first in (0..AROUND / 2).flat_map(|row| (0..ACROSS / 2).map(move |at| 2 * (row * ACROSS + at) + 1)) {
        let nodes = places.map(|(across, around)| (first + across + around * ACROSS).to_string());
        mesh += &format!("{first}, {}\n", nodes.join(", "));
    }
    mesh += &format!("*Nset, nset=outer, generate\n{ACROSS}, {}, {ACROSS}\n", AROUND * ACROSS);
    let folder = Folder::with("le1.inp", mesh);
    folder.write(
        "le1.toml",
        "kind = 'plane'\nthickness = 0.1\nmaterial = { E = 210e9, nu = 0.3 }\nmesh.file = 'le1.inp'
        support = [{ on = { x = 0 }, ux = 0 }, { on = { y = 0 }, uy = 0 }]
        load = { type = 'pressure', on = 'outer', p = -10e6 }\nprobe = { name = 'd', at = [2, 0] }",
    );
    let results = folder.json("solve le1.toml");
    expect(&results, 5e-3, &[("probes.d.syy", 92.7e6)]);
    expect(&results, 1e-10, &[("reactions.0.fx", -2.75e6), ("reactions.1.fy", -3.25e6)]);
}
