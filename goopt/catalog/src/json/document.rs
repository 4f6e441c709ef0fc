//! A locale file that has been read.

use std::ops::Range;
use std::path::Path;

use super::index::Index;
use super::{Cause, Encoding, Fault, MAX_FILE_SIZE, Position, read_bytes, reader};
use crate::table::is_untranslated;

/// A locale file: its entries in order, each key once, and the text that they came from.
#[derive(Clone, Debug, Default)]
pub struct Document {
    pub(super) text: String,
    pub(super) encoding: Encoding,
    pub(super) tree: Tree,
}

/// The structure of a file, as offsets. The size limit keeps every offset within `u32`.
#[derive(Clone, Debug, Default)]
pub(super) struct Tree {
    /// In the order of the file. The first is the outermost object, unless the file is blank.
    pub members: Vec<Member>,
    /// Dotted keys, and the texts that had escapes.
    pub strings: String,
    /// The members that are not objects, by key.
    pub entries: Index,
    /// The members that are notes for translators.
    pub notes: Vec<u32>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Member {
    pub parent: u32,
    /// In `strings`.
    pub key: Span,
    /// The name as written, with its quotes.
    pub name: Span,
    /// The value as written, with its quotes or braces.
    pub written: Span,
    pub value: Value,
    pub position: Position,
    pub role: Role,
}

/// What a member is, or is a part of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    Message,
    Metadata,
    Note,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Value {
    Object,
    Null,
    /// Text that reads as it is written.
    Plain,
    /// Text whose meaning is in `strings`.
    Escaped(Span),
    /// A number, a truth value or an array, which only metadata and notes can hold.
    Other,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Span(u32, u32);

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self(start as u32, end as u32)
    }

    pub fn start(self) -> usize {
        self.0 as usize
    }

    pub fn end(self) -> usize {
        self.1 as usize
    }

    pub fn range(self) -> Range<usize> {
        self.start()..self.end()
    }
}

impl Tree {
    pub fn key(&self, member: u32) -> &str {
        &self.strings[self.members[member as usize].key.range()]
    }

    /// What a member is called in its own object.
    pub fn name(&self, member: u32) -> &str {
        match self.members[member as usize].parent {
            0 => self.key(member),
            parent => &self.key(member)[self.key(parent).len() + 1..],
        }
    }

    /// The member with this dotted key, unless it is an object.
    pub fn find(&self, key: &str) -> Option<u32> {
        self.entries.find(self.entries.hash(key), |member| self.key(member) == key)
    }
}

impl Document {
    /// Reads the file at `path`.
    pub fn read(path: &Path) -> Result<Self, Fault> {
        Self::parse(read_bytes(path)?)
    }

    /// Reads the contents of a file: UTF-8 or UTF-16, with or without a byte-order mark.
    pub fn parse(bytes: impl Into<Vec<u8>>) -> Result<Self, Fault> {
        let bytes = bytes.into();
        if bytes.len() > MAX_FILE_SIZE {
            return Err(Cause::TooLarge.into());
        }
        let (text, encoding) = Encoding::decode(bytes)?;
        let tree = reader::read(&text).map_err(|(cause, offset)| Fault {
            cause,
            position: Some(Position::of(&text, offset)),
        })?;
        Ok(Self { text, encoding, tree })
    }

    /// The entry of every message, translated or not, in the order of the file. Metadata and
    /// [notes](Self::notes) are left out.
    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> + Clone {
        self.leaves().filter(|entry| entry.member.role == Role::Message)
    }

    /// The key and text of everything that a program can look up, in the order of the file. That
    /// includes the texts of metadata and notes.
    pub fn translations(&self) -> impl Iterator<Item = (&str, &str)> + Clone {
        self.leaves().filter_map(|entry| Some((entry.key(), entry.translation()?)))
    }

    fn leaves(&self) -> impl Iterator<Item = Entry<'_>> + Clone {
        let members = self.tree.members.iter().filter(|member| member.value != Value::Object);
        members.map(|member| Entry { document: self, member })
    }

    /// The entry with this dotted key, in constant time. It may be metadata or a note.
    pub fn get(&self, key: &str) -> Option<Entry<'_>> {
        Some(Entry { document: self, member: &self.tree.members[self.tree.find(key)? as usize] })
    }

    /// The whole file as text, without a byte-order mark.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// How the file was stored.
    pub fn encoding(&self) -> Encoding {
        self.encoding
    }
}

/// One key and its text.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub(super) document: &'a Document,
    pub(super) member: &'a Member,
}

impl<'a> Entry<'a> {
    /// The key, with the names of the objects around it joined by dots.
    pub fn key(self) -> &'a str {
        &self.document.tree.strings[self.member.key.range()]
    }

    /// The text, translated or not. `null` gives an empty one.
    pub fn text(self) -> &'a str {
        let written = self.member.written;
        match self.member.value {
            Value::Plain => &self.document.text[written.start() + 1..written.end() - 1],
            Value::Escaped(span) => &self.document.tree.strings[span.range()],
            Value::Null | Value::Object | Value::Other => "",
        }
    }

    /// The text, unless it [is untranslated](is_untranslated).
    pub fn translation(self) -> Option<&'a str> {
        Some(self.text()).filter(|text| !is_untranslated(text))
    }

    /// Where the key starts.
    pub fn position(self) -> Position {
        self.member.position
    }

    /// The bytes of [`Document::text`] from the start of the key to the end of the text.
    pub fn span(self) -> Range<usize> {
        self.member.name.start()..self.member.written.end()
    }

    /// The value as it is written, with its quotes or braces.
    pub fn json(self) -> &'a str {
        &self.document.text[self.member.written.range()]
    }

    /// Whether it stands in an inner object.
    pub fn is_nested(self) -> bool {
        self.member.parent != 0
    }

    /// The names of the objects around the entry, outermost first, and then its own.
    pub fn path(self) -> Vec<&'a str> {
        let (tree, mut rest) = (&self.document.tree, self.key());
        let (mut path, mut parent) = (Vec::new(), self.member.parent);
        while parent != 0 {
            let length = tree.key(parent).len();
            path.push(&rest[length + 1..]);
            (rest, parent) = (&rest[..length], tree.members[parent as usize].parent);
        }
        path.push(rest);
        path.reverse();
        path
    }
}

impl std::fmt::Debug for Entry<'_> {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.debug_tuple("Entry").field(&self.key()).field(&self.text()).finish()
    }
}
