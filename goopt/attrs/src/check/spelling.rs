//! Names that nobody could type.

use crate::syntax::text::{Text, Word};
use syn::{Error, Result};

/// The long or short name of a flag, or the name of a command.
pub(crate) fn name(word: Word) -> Result<Word> {
    let text = &word.text;
    let undashed = text.trim_start_matches('-');
    let problem = if undashed.is_empty() {
        "a name needs a letter or digit".to_owned()
    } else if undashed != text {
        format!("write the name without its dashes: {undashed:?}")
    } else if text.contains('=') {
        "`=` starts a value on the command line, so a name cannot hold one; remove it".to_owned()
    } else if text.contains(|letter: char| letter.is_whitespace() || letter.is_control()) {
        "a name is typed as one word; join its parts with `-`".to_owned()
    } else {
        return Ok(word);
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
