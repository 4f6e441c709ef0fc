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
/// let parser = Parser::new(root).environment([("LANG", "C")]);
/// let usage = parser.help("list").unwrap().section(Section::Usage);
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
    ///
    /// ```
    /// use goopt::help::Style;
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("shop").command(Command::new("db").command(Command::new("dump")));
    /// let parser = Parser::new(root);
    /// assert!(parser.help("").unwrap().style(Style::Tree).to_string().contains("└── dump"));
    /// ```
    pub fn style(mut self, style: Style) -> Self {
        self.request.style = Some(style);
        self
    }

    /// Shows only this section. If the command has none, the text is empty.
    ///
    /// ```
    /// use goopt::help::Section;
    /// use goopt::{Command, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").desc("Packs files"));
    /// let help = parser.help("").unwrap().section(Section::Description);
    /// assert_eq!(help.to_string(), "Packs files\n");
    /// ```
    #[doc(alias = "render_usage")]
    pub fn section(mut self, section: Section) -> Self {
        self.section = Some(section);
        self
    }

    /// Shows only the first paragraph of each description, as `-h` does.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").desc("Packs files\n\nLinks are followed."));
    /// assert!(!parser.help("").unwrap().short().to_string().contains("Links"));
    /// ```
    pub fn short(mut self) -> Self {
        self.request.long = false;
        self
    }

    /// Shows only what mentions `word`, as `--search` does.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flags = [Flag::switch("offline"), Flag::switch("quiet")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// let found = parser.help("").unwrap().search("offline").to_string();
    /// assert!(found.contains("--offline") && !found.contains("--quiet"));
    /// ```
    pub fn search(mut self, word: impl Into<String>) -> Self {
        self.request.search = Some(word.into());
        self
    }

    /// Uses the language with this tag. One that the program lacks falls back to its source
    /// language.
    ///
    /// ```
    /// use goopt::i18n::Bundle;
    /// use goopt::{Command, Parser};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("de", [("about", "Packt Dateien")])?;
    /// let parser = Parser::new(Command::new("app").desckey("about")).user_bundle(bundle);
    /// assert!(parser.help("").unwrap().language("de").to_string().contains("Packt Dateien"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn language(mut self, tag: &str) -> Self {
        self.translator = super::translator_of(&self.settings, tag);
        self
    }

    /// Wraps to this many columns, from 20 to 1,024, whatever the terminal has. A command's
    /// [`max_width`](Command::max_width) still holds.
    ///
    /// ```
    /// use goopt::help::Section;
    /// use goopt::{Command, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").desc("word ".repeat(30)));
    /// let help = parser.help("").unwrap().section(Section::Description).width(40);
    /// assert!(help.to_string().lines().all(|line| line.len() <= 40));
    /// ```
    #[doc(alias = "term_width")]
    pub fn width(mut self, columns: usize) -> Self {
        self.width = Some(columns);
        self
    }

    /// Writes the help to standard output, or to what replaces it, with the terminal's width,
    /// colours and direction. A closed pipe is no error; any other failure is reported on standard
    /// error.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// # let name = format!("goopt-{}-help.txt", std::process::id());
    /// # let file = std::env::temp_dir().join(name);
    /// # let path = file.to_str().unwrap();
    /// let parser = Parser::new(Command::new("app").desc("Packs files"));
    /// parser.output(std::fs::File::create(path)?, std::io::sink()).help("").unwrap().print();
    /// assert!(std::fs::read_to_string(path)?.contains("Packs files"));
    /// # std::fs::remove_file(path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "print_help")]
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
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let serve = Command::new("serve").flag(Flag::switch("offline"));
    /// let parser = Parser::new(Command::new("app").command(serve));
    /// let parsed = parser.try_parse_str("serve")?;
    /// let scope = &parsed.commands()[0];
    /// assert!(scope.help().to_string().contains("--offline"));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn help(&self) -> Help {
        Help::new(&self.line.settings, self.translator().clone(), self.line.path(self.index).take())
    }
}

impl<T> Parsed<T> {
    /// The help of the last command on the line, in the language of this run.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("shop").command(Command::new("list").desc("List the stock"));
    /// let parser = Parser::new(root);
    /// assert!(parser.try_parse_str("list")?.help().to_string().contains("shop list"));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn help(&self) -> Help {
        self.scope().help()
    }
}
