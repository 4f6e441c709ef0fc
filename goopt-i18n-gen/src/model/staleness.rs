//! The memory that staleness needs: for each translation, the source text that it was made from.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use goopt::t;
use goopt_catalog::plural;

use super::ledger::{Ledger, Record, parse_line, write_line};
use super::{Moves, Translation};
use crate::files::{Locale, folder_of, is_same_file};
use crate::report::{Outcome, Problem, Report, Site, shown};
use crate::write::{Transaction, Writer};

const FILE_NAME: &str = ".goopt-i18n-sync";

type Lines = Vec<(String, Record)>;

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

    /// Whether a message has a translation that `sync` has not seen, which cannot turn stale.
    pub fn is_unrecorded(&self, translation: &Translation<'_>, number: usize) -> bool {
        let recorded = self.known.get(number).and_then(|record| record.as_ref()?.translation);
        translation.source.fingerprint(number).is_some()
            && translation.texts[number].fingerprint().is_some_and(|own| Some(own) != recorded)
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

/// Of the two lines that a merge has left for a message, the one that describes the translation
/// that the merge has kept. If both do, one side has accepted it for the present source text.
fn likelier(both: [Record; 2], translation: &Translation<'_>, number: usize) -> Record {
    let (own, source) =
        (translation.texts[number].fingerprint(), translation.source.fingerprint(number));
    let fit = |record: &Record| (record.translation == own, Some(record.source) == source);
    std::cmp::max_by_key(both[0], both[1], fit)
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
                Some(number) => {
                    let rival = records.known[number];
                    let better = rival
                        .map_or(record, |rival| likelier([rival, record], translation, number));
                    records.known[number] = Some(better);
                }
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
            ledger.is_changed |= ledger.first_marker.is_some();
            let kept = ledger.sections.entry(translation.locale.tag.to_string()).or_default();
            // The order of lines alone is no reason to write.
            if kept.len() != section.len() || (*kept != section && !has_lines_of(kept, &section)) {
                (*kept, ledger.is_changed) = (section, true);
            }
        }
    }

    /// Remembers the present translations of some messages, by their numbers, as made from the
    /// source texts with the given fingerprints.
    pub fn record(
        &mut self,
        translation: &Translation<'_>,
        made_from: &HashMap<usize, u32>,
    ) -> Outcome {
        let line = |(&number, &source): (&usize, &u32)| {
            let record = Record { source, translation: translation.texts[number].fingerprint() };
            (translation.source.messages[number].key.to_owned(), record)
        };
        self.edit(translation.locale, |_| made_from.iter().map(line).collect())
    }

    /// Lets the lines of a language follow their messages to new keys.
    pub fn follow(&mut self, locale: &Locale, moves: &Moves) -> Outcome {
        self.edit(locale, |lines| {
            let moved = lines.extract_if(.., |(key, _)| moves.0.contains_key(key));
            moved.map(|(key, record)| (moves.0[&key].clone(), record)).collect()
        })
    }

    pub fn forget(&mut self, locale: &Locale, keys: &HashSet<&str>) -> Outcome {
        self.edit(locale, |lines| {
            lines.retain(|(key, _)| !keys.contains(key.as_str()));
            Vec::new()
        })
    }

    /// `change` may remove lines of a language, and gives lines that replace any with their keys.
    fn edit(&mut self, locale: &Locale, change: impl FnOnce(&mut Lines) -> Lines) -> Outcome {
        let Some(ledger) = self.open(&locale.path)? else { return Ok(()) };
        let section = ledger.sections.entry(locale.tag.to_string()).or_default();
        let parsed = section.lines().filter_map(parse_line);
        let mut lines: Lines = parsed.map(|(key, record)| (key.into_owned(), record)).collect();
        let (before, added) = (lines.len(), change(&mut lines));
        if added.is_empty() && lines.len() == before {
            return Ok(());
        }
        let replaced: HashSet<_> = added.iter().map(|(key, _)| key).collect();
        lines.retain(|(key, _)| !replaced.contains(key));
        lines.extend(added);
        lines.sort_by(|one, other| one.0.cmp(&other.0));
        section.clear();
        lines.iter().for_each(|(key, record)| write_line(key, *record, section));
        ledger.is_changed = true;
        Ok(())
    }

    /// Points out the files met so far that hold conflict markers.
    pub fn report_conflicts(&self, report: &mut Report) {
        for (path, ledger) in &self.0 {
            if let Some(position) = ledger.as_ref().and_then(|ledger| ledger.first_marker) {
                report.add(Site::at(path, position).advice(Problem::LedgerUnmerged));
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
        report.passes(self.open(locale_file)).flatten()
    }

    /// A file that cannot be read fails the first time, and gives nothing after that.
    fn open(&mut self, locale_file: &Path) -> Outcome<Option<&mut Ledger>> {
        let path = folder_of(locale_file).join(FILE_NAME);
        let known = self.0.iter().position(|(p, _)| *p == path || is_same_file(p, &path));
        let at = known.unwrap_or(self.0.len());
        if known.is_none() {
            self.0.push((path, None));
            self.0[at].1 = Some(Ledger::read(&self.0[at].0)?);
        }
        Ok(self.0[at].1.as_mut())
    }
}

fn has_lines_of(one: &str, other: &str) -> bool {
    let lines: HashSet<_> = one.lines().collect();
    other.lines().all(|line| lines.contains(line))
}
