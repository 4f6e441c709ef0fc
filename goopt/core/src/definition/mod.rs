//! What a command line looks like: the one model that the derive and the builder both produce.

mod candidate;
mod case;
mod command;
mod defaults;
mod editing;
mod flag;
mod flag_rules;
mod flag_values;
mod grouping;
mod label;
mod passes;
mod paths;
mod settings;
mod subcommands;
mod variables;

pub use candidate::Candidate;
pub use case::Case;
pub use command::Body;
pub use command::Command;
pub(crate) use command::EditFault;
pub use flag::Flag;
pub(crate) use flag::{Arity, Place};
pub(crate) use flag_rules::Rule;
pub(crate) use flag_values::{ConfigEntry, Filter};
pub(crate) use grouping::Element;
pub use label::Label;
pub(crate) use label::{Key, Text, is_typeable};
use passes::Passes;
pub(crate) use paths::{BUILT_IN_NAMES, is_taken};
pub(crate) use settings::{Hooks, Settings};
pub use subcommands::Need;
pub(crate) use subcommands::VariantTable;
pub(crate) use variables::variables;
