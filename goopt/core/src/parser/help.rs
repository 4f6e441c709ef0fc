//! The parser's help, and its settings.

use std::sync::Arc;

use super::Parser;
use crate::help::{ColorChoice, Colors, Help, Options, Renderer, Style};

/// Help.
impl<T: 'static> Parser<T> {
    fn help_options(&mut self) -> &mut Options {
        self.settings_mut().attachments.edit()
    }

    /// The help of the command at `path`, such as `"server start"`, or `""` for the program. It is
    /// `None` if there is no such command.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("shop").command(Command::new("list").desc("List the stock"));
    /// let parser = Parser::new(root);
    /// assert!(parser.help("list").unwrap().to_string().contains("List the stock"));
    /// assert!(parser.help("sell").is_none());
    /// ```
    #[doc(alias("render_help", "render_long_help"))]
    #[must_use]
    pub fn help(&self, path: &str) -> Option<Help> {
        Some(Help::new(&self.settings, self.settings.translator(None), self.path_to(path)?))
    }

    /// Sets the style of the help. The user's `--style` wins over it.
    ///
    /// ```
    /// use goopt::help::Style;
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("shop").command(Command::new("db").command(Command::new("dump")));
    /// let parser = Parser::new(root).help_style(Style::Tree);
    /// assert!(parser.help("").unwrap().to_string().contains("└── dump"));
    /// ```
    #[doc(alias = "flatten_help")]
    pub fn help_style(mut self, style: Style) -> Self {
        self.help_options().style = style;
        self
    }

    /// Sets the strings that [`Style::Tree`] is drawn with. They look best if all have the same
    /// width.
    ///
    /// `branch` comes before a command, and `last` before the last command of a list. `below`
    /// starts the lines under a `branch`, and `below_last` those under a `last`.
    ///
    /// ```
    /// use goopt::help::{Section, Style};
    /// use goopt::{Command, Parser};
    ///
    /// let server = Command::new("server").command(Command::new("start"));
    /// let parser = Parser::new(Command::new("shop").command(server).command(Command::new("list")))
    ///     .environment([("LANG", "C")])
    ///     .tree_prefixes("|- ", "`- ", "|  ", "   ");
    /// let tree = parser.help("").unwrap().style(Style::Tree).section(Section::Commands);
    /// assert_eq!(tree.to_string(), "Commands:\n  |- server\n  |  `- start\n  `- list\n");
    /// ```
    pub fn tree_prefixes(
        mut self,
        branch: &str,
        last: &str,
        below: &str,
        below_last: &str,
    ) -> Self {
        let branches = [branch, last, below, below_last].map(str::to_owned);
        self.help_options().branches = Some(Arc::new(branches));
        self
    }

    /// Sets whether printed help and errors are coloured. `Display` never gives colour.
    ///
    /// ```
    /// use goopt::help::ColorChoice;
    /// use goopt::{Command, Parser};
    ///
    /// # let name = format!("goopt-{}-color.txt", std::process::id());
    /// # let path = &std::env::temp_dir().join(name);
    /// let parser = Parser::new(Command::new("app")).color(ColorChoice::Always);
    /// parser.output(std::fs::File::create(path)?, std::io::sink()).help("").unwrap().print();
    /// assert!(std::fs::read_to_string(path)?.contains("\x1b["));
    /// # std::fs::remove_file(path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "disable_colored_help")]
    pub fn color(mut self, choice: ColorChoice) -> Self {
        self.settings_mut().terminal.color = choice;
        self
    }

    /// Gives help and errors the application's own colours.
    ///
    /// ```
    /// use goopt::help::{Color, ColorChoice, Colors, Look};
    /// use goopt::{Command, Parser};
    ///
    /// # let name = format!("goopt-{}-colors.txt", std::process::id());
    /// # let path = &std::env::temp_dir().join(name);
    /// let colors = Colors::default().heading(Look::new().color(Color::Green));
    /// let parser = Parser::new(Command::new("app")).colors(colors).color(ColorChoice::Always);
    /// parser.output(std::fs::File::create(path)?, std::io::sink()).help("").unwrap().print();
    /// assert!(std::fs::read_to_string(path)?.contains("\x1b[32m"));
    /// # std::fs::remove_file(path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "styles")]
    pub fn colors(mut self, colors: Colors) -> Self {
        self.settings_mut().terminal.colors = colors;
        self
    }

    /// Lets `renderer` reword parts of the help.
    ///
    /// ```
    /// use goopt::help::{Context, Renderer};
    /// use goopt::{Command, Parser};
    ///
    /// struct Loud;
    /// impl Renderer for Loud {
    ///     fn description(&self, _: &Context<'_>, text: String) -> String { text.to_uppercase() }
    /// }
    /// let parser = Parser::new(Command::new("app").desc("Packs")).help_renderer(Loud);
    /// assert!(parser.help("").unwrap().to_string().contains("PACKS"));
    /// ```
    #[doc(alias("help_template", "override_help", "override_usage"))]
    pub fn help_renderer(mut self, renderer: impl Renderer + 'static) -> Self {
        self.help_options().renderer = Some(Arc::new(renderer));
        self
    }
}
