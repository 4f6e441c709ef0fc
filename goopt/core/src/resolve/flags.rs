//! Words that name flags, and the values that go with them.

use super::{Builtin, Resolver, Target, next_positional};
use crate::definition::{Arity, Flag};
use crate::error::{Error, ErrorKind};
use crate::i18n::Message;
use crate::lex::{self, Named, Token};
use crate::line::{FlagRef, Form, Occurrence, Span};
use crate::text::escape_os;

pub(super) const SECRET_REFUSED: &str = "goopt.error.secret_on_command_line";

/// A flag where the user typed it.
#[derive(Clone, Copy)]
struct Use {
    target: Target,
    position: usize,
    form: Form,
}

impl Resolver<'_> {
    pub(super) fn long(&mut self, position: usize, named: &Named<'_>) {
        match self.find_long(&named.name) {
            Some(target) => self.apply(&Use { target, position, form: Form::Whole }, named.value),
            None => self.unknown_word(position, named, None),
        }
    }

    pub(super) fn short(&mut self, position: usize, named: &Named<'_>) {
        if let Some(target) = self.find_whole_short(&named.name) {
            return self.apply(&Use { target, position, form: Form::Whole }, named.value);
        }
        // A word that is a number, or is let through, must not first be applied in part.
        if let Some(letter) = self.unknown_letter(&named.name) {
            return match self.is_negative_number(named) {
                true => self.bare(position),
                false => self.unknown_word(position, named, Some(letter)),
            };
        }
        let mut rest = &*named.name;
        while let Some((letter, after)) = lex::split_letter(rest) {
            rest = after;
            let Some(target) = self.find_short(letter) else { return };
            let letter = Use { target, position, form: Form::Letter };
            if rest.is_empty() {
                self.apply(&letter, named.value);
            } else if self.takes_value(target) {
                return self.apply(&letter, Some(named.start + named.name.len() - rest.len()));
            } else {
                self.record(&letter, None);
            }
        }
    }

    /// A word that starts with a prefix other than the dash. False if it names no flag, as a path
    /// that starts with `/` may not.
    pub(super) fn prefixed(&mut self, position: usize) -> bool {
        let word = self.word(position);
        let starts_it = |prefix: &&String| word.as_encoded_bytes().starts_with(prefix.as_bytes());
        let prefix =
            self.settings.prefixes.iter().find(starts_it).filter(|_| !self.out.flags_ended);
        let Some(prefix) = prefix else { return false };
        let named = Named::at(word, prefix.len());
        let could_be_positional = self.has_room();
        let target = self.find_short(&named.name).or_else(|| match &*named.name {
            "?" => Some(Target::Builtin(Builtin::ShortHelp)),
            name if could_be_positional => self.find_canonical_long(name),
            name => self.find_long(name),
        });
        match target {
            Some(target) => self.apply(&Use { target, position, form: Form::Whole }, named.value),
            None if could_be_positional => return false,
            None => self.unknown_word(position, &named, None),
        }
        true
    }

    /// A declared short name wins over a cluster of the same letters.
    #[inline(never)]
    fn find_whole_short(&self, name: &str) -> Option<Target> {
        let name = lex::without_marks(name);
        let is_long = || lex::split_letter(&name).is_some_and(|(_, rest)| !rest.is_empty());
        if self.settings.strict_posix && is_long() { None } else { self.find_short(&name) }
    }

    fn is_negative_number(&self, named: &Named<'_>) -> bool {
        named.value.is_none() && lex::is_number(&named.name)
    }

    /// The first letter of a cluster that is no flag and no part of a value.
    #[inline(never)]
    fn unknown_letter<'c>(&self, cluster: &'c str) -> Option<&'c str> {
        let mut rest = cluster;
        while let Some((letter, after)) = lex::split_letter(rest) {
            match self.find_short(letter) {
                None => return Some(letter),
                Some(target) if self.takes_value(target) => return None,
                Some(_) => rest = after,
            }
        }
        cluster.is_empty().then_some(cluster)
    }

    /// Whether what follows the flag, in its cluster or as the next word, is meant as its value.
    #[inline(never)]
    pub(super) fn takes_value(&self, target: Target) -> bool {
        match target {
            Target::Flag(at) => self.flag(at).expects_value(),
            Target::Negated(_) => false,
            Target::Builtin(builtin) => builtin.takes_value(),
        }
    }

    #[inline(never)]
    fn unknown_word(&mut self, position: usize, named: &Named<'_>, letter: Option<&str>) {
        let allows_dash = next_positional(self.invocation()).is_some_and(|flag| flag.allow_dash);
        if allows_dash || self.settings.pass_unknown {
            self.positional(position);
        } else {
            self.unknown_flag(position, named, letter);
        }
    }

    /// `attached` is the offset of a value in the flag's own word.
    #[inline(never)]
    fn apply(&mut self, used: &Use, attached: Option<usize>) {
        let mut value = attached.map(|offset| Span { word: used.position, offset });
        let flag = self.flag_of(used.target).filter(|_| !matches!(used.target, Target::Negated(_)));
        let is_switch = flag.is_some_and(|flag| flag.arity == Arity::Switch);
        if flag.is_some_and(Flag::is_prompted) {
            if value.is_some() || self.skip_secret(used) {
                return self.refuse(used, ErrorKind::SecretOnCommandLine, SECRET_REFUSED);
            }
        } else if value.is_some() {
            if flag.is_none() && !self.takes_value(used.target) {
                return self.refuse(
                    used,
                    ErrorKind::UnexpectedValue,
                    "goopt.error.unexpected_value",
                );
            }
        } else if is_switch {
            value = self.switch_value(used);
        } else if self.takes_value(used.target) {
            value = self.next_value(used);
            if value.is_none() {
                return;
            }
        }
        self.record(used, value);
    }

    fn flag_of(&self, target: Target) -> Option<&Flag> {
        match target {
            Target::Flag(at) | Target::Negated(at) => Some(self.flag(at)),
            Target::Builtin(_) => None,
        }
    }

    #[inline(never)]
    fn record(&mut self, &Use { target, position, form }: &Use, value: Option<Span>) {
        let (at, form) = match target {
            Target::Flag(at) => (at, form),
            Target::Negated(at) => (at, Form::Negated),
            Target::Builtin(builtin) => return self.builtin(builtin, position, value),
        };
        let occurrence = Occurrence { flag: at.flag, position, form, value };
        self.demand.set(None);
        self.out.invocations.at_mut(at.invocation).record(occurrence);
    }

    fn take_next(&mut self) -> Option<Span> {
        self.next += 1;
        Some(Span { word: self.next - 1, offset: 0 })
    }

    /// Takes the next word as a value, or reports that there is none.
    fn next_value(&mut self, used: &Use) -> Option<Span> {
        let word = self.words.get(self.next);
        let token = word.map(|word| lex::token(word));
        let is_flag = token.as_ref().is_none_or(|token| self.is_known(token));
        let is_value = match &token {
            None => false,
            Some(Token::Bare) => true,
            Some(Token::Short(named)) if !is_flag && self.is_negative_number(named) => true,
            Some(_) => self.flag_of(used.target).is_some_and(|flag| flag.allow_dash),
        };
        if is_value {
            return self.take_next();
        }
        self.refuse(used, ErrorKind::MissingValue, "goopt.error.missing_value");
        if word.is_none() {
            self.out.awaited = Some(used.target);
        } else if !is_flag {
            // It was most likely meant as the value, so it is no second mistake.
            let joined = self.joined(&self.typed_as(used), self.next);
            self.out.report.hint(Some(Message::of("goopt.hint.dash_value", &[&joined])));
            self.next += 1;
        }
        None
    }

    #[inline(never)]
    fn is_known(&self, token: &Token<'_>) -> bool {
        match token {
            Token::Terminator => true,
            Token::Long(named) => self.find_long(&named.name).is_some(),
            Token::Short(Named { name, .. }) => {
                self.find_whole_short(name).is_some() || self.unknown_letter(name).is_none()
            }
            Token::Bare => false,
        }
    }

    /// Passes over the word after a secret flag if it can only be the secret, which any other
    /// error would echo.
    fn skip_secret(&mut self, used: &Use) -> bool {
        let Some(word) = self.words.get(self.next) else { return false };
        let is_secret = match lex::token(word) {
            Token::Bare if self.next_is_command() => false,
            Token::Bare if self.has_room() => {
                // It counts as a positional, but if it does not fit there it was the secret.
                let headline = Message::of(SECRET_REFUSED, &[&self.typed_as(used)]);
                let name = self.flag_of(used.target).map_or("", Flag::name);
                let error =
                    Error::new(ErrorKind::SecretOnCommandLine, name, headline, self.translator);
                self.out.report.conceal(self.next, error);
                false
            }
            token => !self.is_known(&token),
        };
        self.next += usize::from(is_secret);
        is_secret
    }

    /// The `true` or `false` after a switch, where no positional could be meant.
    fn switch_value(&mut self, used: &Use) -> Option<Span> {
        let word = self.word(self.next);
        let is_truth = word.eq_ignore_ascii_case("true") || word.eq_ignore_ascii_case("false");
        if !is_truth || self.canonical_command(word.to_str()?).is_some() {
            return None;
        }
        if !self.invocation().command.takes_positionals() {
            return self.take_next();
        }
        let typed = self.typed_as(used);
        let facts = [word.to_str()?, &typed, &self.joined(&typed, self.next)];
        let headline = Message::of("goopt.warning.switch_value", &facts);
        self.out.report.add(
            self.next,
            ErrorKind::AmbiguousWord,
            self.flag_of(used.target)?.name(),
            headline,
        );
        None
    }

    /// `typed=word`, for the word at `position`.
    #[inline(never)]
    pub(super) fn joined(&self, typed: &str, position: usize) -> String {
        [typed, "=", &escape_os(self.word(position))].concat()
    }

    #[inline(never)]
    fn typed_as(&self, used: &Use) -> String {
        match self.flag_of(used.target) {
            Some(flag) if used.form == Form::Letter => ["-", &flag.short].concat(),
            _ => self.typed(used.position),
        }
    }

    /// Reports a flag that is used wrongly. The message's one argument is the flag.
    #[inline(never)]
    fn refuse(&mut self, used: &Use, kind: ErrorKind, key: &'static str) {
        let typed = self.typed_as(used);
        let name = match used.target {
            Target::Flag(at) | Target::Negated(at) => {
                self.excuse(at);
                self.flag(at).name()
            }
            Target::Builtin(builtin) => {
                self.out.requests.is_refused = true;
                builtin.name()
            }
        };
        self.out.report.add(used.position, kind, name, Message::of(key, &[&typed]));
    }

    pub(super) fn excuse(&mut self, at: FlagRef) {
        self.out.invocations.entry_mut(at).is_excused = true;
    }
}
