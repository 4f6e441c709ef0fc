//! What the derives expand to calls of. It is `goopt::__private`, and has no stable API.
//!
//! Generated code holds no tables of pointers, since the loader would adjust each pointer at every
//! start of the program. A run of flags is one string, in which their texts follow each other, and
//! a table of the texts' lengths.
//!
//! ```text
//! impl Args for Shop {}
//! impl Derived for Shop {
//!     const FLAGS: usize = 2 + <Database as Derived>::FLAGS;
//!     const NAME: &'static str = "shop";
//!     fn describe(command: Command) -> Command {
//!         describe(command, "shop", "Runs a small shop", None, false).version("1.2.3")
//!     }
//!     fn locales() -> Option<(Bundle, &'static str)> {
//!         Some((include_locales!("locales"), "en"))
//!     }
//!     fn define(body: &mut Body) {
//!         body.reserve(Self::FLAGS);
//!         body.flags(
//!             // The name, short name, default, key stem and description of each flag.
//!             "verbosevshop.verbosePrint moreport80shop.port",
//!             &[([7, 1, 0, 12, 10], SWITCH, 0), ([4, 0, 2, 9, 0], DEFAULT, 1)],
//!             &[<bool as Value>::TYPE, (&&&TypeOf::<u16>::NEW).value_type()],
//!         );
//!         body.refine(|flag| flag.env("PORT"));
//!         body.nest::<Database>("database");
//!         body.command_field::<Action>(Need { required: false, chain: false });
//!     }
//!     fn fill(reader: &mut Reader<'_>) -> Option<Self> {
//!         let start = reader.position();
//!         let verbose = reader.optional_at(start)?;
//!         let port = reader.optional_at(start + 1)?;
//!         reader.skip(2);
//!         let database = Derived::fill(reader)?;
//!         let action = reader.optional_command()?;
//!         Some(Self { verbose, port, database, action })
//!     }
//! }
//! ```
//!
//! `#[derive(Commands)]` implements `Commands`, [`Variants`] and [`Derived`], the last as for a
//! struct with one required command field. `#[derive(Choice)]` implements [`Choices`], and
//! [`Value`] with `ValueType::choice`.

mod conversion;
mod default_value;
mod define;
mod reader;
mod traits;

pub use conversion::{Parsable, TypeOf, parse_function};
pub use default_value::{given, store_default};
pub use define::{
    DEFAULT, EXPLICIT_NAME, LIST, NAMEKEY, NEEDS_VALUE, REQUIRED, SWITCH, TypeText, VERBATIM,
    choice, command, describe, describe_variant, locate, type_text,
};
pub use reader::Reader;
pub(crate) use reader::{Fill, Filling};
pub use traits::{Derived, Libraries, Variants};

/// The traits among whose methods the compiler chooses.
pub mod dispatch {
    pub use super::conversion::{
        ByFromStr as _, ByFromStrWithError as _, ByValue as _, KeepError as _, ShowError as _,
    };
    pub use super::default_value::{
        AsChoice as _, AsDuration as _, AsPath as _, AsText as _, AsValue as _,
    };
}

pub use crate::definition::{Body, Label, Need};

/// A text that is usually a literal.
pub type Text = crate::definition::Text;
pub use crate::value::{Choices, Value, ValueType};
