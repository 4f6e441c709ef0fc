//! What a scan finds.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::PathBuf;

/// A position in a source file.
#[derive(Clone, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub struct Place {
    /// The file.
    pub path: PathBuf,
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
}

/// A string literal in a source file.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct Literal {
    /// The file.
    pub path: PathBuf,
    /// Its bytes in the file's text, with the quotation marks.
    pub bytes: Range<usize>,
}

/// Everything that the sources say about messages.
#[derive(Debug, Default)]
pub struct Scan {
    /// The keys that the source locale needs. A key is here once for each use.
    pub uses: Vec<KeyUse>,
    /// The uses in tests, which ask for missing keys on purpose.
    pub test_uses: Vec<KeyUse>,
    /// Each prefix of derived keys that `key = "..."` or `.key("...")` gives, with its literal.
    pub prefixes: Vec<(String, Literal)>,
    /// Keys that a locale may have but need not: those of members without a description, and those
    /// that only tests use.
    pub optional_keys: BTreeSet<String>,
    /// Names that must differ from each other, where at least one is translated.
    pub name_sets: Vec<NameSet>,
    /// Keys that are only known at run time.
    pub unresolved: Vec<Place>,
    /// Definitions whose texts could not all be read.
    pub gaps: Vec<(Place, Gap)>,
    /// Whether `goopt::clap` is used, whose keys come from a clap definition.
    pub uses_clap: bool,
    /// Whether the program loads its locale files.
    pub loads_locales: bool,
}

/// Why the scan lacks a text that the program has.
#[derive(Clone, Debug, Eq, PartialEq)]
pub enum Gap {
    /// Only the compiler can work out the text of this key, as with `env!`.
    Computed(String),
    /// `cfg_attr` gives this key several texts, of which the scan has the first.
    Conditional(String),
    /// The type is put together by a macro.
    InMacro,
}

/// One use of a key.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct KeyUse {
    /// The key.
    pub key: String,
    /// Where it is written, or the text that it is derived for.
    pub place: Place,
    /// What its text is shown as.
    pub role: Role,
    /// Who chose the key.
    pub origin: Origin,
    /// The text that the sources give for it.
    pub text: Option<String>,
    /// The literal that spells the whole key, which may be that of a constant.
    pub literal: Option<Literal>,
    /// Whether `#[cfg]` stands on or in the type that it belongs to.
    pub is_conditional: bool,
}

/// What the text of a key is shown as.
#[derive(Clone, Debug, Eq, PartialEq)]
pub enum Role {
    /// The description of a command, flag, choice or pattern.
    Description,
    /// Another spelling of a command, flag or choice.
    Name,
    /// The placeholder for a flag's value.
    ValueName,
    /// The question for a secret.
    Prompt,
    /// The title of a section of help.
    Heading,
    /// A format string.
    Message(Call),
}

impl Role {
    /// The call, if the text is a format string.
    pub fn call(&self) -> Option<&Call> {
        match self {
            Self::Message(call) => Some(call),
            _ => None,
        }
    }

    /// Whether the text is a format string.
    pub fn is_message(&self) -> bool {
        self.call().is_some()
    }
}

/// A `t!`, a `message!` or a `Message::new`.
#[derive(Clone, Debug, Default, Eq, PartialEq)]
pub struct Call {
    /// What it passes.
    pub arguments: Arguments,
    /// In a call without arguments, the variables that its author may expect the text to capture.
    pub variables: Vec<String>,
    /// The locale folder of the domain that it names.
    pub domain_folder: Option<PathBuf>,
}

/// The arguments of a call.
#[derive(Clone, Debug, Default, Eq, PartialEq)]
pub enum Arguments {
    /// The sources do not show them.
    #[default]
    Unknown,
    /// So many without names, or none at all.
    Positional(usize),
    /// At least one, each with its name.
    Named(Vec<String>),
}

/// Who chose a key, and so which text is its source.
#[derive(Clone, Debug, Eq, PartialEq)]
pub enum Origin {
    /// The derive did. The text in the sources wins.
    Derived {
        /// The name of the type, or of the flag or command that a builder makes.
        owner: String,
    },
    /// The author did. The text in the source locale wins.
    Explicit,
}

/// The flags of one command, the commands of one parent, or the values of one choice.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct NameSet {
    /// Which of the three.
    pub kind: NameKind,
    /// All of them, translated or not.
    pub names: Vec<Name>,
    /// The flags of the commands above, wherever this one is used.
    pub inherited: Vec<Name>,
    /// Whether they are known to stand beside goopt's own, with no group's prefix before them.
    pub meets_built_ins: bool,
    /// Whether the start of a name stands for the name.
    pub is_abbreviated: bool,
}

impl NameSet {
    /// Names of which it is not known where they stand.
    pub fn new(kind: NameKind, names: Vec<Name>) -> Self {
        Self { kind, names, inherited: Vec::new(), meets_built_ins: false, is_abbreviated: false }
    }
}

/// What a name stands for.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum NameKind {
    /// A flag or positional.
    Flag,
    /// A command.
    Command,
    /// A value, which matches in any letter case.
    Choice,
}

/// The spellings of one flag, command or choice.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct Name {
    /// The one that is the same in every language.
    pub canonical: String,
    /// Further untranslated ones.
    pub aliases: Vec<String>,
    /// The key of the translated one.
    pub key: Option<String>,
}

impl Name {
    /// The long names of a flag with this name. If it has a `negation`, that is its own name for
    /// one or else `no-` before each of the others. Unless it `is_long`, it has only those.
    pub(super) fn of_flag(
        mut self,
        negation: Option<Option<String>>,
        is_long: bool,
    ) -> Option<Self> {
        let usual = || {
            [&self.canonical]
                .into_iter()
                .chain(&self.aliases)
                .map(|name| format!("no-{name}"))
                .collect()
        };
        let mut negations: Vec<String> =
            negation.map_or(Vec::new(), |own| own.map_or_else(usual, |own| vec![own]));
        if !is_long {
            return Some(Self { canonical: negations.pop()?, aliases: negations, key: None });
        }
        self.aliases.append(&mut negations);
        Some(self)
    }
}

impl Scan {
    /// Each derived key that has two texts: its first use, and a use that disagrees with it.
    pub fn conflicts(&self) -> Vec<(&KeyUse, &KeyUse)> {
        let mut first_uses = BTreeMap::new();
        let derived = self.uses.iter().filter(|found| found.origin != Origin::Explicit);
        derived
            .filter(|found| found.text.is_some())
            .map(|found| (*first_uses.entry(&found.key).or_insert(found), found))
            .filter(|(first, later)| first.text != later.text)
            .collect()
    }
}
