//! Quotation marks. ICU4X has no stable interface to CLDR's.

use goopt_catalog::tag::Tag;

/// The opening and closing marks of a language, in logical order.
pub(super) fn marks(language: &Tag) -> (&'static str, &'static str) {
    match (language.language(), language.region()) {
        (b"de", b"CH" | b"LI") | (b"pt", b"PT") => ("«", "»"),
        (b"es", region) if !matches!(region, b"" | b"ES") => ("“", "”"),
        (b"bg" | b"cs" | b"de" | b"dsb" | b"et" | b"hr" | b"hsb" | b"is", _)
        | (b"ka" | b"lb" | b"lt" | b"mk" | b"sk" | b"sl" | b"sr", _) => ("„", "“"),
        (b"bs" | b"hu" | b"pl" | b"ro", _) => ("„", "”"),
        (b"am" | b"be" | b"ca" | b"el" | b"es" | b"eu" | b"fa" | b"fr" | b"hy", _)
        | (b"it" | b"kk" | b"ky" | b"nn" | b"no" | b"rm" | b"ru" | b"sq" | b"uk", _) => ("«", "»"),
        (b"fi" | b"he" | b"sv", _) => ("”", "”"),
        (b"ar" | b"ur", _) => ("”", "“"),
        (b"nl", _) => ("‘", "’"),
        (b"ja", _) => ("「", "」"),
        _ if language.script() == b"Hant" => ("「", "」"),
        _ => ("“", "”"),
    }
}
