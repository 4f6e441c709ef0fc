//! `validate`: every check, on every file.

use goopt_catalog::json::LanguageFile;

use crate::check::{
    Coverage, Extras, Features, Inheritance, Names, Placeholders, Usage, check_staleness,
    check_suffixes, check_texts, keep_patterns,
};
use crate::cli::Validate;
use crate::files::Locale;
use crate::model::{Ledgers, Source, Translation};
use crate::project::Project;
use crate::report::{Level, Outcome, Problem, Report};

pub fn run(project: &Project, options: &Validate, report: &mut Report) -> Outcome {
    let keep = keep_patterns(&options.keep)?;
    let usage = Usage::of(project, report);
    let features = report.passes(Features::of(project, usage.as_ref())).unwrap_or_default();
    let translations = project.translations();
    let files = project.source().inspect_err(|_| {
        // Without a source, each file can still be asked whether it reads.
        for file in &translations {
            report.passes(Locale::read(file));
        }
    })?;
    let source = Source::new(&files);
    if let Some(usage) = &usage {
        usage.check_conflicts(report);
        usage.check_gaps(&source, report);
        usage.check_source(&source, report);
        usage.check_arguments(&source, report);
        usage.check_unused(&source, &keep, report);
    }

    let names = Names::of(&source, usage.as_ref());
    let mut checks = Checks {
        project,
        source: &source,
        missing: if options.allow_missing { Level::Warning } else { Level::Error },
        placeholders: Placeholders::of(&source, usage.as_ref()),
        extras: Extras::new(&names, usage.as_ref()),
        names: &names,
        features,
        ledgers: Ledgers::default(),
    };
    checks.source_locale(report);
    for (done, file) in translations.iter().enumerate() {
        report.progress(done, translations.len(), &file.path);
        let checked = checks.translation(file, report);
        report.passes(checked);
    }
    checks.ledgers.report_conflicts(report);
    if !source.is_system {
        project.remark_if_unscanned(report);
    }
    report.summarize();
    Ok(())
}

struct Checks<'a> {
    project: &'a Project,
    source: &'a Source<'a>,
    missing: Level,
    placeholders: Placeholders<'a>,
    extras: Extras<'a>,
    names: &'a Names,
    features: Features,
    ledgers: Ledgers,
}

impl Checks<'_> {
    fn source_locale(&mut self, report: &mut Report) {
        let locale = self.source.locale;
        let itself = Translation::new(self.source, locale);
        for entry in self.source.required().flat_map(|(number, _)| itself.untranslated(number)) {
            let finding = locale.site(entry).finding(self.missing, Problem::NoSourceText);
            report.add(finding.about(entry.key()));
        }
        self.placeholders.check(&itself, report);
        self.names.check(locale, None, report);
        self.extras.check(&itself, report);
        check_suffixes(self.source, report);
        self.features.check(locale, &[], report);
    }

    fn translation(&mut self, file: &LanguageFile, report: &mut Report) -> Outcome {
        let locale = Locale::read(file)?;
        let translation = Translation::new(self.source, &locale);
        let inheritance = Inheritance::of(file, self.project, report);
        let coverage = Coverage::new(&translation, &inheritance);
        self.placeholders.check(&translation, report);
        self.names.check(&locale, inheritance.parents.first(), report);
        self.features.check(&locale, &inheritance.parents, report);
        coverage.check(self.missing, report);

        check_texts(&translation, report);
        check_staleness(&translation, &self.ledgers.records(&translation, report), report);
        self.extras.check(&translation, report);
        Ok(())
    }
}
