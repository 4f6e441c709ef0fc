//! Keeps a sentence's full stop off the name or value that ends it.

use super::argument::Value;
use super::{Argument, Message, Translator};

/// The full stops of Latin and its kin, Chinese and Japanese, the Indic scripts, and Urdu.
const FULL_STOPS: [char; 4] = ['.', '。', '।', '۔'];

impl Translator {
    /// Like [`format`](Self::format), for an error or a hint. Where the sentence ends in an
    /// argument without quotation marks, its full stop is left out: the user would copy it along
    /// with `--jobs=-1`. Doing that here spares every translator the rule.
    pub(crate) fn format_advice(&self, message: &Message) -> String {
        let mut text = self.format(message);
        let ends_in_argument = |sentence: &str| {
            message.arguments().iter().filter_map(typed_end).any(|end| sentence.ends_with(end))
        };
        if text.strip_suffix(FULL_STOPS).is_some_and(ends_in_argument) {
            text.pop();
        }
        text
    }
}

/// The text that an argument ends in, unless it is a number.
fn typed_end(argument: &Argument) -> Option<&str> {
    let is_number = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-');
    match &argument.value {
        Value::Text(text) if !is_number(text) => Some(text),
        Value::List(items) => items.last().map(String::as_str).filter(|last| !last.is_empty()),
        _ => None,
    }
}
