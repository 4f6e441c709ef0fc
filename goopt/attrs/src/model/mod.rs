//! What the attributes mean, as plain data.

pub(crate) mod choice;
pub(crate) mod commands;
pub(crate) mod container;
pub(crate) mod field;
pub(crate) mod flag;
pub(crate) mod label;
pub(crate) mod naming;
pub(crate) mod shape;
pub(crate) mod validator;
