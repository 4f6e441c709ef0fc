//! Words that name flags, and the values that go with them.

use super::{Builtin, Resolver, Target, next_positional};
use crate::definition::Arity;
use crate::error::ErrorKind;
use crate::i18n::Message;
use crate::lex::{self, Named, Token};
use crate::line::{FlagRef, Form, Occurrence, Span};
use crate::text::escape_os;

impl Resolver<'_> {
    pub(super) fn long(&mut self, position: usize, named: &Named<'_>) {
        match self.find_long(&named.name) {
            Some(target) => self.apply(target, position, Form::Whole, named.value),
            None => self.unknown_word(position, named, None),
        }
    }

    pub(super) fn short(&mut self, position: usize, named: &Named<'_>) {
        if let Some(target) = self.find_whole_short(&named.name) {
            return self.apply(target, position, Form::Whole, named.value);
        }
        if self.is_negative_number(named) {
            return self.bare(position);
        }
        // A word that is let through must not first be applied in part.
        if let Some(letter) = self.unknown_letter(&named.name) {
            return self.unknown_word(position, named, Some(letter));
        }
        let word_length = self.words[position].len();
        for (index, letter) in named.name.char_indices() {
            let end = index + letter.len_utf8();
            let Some(target) = self.find_short(&named.name[index..end]) else { continue };
            if end == named.name.len() {
                return self.apply(target, position, Form::Letter, named.value);
            }
            if self.ends_cluster(target) {
                let attached = Some(named.start + end).filter(|&start| start < word_length);
                return self.apply(target, position, Form::Letter, attached);
            }
            self.apply_alone(target, position);
        }
    }

    /// A word that starts with a prefix other than the dash. False if it names no flag, as a path
    /// that starts with `/` may not.
    pub(super) fn prefixed(&mut self, position: usize) -> bool {
        if self.settings.prefixes.is_empty() {
            return false;
        }
        let word = &self.words[position];
        let first = Named::at(word, 0).name.chars().next();
        let Some(prefix) = first.filter(|c| self.settings.prefixes.contains(c)) else {
            return false;
        };
        let named = Named::at(word, prefix.len_utf8());
        let could_be_positional = self.has_room();
        let target = self.find_short(&named.name).or_else(|| match &*named.name {
            "?" => Some(Target::Builtin(Builtin::ShortHelp)),
            name if could_be_positional => self.find_canonical_long(name),
            name => self.find_long(name),
        });
        match target {
            Some(target) => self.apply(target, position, Form::Whole, named.value),
            None if could_be_positional => return false,
            None => self.unknown_word(position, &named, None),
        }
        true
    }

    /// A declared short name wins over a cluster of the same letters.
    fn find_whole_short(&self, name: &str) -> Option<Target> {
        let name = lex::without_marks(name);
        let is_refused = self.settings.strict_posix && name.chars().nth(1).is_some();
        if is_refused { None } else { self.find_short(&name) }
    }

    fn is_negative_number(&self, named: &Named<'_>) -> bool {
        named.value.is_none()
            && lex::is_number(&named.name)
            && self.find_whole_short(&named.name).is_none()
            && self.unknown_letter(&named.name).is_some()
    }

    /// The first letter of a cluster that is no flag and no part of a value.
    fn unknown_letter(&self, cluster: &str) -> Option<char> {
        for letter in cluster.chars() {
            match self.find_short(letter.encode_utf8(&mut [0; 4])) {
                None => return Some(letter),
                Some(target) if self.ends_cluster(target) => return None,
                Some(_) => {}
            }
        }
        cluster.is_empty().then_some('=')
    }

    /// Whether the letters after this one are its value.
    fn ends_cluster(&self, target: Target) -> bool {
        matches!(target, Target::Flag(at) if self.flag(at).takes_next_word() || self.flag(at).is_prompted())
    }

    fn unknown_word(&mut self, position: usize, named: &Named<'_>, letter: Option<char>) {
        let allows_dash = next_positional(self.invocation()).is_some_and(|flag| flag.allow_dash);
        if allows_dash || self.settings.pass_unknown {
            self.positional(position);
        } else {
            self.unknown_flag(position, named, letter);
        }
    }

    /// A letter inside a cluster, which takes nothing from the words around it.
    fn apply_alone(&mut self, target: Target, position: usize) {
        match target {
            Target::Flag(at) | Target::Negated(at) => self.record(at, position, Form::Letter, None),
            Target::Builtin(builtin) => self.builtin(builtin, position, None),
        }
    }

    /// `attached` is the offset of a value in the flag's own word.
    fn apply(&mut self, target: Target, position: usize, form: Form, attached: Option<usize>) {
        let attached = attached.map(|offset| Span { word: position, offset });
        match target {
            Target::Builtin(builtin) if builtin.takes_value() => {
                if let Some(value) = attached.or_else(|| self.next_value(target, position, form)) {
                    self.builtin(builtin, position, Some(value));
                }
            }
            Target::Builtin(_) | Target::Negated(_) if attached.is_some() => {
                let headline = Message::new("goopt.error.unexpected_value");
                self.refuse(target, position, form, ErrorKind::UnexpectedValue, headline, None);
            }
            Target::Builtin(builtin) => self.builtin(builtin, position, None),
            Target::Negated(at) => self.record(at, position, Form::Negated, None),
            Target::Flag(at) if self.flag(at).is_prompted() => {
                if attached.is_some() || self.skip_secret() {
                    let headline = Message::new("goopt.error.secret_on_command_line");
                    self.refuse(
                        target,
                        position,
                        form,
                        ErrorKind::SecretOnCommandLine,
                        headline,
                        None,
                    );
                } else {
                    self.record(at, position, form, None);
                }
            }
            Target::Flag(at) if attached.is_some() => self.record(at, position, form, attached),
            Target::Flag(at) if self.flag(at).takes_next_word() => {
                if let Some(value) = self.next_value(target, position, form) {
                    self.record(at, position, form, Some(value));
                }
            }
            Target::Flag(at) => {
                let is_switch = self.flag(at).arity == Arity::Switch;
                let value =
                    if is_switch { self.switch_value(target, position, form) } else { None };
                self.record(at, position, form, value);
            }
        }
    }

    fn record(&mut self, at: FlagRef, position: usize, form: Form, value: Option<Span>) {
        self.out.invocations[at.invocation].record(Occurrence {
            flag: at.flag,
            position,
            form,
            value,
        });
    }

    fn take_next(&mut self) -> Span {
        self.next += 1;
        Span { word: self.next - 1, offset: 0 }
    }

    /// Takes the next word as a value, or reports that there is none.
    fn next_value(&mut self, target: Target, position: usize, form: Form) -> Option<Span> {
        let mut hint = None;
        match self.words.get(self.next) {
            None => self.out.awaited = Some(target),
            Some(word) => {
                let allows_dash = matches!(target, Target::Flag(at) if self.flag(at).allow_dash);
                match lex::token(word) {
                    Token::Bare => return Some(self.take_next()),
                    _ if allows_dash => return Some(self.take_next()),
                    Token::Short(named) if self.is_negative_number(&named) => {
                        return Some(self.take_next());
                    }
                    token if self.is_known(&token) => {}
                    // It was most likely meant as the value, so it is no second mistake.
                    _ => {
                        self.next += 1;
                        let typed = self.typed_as(target, position, form);
                        let joined = [&typed, "=", &escape_os(word)].concat();
                        hint = Some(Message::new("goopt.hint.dash_value").arg(joined));
                    }
                }
            }
        }
        let headline = Message::new("goopt.error.missing_value");
        self.refuse(target, position, form, ErrorKind::MissingValue, headline, hint);
        None
    }

    fn is_known(&mut self, token: &Token<'_>) -> bool {
        match token {
            Token::Terminator => true,
            Token::Long(named) => self.find_long(&named.name).is_some(),
            Token::Short(named) => {
                self.find_whole_short(&named.name).is_some()
                    || self.unknown_letter(&named.name).is_none()
            }
            Token::Bare => false,
        }
    }

    /// Passes over the word after a secret flag if it can only be the secret, which any other
    /// error would echo.
    fn skip_secret(&mut self) -> bool {
        let Some(word) = self.words.get(self.next) else { return false };
        let is_secret = match lex::token(word) {
            Token::Bare => !self.has_room() && !self.next_is_command(),
            token => !self.is_known(&token),
        };
        self.next += usize::from(is_secret);
        is_secret
    }

    /// The `true` or `false` after a switch, where no positional could be meant.
    fn switch_value(&mut self, target: Target, position: usize, form: Form) -> Option<Span> {
        let word = self.words.get(self.next)?;
        if !word.eq_ignore_ascii_case("true") && !word.eq_ignore_ascii_case("false") {
            return None;
        }
        if !self.invocation().command.takes_positionals() {
            return (!self.next_is_command()).then(|| self.take_next());
        }
        let (word, typed) = (escape_os(word), self.typed_as(target, position, form));
        let joined = [&typed, "=", &word].concat();
        let headline = Message::new("goopt.warning.switch_value").arg(word).arg(typed).arg(joined);
        let warning =
            self.error(ErrorKind::AmbiguousWord, &self.name_of(target, position), headline);
        self.out.report.add(self.next, warning);
        None
    }

    fn typed_as(&self, target: Target, position: usize, form: Form) -> String {
        match target {
            Target::Flag(at) if form == Form::Letter => ["-", &self.flag(at).short].concat(),
            _ => self.typed(position),
        }
    }

    fn name_of(&self, target: Target, position: usize) -> String {
        match target {
            Target::Flag(at) | Target::Negated(at) => self.flag(at).name().to_owned(),
            Target::Builtin(Builtin::Language) => "language".to_owned(),
            Target::Builtin(_) => self.typed(position).trim_start_matches('-').to_owned(),
        }
    }

    /// Reports a flag that is used wrongly. `headline` still lacks the flag as its argument.
    fn refuse(
        &mut self,
        target: Target,
        position: usize,
        form: Form,
        kind: ErrorKind,
        headline: Message,
        hint: Option<Message>,
    ) {
        let headline = headline.arg(self.typed_as(target, position, form));
        let mut error = self.error(kind, &self.name_of(target, position), headline);
        error.hint(hint);
        self.out.report.add(position, error);
        match target {
            Target::Flag(at) | Target::Negated(at) => self.excuse(at),
            Target::Builtin(_) => self.out.requests.is_refused = true,
        }
    }

    pub(super) fn excuse(&mut self, at: FlagRef) {
        self.out.invocations[at.invocation].entries[at.flag].is_excused = true;
    }
}
