//! What can be wrong with files and translations, and how it is said.

use std::io;

use goopt::t;
use goopt_catalog::json::{Cause, MAX_FILE_SIZE};
use goopt_catalog::plural::Category;
use goopt_catalog::tag::Tag;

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
    /// `rare` is the language that the name may stand for after all.
    NotALanguage {
        rare: Option<Tag>,
    },
    /// A line of the staleness file makes no sense.
    LedgerDamaged,
    LedgerVersion(String),
    /// The staleness file holds conflict markers.
    LedgerUnmerged,
    ManifestSyntax(String),

    Missing,
    MissingForm(Category),
    Untranslated,
    /// The source locale has the key, but no text for it.
    NoSourceText,
    Stale {
        source_text: String,
    },
    /// The staleness file does not know this translation.
    Unsynced,
    /// It stands for `count` findings in one language. `keys` lists the first of them.
    Many {
        code: Code,
        language: Tag,
        count: usize,
        keys: String,
    },
    Blank,
    MistypedMark,
    LostSpace,
    LostLineEnd,
    /// A key that is no plural ends like a form of one.
    PluralSuffix {
        suffix: String,
    },
    Extra,
    /// One text stands where the source has plural forms, and hides any that are given.
    HidesForms,
    /// The key is also the name of an object, so JSON has no room for it.
    Blocked,

    FeatureOff {
        language: String,
        feature: &'static str,
    },
    /// goopt has no messages in the language. `path` is the file that could hold them.
    NoSystemMessages {
        language: String,
        path: String,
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
    /// A generated crate has no locale file any more.
    Orphaned,
    /// A system locale lacks some of goopt's messages.
    SystemKeysMissing {
        count: usize,
        first: String,
    },
    UnknownSystemKey,

    /// A message has the key that another is to move to.
    Taken,
    /// The lists of the keys that have vanished and appeared with one member and one text.
    Ambiguous {
        old: String,
        new: String,
    },
    /// The sources use a key that has moved, and no literal spells it.
    StillUsed {
        new: String,
    },
    /// Nothing is moved or deleted while a Rust file does not parse.
    PartlyScanned,
    EmptySource,
    /// An unused key may be the old name of this absent one.
    MaybeRenamed,
    /// An unused key may be one that the program builds here.
    MaybeBuilt,

    PoEncoding,
    PoSyntax,
    PoLanguage,
    PoPluralForms,
    /// A PO file has translations that the locale file lacks.
    Unimported,
    /// An entry translates an older source text, and the locale file has a current translation.
    Superseded,
}

