//! `export`: a PO file for each language, and a template.

use std::collections::HashMap;
use std::path::Path;

use crate::check::Usage;
use crate::cli::Export as Options;
use crate::files::Locale;
use crate::gettext::{Export, Import, PoFile};
use crate::model::{Ledgers, Source, Translation};
use crate::project::Project;
use crate::report::{Outcome, Problem, Report, Site, shown};
use crate::write::Generated;

pub fn run(project: &Project, options: &Options, report: &mut Report) -> Outcome {
    let files = project.source()?;
    let (source, usage) = (Source::new(&files), Usage::of(project, report));
    let mut places: HashMap<_, Vec<_>> = HashMap::new();
    for found in usage.iter().flat_map(|usage| &usage.scan.uses) {
        let path = found.place.path.strip_prefix(&project.root).unwrap_or(&found.place.path);
        let place = format!("{}:{}", shown(path).replace(char::is_control, " "), found.place.line);
        places.entry(found.key.as_str()).or_default().push(place);
    }
    places.values_mut().for_each(Vec::dedup);
    let name = project.name();
    let export = Export { source: &source, name: &name, places };

    let template = options.output.join(format!("{name}.pot"));
    let written = Generated::at(&template)?.write(&export.template(), project.writer, report);
    report.passes(written);
    let (translations, mut ledgers) = (project.translations(), Ledgers::default());
    for (done, file) in translations.iter().enumerate().filter(|(_, file)| !file.tag.is_pseudo()) {
        report.progress(done, translations.len(), &file.path);
        let Some(locale) = report.passes(Locale::read(file)) else { continue };
        let path = options.output.join(format!("{}.po", file.tag));
        let translation = Translation::new(&source, &locale);
        let written = write(project, &export, &translation, &path, &mut ledgers, report);
        report.passes(written);
    }
    Ok(())
}

/// Unlike other generated files, this one is there to be edited.
fn write(
    project: &Project,
    export: &Export<'_>,
    translation: &Translation<'_>,
    path: &Path,
    ledgers: &mut Ledgers,
    report: &mut Report,
) -> Outcome {
    let (file, records) = (Generated::at(path)?, ledgers.records(translation, report));
    let earlier = file.earlier_output().map(|text| PoFile::parse(path, text)).transpose()?;
    if let Some(earlier) = earlier.as_ref().filter(|earlier| !earlier.is_as_exported())
        && !Import::new(earlier, translation, &records)?.is_contained()
    {
        return Err(Site::file(path).error(Problem::Unimported).into());
    }
    file.write(&export.file(translation, &records, earlier.as_ref()), project.writer, report)
}
