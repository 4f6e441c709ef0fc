//! A reference page in Markdown.

use super::{Chapter, title, units};
use crate::help::Row;
use crate::i18n::Translator;
use crate::text::{Block, Kind, Pieces, Role, Styled, WORD_BOUNDARY};

/// One page for all chapters. The first is the program's.
pub(super) fn page(chapters: &[Chapter], translator: &Translator) -> String {
    let mut parts = Vec::new();
    for (index, Chapter { topic, page, .. }) in chapters.iter().enumerate() {
        let level = if index == 0 { "#" } else { "##" };
        let writer = Writer { level: Some(level), rtl: translator.is_rtl() };
        parts.push(format!("{level} {}", code(Styled::plain(&topic.call).as_str())));
        parts.push(writer.text(&page.header));
        parts.push(writer.text(&page.description));
        if !page.usage.is_empty() {
            parts.push(format!("{level}# {}", escaped(title(page.usage_heading.as_str()), true)));
            parts.push(writer.fenced(page.usage.as_str().trim_end()));
        }
        for table in &page.tables {
            parts.push(format!("{level}# {}", escaped(title(table.heading.as_str()), true)));
            let rows: Vec<String> = table.rows.iter().map(|row| writer.item(row)).collect();
            parts.push(rows.join("\n"));
        }
        parts.push(writer.text(&page.footer));
    }
    parts.retain(|part| !part.is_empty());
    let page = parts.join("\n\n").replace(WORD_BOUNDARY, "");
    (if translator.is_rtl() { directed("rtl", &page) } else { page }) + "\n"
}

/// Markdown has no way of its own to give a direction.
fn directed(direction: &str, markdown: &str) -> String {
    format!("<div dir=\"{direction}\">\n\n{markdown}\n\n</div>")
}

#[derive(Clone, Copy)]
struct Writer {
    /// The marks of the chapter's heading. Inside a list, headings are bold lines.
    level: Option<&'static str>,
    rtl: bool,
}

impl Writer {
    fn item(self, row: &Row) -> String {
        let mut item = code(row.label.as_str());
        if self.rtl {
            item = format!("<span dir=\"ltr\">{item}</span>");
        }
        let text = Self { level: None, ..self }.text(&row.text);
        match units(&row.text.blocks()).first() {
            None => {}
            Some(unit) if is_running_text(unit) => item = format!("{item}: {text}"),
            Some(_) => item = format!("{item}\n\n{text}"),
        }
        format!("- {}", indented(&item, 2).trim_start())
    }

    fn text(self, text: &Styled) -> String {
        let mut out = String::new();
        // The text of the list item that is open starts in this column.
        let (mut previous, mut item_column) = (Kind::Blank, None);
        let blocks = text.blocks();
        for unit in units(&blocks) {
            let block = &unit[0];
            let kind = if is_running_text(unit) { Kind::Paragraph } else { block.kind };
            if kind == Kind::Blank {
                previous = kind;
                continue;
            }
            let least_indent =
                if kind == Kind::Example { item_column.map(|c| c + 1) } else { item_column };
            let continues_item = least_indent.is_some_and(|least| block.indent >= least);
            out.push_str(match (previous, kind) {
                _ if out.is_empty() => "",
                (Kind::Paragraph, Kind::Paragraph) => "\\\n",
                (Kind::Item, Kind::Paragraph) if continues_item => "\n",
                (Kind::Item, Kind::Item) => "\n",
                _ => "\n\n",
            });
            // Outside a list, indentation would be dropped or would start a block of code.
            let indent = if continues_item { block.indent } else { 0 };
            out.push_str(&indented(&self.unit(text, unit, kind), indent));
            previous = kind;
            if !continues_item {
                item_column = (kind == Kind::Item).then(|| block.indent + block.marker.len());
            }
        }
        out
    }

    fn unit(self, text: &Styled, unit: &[Block], kind: Kind) -> String {
        let Block { marker, body, .. } = unit[0].clone();
        let heading = || escaped(title(&text.as_str()[body.clone()]), true);
        match (kind, self.level) {
            (Kind::Heading, Some(level)) => format!("{level}# {}", heading()),
            (Kind::Subheading, Some(level)) => format!("{level}## {}", heading()),
            (Kind::Heading | Kind::Subheading, None) => format!("**{}**", heading()),
            (Kind::Example, _) => {
                let lines = unit.iter().filter(|line| line.kind != Kind::Blank);
                let margin = lines.map(|line| line.indent).min().unwrap_or(0);
                let line = |line: &Block| {
                    " ".repeat(line.indent.saturating_sub(margin))
                        + &text.as_str()[line.body.clone()]
                };
                self.fenced(&unit.iter().map(line).collect::<Vec<_>>().join("\n"))
            }
            (Kind::Row, _) => table(text, unit),
            _ => text.as_str()[marker].to_owned() + &inline(text.pieces_of(body), Role::Plain),
        }
    }

