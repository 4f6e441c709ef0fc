//! A second parser for [`Seek`], written from the manual.

use std::ops::RangeInclusive;

use crate::app::{Action, Format, Seek};

pub enum Failure {
    Refused,
    /// The line has something that the model does not know, such as `--help` or a negative number.
    Undecided,
}
use Failure::{Refused, Undecided};

const LONG_NAMES: &str = "ignore-case exact by-time skip omit no-skip theme plain only color pager \
                          depth define exec json yaml";
const SHORT_NAMES: [(char, &str); 9] = [
    ('i', "ignore-case"),
    ('I', "ignore-case"),
    ('e', "exact"),
    ('t', "by-time"),
    ('S', "by-size"),
    ('k', "skip"),
    ('o', "only"),
    ('d', "depth"),
    ('x', "exec"),
];
const COMMANDS: &str = "watch test trace help";
/// The words that a switch may take for its value.
const TRUTHS: [&str; 8] = ["true", "false", "1", "0", "yes", "no", "on", "off"];

struct Model<'a> {
    seek: Seek,
    /// The words that have not been read.
    rest: &'a [&'a str],
}

pub fn read(words: &[&str]) -> Result<Seek, Failure> {
    if words.iter().any(|word| word.contains(is_direction_mark)) {
        return Err(Undecided);
    }
    let mut model = Model { seek: Seek::default(), rest: words };
    while let Some(word) = model.rest.split_off_first() {
        match word.strip_prefix("--") {
            Some("") => model.dashes()?,
            Some(long) => model.long(long)?,
            None if is_flag(word)? => model.shorts(&word[1..])?,
            None => model.bare(word)?,
        }
    }
    Ok(model.seek)
}

/// goopt ignores these in and around a name, and keeps them in a value.
fn is_direction_mark(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn is_flag(word: &str) -> Result<bool, Failure> {
    match word.as_bytes() {
        [b'-', b'0'..=b'9' | b'.', ..] => Err(Undecided),
        bytes => Ok(matches!(bytes, [b'-', _, ..])),
    }
}

/// The one of `names` that starts with `start`, if any does.
fn expand(start: &str, names: &'static str) -> Result<Option<&'static str>, Failure> {
    let mut fits = names.split(' ').filter(|name| !start.is_empty() && name.starts_with(start));
    let first = fits.next();
    if fits.next().is_some() { Err(Refused) } else { Ok(first) }
}

impl Model<'_> {
    fn take_rest(&mut self) -> Vec<String> {
        std::mem::take(&mut self.rest).iter().map(|&word| word.to_owned()).collect()
    }

    fn dashes(&mut self) -> Result<(), Failure> {
        let rest = self.take_rest();
        match &mut self.seek.action {
            Some(Action::Watch { words } | Action::Test { words, .. }) => *words = rest,
            _ => return Err(Undecided),
        }
        Ok(())
    }

    fn bare(&mut self, word: &str) -> Result<(), Failure> {
        let and_rest = |model: &mut Self| [vec![word.to_owned()], model.take_rest()].concat();
        self.seek.action = Some(match self.seek.action.take() {
            // A word that fits several commands names none, so it goes to the plugin.
            None => match expand(word, COMMANDS).unwrap_or(None) {
                Some("watch") => Action::Watch { words: Vec::new() },
                Some("test") => Action::Test { filter: None, words: Vec::new() },
                Some("trace") => Action::Trace { words: self.take_rest() },
                // It may be `help`, or a translation of it.
                Some(_) => return Err(Undecided),
                None if !word.is_ascii() || word.eq_ignore_ascii_case("hilfe") => {
                    return Err(Undecided);
                }
                None => Action::Plugin(and_rest(self)),
            },
            Some(Action::Watch { .. }) => Action::Watch { words: and_rest(self) },
            Some(Action::Test { filter: None, words }) => {
                Action::Test { filter: Some(word.to_owned()), words }
            }
            Some(_) => return Err(Refused),
        });
        Ok(())
    }

    fn long(&mut self, word: &str) -> Result<(), Failure> {
        let (start, attached) = word.split_once('=').map_or((word, None), |(n, v)| (n, Some(v)));
        // After a command, `--depth` is gone and so makes no abbreviation ambiguous.
        let is_define = self.seek.action.is_some() && matches!(start, "d" | "de");
        let name =
            if is_define { "define" } else { expand(start, LONG_NAMES)?.ok_or(Undecided)? };
        self.flag(name, attached)
    }

    fn shorts(&mut self, mut letters: &str) -> Result<(), Failure> {
        loop {
            let known = |(letter, name)| Some((name, letters.strip_prefix(letter)?));
            let (name, after) = SHORT_NAMES.into_iter().find_map(known).ok_or(Undecided)?;
            if after.is_empty() {
                return self.flag(name, None);
            }
            if matches!(name, "skip" | "only" | "depth" | "exec") {
                return self.flag(name, Some(after.strip_prefix('=').unwrap_or(after)));
            }
            self.switch(name)?;
            letters = after;
        }
    }

    fn flag(&mut self, name: &str, attached: Option<&str>) -> Result<(), Failure> {
        let count = match name {
            "depth" if self.seek.action.is_some() => return Err(Refused),
            "color" => 0..=0,
            "pager" | "depth" => 0..=1,
            "skip" | "omit" | "theme" => 1..=1,
            "only" => 1..=2,
            "define" => 2..=2,
            "exec" => 1..=usize::MAX,
            _ => {
                let next = self.rest.first().unwrap_or(&"").to_lowercase();
                let has_value = attached.is_some() || TRUTHS.contains(&&*next);
                return if has_value { Err(Undecided) } else { self.switch(name) };
            }
        };
        let (mut values, seek) = (self.values(name, count, attached)?, &mut self.seek);
        match name {
            "color" => seek.color = values.pop().or(Some("auto".into())),
            "pager" => seek.pager = values.pop().or(Some("auto".into())),
            "depth" => seek.depth = Some(values.pop()),
            "theme" => seek.theme = values.pop(),
            "only" => seek.only = values,
            "define" => seek.define.push(values),
            "exec" => seek.exec.extend(values),
            _ => seek.skip.extend(values),
        }
        Ok(())
    }

    fn switch(&mut self, name: &str) -> Result<(), Failure> {
        let seek = &mut self.seek;
        match name {
            "ignore-case" => (seek.ignore_case, seek.exact) = (true, false),
            "exact" => (seek.ignore_case, seek.exact) = (false, true),
            "by-time" => (seek.by_time, seek.by_size) = (true, false),
            "by-size" => (seek.by_time, seek.by_size) = (false, true),
            "no-skip" => seek.skip.clear(),
            "plain" => seek.theme = None,
            _ => {
                let format = if name == "json" { Format::Json } else { Format::Yaml };
                if seek.format.replace(format).is_some_and(|earlier| earlier != format) {
                    return Err(Refused);
                }
            }
        }
        Ok(())
    }

    /// A value in the flag's own word is its only one.
    fn values(
        &mut self,
        name: &str,
        count: RangeInclusive<usize>,
        attached: Option<&str>,
    ) -> Result<Vec<String>, Failure> {
        let mut values = Vec::from_iter(attached.map(String::from));
        while attached.is_none() && values.len() < *count.end() {
            let Some((&word, after)) = self.rest.split_first() else { break };
            if name != "exec" && is_flag(word)? {
                break;
            }
            self.rest = after;
            if name == "exec" && word == ";" {
                break;
            }
            values.push(word.to_owned());
        }
        if values.len() < *count.start() { Err(Refused) } else { Ok(values) }
    }
}
