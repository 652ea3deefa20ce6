//! Kernels for Gauss rules.

use kij_algebra::Expr;
use kij_derive::parts::{Parts, Points, Slot};
use kij_input::Result;

use crate::graph::{Graph, Step, Value};
use crate::lower::{Lowering, table};
use crate::pairs::{self, Share};
use crate::program::{Contents, Index, RESULT};

/// A sum over so few points is written out.
const MAX_UNROLLED_POINTS: usize = 4;

pub(crate) fn build(graph: &mut Graph, parts: &Parts<'_>, count: usize) -> Result<()> {
    let (points, mut lowering) = (parts.points(count), Lowering::new(parts));
    match pairs::function_count(parts).filter(|_| lowering.tabulated(0, [0; 3], &points).is_some()) {
        Some(functions) => over_pairs(graph, lowering, &points, functions),
        None => entry_by_entry(graph, lowering, &points),
    }
}

fn entry_by_entry<'a>(graph: &mut Graph, mut lowering: Lowering<'a>, points: &'a Points) -> Result<()> {
    let (columns, symmetric) = (graph.shape().1, lowering.parts.form.is_symmetric());
    graph.steps.push(Step::Clear(RESULT));
    graph.repeat("p", points.weights().len().into(), |graph, point| {
        lowering.point = Some((points, point));
        let weight = table(graph, "weights", points.weights(), point);
        for (at, entry) in lowering.entries(graph, weight)?.into_iter().enumerate() {
            if !symmetric || at / columns <= at % columns {
                graph.accumulate(RESULT, &[(at / columns).into(), (at % columns).into()], entry);
            }
        }
        Ok(())
    })
}

/// The place of an item in a list, to which it is added if it is new.
fn place<T: PartialEq>(list: &mut Vec<T>, item: T) -> usize {
    list.iter().position(|known| *known == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}

/// Σₚ measure(p) · slopeᵢ(p) · slopeⱼ(p) for each pair of nodes and each pair of slopes that the integrand has.
fn over_pairs<'a>(
    graph: &mut Graph,
    mut lowering: Lowering<'a>,
    points: &'a Points,
    functions: usize,
) -> Result<()> {
    let parts = lowering.parts;
    let (mut slopes, mut measures, mut products, mut sums) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let (mut constants, mut places) = (Vec::new(), Vec::new());
    for (&slots, coefficient) in &parts.form.terms {
        let (Slot::Field(row, left), Slot::Field(column, right)) = slots else {
            unreachable!("the form is bilinear")
        };
        let varying =
            coefficient.factored().factors.into_iter().filter(|factor| factor.0.depends_on(&parts.varying));
        let measure =
            varying.fold(Expr::from(1), |product, (factor, exponent)| product * factor.pow(exponent));
        constants.push(coefficient / &measure);
        let left = place(&mut slopes, left);
        let product = place(&mut products, (place(&mut measures, measure), place(&mut slopes, right)));
        places.push(((row, column), place(&mut sums, (left, product))));
    }
    let shares = places.into_iter().zip(lowering.family(graph, &constants));
    let shares: Vec<Share> =
        shares.map(|((fields, integral), coefficient)| Share { fields, coefficient, integral }).collect();

    let count = points.weights().len();
    let slope = graph.array("slope", &[functions, count, slopes.len()], Contents::Workspace);
    let measure = graph.array("measure", &[count, measures.len()], Contents::Workspace);
    let weighted = graph.array("weighted", &[count, products.len()], Contents::Workspace);
    let sum = graph.array("sum", &[sums.len()], Contents::Workspace);
    graph.repeat("p", count.into(), |graph, point| {
        lowering.point = Some((points, point));
        let weight = table(graph, "weights", points.weights(), point);
        for (which, function) in measures.iter().enumerate() {
            let value = lowering.expr(graph, function);
            let value = graph.mul(weight, value);
            graph.store(measure, &[point, which.into()], value);
        }
        graph.repeat("i", functions.into(), |graph, node| {
            slopes.iter().enumerate().try_for_each(|(which, &derivative)| {
                let value = lowering.physical(graph, 0, derivative, node);
                value.map(|value| graph.store(slope, &[node, point, which.into()], value))
            })
        })
    })?;

    let weigh = |graph: &mut Graph, j: Index| {
        graph.repeat("p", count.into(), |graph, point| {
            for (which, &(by, right)) in products.iter().enumerate() {
                let (by, right) =
                    (graph.load(measure, &[point, by.into()]), graph.load(slope, &[j, point, right.into()]));
                let product = graph.mul(by, right);
                graph.store(weighted, &[point, which.into()], product);
            }
        });
    };
    let term = |graph: &mut Graph, i: Index, point: Index, (left, product): (usize, usize)| {
        (graph.load(slope, &[i, point, left.into()]), graph.load(weighted, &[point, product.into()]))
    };
    let integrals = |graph: &mut Graph, i: Index, _: Index| -> Vec<Value> {
        if count <= MAX_UNROLLED_POINTS {
            let written_out = |&factors: &(usize, usize)| {
                let terms: Vec<_> = (0..count).map(|point| term(graph, i, point.into(), factors)).collect();
                graph.dot(terms)
            };
            return sums.iter().map(written_out).collect();
        }
        graph.steps.push(Step::Clear(sum));
        graph.repeat("p", count.into(), |graph, point| {
            for (which, &factors) in sums.iter().enumerate() {
                let (left, right) = term(graph, i, point, factors);
                let product = graph.mul(left, right);
                graph.accumulate(sum, &[which.into()], product);
            }
        });
        (0..sums.len()).map(|which| graph.load(sum, &[which.into()])).collect()
    };
    pairs::fill(graph, parts, &shares, weigh, integrals);
    Ok(())
}
