//! Many polynomials in `t`, end to end in one vector.

use std::ops::Range;

use super::coefficient::Coefficient;
use super::slicing::Slice;
use crate::algebra::{Degree, Stopped};
use crate::numerator::meter::Meter;

/// Adding to a term of a sparse table costs about as much as this many of a dense one.
const SPARSE_COST: usize = 24;

pub struct Table<C> {
    coefficients: Vec<C>,
    cuts: Vec<usize>,
    degrees: Degrees,
    /// A bound on the bits of the coefficients, and how many of them are not zero.
    bits: u64,
    terms: usize,
}

enum Degrees {
    /// The first degree of each polynomial; the others follow one by one.
    Dense(Vec<Degree>),
    /// The degree of each coefficient.
    Sparse(Vec<Degree>),
}

/// The form and size of the table that some slices lead to.
pub struct Plan {
    /// The degrees of each polynomial, if the table is to be dense.
    spans: Option<Vec<Range<Degree>>>,
    /// Every sum on the way stays below 2 to this power.
    pub bits: u64,
    pub bytes: usize,
}

impl<C: Coefficient> Table<C> {
    /// The table of one constant.
    pub fn constant(value: C) -> Self {
        Self::new(vec![value], vec![0, 1], Degrees::Dense(vec![0]))
    }

    fn new(coefficients: Vec<C>, cuts: Vec<usize>, degrees: Degrees) -> Self {
        Self {
            bits: C::bits(&coefficients),
            terms: coefficients.iter().filter(|c| !c.is_zero()).count(),
            coefficients,
            cuts,
            degrees,
        }
    }

    pub fn widened<Wide: From<C>>(self) -> Table<Wide> {
        Table {
            coefficients: self.coefficients.into_iter().map(Wide::from).collect(),
            cuts: self.cuts,
            degrees: self.degrees,
            bits: self.bits,
            terms: self.terms,
        }
    }

    pub fn holds(&self, bits: u64) -> bool {
        bits <= C::MOST_BITS
    }

    pub fn bytes(&self) -> usize {
        let (Degrees::Dense(degrees) | Degrees::Sparse(degrees)) = &self.degrees;
        self.coefficients.len() * C::bytes(self.bits) + 8 * (degrees.len() + self.cuts.len())
    }

    pub fn cost(&self) -> usize {
        match self.degrees {
            Degrees::Dense(_) => self.coefficients.len() * C::bytes(self.bits) / 8,
            Degrees::Sparse(_) => 2 * self.terms * SPARSE_COST,
        }
    }

    fn range(&self, polynomial: u32) -> Range<usize> {
        self.cuts[polynomial as usize]..self.cuts[polynomial as usize + 1]
    }

    fn degree(&self, polynomial: u32, position: usize) -> Degree {
        let polynomial = polynomial as usize;
        match &self.degrees {
            Degrees::Dense(lows) => lows[polynomial] + (position - self.cuts[polynomial]) as Degree,
            Degrees::Sparse(degrees) => degrees[position],
        }
    }

    pub fn terms(&self, polynomial: u32) -> impl Iterator<Item = (Degree, &C)> {
        let term = move |position| {
            (
                self.degree(polynomial, position),
                &self.coefficients[position],
            )
        };
        self.range(polynomial)
            .map(term)
            .filter(|term| !term.1.is_zero())
    }

    /// `slices` lead to `count` polynomials. None is zero, since its lowest term counts monomials.
    pub fn plan(&self, slices: &[Slice], count: usize) -> Plan {
        let mut spans = vec![
            Range {
                start: Degree::MAX,
                end: 0
            };
            count
        ];
        let (mut summands, mut reads) = (vec![0_u32; count], 0);
        for slice in slices {
            let (range, span) = (self.range(slice.from), &mut spans[slice.to as usize]);
            let high = slice.high.map_or(slice.low, Degree::from);
            span.start = span
                .start
                .min(self.degree(slice.from, range.start) + slice.low);
            span.end = span
                .end
                .max(self.degree(slice.from, range.end - 1) + high + 1);
            summands[slice.to as usize] += 2;
            reads += 2 * range.len();
        }
        let most = summands.into_iter().max().unwrap_or(1);
        let bits = self.bits + u64::from(most.ilog2()) + 1;
        let lengths = spans.iter().map(|span| span.end - span.start);
        let dense = lengths.fold(0, Degree::saturating_add);
        let terms = reads.div_ceil(self.coefficients.len().div_ceil(self.terms + 1));
        let is_dense = dense <= (terms * SPARSE_COST / 4) as Degree;
        let bytes = match is_dense {
            true => dense as usize * C::bytes(bits),
            false => 2 * terms * (C::bytes(bits) + size_of::<Degree>()),
        };
        Plan {
            spans: is_dense.then_some(spans),
            bits,
            bytes: bytes + 32 * count,
        }
    }

