use super::Mismatch::{Added, Lost, Misspelt, OverLimit, Unfit, Unnumbered};
use super::*;

fn indices(text: &str) -> Vec<usize> {
    placeholders(text).map(|placeholder| placeholder.index).collect()
}

#[test]
fn an_index_has_three_spellings_and_the_next_placeholder_follows_it() {
    assert_eq!(indices("%s %d %v"), [0, 1, 2]);
    assert_eq!(indices("%[3]s %2$s %6.2[1]f %s"), [2, 1, 0, 1]);
    assert_eq!(argument_count("%[3]s"), 3);
}

#[test]
fn flags_width_and_precision_are_read() {
    let found = placeholders("%2$+-010.3f").next().unwrap();
    assert_eq!((found.index, found.width, found.precision), (1, 10, Some(3)));
    assert!(found.signed && found.left_aligned && found.zero_padded);
}

#[test]
fn a_percent_sign_that_starts_nothing_is_text() {
    for text in ["100%", "50% done", "%%s", "%[0]s", "%[1", "%é", "%2]s", "%-"] {
        assert_eq!(indices(text), [0; 0], "{text}");
    }
}

#[test]
fn limits_are_inclusive() {
    assert_eq!(first_over_limit("%[99]1024.1024s"), None);
    assert_eq!(first_over_limit("a %[100]s"), Some(("%[100]s", Limit::Index)));
    assert_eq!(first_over_limit("%1025d"), Some(("%1025d", Limit::Width)));
    let huge = "%.99999999999999999999999f";
    assert_eq!(first_over_limit(huge), Some((huge, Limit::Width)));
}

#[test]
fn each_mismatch_is_told_apart() {
    let check = |source, translation| compare(&[source], translation, false);
    assert_eq!(check("%s %d", "%[2]s %[1]q %[1]v"), []);
    assert_eq!(check("%s %d", "%s, %50"), [Lost { expected: "%d" }]);
    assert_eq!(check("%s", "%s %s"), [Added { found: "%s" }]);
    assert_eq!(check("%s %d", "%d %s"), [Unfit { found: "%d", expected: "%s" }]);
    assert_eq!(check("%s %[2]s", "%s %2]s"), [Misspelt { found: "%2]s", expected: "%[2]s" }]);
    assert_eq!(check("%s", "% s"), [Misspelt { found: "% s", expected: "%s" }]);
    assert_eq!(check("", "%2000s"), [OverLimit { found: "%2000s", limit: Limit::Width }]);
}

#[test]
fn a_repeated_mistake_is_one_mismatch() {
    let translation = "%[1]s %[1]d %[1]x %[2]d %[2]s %2000s %3000s %[100]s ".repeat(1000);
    let expected = [
        Unfit { found: "%[1]d", expected: "%s" },
        Added { found: "%[2]d" },
        OverLimit { found: "%2000s", limit: Limit::Width },
        OverLimit { found: "%[100]s", limit: Limit::Index },
    ];
    assert_eq!(compare(&["%s"], &translation, false), expected);
}

#[test]
fn a_plural_form_may_spell_out_the_count_and_nothing_else() {
    let source = ["%s has %d file", "%s has %d files"];
    assert_eq!(compare(&source, "%s hat eine Datei", true), []);
    assert_eq!(compare(&source, "%[2]d Dateien", true), [Lost { expected: "%s" }]);
    assert_eq!(compare(&["one file", "%s files"], "%s Datei", true), []);
    assert_eq!(compare(&["%s in %s"], "nichts", true).len(), 1);
}

#[test]
fn a_spelt_out_count_must_not_slip_into_the_next_placeholder() {
    let check = |source, translation| compare(&[source], translation, true);
    assert_eq!(check("%s copies of %q", "one copy of %q"), [Unnumbered { found: "%q" }]);
    assert_eq!(check("%d files in %s", "one file in %s"), [Unnumbered { found: "%s" }]);
    assert_eq!(check("%s files in %s", "one file in %s"), [Unnumbered { found: "%s" }]);
    assert_eq!(check("%s copies of %q", "%s copies"), [Lost { expected: "%q" }]);
    assert_eq!(check("%s copies of %q", "one copy of %[2]q"), []);
    assert_eq!(check("%s files in %s", "one file in %2$s"), []);
    assert_eq!(check("%q has %s files", "%q has one file"), []);
}
