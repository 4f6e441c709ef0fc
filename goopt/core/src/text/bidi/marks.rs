//! The marks that keep a cell in order on a line that is laid out from left to right.

use super::{Glyph, is_rtl, mirrored, tokens};

const LEFT_TO_RIGHT_MARK: char = '\u{200e}';
const LEFT_TO_RIGHT_ISOLATE: char = '\u{2066}';
const RIGHT_TO_LEFT_ISOLATE: char = '\u{2067}';
const END_OF_ISOLATE: char = '\u{2069}';

/// A right-to-left sentence, with each of its flags, paths and numbers isolated.
pub(super) fn right_to_left(cell: &[Glyph], turns_brackets: bool) -> Vec<Glyph> {
    let chars: Vec<char> = cell.iter().map(|glyph| glyph.0).collect();
    let mut out = vec![(RIGHT_TO_LEFT_ISOLATE, cell[0].1)];
    let mut done = 0;
    for token in tokens::left_to_right(&chars) {
        push_prose(&mut out, &cell[done..token.start], turns_brackets);
        mark(&mut out, LEFT_TO_RIGHT_ISOLATE);
        push_words(&mut out, &cell[token.clone()]);
        mark(&mut out, END_OF_ISOLATE);
        done = token.end;
    }
    push_prose(&mut out, &cell[done..], turns_brackets);
    mark(&mut out, END_OF_ISOLATE);
    mark(&mut out, LEFT_TO_RIGHT_MARK);
    out
}

/// A left-to-right sentence with right-to-left words, which must not reach into the next cell.
pub(super) fn left_to_right(cell: &[Glyph]) -> Vec<Glyph> {
    let mut out = cell.to_vec();
    mark(&mut out, LEFT_TO_RIGHT_MARK);
    out
}

/// Something to type, whose words stay where they are whatever their script.
pub(super) fn syntax(cell: &[Glyph]) -> Vec<Glyph> {
    let mut out = vec![(LEFT_TO_RIGHT_ISOLATE, cell[0].1)];
    push_words(&mut out, cell);
    mark(&mut out, END_OF_ISOLATE);
    mark(&mut out, LEFT_TO_RIGHT_MARK);
    out
}

/// Unless the terminal `turns_brackets`, each is turned here, and isolated so that it stays so.
fn push_prose(out: &mut Vec<Glyph>, glyphs: &[Glyph], turns_brackets: bool) {
    for &(c, role) in glyphs {
        if turns_brackets || mirrored(c) == c {
            out.push((c, role));
        } else {
            mark(out, LEFT_TO_RIGHT_ISOLATE);
            out.push((mirrored(c), role));
            mark(out, END_OF_ISOLATE);
        }
    }
}

/// Ends each right-to-left word with a mark, or it would change places with the next one.
fn push_words(out: &mut Vec<Glyph>, glyphs: &[Glyph]) {
    let mut in_word = false;
    for &(c, role) in glyphs {
        let continues = matches!(c, '-' | '_' | '0'..='9') || (!c.is_ascii() && c != '…');
        if in_word && !continues {
            mark(out, LEFT_TO_RIGHT_MARK);
        }
        in_word = is_rtl(c) || (in_word && continues);
        out.push((c, role));
    }
}

/// A terminal attaches a mark to the character before it, so it shares that one's role.
fn mark(out: &mut Vec<Glyph>, mark: char) {
    if let Some(&(_, role)) = out.last() {
        out.push((mark, role));
    }
}
