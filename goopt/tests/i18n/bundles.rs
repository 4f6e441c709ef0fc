use goopt::i18n::{self, Bundle, LoadError};
use goopt::{message, t};

use crate::translator;

#[test]
#[cfg(feature = "derive")]
fn a_compiled_folder_answers_and_falls_back() {
    let bundle = goopt::include_locales!("tests/i18n/locales");
    let german = goopt::i18n::Translator::new(&bundle, "de").unwrap();
    assert_eq!(t!(german => "greeting", "Ada"), "Hallo Ada");
    assert_eq!([t!(german => "files", 1), t!(german => "files", 2)], ["eine Datei", "2 Dateien"]);
    assert_eq!(t!(german => "farewell"), "Goodbye");
    assert_eq!(t!(german => "no.such.%s", 1), "no.such.%s");

    let bundle = goopt::include_locales!("tests/i18n/locales", source_language = "de");
    assert_eq!(
        t!(goopt::i18n::Translator::new(&bundle, "sv").unwrap() => "only.german"),
        "nur deutsch"
    );
}

#[test]
#[cfg(feature = "derive")]
fn what_is_merged_later_wins_whether_compiled_or_not() {
    let compiled = || goopt::include_locales!("tests/i18n/locales");
    let mut loaded = Bundle::new();
    loaded.add("de", [("greeting", "Servus %s")]).unwrap();
    let greeting = |mut first: Bundle, second| {
        first.merge(second);
        assert_eq!(first.languages(), ["de", "en"]);
        t!(goopt::i18n::Translator::new(&first, "de").unwrap() => "greeting", "Ada")
    };
    assert_eq!(greeting(compiled(), loaded.clone()), "Servus Ada");
    assert_eq!(greeting(loaded, compiled()), "Hallo Ada");
}

#[test]
fn a_key_wins_over_its_forms_and_each_form_keeps_its_key() {
    let pairs =
        [("kind", "Kind %d"), ("kind.other", "Other"), ("n_one", "one"), ("n_other", "more")];
    let english = translator("en", &pairs);
    assert_eq!([t!(english => "kind", 2), t!(english => "kind.other")], ["Kind 2", "Other"]);
    assert_eq!([t!(english => "n_one", 5), t!(english => "n")], ["one", "more"]);
    assert_eq!(t!(english => "n", "2", 1, 3), "one");
}

#[test]
fn a_refused_addition_names_its_cause_and_adds_nothing() {
    let mut bundle = Bundle::new();
    let key = |result: Result<(), LoadError>| result.unwrap_err().message().key().to_owned();
    assert_eq!(key(bundle.add("C", [("a", "b")])), "goopt.locale.bad_tag");
    assert_eq!(key(bundle.add("de", [("a", "b"), ("c", "%100$s")])), "goopt.locale.index_limit");
    assert_eq!(key(bundle.add("de", [("c", "%1025s")])), "goopt.locale.width_limit");
    assert_eq!(bundle.languages(), [""; 0]);
    bundle.add("de", [("c", "%[99]1024s"), ("c.desc", "%2000s")]).unwrap();
}

/// The only test that touches the state of the process.
#[test]
fn the_installed_translator_words_messages_and_sees_later_extensions() {
    let message = message!("process.key", 3);
    translator("nl", &[("process.key", "%d stuks")]).install();
    assert_eq!([message.to_string(), t!("process.key", 4)], ["3 stuks", "4 stuks"]);

    let mut extension = Bundle::new();
    extension.add("nl", [("process.key", "hidden"), ("process.new", "nieuw")]).unwrap();
    i18n::extend_default(extension);
    assert_eq!([message.to_string(), t!("process.new")], ["3 stuks", "nieuw"]);
}

#[test]
fn a_translator_works_on_another_thread() {
    let translator = translator("de", &[("k", "Text")]);
    assert_eq!(std::thread::spawn(move || t!(translator => "k")).join().unwrap(), "Text");
}
