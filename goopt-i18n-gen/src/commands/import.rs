//! `import`: the translations of PO files.

use std::path::Path;

use goopt::t;
use goopt_catalog::tag::Tag;

use crate::cli::Import as Options;
use crate::files::{self, Locale};
use crate::gettext::{Import, PoFile};
use crate::model::{Ledgers, Source, Translation, Update};
use crate::project::Project;
use crate::report::{Outcome, Problem, Report, shown};

pub fn run(project: &Project, options: &Options, report: &mut Report) -> Outcome {
    let paths = files::with_extension(&options.files, "po")?;
    let files = project.source()?;
    let source = Source::new(&files);
    for (done, path) in paths.iter().enumerate() {
        report.progress(done, paths.len(), path);
        let imported = import(project, &source, path, report);
        report.passes(imported);
    }
    Ok(())
}

fn import(project: &Project, source: &Source<'_>, path: &Path, report: &mut Report) -> Outcome {
    let file = PoFile::read(path)?;
    let exported_from = file.field("Project-Id-Version");
    if exported_from.is_some_and(|name| project.is_other_member(name)) {
        return Ok(());
    }
    let Some(target) = project.translation_for(language(&file, project)?) else {
        report.say(&t!("import.not_a_translation", shown(path)));
        return Ok(());
    };
    let locale = Locale::read_or_new(&target)?;
    let (translation, mut ledgers) = (Translation::new(source, &locale), Ledgers::default());
    let import = Import::new(&file, &translation, &ledgers.records(&translation, report))?;
    for &(entry, number) in &import.superseded {
        report
            .add(file.site(entry).warning(Problem::Superseded).about(source.messages[number].key));
    }

    let mut update = Update::new(&translation);
    import.apply(&translation, &mut update);
    if !import.made_from.is_empty() {
        let mut transaction = project.writer.transaction();
        update.stage(&mut transaction, report)?;
        let updated = locale.with_text(update.text())?;
        ledgers.record(&Translation::new(source, &updated), &import.made_from)?;
        ledgers.stage(&mut transaction, report);
        transaction.commit()?;
    }
    let done = t!("write.added_and_replaced", shown(&locale.path), update.added, update.replaced);
    project.writer.confirm(&done, report);
    if import.unmatched > 0 {
        report.say(&t!("import.unmatched", import.unmatched, shown(path)));
    }
    Ok(())
}

/// The language in the header. Old catalogs have none there, but are named after it.
fn language(file: &PoFile, project: &Project) -> Outcome<Tag> {
    let tag = match file.field("Language") {
        Some(value) => Tag::parse(value).and_then(|tag| project.language_named(&tag.to_string())),
        None => file.path.file_stem().and_then(|stem| project.language_named(stem.to_str()?)),
    };
    tag.ok_or_else(|| file.site(&file.header).error(Problem::PoLanguage).into())
}
