//! Reading a PO file.
//!
//! `polib`, which writes them, does not serve here. It panics on some malformed lines, passes over
//! others, tells no line numbers, and refuses escapes such as `\a` that real catalogs have.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use goopt_catalog::json::{Position, is_conflict_marker, read_bytes};

use crate::files::unreadable;
use crate::report::{Outcome, Problem, Site};

#[derive(Debug)]
pub struct PoFile {
    pub path: PathBuf,
    /// The entry with an empty `msgid`, whose text holds the fields of the header.
    pub header: PoEntry,
    /// The others, without those that `#~` marks as obsolete.
    pub entries: Vec<PoEntry>,
}

#[derive(Debug, Default, PartialEq)]
pub struct PoEntry {
    /// That of `msgid`.
    pub line: u32,
    /// The lines of the translator's own comments.
    pub comments: Vec<String>,
    pub is_fuzzy: bool,
    pub context: Option<String>,
    pub id: String,
    pub plural_id: Option<String>,
    /// The `msgstr`, or one for each plural form.
    pub texts: Vec<String>,
}

impl PoEntry {
    pub fn is_empty(&self) -> bool {
        self.texts.iter().all(String::is_empty)
    }
}

impl PoFile {
    pub fn read(path: &Path) -> Outcome<Self> {
        let bytes = read_bytes(path).map_err(|fault| unreadable(path, fault))?;
        let text =
            String::from_utf8(bytes).map_err(|_| Site::file(path).error(Problem::PoEncoding))?;
        Self::parse(path, &text)
    }

    pub fn parse(path: &Path, text: &str) -> Outcome<Self> {
        // With carriage returns for line ends, the first comment would swallow the whole file.
        let text =
            if text.contains('\n') { Cow::Borrowed(text) } else { text.replace('\r', "\n").into() };
        let mut entries = entries(text.trim_start_matches('\u{FEFF}')).map_err(|line| {
            let written = text.lines().nth(line as usize - 1).unwrap_or_default();
            let problem = match is_conflict_marker(written) {
                true => Problem::Unreadable(goopt_catalog::json::Cause::ConflictMarker),
                false => Problem::PoSyntax,
            };
            Site::at(path, Position { line, column: 1 }).quoting("", written, "").error(problem)
        })?;
        let at = entries.iter().position(|entry| entry.id.is_empty() && entry.context.is_none());
        let header = at.map(|at| entries.remove(at)).unwrap_or_default();
        Ok(Self { path: path.to_owned(), header, entries })
    }

    /// The value of a field of the header, unless it is empty.
    pub fn field(&self, name: &str) -> Option<&str> {
        let mut fields = self.header.texts.first()?.lines().filter_map(|line| line.split_once(':'));
        let (_, value) = fields.find(|(other, _)| other.trim().eq_ignore_ascii_case(name))?;
        Some(value.trim()).filter(|value| !value.is_empty())
    }

    pub fn site(&self, entry: &PoEntry) -> Site {
        Site::at(&self.path, Position { line: entry.line.max(1), column: 1 })
    }
}

/// The keyword that was read last in an entry, which a line with only a string continues.
#[derive(Clone, Copy, PartialEq)]
enum Keyword {
    Context,
    Id,
    PluralId,
    Text,
}

#[derive(Default)]
struct Reader {
    done: Vec<PoEntry>,
    entry: PoEntry,
    last: Option<Keyword>,
}

/// Fails with the number of the first line that makes no sense.
fn entries(text: &str) -> Result<Vec<PoEntry>, u32> {
    let (mut reader, mut last_line) = (Reader::default(), 1);
    for (number, line) in (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()) {
        reader.line(line.trim(), number).ok_or(number)?;
        last_line = number;
    }
    reader.finish_entry();
    if reader.last.is_some() { Err(last_line) } else { Ok(reader.done) }
}

impl Reader {
    fn line(&mut self, line: &str, number: u32) -> Option<()> {
        if let Some(comment) = line.strip_prefix('#') {
            self.finish_entry();
            self.comment(comment);
            return Some(());
        }
        let (word, quoted) = line.split_at(line.find('"')?);
        if !word.is_empty() {
            self.last = Some(self.keyword(word.trim_end(), number)?);
        }
        let field = match self.last? {
            Keyword::Context => self.entry.context.get_or_insert_default(),
            Keyword::Id => &mut self.entry.id,
            Keyword::PluralId => self.entry.plural_id.get_or_insert_default(),
            Keyword::Text => self.entry.texts.last_mut()?,
        };
        field.push_str(&unquote(quoted)?);
        Some(())
    }

    fn comment(&mut self, comment: &str) {
        match comment.split_at_checked(1) {
            Some((",", flags)) => {
                self.entry.is_fuzzy |= flags.split(',').any(|flag| flag.trim() == "fuzzy");
            }
            // The flags and comments so far belong to an obsolete entry.
            Some(("~", _)) if self.last.is_none() => self.entry = PoEntry::default(),
            Some(("." | ":" | "|" | "~", _)) => {}
            _ => self.entry.comments.push(comment.trim_start().to_owned()),
        }
    }

