//! Writing an edited file: old bytes wherever there are any, and new ones that look like them.

use super::layout::{LINE_ENDS, MAX_INDENT};
use super::{Editor, ROOT};
use crate::json::document::Member;

pub(super) fn file(editor: &Editor<'_>) -> String {
    let (text, members) = (editor.document.text(), &editor.document.tree.members[..]);
    let (before, after) = match members.first() {
        _ if !editor.nodes[ROOT].changed => return text.to_owned(),
        Some(root) => (&text[..root.written.start()], &text[root.written.end()..]),
        None => ("", editor.layout.line_end),
    };
    let mut writer = Writer { editor, text, members, out: String::with_capacity(text.len()) };
    writer.out.push_str(before);
    writer.object(ROOT, Some(""));
    writer.out + after
}

struct Writer<'a> {
    editor: &'a Editor<'a>,
    text: &'a str,
    members: &'a [Member],
    out: String,
}

/// A member or a brace, as one side of the gap between two of them.
#[derive(Clone, Copy)]
struct Side<'a> {
    is_brace: bool,
    /// What it had beside it before, and where that started. A new member had nothing.
    gap: Option<(usize, &'a str)>,
}

/// How an object separates its members.
enum Spacing<'a> {
    Inline { padding: &'a str },
    Lines { outer: &'a str, inner: String },
}

impl<'a> Writer<'a> {
    /// `indent` is that of the line where the member starts, or `None` if it shares that line.
    fn member(&mut self, id: usize, indent: Option<&str>) {
        let (node, layout) = (&self.editor.nodes[id], &self.editor.layout);
        let old = self.members.get(id);
        match &node.new_name {
            Some(name) => layout.quote(name, &mut self.out),
            None => self.out.extend(old.map(|old| &self.text[old.name.range()])),
        }
        match old {
            Some(old)
                if node.new_text.is_none() && (!node.changed || node.first_child.is_none()) =>
            {
                return self.out.push_str(&self.text[old.name.end()..old.written.end()]);
            }
            Some(old) => self.out.push_str(&self.text[old.name.end()..old.written.start()]),
            None => self.out.push_str(layout.colon),
        }
        match &node.new_text {
            Some(json) if node.is_json => self.out.push_str(json),
            Some(text) => layout.quote(text, &mut self.out),
            None => self.object(id, indent),
        }
    }

    fn object(&mut self, id: usize, indent: Option<&str>) {
        let editor = self.editor;
        let spacing = self.spacing(id, indent);
        let inner = match &spacing {
            Spacing::Inline { .. } => None,
            Spacing::Lines { inner, .. } => Some(inner.as_str()),
        };
        let had_members = editor.children(id).any(|child| child < self.members.len());
        let old = self.members.get(id).filter(|_| had_members).map(|object| object.written);
        let mut previous = Side { is_brace: true, gap: old.map(|o| self.gap_from(o.start() + 1)) };
        let mut blank_lines = String::new();
        self.out.push('{');
        let mut children = editor.children(id).peekable();
        while let Some(child) = children.next() {
            let mut old = self.members.get(child);
            let next = Side { is_brace: false, gap: old.map(|o| self.gap_to(o.name.start())) };
            if editor.nodes[child].removed {
                blank_lines.extend(next.gap.map(|(_, gap)| blank_lines_in(gap)));
                continue;
            }
            self.gap(previous, next, &spacing, &std::mem::take(&mut blank_lines));
            self.member(child, inner);
            // Old neighbours with no change among them are copied in one piece.
            if let Some(first) = old {
                let is_kept =
                    |&next: &usize| next < self.members.len() && !editor.nodes[next].changed;
                while let Some(next) = children.next_if(is_kept) {
                    old = self.members.get(next);
                }
                let end = old.unwrap_or(first).written.end();
                self.out.push_str(&self.text[first.written.end()..end]);
            }
            previous = Side { is_brace: false, gap: old.map(|o| self.gap_from(o.written.end())) };
        }
        let close = Side { is_brace: true, gap: old.map(|old| self.gap_to(old.end() - 1)) };
        self.gap(previous, close, &spacing, &blank_lines);
        self.out.push('}');
    }

    fn spacing<'b>(&self, id: usize, indent: Option<&'b str>) -> Spacing<'b> {
        let (editor, layout) = (self.editor, &self.editor.layout);
        let mut old = editor.children(id).filter_map(|child| self.members.get(child)).peekable();
        let had_members = old.peek().is_some();
        let mut gaps = old.map(|member| self.gap_to(member.name.start()).1);
        let own = gaps.find(|gap| gap.contains(LINE_ENDS));
        let is_innermost = editor.children(id).all(|child| editor.nodes[child].new_text.is_some());
        match (own, indent, layout.inline_padding) {
            (Some(gap), ..) => {
                let inner = gap.rsplit(LINE_ENDS).next().filter(|inner| inner.len() <= MAX_INDENT);
                let inner = inner.unwrap_or(&layout.indent).replace(',', " ");
                Spacing::Lines { outer: indent.unwrap_or_default(), inner }
            }
            (None, _, Some(padding)) if id != ROOT && is_innermost => Spacing::Inline { padding },
            (None, Some(outer), _) if !had_members || layout.is_one_line => {
                Spacing::Lines { outer, inner: [outer, &layout.indent].concat() }
            }
            (None, ..) => Spacing::Inline { padding: "" },
        }
    }

    /// Writes what stands between two neighbours, with the blank lines of those removed there.
    fn gap(&mut self, previous: Side<'a>, next: Side<'a>, spacing: &Spacing<'_>, blank: &str) {
        let layout = &self.editor.layout;
        if let Some((_, unchanged)) = previous.gap.filter(|_| previous.gap == next.gap) {
            return self.out.push_str(unchanged);
        }
        let (after, before) = (previous.gap.map(|gap| gap.1), next.gap.map(|gap| gap.1));
        let beside_brace = [(previous.is_brace, after), (next.is_brace, before)]
            .into_iter()
            .rfind(|(is_brace, _)| *is_brace)
            .map(|(_, gap)| gap);
        let shares_line = |gap: &str| after.and(before).is_some() && !gap.contains(LINE_ENDS);
        let indent = match (spacing, beside_brace) {
            (_, Some(Some(gap))) if shares_line(gap) => return self.out.push_str(gap),
            (_, None) if before.is_some_and(|gap| shares_line(gap) && gap.contains(',')) => {
                return self.out.extend(before);
            }
            (Spacing::Inline { padding }, Some(gap)) => {
                return self.out.push_str(gap.unwrap_or(padding));
            }
            (Spacing::Inline { .. }, None) => return self.out.push_str(layout.inline_comma()),
            (Spacing::Lines { outer, .. }, _) if next.is_brace => *outer,
            (Spacing::Lines { inner, .. }, _) => inner,
        };
        // Up to its first line end, a gap belongs to the line before it.
        let tail = after.and_then(split_line).map_or("", |(tail, _)| tail);
        let lead = before.and_then(split_line).map_or(indent, |(_, lead)| lead);
        let needs_comma = beside_brace.is_none();
        if needs_comma && !tail.contains(',') && !lead.contains(',') {
            self.out.push(',');
        }
        let keeps_comma = [needs_comma && !lead.contains(','), true, true, needs_comma];
        for (part, keeps_comma) in [tail, layout.line_end, blank, lead].into_iter().zip(keeps_comma)
        {
            self.out.extend(part.chars().filter(|&character| keeps_comma || character != ','));
        }
    }

    fn gap_from(&self, start: usize) -> (usize, &'a str) {
        let length = self.text.as_bytes()[start..].iter().take_while(is_gap).count();
        (start, &self.text[start..start + length])
    }

    fn gap_to(&self, end: usize) -> (usize, &'a str) {
        let start = end - self.text.as_bytes()[..end].iter().rev().take_while(is_gap).count();
        (start, &self.text[start..end])
    }
}

fn is_gap(byte: &&u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\r' | b'\n' | b',')
}

/// What stands before the first line end, and what stands after it.
fn split_line(gap: &str) -> Option<(&str, &str)> {
    let (tail, rest) = gap.split_at(gap.find(LINE_ENDS)?);
    Some((tail, rest.strip_prefix("\r\n").unwrap_or(&rest[1..])))
}

/// The whole lines of a gap, unless its comma is on one of them.
fn blank_lines_in(gap: &str) -> &str {
    let lead = split_line(gap).map_or("", |(_, lead)| lead);
    let lines = &lead[..lead.rfind(LINE_ENDS).map_or(0, |at| at + 1)];
    if lines.contains(',') { "" } else { lines }
}
