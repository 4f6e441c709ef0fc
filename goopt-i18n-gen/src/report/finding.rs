//! What can be wrong, as facts. `wording` puts them into words.

use std::io;
use std::ops::Range;
use std::path::{Path, PathBuf};

use goopt_catalog::json::{Cause, Position};
use goopt_catalog::plural::Category;

use crate::extract::Reason;
use crate::scan::Place;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Error,
    Warning,
}

#[derive(Debug)]
pub struct Finding {
    pub level: Level,
    pub problem: Problem,
    pub key: Option<String>,
    pub site: Site,
}

/// Where a finding lies.
#[derive(Clone, Debug)]
pub struct Site {
    pub path: PathBuf,
    pub position: Position,
    /// A part of the line, and the bytes of it to underline.
    pub excerpt: Option<(String, Range<usize>)>,
}

/// The most characters that an excerpt shows on either side of its mark.
const CONTEXT: usize = 100;

impl Site {
    pub fn file(path: &Path) -> Self {
        Self::at(path, Position::START)
    }

    pub fn at(path: &Path, position: Position) -> Self {
        Self { path: path.to_owned(), position, excerpt: None }
    }

    /// Adds an excerpt whose mark stands in the column of the position, unless that is too far right
    /// for a terminal.
    pub fn quoting(self, before: &str, marked: &str, after: &str) -> Self {
        let indent = self.position.column as usize - 1;
        let [before, marked, after] = [before, marked, after].map(|part| {
            let part: String = part.chars().take(CONTEXT).collect();
            super::printable(&part.replace(['\t', '\r', '\n'], " "))
        });
        if indent > CONTEXT || before.chars().count() > indent {
            return self;
        }
        let before = format!("{before:>indent$}");
        let mark = before.len()..before.len() + marked.len();
        Self { excerpt: Some((before + &marked + &after, mark)), ..self }
    }

    pub fn error(self, problem: Problem) -> Finding {
        self.finding(Level::Error, problem)
    }

    pub fn warning(self, problem: Problem) -> Finding {
        self.finding(Level::Warning, problem)
    }

    pub fn finding(self, level: Level, problem: Problem) -> Finding {
        Finding { level, problem, key: None, site: self }
    }
}

impl From<&Place> for Site {
    fn from(place: &Place) -> Self {
        let [line, column] = [place.line, place.column].map(|n| n.try_into().unwrap_or(u32::MAX));
        Self::at(&place.path, Position { line, column })
    }
}

impl std::fmt::Display for Site {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{}:{}:{}", self.path.display(), self.position.line, self.position.column)
    }
}

impl Finding {
    /// Names the key that it concerns.
    pub fn about(self, key: &str) -> Self {
        Self { key: Some(key.to_owned()), ..self }
    }
}

#[derive(Debug)]
pub enum Problem {
    Unreadable(Cause),
    Unwritable(io::Error),
    /// The new text of a locale file is too large to be read again.
    Outgrown,
    NotALanguage,
    /// A line of the staleness file makes no sense.
    LedgerDamaged,
    LedgerVersion(String),
    RustSyntax(String),
    RustNotUtf8,
    RustTooDeep,
    ManifestSyntax(String),

    PlaceholderAdded {
        found: String,
    },
    PlaceholderLost {
        expected: String,
    },
    PlaceholderUnnumbered {
        found: String,
    },
    PlaceholderMisspelt {
        found: String,
        expected: String,
    },
    PlaceholderUnfit {
        found: String,
        expected: String,
    },
    PlaceholderIndex {
        found: String,
    },
    PlaceholderWidth {
        found: String,
    },
    Missing,
    MissingForm(Category),
    Untranslated,
    /// The source locale has the key, but no text for it.
    NoSourceText,
    Stale {
        source_text: String,
    },
    Extra,
    /// One text stands where the source has plural forms, and hides any that are given.
    HidesForms,
    /// The key is also the name of an object, so JSON has no room for it.
    Blocked,

    UntypableName {
        name: String,
    },
    /// The name of one of goopt's own flags or commands.
    BuiltInName {
        name: String,
    },
    /// A flag and another that its command inherits have one spelling.
    NameShadowed {
        name: String,
        other: String,
    },
    NameClash {
        name: String,
        sibling: String,
    },

    Absent,
    /// The source locale has an older text than the doc comment.
    Outdated,
    TooFewArguments {
        given: usize,
        needed: usize,
    },
    Conflict {
        owner: String,
        other_owner: String,
        other: Site,
    },
    Unresolved,
    /// `extract` left a literal as it is.
    Left(Reason),
    Unused,
    FeatureOff {
        language: String,
        feature: String,
    },

    Exists,
    OutOfSync {
        lacking: usize,
        extra: usize,
    },
    OutOfDate,
    Unfinished {
        count: usize,
    },
    /// A file that the tool did not write stands where it would write one.
    Foreign,
}
