//! Takes next the variable that brings few others into play, begins few generators and finishes many.

use crate::numerator::bits::{self, Word};
use crate::numerator::ranked::Ranked;

/// What counts against a variable: each one that it brings into play, each generator that it begins.
const NEW_VARIABLE: i64 = 1 << 12;
const NEW_GENERATOR: i64 = NEW_VARIABLE / 20;

/// What counts for it: a begun generator with so many variables left, itself among them.
fn finishing(left: usize) -> i64 {
    NEW_VARIABLE >> left.min(63)
}

pub fn order(ideal: &Ranked, neighbours: &[Vec<Word>]) -> Vec<usize> {
    let count = ideal.variable_count();
    let variables = |generator| {
        ideal
            .generator(generator)
            .iter()
            .map(|&p| ideal.variable(p))
    };
    let mut holders = vec![Vec::new(); count];
    for generator in 0..ideal.generator_count() {
        variables(generator).for_each(|variable| holders[variable].push(generator as u32));
    }
    let cost = |(near, holders): (&Vec<Word>, &Vec<u32>)| {
        bits::count(near) as i64 * NEW_VARIABLE + holders.len() as i64 * NEW_GENERATOR
    };
    let mut costs: Vec<i64> = neighbours.iter().zip(&holders).map(cost).collect();
    let mut left: Vec<usize> = ideal.generators().map(<[_]>::len).collect();
    let mut in_play = vec![false; count];

    let (mut order, mut waiting) = (Vec::new(), Vec::from_iter(0..count));
    while let Some(best) = (0..waiting.len()).min_by_key(|&place| costs[waiting[place]]) {
        let taken = waiting.remove(best);
        order.push(taken);
        for entering in bits::members(&neighbours[taken]) {
            if !std::mem::replace(&mut in_play[entering], true) {
                bits::members(&neighbours[entering]).for_each(|near| costs[near] -= NEW_VARIABLE);
            }
        }
        for generator in holders[taken].iter().map(|&generator| generator as usize) {
            let is_new = left[generator] == ideal.generator(generator).len();
            let before = if is_new {
                -NEW_GENERATOR
            } else {
                finishing(left[generator])
            };
            left[generator] -= 1;
            let gain = finishing(left[generator]) - before;
            if gain != 0 {
                variables(generator).for_each(|variable| costs[variable] -= gain);
            }
        }
    }
    order
}
