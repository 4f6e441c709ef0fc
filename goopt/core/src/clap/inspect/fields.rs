//! Reads a private field of one of clap's structs from its `Debug` output.
//!
//! In the form `{:#?}` each field of the struct itself starts a line at the first indentation. A
//! text cannot be mistaken for one, since its line breaks are escaped.

use std::fmt::{self, Debug, Write};

const INDENT: &str = "    ";

/// Collects the output up to the end of one field, and then stops the formatter. A command's
/// later fields contain all of its subcommands.
struct UpToField {
    start: String,
    output: String,
    value_at: Option<usize>,
}

impl Write for UpToField {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let starts_field = self.output.strip_suffix(INDENT).is_some_and(|o| o.ends_with('\n'))
            && piece.starts_with(char::is_alphabetic);
        if starts_field && self.value_at.is_some() {
            return Err(fmt::Error);
        }
        self.output.push_str(piece);
        if self.output.ends_with(&self.start) {
            self.value_at = Some(self.output.len());
        }
        Ok(())
    }
}

/// The value of the field `name`, without its line breaks and indentation.
fn value(owner: &dyn Debug, name: &str) -> Option<String> {
    let start = format!("\n{INDENT}{name}: ");
    let mut writer = UpToField { start, output: String::new(), value_at: None };
    let _stopped = write!(writer, "{owner:#?}");
    Some(writer.output[writer.value_at?..].lines().map(str::trim).collect())
}

pub(super) fn contains(owner: &dyn Debug, name: &str, part: &str) -> bool {
    value(owner, name).is_some_and(|value| value.contains(part))
}

/// The number in an `Option<usize>`.
pub(super) fn number(owner: &dyn Debug, name: &str) -> Option<usize> {
    value(owner, name)?.trim_matches(|c: char| !c.is_ascii_digit()).parse().ok()
}

/// The first string in a field.
pub(super) fn text(owner: &dyn Debug, name: &str) -> Option<String> {
    let value = value(owner, name)?;
    let mut chars = value.split_once('"')?.1.chars();
    let mut text = String::new();
    loop {
        text.push(match chars.next()? {
            '"' => return Some(text),
            '\\' => match chars.next()? {
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                '0' => '\0',
                'u' => {
                    let hex: String = chars.by_ref().skip(1).take_while(|&c| c != '}').collect();
                    char::from_u32(u32::from_str_radix(&hex, 16).ok()?)?
                }
                escaped => escaped,
            },
            c => c,
        });
    }
}

#[cfg(test)]
mod tests {
    use ::clap::{Arg, Command};

    use super::*;

    #[test]
    fn any_text_is_read_back() {
        let template = "\"a\\n\" '{b}'\t\r\0\x1b[1m e\u{301}\u{200f}\n    settings: c  ";
        let command = Command::new("a").about("\n    template: Some(\"no\")");
        assert_eq!(text(&command.help_template(template), "template").unwrap(), template);
    }

    #[test]
    fn a_field_of_a_member_is_not_the_commands() {
        let command = Command::new("a")
            .arg(Arg::new("b").display_order(7))
            .subcommand(Command::new("c").help_template("child"));
        assert_eq!((text(&command, "template"), number(&command, "disp_ord")), (None, None));
        assert_eq!(number(&command.display_order(12), "disp_ord"), Some(12));
    }
}
