//! What the derives expand to calls of. It is `goopt::__private`, and has no stable API.
//!
//! Generated code holds no tables of pointers, which would cost every start of the program. A
//! member is one call with one string, in which its texts follow each other, and their lengths.
//!
//! ```text
//! impl Args for Shop {}
//! impl Derived for Shop {
//!     const FLAGS: usize = 2 + <Database as Derived>::FLAGS;
//!     const NAME: &'static str = "shop";
//!     fn describe(command: Command) -> Command {
//!         describe(command, "shop", "Runs a small shop", None).version("1.2.3")
//!     }
//!     fn locales() -> Option<(Bundle, &'static str)> {
//!         Some((include_locales!("locales"), "en"))
//!     }
//!     fn define(body: &mut Body) {
//!         body.reserve(Self::FLAGS);
//!         // Name, short, default, key stem, description.
//!         body.flag("verbosevshop.verbosePrint more", [7, 1, 0, 12], SWITCH, <bool as Value>::TYPE);
//!         body.flag("port80shop.port", [4, 0, 2, 9], DEFAULT, (&Probe::<u16>::NEW).value_type());
//!         body.refine(|flag| flag.env("PORT"));
//!         body.nest::<Database>("database");
//!         body.commands::<Action>(Need { required: false, chain: false });
//!     }
//!     fn fill(reader: &mut Reader<'_>) -> Option<Self> {
//!         Some(Self {
//!             verbose: reader.value()?,
//!             port: reader.value()?,
//!             database: Derived::fill(reader)?,
//!             action: reader.optional_command()?,
//!         })
//!     }
//! }
//! ```
//!
//! `#[derive(Commands)]` implements [`Commands`], [`Variants`] and [`Derived`], the last as for a
//! struct with one required command field. `#[derive(Choice)]` implements [`Choices`], and
//! [`Value`] with `ValueType::choice`.

mod define;
mod probe;
mod reader;
mod traits;

pub use define::{
    DEFAULT, EXPLICIT_NAME, LIST, NAMEKEY, REQUIRED, SWITCH, choice, command, describe,
};
pub use probe::{ByFromStr, ByValue, Parsable, Probe};
pub use reader::Reader;
pub use traits::{Args, Commands, Derived, Variants};

pub use crate::definition::{Body, Label, Need};
pub use crate::value::{Choices, Value, ValueType};
