//! The values as one command sees them.

use std::any::{TypeId, type_name};
use std::fmt;

use super::{GivenFlag, Occurrence, Positional, Stop};
use crate::definition::{Arity, Command};
use crate::evaluate::{MASK, canonical_texts};
use crate::i18n::{Message, Translator};
use crate::line::{FlagRef, Form, Line, Source};

/// The values as one command on the line sees them: its own, and those of the commands above it.
///
/// [`Parsed::commands`](crate::Parsed::commands) gives one for each command, and callbacks and
/// checks get one too. Name a flag by its [canonical name](crate::Flag::name), an alias or its
/// short name, without dashes.
///
/// ```
/// use goopt::{Command, Flag, Parser};
///
/// let resize = Command::new("resize").flag(Flag::value::<u32>("width"));
/// let parser = Parser::new(Command::new("image").command(resize).chain());
/// let parsed = parser.try_parse_str("resize --width 40 resize --width 10")?;
/// let widths = parsed.commands().into_iter().filter_map(|scope| scope.get::<u32>("width"));
/// assert_eq!(widths.collect::<Vec<_>>(), [40, 10]);
/// # Ok::<(), goopt::Stop>(())
/// ```
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub(crate) line: &'a Line,
    pub(crate) index: usize,
}

impl<'a> Scope<'a> {
    pub(crate) fn new(line: &'a Line, index: usize) -> Self {
        Self { line, index }
    }

    /// The command's path: the [canonical names](Command::name) of the subcommands that lead to it,
    /// such as `server start`. It is empty for the program itself.
    #[must_use]
    pub fn path(&self) -> String {
        Command::path_text(&self.line.path(self.index)[1..])
    }

