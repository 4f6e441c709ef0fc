//! Unicode's two canonical forms, in which a name with accents may be typed.
//!
//! The crate `unicode-normalization` would add two crates and a second to every user's build. The
//! tool generates these tables from it, and tests the results against it.

#[rustfmt::skip]
mod data;

use crate::look_up;

// A Hangul syllable is a leading consonant, a vowel and perhaps a trailing consonant, and its code
// point is computed from theirs.
const FIRST_SYLLABLE: u32 = 0xAC00;
const FIRST_LEADING: u32 = 0x1100;
const FIRST_VOWEL: u32 = 0x1161;
/// One before the first trailing consonant, as 0 stands for none.
const NO_TRAILING: u32 = 0x11A7;
const LEADINGS: u32 = 19;
const VOWELS: u32 = 21;
const TRAILINGS: u32 = 28;
const SYLLABLES: u32 = LEADINGS * VOWELS * TRAILINGS;

/// The text in NFD: each accent is a character of its own.
pub fn decomposed(text: &str) -> String {
    let mut parts = Vec::with_capacity(text.len());
    text.chars().for_each(|character| push_parts(character.into(), &mut parts));
    for marks in parts.split_mut(|&part| class(part) == 0) {
        marks.sort_by_key(|&mark| class(mark));
    }
    parts.into_iter().filter_map(char::from_u32).collect()
}

/// The NFC of a text that is [in NFD](decomposed): accents are joined to their letters.
pub fn composed(decomposed: &str) -> String {
    let mut joined: Vec<u32> = Vec::with_capacity(decomposed.len());
    // The position of the last letter, and the class of the last mark that stayed apart from it.
    let (mut letter, mut last_mark): (Option<usize>, _) = (None, None);
    for part in decomposed.chars().map(u32::from) {
        let class = class(part);
        if let Some(letter) = letter.filter(|_| last_mark.is_none_or(|last| last < class))
            && let Some(both) = join(joined[letter], part)
        {
            joined[letter] = both;
            continue;
        }
        if class == 0 {
            letter = Some(joined.len());
        }
        last_mark = (class != 0).then_some(class);
        joined.push(part);
    }
    joined.into_iter().filter_map(char::from_u32).collect()
}

fn push_parts(character: u32, parts: &mut Vec<u32>) {
    if character < 0x80 {
        parts.push(character);
    } else if let Some(syllable) = offset(character, FIRST_SYLLABLE, SYLLABLES) {
        let (start, trailing) = (syllable / TRAILINGS, syllable % TRAILINGS);
        parts.extend([FIRST_LEADING + start / VOWELS, FIRST_VOWEL + start % VOWELS]);
        parts.extend((trailing != 0).then_some(NO_TRAILING + trailing));
    } else if let Some(&(first, second)) = look_up(&data::DECOMPOSITIONS, &character) {
        push_parts(first, parts);
        parts.extend((second != 0).then_some(second));
    } else {
        parts.push(character);
    }
}

fn join(first: u32, second: u32) -> Option<u32> {
    if second < 0x80 {
        None
    } else if let Some(leading) = offset(first, FIRST_LEADING, LEADINGS) {
        let vowel = offset(second, FIRST_VOWEL, VOWELS)?;
        Some(FIRST_SYLLABLE + (leading * VOWELS + vowel) * TRAILINGS)
    } else if let Some(syllable) = offset(first, FIRST_SYLLABLE, SYLLABLES) {
        let trailing = offset(second, NO_TRAILING, TRAILINGS)?;
        (syllable.is_multiple_of(TRAILINGS) && trailing != 0).then_some(first + trailing)
    } else {
        look_up(&data::COMPOSITIONS, &(first, second)).copied()
    }
}

/// The canonical combining class, by which the marks on one letter are ordered. A letter has 0.
fn class(character: u32) -> u8 {
    if character < 0x80 {
        return 0;
    }
    data::CLASSES[data::CLASSES.partition_point(|&(start, _)| start <= character) - 1].1
}

/// The position of a character among the `count` that start at `first`.
fn offset(character: u32, first: u32, count: u32) -> Option<u32> {
    character.checked_sub(first).filter(|&offset| offset < count)
}
