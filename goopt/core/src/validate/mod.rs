//! Checks on a value's text, for [`Flag::validator`](crate::Flag::validator).
//!
//! Each name in `#[goopt(validators(..))]` is a function here. An application's own check is
//! a `fn(&str) -> Result<(), Message>`, so that its error can be translated; see [`custom`].
//!
//! ```
//! use goopt::validate::{alphanumeric, isoneof, minlength, not};
//! use goopt::{Command, Flag, Parser};
//!
//! let user = Flag::value::<String>("user")
//!     .validator(minlength(3))
//!     .validator(alphanumeric())
//!     .validator(not(isoneof(["root"])));
//! let parser = Parser::new(Command::new("login").flag(user));
//! assert!(parser.try_parse_str("--user Jürgen").is_ok());
//! assert!(parser.try_parse_str("--user root").is_err());
//! ```
//!
//! In the functions' examples, `accepts(validator, text)` parses `text` as the value of a flag
//! with that validator, and tells whether that succeeds.

mod bound;
mod combined;
mod network;
mod numbers;
#[cfg(feature = "regex")]
mod pattern;
mod text;
mod validator;

pub use bound::Bound;
pub use combined::{all, isoneof, not, oneof};
pub use network::{email, hostname, ip, port, url, url_schemes};
pub use numbers::{bool, boolean, float, int, integer, intrange, max, min, number, range};
#[cfg(feature = "regex")]
pub use pattern::regex;
pub use text::{
    alphanumeric, bytelength, fileext, identifier, length, maxbytelength, maxlength, minbytelength,
    minlength, nowhitespace,
};
pub use validator::{Validator, custom};
