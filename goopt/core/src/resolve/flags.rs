//! Words that name flags, and the values that go with them.

use super::several_words::TakeWords;
use super::{Builtin, Resolver, Target, next_positional};
use crate::definition::{Arity, Flag, SwitchRole};
use crate::error::{Error, ErrorKind};
use crate::i18n::Message;
use crate::lex::{self, Named, Token};
use crate::line::{FlagRef, Form, Occurrence, Span};
use crate::text::escape_os;

pub(super) const SECRET_REFUSED: &str = "goopt.error.secret_on_command_line";

/// A flag where the user typed it.
#[derive(Clone, Copy)]
pub(super) struct Use {
    pub(super) target: Target,
    position: usize,
    form: Form,
}

impl Resolver<'_> {
    pub(super) fn long(&mut self, position: usize, named: &Named<'_>) {
        let local = || self.local_builtin(&named.name).filter(|_| !self.passes_unknown_flags());
        match self.find_long(&named.name).or_else(local) {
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
            let form = Form::Letter { offset: named.start + named.name.len() - rest.len() };
            rest = after;
            let Some(target) = self.find_short(letter) else { return };
            let letter = Use { target, position, form };
            if rest.is_empty() {
                self.apply(&letter, named.value);
            } else if self.takes_value(target) {
                return self.apply(&letter, Some(named.start + named.name.len() - rest.len()));
            } else {
                self.record(&letter, None, 0);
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
    fn find_whole_short(&self, name: &str) -> Option<Target> {
        let name = lex::without_marks(name);
        let is_long = || lex::split_letter(&name).is_some_and(|(_, rest)| !rest.is_empty());
        if self.settings.strict_posix && is_long() { None } else { self.find_short(&name) }
    }

    fn is_negative_number(&self, named: &Named<'_>) -> bool {
        named.value.is_none() && lex::is_number(&named.name)
    }

    /// The first letter of a cluster that is no flag and no part of a value.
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

    /// Whether a word that looks like a flag, but names none, is a positional here.
    fn passes_unknown_flags(&self) -> bool {
        self.settings.pass_unknown
            || next_positional(self.invocation()).is_some_and(|flag| flag.allow_dash)
    }

    fn unknown_word(&mut self, position: usize, named: &Named<'_>, letter: Option<&str>) {
        if self.passes_unknown_flags() {
            self.positional(position);
        } else {
            self.unknown_flag(position, named, letter);
        }
    }

    /// Records a use of a flag, and takes any value that it needs from the next word. `attached`
    /// is the offset of a value in the flag's own word.
    fn apply(&mut self, used: &Use, attached: Option<usize>) {
        let mut value = attached.map(|offset| Span { word: used.position, offset });
        // A negation and the switch of a choice take no value, whatever the type of their flag.
        let is_whole =
            |flag: &Flag| matches!(used.target, Target::Negated(_)) || flag.switch_role().is_some();
        let flag = self.flag_of(used.target).filter(|flag| !is_whole(flag));
        let is_switch = flag.is_some_and(|flag| flag.arity == Arity::Switch);
        if flag.is_some_and(Flag::is_prompted) {
            if value.is_some() || self.skip_secret(used) {
                return self.refuse(used, ErrorKind::SecretOnCommandLine, SECRET_REFUSED);
            }
        } else if let Some(count) = flag.and_then(Flag::word_count)
            && let Some(&TakeWords(take)) = flag.and_then(Flag::attached)
        {
            return take(self, used, count, value);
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
            if !self.next_is_value(used) {
                return self.refuse_missing_value(used);
            }
            value = self.take_next();
        }
        self.record(used, value, 0);
    }

    pub(super) fn flag_of(&self, target: Target) -> Option<&Flag> {
        match target {
            Target::Flag(at) | Target::Negated(at) => Some(self.flag(at)),
            Target::Builtin(_) => None,
        }
    }

    pub(super) fn record(&mut self, used: &Use, value: Option<Span>, more_words: usize) {
        let Use { target, position, form } = *used;
        let (at, form) = match target {
            Target::Flag(at) => (at, form),
            Target::Negated(at) => (at, Form::Negated),
            Target::Builtin(builtin) => return self.builtin(builtin, position, value),
        };
        let flag = self.flag(at);
        let role = flag.switch_role();
        if flag.is_positional() {
            self.capacity.set(None);
        }
        let invocation = self.out.invocations.at_mut(at.invocation);
        invocation
            .record(Occurrence { more_words, ..Occurrence::new(at.flag, position, form, value) });
        if let Some(SwitchRole::Switch(choice)) = role {
            let is_holder = |flag: &Flag| flag.switch_role() == Some(SwitchRole::Holder);
            if let Some(holder) = invocation.command.flags()[..at.flag].iter().rposition(is_holder)
            {
                invocation.record(Occurrence::new(holder, position, Form::Choice(choice), None));
            }
        }
    }

    pub(super) fn take_next(&mut self) -> Option<Span> {
        self.next += 1;
        Some(Span { word: self.next - 1, offset: 0 })
    }

    /// Whether the next word can be a value of the flag.
    pub(super) fn next_is_value(&self, used: &Use) -> bool {
        let Some(word) = self.words.get(self.next) else { return false };
        let token = lex::token(word);
        match &token {
            Token::Bare => true,
            Token::Short(named) if self.is_negative_number(named) && !self.is_known(&token) => true,
            _ => self.flag_of(used.target).is_some_and(|flag| flag.allow_dash),
        }
    }

    pub(super) fn refuse_missing_value(&mut self, used: &Use) {
        self.refuse(used, ErrorKind::MissingValue, "goopt.error.missing_value");
        let Some(word) = self.words.get(self.next) else {
            self.out.awaited = Some(used.target);
            return;
        };
        if !self.is_known(&lex::token(word)) {
            // It was most likely meant as the value, so it is no second mistake.
            if !self.flag_of(used.target).is_some_and(Flag::is_secret) {
                let joined = self.joined(&self.typed_as(used), self.next);
                self.out.report.hint(Some(Message::of("goopt.hint.dash_value", &[&joined])));
            }
            self.next += 1;
        }
    }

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
                let headline =
                    Message::of("goopt.warning.secret_as_argument", &[&self.typed_as(used)]);
                self.out.report.add(used.position, ErrorKind::AmbiguousWord, name, headline);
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

    /// The flag as `typed`, joined by `=` to the word at `position`.
    #[inline(never)]
    pub(super) fn joined(&self, typed: &str, position: usize) -> String {
        [typed, "=", &escape_os(self.word(position))].concat()
    }

    pub(super) fn typed_as(&self, used: &Use) -> String {
        match used.form {
            Form::Letter { offset } => lex::echo_letter(self.word(used.position), offset),
            _ => self.typed(used.position),
        }
    }

    /// Reports a flag that is used wrongly. The message's one argument is the flag.
    fn refuse(&mut self, used: &Use, kind: ErrorKind, key: &'static str) {
        self.refuse_with(used, kind, Message::common(key, &[&self.typed_as(used)]));
    }

    pub(super) fn refuse_with(&mut self, used: &Use, kind: ErrorKind, headline: Message) {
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
        self.out.report.add(used.position, kind, name, headline);
    }

    pub(super) fn excuse(&mut self, at: FlagRef) {
        self.out.invocations.entry_mut(at).is_excused = true;
    }
}
