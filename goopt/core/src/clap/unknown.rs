//! Words that name nothing, and what they may have been meant as.

use ::clap::error::{ContextKind, ContextValue, ErrorKind as Kind};

use super::dry_run::{fact, facts};
use super::errors::Explainer;
use super::route::{Route, answers_to};
use crate::definition::Label;
use crate::error::Detail;
use crate::i18n::{Argument, Message};
use crate::suggest::{Closest, plain_spelling};
use crate::text::escape;
use crate::{Error, ErrorKind};

pub(super) fn did_you_mean(name: String) -> Detail {
    Detail::suggestion("goopt.hint.did_you_mean", vec![name])
}

impl Explainer<'_> {
    /// `unknown` is what clap names: of a cluster, one letter. `culprit` is the whole word.
    pub(super) fn unknown(
        &self,
        error: &::clap::Error,
        unknown: &str,
        culprit: Option<&str>,
    ) -> Error {
        let plain = plain_spelling(unknown);
        let word = plain.as_deref().unwrap_or(unknown);
        let before_dashes = self.typed.iter().take_while(|word| *word != "--");
        let is_escaped = self.typed.iter().any(|word| word == "--")
            && culprit.is_some_and(|culprit| before_dashes.into_iter().all(|word| word != culprit));
        if !is_escaped && self.is_retired(unknown, culprit) {
            return self.retired(error, unknown);
        }
        let typed = escape(unknown);
        if word.starts_with('-') && word != "-" && !is_escaped {
            return self.unknown_flag(error, &typed, word, culprit.filter(|_| plain.is_none()));
        }
        let has_commands = self.route.children().next().is_some();
        if error.kind() != Kind::InvalidSubcommand && (!has_commands || is_escaped) {
            let headline = Message::new("goopt.error.unexpected_argument").arg(&typed);
            let mut explained = self.error(ErrorKind::UnexpectedArgument, &typed, headline);
            // After `--` a command is not read as one.
            explained.hint(self.route.last().find_subcommand(unknown).map(|_| {
                let call = self.route.call(self.translator);
                did_you_mean(format!("{call} {typed}"))
            }));
            return explained;
        }
        let mut closest = self.closest(word, &self.route.command_labels());
        if !self.route.last().is_disable_help_subcommand_set() {
            closest.offer("help", "help");
        }
        let headline = Message::new("goopt.error.command_not_found").arg(&typed);
        let mut explained = self.error(ErrorKind::UnknownCommand, &typed, headline);
        explained.hint(
            closest
                .hint("")
                .or_else(|| self.suggested_command(error))
                .or_else(|| self.list_commands().map(Into::into)),
        );
        explained
    }

    /// Whether the error comes from the value parser of a flag that is declared only to be refused.
    /// A word that names a flag of a command further up is unknown in the ordinary way.
    fn is_retired(&self, shown: &str, culprit: Option<&str>) -> bool {
        self.route.find(shown).is_some_and(|(owner, arg)| {
            let is_own = std::ptr::eq(owner.last(), self.route.last());
            !arg.is_positional() && (is_own || culprit.is_none())
        })
    }

    /// The suggestions of such an error are the application's own.
    fn retired(&self, error: &::clap::Error, shown: &str) -> Error {
        let mut explained = self.no_such_flag(&self.mention(shown));
        let successor = fact(error, ContextKind::SuggestedArg);
        explained.hint(successor.map(|name| did_you_mean(name.to_owned())));
        if let Some(ContextValue::StyledStrs(texts)) = error.get(ContextKind::Suggested) {
            // A key that has no text is shown itself.
            texts.iter().for_each(|text| explained.hint(Some(Message::new(text.to_string()))));
        }
        explained
    }

    fn no_such_flag(&self, typed: &str) -> Error {
        let headline = Message::new("goopt.error.flag_not_found").arg(typed);
        self.error(ErrorKind::UnknownFlag, typed.trim_start_matches('-'), headline)
    }

    /// `plain` is `typed` with plain dashes and letters.
    fn unknown_flag(
        &self,
        error: &::clap::Error,
        typed: &str,
        plain: &str,
        culprit: Option<&str>,
    ) -> Error {
        let name_in = |word: &'_ str| {
            word.trim_start_matches('-').split('=').next().unwrap_or_default().to_owned()
        };
        if let Some(path) = self.command_with(&self.route, plain) {
            let headline = Message::new("goopt.error.flag_outside_command").arg(typed).arg(path);
            return self.error(ErrorKind::MisplacedFlag, &name_in(plain), headline);
        }
        // A long name after one dash reads as a cluster, of which one letter says little.
        let name = name_in(culprit.unwrap_or(plain));
        let mut closest = self.closest(&name, &self.route.flag_labels());
        if !self.settings.without_language_flag && !self.route.has_flag("language") {
            closest.offer("language", "language");
        }
        let is_long = plain.starts_with("--") || name.chars().nth(2).is_some();
        let suggestion =
            closest.hint("--").filter(|_| is_long).or_else(|| self.suggested_flag(error));
        let whole =
            culprit.and_then(|word| word.split('=').next()).filter(|_| suggestion.is_some());
        let mut explained = self.no_such_flag(&whole.map_or_else(|| typed.to_owned(), escape));
        explained.hint(suggestion.or_else(|| {
            let word =
                escape(culprit.filter(|_| self.route.last().get_positionals().next().is_some())?);
            Some(
                Message::new("goopt.hint.after_dashes").arg(&word).arg(format!("-- {word}")).into(),
            )
        }));
        explained
    }

    /// clap measures likeness in another way, and sometimes finds what goopt does not.
    fn suggested_flag(&self, error: &::clap::Error) -> Option<Detail> {
        let name = fact(error, ContextKind::SuggestedArg)?.strip_prefix("--")?;
        let mut visible = self.route.last().get_arguments().filter(|arg| !arg.is_hide_set());
        let arg = visible.find(|arg| answers_to(arg, name))?;
        let name = self.route.spelled_flag(arg, self.translator)?;
        Some(did_you_mean(format!("--{name}")))
    }

    fn suggested_command(&self, error: &::clap::Error) -> Option<Detail> {
        // The likeliest comes last.
        let name = facts(error, ContextKind::SuggestedSubcommand).last()?;
        let command = self.route.last().find_subcommand(name).filter(|it| !it.is_hide_set())?;
        let name = self.route.child(command.get_name())?.spelled(self.translator);
        Some(did_you_mean(name))
    }

    /// The way to a command below `route` that has this flag.
    fn command_with(&self, route: &Route<'_>, flag: &str) -> Option<String> {
        route.children().filter(|child| !child.last().is_hide_set()).find_map(|child| {
            let mut own = child.last().get_arguments().filter(|arg| !child.inherits(arg));
            let has_it = own.any(|arg| match flag.strip_prefix("--") {
                _ if arg.is_hide_set() || child.built_in(arg).is_some() => false,
                Some(name) => {
                    answers_to(arg, name)
                        || child.spelled_flag(arg, self.translator).as_deref() == Some(name)
                }
                None => arg.get_short().is_some_and(|short| flag[1..].chars().eq([short])),
            });
            let name = child.spelled(self.translator);
            match has_it {
                true => Some(name),
                false => self.command_with(&child, flag).map(|rest| format!("{name} {rest}")),
            }
        })
    }

    fn closest(&self, word: &str, labels: &[Label]) -> Closest {
        let mut closest = Closest::new(word, self.settings.suggestion_distance);
        for label in labels.iter().filter(|label| !label.hidden) {
            label.offer_to(&mut closest, &self.settings.languages);
        }
        closest
    }

    pub(super) fn list_commands(&self) -> Option<Message> {
        let visible = self.route.children().filter(|child| !child.last().is_hide_set());
        let names: Vec<String> = visible.map(|child| child.spelled(self.translator)).collect();
        (!names.is_empty()).then(|| Message::new("goopt.hint.commands").arg(Argument::list(names)))
    }
}
