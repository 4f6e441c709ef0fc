//! The names by which a flag is typed and mentioned.

use std::borrow::Cow;
use std::sync::Arc;

use goopt_rules::Builtin;

use super::{Command, Flag, SwitchRole};
use crate::i18n::Translator;

impl Flag {
    /// Sets the name typed after one dash: a `char`, or a string of one or more letters.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::value::<u16>("port").short('p');
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("-p80")?.get::<u16>("port"), Some(80));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn short(mut self, short: impl Into<String>) -> Self {
        self.short = short.into().into();
        self
    }

    /// Adds another name that is typed after one dash.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::switch("recursive").short('r').short_alias('R');
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("-R")?.get("recursive"), Some(true));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("visible_short_alias", "short_aliases"))]
    #[doc(alias = "visible_short_aliases")]
    pub fn short_alias(mut self, short: impl Into<String>) -> Self {
        self.extra_mut().short_aliases.push(short.into().into());
        self
    }

    /// Takes away the long form `--name`, so that the user can type only the short one. Rules, the
    /// configuration and [`Parsed::get`](crate::Parsed::get) still use the name. On a positional,
    /// it means that the value can be given only by its place.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let by_time = Flag::switch("by-time").short('t').short_only();
    /// let parser = Parser::new(Command::new("ls").flag(by_time));
    /// assert_eq!(parser.try_parse_str("-t")?.get("by-time"), Some(true));
    /// assert!(parser.try_parse_str("--by-time").is_err());
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn short_only(mut self) -> Self {
        self.extra_mut().has_no_long_name = true;
        self
    }

    /// Keeps the flag to its own command, so that it is not valid after a subcommand.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("app").flag(Flag::switch("list").local());
    /// let parser = Parser::new(root.command(Command::new("test")));
    /// assert!(parser.try_parse_str("--list test").is_ok());
    /// assert!(parser.try_parse_str("test --list").is_err());
    /// ```
    #[doc(alias = "global")]
    pub fn local(mut self) -> Self {
        self.extra_mut().is_local = true;
        self
    }

    /// The name that is typed after one dash, if it has one.
    #[doc(alias = "get_short")]
    #[must_use]
    pub fn short_name(&self) -> Option<&str> {
        Some(&*self.short).filter(|short| !short.is_empty())
    }

    /// The short name, then its aliases.
    pub fn short_names(&self) -> impl Iterator<Item = &str> {
        let aliases = self.extra().map_or(&[][..], |extra| &extra.short_aliases);
        self.short_name().into_iter().chain(aliases.iter().map(|alias| &**alias))
    }

    /// Whether it can be typed by its name after two dashes.
    #[must_use]
    pub fn has_long_name(&self) -> bool {
        self.extra().is_none_or(|extra| !extra.has_no_long_name)
    }

    /// Whether it is valid after its command's subcommands too.
    #[doc(alias = "is_global_set")]
    #[must_use]
    pub fn is_inherited(&self) -> bool {
        !self.is_positional() && self.extra().is_none_or(|extra| !extra.is_local)
    }

    /// Whether `--name` is its canonical name or an alias.
    pub(crate) fn has_long(&self, name: &str) -> bool {
        self.label.answers_to(name) && self.has_long_name()
    }

    pub(crate) fn has_short(&self, name: &str) -> bool {
        self.short_names().any(|short| short == name)
    }

    /// The name that turns it off, if the application has chosen one.
    pub(crate) fn own_negation(&self) -> Option<&str> {
        self.extra()?.negation.as_deref()
    }

    /// The long name that turns it off, where it is itself typed as `name`.
    pub(crate) fn negation_of(&self, name: &str) -> Option<String> {
        self.negatable
            .then(|| self.own_negation().map_or_else(|| ["no-", name].concat(), str::to_owned))
    }

    /// Whether `--name` turns it off, in a canonical spelling.
    pub(crate) fn is_negated_by(&self, name: &str) -> bool {
        let is_usual = || name.strip_prefix("no-").is_some_and(|rest| self.label.answers_to(rest));
        self.negatable && self.own_negation().map_or_else(is_usual, |own| own == name)
    }

    /// Every canonical long name that it is typed by, those that turn it off included.
    pub(crate) fn long_names(&self) -> Vec<String> {
        let positive = self.label.names().filter(|_| self.has_long_name()).map(str::to_owned);
        let negated = if self.own_negation().is_some() { 1 } else { usize::MAX };
        let negative = self.label.names().take(negated).filter_map(|name| self.negation_of(name));
        positive.chain(negative).collect()
    }

    pub(crate) fn switch_role(&self) -> Option<SwitchRole> {
        self.extra()?.switches
    }

    /// How a message refers to the flag when the user has not typed it: `--name`, `-n` or `<NAME>`.
    /// `path` has the flags whose names it must not be mistaken for.
    pub(crate) fn mention(&self, path: &[Arc<Command>], translator: &Translator) -> String {
        match self.short_name() {
            _ if self.is_positional() => ["<", &self.placeholder(translator), ">"].concat(),
            Some(short) if !self.has_long_name() => ["-", short].concat(),
            _ if !self.has_long_name() => self.name().to_owned(),
            _ => ["--", &self.spelled_in(path, translator)].concat(),
        }
    }

    /// The long name to show in the last command of `path`: the translated one, unless typing
    /// that would mean another flag.
    pub(crate) fn spelled_in(
        &self,
        path: &[Arc<Command>],
        translator: &Translator,
    ) -> Cow<'_, str> {
        let name = self.label.spelled(translator);
        if self.label.answers_to(&name) || !self.is_another_flag(path, &name) {
            name
        } else {
            Cow::Borrowed(self.name())
        }
    }

    /// Whether `--name` has a canonical meaning other than this flag.
    fn is_another_flag(&self, path: &[Arc<Command>], name: &str) -> bool {
        let abbreviates = path.iter().any(|command| command.grammar().abbreviates_flags);
        let means_it = |flag: &Flag| {
            let is_abbreviated = || {
                flag.name() != self.name()
                    && flag.long_names().iter().any(|own| own.starts_with(name))
            };
            flag.has_long(name) || flag.is_negated_by(name) || (abbreviates && is_abbreviated())
        };
        Builtin::long(name).is_some()
            || (abbreviates && Builtin::LONG.iter().any(|builtin| builtin.name().starts_with(name)))
            || has_flag(path, &means_it)
    }
}

/// Whether the application has a flag typed as `name`, dashes included, in the last command of
/// `path`. A built-in flag of that name yields to it.
pub(crate) fn is_taken(path: &[Arc<Command>], name: &str) -> bool {
    has_flag(path, &|flag| match name.strip_prefix("--") {
        Some(long) => flag.has_long(long) || flag.is_negated_by(long),
        None => name.strip_prefix('-').is_some_and(|short| flag.has_short(short)),
    })
}

fn has_flag(path: &[Arc<Command>], is_it: &dyn Fn(&Flag) -> bool) -> bool {
    path.iter().enumerate().any(|(depth, command)| {
        let is_in_scope = |flag: &Flag| depth + 1 == path.len() || flag.is_inherited();
        command.flags().iter().any(|flag| is_it(flag) && is_in_scope(flag))
    })
}
