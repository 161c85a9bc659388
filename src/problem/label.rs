//! What a problem is called.

use itertools::Itertools;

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

    /// Whether this is its id, with the values that `for` has put in or without.
    pub fn answers_to(&self, id: &str) -> bool {
        let rest = self.id.as_ref().and_then(|own| own.strip_prefix(id));
        rest.is_some_and(|rest| rest.is_empty() || rest == self.suffix())
    }

    fn suffix(&self) -> String {
        self.values
            .iter()
            .map(|value| format!("-{}", value.1))
            .join("")
    }

    /// `a = 2, b = 3`.
    pub fn stated_values(&self) -> Text {
        let equations = self
            .values
            .iter()
            .map(|(name, value)| Piece::Math(format!("{} = {value}", name.tex)));
        Text(Itertools::intersperse(equations, Piece::Plain(", ".into())).collect())
    }

    /// Tells it from the other members of its family, in its id and its title.
    pub fn name_by_values(&mut self) {
        self.id = self.id.take().map(|id| id + &self.suffix());
        let mut words = self.title.take().map_or(Vec::new(), |title| {
            [title.0, vec![Piece::Plain(", ".into())]].concat()
        });
        words.extend(self.stated_values().0);
        self.title = Some(Text(words));
    }
}
