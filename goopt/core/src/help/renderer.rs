//! Replacing parts of the help.

use std::fmt;

use super::{Entry, Section, Topic};
use crate::i18n::Translator;
use crate::text::{Role, Styled};

/// Changes parts of the help, of man pages and of Markdown pages.
///
/// Each method gets the text that goopt would show and returns the text to show. By default that
/// is the same text, so an application writes only the methods for what it changes. goopt still
/// aligns, wraps and mirrors the result.
///
/// ```
/// use goopt::help::{Context, Renderer};
/// use goopt::{Command, Parser};
///
/// struct Support;
///
/// impl Renderer for Support {
///     fn footer(&self, _: &Context<'_>, _: String) -> String {
///         "Report faults to help@example.org.".into()
///     }
/// }
///
/// let parser = Parser::new(Command::new("app")).help_renderer(Support);
/// let help = parser.environment([("LANG", "C")]).help("").unwrap().to_string();
/// assert!(help.ends_with("\nReport faults to help@example.org.\n"));
/// ```
#[allow(unused_variables, reason = "the names are documentation")]
pub trait Renderer: Send + Sync {
    /// The text above the description: the command's [`header`](crate::Command::header), which is
    /// usually empty.
    fn header(&self, context: &Context<'_>, text: String) -> String {
        text
    }

    /// What the command does.
    fn description(&self, context: &Context<'_>, text: String) -> String {
        text
    }

    /// How to call the command, without the heading. It may have several lines.
    fn usage(&self, context: &Context<'_>, text: String) -> String {
        text
    }

    /// The heading of a section, with its colon.
    fn heading(&self, context: &Context<'_>, section: Section, text: String) -> String {
        text
    }

    /// The first column of a row, such as `-o, --output <FILE>`.
    fn label(&self, context: &Context<'_>, entry: &Entry, text: String) -> String {
        text
    }

    /// The second column of a row: the description and the notes in brackets.
    ///
    /// ```
    /// use goopt::help::{Context, Entry, Renderer};
    /// use goopt::{Command, Flag, Parser};
    ///
    /// struct Beta;
    ///
    /// impl Renderer for Beta {
    ///     fn explanation(&self, _: &Context<'_>, entry: &Entry, text: String) -> String {
    ///         if entry.name() == "sync" { format!("{text} (beta)") } else { text }
    ///     }
    /// }
    ///
    /// let root = Command::new("app").flag(Flag::switch("sync").desc("Keep in step"));
    /// let help = Parser::new(root).help_renderer(Beta).help("").unwrap().to_string();
    /// assert!(help.contains("Keep in step (beta)"));
    /// ```
    fn explanation(&self, context: &Context<'_>, entry: &Entry, text: String) -> String {
        text
    }

    /// What follows the last section: the command's `footer`, which is usually empty.
    fn footer(&self, context: &Context<'_>, text: String) -> String {
        text
    }

    /// A whole page of help, laid out and coloured. The result is shown with no further change. It
    /// is not called for a single section, a man page or a Markdown page.
    fn page(&self, context: &Context<'_>, text: String) -> String {
        text
    }
}

/// A piece of a page that a renderer can change.
#[derive(Clone, Copy)]
pub(crate) enum Part<'a> {
    Header,
    Description,
    Usage,
    Heading(Section),
    Label(&'a Entry),
    Explanation(&'a Entry),
    Footer,
}

/// A [`Renderer`] as help calls it. Only a program that has one links these methods.
pub(crate) trait Rewrite: Send + Sync {
    fn rewrite(&self, context: &Context<'_>, part: Part<'_>, text: Styled) -> Styled;
    fn rewrite_page(&self, context: &Context<'_>, text: String) -> String;
}

impl<R: Renderer> Rewrite for R {
    fn rewrite(&self, context: &Context<'_>, part: Part<'_>, text: Styled) -> Styled {
        let standard = text.as_str().to_owned();
        let (role, changed) = match part {
            Part::Header => (Role::Plain, self.header(context, standard)),
            Part::Description => (Role::Plain, self.description(context, standard)),
            Part::Usage => (Role::Plain, self.usage(context, standard)),
            Part::Heading(section) => (Role::Heading, self.heading(context, section, standard)),
            Part::Label(entry) => (Role::Literal, self.label(context, entry, standard)),
            Part::Explanation(entry) => (Role::Plain, self.explanation(context, entry, standard)),
            Part::Footer => (Role::Plain, self.footer(context, standard)),
        };
        // A text that was only added to keeps its colours, lists and tables.
        let Some((before, after)) = changed.split_once(text.as_str()) else {
            return Styled::new(role, &changed);
        };
        let mut whole = Styled::new(role, before);
        whole.append(&text);
        whole.push(role, after);
        whole
    }

    fn rewrite_page(&self, context: &Context<'_>, text: String) -> String {
        self.page(context, text)
    }
}

/// The command whose help a [`Renderer`] is asked about.
pub struct Context<'a> {
    topic: &'a Topic,
    translator: &'a Translator,
}

impl<'a> Context<'a> {
    pub(super) fn new(topic: &'a Topic, translator: &'a Translator) -> Self {
        Self { topic, translator }
    }

    /// The command's [path](crate::Scope::path), such as `server start`; empty for the program
    /// itself.
    #[must_use]
    pub fn path(&self) -> &'a str {
        &self.topic.path
    }

    /// The translator of the user's language, for [`t!`](crate::t).
    #[must_use]
    pub fn translator(&self) -> &'a Translator {
        self.translator
    }
}

impl fmt::Debug for Context<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context").field("path", &self.path()).finish_non_exhaustive()
    }
}
