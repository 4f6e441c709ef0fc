//! What can be wrong with files and translations, and how it is said.

use std::io;

use goopt::t;
use goopt_catalog::json::{Cause, MAX_FILE_SIZE};
use goopt_catalog::plural::Category;

use super::{Code, Finding, SourceProblem, Wording, shown};

#[derive(Debug)]
pub enum Problem {
    Source(SourceProblem),
    Unreadable(Cause),
    Unwritable(io::Error),
    /// Another program changed the file after it was read.
    Changed,
    /// The new text of a locale file is too large to be read again.
    Outgrown,
    NotALanguage,
    /// A line of the staleness file makes no sense.
    LedgerDamaged,
    LedgerVersion(String),
    ManifestSyntax(String),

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

impl From<SourceProblem> for Problem {
    fn from(problem: SourceProblem) -> Self {
        Self::Source(problem)
    }
}

impl Finding {
    pub(super) fn wording(&self) -> Wording {
        use Problem::*;
        let key = self.key.as_deref().unwrap_or_default();
        let (code, cause, remedy) = match &self.problem {
            Source(problem) => return problem.wording(key),
            Unreadable(cause @ Cause::DuplicateKey { .. }) => {
                (Code::DuplicateKey, file_fault(cause), t!("remedy.unreadable"))
            }
            Unreadable(cause) => (Code::Unreadable, file_fault(cause), t!("remedy.unreadable")),
            Unwritable(error) => (
                Code::Unwritable,
                t!("cause.unwritable", error.to_string()),
                t!("remedy.unwritable"),
            ),
            Changed => (Code::Changed, t!("cause.changed"), t!("remedy.changed")),
            Outgrown => {
                (Code::Unwritable, t!("cause.outgrown", MAX_FILE_SIZE >> 20), t!("remedy.outgrown"))
            }
            NotALanguage => (
                Code::NotALanguage,
                t!("goopt.locale.not_a_language", shown(&self.site.path)),
                t!("remedy.not_a_language"),
            ),
            LedgerDamaged => {
                (Code::Unreadable, t!("cause.ledger_damaged"), t!("remedy.ledger_damaged"))
            }
            LedgerVersion(version) => {
                (Code::Unreadable, t!("cause.ledger_version", version), t!("remedy.ledger_version"))
            }
            ManifestSyntax(words) => {
                (Code::Unreadable, t!("cause.manifest", words), t!("remedy.manifest"))
            }

            Missing => (Code::Missing, t!("cause.missing", key), t!("remedy.missing")),
            MissingForm(form) => {
                (Code::PluralForm, t!("cause.missing_form", key, form.name()), t!("remedy.missing"))
            }
            Untranslated => {
                (Code::Untranslated, t!("cause.untranslated", key), t!("remedy.untranslated"))
            }
            NoSourceText => {
                (Code::Untranslated, t!("cause.no_source_text", key), t!("remedy.source_text"))
            }
            Stale { source_text } => {
                (Code::Stale, t!("cause.stale", key, source_text), t!("remedy.stale"))
            }
            Extra => (Code::Extra, t!("cause.extra", key), t!("remedy.extra")),
            HidesForms => (Code::Extra, t!("cause.hides_forms", key), t!("remedy.hides_forms")),
            Blocked => (Code::Blocked, t!("cause.blocked", key), t!("remedy.blocked")),

            FeatureOff { language, feature } => {
                (Code::Feature, t!("cause.feature", language), t!("remedy.feature", feature))
            }

            Exists => (Code::Exists, t!("cause.exists", key), t!("remedy.exists")),
            OutOfSync { lacking, extra } => (
                Code::OutOfSync,
                t!("cause.out_of_sync", *lacking, *extra),
                t!("remedy.without_check"),
            ),
            OutOfDate => (Code::OutOfDate, t!("cause.out_of_date"), t!("remedy.without_check")),
            Unfinished { count } => {
                (Code::Unfinished, t!("cause.unfinished", *count), t!("remedy.unfinished"))
            }
            Foreign => (Code::Foreign, t!("cause.foreign"), t!("remedy.foreign")),
        };
        Wording { code, cause, remedy }
    }
}

/// goopt words these itself, since programs that load files at run time meet them too.
fn file_fault(cause: &Cause) -> String {
    match &cause.arguments()[..] {
        [] => t!(cause.key()),
        [first] => t!(cause.key(), first),
        [first, second] => t!(cause.key(), first, second),
        [first, second, third, ..] => t!(cause.key(), first, second, third),
    }
}
