//! Man pages and Markdown, made from the same pages as the help.

mod markdown;
mod roff;

use std::sync::Arc;

use crate::definition::{Command, Settings};
use crate::help::{
    Composer, Depth, Detail, Page, Reader, Section, Style, Topic, Words, translator_of,
};
use crate::i18n::Translator;

/// One command of a manual.
struct Chapter {
    topic: Topic,
    page: Page,
    /// The canonical names from the program's down to the command's, joined by hyphens.
    name: String,
}

impl Chapter {
    /// Leaves out what the chapters of the commands above say already.
    fn keep_own(&mut self) {
        self.topic.flags.retain(|flag| flag.section != Section::GlobalOptions && !flag.built_in);
        self.topic.commands.retain(|command| !command.entry.built_in);
    }
}

pub(crate) fn man_page(settings: &Settings, root: &Arc<Command>, language: &str) -> String {
    let translator = translator_of(settings, language);
    let chapters = chapters(settings, root, &translator, false);
    roff::page(&chapters, &[], root.version_text(), &translator)
}

/// Pairs of a file name and a page.
pub(crate) fn man_pages(
    settings: &Settings,
    root: &Arc<Command>,
    language: &str,
) -> Vec<(String, String)> {
    let translator = translator_of(settings, language);
    let chapters = chapters(settings, root, &translator, true);
    let page = |chapter: &Chapter| {
        let (path, version) = (&chapter.topic.path, root.version_text());
        let related: Vec<&str> = chapters
            .iter()
            .filter(|other| is_child(path, &other.topic.path) || is_child(&other.topic.path, path))
            .map(|other| other.name.as_str())
            .collect();
        let text = roff::page(std::slice::from_ref(chapter), &related, version, &translator);
        (format!("{}.1", chapter.name), text)
    };
    chapters.iter().map(page).collect()
}

pub(crate) fn markdown(settings: &Settings, root: &Arc<Command>, language: &str) -> String {
    let translator = translator_of(settings, language);
    markdown::page(&chapters(settings, root, &translator, false), &translator)
}

/// A chapter for each visible command, parents first. Unless they must `stand_alone`, none repeats
/// an inherited or built-in flag.
fn chapters(
    settings: &Settings,
    root: &Arc<Command>,
    translator: &Translator,
    stand_alone: bool,
) -> Vec<Chapter> {
    let words = Words::new(translator);
    let reader = Reader::new(settings, words);
    let options = crate::help::Options::of(settings);
    let composer = Composer::new(words, Detail::Long).customized(&options);
    let mut chapters = Vec::new();
    let mut paths = vec![vec![Arc::clone(root)]];
    while let Some(path) = paths.pop() {
        let names: Vec<&str> = path.iter().map(|command| command.name()).collect();
        let name = names.join("-").replace(['/', '\\', ' '], "-");
        let topic = reader.read(&path, Depth::Own, true);
        let mut chapter = Chapter { topic, page: Page::default(), name };
        if !stand_alone && path.len() > 1 {
            chapter.keep_own();
        }
        chapter.page = composer.page(&chapter.topic, Style::Flat);
        chapters.push(chapter);
        let commands = path[path.len() - 1].body().commands.all();
        for command in commands.iter().rev().filter(|command| !command.label.hidden) {
            paths.push([&path[..], std::slice::from_ref(command)].concat());
        }
    }
    chapters
}

fn is_child(path: &str, parent: &str) -> bool {
    !path.is_empty() && path.rsplit_once(' ').map_or("", |(above, _)| above) == parent
}

/// A heading of the help as a title, which has no colon.
fn title(heading: &crate::text::Styled) -> &str {
    heading.as_str().trim_end_matches([':', '：']).trim_end()
}
