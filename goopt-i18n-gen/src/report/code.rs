//! The names of findings, which scripts and `--deny` rely on. A released one never changes.

macro_rules! codes {
    ($($variant:ident = $name:literal,)*) => {
        /// What kind of finding something is, the same in every language.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Code {
            $($variant,)*
        }

        impl Code {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

codes! {
    Absent = "absent",
    AmbiguousRename = "ambiguous-rename",
    Arguments = "arguments",
    Blank = "blank",
    Blocked = "blocked",
    Changed = "changed",
    Conflict = "conflict",
    DuplicateKey = "duplicate-key",
    Exists = "exists",
    Extra = "extra",
    Feature = "feature",
    Foreign = "foreign",
    Left = "left",
    LostEnding = "lost-ending",
    Missing = "missing",
    MistypedTodo = "mistyped-todo",
    NameClash = "name-clash",
    NameShadowed = "name-shadowed",
    NoSystemMessages = "no-system-messages",
    NotALanguage = "not-a-language",
    Orphaned = "orphaned",
    OutOfDate = "out-of-date",
    OutOfSync = "out-of-sync",
    Outdated = "outdated",
    PlaceholderAdded = "placeholder-added",
    PlaceholderLimit = "placeholder-limit",
    PlaceholderLost = "placeholder-lost",
    PlaceholderMisspelt = "placeholder-misspelt",
    PlaceholderType = "placeholder-type",
    PluralForm = "plural-form",
    PluralSuffix = "plural-suffix",
    Stale = "stale",
    StillUsed = "still-used",
    Superseded = "superseded",
    Unfinished = "unfinished",
    Unimported = "unimported",
    Unmerged = "unmerged",
    Unreadable = "unreadable",
    Unresolved = "unresolved",
    UnsafeRemoval = "unsafe-removal",
    Unsynced = "unsynced",
    Untranslated = "untranslated",
    UntypableName = "untypable-name",
    Unused = "unused",
    Unwritable = "unwritable",
}

#[cfg(test)]
mod tests {
    use super::Code;

    #[test]
    fn the_manual_has_every_code() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs-site/src/findings.md");
        let page = std::fs::read_to_string(path).unwrap();
        for name in Code::ALL.iter().map(|code| code.name()) {
            assert!(page.contains(&format!("`{name}`")), "add {name} to findings.md");
        }
    }
}
