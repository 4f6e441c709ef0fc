//! A program's man pages and Markdown.

use super::Parser;
use crate::manual;

/// Man pages and Markdown. `language` is a tag such as `de`. If the program lacks that language,
/// the [source language](Self::source_language) is used.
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
    #[doc(alias = "clap_mangen")]
    #[must_use]
    pub fn man_page(&self, language: &str) -> String {
        manual::man_page(&self.settings, &self.root, language)
    }

    /// One man page for each command that is not hidden, the program's first. Each comes with its
    /// file name, such as `shop-server-start.1`, which is the same in every language.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("shop").command(Command::new("list"));
    /// let parser = Parser::new(root);
    /// let files: Vec<_> = parser.man_pages("en").into_iter().map(|(file, _)| file).collect();
    /// assert_eq!(files, ["shop.1", "shop-list.1"]);
    /// ```
    #[must_use]
    pub fn man_pages(&self, language: &str) -> Vec<(String, String)> {
        manual::man_pages(&self.settings, &self.root, language)
    }

    /// A reference page for the whole program in Markdown, with a section for each command.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("shop").command(Command::new("list").desc("List the stock"));
    /// let parser = Parser::new(root);
    /// let page = parser.markdown("en");
    /// assert!(page.starts_with("# ") && page.contains("List the stock"));
    /// ```
    #[must_use]
    pub fn markdown(&self, language: &str) -> String {
        manual::markdown(&self.settings, &self.root, language)
    }
}
