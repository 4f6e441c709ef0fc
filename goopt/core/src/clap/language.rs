//! `--language`. It is taken out of the line, not added to the command, where it would count for
//! `exclusive` and `arg_required_else_help`, and make an abbreviation of another flag ambiguous.

use std::ffi::OsString;
use std::mem;

use ::clap::error::{ContextKind, ErrorKind as Kind};
use ::clap::{Arg, ArgAction, Command};

use super::dry_run::fact;
use super::inspect::LAST;
use super::rewrite::Rewriter;
use super::route::{Route, answers_to};
use super::texts::system_text;
use crate::i18n::{Message, Translator};
use crate::lex::{self, Token};
use crate::resolve::{Builtin, unknown_language};
use crate::text::escape_os;
use crate::{Error, ErrorKind};

/// A flag that does nothing but end the values of the flag before it, as `--language` did where it
/// stood. No real argument can hold this character.
pub(super) const DIVIDER: &str = "--\0";

/// Adds the [`DIVIDER`] if the line could need it. That cannot be done once clap has parsed.
pub(super) fn prepare(mut command: Command, words: &[OsString]) -> Command {
    if !words.iter().any(|word| language_flag(word).is_some()) {
        return command;
    }
    let divider = Arg::new(DIVIDER).long(&DIVIDER[2..]).action(ArgAction::Append);
    // A switch would leave its default in the matches, and an older clap refuses `num_args(0)`.
    let divider = divider.num_args(0..=1).require_equals(true).help("").hide(true).global(true);
    if !command.is_multicall_set() {
        return command.arg(divider);
    }
    for applet in command.get_subcommands_mut() {
        *applet = mem::take(applet).arg(divider.clone());
    }
    command
}

/// A copy of a built command whose help lists the flag wherever it can be typed. The copy is only
/// for showing: clap does not parse an argument that was added so late.
pub(super) fn listed(root: &Command, translator: &Translator) -> Command {
    fn add(command: &mut Command, route: &Route<'_>, flag: &Arg) {
        for child in command.get_subcommands_mut() {
            if let Some(below) = route.child(child.get_name()) {
                add(child, &below, flag);
            }
        }
        let is_read = !route.takes_unknown_flags() && !command.is_multicall_set();
        let name = ["language", "lang"].into_iter().find(|name| is_read && !route.has_flag(name));
        if let Some(name) = name {
            *command = mem::take(command).arg(flag.clone().long(name));
        }
    }
    let flag = Arg::new("\0language")
        .action(ArgAction::Set)
        .num_args(1)
        .value_name(system_text(translator, "language_value"))
        .help(system_text(translator, "language_description"))
        .help_heading(None)
        .display_order(LAST - 1);
    let mut copy = root.clone();
    add(&mut copy, &Route::new(root), &flag);
    copy
}

/// `language` or `lang`, if the word is that flag, and the offset of a value in it.
fn language_flag(word: &OsString) -> Option<lex::Named<'_>> {
    match lex::token(word) {
        Token::Long(named) if Builtin::long(&named.name) == Some(Builtin::Language) => Some(named),
        _ => None,
    }
}

