//! The name, cause and remedy of each problem.

use goopt::t;
use goopt_catalog::format::{MAX_INDEX, MAX_WIDTH};
use goopt_catalog::json::{Cause, MAX_FILE_SIZE};

use super::{Finding, Problem, shown};
use crate::extract::Reason;

pub struct Wording {
    /// The same in every language, for scripts.
    pub code: &'static str,
    pub cause: String,
    pub remedy: String,
}

pub fn of(finding: &Finding) -> Wording {
    use Problem::*;
    let key = finding.key.as_deref().unwrap_or_default();
    let (code, cause, remedy) = match &finding.problem {
        Unreadable(cause @ Cause::DuplicateKey { .. }) => {
            ("duplicate-key", file_fault(cause), t!("remedy.unreadable"))
        }
        Unreadable(cause) => ("unreadable", file_fault(cause), t!("remedy.unreadable")),
        Unwritable(error) => {
            ("unwritable", t!("cause.unwritable", error.to_string()), t!("remedy.unwritable"))
        }
        Outgrown => {
            ("unwritable", t!("cause.outgrown", MAX_FILE_SIZE >> 20), t!("remedy.outgrown"))
        }
        NotALanguage => (
            "not-a-language",
            t!("goopt.locale.not_a_language", shown(&finding.site.path)),
            t!("remedy.not_a_language"),
        ),
        LedgerDamaged => ("unreadable", t!("cause.ledger_damaged"), t!("remedy.ledger_damaged")),
        LedgerVersion(version) => {
            ("unreadable", t!("cause.ledger_version", version), t!("remedy.ledger_version"))
        }
        RustSyntax(words) => ("unreadable", t!("cause.rust_syntax", words), t!("remedy.rust")),
        RustNotUtf8 => ("unreadable", t!("cause.rust_not_utf8"), t!("remedy.rust")),
        RustTooDeep => ("unreadable", t!("cause.rust_too_deep"), t!("remedy.rust")),
        ManifestSyntax(words) => ("unreadable", t!("cause.manifest", words), t!("remedy.manifest")),

        PlaceholderAdded { found } => {
            ("placeholder-added", t!("cause.added", key, found), t!("remedy.added"))
        }
        PlaceholderLost { expected } => {
            ("placeholder-lost", t!("cause.lost", key, expected), t!("remedy.lost", expected))
        }
        PlaceholderUnnumbered { found } => (
            "placeholder-lost",
            t!("cause.unnumbered", key, found),
            t!("remedy.unnumbered", "%[2]s"),
        ),
        PlaceholderMisspelt { found, expected } => {
            ("placeholder-misspelt", t!("cause.misspelt", key, found), t!("remedy.write", expected))
        }
        PlaceholderUnfit { found, expected } => {
            ("placeholder-type", t!("cause.unfit", key, found), t!("remedy.write", expected))
        }
        PlaceholderIndex { found } => {
            ("placeholder-limit", t!("cause.index", key, found, MAX_INDEX), t!("remedy.limit"))
        }
        PlaceholderWidth { found } => {
            ("placeholder-limit", t!("cause.width", key, found, MAX_WIDTH), t!("remedy.limit"))
        }
        Missing => ("missing", t!("cause.missing", key), t!("remedy.missing")),
        MissingForm(form) => {
            ("plural-form", t!("cause.missing_form", key, form.name()), t!("remedy.missing"))
        }
        Untranslated => ("untranslated", t!("cause.untranslated", key), t!("remedy.untranslated")),
        NoSourceText => ("untranslated", t!("cause.no_source_text", key), t!("remedy.source_text")),
        Stale { source_text } => ("stale", t!("cause.stale", key, source_text), t!("remedy.stale")),
        Extra => ("extra", t!("cause.extra", key), t!("remedy.extra")),
        HidesForms => ("extra", t!("cause.hides_forms", key), t!("remedy.hides_forms")),
        Blocked => ("blocked", t!("cause.blocked", key), t!("remedy.blocked")),

        UntypableName { name } => {
            ("untypable-name", t!("cause.untypable", key, name), t!("remedy.untypable"))
        }
        BuiltInName { name } => {
            ("name-clash", t!("cause.built_in", key, name), t!("remedy.built_in"))
        }
        NameShadowed { name, other } => {
            ("name-shadowed", t!("cause.shadowed", key, name, other), t!("remedy.clash"))
        }
        NameClash { name, sibling } => {
            ("name-clash", t!("cause.clash", key, name, sibling), t!("remedy.clash"))
        }

        Absent => ("absent", t!("cause.absent", key), t!("remedy.absent")),
        Outdated => ("outdated", t!("cause.outdated", key), t!("remedy.outdated")),
        TooFewArguments { given, needed } => {
            ("arguments", t!("cause.arguments", *needed, key, *given), t!("remedy.arguments"))
        }
        Conflict { owner, other_owner, other } => (
            "conflict",
            t!("cause.conflict", key, owner, other_owner, other.to_string()),
            t!("remedy.conflict"),
        ),
        Unresolved => ("unresolved", t!("cause.unresolved"), t!("remedy.unresolved")),
        Left(reason) => ("left", obstacle(reason), t!("remedy.left")),
        Unused => ("unused", t!("cause.unused", key), t!("remedy.unused")),
        FeatureOff { language, feature } => {
            ("feature", t!("cause.feature", language), t!("remedy.feature", feature))
        }

        Exists => ("exists", t!("cause.exists", key), t!("remedy.exists")),
        OutOfSync { lacking, extra } => {
            ("out-of-sync", t!("cause.out_of_sync", *lacking, *extra), t!("remedy.without_check"))
        }
        OutOfDate => ("out-of-date", t!("cause.out_of_date"), t!("remedy.without_check")),
        Unfinished { count } => {
            ("unfinished", t!("cause.unfinished", *count), t!("remedy.unfinished"))
        }
        Foreign => ("foreign", t!("cause.foreign"), t!("remedy.foreign")),
    };
    Wording { code, cause, remedy }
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

fn obstacle(reason: &Reason) -> String {
    match reason {
        Reason::FormatSpec(written) => t!("left.format_spec", written),
        Reason::NotALiteral => t!("left.not_a_literal"),
        Reason::LiteralArgument => t!("left.literal_argument"),
        Reason::Arguments => t!("left.arguments"),
        Reason::TooManyArguments => t!("left.too_many_arguments", MAX_INDEX),
        Reason::InMacroDefinition => t!("left.in_macro_definition"),
        Reason::InConstant => t!("left.in_constant"),
        Reason::NotAFormatMacro(name) => t!("left.not_a_format_macro", name),
        Reason::LooksUntranslated => t!("left.looks_untranslated"),
    }
}
