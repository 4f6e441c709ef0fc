//! The markup within a line: code, emphasis and links.

use super::{Reader, run_length};
use crate::text::styled::Role;
use crate::text::width::char_width;

impl<'a> Reader<'a> {
    /// Appends `text`, whose plain parts have `role`.
    pub(super) fn inline(&mut self, text: &str, role: Role) {
        let (mut done, mut at) = (0, 0);
        while let Some(&byte) = text.as_bytes().get(at) {
            if !matches!(byte, b'`' | b'*' | b'_' | b'[' | b'<' | b'\\') {
                at += 1;
                continue;
            }
            let (before, rest) = text.split_at(at);
            self.out.push(role, &before[done..]);
            done = at;
            let length = match byte {
                b'`' => self.code(rest, role),
                b'<' => self.autolink(rest, role),
                b'[' if !before.ends_with(|c: char| c.is_ascii_alphanumeric()) => {
                    self.link(rest, role)
                }
                _ if byte == b'[' || !can_open(before) => None,
                b'\\' => self.escaped_pair(rest, role),
                _ => self.emphasis(rest, role),
            };
            at += length.unwrap_or_else(|| run_length(rest, byte));
            done = if length.is_some() { at } else { done };
        }
        self.out.push(role, &text[done..]);
    }

    // Each of these reads one construct at the start of `text` and gives its length, if it is one.

    fn code(&mut self, text: &str, outer: Role) -> Option<usize> {
        let ticks = run_length(text, b'`');
        let end = closing_run(text, ticks)?;
        let code = &text[ticks..end];
        // In `this' and `that', the second backtick closes nothing.
        if code.trim_ascii().is_empty() || (code.ends_with(' ') && !code.starts_with(' ')) {
            return None;
        }
        let code = code.trim_ascii();
        let is_one_word = !code.contains(' ') && code.bytes().any(|b| !b.is_ascii_punctuation());
        let (open, close) = if is_one_word { ("", "") } else { self.punctuation.quotes };
        self.out.push(within(outer, Role::Decoration), open);
        self.out.push(within(outer, Role::Literal), code);
        self.out.push(within(outer, Role::Decoration), close);
        Some(end + ticks)
    }

    fn emphasis(&mut self, text: &str, outer: Role) -> Option<usize> {
        let mark = text.as_bytes()[0];
        let marks = run_length(text, mark);
        let is_edge = |c: char, also: &[u8]| {
            !c.is_ascii() || c.is_ascii_alphanumeric() || also.contains(&(c as u8))
        };
        let end = closing_run(text, marks)?;
        let inner = &text[marks..end];
        let ends_word =
            inner.ends_with(|c| is_edge(c, b"`)]>\"'.,:!?%*_")) && can_close(&text[end + marks..]);
        let starts_word = inner.starts_with(|c| is_edge(c, b"`([<\"'"))
            || (inner.starts_with('-') && (marks > 1 || inner.starts_with("--")));
        // `__init__` is far more often a name than bold text.
        let is_name = mark == b'_' && marks > 1 && inner.is_ascii() && !inner.contains(' ');
        if marks > 3 || !starts_word || !ends_word || is_name {
            return None;
        }
        self.inline(inner, within(outer, if marks == 1 { Role::Emphasis } else { Role::Strong }));
        Some(end + marks)
    }

    /// `[words](url)`, or `[words][name]` or `[name]` with a definition of the name.
    fn link(&mut self, text: &str, outer: Role) -> Option<usize> {
        let (words, after) = text[1..].split_once(']').filter(|(words, _)| !words.contains('['))?;
        let (url, length) = match after.as_bytes() {
            [b'(', ..] => destination(after)?,
            [b'[', b']', ..] => (self.url_of(&text[1..])?, 2),
            [b'[', ..] => (self.url_of(&after[1..])?, after.find(']')? + 1),
            _ => (self.url_of(&text[1..])?, 0),
        };
        let is_named = !words.is_empty() && words != url;
        let (open, close) = if is_named { (" (", ")") } else { ("", "") };
        self.inline(if is_named { words } else { "" }, within(outer, Role::Link));
        self.out.push(within(outer, Role::Decoration), open);
        self.out.push(within(outer, Role::Url), url);
        self.out.push(within(outer, Role::Decoration), close);
        Some(words.len() + 2 + length)
    }

