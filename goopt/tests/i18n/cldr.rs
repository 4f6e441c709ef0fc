use goopt::i18n::{Bundle, Translator};
use goopt::t;

use crate::{say, translator};

const FORMS: [(&str, &str); 6] = [
    ("n.zero", "zero"),
    ("n.one", "one"),
    ("n.two", "two"),
    ("n.few", "few"),
    ("n.many", "many"),
    ("n.other", "other"),
];

#[test]
fn each_language_has_its_own_plural_rules() {
    for (tag, expected) in [
        ("en", "other one other other other other"),
        ("fr", "one one other other other other"),
        ("pt", "one one other other other other"),
        ("pt-PT", "other one other other other other"),
        ("ru", "many one few few many one"),
        ("sr-Latn", "other one few few other one"),
        ("ar", "zero one two few many many"),
        ("pa-PK", "one one other other other other"),
        ("yi", "other one other other other other"),
        ("iw", "other one two other other other"),
        ("zh-Hant", "other other other other other other"),
    ] {
        let translator = translator(tag, &FORMS);
        let forms = [0, 1, 2, 3, 11, -21].map(|count| t!(translator => "n", count));
        assert_eq!(forms.join(" "), expected, "{tag}");
    }
}

#[test]
fn the_rules_are_those_of_the_text_and_the_digits_those_of_the_user() {
    let mut bundle = Bundle::new();
    bundle.add("en", [("n.one", "%s file"), ("n.other", "%s files")]).unwrap();
    assert_eq!(t!(Translator::new(&bundle, "ru").unwrap() => "n", 10_021), "10\u{a0}021 files");
}

#[test]
fn a_missing_form_falls_back_to_other_and_then_to_any() {
    assert_eq!(t!(translator("ru", &[FORMS[1], FORMS[5]]) => "n", 3), "other");
    assert_eq!(t!(translator("ru", &[FORMS[1], FORMS[3], FORMS[4]]) => "n", 1.5), "few");
    assert_eq!(t!(translator("ru", &[FORMS[1]]) => "n", f64::NAN), "one");
}

#[test]
fn numbers_take_the_separators_and_digits_of_the_locale() {
    for (tag, expected) in [
        ("en", "1,234,567.5"),
        ("en-IN", "12,34,567.5"),
        ("de", "1.234.567,5"),
        ("de-CH", "1'234'567.5"),
        ("sr@latin", "1.234.567,5"),
        ("nb", "1\u{a0}234\u{a0}567,5"),
        ("sd-Deva", "1,234,567.5"),
        ("fa", "۱٬۲۳۴٬۵۶۷٫۵"),
    ] {
        assert_eq!(say!(tag, "%s", 1_234_567.5), expected, "{tag}");
    }
    assert_eq!(say!("de", "%+.2s", 1000), "+1.000,00");
}

#[test]
fn the_form_follows_the_digits_that_are_shown() {
    let say =
        |tag, forms: [(&str, &str); 2], number: f64| t!(translator(tag, &forms) => "n", number);
    assert_eq!(say("en", [("n.one", "%.0s minute"), ("n.other", "%.0s minutes")], 1.2), "1 minute");
    assert_eq!(say("en", [("n.one", "%.1f hour"), ("n.other", "%.1f hours")], 1.0), "1.0 hours");
    assert_eq!(say("en", [("n.one", "a minute"), ("n.other", "%.0s minutes")], 0.8), "a minute");
    assert_eq!(say("en", [("n.one", "%d hour"), ("n.other", "%.1f hours")], 1.0), "1 hour");
    assert_eq!(say("ru", [("n.many", "%.0f минут"), ("n.other", "%.0f минуты")], 4.7), "5 минут");

    let named = translator("en", &[("n.one", "{count:.0} day"), ("n.other", "{count:.0} days")]);
    assert_eq!(t!(named => "n", count = 1.2), "1 day");
}
