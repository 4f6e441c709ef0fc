//! The system's language, by gettext's rules.

use goopt_catalog::tag::Tag;

use super::request::{Formats, tags_in};
use crate::environment::Environment;

/// The system's languages that are usable, best first, and its formats. `None` if there are none.
pub(super) fn choose(
    environment: &Environment,
    is_usable: &dyn Fn(&Tag) -> bool,
) -> Option<(Vec<Tag>, Formats)> {
    let overriding = environment.text("LC_ALL");
    let is_overridden = overriding.is_some();
    let category = |name| if is_overridden { None } else { environment.text(name) };
    let (messages, characters) = (category("LC_MESSAGES"), category("LC_CTYPE"));
    let general = overriding.or_else(|| environment.text("LANG"));
    let locale = messages.as_deref().or(general.as_deref());
    // In another charset any translation would be garbled, so `LANGUAGE` cannot count either.
    let is_garbled = characters.as_deref().or(general.as_deref()).is_some_and(has_other_charset);
    if is_garbled || locale.is_some_and(is_c) {
        return None;
    }
    let list = match environment.text("LANGUAGE") {
        None if locale.is_none() => settings(environment),
        list => list,
    };
    // A `C` in the list asks for the untranslated text, so nothing after it counts.
    let (mut wanted, has_c) = list.map(|list| tags_in(&list, is_usable, is_c)).unwrap_or_default();
    let locale = locale.and_then(Tag::parse).filter(is_usable);
    wanted.extend(locale.filter(|_| !has_c));

    // `LANGUAGE=de` says nothing against the Swiss numbers of `LANG=de_CH`.
    let first = *wanted.first()?;
    let asked = locale.filter(|locale| first.is_parent_of(locale)).unwrap_or(first);
    let format = |name| match category(name) {
        Some(locale) if is_c(&locale) => None,
        Some(locale) => Tag::parse(&locale).or(Some(asked)),
        None => Some(asked),
    };
    let formats = Formats {
        numbers: format("LC_NUMERIC"),
        #[cfg(feature = "dates")]
        dates: format("LC_TIME"),
    };
    Some((wanted, formats))
}

fn is_c(locale: &str) -> bool {
    matches!(locale.as_bytes(), b"C" | b"POSIX" | [b'C', b'.', ..])
}

/// Whether a locale such as `de_DE.ISO-8859-15@euro` names a charset other than UTF-8.
fn has_other_charset(locale: &str) -> bool {
    let name = locale.bytes().take_while(|&byte| byte != b'@');
    let mut charset = name.skip_while(|&byte| byte != b'.').peekable();
    charset.peek().is_some()
        && !charset.filter(u8::is_ascii_alphanumeric).map(|b| b.to_ascii_lowercase()).eq(*b"utf8")
}

/// The preferred languages of macOS or Windows, in the form of `LANGUAGE`.
#[cfg(any(windows, target_vendor = "apple"))]
fn settings(environment: &Environment) -> Option<String> {
    matches!(environment, Environment::Process)
        .then(|| sys_locale::get_locales().collect::<Vec<_>>().join(":"))
}

/// Elsewhere the variables are the settings.
#[cfg(not(any(windows, target_vendor = "apple")))]
fn settings(_environment: &Environment) -> Option<String> {
    None
}
