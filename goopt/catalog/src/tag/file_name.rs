//! Telling `de.json` from `app.json`: both are well formed, so only lists can.

use super::{Tag, unpadded};

/// ISO 639-1 with its withdrawn codes, then the longer codes that software is translated into.
const LANGUAGES: &[&str] = &[
    "aa", "ab", "ae", "af", "ak", "am", "an", "ar", "as", "av", "ay", "az", "ba", "be", "bg", "bh",
    "bi", "bm", "bn", "bo", "br", "bs", "ca", "ce", "ch", "co", "cr", "cs", "cu", "cv", "cy", "da",
    "de", "dv", "dz", "ee", "el", "en", "eo", "es", "et", "eu", "fa", "ff", "fi", "fj", "fo", "fr",
    "fy", "ga", "gd", "gl", "gn", "gu", "gv", "ha", "he", "hi", "ho", "hr", "ht", "hu", "hy", "hz",
    "ia", "id", "ie", "ig", "ii", "ik", "in", "io", "is", "it", "iu", "iw", "ja", "ji", "jv", "ka",
    "kg", "ki", "kj", "kk", "kl", "km", "kn", "ko", "kr", "ks", "ku", "kv", "kw", "ky", "la", "lb",
    "lg", "li", "ln", "lo", "lt", "lu", "lv", "mg", "mh", "mi", "mk", "ml", "mn", "mr", "ms", "mt",
    "my", "na", "nb", "nd", "ne", "ng", "nl", "nn", "no", "nr", "nv", "ny", "oc", "oj", "om", "or",
    "os", "pa", "pi", "pl", "ps", "pt", "qu", "rm", "rn", "ro", "ru", "rw", "sa", "sc", "sd", "se",
    "sg", "si", "sk", "sl", "sm", "sn", "so", "sq", "sr", "ss", "st", "su", "sv", "sw", "ta", "te",
    "tg", "th", "ti", "tk", "tl", "tn", "to", "tr", "ts", "tt", "tw", "ty", "ug", "uk", "ur", "uz",
    "ve", "vi", "vo", "wa", "wo", "xh", "yi", "yo", "za", "zh", "zu", "ace", "ach", "agq", "ain",
    "ang", "anp", "arn", "arq", "ars", "ary", "arz", "asa", "ast", "awa", "azb", "bal", "ban",
    "bar", "bas", "bem", "ber", "bez", "bgc", "bho", "blo", "brx", "bua", "bug", "byn", "cak",
    "ccp", "ceb", "cgg", "chr", "ckb", "cmn", "cnr", "crh", "csb", "csw", "dav", "dje", "doi",
    "dsb", "dua", "dyo", "ebu", "ewo", "fil", "fon", "frp", "frr", "fur", "gaa", "gag", "gez",
    "glk", "gom", "grc", "gsw", "guz", "hak", "haw", "hil", "hmn", "hne", "hsb", "ilo", "inh",
    "jam", "jbo", "jgo", "jmc", "kaa", "kab", "kam", "kbd", "kde", "kea", "kgp", "khq", "kkj",
    "kln", "kmr", "kok", "krl", "ksb", "ksf", "ksh", "kxv", "lad", "lag", "lij", "lkt", "lld",
    "lmo", "lrc", "ltg", "luo", "lus", "luy", "lzh", "mad", "mag", "mai", "mas", "mdf", "mer",
    "mfe", "mgh", "mgo", "mhr", "mni", "moh", "mua", "myv", "mzn", "nah", "nan", "nap", "naq",
    "nds", "nhn", "nmg", "nnh", "nqo", "nso", "nus", "nyn", "pam", "pap", "pcm", "pms", "pnb",
    "prg", "prs", "quc", "quz", "raj", "rhg", "rif", "rof", "rom", "rue", "rup", "rwk", "sah",
    "saq", "sat", "sbp", "scn", "sco", "sdh", "seh", "ses", "shi", "shn", "skr", "sma", "smj",
    "smn", "sms", "son", "srn", "swb", "syr", "szl", "tcy", "teo", "tet", "tig", "tlh", "tok",
    "tpi", "trs", "twq", "tyv", "tzl", "tzm", "udm", "und", "vai", "vec", "vls", "vmw", "vun",
    "wae", "wal", "war", "wuu", "xal", "xmf", "xnr", "xog", "yav", "yrl", "yue", "zgh", "zza",
];

const SCRIPTS: &[&str] = &[
    "Adlm", "Arab", "Aran", "Armn", "Beng", "Cans", "Cher", "Cyrl", "Deva", "Ethi", "Geor", "Grek",
    "Gujr", "Guru", "Hang", "Hani", "Hans", "Hant", "Hebr", "Hira", "Java", "Jpan", "Kana", "Khmr",
    "Knda", "Kore", "Laoo", "Latn", "Mand", "Mend", "Mlym", "Mong", "Mtei", "Mymr", "Nkoo", "Olck",
    "Orya", "Rohg", "Samr", "Shaw", "Sinh", "Syrc", "Taml", "Telu", "Tfng", "Thaa", "Thai", "Tibt",
    "Vaii", "Yezi",
];

const VARIANTS: &[&str] = &[
    "1901", "1996", "arevela", "arevmda", "ekavsk", "formal", "ijekavsk", "informal", "oxendict",
    "pinyin", "polyton", "posix", "rumgr", "surmiran", "sursilv", "sutsilv", "tarask", "valencia",
    "vallader",
];

impl Tag {
    /// The language that a locale file is named after, given the name without `.json`. Stricter
    /// than [`Tag::parse`], so that `app`, `en-backup` and `de.old` are none.
    ///
    /// ```
    /// # use goopt_catalog::tag::Tag;
    /// assert_eq!(Tag::from_file_stem("pt_BR"), Tag::parse("pt-BR"));
    /// assert_eq!(Tag::from_file_stem("package"), None);
    /// ```
    pub fn from_file_stem(stem: &str) -> Option<Self> {
        Self::from_file_stem_with(stem, &[])
    }

    /// Like [`from_file_stem`](Self::from_file_stem), with further tags that count as known. One
    /// that is only a language also allows its scripts and regions.
    pub fn from_file_stem_with(stem: &str, extra: &[Self]) -> Option<Self> {
        let tag = Self::parse(stem)?;
        let has_extension = stem.split(['-', '_']).any(|subtag| subtag.len() == 1);
        let has_known_language =
            is_listed(LANGUAGES, &tag.named) || extra.iter().any(|known| known.has_code_of(&tag));
        let is_known = extra.contains(&tag)
            || has_known_language
                && is_listed(SCRIPTS, &tag.script)
                && (stem.contains('@') || is_listed(VARIANTS, &tag.variant));
        // `en@quot` is a file of its own, which must not pass for `en`.
        let loses_modifier = (stem.split_once('@'))
            .is_some_and(|(name, modifier)| modifier != "euro" && Self::parse(name) == Some(tag));
        (is_known && !has_extension && !loses_modifier && !stem.contains('.')).then_some(tag)
    }
}

/// Whether a part of a tag is absent or in the list.
fn is_listed(list: &[&str], part: &[u8]) -> bool {
    let part = unpadded(part);
    part.is_empty() || list.iter().any(|known| known.as_bytes() == part)
}
