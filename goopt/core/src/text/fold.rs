//! Comparing text in any letter case.

use super::width::WORD_BOUNDARY;

/// Capitals make `ß` equal `ss`, `ς` equal `σ`, and the four Turkish forms of `i` one.
pub(crate) fn fold_case(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            'İ' => folded.push('I'),
            // The dot of a decomposed `İ`.
            '\u{307}' if folded.ends_with('I') => {}
            _ => c.to_uppercase().for_each(|capital| folded.push(capital)),
        }
    }
    folded
}

/// Like [`fold_case`], and without what someone who searches does not type: the marks between Thai
/// words, and the accents that Greek drops in capitals.
pub(crate) fn fold_for_search(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    for c in fold_case(text).chars() {
        folded.push(match c {
            WORD_BOUNDARY => continue,
            '\u{300}'..='\u{36f}' if folded.ends_with(|last| matches!(last, 'Α'..='Ω')) => {
                continue;
            }
            'Ά' => 'Α',
            'Έ' => 'Ε',
            'Ή' => 'Η',
            'Ί' | 'Ϊ' => 'Ι',
            'Ό' => 'Ο',
            'Ύ' | 'Ϋ' => 'Υ',
            'Ώ' => 'Ω',
            _ => c,
        });
    }
    folded
}

#[cfg(test)]
mod tests {
    use super::fold_case;

    #[test]
    fn spellings_that_differ_only_in_case_are_one() {
        assert_eq!(["Maß", "mass"].map(fold_case), ["MASS"; 2]);
        assert_eq!(["ς", "σ"].map(fold_case), ["Σ"; 2]);
        assert_eq!(["i", "ı", "İ", "i\u{307}"].map(fold_case), ["I"; 4]);
        assert_ne!(fold_case("z\u{307}"), fold_case("z"));
    }
}
