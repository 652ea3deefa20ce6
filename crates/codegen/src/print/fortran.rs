//! Fortran 2008, in free form.

use std::collections::BTreeSet;

use super::{Code, Dialect, Names, sizes};
use crate::program::{Access, RESULT};

pub(crate) struct Fortran;

impl Dialect for Fortran {
    fn names(&self) -> Names {
        Names::new("dp kind real reshape sqrt exp log sin cos tan", true)
    }

    fn comment(&self) -> &'static str {
        "!"
    }

    fn function(&self, code: &mut Code<'_>, name: &str, description: &[String]) {
        code.depth += 1;
        code.comment(self.comment(), description);
        let arguments = [&code.inputs[..], &code.arrays[..=RESULT]].concat().join(", ");
        code.enclosed(&format!("pure subroutine {name}({arguments})"), &format!("end subroutine {name}"), |code| {
            // A statement may go on for 255 lines only.
            let declare = |code: &mut Code<'_>, kind: &str, names: Vec<String>| {
                names.chunks(500).for_each(|names| code.line(&format!("{kind} :: {}", names.join(", "))));
            };
            declare(code, "real(dp), intent(in)", code.inputs.clone());
            code.line(&format!("real(dp), intent(out) :: {}({})", code.arrays[RESULT], sizes(&code.program.arrays[RESULT].shape, ", ")));
            for (name, array, entries) in code.declarations(|value| self.real(value)) {
                let shape = sizes(&array.shape, ", ");
                code.line(&match entries.map(|entries| entries.join(", ")) {
                    None => format!("real(dp) :: {name}({shape})"),
                    Some(entries) if array.shape.len() == 1 => format!("real(dp), parameter :: {name}({shape}) = [{entries}]"),
                    Some(entries) => format!("real(dp), parameter :: {name}({shape}) = reshape([{entries}], [{shape}], order=[2, 1])"),
                });
            }
            declare(code, "real(dp)", code.locals.clone());
            if code.program.has_loops() {
                declare(code, "integer", Vec::from_iter(BTreeSet::from_iter(code.counters.clone())));
            }
            code.body();
        });
    }

    fn real(&self, value: f64) -> String {
        format!("{value:?}_dp")
    }

    fn base(&self) -> usize {
        1
    }

    fn access(&self, code: &Code<'_>, access: &Access) -> String {
        format!("{}({})", code.arrays[access.array], code.indices(access).join(", "))
    }

    fn assign(&self, target: &str, value: &str) -> String {
        format!("{target} = {value}")
    }

    fn clear(&self, code: &Code<'_>, array: usize) -> String {
        format!("{} = 0", code.arrays[array])
    }

    fn repeat(&self, counter: &str, end: &str) -> [String; 2] {
        [format!("do {counter} = 0, {end} - 1"), "end do".into()]
    }

    fn continuation(&self, _: &str) -> &'static str {
        " &"
    }
}