    /// The command's definition.
    pub fn command(&self) -> &'a Command {
        &self.line.invocations[self.index].command
    }

    /// The value of a flag; `None` if it has none, or no flag in scope has that name. For a list,
    /// ask for `Vec<T>` to get all items, or for `T` to get the last one.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let serve = Command::new("serve").flag(Flag::list::<u16>("port"));
    /// let parser = Parser::new(Command::new("app").command(serve));
    /// let parsed = parser.try_parse_str("serve --port 80,443")?;
    /// let scope = &parsed.commands()[0];
    /// assert_eq!(scope.get::<Vec<u16>>("port"), Some(vec![80, 443]));
    /// assert_eq!(scope.get::<u16>("port"), Some(443));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If `V` is not the flag's type.
    #[doc(alias("get_one", "get_flag"))]
    #[must_use]
    #[track_caller]
    pub fn get<V: Clone + 'static>(&self, name: &str) -> Option<V> {
        self.value(self.typed_flag::<V>(name)?)
    }

    /// Like [`get`](Self::get), with an error for a wrong name or type.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let serve = Command::new("serve").flag(Flag::value::<u16>("port"));
    /// let parser = Parser::new(Command::new("app").command(serve));
    /// let parsed = parser.try_parse_str("serve --port 80")?;
    /// let scope = &parsed.commands()[0];
    /// assert_eq!(scope.try_get::<u16>("port")?, Some(80));
    /// assert!(scope.try_get::<String>("port").is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If no flag in scope has that name, or `V` is not its type.
    #[doc(alias = "try_get_one")]
    pub fn try_get<V: Clone + 'static>(&self, name: &str) -> Result<Option<V>, GetError> {
        self.find::<V>(name).map(|at| self.value(at))
    }

    fn value<V: Clone + 'static>(&self, at: FlagRef) -> Option<V> {
        let stored = &self.line.entry(at).stored;
        stored.get::<V>().or_else(|| stored.get::<Vec<V>>()?.last()).cloned()
    }

    /// The items of a list. For a flag that is no list, its value is the only item.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let serve = Command::new("serve").flag(Flag::list::<u16>("port"));
    /// let parser = Parser::new(Command::new("app").command(serve));
    /// let parsed = parser.try_parse_str("serve --port 80,443")?;
    /// let scope = &parsed.commands()[0];
    /// assert_eq!(scope.get_all::<u16>("port"), [80, 443]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If `V` is not the type of the flag's items.
    #[doc(alias = "get_many")]
    #[must_use]
    #[track_caller]
    pub fn get_all<V: Clone + 'static>(&self, name: &str) -> Vec<V> {
        let Some(at) = self.typed_flag::<V>(name) else { return Vec::new() };
        let stored = &self.line.entry(at).stored;
        stored
            .get::<Vec<V>>()
            .cloned()
            .unwrap_or_else(|| stored.get().cloned().into_iter().collect())
    }

    #[track_caller]
    pub(super) fn typed_flag<V: 'static>(&self, name: &str) -> Option<FlagRef> {
        let found = self.find::<V>(name);
        assert!(
            found != Err(GetError::WrongType),
            "the flag `{name}` does not hold a `{}`",
            type_name::<V>()
        );
        found.ok()
    }

    fn find<V: 'static>(&self, name: &str) -> Result<FlagRef, GetError> {
        let at = self.line.find_flag_or_short(self.index, name).ok_or(GetError::UnknownFlag)?;
        let (flag, asked) = (self.line.flag(at), TypeId::of::<V>());
        let fits = asked == flag.value_type.id(false)
            || asked == flag.value_type.id(flag.arity == Arity::List);
        if fits { Ok(at) } else { Err(GetError::WrongType) }
    }

    /// Which source gave the flag its value; `None` if it has none.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser, Source};
    ///
    /// let serve = Command::new("serve").flag(Flag::value::<u16>("port").default("80"));
    /// let parser = Parser::new(Command::new("app").command(serve));
    /// let parsed = parser.try_parse_str("serve")?;
    /// let scope = &parsed.commands()[0];
    /// assert_eq!(scope.source("port"), Some(Source::Default));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "value_source")]
    #[must_use]
    pub fn source(&self, name: &str) -> Option<Source> {
        let entry = self.line.entry(self.line.find_flag_or_short(self.index, name)?);
        entry.source.or(entry.stored.any().map(|_| Source::Default))
    }

    /// This command's own words that are not flags.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let serve = Command::new("serve").flag(Flag::value::<String>("folder").pos(0));
    /// let parser = Parser::new(Command::new("app").command(serve));
    /// let parsed = parser.try_parse_str("serve public")?;
    /// let scope = &parsed.commands()[0];
    /// assert_eq!(scope.positionals()[0].value(), "public");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[must_use]
    pub fn positionals(&self) -> Vec<Positional<'a>> {
        let (words, invocation) = (&self.line.words, &self.line.invocations[self.index]);
        invocation
            .bare
            .iter()
            .map(|bare| Positional {
                index: bare.position,
                slot: bare.slot,
                value: &words[bare.position],
                flag: bare.flag.map(|flag| invocation.command.flags()[flag].name()),
            })
            .collect()
    }

    /// This command's own flags that were given.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let serve = Command::new("serve").flag(Flag::value::<u16>("port"));
    /// let parser = Parser::new(Command::new("app").command(serve));
    /// let parsed = parser.try_parse_str("serve --port 80")?;
    /// let scope = &parsed.commands()[0];
    /// assert_eq!(scope.flags()[0].values(), ["80"]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[must_use]
    pub fn flags(&self) -> Vec<GivenFlag> {
        let line = self.line;
        line.flags_of(self.index)
            .filter_map(|at| {
                let source = line.entry(at).source.filter(|&source| source != Source::Default)?;
                let flag = line.flag(at);
                let values = if flag.is_secret() {
                    vec![MASK.to_owned()]
                } else {
                    canonical_texts(line, at)
                };
                Some(GivenFlag { name: flag.name().to_owned(), path: self.path(), source, values })
            })
            .collect()
    }

    /// Each use of this command's own flags and positionals on the command line, in order.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let serve = Command::new("serve").flag(Flag::list::<u16>("port"));
    /// let parser = Parser::new(Command::new("app").command(serve));
    /// let parsed = parser.try_parse_str("serve --port 80,443 --port 8080")?;
    /// let scope = &parsed.commands()[0];
    /// assert_eq!(scope.occurrences()[0].values(), ["80,443"]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("get_occurrences", "indices_of"))]
    #[must_use]
    pub fn occurrences(&self) -> Vec<Occurrence> {
        let (invocation, path) = (self.line.at(self.index), self.path());
        let typed =
            invocation.occurrences.iter().filter(|one| !matches!(one.form, Form::Choice(_)));
        let mut all: Vec<Occurrence> = typed
            .map(|one| {
                let flag = &invocation.command.flags()[one.flag];
                let text = |span: crate::line::Span| match flag.is_secret() {
                    true => MASK.into(),
                    false => span.text(&self.line.words).into_owned(),
                };
                Occurrence {
                    name: flag.name().to_owned(),
                    path: path.clone(),
                    order: one.order(),
                    values: one.spans().map(text).collect(),
                    is_negated: one.form == Form::Negated,
                    is_overridden: one.is_dropped && one.form != Form::Negated,
                }
            })
            .collect();
        all.sort_by_key(|one| one.order);
        all
    }

    /// The application's own usage error about this command. It is shown as goopt shows its own,
    /// in the language of this run and with status 2.
    ///
    /// ```
    /// use goopt::i18n::Message;
    /// use goopt::{Command, ErrorKind, Flag, Parser};
    ///
    /// let serve = Command::new("serve").flag(Flag::value::<u16>("port"));
    /// let parser = Parser::new(Command::new("app").command(serve));
    /// let parsed = parser.try_parse_str("serve --port 80")?;
    /// let scope = &parsed.commands()[0];
    /// let stop = scope.usage_error(Message::new("port_in_use"));
    /// assert_eq!((stop.errors()[0].kind(), stop.exit_code()), (ErrorKind::Rejected, 2));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[must_use]
    pub fn usage_error(&self, message: Message) -> Stop {
        let Line { settings, translator, .. } = self.line;
        Stop::rejecting(message, settings, translator, self.line.path(self.index).take())
    }

    /// The translator for the user's language.
    #[must_use]
    pub fn translator(&self) -> &'a Translator {
        &self.line.translator
    }
}

impl fmt::Debug for Scope<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scope")
            .field("path", &self.path())
            .field("flags", &self.flags())
            .finish_non_exhaustive()
    }
}

/// Why [`Scope::try_get`] gives no value. Either is a mistake in the program, not the user's.
#[doc(alias = "MatchesError")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GetError {
    /// No flag in scope has that name.
    UnknownFlag,
    /// The flag holds another type.
    WrongType,
}

impl fmt::Display for GetError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownFlag => Message::new("goopt.check.get_unknown").fmt(f),
            Self::WrongType => Message::new("goopt.check.get_type").fmt(f),
        }
    }
}

impl std::error::Error for GetError {}
