/// The field of coefficients.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Field {
    #[default]
    Rationals,
    /// The integers modulo a prime below 2^63.
    Prime(u64),
}
