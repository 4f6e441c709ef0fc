//! The translations whose source text has changed, and those for which nobody could tell.

use super::summary::Summary;
use crate::model::{Records, Translation};
use crate::report::{Code, Level, Problem, Report};

pub fn check_staleness(translation: &Translation<'_>, records: &Records, report: &mut Report) {
    let locale = translation.locale;
    let mut unsynced = Summary::new(Code::Unsynced, Level::Off, locale.tag, report);
    // `pseudo` writes those anew, and nobody translates them.
    let asks_for_records = unsynced.is_wanted && !locale.tag.is_pseudo();
    for (number, message) in translation.source.messages.iter().enumerate() {
        let Some(entry) = translation.texts[number].entries().next() else { continue };
        if records.is_stale(translation, number) {
            let problem = Problem::Stale { source_text: message.texts.nearest(None).into() };
            report.add(locale.site(entry).warning(problem).about(message.key));
        } else if asks_for_records && records.is_unrecorded(translation, number) {
            let finding = || locale.site(entry).finding(Level::Off, Problem::Unsynced);
            unsynced.add(|| finding().about(message.key), report);
        }
    }
    unsynced.finish(report);
}
