//! A Hilbert function as polynomials on consecutive runs of degrees.

use super::{Degree, Numerator, Pole, Series};

/// The polynomial of `pole` gives the values from degree `from` to `last`, or for ever.
pub struct Piece {
    pub from: Degree,
    pub last: Option<Degree>,
    pub pole: Pole,
}

/// By rising degree, for a series without weights. A term `t^e` of the numerator adds a binomial,
/// whose polynomial is right from degree `e - n + 1` on. So each piece starts that early.
pub fn pieces(series: &Series) -> Vec<Piece> {
    let terms = series.numerator.terms();
    let mut pieces: Vec<Piece> = Vec::new();
    for count in (0..=terms.len()).rev() {
        let first = Numerator::from_terms(terms[..count].iter().cloned());
        let so_far = Series::new(first, &series.weights);
        let (from, next) = (so_far.regular_from(), pieces.last().map(|piece| piece.from));
        // The piece before this one is right until the last term sets in.
        let sets_in = so_far.numerator.degree().unwrap_or(0);
        if next.is_none_or(|next| sets_in < next) {
            pieces.push(Piece {
                from,
                last: next.map(|next| next - 1),
                pole: Pole::of(&so_far),
            });
        }
    }
    pieces.reverse();
    pieces
}
