//! Whether each translation takes the arguments that its source text does.

use goopt_catalog::format::{self, Limit, Mismatch};

use super::Usage;
use crate::files::Locale;
use crate::model::{Source, Translation};
use crate::report::{Report, SourceProblem};

/// For each message that is a format string, its source texts.
#[derive(Debug)]
pub struct Placeholders<'a>(Vec<Vec<&'a str>>);

impl<'a> Placeholders<'a> {
    pub fn of(source: &Source<'a>, usage: Option<&Usage>) -> Self {
        let is_format = |key| {
            usage.and_then(|usage| usage.is_format(key)).unwrap_or(!format::is_plain_text_key(key))
        };
        let texts = source.messages.iter().map(|message| {
            if is_format(message.key) { message.texts.translations().collect() } else { Vec::new() }
        });
        Self(texts.collect())
    }

    /// The source locale is a translation of itself, which can only pass a limit.
    pub fn check(&self, translation: &Translation<'_>, report: &mut Report) {
        let is_source = std::ptr::eq(translation.locale, translation.source.locale);
        let messages = self.0.iter().zip(&translation.texts).zip(&translation.source.messages);
        for ((source, own), message) in messages.filter(|((source, _), _)| !source.is_empty()) {
            let has_placeholders = source.iter().any(|text| text.contains('%'));
            for (form, entry) in own.slots() {
                let Some(text) = entry.translation() else { continue };
                let mismatches = match is_source && !message.is_optional {
                    _ if !has_placeholders && !text.contains('%') => continue,
                    true => Vec::from_iter(
                        format::first_over_limit(text)
                            .map(|(found, limit)| Mismatch::OverLimit { found, limit }),
                    ),
                    false => format::compare(source, text, form.is_some()),
                };
                for mismatch in mismatches {
                    let site = translation.locale.site(entry);
                    report.add(site.error(problem(mismatch)).about(entry.key()));
                }
            }
        }
    }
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
