//! A problem, with its place and its weight.

use std::ops::Range;
use std::path::{Path, PathBuf};

use goopt_catalog::json::Position;

use super::{Code, Problem, shown};
use crate::scan::Place;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Error,
    /// It fails a run under `--strict`.
    Warning,
    /// A warning that `--strict` ignores, so that files which passed before the check existed still
    /// do. `--deny` makes it an error.
    Advice,
    /// It is not shown, unless `--warn` or `--deny` asks for it.
    Off,
}

#[derive(Debug)]
pub struct Finding {
    pub level: Level,
    pub problem: Problem,
    pub key: Option<String>,
    pub site: Site,
}

/// A finding in the user's language.
pub struct Wording {
    pub code: Code,
    pub cause: String,
    pub remedy: String,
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

    pub fn error(self, problem: impl Into<Problem>) -> Finding {
        self.finding(Level::Error, problem)
    }

    pub fn warning(self, problem: impl Into<Problem>) -> Finding {
        self.finding(Level::Warning, problem)
    }

    pub fn advice(self, problem: impl Into<Problem>) -> Finding {
        self.finding(Level::Advice, problem)
    }

    pub fn finding(self, level: Level, problem: impl Into<Problem>) -> Finding {
        Finding { level, problem: problem.into(), key: None, site: self }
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
        write!(out, "{}:{}:{}", shown(&self.path), self.position.line, self.position.column)
    }
}

impl Finding {
    /// Names the key that it concerns.
    pub fn about(self, key: &str) -> Self {
        Self { key: Some(key.to_owned()), ..self }
    }
}
