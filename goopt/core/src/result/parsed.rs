//! A command line that parsed.

use std::fmt;
use std::ops::Deref;

use super::{GetError, GivenFlag, Occurrence, Positional, Scope, Stop};
use crate::definition::Arity;
use crate::derive::{Fill, Filling, Reader};
use crate::error::{Error, Errors};
use crate::evaluate::fill_from_default;
use crate::i18n::{Message, Translator};
use crate::line::{Line, Source};

/// The values of a command line. It derefs to the derived type `T`, so its fields can be read
/// directly.
///
/// [`get`](Self::get) and the like find a flag by its [canonical name](crate::Flag::name). They see
/// the flags that are *in scope*: those of the last command on the line, and of the commands above
/// it. For another command of a chain, use [`commands`](Self::commands).
///
/// ```
/// use goopt::{Command, Flag, Parser, Source};
///
/// let jobs = Flag::value::<u8>("jobs").default("2");
/// let parsed = Parser::new(Command::new("build").flag(jobs)).try_parse_str("")?;
/// assert_eq!(parsed.get::<u8>("jobs"), Some(2));
/// assert_eq!(parsed.source("jobs"), Some(Source::Default));
/// # Ok::<(), goopt::Stop>(())
/// ```
#[doc(alias = "ArgMatches")]
pub struct Parsed<T = ()> {
    pub(crate) value: T,
    pub(crate) line: Line,
    pub(crate) warnings: Errors,
    pub(crate) fill: Fill<T>,
    /// Whether the parse itself ran the callbacks.
    pub(crate) is_executed: bool,
}

impl<T> Parsed<T> {
    /// Gives up the rest of the result, and returns the derived struct or enum.
    ///
    /// ```
    /// use goopt::Args;
    ///
    /// #[derive(Args)]
    /// struct Cli { port: u16 }
    ///
    /// let Cli { port } = Cli::parser().try_parse_str("--port 80")?.into_inner();
    /// assert_eq!(port, 80);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[must_use]
    pub fn into_inner(self) -> T {
        self.value
    }

    pub(crate) fn scope(&self) -> Scope<'_> {
        Scope::new(&self.line, self.line.last_index())
    }

    fn scopes(&self) -> impl ExactSizeIterator<Item = Scope<'_>> {
        (0..self.line.invocations.len()).map(|index| Scope::new(&self.line, index))
    }

    /// The path of the last command, as in `server start`; empty if none was given.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("app").command(Command::new("db").command(Command::new("dump")));
    /// let parser = Parser::new(root);
    /// assert_eq!(parser.try_parse_str("db dump")?.path(), "db dump");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "subcommand_name")]
    #[must_use]
    pub fn path(&self) -> String {
        self.scope().path()
    }

    /// The value of a flag, as [`Scope::get`] gives it.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::value::<u16>("port")));
    /// assert_eq!(parser.try_parse_str("--port 80")?.get::<u16>("port"), Some(80));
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
        self.scope().get(name)
    }

    /// The items of a list, as [`Scope::get_all`] gives them.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::list::<u16>("port")));
    /// assert_eq!(parser.try_parse_str("--port 80,443")?.get_all::<u16>("port"), [80, 443]);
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
        self.scope().get_all(name)
    }

    /// Replaces a flag's value, also in the derived struct. The new value is not checked by
    /// validators or rules. A list takes a `Vec<T>`, or one `T` as its only item. It returns false
    /// if no flag in scope has that name.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::value::<u16>("port")));
    /// let mut parsed = parser.try_parse_str("--port 80")?;
    /// assert!(parsed.set("port", 443_u16));
    /// assert_eq!(parsed.get::<u16>("port"), Some(443));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If `V` is not the flag's type.
    #[track_caller]
    pub fn set<V: Send + Sync + 'static>(&mut self, name: &str, value: V) -> bool {
        let Some(at) = self.scope().typed_flag::<V>(name) else { return false };
        let flag = self.line.flag(at);
        let is_item =
            flag.arity == Arity::List && flag.value_type.id(false) == std::any::TypeId::of::<V>();
        let entry = self.line.entry_mut(at);
        entry.stored = Default::default();
        entry.stored.put(value, is_item);
        entry.source = Some(Source::Program);
        self.refill();
        true
    }

    /// Resets a flag to its default, or to no value, also in the derived struct. It returns false
    /// and changes nothing if no flag in scope has that name, or if the struct's field cannot be
    /// without a value.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::value::<u16>("port").default("80");
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// let mut parsed = parser.try_parse_str("--port 443")?;
    /// assert!(parsed.remove("port"));
    /// assert_eq!(parsed.get::<u16>("port"), Some(80));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn remove(&mut self, name: &str) -> bool {
        let Some(at) = self.line.find_flag_or_short(self.line.last_index(), name) else {
            return false;
        };
        let entry = self.line.entry_mut(at);
        let before = (entry.source, std::mem::take(&mut entry.stored));
        fill_from_default(&mut self.line, at);
        let is_filled = self.refill();
        if !is_filled {
            let entry = self.line.entry_mut(at);
            (entry.source, entry.stored) = before;
        }
        is_filled
    }

    fn refill(&mut self) -> bool {
        (self.fill)(&mut Reader::new(&mut self.line, Filling::Refill))
            .map(|value| self.value = value)
            .is_some()
    }

    /// Which source gave a flag its value; `None` if it has none.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser, Source};
    ///
    /// let flag = Flag::value::<u16>("port").default("80");
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("")?.source("port"), Some(Source::Default));
    /// assert_eq!(parser.try_parse_str("--port 80")?.source("port"), Some(Source::CommandLine));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("value_source", "contains_id"))]
    #[must_use]
    pub fn source(&self, name: &str) -> Option<Source> {
        self.scope().source(name)
    }

    /// Every flag that was given, in all commands, with secrets masked.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flags = [Flag::switch("quiet"), Flag::value::<u16>("port")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// let given = parser.try_parse_str("--port 80")?.flags();
    /// assert_eq!((given.len(), given[0].name()), (1, "port"));
    /// assert_eq!(given[0].values(), ["80"]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "ids")]
    #[must_use]
    pub fn flags(&self) -> Vec<GivenFlag> {
        self.scopes().flat_map(|scope| scope.flags()).collect()
    }

    /// Every word that is not a flag, a flag's value or a command, in the order typed. That
    /// includes [unbound](crate::Command::unbound) words.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("app").flag(Flag::value::<String>("input").pos(0)).unbound();
    /// let parser = Parser::new(root);
    /// let parsed = parser.try_parse_str("a.txt b.txt")?;
    /// let takers: Vec<_> = parsed.positionals().iter().map(|word| word.flag()).collect();
    /// assert_eq!(takers, [Some("input"), None]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[must_use]
    pub fn positionals(&self) -> Vec<Positional<'_>> {
        self.scopes().flat_map(|scope| scope.positionals()).collect()
    }

    /// The subcommands in the order typed, each with its own values.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let rotate = Command::new("rotate").flag(Flag::value::<u16>("by"));
    /// let parser = Parser::new(Command::new("image").chain().command(rotate));
    /// let parsed = parser.try_parse_str("rotate --by 90 rotate --by 180")?;
    /// assert_eq!(parsed.commands()[0].get::<u16>("by"), Some(90));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "subcommand")]
    #[must_use]
    pub fn commands(&self) -> Vec<Scope<'_>> {
        self.scopes().skip(1).collect()
    }

    /// What is doubtful about the line, but no error. [`parse`](crate::Parser::parse) and
    /// [`try_parse`](crate::Parser::try_parse) have printed these already; `try_parse_from` and
    /// `try_parse_str` have not.
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Parser};
    ///
    /// let parser = Parser::new(Command::new("app")).config([("colour", "red")]);
    /// assert_eq!(parser.try_parse_str("")?.warnings()[0].kind(), ErrorKind::UnknownConfigKey);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[must_use]
    pub fn warnings(&self) -> &[Error] {
        &self.warnings
    }

    /// The translator for the user's language.
    ///
    /// ```
    /// use goopt::i18n::{Bundle, Message};
    /// use goopt::{Command, Parser};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("de", [("done", "Fertig")])?;
    /// let parser = Parser::new(Command::new("app")).user_bundle(bundle);
    /// let parsed = parser.try_parse_str("--language de")?;
    /// assert_eq!(parsed.translator().format(&Message::new("done")), "Fertig");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn translator(&self) -> &Translator {
        &self.line.translator
    }
}

