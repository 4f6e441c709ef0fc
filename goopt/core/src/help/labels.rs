//! What to type for a flag or a positional.

use std::sync::Arc;

use super::{Entry, Reader};
use crate::definition::{Arity, Command, Flag, Place};
use crate::text::{Role, Styled};

/// A value's name is repeated for each of its words up to this many.
const FEW_WORDS: usize = 4;

impl Reader<'_> {
    /// The label of a flag in the last command of `path`. `short` may be empty.
    pub(super) fn flag_label(
        &self,
        path: &[Arc<Command>],
        flag: &Flag,
        short: &str,
        with_negation: bool,
    ) -> Styled {
        let name = flag.spelled_in(path, self.messages.translator);
        let negated = flag.negation_of(&name).filter(|_| with_negation);
        let mut label = Entry::flag_label(short, if flag.has_long_name() { &name } else { "" });
        if flag.takes_value() && !flag.is_prompted() {
            self.push_values(&mut label, flag);
        } else if flag.arity == Arity::Count {
            label.push(Role::Placeholder, "...");
        }
        if let Some(negated) = negated {
            label.separate(", ");
            label.push_between(Role::Literal, "--", &negated, "");
        }
        label
    }

    /// Adds ` <A> <B>`, ` [<A>]`, `[=<A>]` or ` <A>... [;]`.
    fn push_values(&self, label: &mut Styled, flag: &Flag) {
        let (min, max) = flag.word_count().map_or((1, 1), |words| (words.min, words.max));
        let names = self.flag_value_names(flag, min);
        for (index, name) in names.iter().enumerate() {
            let (before, after) = match flag.expects_value() {
                false => ("[=", "]"),
                true if index < min => ("", ""),
                true => ("[", "]"),
            };
            let mut value = with_delimiter(flag, ["<", name, ">"].concat());
            if index + 1 == names.len() && max > names.len() {
                value.push_str("...");
            }
            label.separate(if flag.expects_value() { " " } else { "" });
            label.push_between(Role::Placeholder, before, &value, after);
        }
        if let Some(terminator) = flag.terminator_word() {
            label.separate(" ");
            label.push_between(Role::Placeholder, "[", terminator, "]");
        }
    }

    /// The names of a flag's values. A single one stands for each of the `min` words.
    fn flag_value_names(&self, flag: &Flag, min: usize) -> Vec<String> {
        let mut names = flag.placeholders(self.messages.translator);
        while names.len() < min.min(FEW_WORDS) {
            names.push(names.last().cloned().unwrap_or_default());
        }
        names
    }

    /// `<FROM>` if it is required, else `[TO]`; `[-- <WORD>...]` if it follows the dashes.
    pub(super) fn positional_label(&self, flag: &Flag) -> Styled {
        let required = flag.is_required();
        let names = self.flag_value_names(flag, flag.word_count().map_or(1, |words| words.min));
        let has_more = flag.word_count().map_or(flag.is_list(), |words| words.max > names.len());
        let after_dashes = flag.place == Place::AfterDashes;
        let mut values = Styled::default();
        for (index, name) in names.iter().enumerate() {
            values.separate(" ");
            let many = has_more && index + 1 == names.len();
            values.append(&Entry::value_label(name, required || after_dashes, many));
        }
        if !after_dashes {
            return values;
        }
        let (before, after) = if required { ("-- ", "") } else { ("[-- ", "]") };
        let mut label = Styled::default();
        label.push_between(Role::Placeholder, before, values.as_str(), after);
        label
    }
}

/// The character that a list is best split at, if it is split.
pub(super) fn delimiter(flag: &Flag) -> Option<char> {
    // A function can only be asked about each character. The usual ones come first.
    let mut candidates = ",;:|".bytes().chain((b' '..=b'~').rev()).map(char::from);
    flag.is_split().then(|| candidates.find(|&c| flag.splits_at(c)))?
}

/// Shows that one word can hold several values of a list: `<TAG>[,...]`.
fn with_delimiter(flag: &Flag, value: String) -> String {
    match delimiter(flag) {
        None => value,
        // The shell must be kept from splitting the word.
        Some(' ') => ["\"", &value, " ...\""].concat(),
        Some(delimiter) => [&value, "[", delimiter.encode_utf8(&mut [0; 4]), "...]"].concat(),
    }
}
