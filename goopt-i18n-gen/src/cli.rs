//! The command line. Its doc comments are the source text of the help.

use std::path::PathBuf;

use goopt::{Args, Choice, Commands};

/// Keeps the translations of a goopt application complete and correct
#[derive(Debug, Args)]
#[goopt(name = "goopt-i18n-gen", version, locales = "locales")]
pub struct Cli {
    #[goopt(flatten)]
    pub scope: Scope,
    #[goopt(command)]
    pub command: Command,
}

#[derive(Clone, Debug, Args)]
pub struct Scope {
    /// Locale files, folders or patterns to work on, instead of the folder locales
    #[goopt(short, value_name = "PATH")]
    pub input: Vec<PathBuf>,
    /// Rust files, folders or patterns to scan; without this and --input, the folder src
    #[goopt(short, value_name = "PATH")]
    pub scan: Vec<PathBuf>,
    /// The member of the workspace to work on, instead of every one that has locale files
    #[goopt(short, value_name = "NAME")]
    pub package: Vec<String>,
    /// The language that the others are translated from
    #[goopt(default = "en", value_name = "TAG")]
    pub source_language: String,
    /// Take files that are named after this rare language for locale files too
    #[goopt(value_name = "TAG")]
    pub extra_language: Vec<String>,
    /// Take goopt's own English messages as the source locale
    pub system: bool,
    /// Show what would be written as a diff, and write nothing
    #[goopt(short = 'n')]
    pub dry_run: bool,
    #[goopt(flatten)]
    pub levels: Levels,
    /// The folder of the package, which the default paths lie in. It is empty for the current one.
    #[goopt(skip)]
    pub root: PathBuf,
    /// Whether the inputs were named on the command line, as against in a manifest.
    #[goopt(skip)]
    pub has_typed_inputs: bool,
    /// The names of the members of a workspace that the command works on.
    #[goopt(skip)]
    pub members: Vec<String>,
}

#[derive(Clone, Debug, Default, Args)]
pub struct Levels {
    /// Leave out the findings with this code
    #[goopt(value_name = "CODE")]
    pub allow: Vec<String>,
    /// Report the findings with this code as warnings
    #[goopt(value_name = "CODE")]
    pub warn: Vec<String>,
    /// Report the findings with this code as errors
    #[goopt(value_name = "CODE")]
    pub deny: Vec<String>,
}

#[derive(Debug, Commands)]
pub enum Command {
    /// Start a locale folder, and the build script that watches it
    Init,
    /// Find the keys that the sources use and the source locale lacks
    Audit(Audit),
    /// Find text that the sources print, and turn it into messages
    Extract(Extract),
    /// Add a key, or a file of keys, to every locale
    Add(Add),
    /// Give a key, or all keys with a prefix, a new name in every locale and in the sources
    Rename(Rename),
    /// Delete the keys that the sources do not use, with their translations
    Prune(Keep),
    /// Give each translation the keys that it lacks
    Sync(Sync),
    /// Check the locale files, and the sources against them
    Validate(Validate),
    /// Show how much of each language is translated
    Status(Status),
    /// Write a gettext PO file for each language, and a template
    Export(Export),
    /// Take the translations of gettext PO files
    Import(Import),
    /// Write pseudo-locales, which reveal hard-coded text and broken layout
    Pseudo(Pseudo),
    /// Write a Rust module with one typed function for each message
    Generate(Generate),
    /// Write one crate for each language
    GenerateLocales(GenerateLocales),
    #[goopt(hidden)]
    GenerateCldr(GenerateCldr),
}

impl Command {
    /// Whether it changes files, unless it is a dry run.
    pub fn writes(&self) -> bool {
        match self {
            Self::Init | Self::Add(_) | Self::Rename(_) | Self::Prune(_) => true,
            Self::Export(_) | Self::Import(_) | Self::Pseudo(_) => true,
            Self::Audit(options) => options.write,
            Self::Extract(options) => options.write,
            Self::Sync(options) => !options.check,
            Self::Validate(_) => false,
            Self::Status(options) => options.html.is_some(),
            Self::Generate(options) => !options.check,
            Self::GenerateLocales(options) => !options.check,
            Self::GenerateCldr(options) => !options.check,
        }
    }

    /// The paths that it is told to write to. In a workspace they lie in each member's folder.
    pub fn outputs(&mut self) -> Vec<&mut PathBuf> {
        match self {
            Self::Sync(options) => options.target.iter_mut().collect(),
            Self::Status(options) => options.html.iter_mut().collect(),
            Self::Pseudo(options) => options.output.iter_mut().collect(),
            Self::Export(options) => vec![&mut options.output],
            Self::Generate(options) => vec![&mut options.output],
            Self::GenerateLocales(options) => vec![&mut options.output],
            _ => Vec::new(),
        }
    }

    pub fn keep(&mut self) -> Option<&mut Keep> {
        match self {
            Self::Audit(Audit { keep, .. })
            | Self::Validate(Validate { keep, .. })
            | Self::Prune(keep) => Some(keep),
            _ => None,
        }
    }
}

#[derive(Debug, Args)]
pub struct Audit {
    /// Add the keys to the source locale, and refresh the texts of doc comments there
    #[goopt(short)]
    pub write: bool,
    #[goopt(flatten)]
    pub keep: Keep,
    #[goopt(flatten)]
    pub findings: Findings,
}

