//! Groups of generators with no variable in common. Their numerators multiply.

use crate::algebra::Monomial;

/// The finest such groups. No generator may be 1.
pub fn groups(generators: &[Monomial], variables: usize) -> Vec<Vec<&Monomial>> {
    let mut links: Vec<usize> = (0..variables).collect();
    let first = |generator: &Monomial| generator.power_at(0).map_or(0, |power| power.0);
    for generator in generators {
        let leader = leader(&mut links, first(generator));
        for (variable, _) in generator.powers().skip(1) {
            let joined = self::leader(&mut links, variable);
            links[joined] = leader;
        }
    }
    let mut groups = vec![Vec::new(); variables];
    for generator in generators {
        groups[leader(&mut links, first(generator))].push(generator);
    }
    groups.retain(|group| !group.is_empty());
    groups
}

fn leader(links: &mut [usize], mut variable: usize) -> usize {
    while links[variable] != variable {
        links[variable] = links[links[variable]];
        variable = links[variable];
    }
    variable
}
