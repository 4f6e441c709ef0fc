//! Words that name nothing: what to say of them, and how to go on without a second error that
//! merely follows from the first.

use super::{Builtin, Resolver, Target};
use crate::definition::{Command, Flag};
use crate::error::ErrorKind;
use crate::i18n::Message;
use crate::lex::{self, Named, Token};
use crate::line::FlagRef;
use crate::suggest::{Closest, plain_spelling};
use crate::text::{escape, escape_os};

impl Resolver<'_> {
    /// `letter` is the unknown one, if the word is a cluster.
    pub(super) fn unknown_flag(
        &mut self,
        position: usize,
        named: &Named<'_>,
        letter: Option<char>,
    ) {
        if self.out.report.is_full_at(position) {
            return;
        }
        let name = lex::without_marks(&named.name);
        let letter = letter.map(String::from);
        let mut typed = self.typed(position);
        let mut closest = self.closest_flags(&name);
        // A long name after one dash reads as a cluster, of which one letter says little.
        if let Some(letter) = &letter
            && (closest.names().next().is_none() || name.chars().nth(2).is_none())
        {
            closest = Closest::new("", Some(0));
            typed = if letter == "=" { typed } else { ["-", &escape(letter)].concat() };
        }
        let suggested = closest.names().next().and_then(|name| self.find_canonical_long(name));
        let lookalike = self.lookalike_flag(position);
        let (meant, takes_value);
        if let Some((path, flag)) = self.elsewhere(&name, letter.as_deref()) {
            (meant, takes_value) = (None, Some(flag.takes_next_word() || flag.is_prompted()));
            let headline = Message::new("goopt.error.flag_outside_command").arg(typed).arg(path);
            if !self.is_lost {
                let error = self.error(ErrorKind::MisplacedFlag, flag.name(), headline);
                self.out.report.add(position, error);
            }
        } else {
            meant = lookalike.as_ref().map(|(target, _)| *target).or(suggested);
            takes_value = meant.map(|target| self.takes_value(target));
            let name = typed.trim_start_matches('-');
            let error = match self.last_index(name) {
                Some(last) => {
                    let headline = Message::new("goopt.error.index_out_of_range");
                    self.error(
                        ErrorKind::IndexOutOfRange,
                        name,
                        headline.arg(typed.as_str()).arg(last),
                    )
                }
                None => {
                    let headline = Message::new("goopt.error.flag_not_found").arg(typed.as_str());
                    let mut error = self.error(ErrorKind::UnknownFlag, name, headline);
                    error.hint(
                        lookalike.map(|(_, plain)| lookalike_hint(plain)).or(closest.hint("--")),
                    );
                    error
                }
            };
            self.out.report.add(position, error);
        }
        self.recover(meant, if named.value.is_some() { Some(false) } else { takes_value });
    }

    /// Excuses the flag that was meant, and passes over the word that is its value. If it is not
    /// known whether it takes one, the word may have been a positional or a command instead.
    fn recover(&mut self, meant: Option<Target>, takes_value: Option<bool>) {
        if let Some(Target::Flag(at)) = meant {
            self.excuse(at);
        }
        let is_value = |word| match lex::token(word) {
            Token::Short(named) => lex::is_number(&named.name),
            token => token == Token::Bare,
        };
        let may_be_value = self.words.get(self.next).is_some_and(|word| is_value(word));
        if takes_value == Some(false) || !may_be_value || self.next_is_command() {
            return;
        }
        self.next += 1;
        if takes_value.is_none() {
            let invocation = self.current();
            for flag in 0..self.invocation().entries.len() {
                if self.flag(FlagRef { invocation, flag }).is_positional() {
                    self.excuse(FlagRef { invocation, flag });
                }
            }
        }
    }

    fn takes_value(&self, target: Target) -> bool {
        match target {
            Target::Flag(at) => self.flag(at).takes_next_word() || self.flag(at).is_prompted(),
            Target::Negated(_) => false,
            Target::Builtin(builtin) => builtin.takes_value(),
        }
    }

    fn closest_flags(&self, name: &str) -> Closest {
        let mut closest = Closest::new(name, self.settings.suggestion_distance);
        self.in_scope(&mut |flag| {
            if !flag.label.hidden {
                flag.label.offer_to(&mut closest, &self.settings.languages);
                if flag.negatable {
                    let negated = ["no-", flag.name()].concat();
                    closest.offer(&negated, &negated);
                }
            }
            false
        });
        for name in ["help", "version", "language"] {
            if self.offered(Builtin::long(name)).is_some() {
                closest.offer(name, name);
            }
        }
        closest
    }

    /// A command outside the scope that has this flag, as its path would be typed.
    fn elsewhere(&self, name: &str, letter: Option<&str>) -> Option<(String, Flag)> {
        let is_it = |flag: &&Flag| match letter {
            Some(letter) => flag.short == letter || flag.short == name,
            None => {
                let positive = name.strip_prefix("no-").filter(|_| flag.negatable);
                let mut is_it = flag.label.answers_to(positive.unwrap_or(name));
                flag.label.for_each_translation(&self.settings.languages, &mut |_, translated| {
                    is_it |= translated == name;
                });
                is_it
            }
        };
        let typed = crate::line::path(&self.out.invocations, self.current());
        let mut found: Option<(usize, String, Flag)> = None;
        Command::walk(&mut typed[..1].to_vec(), &mut |path| {
            let shared = path.iter().zip(&typed).take_while(|(a, b)| a.name() == b.name()).count();
            // Of several, the one nearest to what was typed.
            let is_nearer = found.as_ref().is_none_or(|(best, ..)| shared > *best);
            if shared < path.len()
                && is_nearer
                && !path.iter().any(|command| command.label.hidden)
                && let Some(flag) = path[path.len() - 1].flags().iter().find(is_it)
            {
                let spelled = self.spelled_path(path);
                let below_root = spelled[path[0].name().len()..].trim_start().to_owned();
                found = Some((shared, below_root, flag.clone()));
            }
        });
        found.map(|(_, path, flag)| (path, flag))
    }

    /// The last index of the group that `name` addresses, if its own index is past that.
    fn last_index(&self, name: &str) -> Option<usize> {
        let mut last = None;
        self.in_scope(&mut |flag| {
            last = flag.elements().iter().find_map(|element| {
                let rest = name.strip_prefix(element.group.as_str())?.strip_prefix('.')?;
                let index = rest.split('.').next().filter(|index| !index.is_empty())?;
                let is_past = index.bytes().all(|byte| byte.is_ascii_digit())
                    && !index.parse().is_ok_and(|index: usize| index < element.capacity);
                is_past.then_some(element.capacity - 1)
            });
            last.is_some()
        });
        last
    }

    /// The flag that the word would be with plain dashes and letters, and that spelling.
    fn lookalike_flag(&mut self, position: usize) -> Option<(Target, String)> {
        let word = self.words[position].to_str().filter(|word| !word.is_ascii())?;
        let plain = plain_spelling(word).filter(|plain| plain.starts_with('-'))?;
        let name = plain.trim_start_matches('-').split('=').next()?;
        match self.find_short(name) {
            Some(target) => Some((target, ["-", name].concat())),
            None => Some((
                self.find_canonical_long(name).or_else(|| self.find_long(name))?,
                ["--", name].concat(),
            )),
        }
    }

    /// A file may really have such a name, so where a positional can stand this is no error.
    pub(super) fn warn_of_lookalike(&mut self, position: usize) {
        if self.out.flags_ended {
            return;
        }
        if let Some((_, plain)) = self.lookalike_flag(position) {
            let typed = self.typed(position);
            let headline = Message::new("goopt.warning.lookalike").arg(typed.as_str()).arg(plain);
            let warning = self.error(ErrorKind::AmbiguousWord, &typed, headline);
            self.out.report.add(position, warning);
        }
    }

    /// A bare word that is no command and that no positional takes.
    pub(super) fn stray(&mut self, position: usize) {
        if self.out.report.is_full_at(position) {
            return;
        }
        if let Some((target, plain)) =
            self.lookalike_flag(position).filter(|_| !self.out.flags_ended)
        {
            let typed = self.typed(position);
            let headline = Message::new("goopt.error.flag_not_found").arg(typed.as_str());
            let mut error = self.error(ErrorKind::UnknownFlag, &typed, headline);
            error.hint(Some(lookalike_hint(plain)));
            self.out.report.add(position, error);
            let has_value = self.words[position].to_string_lossy().contains(['=', '＝']);
            return self.recover(Some(target), Some(self.takes_value(target) && !has_value));
        }
        if self.is_lost {
            return;
        }
        let Some(parent) = self.command_parents().next() else {
            return self.unexpected_argument(position, self.optional_value_hint(position));
        };
        let word = escape_os(&self.words[position]);
        let plain = plain_spelling(&word);
        let mut closest =
            Closest::new(plain.as_ref().unwrap_or(&word), self.settings.suggestion_distance);
        for parent in self.command_parents() {
            for command in self.out.invocations[parent].command.commands() {
                if !command.label.hidden {
                    command.label.offer_to(&mut closest, &self.settings.languages);
                }
            }
        }
        closest.offer("help", "help");
        let headline = Message::new("goopt.error.command_not_found").arg(word.as_str());
        let mut error = self.error(ErrorKind::UnknownCommand, &word, headline);
        let lookalike = plain.filter(|plain| self.canonical_command(plain).is_some());
        let hint = lookalike.map(lookalike_hint).or_else(|| self.optional_value_hint(position));
        error.hint(hint.or_else(|| closest.hint("")).or_else(|| self.list_commands(parent)));
        self.out.report.add(position, error);
        self.out.requests.is_refused = true;
        self.is_lost = true;
    }

    pub(super) fn unexpected_argument(&mut self, position: usize, hint: Option<Message>) {
        let word = escape_os(&self.words[position]);
        let headline = Message::new("goopt.error.unexpected_argument").arg(word.as_str());
        let mut error = self.error(ErrorKind::UnexpectedArgument, &word, headline);
        error.hint(hint);
        self.out.report.add(position, error);
    }

    /// For a word after a flag whose optional value needs `=`.
    fn optional_value_hint(&self, position: usize) -> Option<Message> {
        let invocations = &self.out.invocations;
        crate::line::ancestry(invocations, self.current()).find_map(|index| {
            let last = invocations[index].occurrences.last()?;
            let flag = &invocations[index].command.flags()[last.flag];
            let is_bare = last.position + 1 == position && last.value.is_none();
            flag.bare_value().filter(|_| is_bare)?;
            let typed = last.typed(flag, self.words, self.translator);
            let joined = [&typed, "=", &escape_os(&self.words[position])].concat();
            Some(Message::new("goopt.hint.did_you_mean").arg(joined))
        })
    }
}

fn lookalike_hint(plain: String) -> Message {
    Message::new("goopt.hint.lookalike").arg(plain)
}
