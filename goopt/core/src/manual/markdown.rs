//! A reference page in Markdown.

use super::{Chapter, title};
use crate::help::Row;
use crate::i18n::Translator;
use crate::text::{Role, Styled, wrap};

/// One page for all chapters. The first is the program's.
pub(super) fn page(chapters: &[Chapter], translator: &Translator) -> String {
    let mut blocks = Vec::new();
    for (index, Chapter { topic, page, .. }) in chapters.iter().enumerate() {
        let level = if index == 0 { "#" } else { "##" };
        blocks.push(format!("{level} {}", code(Styled::plain(&topic.call).as_str())));
        blocks.push(text(&page.description, ""));
        if !page.usage.is_empty() {
            blocks.push(format!("{level}# {}", inline(title(&page.usage_heading))));
            let usage = page.usage.as_str().trim_end();
            let fence = fence(usage, 3);
            let block = format!("{fence}text\n{usage}\n{fence}");
            blocks.push(if translator.is_rtl() { directed("ltr", &block) } else { block });
        }
        for table in &page.tables {
            blocks.push(format!("{level}# {}", inline(title(&table.heading))));
            let rows: Vec<String> = table.rows.iter().map(|row| item(row, translator)).collect();
            blocks.push(rows.join("\n"));
        }
        blocks.push(text(&page.footer, ""));
    }
    blocks.retain(|block| !block.is_empty());
    let page = blocks.join("\n\n");
    (if translator.is_rtl() { directed("rtl", &page) } else { page }) + "\n"
}

/// Markdown has no way of its own to give a direction.
fn directed(direction: &str, markdown: &str) -> String {
    format!("<div dir=\"{direction}\">\n\n{markdown}\n\n</div>")
}

fn item(row: &Row, translator: &Translator) -> String {
    let mut label = code(row.label.as_str());
    if translator.is_rtl() {
        label = format!("<span dir=\"ltr\">{label}</span>");
    }
    if row.text.is_empty() {
        return format!("- {label}");
    }
    format!("- {label}: {}", text(&row.text, "  "))
}

/// Running text, with `indent` before each line but the first.
fn text(text: &Styled, indent: &str) -> String {
    let mut out = String::new();
    let mut joint = "";
    for line in wrap(text, usize::MAX) {
        if line.range.is_empty() {
            joint = if out.is_empty() { "" } else { "\n\n" };
            continue;
        }
        if !joint.is_empty() {
            out.push_str(joint);
            out.push_str(indent);
        }
        // Spaces would be dropped, or would start a block of code.
        out.push_str(&"&nbsp;".repeat(line.indent));
        for (role, piece) in text.pieces_of(line.range) {
            out.push_str(&if role == Role::Literal { code(piece) } else { inline(piece) });
        }
        joint = "\\\n";
    }
    out
}

/// Text in which nothing is markup, even at the start of a line.
fn inline(text: &str) -> String {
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
            '-' | '+' | '=' => at == 0,
            '.' | ')' => digits > 0 && at == digits,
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
