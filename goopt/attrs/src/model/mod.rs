//! What the attributes mean, as plain data.

mod check;
pub(crate) mod choice;
pub(crate) mod command_settings;
pub(crate) mod commands;
pub(crate) mod container;
pub(crate) mod field;
pub(crate) mod flag;
pub(crate) mod flag_parts;
mod from_clap;
pub(crate) mod label;
pub(crate) mod naming;
pub(crate) mod shape;
pub(crate) mod validator;
