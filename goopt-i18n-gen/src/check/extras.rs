//! The entries of a translation that nothing will ever look up.

use std::collections::HashSet;

use goopt_catalog::json::Entry;

use super::{Names, Usage};
use crate::model::Translation;
use crate::report::{Problem, Report};

/// Knows the keys that a program reads even though its source locale lacks them.
#[derive(Debug)]
pub struct Extras<'a> {
    names: HashSet<&'a str>,
    usage: Option<&'a Usage>,
}

impl<'a> Extras<'a> {
    pub fn new(names: &'a Names, usage: Option<&'a Usage>) -> Self {
        Self { names: names.keys().collect(), usage }
    }

    pub fn of<'b>(&self, translation: &Translation<'b>) -> impl Iterator<Item = Entry<'b>> {
        translation.extra.iter().copied().filter(|entry| {
            let key = entry.key();
            let is_read = self.names.contains(key) || self.usage.is_some_and(|u| u.names(key));
            !is_read || translation.source.number(key).is_some()
        })
    }

    pub fn check(&self, translation: &Translation<'_>, report: &mut Report) {
        for entry in self.of(translation) {
            let is_known = translation.source.number(entry.key()).is_some();
            let problem = if is_known { Problem::HidesForms } else { Problem::Extra };
            report.add(translation.locale.site(entry).warning(problem).about(entry.key()));
        }
    }
}
