//! Gaussian elimination on sparse vectors.

use rustc_hash::FxHashMap;

use super::Arithmetic;

/// A sparse vector up to a scalar. Positions fall, and no value is zero.
#[derive(Clone)]
pub struct Vector<V> {
    pub positions: Vec<usize>,
    pub values: Vec<V>,
}

impl<V> FromIterator<(usize, V)> for Vector<V> {
    fn from_iter<T: IntoIterator<Item = (usize, V)>>(entries: T) -> Self {
        let mut entries: Vec<(usize, V)> = entries.into_iter().collect();
        entries.sort_by_key(|entry| std::cmp::Reverse(entry.0));
        let (positions, values) = entries.into_iter().unzip();
        Self { positions, values }
    }
}

impl<V> Vector<V> {
    pub fn entries(&self) -> impl Iterator<Item = (usize, &V)> {
        self.positions.iter().copied().zip(&self.values)
    }
}

/// Independent vectors, each known by its pivot: the highest position that it uses.
pub struct Echelon<A: Arithmetic> {
    arithmetic: A,
    rows: FxHashMap<usize, Vector<A::Value>>,
}

impl<A: Arithmetic> Echelon<A> {
    pub fn new(arithmetic: A) -> Self {
        Self {
            arithmetic,
            rows: FxHashMap::default(),
        }
    }

    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    pub fn has_pivot(&self, position: usize) -> bool {
        self.rows.contains_key(&position)
    }

    /// Adds multiples of the rows until the vector is zero or has a pivot of its own.
    pub fn reduce(&self, mut vector: Vector<A::Value>) -> Vector<A::Value> {
        while let Some(row) = vector.positions.first().and_then(|top| self.rows.get(top)) {
            vector = self.eliminate(&vector, row);
        }
        self.arithmetic.normalize(&mut vector.values);
        vector
    }

    /// Like `reduce`, for a vector with few zeros: its sums are settled only when they are needed.
    pub fn reduce_dense(&self, vector: Vector<A::Value>) -> Vector<A::Value> {
        let (arithmetic, one) = (self.arithmetic, self.arithmetic.unit(false));
        let mut sums = vec![A::Sum::default(); vector.positions.first().map_or(0, |top| top + 1)];
        for (position, value) in vector.entries() {
            arithmetic.add_product(&mut sums[position], &one, value);
        }
        while let Some(top) = sums.last() {
            if let Some(value) = arithmetic.settle(top.clone()) {
                let Some(row) = self.rows.get(&(sums.len() - 1)) else {
                    break;
                };
                // A step that scales the vector is left to `reduce`, which keeps its entries small.
                let (None, factor) = arithmetic.cancel(&value, &row.values[0]) else {
                    break;
                };
                for (position, value) in row.entries().skip(1) {
                    arithmetic.add_product(&mut sums[position], &factor, value);
                }
            }
            sums.pop();
        }
        let entries = sums.into_iter().enumerate();
        self.reduce(
            entries
                .filter_map(|(position, sum)| Some((position, arithmetic.settle(sum)?)))
                .collect(),
        )
    }

    /// Takes the vector into the span, and tells whether that has grown.
    pub fn insert(&mut self, vector: Vector<A::Value>) -> bool {
        let row = self.reduce(vector);
        let Some(&pivot) = row.positions.first() else {
            return false;
        };
        self.rows.insert(pivot, row);
        true
    }

    fn eliminate(&self, vector: &Vector<A::Value>, row: &Vector<A::Value>) -> Vector<A::Value> {
        let arithmetic = self.arithmetic;
        let (scale, b) = arithmetic.cancel(&vector.values[0], &row.values[0]);
        let scaled = scale.is_some();
        let a = scale.unwrap_or_else(|| arithmetic.unit(false));
        let (mut ours, mut theirs) = (vector.entries().peekable(), row.entries().peekable());
        let (mut positions, mut values) = (Vec::new(), Vec::new());
        while let Some(top) = ours.peek().map(|e| e.0).max(theirs.peek().map(|e| e.0)) {
            let mut sum = A::Sum::default();
            for (entries, factor) in [(&mut ours, &a), (&mut theirs, &b)] {
                if let Some((_, value)) = entries.next_if(|entry| entry.0 == top) {
                    arithmetic.add_product(&mut sum, factor, value);
                }
            }
            if let Some(value) = arithmetic.settle(sum) {
                positions.push(top);
                values.push(value);
            }
        }
        if scaled {
            arithmetic.normalize(&mut values);
        }
        Vector { positions, values }
    }
}
