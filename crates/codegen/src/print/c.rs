//! C99, which also compiles as C++.

use super::{Code, Dialect, Names, sizes};
use crate::program::RESULT;

pub(crate) struct C;

/// Keywords of C and C++, and macros of the headers that a numerical program includes.
const RESERVED: &str = "auto break case char const continue default do double else enum extern float for goto if \
    inline int long register restrict return short signed sizeof static struct switch typedef union unsigned void \
    volatile while asm typeof bool true false and or not xor catch class delete explicit export friend mutable \
    namespace new operator private protected public template this throw try using virtual \
    I complex imaginary NAN INFINITY HUGE_VAL NULL EOF M_E M_PI errno stdin stdout stderr linux unix \
    sqrt exp log sin cos tan memset";

impl Dialect for C {
    fn names(&self) -> Names {
        Names::new(RESERVED, false)
    }

    fn function(&self, code: &mut Code<'_>, name: &str, description: &[String]) {
        code.comment(self.comment(), description);
        let inputs: String = code.inputs.iter().map(|input| format!("double {input}, ")).collect();
        let result =
            format!("double {}[{}]", code.arrays[RESULT], sizes(&code.program.arrays[RESULT].shape, "]["));
        code.enclosed(&format!("void {name}({inputs}{result}) {{"), "}", |code| {
            for (name, array, entries) in code.declarations(|value| self.real(value)) {
                let declared = format!("double {name}[{}]", sizes(&array.shape, "]["));
                let (open, close) = if array.shape.len() == 1 { ("", "") } else { ("{", "},") };
                match entries {
                    None => code.line(&format!("{declared};")),
                    Some(entries) => code.enclosed(&format!("static const {declared} = {{"), "};", |code| {
                        code.rows(&entries, array.shape[array.shape.len() - 1], open, close);
                    }),
                }
            }
            code.body();
        });
    }

    fn bind(&self, name: &str, value: &str) -> String {
        format!("const double {name} = {value};")
    }

    fn clear(&self, code: &Code<'_>, array: usize) -> String {
        format!(
            "memset({}, 0, sizeof(double[{}]));",
            code.arrays[array],
            sizes(&code.program.arrays[array].shape, "][")
        )
    }

    fn repeat(&self, counter: &str, end: &str) -> [String; 2] {
        [format!("for (int {counter} = 0; {counter} < {end}; {counter}++) {{"), "}".into()]
    }
}
