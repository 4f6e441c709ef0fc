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

            UntypableName { name } => {
                (Code::UntypableName, t!("cause.untypable", key, name), t!("remedy.untypable"))
            }
            BuiltInName { name } => {
                (Code::NameClash, t!("cause.built_in", key, name), t!("remedy.built_in"))
            }
            NameShadowed { name, other } => {
                (Code::NameShadowed, t!("cause.shadowed", key, name, other), t!("remedy.clash"))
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
            Conflict { owner, other_owner, other } => (
                Code::Conflict,
                t!("cause.conflict", key, owner, other_owner, other.to_string()),
                t!("remedy.conflict"),
            ),
            Unresolved => (Code::Unresolved, t!("cause.unresolved"), t!("remedy.unresolved")),
            Left(reason) => (Code::Left, obstacle(reason), t!("remedy.left")),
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
