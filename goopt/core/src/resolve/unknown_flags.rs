//! Flags that do not exist here: what to say of them, and how to go on without a second error
//! that merely follows from the first.

use std::sync::Arc;

use super::{Builtin, Resolver, Target};
use crate::definition::{Command, Flag};
use crate::error::ErrorKind;
use crate::i18n::Message;
use crate::lex::{self, Named, Token};
use crate::suggest::{Closest, plain_spelling};

impl Resolver<'_> {
    /// `letter` is the unknown one, if the word is a cluster.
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
        let closest = self.closest_flags(&name);
        // A long name after one dash reads as a cluster, of which one letter says little.
        let is_long = closest.best().is_some() && name.chars().nth(2).is_some();
        let letter = letter.filter(|letter| !is_long && !letter.is_empty());
        let typed = letter.map_or_else(|| self.typed(position), |letter| ["-", letter].concat());
        let mut meant = None;
        let mut takes_value = self.report_if_elsewhere(position, &typed, &name, letter);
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
        let may_be_value = match lex::token(self.word(self.next)) {
            Token::Short(named) => lex::is_number(&named.name),
            token => matches!(token, Token::Bare) && self.next < self.words.len(),
        };
        if takes_value == Some(false) || !may_be_value || self.next_is_command() {
            return;
        }
        self.next += 1;
        let current = self.out.invocations.last_index();
        let invocation = self.out.invocations.at_mut(current);
        for (flag, entry) in invocation.command.flags().iter().zip(&mut invocation.entries) {
            entry.is_excused |= takes_value.is_none() && flag.is_positional();
        }
    }

    fn closest_flags(&self, name: &str) -> Closest {
        let mut closest = Closest::new(name, self.settings.suggestion_distance);
        self.in_scope(|flag| {
            flag.label.offer_to(&mut closest, &self.settings.languages);
            if flag.negatable && !flag.label.hidden {
                let negated = ["no-", flag.name()].concat();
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

    /// If a command outside the scope has this flag, names that command, and tells whether the
    /// flag takes a value.
    fn report_if_elsewhere(
        &self,
        position: usize,
        typed: &str,
        name: &str,
        letter: Option<&str>,
    ) -> Option<bool> {
        let is_it = |flag: &&Flag| match letter {
            Some(letter) => flag.short == letter || flag.short == name,
            None => {
                let name = name.strip_prefix("no-").filter(|_| flag.negatable).unwrap_or(name);
                let mut is_it = flag.label.answers_to(name);
                flag.label.for_each_translation(&self.settings.languages, &mut |_, translated| {
                    is_it |= translated == name;
                });
                is_it
            }
        };
        // The search widens from the last command to the root, so the nearest is named.
        let (mut path, mut takes_value) =
            (self.out.invocations.path(self.out.invocations.last_index()), None);
        while takes_value.is_none() && !path.is_empty() {
            let depth = path.len();
            Command::walk(&mut path, &mut |path: &[Arc<Command>]| {
                let [root, .., owner] = path else { return };
                let is_new = takes_value.is_none() && path.len() > depth;
                if is_new
                    && !path.iter().any(|command| command.label.hidden)
                    && let Some(flag) = owner.flags().iter().find(is_it)
                {
                    takes_value = Some(flag.expects_value());
                    // After an unknown command, the flag may be right for the one that was meant.
                    if !self.is_lost {
                        let spelled = Command::spelled_path(path, self.translator);
                        let below_root = spelled.get(root.name().len() + 1..).unwrap_or_default();
                        let headline =
                            Message::of("goopt.error.flag_outside_command", &[typed, below_root]);
                        self.out.report.add(
                            position,
                            ErrorKind::MisplacedFlag,
                            flag.name(),
                            headline,
                        );
                    }
                }
            });
            path.pop();
        }
        takes_value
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
    #[inline(never)]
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
    #[inline(never)]
    pub(super) fn lookalike_flag(&mut self, position: usize) -> bool {
        let Some((target, plain, has_value)) = self.plain_flag(position) else { return false };
        let typed = self.typed(position);
        let headline = Message::of("goopt.error.flag_not_found", &[&typed]);
        self.out.report.add(position, ErrorKind::UnknownFlag, &typed, headline);
        self.out.report.hint(Some(Message::of("goopt.hint.lookalike", &[&plain])));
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