    /// Gives nothing for a keyword that is unknown or out of order.
    fn keyword(&mut self, word: &str, line: u32) -> Option<Keyword> {
        if matches!(word, "msgctxt" | "msgid") {
            self.finish_entry();
        }
        let is_next_form = |entry: &PoEntry| {
            entry.plural_id.is_some() && word == format!("msgstr[{}]", entry.texts.len())
        };
        match (word, self.last) {
            ("msgctxt", None) => return Some(Keyword::Context),
            ("msgid", None | Some(Keyword::Context)) => {
                self.entry.line = line;
                return Some(Keyword::Id);
            }
            ("msgid_plural", Some(Keyword::Id)) => return Some(Keyword::PluralId),
            ("msgstr", Some(Keyword::Id)) => {}
            _ if is_next_form(&self.entry) => {}
            _ => return None,
        }
        self.entry.texts.push(String::new());
        Some(Keyword::Text)
    }

    fn finish_entry(&mut self) {
        if self.last.take_if(|last| *last == Keyword::Text).is_some() {
            self.done.push(std::mem::take(&mut self.entry));
        }
    }
}

/// The text of a string in C's notation.
fn unquote(quoted: &str) -> Option<String> {
    let mut rest = quoted.strip_prefix('"')?.strip_suffix('"')?;
    let mut bytes = Vec::with_capacity(rest.len());
    while let Some(at) = rest.find(['\\', '"']) {
        bytes.extend(rest[..at].bytes());
        let (byte, after) = escape(rest[at..].strip_prefix('\\')?)?;
        bytes.push(byte);
        rest = after;
    }
    bytes.extend(rest.bytes());
    String::from_utf8(bytes).ok()
}

/// The byte that what follows a backslash stands for, and the text after the escape.
fn escape(text: &str) -> Option<(u8, &str)> {
    let (digits, radix, most) = match text.bytes().next()? {
        b'x' => (&text[1..], 16, 2),
        b'0'..=b'7' => (text, 8, 3),
        letter => {
            let at = b"abtnvfr\"'?\\".iter().position(|&known| known == letter)?;
            return Some((b"\x07\x08\t\n\x0B\x0C\r\"'?\\"[at], &text[1..]));
        }
    };
    let length = digits.chars().take(most).take_while(|digit| digit.is_digit(radix)).count();
    Some((u8::from_str_radix(&digits[..length], radix).ok()?, &digits[length..]))
}

#[cfg(test)]
mod tests {
    use super::*;

    const FILE: &str = r#"
#, fuzzy
#~ msgid "gone"
#~ msgstr "weg"
# Mine
#. Theirs
#, c-format, fuzzy
#| msgid "older"
msgctxt "k"
msgid ""
  "a\n" 
"b"
msgid_plural "bs"
msgstr[0] "\303\244\a\x41\"\\"
msgstr[1] ""
msgid "é"
msgstr"e"
"#;

    #[test]
    fn every_part_of_an_entry_is_read() {
        let first = PoEntry {
            line: 10,
            comments: vec!["Mine".into()],
            is_fuzzy: true,
            context: Some("k".into()),
            id: "a\nb".into(),
            plural_id: Some("bs".into()),
            texts: vec!["ä\u{7}A\"\\".into(), String::new()],
        };
        let second =
            PoEntry { line: 16, id: "é".into(), texts: vec!["e".into()], ..<_>::default() };
        assert_eq!(entries(FILE), Ok(vec![first, second]));
    }

    #[test]
    fn any_kind_of_line_end_is_read() {
        for end in ["\n", "\r\n", "\r"] {
            let text = ["# A comment", "msgid \"a\"", "msgstr \"b\""].join(end);
            let file = PoFile::parse(Path::new("de.po"), &text).ok().unwrap();
            assert_eq!(file.entries[0].texts, ["b"], "{end:?}");
        }
    }

    #[test]
    fn a_line_that_makes_no_sense_is_named() {
        for second in [
            "msgstr \"",
            "msgstr \"a\"b\"",
            "msgstr \"\\\"",
            "msgstr \"\\q\"",
            "msgstr \"\\777\"",
            "msgstr[0] \"\"",
            "msgid \"again\"",
            "msgid_plural \"no text\"",
            "text",
        ] {
            assert_eq!(entries(&format!("msgid \"a\"\n{second}\n")), Err(2), "{second}");
        }
    }

    #[test]
    fn a_file_that_is_cut_short_reads_only_after_a_whole_text() {
        let is_read = |end: &usize| entries(&FILE[..*end]).is_ok_and(|found| !found.is_empty());
        let ends = (0..FILE.len()).filter(|&end| FILE.is_char_boundary(end)).filter(is_read);
        assert!(ends.map(|end| FILE[..end].trim_end()).all(|start| start.ends_with('"')));
    }
}
