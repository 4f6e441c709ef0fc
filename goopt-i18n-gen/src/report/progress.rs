//! One line that shows how far a long run has come.

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use goopt::t;
use unicode_width::UnicodeWidthStr;

use super::printable;

/// A run that ends sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(250);
const INTERVAL: Duration = Duration::from_millis(80);
/// Keeps the line from wrapping, which would leave part of it behind.
const LONGEST_NAME: usize = 24;

pub struct Progress {
    /// Never, unless standard error is a terminal.
    due: Option<Instant>,
    drawn_width: usize,
}

impl Progress {
    pub fn new() -> Self {
        Self { due: io::stderr().is_terminal().then(|| Instant::now() + PATIENCE), drawn_width: 0 }
    }

    pub fn is_due(&self) -> bool {
        self.due.is_some_and(|due| due <= Instant::now())
    }

    pub fn draw(&mut self, done: usize, total: usize, path: &Path) {
        self.clear();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let name: String = printable(&name).chars().take(LONGEST_NAME).collect();
        let line = t!("report.progress", done + 1, total, name);
        let _ = write!(io::stderr(), "{line}");
        self.drawn_width = line.width();
        self.due = Some(Instant::now() + INTERVAL);
    }

    pub fn clear(&mut self) {
        let width = std::mem::take(&mut self.drawn_width);
        if width > 0 {
            let _ = write!(io::stderr(), "\r{:width$}\r", "");
        }
    }
}
