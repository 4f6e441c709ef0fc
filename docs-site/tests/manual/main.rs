//! Holds the manual and the README against each other and against the real programs.

mod links;
#[cfg(unix)]
mod packages;
mod page;
#[cfg(unix)]
mod shell;
mod structure;
#[cfg(unix)]
mod transcripts;
