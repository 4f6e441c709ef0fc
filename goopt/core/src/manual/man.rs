//! The sections of a man page.

use super::roff::{Level, Roff};
use super::{Chapter, title};
use crate::help::{Detail, Messages, Page, Row};
use crate::i18n::{Message, Translator};
use crate::text::{Role, Styled};

/// The page of the first chapter, with a section for each further one. `related` names other pages.
pub(super) fn page(
    chapters: &[Chapter],
    related: &[&str],
    version: Option<&str>,
    translator: &Translator,
) -> String {
    let Some((main, others)) = chapters.split_first() else { return String::new() };
    let word = |name: &str| translator.format(&Message::common(["goopt.man.", name].concat(), &[]));
    let program = main.topic.call.split(' ').next().unwrap_or_default();
    let source =
        version.map_or_else(|| program.to_owned(), |version| format!("{program} {version}"));

    let messages = Messages::new(translator);
    let mut roff = Roff::new(&main.name.to_uppercase(), &source, program);
    roff.request("SH", &[&word("name")]);
    let mut name = Styled::plain(&main.name);
    let summary = match &main.topic.entry.short_description {
        Some(_) => main.topic.entry.text(messages, Detail::Short).first_paragraph(true),
        None => main.page.description.first_paragraph(true),
    };
    if !summary.is_empty() {
        name.push(Role::Plain, " - ");
        name.append(&summary);
    }
    roff.text(&name, Level::Section);
    roff.request("SH", &[&word("synopsis")]);
    roff.text(&main.page.usage, Level::Section);
    if !main.page.header.is_empty() || !main.page.description.is_empty() {
        roff.request("SH", &[&word("description")]);
    }
    body(&mut roff, &main.page, Level::Section);

    for chapter in others {
        roff.request("SH", &[&chapter.topic.call]);
        roff.text(&chapter.page.usage, Level::Subsection);
        body(&mut roff, &chapter.page, Level::Subsection);
    }

    let variables = variables(chapters, messages);
    if !variables.is_empty() {
        roff.request("SH", &[&word("environment")]);
        variables.iter().for_each(|row| roff.row(&row.label, &row.text));
    }
    if let Some(version) = version {
        roff.request("SH", &[&word("version")]);
        roff.text(&Styled::plain(version), Level::Section);
    }
    if !related.is_empty() {
        roff.request("SH", &[&word("see_also")]);
        let mut list = Styled::default();
        for name in related {
            list.separate(", ");
            list.push(Role::Literal, name);
            list.push(Role::Plain, "(1)");
        }
        roff.text(&list, Level::Section);
    }
    roff.finish()
}

/// All that a page of help has but its usage.
fn body(roff: &mut Roff, page: &Page, level: Level) {
    roff.text(&page.header, level);
    roff.text(&page.description, level);
    for table in &page.tables {
        roff.heading(title(table.heading.as_str()), level);
        table.rows.iter().for_each(|row| roff.row(&row.label, &row.text));
    }
    roff.text(&page.footer, level);
}

/// A row for each variable, which names the flag that it sets.
fn variables(chapters: &[Chapter], messages: Messages<'_>) -> Vec<Row> {
    let mut rows = Vec::new();
    for flag in chapters.iter().flat_map(|chapter| &chapter.topic.flags) {
        for variable in &flag.variables {
            let mut text = flag.label.clone();
            text.separate("\n");
            text.append(&flag.text(messages, Detail::Short));
            rows.push(Row { label: Styled::new(Role::Literal, variable), text, ..Row::default() });
        }
    }
    rows
}
