//! What a translation has yet to translate, given what it inherits.

use goopt_catalog::json::LanguageFile;

use crate::files::Locale;
use crate::model::Translation;
use crate::project::{Parent, Project};
use crate::report::{Level, Problem, Report, Site};

/// Where a file gets the texts that it does not have.
#[derive(Debug)]
pub enum Inheritance {
    Nothing,
    /// From the source, or from a parent that cannot be read and so cannot be blamed for a gap.
    Everything,
    From {
        parent: Locale,
        /// Whether the parent gets findings of its own.
        is_input: bool,
    },
}

impl Inheritance {
    pub fn of(file: &LanguageFile, project: &Project, report: &mut Report) -> Self {
        match project.parent_of(file, &[]) {
            None => Self::Nothing,
            Some(Parent::Source) => Self::Everything,
            Some(Parent::File(parent)) => {
                let is_input = project.inputs.contains(&parent);
                let read = Locale::read(&parent);
                let read = if is_input { read.ok() } else { report.passes(read) };
                read.map_or(Self::Everything, |parent| Self::From { parent, is_input })
            }
        }
    }
}

/// A translation together with its parent.
#[derive(Debug)]
pub struct Coverage<'a> {
    pub own: &'a Translation<'a>,
    pub parent: Option<Translation<'a>>,
    inheritance: &'a Inheritance,
}

impl<'a> Coverage<'a> {
    pub fn new(own: &'a Translation<'a>, inheritance: &'a Inheritance) -> Self {
        let parent = match inheritance {
            Inheritance::From { parent, .. } => Some(Translation::new(own.source, parent)),
            _ => None,
        };
        Self { own, parent, inheritance }
    }

    /// Whether a user of this language gets the text of a message from another file.
    pub fn inherits(&self, number: usize) -> bool {
        !self.own.has_started(number)
            && match &self.parent {
                Some(parent) => parent.is_complete(number),
                None => matches!(self.inheritance, Inheritance::Everything),
            }
    }

    /// Reports each missing or untranslated entry once, in the file that should have it.
    pub fn check(&self, level: Level, report: &mut Report) {
        let (own, locale) = (self.own, self.own.locale);
        let parent_answers = matches!(self.inheritance, Inheritance::From { is_input: true, .. });
        // A missing entry is reported where `sync` would put it.
        let mut previous = None;
        for (number, message) in own.source.messages.iter().enumerate() {
            let first = own.texts[number].entries().next();
            previous = first.or(previous);
            let is_excused = first.is_none() && (message.is_optional || parent_answers);
            if is_excused || own.is_complete(number) || self.inherits(number) {
                continue;
            }
            let Some(first) = first else {
                let near = previous.map(|entry| Site::at(&locale.path, entry.position()));
                let site = near.unwrap_or_else(|| Site::file(&locale.path));
                report.add(site.finding(level, Problem::Missing).about(message.key));
                continue;
            };
            for entry in own.untranslated(number) {
                report.add(
                    locale.site(entry).finding(level, Problem::Untranslated).about(entry.key()),
                );
            }
            for slot in own.lacking(number) {
                let problem = match slot {
                    Some(form) if !own.needs(form) => continue,
                    Some(form) => Problem::MissingForm(form),
                    None => Problem::Missing,
                };
                report.add(locale.site(first).finding(level, problem).about(message.key));
            }
        }
    }
}