    /// Adds, for each slice, polynomial `from` times `t^low - t^high` to polynomial `to` of a new
    /// table. `C` must hold the bits of the plan.
    pub fn carry(
        &self,
        slices: &mut [Slice],
        plan: Plan,
        meter: &mut Meter,
    ) -> Result<Self, Stopped> {
        match plan.spans {
            Some(spans) => self.carry_to_dense(slices, &spans, meter),
            None => self.carry_to_sparse(slices, meter),
        }
    }

    fn carry_to_dense(
        &self,
        slices: &[Slice],
        spans: &[Range<Degree>],
        meter: &mut Meter,
    ) -> Result<Self, Stopped> {
        let mut cuts = Vec::with_capacity(spans.len() + 1);
        cuts.push(0);
        for (polynomial, span) in spans.iter().enumerate() {
            cuts.push(cuts[polynomial] + (span.end - span.start) as usize);
        }
        let mut sums = vec![C::zero(); cuts[spans.len()]];
        meter.spend(sums.len() * C::bytes(0) / 4)?;
        for slice in slices {
            let to = slice.to as usize;
            let (sum, start) = (&mut sums[cuts[to]..cuts[to + 1]], spans[to].start);
            self.combine(slice.from, slice.low, sum, start, |sum, term| *sum += term);
            if let Some(high) = slice.high {
                self.combine(slice.from, high.get(), sum, start, |sum, term| *sum -= term);
            }
            meter.spend(self.range(slice.from).len() * C::bytes(self.bits) / 8)?;
        }
        let lows = spans.iter().map(|span| span.start).collect();
        Ok(Self::new(sums, cuts, Degrees::Dense(lows)))
    }

    /// Combines `t^shift` times a polynomial into `sum`, whose first degree is `start`.
    #[inline]
    fn combine(
        &self,
        from: u32,
        shift: Degree,
        sum: &mut [C],
        start: Degree,
        combine: impl Fn(&mut C, &C),
    ) {
        let offset = |degree: Degree| (degree + shift - start) as usize;
        if let Degrees::Dense(lows) = &self.degrees {
            let sum = sum[offset(lows[from as usize])..].iter_mut();
            sum.zip(&self.coefficients[self.range(from)])
                .for_each(|(sum, term)| combine(sum, term));
        } else {
            self.terms(from)
                .for_each(|(degree, term)| combine(&mut sum[offset(degree)], term));
        }
    }

    fn carry_to_sparse(&self, slices: &mut [Slice], meter: &mut Meter) -> Result<Self, Stopped> {
        slices.sort_unstable_by_key(|slice| slice.to);
        let (mut sums, mut degrees, mut cuts) = (Vec::new(), Vec::new(), vec![0]);
        let mut terms = Vec::new();
        for sources in slices.chunk_by(|a, b| a.to == b.to) {
            terms.clear();
            for slice in sources {
                let high = slice.high.map(|high| (high.get(), true));
                for (shift, is_negative) in [(slice.low, false)].into_iter().chain(high) {
                    let source = self.terms(slice.from);
                    terms.extend(source.map(|(degree, c)| (degree + shift, is_negative, c)));
                }
            }
            meter.spend(
                50 * sources.len() + terms.len() * (SPARSE_COST + C::bytes(self.bits) / 4),
            )?;
            terms.sort_by_key(|term| term.0);
            for alike in terms.chunk_by(|a, b| a.0 == b.0) {
                let mut sum = C::zero();
                for &(_, is_negative, term) in alike {
                    if is_negative {
                        sum -= term
                    } else {
                        sum += term
                    }
                }
                if !sum.is_zero() {
                    sums.push(sum);
                    degrees.push(alike[0].0);
                }
            }
            cuts.push(sums.len());
        }
        Ok(Self::new(sums, cuts, Degrees::Sparse(degrees)))
    }
}
