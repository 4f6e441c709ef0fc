//! Names that nobody could type.

use crate::syntax::text::{Text, Word};
use goopt_rules::{NameFault, name_fault};
use syn::{Error, Result};

/// The long or short name of a flag, or the name of a command.
pub(crate) fn name(word: Word) -> Result<Word> {
    let problem = match name_fault(&word.text) {
        None => return Ok(word),
        Some(NameFault::Empty) => "a name needs a letter or digit".to_owned(),
        Some(NameFault::LeadingDash) => {
            format!("write the name without its dashes: {:?}", word.text.trim_start_matches('-'))
        }
        Some(NameFault::Equals) => {
            "`=` starts a value on the command line, so a name cannot hold one; remove it"
                .to_owned()
        }
        Some(NameFault::NotOneWord) => {
            "a name is typed as one word; join its parts with `-`".to_owned()
        }
    };
    Err(Error::new(word.span, problem))
}

/// The name of an environment variable, or the start of one.
pub(crate) fn variable(text: Text) -> Result<Text> {
    let is_unfit = |letter: char| letter == '=' || letter.is_whitespace() || letter.is_control();
    match text.literal() {
        Some(name) if name.contains(is_unfit) || name.starts_with('$') => Err(Error::new(
            text.span(),
            "write just the variable's name, with no `$`, `=` or spaces, as in \"APP_PORT\"",
        )),
        _ => Ok(text),
    }
}
