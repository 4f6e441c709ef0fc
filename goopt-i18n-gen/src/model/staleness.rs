//! The memory that staleness needs: for each translation, the source text that it was made from.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use goopt::t;
use goopt_catalog::plural;

use super::Translation;
use super::ledger::{Ledger, Record, parse_line, write_line};
use crate::files::{folder_of, is_same_file};
use crate::report::{Report, shown};
use crate::write::{Transaction, Writer};

const FILE_NAME: &str = ".goopt-i18n-sync";

/// What is remembered of one language.
#[derive(Debug, Default)]
pub struct Records {
    /// By the number of the message.
    known: Vec<Option<Record>>,
    /// For keys that the source lacks.
    others: Vec<(String, Record)>,
}

impl Records {
    /// The fingerprint of the source text that was marked for a message's translator.
    pub fn awaited_source(&self, number: usize) -> Option<u32> {
        let record = self.known.get(number).copied().flatten()?;
        record.translation.is_none().then_some(record.source)
    }

    /// Whether the source text of a message has changed since its translation last did.
    pub fn is_stale(&self, translation: &Translation<'_>, number: usize) -> bool {
        let Some(&Some(record)) = self.known.get(number) else { return false };
        translation.source.fingerprint(number).is_some_and(|source| source != record.source)
            && record.translation.is_some()
            && record.translation == translation.texts[number].fingerprint()
            && flattened_fingerprint(translation, number) != Some(record.source)
    }
}

/// The fingerprint of a description without its table rows and fences, as release 0.1.0 stored it.
fn flattened_fingerprint(translation: &Translation<'_>, number: usize) -> Option<u32> {
    let text = translation.source.messages[number].texts.plain?.translation()?;
    Some(super::texts::hash(None, &goopt_attrs::flattened(text)))
}

/// The staleness files of the folders met so far. One that cannot be read is never written.
#[derive(Debug, Default)]
pub struct Ledgers(Vec<(PathBuf, Option<Ledger>)>);

impl Ledgers {
    /// What the file beside a translation remembers of it.
    pub fn records(&mut self, translation: &Translation<'_>, report: &mut Report) -> Records {
        let source = translation.source;
        let mut records = Records { known: vec![None; source.messages.len()], others: Vec::new() };
        let ledger = self.beside(&translation.locale.path, report);
        let section = ledger.and_then(|l| l.sections.get(&translation.locale.tag.to_string()));
        // The lines are in alphabetical order, so the next key is nearly always known beforehand.
        let mut expected = source.alphabetical.iter().copied().peekable();
        for (key, record) in section.into_iter().flat_map(|s| s.lines()).filter_map(parse_line) {
            let is_here = |number: &usize| source.messages[*number].key == key;
            let number = expected.next_if(is_here).or_else(|| {
                while expected.next_if(|&number| source.messages[number].key <= &*key).is_some() {}
                source.number(&key)
            });
            match number {
                Some(number) => records.known[number] = Some(record),
                None => records.others.push((key.into_owned(), record)),
            }
        }
        records
    }

    /// Remembers the present source text for every translation that is not stale, or is `accepted`,
    /// and for every message whose translation `is_awaited`.
    pub fn refresh(
        &mut self,
        translation: &Translation<'_>,
        accepted: &[usize],
        is_awaited: impl Fn(usize) -> bool,
        report: &mut Report,
    ) {
        let (source, old) = (translation.source, self.records(translation, report));
        let mut section = String::with_capacity(48 * source.messages.len());
        for &number in &source.alphabetical {
            let (kept, own) = (old.known[number], translation.texts[number].fingerprint());
            let record = match (source.fingerprint(number), kept) {
                (None, _) => kept,
                (Some(_), _) if own.is_none() && !is_awaited(number) => {
                    kept.filter(|kept| kept.translation.is_none())
                }
                // A first translation was made from the text that was marked for its translator.
                (Some(_), Some(Record { source, translation }))
                    if own.is_some()
                        && (translation.is_none() || translation == own)
                        && !accepted.contains(&number) =>
                {
                    Some(Record { source, translation: own })
                }
                (Some(source), _) => Some(Record { source, translation: own }),
            };
            if let Some(record) = record {
                write_line(source.messages[number].key, record, &mut section);
            }
        }
        // Another source locale may know them, or this one may again.
        let extra = translation.extra.iter().map(|entry| entry.key());
        let stems = extra.clone().filter_map(|key| Some(plural::split(key)?.0));
        let present: HashSet<_> = extra.chain(stems).collect();
        for (key, record) in old.others.iter().filter(|(key, _)| present.contains(key.as_str())) {
            write_line(key, *record, &mut section);
        }
        if let Some(ledger) = self.beside(&translation.locale.path, report) {
            let kept = ledger.sections.entry(translation.locale.tag.to_string()).or_default();
            // The order of lines alone is no reason to write.
            if kept.len() != section.len() || (*kept != section && !has_lines_of(kept, &section)) {
                (*kept, ledger.is_changed) = (section, true);
            }
        }
    }

    pub fn save(self, writer: Writer, report: &mut Report) {
        let mut transaction = writer.transaction();
        self.stage(&mut transaction, report);
        report.passes(transaction.commit());
    }

    /// Like [`Self::save`], as a part of a larger change.
    pub fn stage(self, transaction: &mut Transaction, report: &mut Report) {
        for (path, ledger) in self.0 {
            match ledger.filter(|ledger| ledger.is_changed) {
                // A diff of hashes would tell nobody anything.
                Some(_) if transaction.dry_run => report.say(&t!("sync.ledger", shown(&path))),
                Some(ledger) => transaction.bytes(&path, ledger.as_read, ledger.into_text().into()),
                None => {}
            }
        }
    }

    fn beside(&mut self, locale_file: &Path, report: &mut Report) -> Option<&mut Ledger> {
        let path = folder_of(locale_file).join(FILE_NAME);
        let known = self.0.iter().position(|(p, _)| *p == path || is_same_file(p, &path));
        let at = known.unwrap_or_else(|| {
            let ledger = report.passes(Ledger::read(&path));
            self.0.push((path, ledger));
            self.0.len() - 1
        });
        self.0[at].1.as_mut()
    }
}

fn has_lines_of(one: &str, other: &str) -> bool {
    let lines: HashSet<_> = one.lines().collect();
    other.lines().all(|line| lines.contains(line))
}
