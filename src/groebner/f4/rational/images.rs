//! Polynomials with integer coefficients, and their images modulo primes.

use dashu_int::{IBig, Sign, Word};

use crate::algebra::{Control, Stopped, threads};
use crate::groebner::f4::Halt;
use crate::groebner::f4::matrix::Matrix;
use crate::groebner::f4::prime::Prime;

/// The primes lie below this. Sums of 4,096 products then fit a word, and need no correction on the way.
pub const PRIME_BITS: usize = 26;

/// They bound the memory: a residue takes four bytes.
const MOST_PRIMES: usize = 1 << 13;
const MOST_RESIDUES: usize = 1 << 28;

/// Those that have been found, falling.
#[derive(Default)]
pub struct Primes {
    list: Vec<Prime>,
    /// So many are not to be used again.
    discarded: usize,
}

impl Primes {
    fn get(&mut self, position: usize) -> Option<Prime> {
        while self.list.len() <= self.discarded + position {
            let bound = self.list.last().map_or(1 << PRIME_BITS, |last| last.value);
            self.list.push(Prime::below(bound)?);
        }
        Some(self.list[self.discarded + position])
    }

    pub fn discard(&mut self) {
        self.discarded = self.list.len();
    }
}

pub struct Image {
    pub prime: Prime,
    /// Of each polynomial, made monic, after its first.
    values: Vec<Vec<u32>>,
    /// The inverse of the first coefficient of each.
    pub inverses: Vec<u32>,
}

/// Those of the polynomials in one matrix.
pub struct Images<'a> {
    pub polynomials: &'a mut Vec<Vec<IBig>>,
    are_used: Vec<bool>,
    primes: &'a mut Primes,
    tried: usize,
    list: Vec<Image>,
}

impl Image {
    pub fn parts(&self) -> (Prime, &[Vec<u32>]) {
        (self.prime, &self.values)
    }

    /// Whether the prime divides no first coefficient.
    fn catch_up(&mut self, polynomials: &[&[IBig]], control: &Control) -> Result<bool, Stopped> {
        for polynomial in &polynomials[self.values.len()..] {
            let (lead, tail) = polynomial.split_at(polynomial.len().min(1));
            let inverse = match residues(lead, 1, self.prime)[..] {
                [0] => return Ok(false),
                [lead] => self.prime.inverse(lead),
                _ => 0,
            };
            self.values.push(residues(tail, inverse, self.prime));
            self.inverses.push(inverse);
        }
        control.advance(polynomials.len() as u64)?;
        Ok(true)
    }
}

/// Those of some integers times a factor.
pub fn residues(values: &[IBig], factor: u32, prime: Prime) -> Vec<u32> {
    let power = |bits: u32| prime.residue(2 * u64::from(prime.residue(1 << (bits - 1))));
    let (word, high_word, mut powers) = (power(Word::BITS), power(64), vec![factor]);
    let residue = |value: &IBig| {
        let (sign, words) = value.as_sign_words();
        while powers.len() < words.len() {
            powers.push(prime.times(powers[powers.len() - 1], word));
        }
        let products = words.iter().zip(&powers);
        let sum: u128 = products.map(|(&w, &p)| u128::from(w) * u128::from(p)).sum();
        let [low, high] =
            [sum as u64, (sum >> 64) as u64].map(|half| u64::from(prime.residue(half)));
        let size = prime.residue(low + high * u64::from(high_word));
        if sign == Sign::Negative {
            prime.negated(size)
        } else {
            size
        }
    };
    values.iter().map(residue).collect()
}

impl<'a> Images<'a> {
    pub fn new(
        polynomials: &'a mut Vec<Vec<IBig>>,
        primes: &'a mut Primes,
        matrix: &Matrix,
    ) -> Self {
        let mut are_used = vec![false; polynomials.len()];
        matrix.polynomials().for_each(|used| are_used[used] = true);
        Self {
            polynomials,
            are_used,
            primes,
            tried: 0,
            list: Vec::new(),
        }
    }

    /// Gives its position.
    pub fn add(&mut self, polynomial: Vec<IBig>) -> usize {
        self.polynomials.push(polynomial);
        self.are_used.push(true);
        self.are_used.len() - 1
    }

    /// So many. Those that an earlier call gave keep their positions, unless a polynomial has been
    /// added since.
    pub fn first(&mut self, count: usize, control: &Control) -> Result<&[Image], Halt> {
        let polynomials = self.polynomials.iter().zip(&self.are_used);
        let used: Vec<&[IBig]> = polynomials
            .map(|(all, &is_used)| if is_used { &all[..] } else { &[] })
            .collect();
        let terms: usize = used.iter().map(|values| values.len()).sum();
        if count > MOST_PRIMES.min(MOST_RESIDUES / terms.max(1)) {
            return Err(Halt::TooLarge);
        }
        loop {
            while self.list.len() < count {
                let prime = self.primes.get(self.tried).ok_or(Halt::TooLarge)?;
                let (values, inverses) = Default::default();
                self.list.push(Image {
                    prime,
                    values,
                    inverses,
                });
                self.tried += 1;
            }
            let catch_up = |image: &mut Image| image.catch_up(&used, control);
            let are_good: Result<Vec<bool>, _> =
                threads::map(&mut self.list, terms > 2000, catch_up);
            let mut are_good = are_good?.into_iter();
            self.list.retain(|_| are_good.next() == Some(true));
            if self.list.len() >= count {
                return Ok(&self.list[..count]);
            }
        }
    }

    /// Those that `first` has given.
    pub fn known(&self, count: usize) -> &[Image] {
        &self.list[..count]
    }
}
