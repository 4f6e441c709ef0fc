use std::io;

use goopt::i18n::{Argument, Bundle, Translator};
use goopt::{message, t};

use crate::{say, translator};

/// Each template must give for each value what `format!` gives.
macro_rules! assert_like_format {
    ($v:ident in $values:expr; $($template:literal)*) => {
        for $v in $values {
            $(assert_eq!(say!("de", $template, v = $v), format!($template), "{}", $template);)*
        }
    };
}

#[test]
fn a_text_is_read_as_format_reads_it() {
    assert_like_format!(v in ["", "ab", "größer als"];
        "{v}" "{v:6}" "{v:>6}" "{v:·^7}" "{v:.3}" "{v:-<8.1}" "{v:06}" "{{{v}}} {{v}} 100%s %% {v }");
    assert_like_format!(v in [0, 7, -42, 1_234_567];
        "{v}" "{v:6}" "{v:<6}" "{v:^+6}" "{v:06}" "{v:*<+06}" "{v:.2}");
    assert_like_format!(v in [0.0, -0.0, 2.5, -1234.567, 1e21, f64::INFINITY, f64::NAN];
        "{v}" "{v:.0}" "{v:9.2}" "{v:+09.1}" "{v:<9}");
    assert_like_format!(v in [0_u128, 255, u128::MAX]; "{v:x}" "{v:#06X}" "{v:o}" "{v:#b}");
    assert_like_format!(v in [0.1_f32]; "{v}" "{v:.10}");
    assert_eq!(say!("en", "{v:>w$.p$}", v = 2.5, w = 6, p = 2), "  2.50");
    assert_eq!(say!("en", "{type} {größe}", r#type = 1, größe = 2,), "1 2");
}

#[test]
fn q_and_n_follow_the_language() {
    let list = Argument::list(vec!["a".into(), "b".into()]);
    assert_eq!(say!("en", "{v:q} {v:>5q} {l:q}", v = "x", l = list), "“x”   “x” “a”, “b”");
    assert_eq!(
        say!("en", "{v:n} {v:.1n} {v} {w:n}", v = 12_345, w = "x"),
        "12,345 12,345.0 12345 x"
    );
    #[cfg(feature = "cldr")]
    assert_eq!(say!("de", "{v:10.2n} {v:q}", v = 1234.5), "  1.234,50 „1234.5“");
}

#[test]
fn any_other_call_leaves_braces_alone() {
    assert_eq!(say!("en", "{name} {{name}} %%"), "{name} {{name}} %");
    assert_eq!(say!("en", "{name} %s", 1), "{name} 1");
}

#[test]
fn a_stray_brace_stays_and_an_argument_is_never_read_as_a_text() {
    assert_eq!(say!("en", "{ {a} } {a:?}", a = "{b}", b = 1), "{ {b} } {a:?}");
}

#[test]
fn count_picks_the_form_or_else_the_first_number() {
    let english = translator("en", &[("n.zero", "none"), ("n.one", "one"), ("n.other", "many")]);
    assert_eq!(t!(english => "n", done = 1, count = 5), "many");
    assert_eq!(t!(english => "n", name = "x", done = 1, total = 5), "one");
    assert_eq!(t!(english => "n", count = 0), "none");
    assert_eq!(t!(english => "n", count = 0.0), "none");
    assert_eq!(t!(english => "n", count = 0.1), "many");
    assert_eq!(t!(english => "n", 0), "many");
}

#[test]
fn a_translation_needs_no_zero_form_and_that_form_serves_no_other_number() {
    let mut bundle = Bundle::new();
    bundle.add("en", [("n.zero", "none"), ("n.other", "{count} files")]).unwrap();
    bundle.add("de", [("n.other", "{count} Dateien")]).unwrap();
    bundle.add("it", [("n.zero", "nessuno")]).unwrap();
    let say = |tag, count: u8| t!(Translator::new(&bundle, tag).unwrap() => "n", count = count);
    assert_eq!([say("de", 0), say("it", 0), say("it", 2)], ["0 Dateien", "nessuno", "2 files"]);
}

#[test]
fn a_translation_that_cannot_be_filled_is_passed_over() {
    for broken in ["Hallo {nmae}", "Hallo {}", "Hallo {0}", "{name:w$}", "{name:9999}", "{名前}"]
    {
        let mut bundle = Bundle::new();
        bundle.add("en", [("hello", "Hello {name}")]).unwrap();
        bundle.add("de", [("hello", broken)]).unwrap();
        let german = Translator::new(&bundle, "de").unwrap();
        assert_eq!(t!(german => "hello", name = "Ada"), "Hello Ada");
        assert_eq!(german.format(&message!("hello", name = "Ada")), "Hello Ada");
    }
    assert_eq!(say!("en", "{done} of {total}", done = 1), "1 of {total}");
}

#[test]
fn an_error_of_the_system_is_translated_in_a_named_call_only() {
    let mut bundle = Bundle::new();
    bundle.add("en", [("named", "{cause}"), ("english", "{cause}")]).unwrap();
    let texts = [("named", "{cause}"), ("printf", "%s"), ("goopt.system.not_found", "Mankas")];
    bundle.add("eo", texts).unwrap();
    bundle.add("cy", [("named", "{cause}")]).unwrap();
    let speaker = |tag| Translator::new(&bundle, tag).unwrap();
    let missing = std::fs::read("no such file").unwrap_err();

    assert_eq!(t!(speaker("eo") => "named", cause = missing), "Mankas");
    for untranslated in [
        t!(speaker("eo") => "printf", missing),
        t!(speaker("eo") => "english", cause = missing),
        t!(speaker("en") => "named", cause = missing),
        t!(speaker("cy") => "named", cause = missing),
    ] {
        assert_eq!(untranslated, missing.to_string());
    }
    let own = io::Error::new(io::ErrorKind::NotFound, "no such user");
    assert_eq!(t!(speaker("eo") => "named", cause = own), "no such user");
}

#[test]
fn an_error_whose_type_is_inferred_later_is_an_argument() {
    let number: Result<u8, String> =
        "".parse().map_err(|cause| say!("en", "{cause}", cause = cause));
    assert_eq!(number.unwrap_err(), "".parse::<u8>().unwrap_err().to_string());
}
