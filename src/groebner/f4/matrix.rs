//! The matrix of one degree, without its coefficients.

/// A multiple of a polynomial.
#[derive(Clone, Copy)]
pub struct Row {
    /// The generators come first, and then the elements of the basis.
    pub polynomial: usize,
    pub lead: u32,
    /// Where the columns of its other terms start and end in [`Matrix::entries`].
    pub tail: (usize, usize),
}

/// The columns are monomials, and fall.
#[derive(Default)]
pub struct Matrix {
    /// For each column, the row that can cancel it.
    pub reducers: Vec<Option<Row>>,
    /// The generators of this degree, and one half of each S-polynomial. The other half is a reducer.
    pub rows: Vec<Row>,
    pub entries: Vec<u32>,
}

/// A matrix with fewer entries is reduced sooner than a thread wakes up.
const LARGE_ENTRIES: usize = 2000;

impl Matrix {
    pub fn is_large(&self) -> bool {
        self.entries.len() >= LARGE_ENTRIES
    }

    /// The most new elements that there is room for.
    pub fn free_columns(&self) -> usize {
        self.reducers.iter().filter(|row| row.is_none()).count()
    }

    /// Those of which it has a multiple. Some come more than once.
    pub fn polynomials(&self) -> impl Iterator<Item = usize> {
        let rows = self.reducers.iter().flatten().chain(&self.rows);
        rows.map(|row| row.polynomial)
    }

    pub fn width(&self) -> usize {
        self.reducers.len()
    }

    pub fn tail(&self, row: &Row) -> &[u32] {
        &self.entries[row.tail.0..row.tail.1]
    }

    /// Makes a reducer of a polynomial of this degree.
    pub fn adopt(&mut self, polynomial: usize, lead: u32, tail: &[u32]) {
        let start = self.entries.len();
        self.entries.extend(tail);
        self.reducers[lead as usize] = Some(Row {
            polynomial,
            lead,
            tail: (start, self.entries.len()),
        });
    }
}

/// A monic polynomial of the matrix's degree. Its other terms have the coefficients `values`.
pub struct Reduced<V> {
    pub lead: u32,
    pub tail: Vec<u32>,
    pub values: V,
}
