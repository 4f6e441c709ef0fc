//! Flags that do not exist here: what to say of them, and how to go on without a second error
//! that merely follows from the first.

use std::sync::Arc;

use super::{Builtin, Resolver, Target};
use crate::definition::{Command, Flag};
use crate::error::{Detail, ErrorKind};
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
        let candidates = self.abbreviated_flags(if letter.is_none() { &name } else { "" });
        if self.report_if_ambiguous(position, "goopt.error.ambiguous_flag", &candidates) {
            return self.recover(None, named.value.map(|_| false));
        }
        let closest = self.closest_flags(&name);
        // A long name after one dash reads as a cluster, of which one letter says little.
        let is_long = closest.best().is_some() && name.chars().nth(2).is_some();
        let letter = letter.filter(|letter| !is_long && !letter.is_empty());
        let typed = letter.map_or_else(|| self.typed(position), |letter| ["-", letter].concat());
        let mut meant = None;
        let is_it = |flag: &Flag| self.is_spelled(flag, &name, letter);
        let mut takes_value = self.report_if_above(position, &typed, &is_it);
        takes_value = takes_value.or_else(|| self.report_if_below(position, &typed, &is_it));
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

    /// Whether a flag is typed as the long `name` in any language, or in a cluster as `letter`.
    fn is_spelled(&self, flag: &Flag, name: &str, letter: Option<&str>) -> bool {
        if let Some(letter) = letter {
            return flag.has_short(letter) || flag.has_short(name);
        }
        let mut is_it = flag.has_long(name) || flag.is_negated_by(name);
        flag.label.for_each_translation(&self.settings.languages, &mut |_, translated| {
            is_it |= (flag.has_long_name() && translated == name)
                || flag.negation_of(&translated).as_deref() == Some(name);
        });
        is_it
    }

    /// If a command above has the flag as a local one, says so, and tells whether it takes a value.
    fn report_if_above(
        &self,
        position: usize,
        typed: &str,
        is_it: &dyn Fn(&Flag) -> bool,
    ) -> Option<bool> {
        let path = self.path();
        let (flag, [parent, child]) = path.windows(2).rev().find_map(|pair| {
            let mut local =
                pair[0].flags().iter().filter(|flag| !flag.is_positional() && !flag.is_inherited());
            Some((local.find(|flag| is_it(flag))?, [&pair[0], &pair[1]]))
        })?;
        let child = child.spelled_under(parent, self.translator);
        let headline = Message::of("goopt.error.flag_before_command", &[typed, &child]);
        self.out.report.add(position, ErrorKind::MisplacedFlag, flag.name(), headline);
        Some(flag.expects_value())
    }

    /// If a command outside the scope has the flag, names that command, and tells whether the flag
    /// takes a value.
    fn report_if_below(
        &self,
        position: usize,
        typed: &str,
        is_it: &dyn Fn(&Flag) -> bool,
    ) -> Option<bool> {
        // The search widens from the last command to the root, so the nearest is named.
        let (mut path, mut takes_value) = (self.path(), None);
        while takes_value.is_none() && !path.is_empty() {
            let depth = path.len();
            Command::walk(&mut path, &mut |path: &[Arc<Command>]| {
                let [root, .., owner] = path else { return };
                let is_new = takes_value.is_none() && path.len() > depth;
                if is_new
                    && !path.iter().any(|command| command.label.hidden)
                    && let Some(flag) = owner.flags().iter().find(|flag| is_it(flag))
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
