//! Validators, a check of the application's own, and rules between flags.
//!
//! ```sh
//! cargo run --example validation -- --user ada --email ada@example.org --id E-1815
//! cargo run --example validation -- --user root --email ada --id 7 --color red
//! cargo run --example validation -- --user ada --color rot --language de
//! ```

use goopt::i18n::{Bundle, LoadError, Message};
use goopt::{Args, message};

/// Checks the details of a new account
#[derive(Args, Debug)]
#[expect(dead_code, reason = "shown through Debug")]
struct Account {
    /// Login name
    #[goopt(pre_filter = str::to_lowercase)]
    #[goopt(validators(minlength(3), alphanumeric, not(isoneof("root", "admin"))))]
    user: String,
    /// Where to write to
    #[goopt(validators(email), exactly_one = "contact")]
    email: Option<String>,
    /// Where to call
    #[goopt(validators(regex(r"^\+\d+$", desc = "+ and digits")), exactly_one = "contact")]
    phone: Option<String>,
    /// Staff or guest number
    #[goopt(validators(oneof(
        regex(r"^E-\d{4}$", desc = "E-1234"),
        regex(r"^G\d+$", desc = "G1")
    )))]
    id: Option<String>,
    /// Colour of the badge
    #[goopt(validators(hex_color), requires = id)]
    color: Option<String>,
}

fn hex_color(text: &str) -> Result<(), Message> {
    match text.strip_prefix('#') {
        Some(digits) if digits.len() == 6 && digits.chars().all(|c| c.is_ascii_hexdigit()) => {
            Ok(())
        }
        _ => Err(message!("not_a_color", text)),
    }
}

fn main() -> Result<(), LoadError> {
    let mut texts = Bundle::new();
    texts.add("en", [("not_a_color", "%q is not a colour such as #ff8800.")])?;
    texts.add("de", [("not_a_color", "%q ist keine Farbe wie #ff8800.")])?;
    println!("{:#?}", *Account::parser().user_bundle(texts).parse());
    Ok(())
}
