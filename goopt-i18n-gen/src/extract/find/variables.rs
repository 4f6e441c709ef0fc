//! Follows a text through the variable that holds it.

use crate::extract::site::{Audience, Kind};

/// Every `let` of a file, by its number.
#[derive(Default)]
pub(super) struct Variables {
    all: Vec<Variable>,
    /// The names in scope with their numbers, the latest last.
    pub(super) scope: Vec<(String, usize)>,
}

#[derive(Default)]
struct Variable {
    /// Who reads it, at each place that it is used.
    readers: Vec<Audience>,
    /// Whether some use may need the very type that it has now.
    needs_its_type: bool,
    kind: Kind,
    audience: Option<Audience>,
}

impl Variables {
    /// The number of a new variable, which is not in scope yet.
    pub(super) fn add(&mut self, kind: Kind) -> usize {
        self.all.push(Variable { kind, ..Variable::default() });
        self.all.len() - 1
    }

    fn number(&self, name: &str) -> Option<usize> {
        self.scope.iter().rfind(|(own, _)| own == name).map(|(_, number)| *number)
    }

    pub(super) fn note_use(&mut self, name: &str, reader: &Audience, is_only_displayed: bool) {
        if let Some(number) = self.number(name) {
            self.all[number].readers.push(reader.clone());
            self.all[number].needs_its_type |= !is_only_displayed;
        }
    }

    pub(super) fn kind_of(&self, name: &str) -> Option<Kind> {
        self.number(name).map(|number| self.all[number].kind)
    }

    pub(super) fn needs_its_type(&self, number: usize) -> bool {
        self.all[number].needs_its_type
    }

    /// Who reads a text in the end. One that a program reads anywhere must not be translated.
    pub(super) fn resolve(&mut self, audience: &Audience) -> Audience {
        let Audience::Variable(number) = *audience else { return audience.clone() };
        if let Some(known) = &self.all[number].audience {
            return known.clone();
        }
        let readers = std::mem::take(&mut self.all[number].readers);
        let readers: Vec<_> = readers.iter().map(|reader| self.resolve(reader)).collect();
        let other = readers.iter().find(|it| matches!(it, Audience::Other(_) | Audience::Nobody));
        let is_shown = readers.iter().any(|reader| *reader != Audience::Unknown);
        let audience =
            other.cloned().unwrap_or(if is_shown { Audience::Screen } else { Audience::Unknown });
        self.all[number].audience.insert(audience).clone()
    }
}
