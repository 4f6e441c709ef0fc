//! Flags that do not exist here: what to say of them, and how to go on without a second error
//! that merely follows from the first.

use super::misplaced_flags::UnknownName;
use super::{Builtin, Resolver, Target};
use crate::error::{Detail, ErrorKind};
use crate::i18n::Message;
use crate::lex::{self, Named, Token};
use crate::suggest::{Closest, plain_spelling};

impl Resolver<'_> {
    /// Reports a flag that does not exist. In a cluster, `letter` is the letter that is unknown.
    pub(super) fn unknown_flag(
        &mut self,
        position: usize,
        named: &Named<'_>,
        letter: Option<&str>,
    ) {
        if self.out.report.is_full_at(position) || self.lookalike_flag(position) {
            return;
        }
        let name = lex::without_marks(&named.name);
        let candidates = self.abbreviated_flags(if letter.is_none() { &name } else { "" });
        if self.report_if_ambiguous(position, "goopt.error.ambiguous_flag", &candidates) {
            return self.recover(None, named.value.map(|_| false));
        }
        let closest = self.closest_flags(&name);
        // `-verbose` was meant as a long name, so an error about its letter `e` would not help.
        let is_long = closest.best().is_some() && name.chars().nth(2).is_some();
        let letter = letter.filter(|letter| !is_long && !letter.is_empty());
        let typed = letter.map_or_else(|| self.typed(position), |letter| ["-", letter].concat());
        let mut meant = None;
        let unknown = UnknownName { position, typed: &typed, name: &name, letter };
        let mut takes_value =
            self.subcommand_code().and_then(|code| (code.report_misplaced_flag)(self, &unknown));
        if takes_value.is_none() && !self.report_if_past_capacity(position, &typed, &name) {
            let headline = Message::of("goopt.error.flag_not_found", &[&typed]);
            self.out.report.add(
                position,
                ErrorKind::UnknownFlag,
                letter.unwrap_or(&name),
                headline,
            );
            if letter.is_none() {
                self.out.report.hint(closest.hint("--"));
                meant = closest.best().and_then(|name| self.find_canonical_long(name));
                takes_value = meant.map(|target| self.takes_value(target));
            }
            // An unknown letter may have taken a value, and an unknown name may have been any flag.
            if meant.is_none()
                && (letter.is_none() || named.value.is_some() || self.next_may_be_value())
            {
                self.out.report.ignore_missing();
            }
        }
        self.recover(meant, if named.value.is_some() { Some(false) } else { takes_value });
    }

    /// Excuses the flag that was meant, and passes over the word that is its value. If it is not
    /// known whether it takes one, the word may have been a positional instead.
    #[inline(never)]
    fn recover(&mut self, meant: Option<Target>, takes_value: Option<bool>) {
        if let Some(Target::Flag(at)) = meant {
            self.excuse(at);
        }
        if takes_value == Some(false) || !self.next_may_be_value() {
            return;
        }
        self.next += 1;
        let current = self.out.invocations.last_index();
        let invocation = self.out.invocations.at_mut(current);
        for (flag, entry) in invocation.command.flags().iter().zip(&mut invocation.entries) {
            entry.is_excused |= takes_value.is_none() && flag.is_positional();
        }
    }

    fn next_may_be_value(&self) -> bool {
        let is_no_flag = match lex::token(self.word(self.next)) {
            Token::Short(named) => lex::is_number(&named.name),
            token => matches!(token, Token::Bare) && self.next < self.words.len(),
        };
        is_no_flag && !self.next_is_command()
    }

    fn closest_flags(&self, name: &str) -> Closest {
        let mut closest = Closest::new(name, self.settings.suggestion_distance);
        self.in_scope(|flag| {
            if flag.has_long_name() {
                flag.label.offer_to(&mut closest, &self.settings.languages);
            }
            if let Some(negated) = flag.negation_of(flag.name()).filter(|_| !flag.label.hidden) {
                closest.offer(&negated, &negated);
            }
            false
        });
        for builtin in [Builtin::Help, Builtin::Version, Builtin::Language] {
            if self.offered(Some(builtin)).is_some() {
                closest.offer(builtin.name(), builtin.name());
            }
        }
        closest
    }

    fn report_if_past_capacity(&self, position: usize, typed: &str, name: &str) -> bool {
        let exceeded = self.in_scope(|flag| {
            let mut elements = flag.elements().iter();
            let Some(last) = elements.find_map(|element| (element.exceeded_by)(element, name))
            else {
                return false;
            };
            let headline = Message::of("goopt.error.index_out_of_range", &[typed, &last]);
            self.out.report.add(position, ErrorKind::IndexOutOfRange, name, headline);
            true
        });
        exceeded.is_some()
    }

    /// The flag that the word would be with plain dashes and letters, that spelling, and whether
    /// the word holds a value too.
    fn plain_flag(&self, position: usize) -> Option<(Target, String, bool)> {
        let word = self.word(position);
        if word.is_ascii() || self.out.flags_ended {
            return None;
        }
        let plain = plain_spelling(word.to_str()?)?;
        let dashes = plain.bytes().take_while(|&byte| byte == b'-').count();
        let Named { name, value, .. } = Named::at(plain.as_ref(), dashes);
        let short = self.find_short(&name);
        let target = short.or_else(|| self.find_long(&name)).filter(|_| dashes > 0)?;
        Some((target, [if short.is_some() { "-" } else { "--" }, &name].concat(), value.is_some()))
    }

    /// Reports the word if it is a flag typed with the wrong dashes or letters.
    pub(super) fn lookalike_flag(&mut self, position: usize) -> bool {
        let Some((target, plain, has_value)) = self.plain_flag(position) else { return false };
        let typed = self.typed(position);
        let headline = Message::of("goopt.error.flag_not_found", &[&typed]);
        self.out.report.add(position, ErrorKind::UnknownFlag, &typed, headline);
        self.out.report.hint(Some(Detail::suggestion("goopt.hint.lookalike", vec![plain])));
        self.recover(Some(target), Some(self.takes_value(target) && !has_value));
        true
    }

    /// A file may really have such a name, so where a positional can stand this is no error.
    pub(super) fn warn_of_lookalike(&self, position: usize) {
        if let Some((_, plain, _)) = self.plain_flag(position) {
            let typed = self.typed(position);
            let headline = Message::of("goopt.warning.lookalike", &[&typed, &plain]);
            self.out.report.add(position, ErrorKind::AmbiguousWord, &typed, headline);
        }
    }
}
