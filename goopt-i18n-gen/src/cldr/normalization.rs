//! Unicode's canonical decompositions, compositions and combining classes.

use std::collections::{BTreeMap, HashMap};

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{canonical_combining_class, compose};

use super::array;

pub fn source() -> String {
    // Hangul syllables are left to arithmetic.
    let characters = || ('\0'..=char::MAX).filter(|c| !('가'..='힣').contains(c));
    let decomposed: BTreeMap<char, Vec<char>> = characters()
        .map(|character| (character, character.nfd().collect::<Vec<_>>()))
        .filter(|(character, parts)| *parts != [*character])
        .collect();
    let mut by_parts: HashMap<&[char], char> = HashMap::new();
    for (&character, parts) in &decomposed {
        // Of two characters with the same parts, NFC has at most one.
        if character.nfc().eq([character]) || !by_parts.contains_key(&parts[..]) {
            by_parts.insert(parts, character);
        }
    }

    let (mut decompositions, mut compositions) = (Vec::new(), BTreeMap::new());
    for (&character, parts) in &decomposed {
        let (first, second) = match parts[..] {
            [only] => (only, '\0'),
            [first, second] => (first, second),
            [ref start @ .., last] => (by_parts[start], last),
            [] => unreachable!("no character decomposes into nothing"),
        };
        let [whole, left, right] = [character, first, second].map(u32::from);
        decompositions.push(format!("({whole:#X}, ({left:#X}, {right:#X}))"));
        if compose(first, second) == Some(character) {
            compositions.insert((left, right), format!("(({left:#X}, {right:#X}), {whole:#X})"));
        }
    }

    let (mut classes, mut previous) = (Vec::new(), None);
    for character in characters() {
        let class = canonical_combining_class(character);
        if previous.replace(class) != Some(class) {
            classes.push(format!("({:#X}, {class})", u32::from(character)));
        }
    }
    [
        array(
            "Each character and the two that it splits into, sorted. The second may be 0, for none.",
            "DECOMPOSITIONS",
            "(u32, (u32, u32))",
            &decompositions,
        ),
        array(
            "Each pair that NFC joins and the character that it gives, sorted.",
            "COMPOSITIONS",
            "((u32, u32), u32)",
            &compositions.into_values().collect::<Vec<_>>(),
        ),
        array("Where each run of one combining class starts.", "CLASSES", "(u32, u8)", &classes),
    ]
    .concat()
}
