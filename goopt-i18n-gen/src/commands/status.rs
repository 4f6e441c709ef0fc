//! `status`: how far each language has come.

use goopt::t;
use goopt_catalog::json::LanguageFile;
use unicode_width::UnicodeWidthStr;

use super::status_page::{self, Row};
use crate::check::{Coverage, Inheritance};
use crate::cli::Status;
use crate::files::Locale;
use crate::model::{Ledgers, Source, Translation};
use crate::project::Project;
use crate::report::{Outcome, Report};
use crate::write::Generated;

const BAR_WIDTH: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum State {
    Translated,
    Inherited,
    Stale,
    Missing,
}

/// One language. Each message counts in exactly one of the three numbers.
#[derive(Debug)]
pub struct Tally {
    pub file: LanguageFile,
    pub translated: usize,
    pub missing: usize,
    pub stale: usize,
    /// Only kept for the page.
    pub rows: Vec<Row>,
}

impl Tally {
    /// The translated share of `whole`, rounded down so that only a finished language fills it.
    pub fn share_of(&self, whole: usize) -> usize {
        let total = self.translated + self.missing + self.stale;
        (self.translated * whole).checked_div(total).unwrap_or(whole)
    }
}

pub fn run(project: &Project, options: &Status, report: &mut Report) -> Outcome {
    let files = project.source()?;
    let source = Source::new(&files);
    let (translations, mut ledgers) = (project.translations(), Ledgers::default());
    let mut tallies = Vec::new();
    for (done, file) in translations.iter().enumerate() {
        report.progress(done, translations.len(), &file.path);
        let Some(locale) = report.passes(Locale::read(file)) else { continue };
        let translation = Translation::new(&source, &locale);
        let inheritance = Inheritance::of(file, project, report);
        let coverage = Coverage::new(&translation, &inheritance);
        let records = ledgers.records(&translation, report);
        let mut tally =
            Tally { file: file.clone(), translated: 0, missing: 0, stale: 0, rows: vec![] };
        for (number, _) in source.expected() {
            let (state, count) = if coverage.inherits(number) {
                (State::Inherited, &mut tally.translated)
            } else if !translation.is_complete(number) {
                (State::Missing, &mut tally.missing)
            } else if records.is_stale(&translation, number) {
                (State::Stale, &mut tally.stale)
            } else {
                (State::Translated, &mut tally.translated)
            };
            *count += 1;
            tally.rows.extend(options.html.is_some().then(|| Row::new(&coverage, number, state)));
        }
        tallies.push(tally);
    }
    print_table(&source, &tallies, report);
    match &options.html {
        Some(path) => {
            let page = status_page::render(&source, &tallies);
            Generated::at(path)?.write(&page, project.writer, report)
        }
        None => Ok(()),
    }
}

fn print_table(source: &Source<'_>, tallies: &[Tally], report: &mut Report) {
    report.say(&t!("status.source", source.expected().count(), source.locale.tag));
    let headings =
        [t!("status.language"), t!("status.translated"), t!("status.missing"), t!("status.stale")];
    let mut lines = vec![(headings, String::new())];
    for tally in tallies {
        let [translated, missing, stale] =
            [tally.translated, tally.missing, tally.stale].map(|n| n.to_string());
        let filled = tally.share_of(BAR_WIDTH);
        let bar = "█".repeat(filled) + &"░".repeat(BAR_WIDTH - filled);
        let cells = [tally.file.tag.to_string(), translated, missing, stale];
        lines.push((cells, format!("  {bar} {:>3}%", tally.share_of(100))));
    }
    let widths: [usize; 4] = std::array::from_fn(|column| {
        lines.iter().map(|(cells, _)| cells[column].width()).max().unwrap_or(0)
    });
    for (cells, bar) in &lines {
        let gap = |column: usize| " ".repeat(widths[column] - cells[column].width());
        let counts: String =
            (1..4).map(|column| format!("  {}{}", gap(column), cells[column])).collect();
        report.say(&format!("{}{}{counts}{bar}", cells[0], gap(0)));
    }
}
