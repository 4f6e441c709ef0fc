//! What can stand at the cursor. Every question about the line is put to the parse loop.

use std::ffi::OsString;
use std::sync::Arc;

use super::Candidate;
use super::completer::Completer;
use super::paths::begins_with;
use super::split::Typed;
use crate::definition::{Arity, Command, Flag, Label, Place, Settings};
use crate::help::{Entry, Messages, Reader, Style};
use crate::i18n::{Translator, own_name};
use crate::lex::{self, Token};
use crate::line::{Form, Line};
use crate::outlined::Outlined;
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

pub(super) fn find(settings: &Arc<Settings>, root: &Arc<Command>, typed: &Typed) -> Offers {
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
    settings: &'a Arc<Settings>,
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
            Some(Target::Flag(at)) => {
                let flag = self.so_far.invocations.flag(at);
                let is_next_flag =
                    self.so_far.may_end_values && self.word.starts_with('-') && !flag.allow_dash;
                if !is_next_flag {
                    return self.awaited_values(flag);
                }
            }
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
        let has_positional = self.positionals();
        let has_nothing = self.offers.candidates.is_empty() && !self.offers.wants_paths;
        if takes_flags && has_nothing && !has_positional {
            self.flags();
        }
    }

    fn awaited_values(&mut self, flag: &Flag) {
        self.values(flag);
        if let Some(terminator) = flag.terminator_word()
            && self.so_far.may_end_values
            && self.offers.lead.is_empty()
        {
            self.offer(terminator, "");
        }
    }

    /// Offers the values of the positionals that the word can fill, and tells whether there is one.
    /// In `<SOURCE>... <TARGET>`, which one it fills depends on whether the line goes on.
    fn positionals(&mut self) -> bool {
        let index = self.so_far.invocations.last_index();
        let (last, ended) = (self.so_far.invocations.at(index), self.with(""));
        let word = ended.invocations.at(index).bare.get(last.bare.len());
        let if_last = word.and_then(|word| last.command.flags().get(word.flag?));
        let if_more = next_positional(last).filter(|flag| {
            word.is_none_or(|word| !word.is_after_dashes)
                && if_last.is_none_or(|other| other.name() != flag.name())
        });
        let mut has_positional = false;
        for flag in if_more.into_iter().chain(if_last) {
            // A list's delimiter in the word settles whose it is.
            if self.offers.lead.is_empty() {
                self.values(flag);
            }
            has_positional = true;
        }
        self.offers.wants_paths |= !has_positional && (last.command.greedy || last.command.unbound);
        has_positional
    }

    /// The line as it would be read with one more word.
    fn with(&self, word: &str) -> Resolution {
        resolve(self.settings, self.root, &[self.before, &[word.into()]].concat()).0
    }

    /// The words before the cursor, for a completer that asks for their values.
    fn line(&self) -> Line {
        let (Resolution { invocations, .. }, translator) =
            resolve(self.settings, self.root, self.before);
        let words = Outlined::new(self.before.to_vec());
        Line { settings: self.settings.clone(), translator, words, invocations }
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

    /// The first of a thing's spellings that fits what is typed.
    fn first_fitting(&self, mut spellings: impl Iterator<Item = String>) -> Option<String> {
        spellings.find(|spelling| spelling.starts_with(self.rest()))
    }

    /// The name of a command or choice that fits what is typed.
    fn spelling(&self, translated: &str, label: &Label) -> Option<String> {
        self.first_fitting(shown_names(translated, label).map(str::to_owned))
    }

    fn commands(&mut self) {
        let invocations = &self.so_far.invocations;
        let mut has_commands = false;
        for (index, _) in invocations.ancestry(invocations.last_index()) {
            let parent = &invocations[index].command;
            for command in parent.commands() {
                let translated = command.spelled_under(parent, self.translator);
                let Some(name) = self.spelling(&translated, &command.label) else { continue };
                let read = self.with(&name);
                let entered = read.invocations.get(invocations.len());
                if entered
                    .is_some_and(|one| one.parent == Some(index) && !one.command.is_external())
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
        for (height, command) in path.iter().rev().enumerate() {
            let is_listed = |flag: &&Flag| {
                !flag.is_positional() && !flag.label.hidden && (height == 0 || flag.is_inherited())
            };
            for flag in command.flags().iter().filter(is_listed) {
                let translated = flag.spelled_in(&path, self.translator);
                let names = || shown_names(&translated, &flag.label);
                let longs =
                    names().filter(|_| flag.has_long_name()).map(|name| format!("--{name}"));
                let negations = names().filter_map(|name| flag.negation_of(name));
                let shorts = flag.short_names().filter(|_| wants_shorts || !flag.has_long_name());
                let spellings = [
                    self.first_fitting(longs),
                    self.first_fitting(negations.map(|name| format!("--{name}"))),
                    self.first_fitting(shorts.map(|name| format!("-{name}"))),
                ];
                for spelling in spellings.iter().flatten() {
                    self.offer(spelling, &flag.description(self.translator));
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
            self.offers = Offers { lead: self.word[..end].to_owned(), ..Offers::default() };
        }
        if let Some(complete) = flag.attached::<Completer>() {
            for candidate in complete(self.rest(), &|| self.line()) {
                if begins_with(&candidate.value, self.rest()) {
                    self.offers.add(candidate);
                }
            }
            return;
        }
        let choices = if flag.reads_file() { Vec::new() } else { flag.choices() };
        for choice in &choices {
            if let Some(name) =
                self.spelling(&choice.spelled_among(&choices, self.translator), choice)
            {
                self.offer(&name, &choice.description(self.translator));
            }
        }
        if flag.arity == Arity::Switch {
            self.offer("true", "");
            self.offer("false", "");
        }
        // What another program takes is not known, and a shell's guess for that is a path.
        let last = self.so_far.invocations.at(self.so_far.invocations.last_index());
        let is_passed_on =
            flag.is_trailing() || flag.place == Place::AfterDashes || last.command.is_external();
        let may_be_path =
            flag.takes_path() || flag.value_type.class == Class::Bytes || is_passed_on;
        self.offers.wants_paths |= may_be_path && choices.is_empty();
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

/// The names that help shows: the one in the user's language, then the canonical ones.
fn shown_names<'a>(translated: &'a str, label: &'a Label) -> impl Iterator<Item = &'a str> {
    std::iter::once(translated).chain(label.visible_names()).filter(|_| !label.hidden)
}
