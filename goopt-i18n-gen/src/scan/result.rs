//! What a scan finds.

use std::collections::{BTreeMap, BTreeSet};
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

/// Everything that the sources say about messages.
#[derive(Debug, Default)]
pub struct Scan {
    /// The keys that the source locale needs. A key is here once for each use.
    pub uses: Vec<KeyUse>,
    /// Keys that a locale may have but need not: those of members without a description, and those
    /// that only tests use.
    pub optional_keys: BTreeSet<String>,
    /// Names that must differ from each other, where at least one is translated.
    pub name_sets: Vec<NameSet>,
    /// Keys that are only known at run time.
    pub unresolved: Vec<Place>,
    /// Whether `goopt::clap` is used, whose keys come from a clap definition.
    pub uses_clap: bool,
    /// Whether the program loads its locale files.
    pub loads_locales: bool,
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
}

/// What the text of a key is shown as.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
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
    Message {
        /// How many arguments it is given, if that can be seen.
        arguments: Option<usize>,
    },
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
}

impl NameSet {
    /// Names of which it is not known where they stand.
    pub fn new(kind: NameKind, names: Vec<Name>) -> Self {
        Self { kind, names, inherited: Vec::new(), meets_built_ins: false }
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
