//! The assembled equations, for another solver.

use kij_sparse::{Ordering, Pattern, available_memory};

use super::assembly::assemble;
use super::body::Body;
use super::kernels::Quantity;
use super::loading::Loading;
use super::locate::Locator;
use super::{Error, Problem, mechanism};

/// K·u = f for the free unknowns, with the prescribed values moved to the right-hand side.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct System {
    /// The lower triangle of K as (row, column, value), counted from 0, column by column.
    pub stiffness: Vec<(u32, u32, f64)>,
    /// f.
    pub load: Vec<f64>,
    /// The node of each row, and which of its unknowns.
    pub unknowns: Vec<(u32, usize)>,
}

impl System {
    /// Assembles a problem without factorising it, which takes far less memory.
    pub fn new(problem: &Problem) -> Result<Self, Error> {
        let body = Body::new(problem)?;
        let (prescribed, holders) = body.prescribed()?;
        let held: Vec<bool> = holders.iter().map(Option::is_some).collect();
        let cells = body.connectivity();
        mechanism::check(&body, &cells, &held)?;
        let forces = Loading::new(&body, &Locator::new(&body))?.forces(&body)?;
        let pattern = Pattern::new(Ordering::new(body.points(), &cells, body.block), cells);
        let needed = (pattern.entries() * (size_of::<f64>() + size_of::<(u32, u32, f64)>())) as u64;
        if let Some(available) = available_memory().filter(|&available| available < needed) {
            return Err(Error::TooLarge { unknowns: body.unknowns(), needed, available });
        }
        let matrix = assemble(&body, &pattern, Quantity::Stiffness)?;
        let restraint = matrix.multiply(&prescribed);

        let free: Vec<usize> = (0..held.len()).filter(|&at| !held[at]).collect();
        let mut row_of = vec![None; held.len()];
        free.iter().zip(0u32..).for_each(|(&at, row)| row_of[at] = Some(row));
        let mut stiffness = Vec::with_capacity(pattern.entries());
        stiffness.extend(
            matrix.lower_triangle().filter_map(|(i, j, value)| Some((row_of[i]?, row_of[j]?, value))),
        );
        stiffness.sort_unstable_by_key(|&(row, column, _)| (column, row));
        Ok(Self {
            stiffness,
            load: free.iter().map(|&at| forces[at] - restraint[at]).collect(),
            unknowns: free.iter().map(|&at| ((at / body.block) as u32, at % body.block)).collect(),
        })
    }
}
