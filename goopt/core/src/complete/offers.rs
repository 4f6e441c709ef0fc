//! What can stand at the cursor. Every question about the line is put to the parse loop.

use std::ffi::OsString;
use std::sync::Arc;

use super::Candidate;
use super::completer::Completer;
use super::paths::begins_with;
use super::split::Typed;
use crate::definition::{Arity, Command, Flag, Label, Settings};
use crate::help::{Entry, Messages, Reader, Style};
use crate::i18n::{Translator, own_name};
use crate::lex::{self, Token};
use crate::line::Form;
use crate::resolve::{Builtin, Resolution, Target, next_positional, resolve};
use crate::text::Styled;
use crate::value::Class;

/// The answer to one Tab.
#[derive(Debug, Default)]
pub(super) struct Offers {
    /// The start of the current word that is settled, such as `--format=`.
    pub(super) lead: String,
    /// What can follow the lead.
    pub(super) candidates: Vec<Candidate>,
    /// Whether any path can too.
    pub(super) wants_paths: bool,
}

impl Offers {
    pub(super) fn add(&mut self, Candidate { value, description }: Candidate) {
        // A reply has one line a candidate, and no terminal must obey any part of it.
        if !value.is_empty() && !value.contains(char::is_control) {
            let description = Styled::plain(description.trim_ascii()).first_paragraph(true);
            self.candidates.push((value, description.as_str().replace('\n', " ")).into());
        }
    }
}

pub(super) fn find(settings: &Settings, root: &Arc<Command>, typed: &Typed) -> Offers {
    if typed.is_redirection {
        return Offers { wants_paths: true, ..Offers::default() };
    }
    let before: Vec<OsString> = typed.before.iter().map(OsString::from).collect();
    let (so_far, translator) = resolve(settings, root, &before);
    // For the descriptions that a `complete` function makes with `t!`.
    translator.install();
    let mut search = Search {
        settings,
        root,
        before: &before,
        so_far: &so_far,
        translator: &translator,
        word: &typed.current,
        offers: Offers::default(),
    };
    search.run();
    search.offers
}

struct Search<'a> {
    settings: &'a Settings,
    root: &'a Arc<Command>,
    before: &'a [OsString],
    so_far: &'a Resolution,
    translator: &'a Translator,
    word: &'a str,
    offers: Offers,
}