    fn fenced(self, code: &str) -> String {
        let fence = fence(code, 3);
        let block = format!("{fence}text\n{code}\n{fence}");
        if self.rtl { directed("ltr", &block) } else { block }
    }
}

/// A paragraph, or one line of a `verbatim` text, which needs no block of code.
fn is_running_text(unit: &[Block]) -> bool {
    matches!(
        unit,
        [Block { kind: Kind::Paragraph, .. } | Block { kind: Kind::Example, indent: 0, .. }]
    )
}

fn table(text: &Styled, rows: &[Block]) -> String {
    let mut lines = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let cell = |cell| match index {
            0 => inline(text.pieces_of(cell), Role::Strong),
            1 => text.pieces_of(cell).as_str().to_owned(),
            _ => inline(text.pieces_of(cell), Role::Plain),
        };
        // A bar needs its backslash even in code there.
        let barred = |cell: String| cell.replace("\\|", "|").replace('|', "\\|");
        let cells: Vec<String> = text.cells(row).into_iter().map(cell).map(barred).collect();
        lines.push(format!("| {} |", cells.join(" | ")));
    }
    lines.join("\n")
}

fn indented(text: &str, columns: usize) -> String {
    let indent = |line: &str| " ".repeat(if line.is_empty() { 0 } else { columns }) + line;
    text.split('\n').map(indent).collect::<Vec<_>>().join("\n")
}

/// One line with its markup. Text in the role `usual` needs none.
fn inline(pieces: Pieces<'_>, usual: Role) -> String {
    let mut out = String::new();
    let mut in_link = false;
    for (role, text) in pieces {
        let plain = escaped(text, out.is_empty());
        match role {
            _ if role == usual => out.push_str(&plain),
            Role::Decoration => {}
            Role::Literal => out.push_str(&code(text)),
            Role::Emphasis => out.push_str(&emphasised(&plain, "*", "em")),
            Role::Strong => out.push_str(&emphasised(&plain, "**", "strong")),
            Role::Link => {
                // An exclamation mark would make an image of the link.
                if out.ends_with('!') {
                    out.insert(out.len() - 1, '\\');
                }
                in_link = true;
                out.push_str(&format!("[{plain}]"));
            }
            Role::Url => {
                let mut url = text.replace('<', "%3C").replace('>', "%3E").replace('\\', "%5C");
                // In a link's target, a reader would turn `&copy;` into a sign.
                if in_link && url.contains(';') {
                    url = url.replace('&', "&amp;");
                }
                out.push_str(&match std::mem::take(&mut in_link) {
                    true if url.contains(['(', ')']) => format!("(<{url}>)"),
                    true => format!("({url})"),
                    false if url.contains(':') => format!("<{url}>"),
                    false => plain,
                });
            }
            _ => out.push_str(&plain),
        }
    }
    out
}

/// Markdown's marks cannot stand beside a space, nor between punctuation and a letter, which
/// happens in Chinese and Japanese.
fn emphasised(text: &str, marks: &str, tag: &str) -> String {
    let words = text.trim_matches(' ');
    let has_plain_ends =
        words.starts_with(char::is_alphanumeric) && words.ends_with(char::is_alphanumeric);
    let marked = match words {
        "" => return text.to_owned(),
        _ if has_plain_ends || words.is_ascii() => format!("{marks}{words}{marks}"),
        _ => format!("<{tag}>{words}</{tag}>"),
    };
    text.replacen(words, &marked, 1)
}

/// Text in which nothing is markup.
fn escaped(text: &str, starts_line: bool) -> String {
    let mut out = String::with_capacity(text.len());
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    for (at, c) in text.char_indices() {
        let between_letters = || {
            text[..at].ends_with(char::is_alphanumeric)
                && text[at + 1..].starts_with(char::is_alphanumeric)
        };
        let is_markup = match c {
            '_' => !between_letters(),
            '\\' | '`' | '*' | '[' | ']' | '#' | '|' | '~' | '$' => true,
            '-' | '+' | '=' => starts_line && at == 0,
            '.' | ')' => starts_line && digits > 0 && at == digits,
            _ => false,
        };
        if is_markup {
            out.push('\\');
        }
        match c {
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '&' => out.push_str("&amp;"),
            '\n' => out.push(' '),
            _ => out.push(c),
        }
    }
    out
}

fn code(text: &str) -> String {
    let fence = fence(text, 1);
    let space = if fence.len() > 1 { " " } else { "" };
    format!("{fence}{space}{}{space}{fence}", text.replace('\n', " "))
}

/// At least `least` backticks, and more than any run of them in `text`.
fn fence(text: &str, least: usize) -> String {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(least.max(longest + 1))
}
