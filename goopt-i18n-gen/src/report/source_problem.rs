//! What can be wrong with placeholders, translated names and Rust sources, and how it is said.

use goopt::t;
use goopt_catalog::format::{MAX_INDEX, MAX_WIDTH};

use super::{Code, Site, Wording};
use crate::extract::Reason;

#[derive(Debug)]
pub enum SourceProblem {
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
    /// A placeholder in braces that the source text lacks.
    PlaceholderUnknown {
        found: String,
    },
    /// Braces around the name of an argument that are no placeholder, such as `{path:?}`.
    PlaceholderInvalid {
        found: String,
    },
    /// A plural form that stands for several numbers does not show which.
    CountDropped {
        expected: String,
    },
    /// Neither the language nor a named call ever chooses this form `zero`.
    ZeroUnused,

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
    /// Names can be abbreviated, and a translation is the start of another name.
    NameIsPrefix {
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
    SurplusArguments {
        given: usize,
        used: usize,
    },
    SurplusName {
        name: String,
    },
    /// The placeholder `found` needs the argument `name`, which the call lacks.
    UnknownArgument {
        found: String,
        name: String,
    },
    /// The text has a placeholder in braces, but the call has no named arguments.
    NotNamed {
        found: String,
    },
    /// The text has a placeholder without a name, but the call has named arguments.
    NotPositional {
        found: String,
    },
    /// One member has two texts, under two `#[cfg]`.
    PlatformConflict {
        other: Site,
    },
    ConditionalText,
    ComputedText,
    DeriveInMacro,
    Conflict {
        owner: String,
        other_owner: String,
        other: Site,
    },
    Unresolved,
    /// `extract` left a literal as it is.
    Left(Reason),
    Unused,

    RustSyntax(String),
    RustNotUtf8,
    RustTooDeep,
}

impl SourceProblem {
    pub(super) fn wording(&self, key: &str) -> Wording {
        use SourceProblem::*;
        let (code, cause, remedy) = match self {
            PlaceholderAdded { found } => {
                (Code::PlaceholderAdded, t!("cause.added", key, found), t!("remedy.added"))
            }
            PlaceholderLost { expected } => (
                Code::PlaceholderLost,
                t!("cause.lost", key, expected),
                t!("remedy.lost", expected),
            ),
            PlaceholderUnnumbered { found } => (
                Code::PlaceholderLost,
                t!("cause.unnumbered", key, found),
                t!("remedy.unnumbered", "%[2]s"),
            ),
            PlaceholderMisspelt { found, expected } => (
                Code::PlaceholderMisspelt,
                t!("cause.misspelt", key, found),
                t!("remedy.write", expected),
            ),
            PlaceholderUnfit { found, expected } => {
                (Code::PlaceholderType, t!("cause.unfit", key, found), t!("remedy.write", expected))
            }
            PlaceholderIndex { found } => (
                Code::PlaceholderLimit,
                t!("cause.index", key, found, MAX_INDEX),
                t!("remedy.limit"),
            ),
            PlaceholderWidth { found } => (
                Code::PlaceholderLimit,
                t!("cause.width", key, found, MAX_WIDTH),
                t!("remedy.limit"),
            ),
            PlaceholderUnknown { found } => (
                Code::PlaceholderAdded,
                t!("cause.added", key, found),
                t!("remedy.remove_placeholder"),
            ),
            PlaceholderInvalid { found } => (
                Code::PlaceholderMisspelt,
                t!("cause.bad_placeholder", key, found),
                t!("remedy.bad_placeholder"),
            ),
            CountDropped { expected } => (
                Code::PlaceholderLost,
                t!("cause.count_dropped", key, expected),
                t!("remedy.count_dropped", expected),
            ),
            ZeroUnused => {
                (Code::PluralForm, t!("cause.zero_unused", key), t!("remedy.zero_unused"))
            }

            UntypableName { name } => {
                (Code::UntypableName, t!("cause.untypable", key, name), t!("remedy.untypable"))
            }
            BuiltInName { name } => {
                (Code::NameClash, t!("cause.built_in", key, name), t!("remedy.built_in"))
            }
            NameShadowed { name, other } => {
                (Code::NameShadowed, t!("cause.shadowed", key, name, other), t!("remedy.clash"))
            }
            NameIsPrefix { name, other } => {
                (Code::NameShadowed, t!("cause.prefix", key, name, other), t!("remedy.built_in"))
            }
            NameClash { name, sibling } => {
                (Code::NameClash, t!("cause.clash", key, name, sibling), t!("remedy.clash"))
            }

            Absent => (Code::Absent, t!("cause.absent", key), t!("remedy.absent")),
            Outdated => (Code::Outdated, t!("cause.outdated", key), t!("remedy.outdated")),
            TooFewArguments { given, needed } => (
                Code::Arguments,
                t!("cause.arguments", *needed, key, *given),
                t!("remedy.arguments"),
            ),
            SurplusArguments { given, used } => (
                Code::Arguments,
                t!("cause.surplus_arguments", key, *used, *given),
                t!("remedy.surplus"),
            ),
            SurplusName { name } => {
                (Code::Arguments, t!("cause.surplus_name", key, name), t!("remedy.surplus"))
            }
            UnknownArgument { found, name } => (
                Code::Arguments,
                t!("cause.unknown_argument", key, found, name),
                t!("remedy.unknown_argument"),
            ),
            NotNamed { found } => {
                (Code::Arguments, t!("cause.not_named", key, found), t!("remedy.name_arguments"))
            }
            NotPositional { found } => (
                Code::Arguments,
                t!("cause.not_positional", key, found),
                t!("remedy.name_arguments"),
            ),
            PlatformConflict { other } => (
                Code::Conflict,
                t!("cause.platform_conflict", key, other.to_string()),
                t!("remedy.platform_conflict"),
            ),
            ConditionalText => {
                (Code::Conflict, t!("cause.conditional_text", key), t!("remedy.conditional_text"))
            }
            ComputedText => {
                (Code::Unresolved, t!("cause.computed_text", key), t!("remedy.computed_text"))
            }
            DeriveInMacro => {
                (Code::Unresolved, t!("cause.derive_in_macro"), t!("remedy.derive_in_macro"))
            }
            Conflict { owner, other_owner, other } => (
                Code::Conflict,
                t!("cause.conflict", key, owner, other_owner, other.to_string()),
                t!("remedy.conflict"),
            ),
            Unresolved => (Code::Unresolved, t!("cause.unresolved"), t!("remedy.unresolved")),
            Left(reason) => (Code::Left, obstacle(reason), way_round(reason)),
            Unused => (Code::Unused, t!("cause.unused", key), t!("remedy.unused")),

            RustSyntax(words) => {
                (Code::Unreadable, t!("cause.rust_syntax", words), t!("remedy.rust"))
            }
            RustNotUtf8 => (Code::Unreadable, t!("cause.rust_not_utf8"), t!("remedy.rust")),
            RustTooDeep => (Code::Unreadable, t!("cause.rust_too_deep"), t!("remedy.rust")),
        };
        Wording { code, cause, remedy }
    }
}

fn way_round(reason: &Reason) -> String {
    match reason {
        Reason::OtherMacro(name) | Reason::OtherWriter(name) => t!("remedy.left_in_macro", name),
        _ => t!("remedy.left"),
    }
}

fn obstacle(reason: &Reason) -> String {
    match reason {
        Reason::FormatSpec(written) => t!("left.format_spec", written),
        Reason::NotALiteral => t!("left.not_a_literal"),
        Reason::Borrowed => t!("left.borrowed"),
        Reason::Arguments => t!("left.arguments"),
        Reason::GenericField => t!("left.generic_field"),
        Reason::InAttribute => t!("left.in_attribute"),
        Reason::InBuildScript => t!("left.in_build_script"),
        Reason::OtherMacro(name) => t!("left.other_macro", name),
        Reason::OtherWriter(_) => t!("left.other_writer"),
        Reason::Data => t!("left.data"),
        Reason::Panic => t!("left.panic"),
        Reason::InMacroDefinition => t!("left.in_macro_definition"),
        Reason::InConstant => t!("left.in_constant"),
        Reason::NotAFormatMacro(name) => t!("left.not_a_format_macro", name),
        Reason::LooksUntranslated => t!("left.looks_untranslated"),
    }
}