impl Search<'_> {
    fn run(&mut self) {
        match self.so_far.awaited {
            Some(Target::Flag(at)) => return self.values(self.so_far.invocations.flag(at)),
            Some(Target::Builtin(builtin)) => return self.built_in_values(builtin),
            Some(Target::Negated(_)) | None => {}
        }
        let takes_flags = !self.so_far.flags_ended;
        if takes_flags && self.attached_values() {
            return;
        }
        if takes_flags && self.word.starts_with('-') {
            return self.flags();
        }
        self.commands();
        let last = &self.so_far.invocations[self.so_far.invocations.len() - 1];
        let positional = next_positional(last);
        match positional {
            Some(flag) => self.values(flag),
            None => self.offers.wants_paths = last.command.greedy || last.command.unbound,
        }
        let has_nothing = self.offers.candidates.is_empty() && !self.offers.wants_paths;
        if takes_flags && has_nothing && positional.is_none() {
            self.flags();
        }
    }

    /// The line as it would be read with one more word.
    fn with(&self, word: &str) -> Resolution {
        resolve(self.settings, self.root, &[self.before, &[word.into()]].concat()).0
    }

    fn path(&self) -> Vec<Arc<Command>> {
        self.so_far.invocations.path(self.so_far.invocations.last_index()).take()
    }

    /// What is typed after the lead.
    fn rest(&self) -> &str {
        &self.word[self.offers.lead.len()..]
    }

    /// Adds a candidate if it fits what is typed. The first of a name wins, as the nearest does.
    /// The description is Markdown, unlike that of a completer.
    fn offer(&mut self, value: &str, description: &str) {
        let is_new = || self.offers.candidates.iter().all(|other| other.value != value);
        if value.starts_with(self.rest()) && is_new() {
            self.offers.add((value, Messages::new(self.translator).summary(description)).into());
        }
    }

    /// The first spelling that fits what is typed: the user's language's, then the canonical ones.
    fn spelling(&self, dashes: &str, translated: &str, label: &Label) -> Option<String> {
        let names = std::iter::once(translated).chain(label.names());
        let mut words = names.map(|name| [dashes, name].concat());
        words.find(|word| !label.hidden && word.starts_with(self.rest()))
    }

    fn commands(&mut self) {
        let invocations = &self.so_far.invocations;
        let mut has_commands = false;
        for (index, _) in invocations.ancestry(invocations.last_index()) {
            let parent = &invocations[index].command;
            for command in parent.commands() {
                let translated = command.spelled_under(parent, self.translator);
                let Some(name) = self.spelling("", &translated, &command.label) else { continue };
                let read = self.with(&name);
                if read.invocations.get(invocations.len()).is_some_and(|n| n.parent == Some(index))
                {
                    self.offer(&name, &command.description(self.translator));
                }
            }
            has_commands |= index + 1 == invocations.len() && parent.commands().next().is_some();
        }
        if has_commands && !self.so_far.requests.wants_help && self.with("help").requests.wants_help
        {
            self.offer("help", &Messages::new(self.translator).get("help_command_description"));
        }
    }

    fn flags(&mut self) {
        let path = self.path();
        // A lone dash lists the short names too, and `-v` is already whole.
        let wants_shorts = !self.word.is_empty();
        for command in path.iter().rev() {
            for flag in command.flags().iter().filter(|f| !f.is_positional() && !f.label.hidden) {
                let description = flag.description(self.translator);
                let translated = flag.spelled_in(&path, self.translator);
                if let Some(name) = self.spelling("--", &translated, &flag.label) {
                    self.offer(&name, &description);
                }
                if flag.negatable
                    && let Some(name) = self.spelling("--no-", &translated, &flag.label)
                {
                    self.offer(&name, &description);
                }
                if wants_shorts && !flag.short.is_empty() {
                    self.offer(&["-", &flag.short].concat(), &description);
                }
            }
        }
        let mut built_in: Vec<Entry> = Vec::new();
        let reader = Reader::new(self.settings, Messages::new(self.translator));
        reader.built_in_flags(&path, self.so_far.requests.wants_help, &mut built_in);
        for entry in &built_in {
            let names = entry.label.as_str().split([',', ' ']);
            for name in names.filter(|name| name.starts_with(if wants_shorts { "-" } else { "--" }))
            {
                self.offer(name, entry.description());
            }
        }
    }

    /// Offers values if the word is a flag with the start of one, as in `--format=j` or `-fj`.
    fn attached_values(&mut self) -> bool {
        let (read, position) = (self.with(self.word), self.before.len());
        for invocation in read.invocations.iter() {
            let own = invocation.occurrences.iter().filter(|one| one.form != Form::Placed);
            for occurrence in own.filter(|one| one.position == position) {
                let start = occurrence.value.and_then(|value| self.word.get(..value.offset));
                let Some(lead) = start else { continue };
                self.offers.lead = lead.to_owned();
                self.values(&invocation.command.flags()[occurrence.flag]);
                return true;
            }
        }
        if let Token::Long(named) = lex::token(self.word.as_ref())
            && let Some(start) = named.value
            && let Some(Target::Builtin(builtin)) = self.with(&self.word[..start - 1]).awaited
        {
            self.offers.lead = self.word[..start].to_owned();
            self.built_in_values(builtin);
            return true;
        }
        false
    }

    fn values(&mut self, flag: &Flag) {
        // A secret's choices could give it away.
        if flag.is_prompted() {
            return;
        }
        let last_delimiter = self.rest().char_indices().rfind(|&(_, c)| flag.splits_at(c));
        if let Some((index, delimiter)) = last_delimiter.filter(|_| flag.is_split()) {
            let end = self.offers.lead.len() + index + delimiter.len_utf8();
            self.offers.lead = self.word[..end].to_owned();
        }
        if let Some(complete) = flag.attached::<Completer>() {
            for candidate in complete(self.rest()) {
                if begins_with(&candidate.value, self.rest()) {
                    self.offers.add(candidate);
                }
            }
            return;
        }
        let choices = if flag.reads_file() { Vec::new() } else { flag.choices() };
        for choice in &choices {
            if let Some(name) =
                self.spelling("", &choice.spelled_among(&choices, self.translator), choice)
            {
                self.offer(&name, &choice.description(self.translator));
            }
        }
        if flag.arity == Arity::Switch {
            self.offer("true", "");
            self.offer("false", "");
        }
        let may_be_path = flag.takes_path() || flag.value_type.class == Class::Bytes;
        self.offers.wants_paths = may_be_path && choices.is_empty();
    }

    fn built_in_values(&mut self, builtin: Builtin) {
        match builtin {
            Builtin::Language => {
                for tag in self.settings.languages.available() {
                    self.offer(&tag, own_name(&tag).unwrap_or_default());
                }
            }
            Builtin::Style => Style::NAMES.into_iter().for_each(|name| self.offer(name, "")),
            _ => {}
        }
    }
}
