//! What `rename` and `audit --write` share: moving messages in every file at once.

use std::collections::HashSet;

use crate::files::Locale;
use crate::model::{Ledgers, Moves, Source, Translation};
use crate::project::Project;
use crate::report::{Outcome, Report};
use crate::write::Transaction;

/// Every translation, or the fault of the first that cannot be read. Moving a message in only some
/// of the files would cut the others off from it.
pub fn read_all(project: &Project) -> Outcome<Vec<Locale>> {
    project.all_translations().iter().map(Locale::read).collect()
}

/// The text of the source locale after the moves. The entries of the keys in `replaceable` go.
pub fn source_text(
    moves: &Moves,
    source: &Source<'_>,
    replaceable: &HashSet<&str>,
) -> Outcome<String> {
    let text =
        moves.apply(&Translation::new(source, source.locale), |key| replaceable.contains(key))?;
    moves.verify(source, &text)?;
    Ok(text)
}

/// Moves the messages in `locales`, and what is remembered of their staleness.
pub fn stage_translations(
    moves: &Moves,
    (source, locales): (&Source<'_>, &[Locale]),
    ledgers: &mut Ledgers,
    transaction: &mut Transaction,
    report: &mut Report,
) -> Outcome {
    for locale in locales {
        let translation = Translation::new(source, locale);
        if moves.touches(&translation) {
            transaction.locale(locale, &moves.apply(&translation, |_| false)?, report)?;
        }
        ledgers.follow(locale, moves)?;
    }
    Ok(())
}
