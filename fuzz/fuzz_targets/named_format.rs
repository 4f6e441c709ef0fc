//! Named placeholders. An input is a template, a text and a number, with a line end between them.
//! The call has the arguments `text`, `whole`, `float` and `size`.
//!
//! The template is split by a regular expression, which shares no code with goopt's reader.
//!
//! - A placeholder gives what `format!` gives, in every language.
//! - Other text is kept, and an argument is never interpreted.
//! - `n` only adds separators to a number's digits, and `q` only adds quotation marks.
//! - A translation with a placeholder that the call cannot fill is passed over.

#![no_main]

use std::fmt::{self, Display, Formatter};
use std::sync::LazyLock;

use goopt::i18n::{Bundle, Message, Translator};
use goopt_catalog::format::MAX_WIDTH;
use goopt_catalog::table::is_untranslated;
use regex_lite::{Captures, Regex};

const LANGUAGES: [&str; 7] = ["de", "de-CH", "fr", "hi", "ja", "pl", "ar-EG"];
const ENGLISH: &str = "The source text";
/// `format!` takes its fill only as a literal, so it pads with this, which is then replaced.
const FILL: char = '\u{e000}';

/// A doubled brace or a placeholder. `NAME` is any character of a name.
static PIECE: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r"(?x) \{\{ | \}\} | \{ (?: (?<name> NAME+ ) \x20* )?
        (?: : (?: (?<fill> [^}] )? (?<align> [<^>] ) )? (?<plus> \+ )? (?<prefix> \x23 )?
            (?: (?<zero> 0 ) (?<padded> SIZE )? | (?<width> [1-9][0-9]* | WORD\$ ) )?
            (?: \. (?<precision> SIZE ) )? (?<style> [nqxXob] )? \x20*
        )? \}";
    let pattern = pattern.replace("SIZE", r"[0-9]+ | WORD\$");
    let pattern = pattern.replace("WORD", r"[A-Za-z_\x{80}-\x{10ffff}] NAME*");
    Regex::new(&pattern.replace("NAME", r"[0-9A-Za-z_\x{80}-\x{10ffff}]")).unwrap()
});

struct Call<'a> {
    language: &'a str,
    text: &'a str,
    whole: i128,
    float: f64,
    size: usize,
}

libfuzzer_sys::fuzz_target!(|input: &str| {
    let mut parts = input.splitn(3, '\n');
    let [template, text, number] = [(); 3].map(|()| parts.next().unwrap_or_default());
    // A bundle cannot know that the call is named, so it holds `%` to the limits of printf.
    let is_refused = Bundle::new().add("en", [("key", template)]).is_err();
    if is_refused || is_untranslated(template) || text.contains(FILL) {
        return;
    }
    let call = Call {
        language: LANGUAGES[input.len() % LANGUAGES.len()],
        text,
        whole: number.parse().unwrap_or(-1),
        float: number.parse().unwrap_or(0.5),
        size: number.len(),
    };
    let mut is_filled = true;
    let expected = PIECE.replace_all(template, |found: &Captures<'_>| match &found[0] {
        "{{" => "{".to_owned(),
        "}}" => "}".to_owned(),
        written => call.expected(found).unwrap_or_else(|| {
            is_filled = false;
            written.to_owned()
        }),
    });
    assert_eq!(call.render(template, None), expected);
    assert_eq!(call.render(template, Some(ENGLISH)), if is_filled { &expected } else { ENGLISH });
});

