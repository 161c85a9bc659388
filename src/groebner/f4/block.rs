//! Reduces a block of rows modulo a prime. Nearly all the time of a run is spent here.

use multiversion::multiversion;

use super::matrix::{Matrix, Reduced, Row};
use super::prime::{LANES, Lanes, Prime, Sums};

/// The columns in which some row is not zero, rising.
pub type Block = Vec<(u32, Lanes)>;

/// The rows that can cancel a column, modulo one prime.
#[derive(Clone, Copy)]
pub struct Pivots<'a> {
    pub matrix: &'a Matrix,
    pub prime: Prime,
    /// The coefficients of each polynomial after its first, which is 1.
    pub values: &'a [Vec<u32>],
    /// By column: those that have been found in this degree. It may be empty.
    pub found: &'a [Option<Reduced<Vec<u32>>>],
}

impl<'a> Pivots<'a> {
    fn tail(&self, row: &Row) -> (&'a [u32], &'a [u32]) {
        (self.matrix.tail(row), &self.values[row.polynomial])
    }

    fn at(&self, column: usize) -> Option<(&'a [u32], &'a [u32])> {
        match &self.matrix.reducers[column] {
            Some(row) => Some(self.tail(row)),
            None => (self.found.get(column)?.as_ref()).map(|row| (&row.tail[..], &row.values[..])),
        }
    }
}

/// The rows in hand. It is zero between two reductions.
pub struct Workspace {
    sums: Vec<Sums>,
    /// Which runs of columns may have an entry.
    touched: Vec<bool>,
}

/// So many columns share a flag.
const RUN: usize = 8;

#[derive(Default)]
pub struct Division {
    /// How many times the pivot of each column was taken away.
    pub multipliers: Block,
    pub remainder: Block,
    pub work: u64,
}

impl Workspace {
    pub fn new(width: usize) -> Self {
        Self {
            sums: vec![Sums::default(); width.next_multiple_of(RUN)],
            touched: vec![false; width.div_ceil(RUN)],
        }
    }

    pub fn put(&mut self, lane: usize, columns: &[u32], values: &[u32]) {
        for (&column, &value) in columns.iter().zip(values) {
            self.sums[column as usize].0[lane] = value.into();
            self.touched[column as usize / RUN] = true;
        }
    }

    pub fn divide_rows(&mut self, rows: &[Row], pivots: Pivots) -> Division {
        for (lane, row) in rows.iter().enumerate() {
            let (columns, values) = pivots.tail(row);
            self.put(lane, &[row.lead], &[1]);
            self.put(lane, columns, values);
        }
        self.divide(pivots)
    }

    pub fn divide_block(&mut self, block: &Block, pivots: Pivots) -> Division {
        for &(column, lanes) in block {
            self.sums[column as usize] = Sums(lanes.map(u64::from));
            self.touched[column as usize / RUN] = true;
        }
        self.divide(pivots)
    }

    pub fn divide(&mut self, pivots: Pivots) -> Division {
        divide(&mut self.sums, &mut self.touched, pivots)
    }
}

#[multiversion(targets("x86_64+avx512f+avx512dq+avx512vl", "x86_64+avx2"))]
fn divide(sums: &mut [Sums], touched: &mut [bool], pivots: Pivots<'_>) -> Division {
    let (prime, mut division) = (pivots.prime, Division::default());
    let ceiling = prime.ceiling(sums.len());
    let mut start = 0;
    while let Some(skipped) = touched[start..].iter().position(|&flag| flag) {
        let run = start + skipped;
        for column in run * RUN..(run + 1) * RUN {
            if sums[column].0 == [0; LANES] {
                continue;
            }
            let mut lanes = [0; LANES];
            for (lane, sum) in lanes.iter_mut().zip(&mut sums[column].0) {
                *lane = prime.residue(std::mem::take(sum));
            }
            if lanes == [0; LANES] {
                continue;
            }
            let Some((columns, values)) = pivots.at(column) else {
                division.remainder.push((column as u32, lanes));
                continue;
            };
            division.multipliers.push((column as u32, lanes));
            division.work += columns.len() as u64;
            lanes
                .iter_mut()
                .for_each(|lane| *lane = prime.negated(*lane));
            let terms = columns.iter().zip(values);
            match ceiling {
                None => terms.for_each(|(&at, &value)| sums[at as usize].add(&lanes, value)),
                Some(most) => {
                    terms.for_each(|(&at, &value)| sums[at as usize].add_below(&lanes, value, most))
                }
            }
            // A long row flags all runs between its ends, which is quicker than term by term.
            if let [first, .., last] = *columns
                && (last - first) as usize / RUN < 4 * columns.len()
            {
                touched[first as usize / RUN..=last as usize / RUN].fill(true);
            } else {
                columns
                    .iter()
                    .for_each(|&at| touched[at as usize / RUN] = true);
            }
        }
        touched[run] = false;
        start = run + 1;
    }
    division
}

/// The reduced echelon form of a block. Each row of it comes with the first lane that called for it.
#[multiversion(targets("x86_64+avx512f+avx512dq+avx512vl", "x86_64+avx2"))]
pub fn echelon(block: &Block, prime: Prime) -> Vec<(usize, Reduced<Vec<u32>>)> {
    let ceiling = u64::from(prime.value).pow(2);
    let mut sums: Vec<Sums> = block.iter().map(|one| Sums(one.1.map(u64::from))).collect();
    let mut leads = Vec::new();
    for lane in 0..LANES {
        let Some(lead) = sums.iter().position(|sum| prime.residue(sum.0[lane]) != 0) else {
            continue;
        };
        let inverse = prime.inverse(prime.residue(sums[lead].0[lane]));
        let factor = |sum: u64| prime.negated(prime.times(prime.residue(sum), inverse));
        let mut factors = sums[lead].0.map(factor);
        factors[lane] = 0;
        for sum in &mut sums[lead..] {
            sum.add_below(&factors, prime.residue(sum.0[lane]), ceiling);
        }
        leads.push((lane, lead, inverse));
    }
    let row = |(lane, lead, inverse): (usize, usize, u32)| {
        let values = (sums.iter()).map(|sum| prime.times(prime.residue(sum.0[lane]), inverse));
        let terms = block.iter().map(|one| one.0).zip(values).skip(lead + 1);
        let (tail, values) = terms.filter(|term| term.1 != 0).unzip();
        let lead = block[lead].0;
        (lane, Reduced { lead, tail, values })
    };
    leads.into_iter().map(row).collect()
}
