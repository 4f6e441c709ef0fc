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
    let category = |variable| {
        overriding
            .clone()
            .or_else(|| environment.text(variable))
            .or_else(|| environment.text("LANG"))
    };
    let locale = category("LC_MESSAGES");
    // In another charset any translation would be garbled, so `LANGUAGE` cannot count either.
    if locale.as_deref().is_some_and(is_c)
        || category("LC_CTYPE").is_some_and(|locale| has_other_charset(&locale))
    {
        return None;
    }
    let list = match environment.text("LANGUAGE") {
        None if locale.is_none() => settings(environment),
        list => list,
    };
    let end = list.as_deref().and_then(untranslated_from);
    let list = list.as_deref().map(|list| end.and_then(|end| list.get(..end)).unwrap_or(list));
    let mut wanted = list.map(|list| tags_in(list, is_usable)).unwrap_or_default();
    let locale = locale.as_deref().and_then(Tag::parse).filter(is_usable);
    wanted.extend(locale.filter(|_| end.is_none()));

    // `LANGUAGE=de` says nothing against the Swiss numbers of `LANG=de_CH`.
    let first = *wanted.first()?;
    let asked = locale.filter(|locale| first.is_parent_of(locale)).unwrap_or(first);
    let format = |variable| match environment.text(variable) {
        Some(locale) if !is_overridden && is_c(&locale) => None,
        Some(locale) if !is_overridden => Tag::parse(&locale).or(Some(asked)),
        _ => Some(asked),
    };
    let formats = Formats {
        numbers: format("LC_NUMERIC"),
        #[cfg(feature = "dates")]
        dates: format("LC_TIME"),
    };
    Some((wanted, formats))
}

/// The offset of a `C` in the list. It asks for the untranslated text, so nothing after it counts.
fn untranslated_from(list: &str) -> Option<usize> {
    let mut offset = 0;
    for entry in list.split(':') {
        if is_c(entry) {
            return Some(offset);
        }
        offset += entry.len() + 1;
    }
    None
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
