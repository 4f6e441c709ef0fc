//! Finding what the user probably meant to type.

use crate::error::Detail;
use crate::lex::respell;

const MOST_SUGGESTIONS: usize = 3;

/// Keeps the spellings closest to a mistyped word.
pub(crate) struct Closest {
    typed: String,
    length: usize,
    /// How many edits the spellings in `best` are away. While there are none, the most edits allowed.
    distance: usize,
    /// Pairs of a canonical name and its closest spelling.
    best: Vec<(String, String)>,
    /// The distance that a longer spelling gets for starting with what was typed.
    abbreviated: usize,
}

impl Closest {
    pub(crate) fn new(typed: &str, most_edits: Option<usize>) -> Self {
        let length = typed.chars().count();
        let distance = most_edits.unwrap_or(((length + 1) / 3).clamp(1, 3));
        let abbreviated = if distance == 0 || length < 2 { usize::MAX } else { distance };
        Self { typed: typed.to_ascii_lowercase(), length, distance, best: Vec::new(), abbreviated }
    }

    /// Offers one spelling of the thing called `canonical`.
    pub(crate) fn offer(&mut self, canonical: &str, spelling: &str) {
        let length = spelling.chars().count();
        let start = spelling.as_bytes().get(..self.typed.len());
        let is_abbreviated =
            start.is_some_and(|start| start.eq_ignore_ascii_case(self.typed.as_bytes()));
        let mut distance = match length.abs_diff(self.length) <= self.distance {
            true => edits_between(&self.typed, &spelling.to_ascii_lowercase()),
            false => usize::MAX,
        };
        // Two words with nothing in common are not alike, however short.
        if distance >= length.max(self.length) {
            distance = usize::MAX;
        }
        if is_abbreviated {
            distance = distance.min(self.abbreviated);
        }
        if distance < self.distance {
            self.distance = distance;
            self.best.clear();
        }
        // The typed word itself is refused if languages disagree on it, so each meaning is kept.
        let is_disputed = |name: &str| distance == 0 && name != spelling && canonical != spelling;
        let is_new = (self.best.iter())
            .all(|(name, known)| name != canonical && (known != spelling || is_disputed(name)));
        if distance == self.distance && is_new && self.best.len() < MOST_SUGGESTIONS {
            self.best.push((canonical.to_owned(), spelling.to_owned()));
        }
    }

    /// The canonical name of the closest spelling.
    pub(crate) fn best(&self) -> Option<&str> {
        self.best.first().map(|(name, _)| name.as_str())
    }

    /// Whether some spelling is at most this many edits away.
    pub(crate) fn is_within(&self, edits: usize) -> bool {
        !self.best.is_empty() && self.distance <= edits
    }

    /// The suggestion, each spelling with `prefix` before it.
    pub(crate) fn hint(&self, prefix: &str) -> Option<Detail> {
        let key = match self.best.len() {
            0 => return None,
            1 => "goopt.hint.did_you_mean",
            _ => "goopt.hint.similar",
        };
        let mut spellings = Vec::new();
        for (name, text) in self.best.iter() {
            let is_shared = self.best.iter().any(|(other, known)| other != name && known == text);
            spellings.push([prefix, if is_shared { name } else { text }].concat());
        }
        Some(Detail::suggestion(key, spellings))
    }
}

/// How many insertions, deletions, replacements and swaps of neighbours make `one` into `other`.
fn edits_between(one: &str, other: &str) -> usize {
    // The work grows with the product of the lengths, and names of one program often start alike.
    let same = one.chars().zip(other.chars()).take_while(|(one, other)| one == other);
    let start: usize = same.map(|(c, _)| c.len_utf8()).sum();
    strsim::osa_distance(one.get(start..).unwrap_or(one), other.get(start..).unwrap_or(other))
}

/// The word as it would be without a word processor's dashes and an input method's full-width
/// forms, if it has any.
pub(crate) fn plain_spelling(word: &str) -> Option<String> {
    let mut at_start = true;
    let plain = respell(word, &mut |c| {
        let plain = match c {
            '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{fe58}' | '\u{fe63}' => '-',
            // What the dash key gives in Japanese input, but a letter inside a word.
            '\u{30fc}' | '\u{ff70}' if at_start => '-',
            '\u{ff01}'..='\u{ff5e}' => char::from_u32(c as u32 - 0xfee0).unwrap_or(c),
            _ => c,
        };
        at_start &= plain == '-';
        Some(plain)
    });
    (plain != word).then_some(plain)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn closest(typed: &str, most_edits: Option<usize>) -> Vec<String> {
        let mut closest = Closest::new(typed, most_edits);
        for name in ["start", "stop", "status", "verbose", "v"] {
            closest.offer(name, name);
        }
        closest.best.iter().map(|(name, _)| name.clone()).collect()
    }

    #[test]
    fn only_the_closest_are_kept() {
        assert_eq!(closest("strat", None), ["start"]);
        assert_eq!(closest("sta", None), ["start", "status"]);
        assert_eq!(closest("VERBOSE", None), ["verbose"]);
        assert_eq!(closest("x", None), [""; 0]);
    }

    #[test]
    fn the_distance_is_settable() {
        assert_eq!(closest("strat", Some(0)), [""; 0]);
        assert_eq!(closest("vxxxxse", None), [""; 0]);
        assert_eq!(closest("vxxxxse", Some(4)), ["verbose"]);
    }

    #[test]
    fn lookalikes_become_plain() {
        assert_eq!(plain_spelling("–verbose").as_deref(), Some("-verbose"));
        assert_eq!(plain_spelling("ーーｐｏｒｔ＝８").as_deref(), Some("--port=8"));
        assert_eq!(plain_spelling("--サーバー"), None);
    }
}
