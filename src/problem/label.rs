//! What a problem is called.

use super::{Piece, Problem, Text};

impl Problem {
    /// What commands know it by: its id, or else its number.
    pub fn name(&self) -> String {
        self.id.clone().unwrap_or_else(|| self.number.to_string())
    }

    /// What heads its row in a table of several problems, if the user has given it any words.
    pub fn label(&self) -> Option<Text> {
        let id = || Some(Text(vec![Piece::Plain(self.id.clone()?)]));
        self.title.clone().or_else(id)
    }
}
