//! The habits of whoever wrote a file, for new entries to follow.

use std::fmt::Write;

use crate::json::Document;
use crate::json::document::Value;

pub(super) const LINE_ENDS: [char; 2] = ['\r', '\n'];

/// Deeper indentation is no habit, and copying it to each new entry would take quadratic room.
pub(super) const MAX_INDENT: usize = 256;

#[derive(Debug)]
pub(super) struct Layout {
    pub line_end: &'static str,
    /// One level of indentation.
    pub indent: String,
    /// Between a name and its value.
    pub colon: &'static str,
    /// What stands inside each brace, if the file keeps inner objects on one line.
    pub inline_padding: Option<&'static str>,
    /// Whether the whole file is one line. New entries get lines of their own even so, for the
    /// sake of translators and of tools that work by line.
    pub is_one_line: bool,
    /// Whether the file writes `\u00e4` for `ä`.
    ascii_only: bool,
}

impl Layout {
    pub fn of(document: &Document, model: &Document) -> Self {
        let sample = if document.tree.members.len() > 1 { document } else { model };
        let (text, members) = (sample.text(), sample.tree.members.get(1..).unwrap_or_default());
        let colon = members.first().map(|first| &text[first.name.end()..first.written.start()]);
        let indent = members.first().and_then(|first| indentation(&text[..first.name.start()]));
        let is_one_line = !document.text().trim().contains(LINE_ENDS);
        let own = document.tree.members.iter().skip(1);
        let objects = own.filter(|member| member.value == Value::Object);
        let mut bodies = objects.map(|object| &document.text()[object.written.range()]);
        let inline_padding = (bodies.find(|body| body.contains('"')))
            .filter(|body| !is_one_line && !body.contains(LINE_ENDS))
            .map(|body| if body.starts_with("{ ") { " " } else { "" });
        Self {
            line_end: line_end(document.text()).or(line_end(text)).unwrap_or("\n"),
            indent: indent.filter(|indent| indent.len() <= MAX_INDENT).unwrap_or("    ").to_owned(),
            colon: [":", " : "].into_iter().find(|&known| Some(known) == colon).unwrap_or(": "),
            inline_padding,
            is_one_line,
            ascii_only: document.text().is_ascii() && !document.tree.strings.is_ascii(),
        }
    }

    /// Between two entries on one line.
    pub fn inline_comma(&self) -> &'static str {
        if self.colon == ":" { "," } else { ", " }
    }

    /// Appends `text` as a JSON string.
    pub fn quote(&self, text: &str, out: &mut String) {
        out.push('"');
        for character in text.chars() {
            match character {
                '"' => out.push_str("\\\""),
                '\\' => out.push_str("\\\\"),
                '\n' => out.push_str("\\n"),
                '\r' => out.push_str("\\r"),
                '\t' => out.push_str("\\t"),
                _ if character.is_control() || (self.ascii_only && !character.is_ascii()) => {
                    for unit in character.encode_utf16(&mut [0; 2]) {
                        let _ = write!(out, "\\u{unit:04x}");
                    }
                }
                _ => out.push(character),
            }
        }
        out.push('"');
    }
}

fn line_end(text: &str) -> Option<&'static str> {
    let rest = &text[text.find(LINE_ENDS)?..];
    ["\r\n", "\r", "\n"].into_iter().find(|end| rest.starts_with(end))
}

/// The blanks at the end of `before`, if they start a line.
fn indentation(before: &str) -> Option<&str> {
    let rest = before.trim_end_matches([' ', '\t']);
    rest.ends_with(LINE_ENDS).then(|| &before[rest.len()..])
}
