//! Fills in the tags of a help template.

use std::mem;

use ::clap::Arg;

use super::lists::Lists;
use super::{Block, List, Page};
use crate::clap::route::Route;
use crate::clap::sequences::spans;
use crate::clap::texts::Length;
use crate::clap::theme::{Theme, usage_heading};
use crate::i18n::Translator;
use crate::text::{Role, Styled};

/// The page that clap shows for a command without a template.
pub(in crate::clap) const DEFAULT_TEMPLATE: &str =
    "{before-help}{about-with-newline}\n{usage-heading} {usage}\n\n{all-args}{after-help}";

/// The help of the route's last command. The colours in its texts are added to `theme`.
pub(in crate::clap) fn compose(
    route: &Route<'_>,
    translator: &Translator,
    length: Length,
    theme: &mut Theme,
) -> Page {
    let template = route.template_in(translator);
    let mut writer = Writer {
        route,
        lists: Lists { translator, length, theme },
        blocks: Vec::new(),
        line: Styled::default(),
        follows_block: false,
    };
    for span in spans(if template.is_empty() { DEFAULT_TEMPLATE } else { &template }) {
        let role = writer.lists.theme.role_for(&span.style);
        let mut parts = span.text.split('{');
        writer.write(&Styled::new(role, parts.next().unwrap_or_default()));
        for part in parts {
            let filled = part.split_once('}').filter(|(tag, _)| writer.fill(tag, role).is_some());
            let text = filled.map_or_else(|| format!("{{{part}"), |(_, rest)| rest.to_owned());
            writer.write(&Styled::new(role, &text));
        }
    }
    writer.finish()
}

struct Writer<'a> {
    route: &'a Route<'a>,
    lists: Lists<'a>,
    blocks: Vec<Block>,
    /// The line of prose that is being written.
    line: Styled,
    /// A list or the usage has ended its own last line, so the next line break is spent.
    follows_block: bool,
}

impl Writer<'_> {
    /// Writes what `tag` stands for. `None` if clap has no such tag.
    fn fill(&mut self, tag: &str, role: Role) -> Option<()> {
        let (route, command) = (self.route, self.route.last());
        let Lists { translator, length, .. } = self.lists;
        let author = || command.get_author().unwrap_or_default().to_owned();
        let about = || route.about().styled(translator, length);
        let (before, text, after) = match tag {
            "name" => ("", command.get_display_name().unwrap_or(command.get_name()).into(), ""),
            "bin" => {
                let path = command.get_bin_name().filter(|name| name.contains(' '));
                ("", path.unwrap_or(command.get_name()).replace(' ', "-"), "")
            }
            "version" => {
                let version = command.get_version().or(command.get_long_version());
                ("", version.unwrap_or_default().to_owned(), "")
            }
            "author" => ("", author(), ""),
            "author-with-newline" => ("", author(), "\n"),
            "author-section" => ("\n", author(), "\n"),
            "about" => ("", about(), ""),
            "about-with-newline" => ("", about(), "\n"),
            "about-section" => ("\n", about(), "\n"),
            "before-help" => ("", route.before_help().styled(translator, length), "\n\n"),
            "after-help" => ("\n\n", route.after_help().styled(translator, length), ""),
            "tab" => ("", "  ".to_owned(), ""),
            _ => return self.fill_generated(tag),
        };
        if !text.is_empty() {
            let styled = self.lists.theme.read(&[before, &text, after].concat(), role);
            self.write(&styled);
        }
        Some(())
    }

    /// The tags whose text clap makes itself.
    fn fill_generated(&mut self, tag: &str) -> Option<()> {
        let (route, translator) = (self.route, self.lists.translator);
        match tag {
            "usage-heading" => self.write(&usage_heading(translator)),
            "usage" => {
                let lead = mem::take(&mut self.line);
                self.add(Block::Usage { lead, lines: route.usage(translator) });
            }
            "all-args" => self.all_lists(),
            "options" | "positionals" => {
                let belongs = |arg: &Arg| arg.is_positional() == (tag == "positionals");
                let list = self.lists.arguments(route, belongs);
                self.add_list(list);
            }
            "subcommands" => {
                let list = self.lists.commands(route);
                self.add_list(list);
            }
            _ => return None,
        }
        Some(())
    }

    fn all_lists(&mut self) {
        for (index, section) in self.lists.sections(self.route).into_iter().enumerate() {
            if index > 0 {
                self.write(&Styled::plain("\n\n"));
            }
            self.write(&section.heading);
            self.add_list(section.list);
        }
    }

    fn add_list(&mut self, list: List) {
        if list.rows.is_empty() {
            return;
        }
        let line = mem::take(&mut self.line);
        if !line.as_str().trim().is_empty() {
            self.blocks.push(Block::Line(line));
        }
        self.add(Block::List(list));
    }

    fn add(&mut self, block: Block) {
        self.blocks.push(block);
        self.follows_block = true;
    }

    fn write(&mut self, text: &Styled) {
        for (role, piece) in text.pieces() {
            for (index, part) in piece.split('\n').enumerate() {
                if index > 0 {
                    self.end_line();
                }
                self.line.push(role, part);
            }
        }
    }

    fn end_line(&mut self) {
        let line = mem::take(&mut self.line);
        if !(mem::take(&mut self.follows_block) && line.is_empty()) {
            self.blocks.push(Block::Line(line));
        }
    }

    /// Drops the empty lines at both ends, which tags without a text leave.
    fn finish(mut self) -> Page {
        self.end_line();
        let has_text =
            |block: &Block| !matches!(block, Block::Line(l) if l.as_str().trim().is_empty());
        self.blocks.truncate(self.blocks.iter().rposition(has_text).map_or(0, |last| last + 1));
        Page { blocks: self.blocks.into_iter().skip_while(|block| !has_text(block)).collect() }
    }
}
