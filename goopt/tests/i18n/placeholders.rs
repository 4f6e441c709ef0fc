use std::path::Path;

use goopt::i18n::{Argument, Message};
use goopt::{message, t};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{say, translator};

#[test]
fn raw_verbs_are_the_same_in_every_language() {
    for tag in ["en", "de", "ar-EG"] {
        assert_eq!(say!(tag, "%[1]d %[1]v %[1]x %.2[1]f", 12345), "12345 12345 3039 12345.00");
        assert_eq!(
            say!(tag, "%[1]v %[1]f %[1].2f %[1].0f", 1234.75),
            "1234.75 1234.750000 1234.75 1235"
        );
    }
}

#[test]
fn width_flags_and_precision_are_those_of_printf() {
    assert_eq!(
        say!("en", "%[1]5d|%[1]-5d|%[1]05d|%[1]+d|%[1].3d", 42),
        "   42|42   |00042|+42|042"
    );
    assert_eq!(say!("en", "%[1]06d|%[1]+d|%[1]04x|%[1]-06d|", -26), "-00026|-26|-01a|-26   |");
    assert_eq!(say!("en", "%[1]6s|%[1]-6s|%[1].2s", "größe"), " größe|größe |gr");
    assert_eq!(say!("en", "%+08.2f|%.1s", 2.5, 1234.56), "+0002.50|1,234.6");
}

#[test]
fn extreme_numbers_keep_their_value() {
    assert_eq!(say!("en", "%x", u128::MAX), "f".repeat(32));
    assert_eq!(say!("de", "%d", i128::MIN), i128::MIN.to_string());
    assert_eq!(say!("de", "%s %s %v", f64::NAN, f64::NEG_INFINITY, 0.1_f32), "NaN -inf 0.1");
}

#[test]
fn what_is_no_placeholder_stays_text() {
    assert_eq!(say!("en", "100%|%%|50% done|{x}|d'%s|%2$s", "%d"), "100%|%|50% done|{x}|d'%d|%2$s");
    assert_eq!(say!("en", "100%%"), "100%");
}

#[test]
fn an_unfit_verb_still_shows_the_value() {
    assert_eq!(say!("en", "%d %.1f %x", "many", "some", 1.5), "many some 1.5");
}

#[test]
fn quotes_are_those_of_the_language_of_the_text() {
    let quoted = ["en", "de", "fr", "ja", "zh-TW", "zh"].map(|tag| say!(tag, "%q", "a"));
    assert_eq!(quoted, ["“a”", "„a“", "«\u{a0}a\u{a0}»", "「a」", "「a」", "“a”"]);
}

#[test]
fn lists_and_messages_are_worded_by_the_same_translator() {
    let pairs = [("goopt.msg.list_separator", "、"), ("outer", "%s：%q"), ("inner", "%d件")];
    let list = Argument::list(vec!["a".into(), "b".into()]);
    let message = Message::new("outer").arg(message!("inner", 2)).arg(list);
    assert_eq!(translator("ja", &pairs).format(&message), "2件：「a」、「b」");
}

#[test]
fn the_macros_borrow_any_display_value_and_recognize_numbers() {
    let english = translator("en", &[("k", "%s %s %s %s %s")]);
    let (key, text, count) = (String::from("k"), String::from("text"), 10_000_usize);
    let expected = "text 10,000 a/b c 1000";
    let path = Path::new("a/b");
    assert_eq!(
        t!(english => key, text, &&count, path.display(), 'c', format_args!("{}", 1000),),
        expected
    );
    let message = message!(key, *text, Box::new(count), path.display(), 'c', "1000");
    assert_eq!(english.format(&message), expected);
    assert_eq!((key.len(), text.len()), (1, 4));
}

#[test]
fn the_type_of_an_argument_may_be_inferred_after_the_call() {
    let (letter, word) = (|x| say!("en", "%s", x), |x| say!("en", "%s", x));
    let number = |x| say!("en", "%s", x);
    assert_eq!([letter('x'), word("text"), number(1000_u16)], ["x", "text", "1,000"]);
}

#[test]
fn a_path_is_an_argument_as_it_is() {
    let path = std::path::PathBuf::from("größe.txt");
    let text = say!("en", "%s %q %v", path, path.as_path(), path.as_os_str());
    assert_eq!(text, "größe.txt “größe.txt” größe.txt");
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_template_keeps_its_letters(
        template in r"(%|%|\[1\]|2\$|[-+0.\[\]$]|[1-9]|[sdfxvq]|é){1,12}",
        whole: i128,
        float: f64,
    ) {
        let mut bundle = goopt::i18n::Bundle::new();
        prop_assume!(bundle.add("fa", [("k", &template)]).is_ok());
        let persian = goopt::i18n::Translator::new(&bundle, "fa").unwrap();
        let text = t!(persian => "k", whole, float, "größe");
        prop_assert_eq!(text.matches('é').count(), template.matches('é').count());
    }

    #[test]
    fn the_raw_verb_is_display(text: String, whole: i64, float: f32) {
        prop_assert_eq!(say!("de", "%v|%v|%v", text, whole, float), format!("{text}|{whole}|{float}"));
    }
}

#[test]
fn gos_error_verb_takes_only_a_surplus_argument() {
    assert_eq!(say!("en", "Cannot read: %w", "denied"), "Cannot read: denied");
    assert_eq!(say!("en", "%w in %s", "denied", "a.txt"), "denied in a.txt");
    assert_eq!(say!("en", "%[2]s: %[1]w", "denied", "a.txt"), "a.txt: denied");
    assert_eq!(say!("en", "%w is the weekday in %s", "strftime"), "%w is the weekday in strftime");
    assert_eq!(say!("en", "%w"), "%w");
}

#[test]
fn each_language_has_its_own_quotation_marks() {
    for (tags, expected) in [
        (&["fr", "fr-CA"][..], "«\u{a0}x\u{a0}»"),
        (&["ca", "el", "nb", "pt-PT", "uk"], "«x»"),
        (&["bg", "cs", "hr", "sk"], "„x“"),
        (&["hu", "ro", "sr", "sr-Latn"], "„x”"),
        (&["fi", "sv"], "”x”"),
        (&["nl"], "‘x’"),
        (&["bn", "da", "id", "pt", "ta", "th", "vi"], "“x”"),
    ] {
        for tag in tags {
            assert_eq!(say!(tag, "%q", "x"), expected, "{tag}");
        }
    }
}
