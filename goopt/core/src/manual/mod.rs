//! Man pages and Markdown, made from the same pages as the help.

mod markdown;
mod roff;

use std::sync::Arc;

use crate::Parser;
use crate::definition::Command;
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

/// A language that the program lacks falls back to its source language, as in the help.
impl<T: 'static> Parser<T> {
    /// The man page of the whole program in roff, with a section for each command.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("shop").desc("Runs a small shop").flag(Flag::switch("verbose"));
    /// let page = Parser::new(root).man_page("en");
    /// assert!(page.contains(".SH \"SYNOPSIS\""));
    /// ```
    #[must_use]
    pub fn man_page(&self, language: &str) -> String {
        let translator = translator_of(&self.settings, language);
        let chapters = chapters(&self.settings, &self.root, &translator, false);
        roff::page(&chapters, &[], self.root.version_text(), &translator)
    }

    /// One man page for each command that is not hidden, the program's first. Each comes with its
    /// file name, such as `shop-server-start.1`, which is the same in every language.
    #[must_use]
    pub fn man_pages(&self, language: &str) -> Vec<(String, String)> {
        let translator = translator_of(&self.settings, language);
        let chapters = chapters(&self.settings, &self.root, &translator, true);
        let page = |chapter: &Chapter| {
            let (path, version) = (&chapter.topic.path, self.root.version_text());
            let related: Vec<&str> = chapters
                .iter()
                .filter(|other| {
                    is_child(path, &other.topic.path) || is_child(&other.topic.path, path)
                })
                .map(|other| other.name.as_str())
                .collect();
            let text = roff::page(std::slice::from_ref(chapter), &related, version, &translator);
            (format!("{}.1", chapter.name), text)
        };
        chapters.iter().map(page).collect()
    }

    /// A reference page for the whole program in Markdown, with a section for each command.
    #[must_use]
    pub fn markdown(&self, language: &str) -> String {
        let translator = translator_of(&self.settings, language);
        markdown::page(&chapters(&self.settings, &self.root, &translator, false), &translator)
    }
}

/// A chapter for each visible command, parents first. Unless they must `stand_alone`, none repeats
/// an inherited or built-in flag.
fn chapters(
    settings: &crate::definition::Settings,
    root: &Arc<Command>,
    translator: &Translator,
    stand_alone: bool,
) -> Vec<Chapter> {
    let words = Words::new(translator);
    let reader = Reader::new(settings, words);
    let composer = Composer::new(words, Detail::Long).customized(&settings.help);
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
