//! Whether each translation takes the arguments that its source text does.

mod braces;
mod count;
mod help_template;
mod named;
mod positional;

use goopt_catalog::format::{self, Limit, Mismatch};
use goopt_catalog::plural::Category;

pub use braces::placeholders as placeholders_in_braces;

use super::Usage;
use crate::files::Locale;
use crate::model::{Forms, Message, Source, Translation};
use crate::report::{Level, Report, SourceProblem};
use crate::scan::Arguments;
use count::Count;

/// How the text of each message is read, by the message's number.
#[derive(Debug)]
pub struct Placeholders<'a>(Vec<Expected<'a>>);

/// What the translations of one message are held against.
#[derive(Debug)]
struct Expected<'a> {
    syntax: Syntax,
    /// The source text, or each form of it.
    texts: Vec<&'a str>,
    /// Whether any of them has a sign that a placeholder starts with.
    has_signs: bool,
}

/// What counts as a placeholder in a text.
#[derive(Debug, PartialEq)]
enum Syntax {
    /// Nothing: the sources show that it is a description or a name.
    Plain,
    /// Its key suggests a description, but it may as well be another library's message.
    ProbablyPlain,
    /// The tags of clap's `help_template`.
    HelpTemplate,
    /// `%s` and the like, with the most arguments that a scanned call gives, if there is one.
    Positional(Option<usize>),
    /// `{name}`, with the arguments that every scanned call gives.
    Named(Vec<String>),
}

/// One text of a translation.
struct Text<'a> {
    text: &'a str,
    form: Option<Category>,
    count: Count,
    /// Whether it is itself one of the source texts.
    is_source: bool,
}

type Findings = Vec<(Level, SourceProblem)>;

impl<'a> Placeholders<'a> {
    pub fn of(source: &Source<'a>, usage: Option<&Usage>) -> Self {
        let expected = source.messages.iter().map(|message| {
            let texts: Vec<_> = message.texts.translations().collect();
            let has_signs = texts.iter().any(|text| has_signs(text));
            Expected { syntax: Syntax::of(message.key, usage), texts, has_signs }
        });
        Self(expected.collect())
    }

    /// The source locale is a translation of itself, which can only pass a limit or drop a count.
    pub fn check(&self, translation: &Translation<'_>, report: &mut Report) {
        let is_source = std::ptr::eq(translation.locale, translation.source.locale);
        let forms = Forms::of(translation.locale.tag);
        let messages = self.0.iter().zip(&translation.texts).zip(&translation.source.messages);
        for ((expected, own), message) in messages {
            if expected.texts.is_empty() || expected.syntax == Syntax::Plain {
                continue;
            }
            let has_zero = own.get(Some(Category::Zero)).is_some_and(|e| e.translation().is_some());
            for (form, entry) in own.slots() {
                let Some(text) = entry.translation() else { continue };
                let count = Count::of(form, &forms, has_zero && expected.may_be_named());
                let text = Text { text, form, count, is_source: is_source && !message.is_optional };
                for (level, problem) in expected.findings(message, &text, &forms) {
                    let site = translation.locale.site(entry);
                    report.add(site.finding(level, problem).about(entry.key()));
                }
            }
        }
    }
}

impl Syntax {
    fn of(key: &str, usage: Option<&Usage>) -> Self {
        match usage.and_then(|usage| usage.is_format(key)) {
            Some(false) | None if help_template::is_key(key) => return Self::HelpTemplate,
            Some(false) => return Self::Plain,
            None if format::is_plain_text_key(key) => return Self::ProbablyPlain,
            _ => {}
        }
        let (mut shared, mut most): (Option<Vec<String>>, _) = (None, None);
        for arguments in usage.map_or(&[][..], |usage| usage.calls(key)) {
            match arguments {
                Arguments::Named(names) => {
                    shared.get_or_insert_with(|| names.clone()).retain(|name| names.contains(name));
                }
                Arguments::Positional(count) => most = most.max(Some(*count)),
                Arguments::Unknown => {}
            }
        }
        shared.map_or(Self::Positional(most), Self::Named)
    }
}

