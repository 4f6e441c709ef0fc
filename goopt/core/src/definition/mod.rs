//! What a command line looks like: the one model that the derive and the builder both produce.
//!
//! It is data. The stages that read it, and the optional parts that add to it, lie above it.

mod attachments;
mod case;
mod command;
mod defaults;
mod editing;
mod flag;
mod flag_names;
mod flag_rules;
mod flag_values;
mod flag_words;
mod grammar;
mod grouping;
mod help_request;
mod label_methods;
mod paths;
mod presentation;
mod settings;
mod subcommands;
mod variables;

pub(crate) use attachments::Attachments;
pub use case::Case;
pub(crate) use command::EditFault;
pub use command::{Body, Command};
pub use flag::Flag;
pub(crate) use flag::{Arity, Place, SwitchRole};
pub(crate) use flag_names::is_taken;
pub(crate) use flag_rules::{GroupKind, Rule};
pub(crate) use flag_values::Splitting;
pub(crate) use flag_words::WordCount;
use grammar::Grammar;
pub(crate) use grouping::Element;
pub(crate) use help_request::HelpRequest;
pub use help_request::Style;
pub(crate) use settings::Settings;
pub use subcommands::Need;
pub(crate) use subcommands::{Adjustment, CommandSet};
pub(crate) use variables::{VariableNames, variables};

pub use crate::label::Label;
pub(crate) use crate::label::{Key, Text, is_typeable};
