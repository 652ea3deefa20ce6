//! The manual runs. Each page gets an empty folder, where its blocks act in order:
//! a block whose first line is `# NAME.EXT` or `% NAME.EXT` is saved, `sh` runs, and `output` is part of what it printed.

use std::fs;

use crate::support::{Folder, repository};

fn run_page(name: &str, page: &str) -> usize {
    let (folder, mut printed, mut commands) = (Folder::new(), String::new(), 0);
    for block in page.split("\n```").skip(1).step_by(2) {
        let (language, body) = block.split_once('\n').unwrap();
        let first = body.lines().next().unwrap().strip_prefix(['#', '%']).map(str::trim);
        match (language, first.filter(|file| file.contains('.') && !file.contains(' '))) {
            ("sh", _) => {
                let run = folder.shell(body);
                assert_eq!(run.code, Some(0), "{name}: {body}\n{}", run.err);
                (printed, commands) = (run.out + &run.err, commands + 1);
            }
            ("output", _) => {
                for line in body.lines().filter(|line| line.trim() != "…") {
                    assert!(printed.contains(line.trim_end()), "{name}: no `{line}` in\n{printed}");
                }
            }
            (_, Some(file)) => folder.write(file, format!("{body}\n")),
            _ => {}
        }
    }
    commands
}

#[test]
fn the_commands_in_the_manual_run() {
    let pages = fs::read_dir(repository("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages =
        pages.chain([repository("README.md")]).filter(|path| path.extension().is_some_and(|end| end == "md"));
    let commands: usize =
        pages.map(|path| run_page(&path.to_string_lossy(), &fs::read_to_string(&path).unwrap())).sum();
    assert!(commands > 0);
}
