//! An order for ideals that branch like a tree: one branch is finished before the next is begun.

use std::cmp::Reverse;

use crate::numerator::bits::{self, Word};

/// A variable with more neighbours than this shows that the ideal is nothing like a tree.
const MOST_NEIGHBOURS: usize = 24;

/// Builds the elimination tree of the minimum degree rule, and lists each variable after its
/// branches. With the largest branch first, only logarithmically many ancestors are ever in play.
pub fn order(mut neighbours: Vec<Vec<Word>>) -> Option<Vec<usize>> {
    let count = neighbours.len();
    let mut degrees: Vec<usize> = neighbours.iter().map(|near| bits::count(near)).collect();
    let (mut eliminated, mut waiting) = (Vec::new(), Vec::from_iter(0..count));
    while let Some(least) = (0..waiting.len()).min_by_key(|&place| degrees[waiting[place]]) {
        let variable = waiting.swap_remove(least);
        if degrees[variable] > MOST_NEIGHBOURS {
            return None;
        }
        bits::remove(&mut neighbours[variable], variable);
        let clique = neighbours[variable].clone();
        for near in bits::members(&clique) {
            bits::unite(&mut neighbours[near], &clique);
            bits::remove(&mut neighbours[near], variable);
            degrees[near] = bits::count(&neighbours[near]);
        }
        eliminated.push(variable);
    }

    let mut times = vec![0; count];
    for (time, &variable) in eliminated.iter().enumerate() {
        times[variable] = time;
    }
    let (mut sizes, mut children, mut pending) =
        (vec![1; count], vec![Vec::new(); count], Vec::new());
    for variable in eliminated {
        match bits::members(&neighbours[variable]).min_by_key(|&near| times[near]) {
            Some(parent) => {
                sizes[parent] += sizes[variable];
                children[parent].push(variable);
            }
            None => pending.push(variable),
        }
    }

    let mut order = Vec::new();
    while let Some(variable) = pending.pop() {
        order.push(variable);
        children[variable].sort_by_key(|&child| Reverse(sizes[child]));
        pending.append(&mut children[variable]);
    }
    order.reverse();
    Some(order)
}