    /// The URL that is defined for the name that `text` starts with.
    fn url_of(&mut self, text: &str) -> Option<&'a str> {
        let mut definitions = self.lines.iter().filter_map(|line| definition(line));
        let (_, url) = definitions.find(|(name, _)| names(text, name))?;
        self.linked.push(url);
        Some(url)
    }

    fn autolink(&mut self, text: &str, outer: Role) -> Option<usize> {
        let (url, _) = text[1..].split_once('>').filter(|(url, _)| has_scheme(url))?;
        self.out.push(within(outer, Role::Url), url);
        Some(url.len() + 2)
    }

    /// `\*words\*` and the like. A backslash by itself stays, as in `\.txt` or `C:\*`.
    fn escaped_pair(&mut self, text: &str, role: Role) -> Option<usize> {
        let close = match *text.as_bytes().get(1)? {
            b'[' => b']',
            b'<' => b'>',
            mark @ (b'*' | b'_' | b'`') => mark,
            _ => return None,
        };
        let end = text.as_bytes().windows(2).skip(3).position(|two| two == [b'\\', close])? + 3;
        let is_word = text.as_bytes()[2].is_ascii_alphanumeric() && can_close(&text[end + 2..]);
        is_word.then(|| {
            self.out.push(role, &text[1..end]);
            self.out.push(role, &text[end + 1..end + 2]);
            end + 2
        })
    }
}

/// The role of a construct inside another. A heading and a link keep one look throughout.
fn within(outer: Role, inner: Role) -> Role {
    if matches!(outer, Role::Heading | Role::Subheading | Role::Link) { outer } else { inner }
}

/// Where the `length` marks that `text` starts with come again.
fn closing_run(text: &str, length: usize) -> Option<usize> {
    let (bytes, mut at) = (text.as_bytes(), length);
    loop {
        at += bytes[at..].iter().position(|&byte| byte == bytes[0])?;
        let run = run_length(&text[at..], bytes[0]);
        if run == length {
            return Some(at);
        }
        at += run;
    }
}

/// Whether a word can start after `before`. After a quotation mark a star is a glob's.
fn can_open(before: &str) -> bool {
    before.chars().next_back().is_none_or(|c| matches!(c, ' ' | '(') || is_boundary(c))
}

/// Whether a word can end before `after`. In `*a*.txt` it cannot.
fn can_close(after: &str) -> bool {
    let after = after.trim_start_matches(['.', ',', ':', ';', '!', '?', ')']);
    after.chars().next().is_none_or(|c| c == ' ' || is_boundary(c))
}

/// Dashes, the punctuation of other scripts, and the letters of those that have no spaces.
fn is_boundary(c: char) -> bool {
    matches!(c, '\u{a0}' | '\u{200b}' | '\u{202f}' | '–' | '—' | '،' | '؛' | '؟' | '۔' | '।')
        || matches!(c, '\u{e00}'..='\u{109f}' | '\u{1780}'..='\u{17ff}')
        || char_width(c) == 2
}

/// The URL in `(url)` or `(url "title")`, and the length of all that. `[0-9](a|b)` has none.
fn destination(text: &str) -> Option<(&str, usize)> {
    let mut depth = 0;
    let end = text.bytes().position(|byte| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        depth == 0
    })?;
    let (url, title) = text[1..end].split_once(' ').unwrap_or((&text[1..end], "\""));
    (title.starts_with('"') && is_url(url)).then_some((url, end + 1))
}

/// The name and the URL in a line such as `[name]: url`.
pub(super) fn definition(line: &str) -> Option<(&str, &str)> {
    let (name, after) = line.strip_prefix('[')?.split_once(']')?;
    after.strip_prefix(": ").filter(|url| is_url(url)).map(|url| (name, url))
}

/// Whether `text`, which follows a `[`, is `name` and a closing bracket.
fn names(text: &str, name: &str) -> bool {
    text.split_once(']').is_some_and(|(own, _)| own.eq_ignore_ascii_case(name))
}

/// A URL, a relative link to a page, or the path of a Rust item.
fn is_url(text: &str) -> bool {
    let page = text.split('#').next().unwrap_or_default();
    let is_relative = [".md", ".html"].iter().any(|ending| page.ends_with(ending))
        || ["#", "./", "../", "crate::", "Self::"].iter().any(|start| text.starts_with(start));
    has_scheme(text) || (is_relative && !text.contains(' '))
}

fn has_scheme(text: &str) -> bool {
    !text.contains(' ') && ["https://", "http://", "mailto:"].iter().any(|s| text.starts_with(s))
}
