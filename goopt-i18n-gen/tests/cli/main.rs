//! The tool as its users run it.

mod add;
mod audit;
mod extract;
mod frozen;
mod generate;
mod init;
mod nothing_is_lost;
mod own_locales;
mod placeholders;
mod sandbox;
mod scanning;
mod status;
mod sync;
mod validate;
mod writes;
