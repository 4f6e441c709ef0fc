//! Help: its styles, rendering it from code, and replacing parts of it.
//!
//! `-h`, `--help` and `help [command]` need no code. [`Parser::help`](crate::Parser::help) gives
//! the same text to the application, [`Style`] names the layouts, and a [`Renderer`] changes any
//! part.

// The reader turns a definition into a `Topic`, `compose` arranges that as a `Page` in one of the
// styles, and `layout` fits the page to a screen. `Topic` and all after it know no definition.
mod built_in;
mod compose;
mod entry;
mod flags;
mod from_code;
mod labels;
mod layout;
mod messages;
mod page;
mod reader;
mod renderer;
mod search;
mod style;
mod topic;
mod usage;
mod usage_of_rules;

use std::sync::Arc;

pub(crate) use compose::{Composer, Detail};
pub use entry::Entry;
pub use from_code::Help;
use layout::lay_out;
pub(crate) use messages::Messages;
pub use page::Section;
pub(crate) use page::{Page, Row};
pub(crate) use reader::{Depth, Reader};
pub use renderer::{Context, Renderer};
pub(crate) use topic::Topic;
pub(crate) use usage_of_rules::UsageOfRules;

pub(crate) use crate::definition::HelpRequest as Request;
pub use crate::definition::Style;
use crate::definition::{Command, Settings};
use crate::environment::Environment;
use crate::i18n::Translator;
use crate::text::Screen;
pub use crate::text::{Color, ColorChoice, Colors, Look};

/// How an application wants its help.
#[derive(Clone, Default)]
pub(crate) struct Options {
    pub(crate) style: Style,
    pub(crate) branches: Option<Arc<compose::Branches>>,
    pub(crate) renderer: Option<Arc<dyn renderer::Rewrite>>,
}

impl Options {
    pub(crate) fn of(settings: &Settings) -> Self {
        settings.attachments.get().cloned().unwrap_or_default()
    }
}

/// The help of the last command of `path`, which starts at the root. It ends in a newline.
pub(crate) fn render(
    settings: &Settings,
    translator: &Translator,
    path: &[Arc<Command>],
    request: &Request,
    screen: &Screen,
) -> String {
    render_part(settings, translator, path, request, screen, None)
}

/// The usage line of the last command of `path` with its heading, to stand below an error.
pub(crate) fn usage(
    settings: &Settings,
    translator: &Translator,
    path: &[Arc<Command>],
    screen: &Screen,
) -> String {
    let request = Request { style: Some(Style::Flat), ..Request::default() };
    render_part(settings, translator, path, &request, screen, Some(Section::Usage))
}

/// Like [`render`], for one section or all of them.
fn render_part(
    settings: &Settings,
    translator: &Translator,
    path: &[Arc<Command>],
    request: &Request,
    screen: &Screen,
    section: Option<Section>,
) -> String {
    let Some(command) = path.last() else { return String::new() };
    let options = &Options::of(settings);
    let asked = request.style.unwrap_or(options.style);
    let style = asked.for_command(command);
    let depth = match style {
        _ if request.search.is_some() => Depth::Everything,
        Style::Grouped => Depth::Everything,
        Style::Tree => Depth::Commands,
        _ => Depth::Own,
    };
    let messages = Messages::new(translator);
    let reader = Reader {
        long: request.long || request.search.is_some(),
        ..Reader::new(settings, messages)
    };
    let mut topic = reader.read(path, depth);
    if asked != style && style == Style::Compact {
        topic.footer =
            [topic.footer.as_str(), "\n\n", &reader.pointer_to_all(path, &topic)].concat();
    }

    let detail = match style {
        Style::Compact => Detail::Least,
        _ if request.long => Detail::Long,
        _ => Detail::Short,
    };
    let composer = Composer::new(messages, detail).customized(options);
    let mut page = match &request.search {
        Some(word) => search::results(&composer, &mut topic, word),
        None => composer.page(&topic, style),
    };
    if let Some(section) = section {
        page.keep_only(section);
    }
    let max_width = Command::max_width_in(path).unwrap_or(usize::MAX);
    let text = lay_out(&page, &screen.clone().with_max_width(max_width), translator.direction());
    match options.renderer.as_deref().filter(|_| section.is_none()) {
        Some(renderer) => renderer.rewrite_page(&Context::new(&topic, translator), text),
        None => text,
    }
}

/// A translator for `tag` that no variable can sway, so that a page is the same on every machine.
pub(crate) fn translator_of(settings: &Settings, tag: &str) -> Translator {
    let environment = Environment::Fixed(Arc::new([]));
    Translator::deferred(settings.languages.clone(), environment, Some(tag.to_owned()))
}
