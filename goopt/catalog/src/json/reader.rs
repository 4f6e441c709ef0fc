//! The grammar of a locale file, and the likeliest cause of each departure from it.

use super::annotation::{METADATA, mark_notes, skip_value};
use super::document::{Member, Role, Span, Tree, Value};
use super::index::Index;
use super::position::{ends_line, starts_character};
use super::string::{self, Failure, is_curly_quote};
use super::{Cause, MAX_DEPTH, MAX_FILE_SIZE, Position};

pub(super) fn read(text: &str) -> Result<Tree, Failure> {
    // Whatever went wrong first, an unfinished merge is the likelier cause.
    read_tree(text).map_err(|failure| match first_conflict_marker(text) {
        Some(offset) => (Cause::ConflictMarker, offset),
        None => failure,
    })
}

/// Whether a line is one of those that version control puts around the two sides of a conflict.
pub fn is_conflict_marker(line: &str) -> bool {
    ["<<<<<<<", "|||||||", "=======", ">>>>>>>"].iter().any(|marker| line.starts_with(marker))
}

fn first_conflict_marker(text: &str) -> Option<usize> {
    let mut line_starts = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1));
    line_starts.find(|&start| is_conflict_marker(&text[start..]))
}

fn read_tree(text: &str) -> Result<Tree, Failure> {
    let mut reader = Reader {
        text,
        at: 0,
        mark: (0, Position::START),
        tree: Tree::default(),
        objects: Index::default(),
        key_bytes: 0,
        name: String::new(),
        possible_notes: Vec::new(),
        allows_any_type: false,
    };
    match reader.peek() {
        None => return Ok(reader.tree),
        Some(b'{') => {}
        Some(_) => return Err(reader.stray(0)),
    }
    let (empty, position) = (Span::default(), reader.position());
    let root = Member {
        parent: 0,
        key: empty,
        name: empty,
        written: empty,
        value: Value::Object,
        position,
        role: Role::Message,
    };
    reader.tree.members.push(root);
    reader.object(0, 1)?;
    match reader.peek() {
        None => {}
        Some(b',') => return Err((Cause::TrailingComma, reader.at)),
        Some(_) => return Err(reader.stray(0)),
    }
    mark_notes(&mut reader.tree, &reader.possible_notes, |tree, parent, key| {
        let is_it = |id| tree.members[id as usize].parent == parent && tree.key(id) == key;
        reader.objects.find(within(parent, tree.entries.hash(key)), is_it).is_some()
    });
    Ok(reader.tree)
}

/// The hash of an object, from its parent and the hash of its key.
fn within(parent: u32, hash: u32) -> u32 {
    hash ^ parent.wrapping_mul(0x9E37_79B9)
}

struct Reader<'a> {
    text: &'a str,
    at: usize,
    /// The last offset whose position is known, so that one long line is counted only once.
    mark: (usize, Position),
    tree: Tree,
    /// The objects, by key and parent.
    objects: Index,
    key_bytes: usize,
    /// Room to unescape a name.
    name: String,
    /// The members whose names start with `@`.
    possible_notes: Vec<u32>,
    /// Whether the cursor is inside metadata, or inside an object that may be a note.
    allows_any_type: bool,
}