impl Problem {
    /// How many findings it stands for.
    pub(super) fn count(&self) -> usize {
        if let Self::Many { count, .. } = self { *count } else { 1 }
    }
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
            NotALanguage { rare } => (
                Code::NotALanguage,
                t!("goopt.locale.not_a_language", shown(&self.site.path)),
                match rare {
                    Some(tag) => t!("remedy.rare_language", tag.to_string()),
                    None => t!("remedy.not_a_language"),
                },
            ),
            LedgerDamaged => {
                (Code::Unreadable, t!("cause.ledger_damaged"), t!("remedy.ledger_damaged"))
            }
            LedgerVersion(version) => {
                (Code::Unreadable, t!("cause.ledger_version", version), t!("remedy.ledger_version"))
            }
            LedgerUnmerged => {
                (Code::Unmerged, t!("cause.ledger_unmerged"), t!("remedy.ledger_unmerged"))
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
            Unsynced => (Code::Unsynced, t!("cause.unsynced", key), t!("remedy.unsynced")),
            Many { code, language, count, keys } => {
                let (language, count) = (language.to_string(), *count);
                let (cause, remedy) = match code {
                    Code::Untranslated => (
                        t!("cause.many_untranslated", count, language, keys),
                        t!("remedy.untranslated"),
                    ),
                    Code::PluralForm => {
                        (t!("cause.many_forms", count, language, keys), t!("remedy.missing"))
                    }
                    Code::Unsynced => {
                        (t!("cause.many_unsynced", count, language, keys), t!("remedy.unsynced"))
                    }
                    _ => (t!("cause.many_missing", count, language, keys), t!("remedy.missing")),
                };
                (*code, cause, remedy)
            }
            Blank => (Code::Blank, t!("cause.blank", key), t!("remedy.blank")),
            MistypedMark => {
                (Code::MistypedTodo, t!("cause.mistyped_mark", key), t!("remedy.mistyped_mark"))
            }
            LostSpace => (Code::LostEnding, t!("cause.lost_space", key), t!("remedy.lost_space")),
            LostLineEnd => {
                (Code::LostEnding, t!("cause.lost_line_end", key), t!("remedy.lost_line_end"))
            }
            PluralSuffix { suffix } => (
                Code::PluralSuffix,
                t!("cause.plural_suffix", key, suffix),
                t!("remedy.plural_suffix"),
            ),
            Extra => (Code::Extra, t!("cause.extra", key), t!("remedy.extra")),
            HidesForms => (Code::Extra, t!("cause.hides_forms", key), t!("remedy.hides_forms")),
            Blocked => (Code::Blocked, t!("cause.blocked", key), t!("remedy.blocked")),

            NoSystemMessages { language, path } => (
                Code::NoSystemMessages,
                t!("cause.no_system_messages", language),
                t!("remedy.no_system_messages", path),
            ),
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
            Orphaned => (Code::Orphaned, t!("cause.orphaned"), t!("remedy.orphaned")),
            SystemKeysMissing { count, first } => (
                Code::Missing,
                t!("cause.system_keys_missing", *count, first),
                t!("remedy.system_keys_missing"),
            ),
            UnknownSystemKey => {
                (Code::Extra, t!("cause.unknown_system_key", key), t!("remedy.unknown_system_key"))
            }

            Taken => (Code::Exists, t!("cause.exists", key), t!("remedy.taken")),
            Ambiguous { old, new } => {
                (Code::AmbiguousRename, t!("cause.ambiguous", old, new), t!("remedy.ambiguous"))
            }
            StillUsed { new } => {
                (Code::StillUsed, t!("cause.still_used", key), t!("remedy.still_used", new))
            }
            PartlyScanned => {
                (Code::UnsafeRemoval, t!("cause.partly_scanned"), t!("remedy.partly_scanned"))
            }
            EmptySource => {
                (Code::UnsafeRemoval, t!("cause.empty_source"), t!("remedy.empty_source"))
            }
            MaybeRenamed => {
                (Code::UnsafeRemoval, t!("cause.maybe_renamed", key), t!("remedy.maybe_renamed"))
            }
            MaybeBuilt => (Code::UnsafeRemoval, t!("cause.maybe_built"), t!("remedy.maybe_built")),

            PoEncoding => (Code::Unreadable, t!("cause.po_encoding"), t!("remedy.po_encoding")),
            PoSyntax => (Code::Unreadable, t!("cause.po_syntax"), t!("remedy.po_syntax")),
            PoLanguage => (Code::Unreadable, t!("cause.po_language"), t!("remedy.po_language")),
            PoPluralForms => {
                (Code::Unreadable, t!("cause.po_plural_forms"), t!("remedy.po_plural_forms"))
            }
            Unimported => (Code::Unimported, t!("cause.unimported"), t!("remedy.unimported")),
            Superseded => (Code::Superseded, t!("cause.superseded", key), t!("remedy.superseded")),
        };
        Wording { code, cause, remedy }
    }
}

/// goopt words these itself, since programs that load files at run time meet them too.
fn file_fault(cause: &Cause) -> String {
    let arguments = match cause {
        Cause::SameLanguage(other) => vec![shown(other)],
        _ => cause.arguments(),
    };
    match &arguments[..] {
        [] => t!(cause.key()),
        [first] => t!(cause.key(), first),
        [first, second] => t!(cause.key(), first, second),
        [first, second, third, ..] => t!(cause.key(), first, second, third),
    }
}
