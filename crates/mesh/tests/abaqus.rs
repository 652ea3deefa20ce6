//! Input decks as Abaqus/CAE and people write them.

use kij_mesh::MeshFile;

use crate::{assert_lies_at, assert_refused, assert_size, parse};

const STRIP: &str = "\
*NODE, NSET=everything
10, 0., 0.,
20, 1.D0
30, 2., 0.
** a comment among the data
40, , 1.
50, 1., 1.
60, 2., 1.

*Element, type=CPS4R,
  elset=first
1, 10, 20,
   50, 40,
*element, TYPE = cpe4
5, 20, 30, 60, 50
";

#[test]
fn sets_come_as_lists_ranges_and_other_sets() {
    let sets = "\
*Nset, nset=low,
10,
*Nset, nset=\"left, all\"
LOW, 40,
*Nset, nset=top, generate
40, 1000000000000, 10
*Elset, elset=second
5
*Elset, elset=both
first, second,
*Nset, nset=corners, elset=second
*Surface, type=ELEMENT, name=end
second, S2
*Surface, name=skin
both,
*Step
*Node Output
U
";
    let MeshFile { mesh, plane_strain, .. } = parse(&format!("{STRIP}{sets}"));
    assert_size(&mesh, 2.0);
    assert!(plane_strain);
    assert_lies_at(&mesh, mesh.group("left, all").unwrap(), 0, 0.0);
    assert_lies_at(&mesh, mesh.group("top").unwrap(), 1, 1.0);
    assert_lies_at(&mesh, mesh.group("end").unwrap(), 0, 2.0);
    assert_eq!(mesh.group("both").unwrap().elements, [0, 1]);
    assert_eq!(mesh.group("corners").unwrap().nodes, [1, 2, 4, 5]);
    assert_eq!(mesh.group("skin").unwrap().sides, mesh.boundary());
}

#[test]
fn instances_are_moved_then_turned_and_keep_their_own_numbers() {
    let deck = format!(
        "*Part, name=Strip\n{STRIP}*Nset, nset=end\n30, 60\n*End Part\n*Assembly, name=A\n\
         *Instance, name=Lying, part=strip\n10., 0., 0.\n*End Instance\n\
         *Instance, name=Upright, part=Strip\n1., 0., 0.\n0., 0., 0., 0., 0., 1., 90.\n*End Instance\n\
         *Nset, nset=foot, instance=Upright\n10, 40\n*Nset, nset=start\nLying.10, lying.40\n\
         *Elset, elset=chosen\nUpright.first\n*End Assembly\n"
    );
    let mesh = parse(&deck).mesh;
    assert_size(&mesh, 4.0);
    assert_eq!(mesh.bounds(), [[-1.0, 0.0, 0.0], [12.0, 3.0, 0.0]]);
    assert_lies_at(&mesh, mesh.group("Lying.end").unwrap(), 0, 12.0);
    assert_lies_at(&mesh, mesh.group("upright.END").unwrap(), 1, 3.0);
    assert_lies_at(&mesh, mesh.group("start").unwrap(), 0, 10.0);
    assert_eq!(mesh.group("end").unwrap().sides.len(), 2);
    assert_eq!(mesh.group("foot").unwrap().nodes, [6, 9]);
    assert_eq!(mesh.group("chosen").unwrap().elements, [2]);
}

#[test]
fn a_local_system_places_the_nodes_that_follow() {
    let mesh = parse(&format!("*System\n5, 5, 0, 5, 9, 0\n{STRIP}")).mesh;
    assert_eq!(mesh.bounds(), [[4.0, 5.0, 0.0], [5.0, 7.0, 0.0]]);
}

#[test]
fn a_surface_keeps_its_side_when_the_element_is_turned() {
    let deck = STRIP.replace("20, 30, 60, 50", "60, 30, 20, 50") + "*Surface, name=end\n5, S1\n";
    let mesh = parse(&deck).mesh;
    assert_lies_at(&mesh, mesh.group("end").unwrap(), 0, 2.0);
}

#[test]
fn a_collapsed_quadrilateral_is_a_triangle() {
    let mesh = parse(&STRIP.replace("20, 30, 60, 50", "20, 30, 50, 50")).mesh;
    assert_eq!(mesh.blocks()[0].element_type().name(), "t3");
    assert_size(&mesh, 1.5);
}

#[test]
fn included_files_are_read_and_named_in_errors() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| std::fs::write(folder.path().join(name), text).unwrap();
    let read = || MeshFile::read(&folder.path().join("job.inp"));
    write("strip.inp", STRIP);
    write("job.inp", "*Heading\n*Include, input=strip.inp\n*Nset, nset=a\n10\n");
    assert_eq!(read().unwrap().paths.len(), 2);
    write("job.inp", "*Heading\n*Include, input=strip.inp\n*Nset, nset=a\n11\n");
    assert!(read().unwrap_err().to_string().contains("job.inp:4: there is no node 11"));
    write("strip.inp", &STRIP.replace("1.D0", "one"));
    assert!(read().unwrap_err().to_string().contains("strip.inp:3: expected a coordinate"));
    write("strip.inp", "*Include, input=job.inp");
    assert!(read().unwrap_err().to_string().contains("includes itself"));
}

#[test]
fn faults_are_named() {
    for name in ["CAX4", "C3D6", "B21", "SC8R", "T2D2"] {
        assert_refused(
            &STRIP.replace("cpe4", name),
            &format!("mesh:14: element type `{name}` is not supported"),
        );
    }
    assert_refused(&STRIP.replace("60, 50", "60"), "element 5 has 3 nodes");
    assert_refused(&format!("{STRIP}*Elset, elset=a\nfrist"), "did you mean `first`?");
    assert_refused(&format!("{STRIP}*Nset, nset=a, generate\n1, 5, 0"), "no range");
    assert_refused(&format!("{STRIP}*Ngen\n10, 60"), "*NGEN is not supported");
    assert_refused(&format!("*Part, name=a\n{STRIP}"), "this part has no end");
}
