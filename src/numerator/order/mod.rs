//! The order in which a sweep takes the variables.
//!
//! A variable is in play once it shares a generator with one that is taken. The ideals of a layer
//! differ only in the variables in play, so a good order keeps those few.

mod branches;
mod greedy;

use super::bits::{self, Word};
use super::ranked::Ranked;

/// All variables, the first to be taken first.
pub fn narrow(ideal: &Ranked) -> Vec<usize> {
    let neighbours = neighbours(ideal);
    let greedy = greedy::order(ideal, &neighbours);
    match branches::order(neighbours.clone()) {
        Some(order) if width(&order, &neighbours) < width(&greedy, &neighbours) => order,
        _ => greedy,
    }
}

/// For each variable, those that share a generator with it, itself among them.
fn neighbours(ideal: &Ranked) -> Vec<Vec<Word>> {
    let mut support = vec![0; bits::width(ideal.variable_count())];
    let mut neighbours = vec![support.clone(); ideal.variable_count()];
    for generator in ideal.generators() {
        let variables = generator.iter().map(|&power| ideal.variable(power));
        support.fill(0);
        variables
            .clone()
            .for_each(|variable| bits::insert(&mut support, variable));
        variables.for_each(|variable| bits::unite(&mut neighbours[variable], &support));
    }
    neighbours
}

/// The most variables that are in play at once.
fn width(order: &[usize], neighbours: &[Vec<Word>]) -> usize {
    let mut reached = vec![0; bits::width(order.len())];
    let in_play = |(taken, &variable): (usize, &usize)| {
        bits::unite(&mut reached, &neighbours[variable]);
        bits::count(&reached) - taken
    };
    (1..).zip(order).map(in_play).max().unwrap_or(0)
}
