//! What a translation has yet to translate, given what it inherits.

use goopt_catalog::json::LanguageFile;

use super::summary::Summary;
use crate::files::Locale;
use crate::model::{Translation, is_for_developers};
use crate::project::{Parent, Project};
use crate::report::{Code, Level, Problem, Report, Site};

/// Where a file gets the texts that it does not have.
#[derive(Debug, Default)]
pub struct Inheritance {
    /// The nearest first: `es-419` and then `es`, for `es-MX`.
    pub parents: Vec<Locale>,
    /// Whether one of them gets findings of its own.
    has_input: bool,
    /// Whether the rest comes from the source, or from a parent that cannot be read and so cannot
    /// be blamed for a gap.
    has_everything: bool,
}

impl Inheritance {
    pub fn of(file: &LanguageFile, project: &Project, report: &mut Report) -> Self {
        let (mut inheritance, mut child) = (Self::default(), file.clone());
        while let Some(parent) = project.parent_of(&child, &[]) {
            let read = match parent {
                Parent::Source => None,
                Parent::File(parent) if inheritance.parents.iter().any(|p| p.tag == parent.tag) => {
                    break;
                }
                Parent::File(parent) => {
                    let is_input = project.inputs.contains(&parent);
                    inheritance.has_input |= is_input;
                    child = parent;
                    let read = Locale::read(&child);
                    if is_input { read.ok() } else { report.passes(read) }
                }
            };
            let Some(locale) = read else { return Self { has_everything: true, ..inheritance } };
            inheritance.parents.push(locale);
        }
        inheritance
    }
}

/// A translation together with its parents.
#[derive(Debug)]
pub struct Coverage<'a> {
    pub own: &'a Translation<'a>,
    parents: Vec<Translation<'a>>,
    inheritance: &'a Inheritance,
}

impl<'a> Coverage<'a> {
    pub fn new(own: &'a Translation<'a>, inheritance: &'a Inheritance) -> Self {
        let parents = inheritance.parents.iter().map(|parent| Translation::new(own.source, parent));
        Self { own, parents: parents.collect(), inheritance }
    }

    /// The nearest parent that has a text for a message.
    pub fn parent_with(&self, number: usize) -> Option<&Translation<'a>> {
        self.parents.iter().find(|parent| parent.has_started(number))
    }

    /// Whether a user of this language gets the text of a message from another file.
    pub fn inherits(&self, number: usize) -> bool {
        let is_complete = |parent: &Translation<'_>| parent.is_complete(number);
        !self.own.has_started(number)
            && self.parent_with(number).map_or(self.inheritance.has_everything, is_complete)
    }

    /// The numbers of the messages that are still to be translated in this very file.
    pub fn open(&self) -> impl Iterator<Item = usize> {
        (0..self.own.texts.len()).filter(|&number| {
            let (own, message) = (self.own, &self.own.source.messages[number]);
            let is_excused = match own.texts[number].entries().next() {
                None => !message.is_expected() || self.inheritance.has_input,
                Some(_) => is_for_developers(message.key) && !own.has_started(number),
            };
            !(is_excused || own.is_complete(number) || self.inherits(number))
        })
    }

    /// Reports each missing or untranslated entry once, in the file that should have it.
    pub fn check(&self, level: Level, report: &mut Report) {
        let (own, locale) = (self.own, self.own.locale);
        let [mut missing, mut untranslated, mut forms] =
            [Code::Missing, Code::Untranslated, Code::PluralForm]
                .map(|code| Summary::new(code, level, locale.tag, report));
        // A missing entry is reported where `sync` would put it, after the entry before it.
        let (mut previous, mut passed) = (None, 0);
        for number in self.open() {
            let key = own.source.messages[number].key;
            let earlier = own.texts[passed..=number].iter().rev();
            previous = earlier.filter_map(|texts| texts.entries().next()).next().or(previous);
            passed = number;
            let Some(first) = own.texts[number].entries().next() else {
                let near = || {
                    previous.map_or(Site::file(&locale.path), |entry| {
                        Site::at(&locale.path, entry.position())
                    })
                };
                missing.add(|| near().finding(level, Problem::Missing).about(key), report);
                continue;
            };
            for entry in own.untranslated(number) {
                let finding = || locale.site(entry).finding(level, Problem::Untranslated);
                untranslated.add(|| finding().about(entry.key()), report);
            }
            for slot in own.lacking(number) {
                let (summary, problem) = match slot {
                    Some(form) if !own.needs(form) => continue,
                    Some(form) => (&mut forms, Problem::MissingForm(form)),
                    None => (&mut missing, Problem::Missing),
                };
                summary.add(|| locale.site(first).finding(level, problem).about(key), report);
            }
        }
        [missing, untranslated, forms].into_iter().for_each(|summary| summary.finish(report));
    }
}
