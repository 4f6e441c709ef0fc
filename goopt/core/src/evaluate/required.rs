//! Flags that must have a value.

use super::Evaluation;
use crate::definition::{Arity, variables};
use crate::error::{ErrorKind, MISSING};
use crate::i18n::Message;
use crate::line::{FlagRef, Source};

impl Evaluation {
    /// Reports a flag that has no value. `cause` is what requires it, if not the flag itself.
    pub(crate) fn require(&mut self, at: FlagRef, cause: Option<&str>) {
        let (flag, entry) = (self.line.flag(at), self.line.entry(at));
        let has_value = match flag.arity {
            Arity::Switch | Arity::Count => self.line.is_given(at),
            _ => entry.source.is_some(),
        };
        if has_value || entry.is_excused || entry.is_waived || entry.is_dormant {
            return;
        }
        if self
            .report
            .count(&|one| one.kind() == ErrorKind::MisplacedFlag && one.name() == flag.name())
            > 0
        {
            return;
        }
        if flag.is_prompted() {
            self.line.entry_mut(at).source = Some(Source::Prompt);
            return;
        }
        let key = match cause {
            Some(_) => "goopt.error.required_with",
            None if flag.is_positional() => "goopt.error.missing_argument",
            None => "goopt.error.missing_flag",
        };
        let headline = Message::common(key, &[&self.line.name_of(at), cause.unwrap_or("")]);
        self.report.add(MISSING, ErrorKind::MissingArgument, flag.name(), headline);
        self.report.hint(
            self.line
                .flag(at)
                .reason_text(&self.line.translator)
                .map(|reason| Message::of("goopt.value.reason", &[&reason])),
        );
        self.hint_at_variable(at);
        self.line.entry_mut(at).is_excused = true;
    }

    pub(crate) fn hint_at_variable(&self, at: FlagRef) {
        let names =
            variables(&self.line.settings, &self.line.path(at.invocation), self.line.flag(at));
        self.report.hint(names.first().map(|name| Message::of("goopt.hint.variable", &[name])));
    }
}
