//! `rename`: another key for a message, or another start for the keys of a group.

use std::collections::{BTreeMap, HashSet};

use goopt::t;
use goopt_catalog::plural;

use super::{relocate, rust};
use crate::check::{Usage, load_sources};
use crate::cli::Rename;
use crate::files::Locale;
use crate::model::{Ledgers, Moves, Source, Translation, is_goopt_key};
use crate::project::Project;
use crate::report::{Failure, Outcome, Problem, Report, Site};
use crate::scan::{Literal, Origin, Sources};
use crate::write::Transaction;

pub fn run(project: &Project, options: &Rename, report: &mut Report) -> Outcome {
    let files = project.editable_source()?;
    let (source, locales) = (Source::new(&files), relocate::read_all(project)?);
    let change = Change::new(options, &source)?;
    let moves = change.moves(&source, &locales);
    if moves.0.is_empty() {
        return Err(Failure::NotHere(t!("call.unknown_key", &options.old)));
    }
    let sources = load_sources(project, report);
    let usage = Usage::new(&sources);
    if !usage.is_whole {
        return Err(Site::file(&source.locale.path).error(Problem::PartlyScanned).into());
    }

    let (mut transaction, mut ledgers) = (project.writer.transaction(), Ledgers::default());
    let replaceable = copies(&moves, &source, &usage);
    let text = relocate::source_text(&moves, &source, &replaceable)?;
    transaction.locale(source.locale, &text, report)?;
    relocate::stage_translations(
        &moves,
        (&source, &locales),
        &mut ledgers,
        &mut transaction,
        report,
    )?;
    ledgers.stage(&mut transaction, report);
    let literals =
        change.stage_literals((&moves, &source), &usage, &sources, &mut transaction, report);
    transaction.commit()?;
    project.writer.confirm(&t!("rename.done", moves.0.len(), literals), report);
    project.remark_if_unscanned(report);
    Ok(())
}

/// The new keys that `audit --write` has added as copies, because it could not tell where they
/// came from: the sources use the new key and not the old, and both have one source text.
fn copies<'a>(moves: &'a Moves, source: &Source<'_>, usage: &Usage) -> HashSet<&'a str> {
    let fingerprint = |key| source.fingerprint(source.number(key)?);
    let is_copy = |&(old, new): &(&'a String, &'a String)| {
        usage.names(new) && !usage.names(old) && fingerprint(old) == fingerprint(new)
    };
    moves.0.iter().filter(is_copy).map(|(_, new)| new.as_str()).collect()
}

struct Change<'a> {
    old: &'a str,
    new: &'a str,
    /// Whether `old` was given with a final dot, and so does not name the key `old` itself.
    is_only_prefix: bool,
}

impl<'a> Change<'a> {
    fn new(Rename { old, new }: &'a Rename, source: &Source<'_>) -> Outcome<Self> {
        let change = match (old.strip_suffix('.'), new.strip_suffix('.')) {
            // A key that is a sentence may end in a dot too.
            (Some(prefix), without_dot) if source.number(old).is_none() => {
                Self { old: prefix, new: without_dot.unwrap_or(new), is_only_prefix: true }
            }
            _ => Self { old, new, is_only_prefix: false },
        };
        if change.new.is_empty() || change.new == change.old {
            return Err(Failure::WrongCall(t!("call.same_key")));
        }
        Ok(change)
    }

    /// What a key or a prefix becomes, if it is `old` or starts with it and a dot.
    fn of(&self, key: &str) -> Option<String> {
        let rest = key.strip_prefix(self.old)?;
        (rest.is_empty() || rest.starts_with('.')).then(|| [self.new, rest].concat())
    }

    fn of_key(&self, key: &str) -> Option<String> {
        self.of(key).filter(|_| !(self.is_only_prefix && key == self.old))
    }

    /// The messages of the source locale that it names, and those that only translations have.
    fn moves(&self, source: &Source<'_>, locales: &[Locale]) -> Moves {
        let mut keys: Vec<_> = source.required().map(|(_, message)| message.key).collect();
        for locale in locales {
            for entry in Translation::new(source, locale).extra {
                let stem = plural::split(entry.key()).map(|(stem, ..)| stem);
                let is_plural =
                    |stem: &&str| source.number(stem).is_none() && self.of_key(stem).is_some();
                keys.push(stem.filter(is_plural).unwrap_or(entry.key()));
            }
        }
        let own = keys.into_iter().filter(|key| is_goopt_key(key) == source.is_system);
        Moves(own.filter_map(|key| Some((key.to_owned(), self.of_key(key)?))).collect())
    }

    /// Rewrites the literals that spell a moved key or its prefix, and gives their number. It
    /// points out each place that goes on using an old key.
    fn stage_literals(
        &self,
        (moves, source): (&Moves, &Source<'_>),
        usage: &Usage,
        sources: &Sources,
        transaction: &mut Transaction,
        report: &mut Report,
    ) -> usize {
        // By file and first byte. Many uses can share the literal of one constant.
        let mut edits: BTreeMap<_, BTreeMap<_, _>> = BTreeMap::new();
        let mut rewrite = |Literal { path, bytes }: &Literal, new: &str| {
            edits
                .entry(path.clone())
                .or_default()
                .insert(bytes.start, (bytes.end, rust::literal(new)));
        };
        let mut prefixes = Vec::new();
        for (prefix, literal) in &usage.scan.prefixes {
            if let Some(new) = self.of(prefix) {
                rewrite(literal, &new);
                prefixes.push((&literal.path, format!("{prefix}.")));
            }
        }
        let mut reported = HashSet::new();
        for found in usage.scan.uses.iter().chain(&usage.scan.test_uses) {
            // `arrow_one` may be a message of its own beside `arrow`.
            let is_other = !moves.0.contains_key(&found.key) && source.number(&found.key).is_some();
            let Some(new) = moves.new_key(&found.key).filter(|_| !is_other) else { continue };
            let has_new_prefix = (prefixes.iter())
                .any(|(path, prefix)| **path == found.place.path && found.key.starts_with(prefix));
            let problem = match (&found.literal, &found.origin) {
                (Some(literal), _) => {
                    rewrite(literal, &new);
                    continue;
                }
                (None, Origin::Derived { owner }) if has_new_prefix || !reported.insert(owner) => {
                    continue;
                }
                (None, _) => Problem::StillUsed { new },
            };
            report.add(Site::from(&found.place).warning(problem).about(&found.key));
        }
        for file in &sources.files {
            let Some(edits) = edits.get(&file.path) else { continue };
            let mut text = file.text.clone();
            for (&start, (end, literal)) in edits.iter().rev() {
                text.replace_range(start..*end, literal);
            }
            transaction.text(&file.path, Some(&file.text), &text, report);
        }
        edits.values().map(BTreeMap::len).sum()
    }
}
