//! Sound beams that rounding would spoil.

use super::{evaluated, model, span};
use crate::support::{Folder, assert_close, number};

#[track_caller]
fn assert_results(folder: &Folder, expected: &[(&str, &str)]) {
    let json = folder.json("solve model.toml");
    for (path, formula) in expected {
        assert_close(number(&json, path), evaluated(formula).to_f64().unwrap(), 1e-11);
    }
}

#[test]
fn ten_thousand_elements_cost_no_accuracy() {
    let body = "span = [{ length = 'L', elements = 10000 }]\nsupport = [{ at = 0, type = 'fixed' }]
        load = [{ type = 'force', at = 'L', fy = '-F' }]\nprobe = [{ name = 'tip', at = 'L' }]";
    assert_results(&model("beam", body), &[("probes.tip.uy", "-F*L^3/(3*E*I)"), ("probes.tip.shear", "F")]);
}

#[test]
fn a_very_soft_spring_still_holds() {
    let body = "support = [{ at = 0, type = 'pin' }, { at = 'L', ky = 1e-20 }]
        load = [{ type = 'distributed', qy = '-q' }]\nprobe = [{ name = 'tip', at = 'L' }]";
    assert_results(&span(body), &[("probes.tip.uy", "-q*L/2e-20"), ("extrema.moment.max.value", "q*L^2/8")]);
}

#[test]
fn a_load_or_a_support_a_hair_from_a_support_costs_no_accuracy() {
    let load = "support = [{ at = 0, type = 'fixed' }, { at = 'L', type = 'fixed' }]
        load = [{ type = 'force', at = 'L - 1e-12', fy = '-F' }]";
    assert_results(&span(load), &[("reactions.0.mz", "F*(L - 1e-12)*1e-24/L^2")]);
    let supports = "support = [{ at = 0, type = 'pin' }, { at = 1e-12, type = 'roller' }]
        load = [{ type = 'force', at = 'L', fy = '-F' }]";
    assert_results(
        &span(supports),
        &[("reactions.1.fy", "F*L/1e-12"), ("extrema.uy.min.value", "-F*(L - 1e-12)^2*L/(3*E*I)")],
    );
}

#[test]
fn decimals_that_add_up_meet() {
    let body = "span = [{ length = 0.1 }, { length = 0.2 }, { length = 0.4 }]
        support = [{ at = 0, type = 'pin' }, { at = 0.3, type = 'roller' }]
        load = [{ type = 'force', at = 0.7, fy = -3 }]";
    assert_results(
        &model("beam", body),
        &[("unknowns", "8"), ("reactions.1.fy", "7"), ("extrema.moment.min.at", "0.3")],
    );
}

/// Far from its ends, each of many equal spans is as if clamped; next to an end, M = (3 − √3)/12 · qL².
#[test]
fn a_thousand_spans() {
    let spans = "{ length = 'L' },".repeat(1000);
    let supports: String =
        (0..=1000).map(|index| format!("{{ at = '{index}*L', type = 'roller' }},")).collect();
    let rest = "load = [{ type = 'distributed', qy = '-q' }]\nprobe = [{ name = 'far', at = '500.5*L' }]";
    assert_results(
        &model("beam", &format!("span = [{spans}]\nsupport = [{supports}]\n{rest}")),
        &[("probes.far.uy", "-q*L^4/(384*E*I)"), ("extrema.moment.min.value", "-(3 - sqrt(3))/12*q*L^2")],
    );
}