impl Reader<'_> {
    /// Moves to the next byte that is not white space, and gives it.
    fn peek(&mut self) -> Option<u8> {
        let bytes = self.text.as_bytes();
        loop {
            match *bytes.get(self.at)? {
                b' ' | b'\t' => {}
                b'\n' | b'\r' => {
                    if ends_line(bytes, self.at) {
                        let line = self.mark.1.line + 1;
                        self.mark = (self.at + 1, Position { line, column: 1 });
                    }
                }
                byte => return Some(byte),
            }
            self.at += 1;
        }
    }

    fn position(&mut self) -> Position {
        let passed = &self.text.as_bytes()[self.mark.0..self.at];
        self.mark.1.column += passed.iter().filter(|&&byte| starts_character(byte)).count() as u32;
        self.mark.0 = self.at;
        self.mark.1
    }

    /// Reads the object whose brace is at the cursor, as the value of the member `this`.
    fn object(&mut self, this: u32, depth: usize) -> Result<(), Failure> {
        let open = self.at;
        if depth > MAX_DEPTH {
            return Err((Cause::TooDeep, open));
        }
        self.at += 1;
        while self.peek() != Some(b'}') {
            self.member(this, open, depth)?;
            let end = self.at;
            match self.peek() {
                Some(b'}') => {}
                Some(b',') => {
                    let comma = self.at;
                    self.at += 1;
                    if matches!(self.peek(), Some(b'}' | b',')) {
                        return Err((Cause::TrailingComma, comma));
                    }
                }
                _ => return Err(self.unseparated(open, end)),
            }
        }
        self.at += 1;
        self.tree.members[this as usize].written = Span::new(open, self.at);
        Ok(())
    }

    fn member(&mut self, parent: u32, open: usize, depth: usize) -> Result<(), Failure> {
        if self.peek() != Some(b'"') {
            return Err(self.not_a_string(open));
        }
        let position = self.position();
        let (name, key) = self.key(parent)?;
        if self.peek() != Some(b':') {
            return Err(self.curled(name.start(), name.end(), ':').unwrap_or(self.stray(open)));
        }
        self.at += 1;
        let role = match parent {
            0 if METADATA.contains(&&self.tree.strings[key.range()]) => Role::Metadata,
            _ => self.tree.members[parent as usize].role,
        };
        let (next, start, stored) = (self.peek(), self.at, self.tree.strings.len());
        let value = match next {
            Some(b'{') => Value::Object,
            Some(b'"') => {
                self.at = string::read(self.text, start, &mut self.tree.strings)?;
                match self.tree.strings.len() {
                    end if end > stored => Value::Escaped(Span::new(stored, end)),
                    _ => Value::Plain,
                }
            }
            _ if self.is_at_null() => {
                self.at += "null".len();
                Value::Null
            }
            _ if self.allows_any_type || role == Role::Metadata => {
                self.skip_to(skip_value(self.text, start, depth)?);
                Value::Other
            }
            _ => return Err(self.not_a_string(open)),
        };
        let written = Span::new(start, self.at);
        let this = self.register(Member { parent, key, name, written, value, position, role })?;
        let may_be_note = self.tree.name(this).starts_with('@');
        if may_be_note {
            self.possible_notes.push(this);
        }
        if value == Value::Object {
            let outside = self.allows_any_type;
            self.allows_any_type |= may_be_note;
            self.object(this, depth + 1)?;
            self.allows_any_type = outside;
        }
        Ok(())
    }

    /// Moves on to `end`, and counts the lines on the way.
    fn skip_to(&mut self, end: usize) {
        while self.at < end && self.peek().is_some() {
            self.at += 1;
        }
    }

    fn is_at_null(&self) -> bool {
        let rest = self.text[self.at..].strip_prefix("null");
        rest.is_some_and(|rest| !rest.starts_with(char::is_alphanumeric))
    }

    /// Reads a name, and stores it behind the key of the object that it stands in.
    fn key(&mut self, parent: u32) -> Result<(Span, Span), Failure> {
        let open = self.at;
        self.name.clear();
        self.at = string::read(self.text, open, &mut self.name)?;
        let strings = &mut self.tree.strings;
        let start = strings.len();
        if parent != 0 {
            strings.extend_from_within(self.tree.members[parent as usize].key.range());
            strings.push('.');
        }
        let written = &self.text[open + 1..self.at - 1];
        strings.push_str(if self.name.is_empty() { written } else { &self.name });
        // One long name over many short ones would otherwise take quadratic memory.
        self.key_bytes += strings.len() - start;
        if self.key_bytes > MAX_FILE_SIZE {
            return Err((Cause::TooLarge, open));
        }
        Ok((Span::new(open, self.at), Span::new(start, strings.len())))
    }

    /// Adds a member, unless it repeats the key of an entry or a name in its own object.
    fn register(&mut self, member: Member) -> Result<u32, Failure> {
        let tree = &self.tree;
        let key = &tree.strings[member.key.range()];
        let is_object = member.value == Value::Object;
        let is_sibling = |other: u32| tree.members[other as usize].parent == member.parent;
        let hash = tree.entries.hash(key);
        let scoped = within(member.parent, hash);
        let earlier = (tree.entries.find(hash, |other| tree.key(other) == key))
            .filter(|&other| !is_object || is_sibling(other))
            .or_else(|| self.objects.find(scoped, |o| is_sibling(o) && tree.key(o) == key));
        if let Some(earlier) = earlier {
            let (first, second) = (tree.members[earlier as usize].position, member.position);
            let cause = Cause::DuplicateKey { key: key.to_owned(), first, second };
            return Err((cause, member.name.start()));
        }
        let this = tree.members.len() as u32;
        if is_object {
            self.objects.insert(scoped, this);
        } else {
            self.tree.entries.insert(hash, this);
        }
        self.tree.members.push(member);
        Ok(this)
    }

    /// Why neither a comma nor a brace follows the value that ends at `end`.
    fn unseparated(&self, open: usize, end: usize) -> Failure {
        let last = self.tree.members[self.tree.members.len() - 1];
        if let Some(failure) = self.curled(last.written.start(), end, ',') {
            return failure;
        }
        let rest = &self.text[self.at..];
        let starts_entry = rest.starts_with('"')
            && string::read(self.text, self.at, &mut String::new())
                .is_ok_and(|after| self.text[after..].trim_start().starts_with(':'));
        let line = self.text[end..].split(['\n', '\r']).next().unwrap_or_default();
        match self.stray(open) {
            comment @ (Cause::Comment, _) => comment,
            _ if starts_entry => (Cause::MissingComma, end),
            _ if line.contains('"') && !rest.starts_with([':', ';', '，']) => {
                (Cause::InnerQuote, end - 1)
            }
            other => other,
        }
    }

    /// A string runs on to the next opening quote if its own end was curled before `separator`.
    fn curled(&self, start: usize, end: usize, separator: char) -> Option<Failure> {
        let content =
            self.text[start..end].strip_suffix('"')?.trim_end().strip_suffix(separator)?;
        let (at, last) = content.trim_end().char_indices().next_back()?;
        is_curly_quote(last).then_some((Cause::CurlyQuote(last), start + at))
    }

    /// Why the cursor is not at the quote that must come next.
    fn not_a_string(&self, open: usize) -> Failure {
        match self.stray(open) {
            (Cause::Unexpected(first), at) if first.is_alphanumeric() || "'`-%".contains(first) => {
                (Cause::Unquoted, at)
            }
            other => other,
        }
    }

    /// What the character at the cursor is doing inside the object that starts at `open`.
    fn stray(&self, open: usize) -> Failure {
        let rest = &self.text[self.at..];
        let cause = match rest.chars().next() {
            None => return (Cause::UnclosedObject, open),
            Some(_) if ["//", "/*", "#"].iter().any(|mark| rest.starts_with(mark)) => {
                Cause::Comment
            }
            Some('[') => Cause::Array,
            Some(quote) if is_curly_quote(quote) => Cause::CurlyQuote(quote),
            Some(other) => Cause::Unexpected(other),
        };
        (cause, self.at)
    }
}
