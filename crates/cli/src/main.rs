//! The `kij` command.

fn main() {}
