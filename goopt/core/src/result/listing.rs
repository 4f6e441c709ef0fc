//! Lists of what a line held.

use std::ffi::{OsStr, OsString};

use crate::line::Source;

/// A flag that the user gave a value, on the command line or in any other way. A default does not
/// count. [`Parsed::flags`](crate::Parsed::flags) lists them.
///
/// ```
/// use goopt::{Command, Flag, Parser, Source};
///
/// let root = Command::new("app").flag(Flag::list::<String>("tag").env("TAGS"));
/// let parsed = Parser::new(root).environment([("TAGS", "red,blue")]).try_parse_str("")?;
/// let given = &parsed.flags()[0];
/// assert_eq!((given.name(), given.source()), ("tag", Source::Environment));
/// assert_eq!(given.values(), ["red", "blue"]);
/// # Ok::<(), goopt::Stop>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GivenFlag {
    pub(super) name: String,
    pub(super) path: String,
    pub(super) source: Source,
    pub(super) values: Vec<String>,
}

impl GivenFlag {
    /// The [canonical name](crate::Flag::name).
    #[must_use]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The path of the command that has the flag; empty for the root.
    #[must_use]
    pub fn path(&self) -> &str {
        &self.path
    }

    /// Where the value came from.
    #[must_use]
    pub fn source(&self) -> Source {
        self.source
    }

    /// The value as text, or each item of a list. A secret is masked, and a value from
    /// [`Parsed::set`](crate::Parsed::set) has no text.
    #[must_use]
    pub fn values(&self) -> &[String] {
        &self.values
    }
}

/// A word that is neither a flag, a flag's value nor a command.
///
/// ```
/// use goopt::{Command, Flag, Parser};
///
/// let root = Command::new("app").flag(Flag::value::<String>("from").pos(0)).unbound();
/// let parsed = Parser::new(root).try_parse_str("a.txt b.txt")?;
/// let words = parsed.positionals();
/// assert_eq!((words[0].flag(), words[1].flag()), (Some("from"), None));
/// assert_eq!(words[1].value(), "b.txt");
/// # Ok::<(), goopt::Stop>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Positional<'a> {
    pub(super) index: usize,
    pub(super) slot: usize,
    pub(super) value: &'a OsStr,
    pub(super) flag: Option<&'a str>,
}

impl<'a> Positional<'a> {
    /// Its index in the arguments, where the program's name is 0.
    #[must_use]
    pub fn index(&self) -> usize {
        self.index
    }

    /// Its place among its command's positionals, counted from 0.
    #[must_use]
    pub fn slot(&self) -> usize {
        self.slot
    }

    /// The word, byte for byte.
    #[must_use]
    pub fn value(&self) -> &'a OsStr {
        self.value
    }

    /// The [canonical name](crate::Flag::name) of the positional that took it; `None` if it is
    /// [unbound](crate::Command::unbound).
    #[must_use]
    pub fn flag(&self) -> Option<&'a str> {
        self.flag
    }
}

/// One use of a flag or positional on the command line.
///
/// A program whose flags act in the order typed, as the filters of `find` do, reads these.
///
/// ```
/// use goopt::{Command, Flag, Parsed, Parser};
///
/// let flags = [Flag::list::<String>("include"), Flag::list::<String>("exclude")];
/// let parser = Parser::new(Command::new("sync").flatten(flags));
/// let parsed = parser.try_parse_str("--exclude a --include b --exclude c")?;
/// let all = Parsed::occurrences(&parsed);
/// assert_eq!((all[1].name(), all[1].index()), ("include", 3));
/// assert_eq!(all[2].values(), ["c"]);
/// # Ok::<(), goopt::Stop>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Occurrence {
    pub(super) name: String,
    pub(super) path: String,
    /// The index of its word, and the offset of its letter there.
    pub(super) order: (usize, usize),
    pub(super) values: Vec<OsString>,
    pub(super) is_negated: bool,
    pub(super) is_overridden: bool,
}

impl Occurrence {
    /// The flag's [canonical name](crate::Flag::name).
    #[must_use]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The path of the command that has the flag; empty for the root.
    #[must_use]
    pub fn path(&self) -> &str {
        &self.path
    }

    /// The index of its word in the arguments, where the program's name is 0. The letters of
    /// `-abc` share one.
    #[must_use]
    pub fn index(&self) -> usize {
        self.order.0
    }

    /// The values that were typed with it, byte for byte and before any splitting. A secret is
    /// masked.
    #[must_use]
    pub fn values(&self) -> &[OsString] {
        &self.values
    }

    /// Whether it was typed in its [negated](crate::Flag::negatable) form, such as `--no-color`.
    #[must_use]
    pub fn is_negated(&self) -> bool {
        self.is_negated
    }

    /// Whether a later flag has [overridden](crate::Flag::overrides) or reset it.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parsed, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::list::<String>("tag").negatable()));
    /// let uses = Parsed::occurrences(&parser.try_parse_str("--tag a --no-tag")?);
    /// assert!(uses[0].is_overridden() && uses[1].is_negated());
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[must_use]
    pub fn is_overridden(&self) -> bool {
        self.is_overridden
    }
}
