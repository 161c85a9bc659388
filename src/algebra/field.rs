use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;

use super::Polynomial;

/// The field of coefficients.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Field {
    #[default]
    Rationals,
    /// The integers modulo a prime below 2^63.
    Prime(u64),
}

impl Field {
    /// The number as a polynomial holds it. Modulo a prime, which must not divide its denominator, that
    /// is the integer of least absolute value.
    pub fn element(self, value: BigRational) -> BigRational {
        let Self::Prime(prime) = self else {
            return value;
        };
        let prime = BigInt::from(prime);
        let residue = (value.numer() * value.denom().extended_gcd(&prime).x).mod_floor(&prime);
        BigRational::from(if &residue * 2 > prime {
            residue - prime
        } else {
            residue
        })
    }

    pub fn sum<'a>(self, summands: impl IntoIterator<Item = &'a Polynomial>) -> Polynomial {
        let terms = summands.into_iter().flat_map(Polynomial::terms).cloned();
        self.settled(&Polynomial::from_terms(terms))
    }

    /// `None` if an exponent would pass the limit.
    pub fn product(self, f: &Polynomial, g: &Polynomial) -> Option<Polynomial> {
        let pairs = (f.terms().iter()).flat_map(|a| g.terms().iter().map(move |b| (a, b)));
        let terms = pairs.map(|(a, b)| Some((a.0.checked_mul(&b.0)?, &a.1 * &b.1)));
        Some(self.settled(&Polynomial::from_terms(terms.collect::<Option<Vec<_>>>()?)))
    }

    fn settled(self, f: &Polynomial) -> Polynomial {
        let terms = f.terms().iter().cloned();
        Polynomial::from_terms(terms.map(|(monomial, c)| (monomial, self.element(c))))
    }
}
