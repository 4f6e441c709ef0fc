//! Whether each call gives the arguments that the source text of its message takes.

use goopt_catalog::format::named::{self, Piece, Placeholder};
use goopt_catalog::format::{argument_count_for_call, placeholders};

use crate::report::{Level, SourceProblem};
use crate::scan::{Arguments, Call};

/// The source texts that a call chooses among.
pub(super) struct Texts<'a> {
    pub(super) all: Vec<&'a str>,
    pub(super) is_plural: bool,
    /// Whether some call of the message has named arguments.
    pub(super) has_named_call: bool,
}

impl<'a> Texts<'a> {
    /// The worst that is wrong with `call`.
    pub(super) fn fault(&self, call: &Call) -> Option<(Level, SourceProblem)> {
        match &call.arguments {
            Arguments::Unknown => None,
            Arguments::Positional(given) => self.positional_fault(*given, &call.variables),
            Arguments::Named(given) => self.named_fault(given),
        }
    }

    fn positional_fault(
        &self,
        given: usize,
        variables: &[String],
    ) -> Option<(Level, SourceProblem)> {
        let used = self.all.iter().map(|text| argument_count_for_call(text, given)).max()?;
        // Forms that spell out the count still need one to be chosen by.
        let needed = used.max(usize::from(self.all.len() > 1));
        if given < needed {
            return Some((Level::Error, SourceProblem::TooFewArguments { given, needed }));
        }
        let not_named = |level, found: Placeholder<'_>| {
            (level, SourceProblem::NotNamed { found: found.written.into() })
        };
        let (named, unnamed) = (self.named().next(), self.unnamed().next());
        if let Some(found) = named.filter(|_| self.has_named_call) {
            return Some(not_named(Level::Error, found));
        }
        if given == 0 {
            // The author may think that the text captures variables, as `format!` does.
            let captured = self.named().find(|found| variables.iter().any(|own| own == found.name));
            return captured.map(|found| not_named(Level::Advice, found));
        }
        match named.or(unnamed) {
            Some(found) if given > used => Some(not_named(Level::Error, found)),
            _ if given > used + usize::from(self.is_plural) => {
                Some((Level::Advice, SourceProblem::SurplusArguments { given, used: needed }))
            }
            _ => unnamed.map(|found| not_named(Level::Advice, found)),
        }
    }

    fn named_fault(&self, given: &[String]) -> Option<(Level, SourceProblem)> {
        let is_given = |name: &str| given.iter().any(|own| own == name);
        for found in self.named() {
            if let Some(name) = found.arguments().find(|name| !is_given(name)) {
                let (found, name) = (found.written.into(), name.into());
                return Some((Level::Error, SourceProblem::UnknownArgument { found, name }));
            }
        }
        let not_positional =
            |found: &str| (Level::Error, SourceProblem::NotPositional { found: found.into() });
        if let Some(found) = self.unnamed().next() {
            return Some(not_positional(found.written));
        }
        // A translation may have forms that `count` chooses among, even if the source has none.
        let is_unused = |name: &&String| {
            *name != "count" && !self.named().any(|found| found.arguments().any(|own| own == *name))
        };
        let may_be_count = usize::from(self.is_plural && !is_given("count"));
        let mut unused = given.iter().filter(is_unused).peekable();
        unused.peek()?;
        match self.all.iter().flat_map(|text| placeholders(text)).next() {
            Some(found) => Some(not_positional(found.written)),
            None => unused
                .nth(may_be_count)
                .map(|name| (Level::Advice, SourceProblem::SurplusName { name: name.clone() })),
        }
    }

    fn pieces(&self) -> impl Iterator<Item = Piece<'a>> {
        self.all.iter().flat_map(|text| named::pieces(text))
    }

    fn named(&self) -> impl Iterator<Item = Placeholder<'a>> {
        self.pieces().filter_map(|piece| match piece {
            Piece::Placeholder(found) | Piece::OverLimit(found) => Some(found),
            _ => None,
        })
    }

    /// Each `{}` and `{0}`.
    fn unnamed(&self) -> impl Iterator<Item = Placeholder<'a>> {
        self.pieces().filter_map(|piece| match piece {
            Piece::Unnamed(found) => Some(found),
            _ => None,
        })
    }
}
