//! Puts a line into clap's terms. Only a word that clap has refused is ever changed, so a
//! translation cannot take a word that clap reads as something else.

use std::ffi::{OsStr, OsString};
use std::ops::Range;
use std::sync::Arc;

use ::clap::Command;
use ::clap::error::{ContextKind, ErrorKind};

use super::dry_run::{DryRun, fact};
use crate::Error;
use crate::definition::{Label, Settings};
use crate::i18n::Translator;
use crate::lex::{self, Token};
use crate::line::{Invocation, Invocations};
use crate::resolve::Registry;

/// A line with canonical names, and without `--language`.
pub(super) struct Rewritten {
    pub(super) words: Vec<OsString>,
    pub(super) translator: Translator,
    /// What is wrong with `--language`.
    pub(super) errors: Vec<Error>,
    /// Whether any of the words is not one that the user has typed.
    pub(super) is_respelled: bool,
}

impl Rewritten {
    pub(super) fn new(
        settings: &Settings,
        root: &Command,
        dry_run: &mut DryRun,
        typed: &[OsString],
    ) -> Self {
        let mut speaking = |language| {
            let translator = settings.translator(language);
            let line =
                Self { words: typed.to_vec(), translator, errors: Vec::new(), is_respelled: false };
            Rewriter { settings, root, dry_run, line, language: None }.run()
        };
        match speaking(None) {
            // The language also governs the words before it, so they are read again.
            (_, language @ Some(_)) => speaking(language).0,
            (line, None) => line,
        }
    }
}

pub(super) struct Rewriter<'a> {
    pub(super) settings: &'a Settings,
    pub(super) root: &'a Command,
    pub(super) dry_run: &'a mut DryRun,
    pub(super) line: Rewritten,
    /// Set only if the language is available.
    pub(super) language: Option<String>,
}

impl Rewriter<'_> {
    fn run(mut self) -> (Rewritten, Option<String>) {
        while let Some(error) = self.dry_run.error(&self.line.words) {
            if self.mend_name(&error).or_else(|| self.mend_choice(&error)).is_none() {
                self.find_unread_language(&error);
                break;
            }
        }
        (self.line, self.language)
    }

    fn mend_name(&mut self, error: &::clap::Error) -> Option<()> {
        let index = self.dry_run.culprit(&self.line.words, error)?;
        let route = self.dry_run.locate(self.root, &self.line.words[..index]).route;
        let word = &self.line.words[index];
        // After `--`, a word that looks like a flag is none.
        let has_flags = !self.line.words[..index].iter().any(|word| word == "--");
        match lex::token(word) {
            Token::Long(named) if has_flags => {
                let name = lex::without_marks(&named.name);
                if self.is_language_flag(&route, &name) {
                    return self.take_language(&route, index);
                }
                let end = named.value.map_or(word.len(), |value| value - 1);
                let canonical = self.canonical(route.flag_labels(), &name)?;
                self.replace(index, 0..end, &["--", &canonical].concat())
            }
            Token::Bare if has_flags => {
                let name = lex::without_marks(word.to_str()?);
                let canonical = self.canonical(route.command_labels(), &name)?;
                self.replace(index, 0..word.len(), &canonical)
            }
            _ => None,
        }
    }

    fn mend_choice(&mut self, error: &::clap::Error) -> Option<()> {
        let value = fact(error, ContextKind::InvalidValue).filter(|value| !value.is_empty())?;
        let shown = fact(error, ContextKind::InvalidArg)?;
        let route = self.dry_run.locate(self.root, &self.line.words).route;
        let (owner, arg) = route.find(shown).filter(|_| error.kind() == ErrorKind::InvalidValue)?;
        let canonical = self.canonical(owner.choice_labels(arg), &lex::without_marks(value))?;
        let place = |word: &OsString| place_of_value(word, value, arg.get_value_delimiter());
        let index =
            self.dry_run.first_to_cause(&self.line.words, error, &|w| place(w).is_some())?;
        self.replace(index, place(&self.line.words[index])?, &canonical)
    }

    /// The canonical name of the label that `word` spells. A canonical name stands for itself, so
    /// no word is changed twice.
    fn canonical(&self, labels: Vec<Label>, word: &str) -> Option<String> {
        if labels.iter().any(|label| label.name == word) {
            return Some(word.to_owned());
        }
        let members = labels.into_iter().map(crate::Command::labelled);
        let owner = Arc::new(members.fold(crate::Command::new(""), crate::Command::command));
        let mut scope = Invocations::default();
        scope.push(Invocation::new(owner, None));
        let registry = Registry::new(&self.settings.languages, &self.line.translator);
        registry.canonical_command(word, &scope).map(Into::into)
    }

    /// `None` if that changes nothing.
    fn replace(&mut self, index: usize, range: Range<usize>, text: &str) -> Option<()> {
        let word = &self.line.words[index];
        let mut new = lex::slice(word, 0..range.start).into_owned();
        new.push(text);
        new.push(lex::slice(word, range.end..word.len()));
        (new != *word).then(|| {
            self.line.words[index] = new;
            self.line.is_respelled = true;
        })
    }
}

/// Where `value` stands whole in a word: alone, joined to its flag, or between delimiters.
fn place_of_value(word: &OsStr, value: &str, delimiter: Option<char>) -> Option<Range<usize>> {
    let word = word.to_str()?;
    let is_cluster = word.starts_with('-') && !word.starts_with("--");
    word.match_indices(value).map(|(start, _)| start..start + value.len()).find(|range| {
        let before = word[..range.start].chars().next_back();
        let after = word[range.end..].chars().next();
        let follows_letter = is_cluster && range.start > 1;
        (matches!(before, None | Some('=')) || before == delimiter || follows_letter)
            && (after.is_none() || after == delimiter)
    })
}
