//! The maps of the resolution, found by linear algebra in one multidegree at a time.

use num_rational::BigRational;

use super::{Summands, sort_by_degree};
use crate::algebra::{Arithmetic, Echelon, Ideal, Monomial, Vector, Weight};

/// A matrix whose rows and columns are summands, known by their multidegrees.
#[derive(Clone, Debug)]
pub struct Map {
    pub rows: Vec<Monomial>,
    pub columns: Vec<Monomial>,
    /// The nonzero coefficients of each column, by rising row.
    coefficients: Vec<Vec<(usize, BigRational)>>,
}

impl Map {
    /// The entry, unless it is zero. Its monomial makes up the difference of the multidegrees.
    pub fn entry(&self, row: usize, column: usize) -> Option<(Monomial, BigRational)> {
        let (_, coefficient) = self.coefficients[column].iter().find(|e| e.0 == row)?;
        let monomial = self.columns[column].colon(&self.rows[row]);
        Some((monomial, coefficient.clone()))
    }
}

struct Column<V> {
    multidegree: Monomial,
    vector: Vector<V>,
}

/// `found` tells in which multidegrees to look for new relations.
pub fn of<A: Arithmetic>(
    arithmetic: A,
    ideal: &Ideal,
    found: &[(Monomial, Summands)],
    weights: &[Weight],
) -> Vec<Map> {
    let mut generators = ideal.generators().to_vec();
    generators.sort_by_key(|p| p.degree(weights));
    let generator = |multidegree| Column {
        multidegree,
        vector: Vector::from_iter([(0, arithmetic.unit(false))]),
    };
    let mut columns: Vec<_> = generators.into_iter().map(generator).collect();
    let mut maps: Vec<Map> = Vec::new();
    while !columns.is_empty() {
        let rows = (maps.last()).map_or(vec![Monomial::one()], |map| map.columns.clone());
        maps.push(Map {
            rows,
            columns: columns.iter().map(|c| c.multidegree.clone()).collect(),
            coefficients: (columns.iter().map(|c| export(arithmetic, &c.vector))).collect(),
        });
        let next = found.iter().filter(|f| f.1.contains_key(&(maps.len() + 1)));
        let mut multidegrees: Vec<Monomial> = next.map(|f| f.0.clone()).collect();
        sort_by_degree(&mut multidegrees, weights);
        columns = minimal_relations(arithmetic, &columns, &multidegrees);
    }
    maps
}

fn export<A: Arithmetic>(arithmetic: A, vector: &Vector<A::Value>) -> Vec<(usize, BigRational)> {
    let one = arithmetic.unit(false);
    let entries = vector.entries();
    let mut entries: Vec<_> = (entries.map(|(row, v)| (row, arithmetic.export(v, &one)))).collect();
    entries.reverse();
    entries
}

/// In each multidegree, the relations among the columns that do not follow from earlier relations.
fn minimal_relations<A: Arithmetic>(
    arithmetic: A,
    columns: &[Column<A::Value>],
    multidegrees: &[Monomial],
) -> Vec<Column<A::Value>> {
    let mut minimal: Vec<Column<A::Value>> = Vec::new();
    for m in multidegrees {
        let mut known = Echelon::new(arithmetic);
        for earlier in minimal.iter().filter(|c| c.multidegree.divides(m)) {
            known.insert(earlier.vector.clone());
        }
        for vector in relations(arithmetic, columns, m) {
            if known.insert(vector.clone()) {
                let multidegree = m.clone();
                minimal.push(Column {
                    multidegree,
                    vector,
                });
            }
        }
    }
    minimal
}

/// A basis of the relations of multidegree `m` among the columns.
fn relations<A: Arithmetic>(
    arithmetic: A,
    columns: &[Column<A::Value>],
    m: &Monomial,
) -> Vec<Vector<A::Value>> {
    // Below its entries each column carries a mark of its own. Where the entries cancel, the marks
    // that are left spell the relation.
    let marks = columns.len();
    let mut span = Echelon::new(arithmetic);
    let mut relations = Vec::new();
    for (index, column) in columns.iter().enumerate() {
        if column.multidegree.divides(m) {
            let entries = (column.vector.entries()).map(|(row, v)| (marks + row, v.clone()));
            let reduced = span.reduce(entries.chain([(index, arithmetic.unit(false))]).collect());
            if reduced.positions[0] < marks {
                relations.push(reduced);
            } else {
                span.insert(reduced);
            }
        }
    }
    relations
}
