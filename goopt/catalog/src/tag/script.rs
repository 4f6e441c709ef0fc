//! Which script a tag stands for, and which way it runs.

use super::Tag;

impl Tag {
    /// The named script, or else the usual one of a language that has several or runs right to
    /// left. Zeros for any other language.
    pub(super) fn effective_script(&self) -> &[u8; 4] {
        if self.script[0] != 0 {
            return &self.script;
        }
        match (&self.language, &self.region) {
            (b"zh\0", b"TW\0" | b"HK\0" | b"MO\0") => b"Hant",
            (b"zh\0", _) | (b"yue", b"CN\0") => b"Hans",
            (b"yue", _) => b"Hant",
            (b"pa\0", b"PK\0") | (b"az\0", b"IR\0") | (b"uz\0", b"AF\0") => b"Arab",
            (b"az\0" | b"bs\0" | b"ku\0" | b"uz\0", _) => b"Latn",
            (b"be\0" | b"kk\0" | b"mn\0" | b"ru\0" | b"sr\0" | b"tt\0" | b"uk\0", _) => b"Cyrl",
            (b"pa\0", _) => b"Guru",
            (b"hi\0", _) => b"Deva",
            (b"ar\0" | b"fa\0" | b"ks\0" | b"ps\0" | b"sd\0" | b"ug\0" | b"ur\0", _)
            | (b"arq" | b"ars" | b"ary" | b"arz" | b"azb" | b"bal" | b"ckb" | b"glk", _)
            | (b"lrc" | b"mzn" | b"pnb" | b"prs" | b"sdh" | b"skr", _) => b"Arab",
            (b"he\0" | b"yi\0", _) => b"Hebr",
            (b"dv\0", _) => b"Thaa",
            (b"nqo", _) => b"Nkoo",
            (b"rhg", _) => b"Rohg",
            (b"syr", _) => b"Syrc",
            _ => &[0; 4],
        }
    }

    /// Whether text in this language runs from right to left. So does any pseudo-locale of the
    /// region `XB`.
    pub fn is_right_to_left(&self) -> bool {
        self.region == *b"XB\0"
            || matches!(
                self.effective_script(),
                b"Adlm"
                    | b"Arab"
                    | b"Aran"
                    | b"Hebr"
                    | b"Mand"
                    | b"Mend"
                    | b"Nkoo"
                    | b"Rohg"
                    | b"Samr"
                    | b"Syrc"
                    | b"Thaa"
                    | b"Yezi"
            )
    }
}
