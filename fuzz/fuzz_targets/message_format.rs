//! Message formats. An input is a template, a text and a number, with a line end between them.
//!
//! - A bundle refuses a template exactly if one of its placeholders exceeds a limit.
//! - Text outside placeholders is kept in order, and a placeholder fills its width.
//! - An argument is never interpreted: it is copied, whatever signs it holds.
//! - `%d`, `%f`, `%x` and `%v` give the same in every language, and what Rust's own formatting does.
//! - `%s` only adds separators to the digits of a number.
//! - A template is a faultless translation of itself.

#![no_main]

use goopt::i18n::{Argument, Bundle, Message, Translator};
use goopt_catalog::format::{self, Piece, Placeholder, Verb};
use goopt_catalog::table::is_untranslated;

const LANGUAGES: [&str; 8] = ["en", "de", "de-CH", "fr", "hi", "ja", "pl", "ar-EG"];

libfuzzer_sys::fuzz_target!(|input: &str| {
    let mut parts = input.splitn(3, '\n');
    let [template, text, number] = [(); 3].map(|()| parts.next().unwrap_or_default());
    if is_untranslated(template) {
        return;
    }
    let is_refused = Bundle::new().add("en", [("key", template)]).is_err();
    assert_eq!(is_refused, format::first_over_limit(template).is_some());
    if is_refused {
        return;
    }
    assert_eq!(format::compare(&[template], template, false), []);

    let language = LANGUAGES[input.len() % LANGUAGES.len()];
    let (whole, float) = (number.parse::<i128>().unwrap_or(-1), number.parse().unwrap_or(0.5));
    let arguments = [text.into(), whole.into(), float.into(), Argument::list(vec![text.into(); 2])];
    let mut joined = String::new();
    for piece in format::pieces_for_call(template, arguments.len()) {
        match piece {
            Piece::Text(text) => joined.push_str(text),
            Piece::LonePercent(_) => joined.push('%'),
            // Only Go's `%w`, which a bundle never refuses, can lead over a limit here.
            Piece::OverLimit(written, _) => {
                assert!(template.contains('w'), "{written} was accepted");
                joined += written;
            }
            Piece::Placeholder(found) if found.index >= arguments.len() => joined += found.written,
            Piece::Placeholder(found) => {
                let shown = render(language, &spelled_out(&found), &arguments);
                assert!(shown.chars().count() >= found.width, "{shown:?}");
                match found.index {
                    0 => check_text(&found, text, &shown),
                    1 => check_number(&found, &expected_whole(&found, whole), &shown),
                    2 => check_number(&found, &expected_float(&found, float), &shown),
                    _ => {}
                }
                joined += &shown;
            }
        }
    }
    assert_eq!(render(language, template, &arguments), joined);
});

/// Fills `template` as the only form of a plural, so that the plural rules see the number too.
fn render(language: &str, template: &str, arguments: &[Argument]) -> String {
    let mut bundle = Bundle::new();
    bundle.add(language, [("key.other", template)]).unwrap();
    let message = arguments.iter().cloned().fold(Message::new("key"), Message::arg);
    Translator::new(&bundle, language).unwrap().format(&message)
}

/// The placeholder with its index and every flag written once, in the order of POSIX.
fn spelled_out(found: &Placeholder<'_>) -> String {
    let flags = [(found.left_aligned, '-'), (found.signed, '+'), (found.zero_padded, '0')];
    let flags: String = flags.iter().filter(|(is_on, _)| *is_on).map(|(_, flag)| flag).collect();
    let width = if found.width == 0 { String::new() } else { found.width.to_string() };
    let precision = found.precision.map(|digits| format!(".{digits}")).unwrap_or_default();
    let verb = found.written.chars().last().filter(|&verb| verb != 'w').unwrap_or('v');
    format!("%{}${flags}{width}{precision}{verb}", found.index + 1)
}

fn padded(found: &Placeholder<'_>, text: &str) -> String {
    let width = found.width;
    if found.left_aligned { format!("{text:<width$}") } else { format!("{text:>width$}") }
}

fn check_text(found: &Placeholder<'_>, text: &str, shown: &str) {
    let longest = found.precision.filter(|_| !found.verb.is_numeric()).unwrap_or(usize::MAX);
    let text: String = text.chars().take(longest).collect();
    match found.verb {
        Verb::Quoted => assert!(shown.contains(&text) && shown.len() > text.len(), "{shown:?}"),
        _ => assert_eq!(shown, padded(found, &text)),
    }
}

/// `raw` is the number without padding, and with a sign only if it is negative.
fn check_number(found: &Placeholder<'_>, raw: &str, shown: &str) {
    let (sign, magnitude) = match raw.strip_prefix('-') {
        Some(magnitude) => ("-", magnitude),
        None => (if found.signed { "+" } else { "" }, raw),
    };
    let fills_with_zeros =
        found.zero_padded && !found.left_aligned && !matches!(magnitude, "inf" | "NaN");
    match found.verb {
        Verb::Quoted => assert!(shown.contains(&format!("{sign}{magnitude}")), "{shown:?}"),
        Verb::Localized => assert_eq!(digits(shown), digits(magnitude), "{shown:?}"),
        _ if fills_with_zeros => {
            let width = found.width.saturating_sub(sign.len());
            assert_eq!(shown, format!("{sign}{magnitude:0>width$}"));
        }
        _ => assert_eq!(shown, padded(found, &format!("{sign}{magnitude}"))),
    }
}

fn expected_whole(found: &Placeholder<'_>, number: i128) -> String {
    let (sign, magnitude) = (if number < 0 { "-" } else { "" }, number.unsigned_abs());
    match (found.verb, precision(found).unwrap_or(0)) {
        (Verb::Decimal, least) => format!("{sign}{magnitude:0least$}"),
        (Verb::Hexadecimal, least) => format!("{sign}{magnitude:0least$x}"),
        (Verb::Fixed | Verb::Localized, decimals @ 1..) => format!("{number}.{:0decimals$}", 0),
        _ => number.to_string(),
    }
}

fn expected_float(found: &Placeholder<'_>, number: f64) -> String {
    precision(found).map_or_else(|| number.to_string(), |decimals| format!("{number:.decimals$}"))
}

fn precision(found: &Placeholder<'_>) -> Option<usize> {
    found.precision.or((found.verb == Verb::Fixed).then_some(6))
}

/// The values of the ASCII and Arabic-Indic digits of a text.
fn digits(text: &str) -> Vec<u32> {
    let arabic = |c: char| ('٠'..='٩').contains(&c).then(|| u32::from(c) - u32::from('٠'));
    text.chars().filter_map(|c| c.to_digit(10).or_else(|| arabic(c))).collect()
}
