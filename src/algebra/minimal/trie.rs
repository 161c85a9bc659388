//! Minimal generators among sparse monomials, by a trie whose edges are powers of variables.

use std::ops::Range;

use crate::algebra::{Degree, Exponent, Monomial};

pub fn minimal_flags(monomials: &[Monomial]) -> Vec<bool> {
    // The first power, held beside the position, settles most comparisons without a memory access.
    let firsts = monomials.iter().map(|m| m.powers().next());
    let mut sorted: Vec<_> = firsts.zip(0..monomials.len()).collect();
    sorted.sort_by(|a, b| {
        let in_full = || monomials[a.1].powers().cmp(monomials[b.1].powers());
        a.0.cmp(&b.0).then_with(in_full)
    });
    sorted.dedup_by(|a, b| monomials[a.1] == monomials[b.1]);

    let top = monomials.iter().map(Monomial::total_degree).max();
    let members = sorted.iter().map(|entry| &monomials[entry.1]);
    let members = members.map(|m| (m, m.total_degree()));
    let trie = Trie::new(members.filter(|member| Some(member.1) < top).collect());

    let mut flags = vec![false; monomials.len()];
    let mut pending = Vec::new();
    for (_, position) in sorted {
        flags[position] = !trie.has_proper_divisor(&monomials[position], &mut pending);
    }
    flags
}

struct Trie<'a> {
    /// Distinct monomials with their degrees, sorted by their lists of powers.
    members: Vec<(&'a Monomial, Degree)>,
    nodes: Vec<Node>,
}

/// The members that begin with the same powers.
struct Node {
    /// The last of those powers.
    variable: usize,
    exponent: Exponent,
    least_degree: Degree,
    members: Range<u32>,
    /// Empty when the first member divides all the others, or there are no others.
    children: Range<u32>,
}

/// A node to visit, the number of the monomial's powers that lie behind it, and the degree that a
/// divisor in that node has already lost against the monomial.
type Visit = (u32, usize, Degree);

impl<'a> Trie<'a> {
    fn new(members: Vec<(&'a Monomial, Degree)>) -> Self {
        let node = |(variable, exponent), start: usize, group: &[(&Monomial, Degree)]| Node {
            variable,
            exponent,
            least_degree: group.iter().map(|m| m.1).min().unwrap_or(Degree::MAX),
            members: start as u32..(start + group.len()) as u32,
            children: 0..0,
        };
        let mut nodes = vec![node((0, 0), 0, &members)];
        let mut pending = vec![(0, 0)];
        while let Some((parent, depth)) = pending.pop() {
            let mut start = nodes[parent].members.start as usize;
            let group = &members[start..nodes[parent].members.end as usize];
            let next_power = |member: &(&Monomial, Degree)| member.0.power_at(depth);
            if group.len() < 2 || next_power(&group[0]).is_none() {
                continue;
            }
            let first_child = nodes.len() as u32;
            for child in group.chunk_by(|a, b| next_power(a) == next_power(b)) {
                pending.push((nodes.len(), depth + 1));
                nodes.extend(next_power(&child[0]).map(|power| node(power, start, child)));
                start += child.len();
            }
            nodes[parent].children = first_child..nodes.len() as u32;
        }
        Self { members, nodes }
    }

    fn has_proper_divisor(&self, monomial: &Monomial, pending: &mut Vec<Visit>) -> bool {
        let degree = monomial.total_degree();
        let may_divide = |node: &Node, lost: Degree| node.least_degree <= degree - lost.max(1);
        pending.clear();
        if degree > 0 && may_divide(&self.nodes[0], 0) {
            pending.push((0, 0, 0));
        }
        while let Some((node, mut passed, mut lost)) = pending.pop() {
            let node = &self.nodes[node as usize];
            if node.children.is_empty() {
                let (member, _) = self.members[node.members.start as usize];
                if member.divides(monomial) {
                    return true;
                }
            }
            let Range { mut start, end } = node.children;
            while start < end
                && lost <= degree - node.least_degree
                && let Some((variable, exponent)) = monomial.power_at(passed)
            {
                passed += 1;
                let children = &self.nodes[start as usize..end as usize];
                start += children.partition_point(|child| child.variable < variable) as u32;
                for (index, child) in (start..end).zip(&self.nodes[start as usize..]) {
                    if child.variable != variable || child.exponent > exponent {
                        break;
                    }
                    let lost = lost + Degree::from(exponent - child.exponent);
                    if may_divide(child, lost) {
                        pending.push((index, passed, lost));
                    }
                }
                lost += Degree::from(exponent);
            }
        }
        false
    }
}