#[derive(Debug, Args)]
pub struct Extract {
    /// Add the texts to the source locale, and rewrite the calls
    #[goopt(short)]
    pub write: bool,
    /// Also look inside this macro, which takes a format string
    #[goopt(name = "macro", short = 'm', value_name = "NAME")]
    pub macros: Vec<String>,
    /// Take only texts that match this regular expression
    #[goopt(delimiters = "", value_name = "REGEX")]
    pub include: Vec<String>,
    /// Leave texts that match this regular expression
    #[goopt(delimiters = "", value_name = "REGEX")]
    pub exclude: Vec<String>,
}

#[derive(Debug, Args)]
pub struct Add {
    /// The key to add
    #[goopt(pos = 0, short)]
    pub key: Option<String>,
    /// Its text in the source language
    #[goopt(pos = 1, alias = "value")]
    pub text: Option<String>,
    /// A JSON file of keys and texts to add
    #[goopt(short, alias = "file", value_name = "FILE", conflicts = "key")]
    pub from_file: Option<PathBuf>,
    /// What to do about a key that the source locale already has
    #[goopt(short, default = "skip")]
    pub mode: Mode,
    #[goopt(flatten)]
    pub gaps: Gaps,
}

#[derive(Debug, Args)]
pub struct Gaps {
    /// What a translation gets for a text that awaits a translator
    #[goopt(default = "todo")]
    pub untranslated: Untranslated,
}

#[derive(Clone, Copy, Debug, PartialEq, Choice)]
pub enum Untranslated {
    Todo,
    Empty,
    Omit,
}

#[derive(Debug, Args)]
pub struct Rename {
    /// The key, or the start of several keys up to a dot
    #[goopt(pos = 0)]
    pub old: String,
    /// What it becomes
    #[goopt(pos = 1)]
    pub new: String,
}

#[derive(Debug, Args)]
pub struct Keep {
    /// Count the keys that match as used; * stands for any text
    #[goopt(name = "keep", delimiters = "", value_name = "PATTERN")]
    pub patterns: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Choice)]
pub enum Mode {
    Skip,
    Replace,
    Error,
}

#[derive(Debug, Args)]
pub struct Sync {
    /// The files to bring up to date, created if need be, instead of every other input
    #[goopt(short, value_name = "PATH")]
    pub target: Vec<PathBuf>,
    #[goopt(flatten)]
    pub gaps: Gaps,
    /// What to put before a text that awaits translation
    #[goopt(default = "[TODO]", value_name = "TEXT")]
    pub todo_prefix: String,
    /// Delete the keys that the source locale lacks
    pub remove_extra: bool,
    /// Write nothing, and fail if a key would be added or removed
    pub check: bool,
    /// Record that the translations of this key still fit its changed source text
    #[goopt(delimiters = "", value_name = "KEY", conflicts = "check")]
    pub accept: Vec<String>,
}

#[derive(Debug, Args)]
pub struct Validate {
    /// Fail on warnings too
    pub strict: bool,
    /// Only warn of missing translations
    pub allow_missing: bool,
    #[goopt(flatten)]
    pub keep: Keep,
    #[goopt(flatten)]
    pub findings: Findings,
}

#[derive(Debug, Args)]
pub struct Findings {
    /// How to print findings
    #[goopt(default = "human")]
    pub format: Format,
}

#[derive(Clone, Copy, Debug, PartialEq, Choice)]
pub enum Format {
    Human,
    Json,
    Github,
}

#[derive(Debug, Args)]
pub struct Status {
    /// Also write a web page with each text beside its translation
    #[goopt(value_name = "FILE")]
    pub html: Option<PathBuf>,
}

#[derive(Debug, Args)]
pub struct Export {
    /// The folder to write to
    #[goopt(short, alias = "out", default = "po", value_name = "FOLDER")]
    pub output: PathBuf,
}

#[derive(Debug, Args)]
pub struct Import {
    /// PO files, folders or patterns
    #[goopt(rest, required, value_name = "FILE")]
    pub files: Vec<PathBuf>,
}

#[derive(Debug, Args)]
pub struct Pseudo {
    /// The folder to write to, instead of that of the source locale
    #[goopt(short, alias = "out", value_name = "FOLDER")]
    pub output: Option<PathBuf>,
}

#[derive(Debug, Args)]
pub struct Generate {
    /// The file to write
    #[goopt(short, alias = "out", default = "src/messages.rs", value_name = "FILE")]
    pub output: PathBuf,
    /// Give a text with placeholders such as {name} a parameter for each name
    pub named: bool,
    /// Write nothing, and fail if the file is out of date
    pub check: bool,
}

#[derive(Debug, Args)]
pub struct GenerateLocales {
    /// The folder that gets a crate for each language
    #[goopt(short, alias = "out", default = "locales", value_name = "FOLDER")]
    pub output: PathBuf,
    /// What stands before the language in the name of a crate
    #[goopt(default = "goopt-locale-", value_name = "TEXT")]
    pub crate_prefix: String,
    /// The version of the crates, instead of this tool's
    #[goopt(value_name = "VERSION")]
    pub crate_version: Option<String>,
    /// The licence of the crates, as an SPDX expression
    #[goopt(default = "MIT", value_name = "SPDX")]
    pub license: String,
    /// Leave out untranslated texts instead of refusing the file
    pub allow_missing: bool,
    /// Write nothing, and fail if a crate is out of date
    pub check: bool,
}

// Only goopt's maintainers run this, so it has no help to translate.
#[derive(Debug, Args)]
pub struct GenerateCldr {
    #[goopt(short, default = "goopt/catalog/src")]
    pub output: PathBuf,
    pub check: bool,
}