/// Call these as `Parsed::occurrences(&parsed)`. They are not methods, so that they cannot hide a
/// method of `T` that has the same name.
impl<T> Parsed<T> {
    /// The value of a flag, as [`Scope::try_get`] gives it.
    ///
    /// ```
    /// use goopt::{Command, Flag, GetError, Parsed, Parser};
    ///
    /// let parsed = Parser::new(Command::new("app").flag(Flag::value::<u8>("jobs"))).try_parse_str("")?;
    /// assert_eq!(Parsed::try_get::<u8>(&parsed, "jobs"), Ok(None));
    /// assert_eq!(Parsed::try_get::<String>(&parsed, "jobs"), Err(GetError::WrongType));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If no flag in scope has that name, or `V` is not its type.
    #[doc(alias = "try_get_one")]
    pub fn try_get<V: Clone + 'static>(this: &Self, name: &str) -> Result<Option<V>, GetError> {
        this.scope().try_get(name)
    }

    /// Each use of a flag or positional on the command line, in all commands, in the order typed.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parsed, Parser};
    ///
    /// let flags = [Flag::switch("all"), Flag::switch("long")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// let uses = Parsed::occurrences(&parser.try_parse_str("--long --all")?);
    /// let order: Vec<_> = uses.iter().map(|one| (one.index(), one.name())).collect();
    /// assert_eq!(order, [(1, "long"), (2, "all")]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("get_occurrences", "indices_of"))]
    #[must_use]
    pub fn occurrences(this: &Self) -> Vec<Occurrence> {
        let mut all: Vec<_> = this.scopes().flat_map(|scope| scope.occurrences()).collect();
        all.sort_by_key(|one| one.order);
        all
    }

    /// Makes a usage error of the application's own, for a mistake that it finds after the parse.
    /// It is shown like goopt's, in the user's language, and points to the help of the last
    /// command.
    ///
    /// ```
    /// use goopt::{Command, Parsed, Parser, message};
    ///
    /// let parsed = Parser::new(Command::new("app")).try_parse_str("")?;
    /// let stop = Parsed::usage_error(&parsed, message!("nothing_to_do"));
    /// assert_eq!(stop.exit_code(), 2);
    /// assert!(stop.to_string().contains("app --help"));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[must_use]
    pub fn usage_error(this: &Self, message: Message) -> Stop {
        this.scope().usage_error(message)
    }
}

impl<T> Deref for Parsed<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> fmt::Debug for Parsed<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The derived value is left out: its own `Debug` would show secrets.
        f.debug_struct("Parsed")
            .field("commands", &self.scopes().collect::<Vec<_>>())
            .field("warnings", &self.warnings)
            .finish_non_exhaustive()
    }
}
