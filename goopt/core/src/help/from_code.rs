//! Help asked for by the application.

use std::fmt;
use std::sync::Arc;

use super::{Request, Section, Style};
use crate::definition::{Command, Settings};
use crate::i18n::Translator;
use crate::output::print;
use crate::result::{Parsed, Scope};
use crate::text::{Screen, Stream};

/// The help of one command, ready to be shown. It starts as what `--help` gives.
///
/// Its `Display` is plain text; [`print`](Self::print) suits it to the terminal.
///
/// ```
/// use goopt::help::Section;
/// use goopt::{Command, Parser};
///
/// let root = Command::new("shop").command(Command::new("list").desc("List the stock"));
/// let usage = Parser::new(root).help("list").unwrap().section(Section::Usage);
/// assert_eq!(usage.to_string(), "Usage: shop list [OPTIONS]\n");
/// ```
#[derive(Clone)]
#[must_use]
pub struct Help {
    settings: Arc<Settings>,
    translator: Translator,
    path: Vec<Arc<Command>>,
    request: Request,
    section: Option<Section>,
    width: Option<usize>,
}

impl Help {
    pub(crate) fn new(
        settings: &Arc<Settings>,
        translator: Translator,
        path: Vec<Arc<Command>>,
    ) -> Self {
        let request = Request { long: true, ..Request::default() };
        Self {
            settings: Arc::clone(settings),
            translator,
            path,
            request,
            section: None,
            width: None,
        }
    }

    /// Uses this style, whatever the parser's is.
    pub fn style(mut self, style: Style) -> Self {
        self.request.style = Some(style);
        self
    }

    /// Shows only this section. If the command has none, the text is empty.
    pub fn section(mut self, section: Section) -> Self {
        self.section = Some(section);
        self
    }

    /// Shows only the first paragraph of each description, as `-h` does.
    pub fn short(mut self) -> Self {
        self.request.long = false;
        self
    }

    /// Shows only what mentions `word`, as `--search` does.
    pub fn search(mut self, word: impl Into<String>) -> Self {
        self.request.search = Some(word.into());
        self
    }

    /// Uses the language with this tag. One that the program lacks falls back to its source
    /// language.
    pub fn language(mut self, tag: &str) -> Self {
        self.translator = super::translator_of(&self.settings, tag);
        self
    }

    /// Wraps to this many columns, from 20 to 1,024, whatever the terminal has. A command's
    /// [`max_width`](Command::max_width) still holds.
    pub fn width(mut self, columns: usize) -> Self {
        self.width = Some(columns);
        self
    }

    /// Writes the help to standard output, or to what replaces it, with the terminal's width,
    /// colours and direction. A closed pipe is no error; any other failure is reported on standard
    /// error.
    pub fn print(&self) {
        print(&self.settings, &self.translator, Stream::Out, &|screen| self.render(screen.clone()));
    }

    fn render(&self, screen: Screen) -> String {
        let screen = match self.width {
            Some(width) => screen.with_width(width),
            None => screen,
        };
        let Self { settings, translator, path, request, .. } = self;
        super::render_part(settings, translator, path, request, &screen, self.section)
    }
}

impl fmt::Display for Help {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let screen = Screen::detect(&self.settings.environment, None, &self.settings.terminal);
        f.write_str(&self.render(screen))
    }
}

impl fmt::Debug for Help {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Help")
            .field("path", &Command::path_text(&self.path))
            .field("request", &self.request)
            .field("section", &self.section)
            .finish_non_exhaustive()
    }
}

impl Scope<'_> {
    /// The help of this command, in the language of this run.
    pub fn help(&self) -> Help {
        Help::new(&self.line.settings, self.translator().clone(), self.line.path(self.index).take())
    }
}

impl<T> Parsed<T> {
    /// The help of the last command on the line, in the language of this run.
    pub fn help(&self) -> Help {
        self.scope().help()
    }
}
