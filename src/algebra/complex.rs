/// A simplicial complex on the variables of the ring.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Complex {
    /// A vertex that lies in no facet is a non-face.
    pub vertices: usize,
    /// The faces as they were given, each with its vertices rising. One may lie inside another.
    pub facets: Vec<Vec<usize>>,
}