impl Rewriter<'_> {
    /// The application's own flag of that name wins, even where it is misplaced.
    pub(super) fn is_language_flag(&self, route: &Route<'_>, name: &str) -> bool {
        Builtin::long(name) == Some(Builtin::Language)
            && !self.settings.without_language_flag
            && !route.has_flag(name)
    }

    /// Reads and removes the flag at `index`, which clap has refused.
    pub(super) fn take_language(&mut self, route: &Route<'_>, index: usize) -> Option<()> {
        let (tag, count) = self.tag_at(index)?;
        self.choose(index, tag);
        let words = &mut self.line.words;
        let divider = awaits_values(route.last(), &words[..index]).then(|| DIVIDER.into());
        self.line.is_respelled |= divider.is_some();
        words.splice(index..index + count, divider);
        Some(())
    }

    /// clap stops at the first mistake or at `--help`. A language after that still governs it.
    pub(super) fn find_unread_language(&mut self, error: &::clap::Error) {
        if follows_last_word(error) {
            return;
        }
        let words = self.line.words.clone();
        let end = words.iter().position(|word| word == "--").unwrap_or(words.len());
        for index in 0..end {
            let Some(named) = language_flag(&words[index]) else { continue };
            let route = self.dry_run.locate(self.root, &words[..index]).route;
            // A word that clap has read without a complaint is one of the application's values.
            let is_unread = self.dry_run.gives(&words[..index], error);
            if is_unread
                && self.is_language_flag(&route, &named.name)
                && let Some((tag, _)) = self.tag_at(index)
            {
                let is_available = tag.as_ref().is_some_and(|t| self.settings.languages.offers(t));
                if is_available || !could_claim(route.last(), &named.name) {
                    self.choose(index, tag);
                }
            }
        }
    }

    /// The value of the flag at `index`, if it has one, and how many words the two fill.
    fn tag_at(&self, index: usize) -> Option<(Option<String>, usize)> {
        let word = &self.line.words[index];
        let next = self.line.words.get(index + 1).filter(|next| lex::token(next) == Token::Bare);
        Some(match (language_flag(word)?.value, next) {
            (Some(start), _) => (Some(escape_os(&lex::slice(word, start..word.len()))), 1),
            (None, Some(next)) => (Some(escape_os(next)), 2),
            (None, None) => (None, 1),
        })
    }

    fn choose(&mut self, index: usize, tag: Option<String>) {
        let (languages, translator) = (&self.settings.languages, &self.line.translator);
        let error = match tag {
            Some(tag) if languages.offers(&tag) => return self.language = Some(tag),
            Some(tag) => unknown_language(&tag, languages, translator),
            None => {
                let typed = escape_os(&self.line.words[index]);
                let headline = Message::new("goopt.error.missing_value").arg(typed);
                Error::new(ErrorKind::MissingValue, "language", headline, translator)
            }
        };
        self.line.errors.push(error);
    }
}

/// Whether clap finds an error of this kind only once it has read the whole line.
fn follows_last_word(error: &::clap::Error) -> bool {
    match error.kind() {
        // A repeated flag, or a command after a flag that excludes it, is refused at once.
        Kind::ArgumentConflict => fact(error, ContextKind::InvalidArg)
            .is_some_and(|own| Some(own) != fact(error, ContextKind::PriorArg)),
        Kind::MissingRequiredArgument
        | Kind::MissingSubcommand
        | Kind::DisplayHelpOnMissingArgumentOrSubcommand => true,
        _ => false,
    }
}

/// Whether the last flag among `words` could take another value.
fn awaits_values(command: &Command, words: &[OsString]) -> bool {
    let is_flag = |word: &OsString| match lex::token(word) {
        Token::Short(named) => !lex::is_number(&named.name),
        token => token != Token::Bare,
    };
    let Some(last) = words.iter().rposition(is_flag) else { return false };
    let is_it = |arg: &&Arg| match lex::token(&words[last]) {
        Token::Long(named) => named.value.is_none() && answers_to(arg, &named.name),
        Token::Short(named) => arg.get_short().is_some_and(|short| named.name.ends_with(short)),
        _ => false,
    };
    let range = command.get_arguments().find(is_it).and_then(Arg::get_num_args);
    range.is_some_and(|range| words.len() - last - 1 < range.max_values())
}

/// Whether `--name`, further on in the line, could have been meant for the application.
fn could_claim(command: &Command, name: &str) -> bool {
    let takes = |arg: &Arg| {
        answers_to(arg, name) || arg.is_trailing_var_arg_set() || arg.is_allow_hyphen_values_set()
    };
    command.is_allow_external_subcommands_set()
        || command.get_arguments().any(takes)
        || command.get_subcommands().any(|child| could_claim(child, name))
}
