//! The kinds of error and warning.

/// What an [`Error`](crate::Error) is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A flag that does not exist.
    UnknownFlag,
    /// A flag typed outside the command that has it, or `--style` or `--search` without `--help`.
    MisplacedFlag,
    /// A group's index that is past its capacity.
    IndexOutOfRange,
    /// A command that does not exist.
    UnknownCommand,
    /// A word that no positional takes.
    UnexpectedArgument,
    /// A value for a flag that takes none.
    UnexpectedValue,
    /// A flag without its value.
    MissingValue,
    /// A required flag or positional that is not given.
    MissingArgument,
    /// A command without the subcommand that it needs.
    MissingCommand,
    /// A value that a validator or the conversion refuses, or whose file cannot be read.
    InvalidValue,
    /// A value that is not UTF-8 where text is needed.
    InvalidUtf8,
    /// A language that is not available.
    UnknownLanguage,
    /// A line for `try_parse_str` that ends inside a quotation.
    UnclosedQuote,
    /// Two flags that exclude each other.
    Conflict,
    /// A flag without another that it requires.
    MissingRequirement,
    /// A secret given on the command line.
    SecretOnCommandLine,
    /// A secret that could not be asked for.
    SecretUnavailable,
    /// A configuration file that cannot be read.
    ConfigFile,

    /// A warning: a word counts as a positional, but looks like a flag or like a switch's value.
    AmbiguousWord,
    /// A warning: a `depends` rule is not met.
    UnmetDependency,
    /// A warning: the configuration has a key that names no flag.
    UnknownConfigKey,

    /// In a definition: a name or a position is used twice.
    Duplicate,
    /// In a definition: a name that cannot be typed.
    InvalidName,
    /// In a definition: a rule or an edit names something that does not exist.
    UnknownTarget,
    /// In a definition: flags depend on each other in a circle.
    DependencyCycle,
    /// In a definition: a default that its own flag refuses.
    InvalidDefault,
    /// In a definition: a regular expression that does not compile.
    InvalidPattern,
    /// In a definition: a group with one member.
    LoneGroup,
    /// In a definition: two settings of one flag that cannot both hold.
    Contradiction,
    /// In a definition: an edit that would leave a derived type impossible to fill.
    DerivedMember,
    /// In a definition: a translated name that also stands for something else.
    NameClash,
    /// In a definition: a locale whose compiled messages cannot be read.
    InvalidLocale,
    /// A warning about a definition: a command's translated name can never be typed.
    UnusedTranslation,
    /// A warning about a definition: a name breaks the naming convention.
    NamingConvention,

    /// An abbreviation that fits several flags or commands.
    AmbiguousAbbreviation,
    /// The application's own usage error, from `verify` or a [`Stop`](crate::Stop) that it made.
    Rejected,
    /// A warning: a configuration file gives one key twice.
    DuplicateConfigKey,
    /// A warning about a definition: a flag, command, hook or setting can never take effect.
    NoEffect,
    /// A warning about a definition: one derived key stands for two different texts.
    SharedKey,
}

impl ErrorKind {
    pub(super) fn is_warning(self) -> bool {
        matches!(
            self,
            Self::AmbiguousWord
                | Self::UnmetDependency
                | Self::UnknownConfigKey
                | Self::UnusedTranslation
                | Self::NamingConvention
                | Self::DuplicateConfigKey
                | Self::NoEffect
                | Self::SharedKey
        )
    }
}