impl Expected<'_> {
    /// Whether a call with named arguments shows it, or may do so for all that is known.
    fn may_be_named(&self) -> bool {
        match self.syntax {
            Syntax::Named(_) => true,
            Syntax::Positional(None) => {
                self.texts.iter().all(|text| format::argument_count(text) == 0)
            }
            _ => false,
        }
    }

    fn findings(&self, message: &Message<'_>, text: &Text<'_>, forms: &Forms) -> Findings {
        let mut findings = Findings::new();
        if text.form == Some(Category::Zero)
            && !forms.all.contains(&Category::Zero)
            && matches!(self.syntax, Syntax::Positional(_))
            && !self.may_be_named()
        {
            findings.push((Level::Advice, SourceProblem::ZeroUnused));
        }
        if !self.has_signs && !has_signs(text.text) {
            return findings;
        }
        let at =
            |level, problems: Vec<SourceProblem>| problems.into_iter().map(move |p| (level, p));
        match &self.syntax {
            Syntax::Plain => {}
            Syntax::HelpTemplate => {
                findings.extend(at(Level::Error, help_template::compare(self.texts[0], text.text)));
            }
            Syntax::Named(given) => {
                findings.extend(at(Level::Error, named::compare(message, given, text)));
            }
            Syntax::Positional(arguments) => {
                findings.extend(positional::compare(&self.texts, *arguments, text));
                findings.extend(at(Level::Advice, braces::compare(message, text)));
            }
            Syntax::ProbablyPlain => {
                findings.extend(at(Level::Advice, braces::compare(message, text)));
            }
        }
        findings
    }
}

fn has_signs(text: &str) -> bool {
    text.bytes().any(|byte| matches!(byte, b'%' | b'{'))
}

/// Reports each placeholder over a limit, which generated code would show as plain text.
pub fn is_within_limits(locale: &Locale, report: &mut Report) -> bool {
    let mut is_within = true;
    for entry in locale.document.entries().filter(|entry| !format::is_plain_text_key(entry.key())) {
        if let Some((found, limit)) = entry.translation().and_then(format::first_over_limit) {
            let problem = problem(Mismatch::OverLimit { found, limit });
            report.add(locale.site(entry).error(problem).about(entry.key()));
            is_within = false;
        }
    }
    is_within
}

/// The problems of a text that lacks the placeholders `lost`, has `added` ones that it must not, and
/// has `broken` tries at one. Where one is lost and another is there, the second is a misspelling.
fn paired(lost: &[&str], added: &[&str], broken: &[&str]) -> Vec<SourceProblem> {
    let mut attempts = added.iter().chain(broken);
    let lost_ones = lost.iter().map(|&expected| match attempts.next() {
        Some(&found) => problem(Mismatch::Misspelt { found, expected }),
        None => problem(Mismatch::Lost { expected }),
    });
    let surplus = added.iter().skip(lost.len());
    let surplus = surplus.map(|&found| SourceProblem::PlaceholderUnknown { found: found.into() });
    // A text that is nothing but placeholders must not flood the report.
    lost_ones.chain(surplus).take(format::MAX_INDEX).collect()
}

fn problem(mismatch: Mismatch<'_>) -> SourceProblem {
    match mismatch {
        Mismatch::Added { found } => SourceProblem::PlaceholderAdded { found: found.into() },
        Mismatch::Lost { expected } => SourceProblem::PlaceholderLost { expected: expected.into() },
        Mismatch::Unnumbered { found } => {
            SourceProblem::PlaceholderUnnumbered { found: found.into() }
        }
        Mismatch::Misspelt { found, expected } => {
            SourceProblem::PlaceholderMisspelt { found: found.into(), expected: expected.into() }
        }
        Mismatch::Unfit { found, expected } => {
            SourceProblem::PlaceholderUnfit { found: found.into(), expected: expected.into() }
        }
        Mismatch::OverLimit { found, limit: Limit::Index } => {
            SourceProblem::PlaceholderIndex { found: found.into() }
        }
        Mismatch::OverLimit { found, limit: Limit::Width } => {
            SourceProblem::PlaceholderWidth { found: found.into() }
        }
    }
}
