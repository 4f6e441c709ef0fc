//! Quotation marks, as in the delimiters of CLDR 48. ICU4X has no stable interface to them.

use goopt_catalog::tag::Tag;

/// The opening and closing marks of a language, in logical order.
pub(in crate::i18n) fn marks(language: &Tag) -> (&'static str, &'static str) {
    match (language.language(), language.script(), language.region()) {
        // Scripts and regions that differ from their language.
        (b"az", b"Arab" | b"Cyrl", _) | (b"es", _, b"US") => ("«", "»"),
        (b"pt", _, b"AO" | b"CH" | b"CV" | b"GQ" | b"GW" | b"LU" | b"MO" | b"MZ")
        | (b"pt", _, b"PT" | b"ST" | b"TL") => ("«", "»"),
        (b"bm", b"Nkoo", _) | (b"ff", b"Adlm", _) => ("“", "”"),
        (b"bs", b"Cyrl", _) => ("„", "“"),
        (b"kk", b"Arab", _) => ("»", "«"),
        (b"ms", b"Arab", _) => ("”", "“"),
        (b"ti", _, b"ER") => ("‘", "’"),
        (_, b"Hant", _) => ("「", "」"),
        (language, _, _) => usual_marks(language),
    }
}

fn usual_marks(language: &[u8]) -> (&'static str, &'static str) {
    match language {
        // CLDR leaves out the no-break spaces that French typography asks for.
        b"fr" => ("«\u{a0}", "\u{a0}»"),
        b"am" | b"ast" | b"bas" | b"be" | b"blo" | b"bm" | b"br" | b"bua" | b"ca" | b"cv"
        | b"dua" | b"dyo" | b"el" | b"eu" | b"ewo" | b"fa" | b"gsw" | b"ht" | b"hy" | b"ie"
        | b"it" | b"jgo" | b"kab" | b"kk" | b"kkj" | b"ksf" | b"ky" | b"lij" | b"mg" | b"mua"
        | b"mzn" | b"nb" | b"nn" | b"nnh" | b"no" | b"oc" | b"os" | b"pms" | b"rm" | b"ru"
        | b"rw" | b"sah" | b"sc" | b"sdh" | b"sg" | b"shi" | b"ti" | b"tyv" | b"uk" | b"wae"
        | b"yav" | b"zgh" => ("«", "»"),
        b"bg" | b"cs" | b"de" | b"dsb" | b"et" | b"hr" | b"hsb" | b"is" | b"ka" | b"ksh"
        | b"lb" | b"lt" | b"luy" | b"mk" | b"nds" | b"prg" | b"sgs" | b"sk" | b"sl" => ("„", "“"),
        b"agq" | b"bs" | b"ff" | b"hu" | b"nmg" | b"pl" | b"ro" | b"sr" | b"szl" => ("„", "”"),
        b"fi" | b"he" | b"lag" | b"rn" | b"se" | b"sn" | b"sv" | b"yi" => ("”", "”"),
        b"ar" | b"lld" | b"syr" | b"ur" => ("”", "“"),
        b"fur" | b"ia" | b"nl" | b"tn" => ("‘", "’"),
        b"ja" | b"yue" => ("「", "」"),
        b"st" => ("“", "’"),
        b"ug" => ("»", "«"),
        _ => ("“", "”"),
    }
}