impl Call<'_> {
    /// Fills `template` as the only form of a plural, so that the plural rules see a number too.
    fn render(&self, template: &str, english: Option<&str>) -> String {
        let mut bundle = Bundle::new();
        bundle.add("en", english.map(|text| ("key", text))).unwrap();
        bundle.add(self.language, [("key.other", template)]).unwrap();
        let message = Message::new("key").named("text", self.text).named("float", self.float);
        let message = message.named("whole", self.whole).named("size", self.size);
        Translator::new(&bundle, self.language).unwrap().format(&message)
    }

    /// What a placeholder gives, or nothing if the call cannot fill it.
    fn expected(&self, found: &Captures<'_>) -> Option<String> {
        let part = |name| found.name(name).map(|part| part.as_str());
        let size = |written: Option<&str>| written.map_or(Some(None), |w| self.size(w).map(Some));
        let options = Options {
            fill: part("fill").unwrap_or(" "),
            align: part("align").unwrap_or_default(),
            plus: part("plus").is_some(),
            prefix: part("prefix").is_some(),
            zero: part("zero").is_some(),
            width: size(part("padded").or(part("width")))?.unwrap_or(0),
            precision: size(part("precision"))?,
        };
        let (name, style) = (part("name")?, part("style").unwrap_or_default());
        let value: &dyn Display = match name {
            "text" => &self.text,
            "float" => &self.float,
            "whole" => &InBase(self.whole, style),
            "size" => &InBase(self.size as i128, style),
            _ => return None,
        };
        let raw = options.format(value);
        if style != "q" && (style != "n" || name == "text") {
            return Some(raw);
        }
        // `format!` has neither `n` nor `q`, so they are compared with the value without them.
        let shown = self.render(&found[0], None);
        assert!(shown.chars().count() >= options.width, "{shown:?}");
        let mut bare = Options { width: 0, ..options }.format(value);
        if style == "q" {
            let unsigned = bare.trim_start_matches(['+', '-']);
            assert!(shown.contains(unsigned) && shown.len() > bare.len(), "{shown:?}");
        } else if digits(options.fill).is_empty() {
            if name != "float" {
                bare += &"0".repeat(options.precision.unwrap_or(0));
            }
            assert_eq!(digits(&shown), digits(&bare), "{shown:?}");
        }
        Some(shown)
    }

    /// A width or a precision. Only one that comes from an argument is cut down to the limit.
    fn size(&self, written: &str) -> Option<usize> {
        let digits = match written {
            "size$" => self.size.to_string(),
            "whole$" => self.whole.to_string(),
            "float$" => self.float.to_string(),
            _ => return written.parse().ok().filter(|&size| size <= MAX_WIDTH),
        };
        Some(digits.parse::<usize>().ok()?.min(MAX_WIDTH))
    }
}

#[derive(Clone, Copy)]
struct Options<'a> {
    fill: &'a str,
    align: &'a str,
    plus: bool,
    prefix: bool,
    zero: bool,
    width: usize,
    precision: Option<usize>,
}

impl Options<'_> {
    /// What `format!` makes of `value` with these options.
    fn format(self, value: &dyn Display) -> String {
        /// Writes out a format string for each combination of the options whose conditions follow.
        macro_rules! choose {
            ([$($spec:literal)*]) => {
                match self.precision {
                    Some(p) => format!(concat!("{0:", $($spec,)* "1$.2$}"), value, self.width, p),
                    None => format!(concat!("{0:", $($spec,)* "1$}"), value, self.width),
                }
            };
            ([$($spec:literal)*] $option:ident $sign:literal $($rest:tt)*) => {
                match self.$option {
                    true => choose!([$($spec)* $sign] $($rest)*),
                    false => choose!([$($spec)*] $($rest)*),
                }
            };
        }
        let padded = match self.align {
            "<" => choose!(["\u{e000}<"] plus "+" prefix "#" zero "0"),
            "^" => choose!(["\u{e000}^"] plus "+" prefix "#" zero "0"),
            ">" => choose!(["\u{e000}>"] plus "+" prefix "#" zero "0"),
            _ => choose!([] plus "+" prefix "#" zero "0"),
        };
        padded.replace(FILL, self.fill)
    }
}

/// A whole number in the base of a style. Where `format!` gives the two's complement of a negative
/// number, goopt gives a minus sign.
struct InBase<'a>(i128, &'a str);

impl Display for InBase<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let magnitude = self.0.unsigned_abs();
        let (prefix, digits) = match self.1 {
            "x" => ("0x", format!("{magnitude:x}")),
            "X" => ("0x", format!("{magnitude:X}")),
            "o" => ("0o", format!("{magnitude:o}")),
            "b" => ("0b", format!("{magnitude:b}")),
            _ => return self.0.fmt(f),
        };
        f.pad_integral(self.0 >= 0, prefix, &digits)
    }
}

/// The values of the ASCII and Arabic-Indic digits of a text.
fn digits(text: &str) -> Vec<u32> {
    let arabic = |c: char| ('٠'..='٩').contains(&c).then(|| u32::from(c) - u32::from('٠'));
    text.chars().filter_map(|c| c.to_digit(10).or_else(|| arabic(c))).collect()
}
