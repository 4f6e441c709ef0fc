use goopt::i18n::{Bundle, Domain, Translator};
use goopt::{include_domain, message, t};

use crate::translator;

static TEXTS: Domain = include_domain!("tests/i18n/library");

#[test]
fn its_keys_and_the_applications_never_meet() {
    let german =
        translator("de", &[("failed", "Unseres"), ("ours", "Nur hier"), ("why", "{cause}!")]);
    assert_eq!(german.format(&message!(TEXTS => "failed")), "Es schlug fehl");
    assert_eq!(german.format(&message!(TEXTS => "ours")), "ours");
    assert_eq!(t!(german => "failed"), "Unseres");
    assert_eq!(t!(german => "left"), "left");
    assert_eq!(t!(german => "why", cause = message!(TEXTS => "failed")), "Es schlug fehl!");
}

#[test]
fn a_gap_is_filled_from_the_source_language() {
    let key = String::from("left");
    assert_eq!(translator("de-AT", &[]).format(&message!(TEXTS => key, count = 1)), "1 try left");
    assert_eq!(t!(TEXTS => "left", count = 2), "2 tries left");
}

#[test]
fn the_application_adds_a_language_and_overrides_a_text() {
    static EXTENDED: Domain = include_domain!("tests/i18n/library", crate = goopt);
    let mut ours = Bundle::new();
    ours.add("nl", [("failed", "Mislukt")]).unwrap();
    ours.add("en", [("failed", "No luck")]).unwrap();
    EXTENDED.extend(ours);
    let say =
        |tag| Translator::new(&Bundle::new(), tag).unwrap().format(&message!(EXTENDED => "failed"));
    assert_eq!([say("nl"), say("en"), say("de")], ["Mislukt", "No luck", "Es schlug fehl"]);
}
