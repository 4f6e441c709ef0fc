//! Man pages and Markdown, made from the same pages as the help.

mod man;
mod markdown;
mod roff;

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::definition::{Command, Settings};
use crate::help::{
    Composer, Depth, Detail, Messages, Page, Reader, Section, Style, Topic, translator_of,
};
use crate::i18n::Translator;
use crate::text::{Block, Kind};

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
    man::page(&chapters, &[], root.version_text(), &translator)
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
        let text = man::page(std::slice::from_ref(chapter), &related, version, &translator);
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
    let messages = Messages::new(translator);
    let reader = Reader::new(settings, messages);
    let options = crate::help::Options::of(settings);
    let composer = Composer::new(messages, Detail::Long).customized(&options);
    let chapter = |path: Vec<Arc<Command>>| {
        let topic = reader.read(&path, Depth::Own);
        let mut chapter = Chapter { topic, page: Page::default(), name: page_name(&path) };
        if !stand_alone && path.len() > 1 {
            chapter.keep_own();
        }
        chapter.page = composer.page(&chapter.topic, Style::Flat);
        chapter
    };
    visible_paths(root).into_iter().map(chapter).collect()
}

/// The path to each command that is not hidden, parents first.
fn visible_paths(root: &Arc<Command>) -> Vec<Vec<Arc<Command>>> {
    let (mut paths, mut pending) = (Vec::new(), vec![vec![Arc::clone(root)]]);
    while let Some(path) = pending.pop() {
        let commands = path[path.len() - 1].body().commands.all();
        for command in commands.iter().rev().filter(|command| !command.label.hidden) {
            pending.push([&path[..], std::slice::from_ref(command)].concat());
        }
        paths.push(path);
    }
    paths
}

fn page_name(path: &[Arc<Command>]) -> String {
    let names: Vec<&str> = path.iter().map(|command| command.name()).collect();
    names.join("-").replace(['/', '\\', ' '], "-")
}

/// Two commands whose man pages would be one file, such as `app a-b` and `app a b`.
pub(crate) struct PageClash {
    pub(crate) file: String,
    /// The canonical paths of the commands, from the program's name on.
    pub(crate) commands: [String; 2],
}

pub(crate) fn page_clashes(root: &Arc<Command>) -> Vec<PageClash> {
    let (mut seen, mut clashes) = (BTreeMap::new(), Vec::new());
    for path in visible_paths(root) {
        let (file, command) = (format!("{}.1", page_name(&path)), Command::path_text(&path));
        // Two commands of one name are a mistake of another kind.
        if let Some(other) = seen.insert(file.clone(), command.clone()).filter(|o| *o != command) {
            clashes.push(PageClash { file, commands: [other, command] });
        }
    }
    clashes
}

fn is_child(path: &str, parent: &str) -> bool {
    !path.is_empty() && path.rsplit_once(' ').map_or("", |(above, _)| above) == parent
}

/// A heading of the help as a title, which has no colon.
fn title(heading: &str) -> &str {
    heading.trim_end_matches([':', '：']).trim_end()
}

/// Groups the rows of each table, and the lines of each example with the empty ones among them.
/// Every other block stands alone.
fn units(mut blocks: &[Block]) -> Vec<&[Block]> {
    let mut units = Vec::new();
    while let Some(first) = blocks.first() {
        let belongs = |block: &&Block| match first.kind {
            Kind::Row => block.kind == Kind::Row,
            Kind::Example => matches!(block.kind, Kind::Example | Kind::Blank),
            _ => false,
        };
        let run = &blocks[..blocks.iter().take_while(belongs).count()];
        let length = run.iter().rposition(|block| block.kind == first.kind).unwrap_or(0) + 1;
        units.push(&blocks[..length]);
        blocks = &blocks[length..];
    }
    units
}
