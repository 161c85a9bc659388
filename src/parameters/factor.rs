//! Writes a polynomial as a person would: `(d-1)(d-2)/2`, or `ab(a+b-4)/2 + 1`.

use itertools::{Itertools, chain};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::multivariate::{Letter, Multivariate};
use super::term::Term;

/// Linear factors are looked for with constants up to this size, in polynomials up to this length.
const LARGEST_ROOT: i64 = 6;
const MOST_TERMS: usize = 40;

/// The shortest of a few ways to write it.
pub fn simplified(value: &Multivariate) -> Term {
    let constant = value.at(|_| 0.into());
    let apart = (value.degree() > 1 && !constant.is_zero()).then(|| {
        Term::sum([
            factored(&(value.clone() - constant.clone())),
            constant.into(),
        ])
    });
    let is_whole = value.terms().iter().all(|term| term.1.is_integer());
    let expanded = is_whole.then(|| Term::from(value.clone()));
    let ways = chain!(expanded, [factored(value)], apart);
    ways.min_by_key(Term::length).unwrap_or(0.into())
}

/// By falling powers of the degree, unless it is shorter as a product.
pub fn in_degree(value: &Multivariate) -> Term {
    let degree = Term::from(Letter::Degree);
    let coefficients = value.by_powers(Letter::Degree);
    let terms = coefficients
        .iter()
        .enumerate()
        .rev()
        .map(|(power, coefficient)| match simplified(coefficient) {
            _ if power == 0 && coefficient.degree() < 2 => Term::sum(terms_of(coefficient)),
            coefficient => coefficient * degree.clone().power(power as i64),
        });
    let (sum, product) = (Term::sum(terms), factored(value));
    match coefficients.len() > 2 && product.length() < sum.length() {
        true => product,
        false => sum,
    }
}

fn terms_of(value: &Multivariate) -> Vec<Term> {
    let term = |(letters, c): (&[Letter], &BigRational)| {
        let product: Multivariate = letters.iter().map(|&letter| letter.into()).product();
        Term::from(product * c.clone())
    };
    value.terms().into_iter().map(term).collect()
}

fn factored(value: &Multivariate) -> Term {
    if value.degree() == 0 {
        return value.clone().into();
    }
    let (mut rest, mut factors) = (value.clone(), Vec::new());
    let letters = value.letters();
    for (position, &letter) in letters.iter().enumerate() {
        let others = letters[position + 1..]
            .iter()
            .map(|&other| Multivariate::from(other));
        let starts = chain([0.into()], others.flat_map(|other| [-other.clone(), other]));
        let offsets = chain([0], (1..=LARGEST_ROOT).flat_map(|size| [size, -size]));
        for (start, offset) in starts.cartesian_product(offsets) {
            let root = start + offset;
            while rest.degree() > 1
                && rest.terms().len() <= MOST_TERMS
                && let Some(quotient) = rest.divided(letter, &root)
            {
                factors.push(Multivariate::from(letter) - root.clone());
                rest = quotient;
            }
        }
    }
    let content = content(&rest);
    factors.push(rest * content.recip());
    factors.sort_by_key(|factor| (factor.terms().len(), factor.degree(), factor.letters()));
    let powers = factors.into_iter().dedup_with_count();
    let powers = powers.map(|(count, factor)| Term::from(factor).power(count as i64));
    let [above, below] = [content.numer(), content.denom()].map(|n| BigRational::from(n.clone()));
    Term::product(chain([above.into()], powers)).over(below.into())
}

/// The number by which it has coprime integer coefficients, of which the highest is positive.
fn content(value: &Multivariate) -> BigRational {
    let terms = value.terms();
    let above = terms
        .iter()
        .fold(BigInt::zero(), |gcd, term| gcd.gcd(term.1.numer()));
    let below = terms
        .iter()
        .fold(BigInt::one(), |lcm, term| lcm.lcm(term.1.denom()));
    let mut highest = terms.iter().filter(|term| term.0.len() == value.degree());
    match highest.all(|term| term.1.is_negative()) {
        true => BigRational::new(-above, below),
        false => BigRational::new(above, below),
    }
}
