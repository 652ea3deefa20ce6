//! Models and commands that are easily misread: each is answered rightly, warned of or refused.

use super::{formula, model, span};
use crate::support::{Folder, assert_close, number};

const SIMPLE: &str = "support = [{ at = 0, type = 'pin' }, { at = 'L', type = 'roller' }]";
const COMBINED: &str = "load = [{ type = 'distributed', qy = '-q', case = 'dead' }]
    combination = [{ name = 'ULS', factors = { dead = 1.5 } }]\nprobe = [{ name = 'm', at = 'L/2' }]";

/// A frame that is clamped at every node, with A at the origin and B at (6, 0).
fn frame(nodes: &[(&str, &str)], members: &str, rest: &str) -> Folder {
    let nodes = [&[("A", "0, 0"), ("B", "6, 0")], nodes].concat();
    let supports: String =
        nodes.iter().map(|(name, _)| format!("{{ node = '{name}', type = 'fixed' }},")).collect();
    let nodes: String =
        nodes.iter().map(|(name, at)| format!("{{ name = '{name}', at = [{at}] }},")).collect();
    model("frame", &format!("node = [{nodes}]\nsupport = [{supports}]\nmember = [{members}]\n{rest}"))
}

fn warnings(folder: &Folder) -> Vec<String> {
    serde_json::from_value(folder.json("solve model.toml")["warnings"].clone()).unwrap()
}

#[test]
fn an_extremum_that_is_under_the_load_by_chance_has_no_formula() {
    let folder = span(&format!("{SIMPLE}\nload = [{{ type = 'force', at = 'a', fy = '-F' }}]"));
    let chance = folder.json("solve model.toml --set a=2.5 --symbolic a,F,L,E,I");
    assert_close(number(&chance, "extrema.uy.min.value"), -7.0 * 125.0 / (48.0 * 20_000.0 * 1.3), 1e-13);
    assert_eq!(formula(&chance, "extrema.moment.max.value"), "F*a*(L - a)/L".parse().unwrap());
    let always = folder.json("solve model.toml --set a=L/2 --symbolic F,L,E,I");
    assert_eq!(formula(&always, "extrema.uy.min.value"), "-F*L^3/(48*E*I)".parse().unwrap());
}

#[test]
fn what_touches_without_being_joined_gets_one_warning() {
    let two = "{ nodes = ['A', 'B'] }, { nodes = ['C', 'D'] }";
    for (folder, words) in [
        (frame(&[("C", "2, 0"), ("D", "2, -3")], two, ""), "node `C` lies on member `A-B`"),
        (frame(&[("C", "6, 0"), ("D", "9, 4")], two, ""), "nodes `B` and `C` are at one point"),
        (frame(&[], "{ nodes = ['A', 'B'] }, { nodes = ['B', 'A'] }", ""), "`A-B` and `B-A` join the same"),
    ] {
        let warnings = warnings(&folder);
        assert!(warnings.len() == 1 && warnings[0].contains(words), "{warnings:?}");
    }
    assert_eq!(warnings(&frame(&[("C", "2, 1"), ("D", "4, -1")], two, "")), [""; 0]);
}

#[test]
fn a_bar_that_is_loaded_across_gets_a_warning() {
    let bar = |load: &str| {
        warnings(&frame(
            &[],
            "{ nodes = ['A', 'B'], section = { A = 1 } }",
            &format!("load = [{{ {load} }}]"),
        ))
    };
    for load in [
        "type = 'distributed', member = 'A-B', qy = -1",
        "type = 'force', member = 'A-B', at = 1, fy = -1",
        "type = 'gravity', g = 1",
    ] {
        assert!(bar(load)[0].contains("leave out the bending"), "{load}");
    }
    assert_eq!(bar("type = 'distributed', member = 'A-B', qx = -1"), [""; 0]);
}

#[test]
fn a_load_that_is_listed_twice_or_written_in_x_is_refused() {
    let twice = "load = [{ type = 'distributed', member = ['A-B', 'A-B'], qy = -1 }]";
    frame(&[], "{ nodes = ['A', 'B'] }", twice).kij("solve model.toml").is_refused(&["listed twice"]);
    span(&format!("{SIMPLE}\nload = [{{ type = 'distributed', qy = '-q*x' }}]"))
        .kij("solve model.toml")
        .is_refused(&["[start, end]"]);
}

#[test]
fn flags_that_would_undo_each_other_are_refused() {
    let folder = span(&format!("{SIMPLE}\n{COMBINED}"));
    for command in [
        "solve model.toml --plot out --report ./out",
        "sweep model.toml --vary L=1,2 --plot out --report out",
        "solve q9-cantilever --vtu out --plot out",
        "solve q9-cantilever --export-system out --vtu out-K.mtx",
    ] {
        folder.kij(command).is_refused(&["would both write"]);
    }
    assert!(!folder.path("out").exists());
    folder.kij("sweep model.toml --vary L=1,2 --set L=3").is_refused(&["both varied and set"]);
}

#[test]
fn load_combinations_are_swept_and_drawn() {
    let folder = span(&format!("{SIMPLE}\n{COMBINED}"));
    let sweep = "sweep model.toml --vary L=2,4 --show m.moment";
    let json = folder.json(sweep);
    assert_close(number(&json, "rows.1.probes.m.moment"), 3.0 * 16.0 / 8.0, 1e-13);
    assert_close(number(&json, "rows.1.probes.m@ULS.moment"), 1.5 * 3.0 * 16.0 / 8.0, 1e-13);
    assert!(folder.kij(sweep).err.contains("without factors"));
    folder.kij("solve model.toml --set L=4 --report page.html").succeeds();
    let page = folder.read("page.html");
    assert!(page.split_once("Combination ULS").unwrap().1.contains("9 at 2"));
}

#[test]
fn formulas_that_would_take_minutes_are_given_up() {
    let text = "kind = 'frame'\nparameters = { q = 1, E = 1e6, d = 0.2 }
        material = { E = 'E' }\nsection = { shape = 'circle', diameter = 'd' }
        node = [{ name = 0, at = [0, 0] }, { name = 1, at = [1, 1] }, { name = 2, at = [3, 2] }, { name = 3, at = [3, 0] }]
        member = [{ nodes = [0, 1] }, { nodes = [1, 2] }, { nodes = [2, 3] }]
        support = [{ node = 0, type = 'fixed' }, { node = 3, type = 'fixed' }]
        load = [{ type = 'distributed', member = '1-2', qy = '-q' }]";
    let folder = Folder::with("model.toml", text);
    folder
        .kij("solve model.toml --symbolic q,E,d --time-limit 0.2 --plot out.svg")
        .is_refused(&["more than 0.2 s"]);
    assert!(!folder.path("out.svg").exists());
    folder.kij("solve model.toml --time-limit inf").succeeds();
}
