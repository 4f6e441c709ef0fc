//! The tool as its users run it.

mod add;
mod audit;
mod extract;
mod frozen;
mod generate;
mod gettext;
mod init;
mod levels;
mod merges;
mod notes;
mod nothing_is_lost;
mod own_locales;
mod placeholders;
mod rename;
mod sandbox;
mod scanning;
mod status;
mod sync;
mod system_locales;
mod validate;
mod workspace;
mod writes;
