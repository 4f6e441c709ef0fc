//! Which of two members gets a name that both claim.

use std::collections::BTreeMap;

use crate::built_in::{Builtin, HELP_COMMAND};

/// One way to type a flag, a command or a choice.
#[derive(Clone, Debug)]
pub struct Spelling<Source> {
    /// What is typed, in the form in which it is compared.
    pub text: String,
    /// The canonical name of the member that it stands for.
    pub owner: String,
    /// The language of a translation. A name without one is the same in every language.
    pub language: Option<String>,
    /// Whether its owner is a flag of a command above.
    pub is_inherited: bool,
    /// Where it comes from, for the caller's report.
    pub source: Source,
}

impl<Source> Spelling<Source> {
    /// A canonical name or an alias of a command's own member.
    pub fn fixed(text: impl Into<String>, owner: impl Into<String>, source: Source) -> Self {
        Self { text: text.into(), owner: owner.into(), language: None, is_inherited: false, source }
    }
}

/// Why a spelling does not stand for its owner.
#[derive(Debug)]
pub enum Clash<'a, Source> {
    /// A member of the same command has it.
    Taken(&'a Spelling<Source>),
    /// It is the name of a built-in flag or command, which wins over a translation.
    BuiltIn,
    /// One of the two is a flag of a command above.
    Shadowed(&'a Spelling<Source>),
    /// It is read as an abbreviation of this name.
    Abbreviates(&'a str),
}

/// What a set of names meets, besides its own spellings.
#[derive(Clone, Copy, Debug, Default)]
pub struct Namespace {
    /// The built-in names that no translation can take.
    pub reserved: &'static [&'static str],
    /// Where names can be abbreviated, the built-in ones that can be too.
    pub abbreviated: Option<&'static [&'static str]>,
}

impl Namespace {
    /// That of long flags.
    pub fn of_flags(is_abbreviated: bool) -> Self {
        Self::beside(&Builtin::LONG_NAMES, is_abbreviated)
    }

    /// That of commands.
    pub fn of_commands(is_abbreviated: bool) -> Self {
        Self::beside(&[HELP_COMMAND], is_abbreviated)
    }

    fn beside(built_in: &'static [&'static str], is_abbreviated: bool) -> Self {
        Self { reserved: built_in, abbreviated: is_abbreviated.then_some(built_in) }
    }

    /// Each spelling in order, with its clash if it loses one. A name that is the same in every
    /// language wins over a translation, and otherwise the earlier one wins.
    pub fn judge<Source>(
        self,
        spellings: &[Spelling<Source>],
    ) -> impl Iterator<Item = (&Spelling<Source>, Option<Clash<'_, Source>>)> {
        let mut by_text: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
        for (index, spelling) in spellings.iter().enumerate() {
            by_text.entry(&spelling.text).or_default().push(index);
        }
        spellings.iter().enumerate().map(move |(index, spelling)| {
            let alike = by_text[&*spelling.text].iter().map(|&other| (other, &spellings[other]));
            let fixed = alike.clone().map(|(_, other)| other).filter(|it| it.language.is_none());
            let mut earlier = alike
                .filter(|&(at, other)| at < index && other.language == spelling.language)
                .map(|(_, other)| other);
            let clash = match spelling.language {
                Some(_) => self.of_translation(spelling, fixed.chain(earlier).collect(), spellings),
                // A command's own flag may replace one that it inherits.
                None if spelling.is_inherited => None,
                None => earlier.find(|other| !other.is_inherited).map(Clash::Taken),
            };
            (spelling, clash)
        })
    }

    /// `stronger` has the spellings of the same text that would win.
    fn of_translation<'a, Source>(
        self,
        spelling: &Spelling<Source>,
        stronger: Vec<&'a Spelling<Source>>,
        all: &'a [Spelling<Source>],
    ) -> Option<Clash<'a, Source>> {
        let (own, rivals): (Vec<_>, Vec<_>) =
            stronger.into_iter().partition(|other| other.owner == spelling.owner);
        if own.iter().any(|other| other.language.is_none()) {
            return None;
        }
        let rival =
            |is_inherited| rivals.iter().copied().find(|it| it.is_inherited == is_inherited);
        // Its clashes in the command above are found there.
        if spelling.is_inherited {
            return rival(false).map(Clash::Shadowed);
        }
        let abbreviated = || {
            let built_in = self.abbreviated.filter(|_| !spelling.text.is_empty())?;
            let others =
                all.iter().filter(|it| it.language.is_none() && it.owner != spelling.owner);
            let mut names = others.map(|other| &*other.text).chain(built_in.iter().copied());
            names.find(|name| name.starts_with(&spelling.text))
        };
        (rival(false).map(Clash::Taken))
            .or_else(|| self.reserved.contains(&&*spelling.text).then_some(Clash::BuiltIn))
            .or_else(|| rival(true).map(Clash::Shadowed))
            .or_else(|| abbreviated().map(Clash::Abbreviates))
    }
}

#[cfg(test)]
mod tests {
    use super::{Clash, Namespace, Spelling};

    /// Reads `owner:text`, with `@language` for a translation and `^` for an inherited one.
    fn losers(namespace: Namespace, written: &str) -> Vec<String> {
        let read = |word: &str| {
            let (owner, rest) = word.trim_start_matches('^').split_once(':').unwrap();
            let (text, language) = rest.split_once('@').map_or((rest, None), |(a, b)| (a, Some(b)));
            let (language, is_inherited) = (language.map(str::to_owned), word.starts_with('^'));
            Spelling { language, is_inherited, ..Spelling::fixed(text, owner, ()) }
        };
        let spellings: Vec<_> = written.split(' ').map(read).collect();
        let show = |(loser, clash): (&Spelling<()>, Option<Clash<'_, ()>>)| {
            let reason = match clash? {
                Clash::Taken(other) => format!("taken by {}", other.owner),
                Clash::Shadowed(other) => format!("shadowed by {}", other.owner),
                Clash::BuiltIn => "built in".to_owned(),
                Clash::Abbreviates(name) => format!("starts {name}"),
            };
            Some(format!("{} {reason}", loser.owner))
        };
        namespace.judge(&spellings).filter_map(show).collect()
    }

    #[test]
    fn the_fixed_or_earlier_spelling_wins() {
        for (written, expected) in [
            ("a:x b:x", &["b taken by a"][..]),
            ("a:x a:x", &["a taken by a"]),
            ("a:x ^b:x", &[]),
            ("a:x@de b:x", &["a taken by b"]),
            ("a:x@de b:x@de c:x@fr", &["b taken by a"]),
            ("a:help a:help@de", &[]),
            ("a:lang@de ^b:help@de", &["a built in"]),
            ("a:x@de ^b:x", &["a shadowed by b"]),
            ("^a:x@de b:x", &["a shadowed by b"]),
            ("^a:x@de ^b:x", &[]),
            ("a:exe@de b:exec", &[]),
        ] {
            assert_eq!(losers(Namespace::of_flags(false), written), expected, "{written}");
        }
    }

    #[test]
    fn an_abbreviation_wins_over_a_translation() {
        let found = losers(Namespace::of_commands(true), "a:exe@de b:exec c:he@de d:do@de d:done");
        assert_eq!(found, ["a starts exec", "c starts help"]);
    }
}
