//! What to write in place of an attribute of clap's derive.
//!
//! The compile errors and the manual's page for clap's users are both made from these tables.

mod arguments;
mod commands;
mod site;
#[cfg(test)]
mod tests;

pub(crate) use site::FieldFacts;
use site::{Site, When};

use super::entry::Entry;
use super::place::Place;

/// The advice for some of clap's names. The first row that fits is the one that counts.
#[derive(Clone, Copy)]
struct Row {
    names: &'static [&'static str],
    when: When,
    /// The condition in words, for the manual.
    #[cfg_attr(not(test), expect(dead_code))]
    condition: &'static str,
    verdict: Verdict,
    /// `$` stands for the value that was written.
    text: &'static str,
}

#[derive(Clone, Copy, Eq, PartialEq)]
enum Verdict {
    Counterpart,
    Already,
    Missing,
    /// What else keeps the meaning of a line. It is added to the advice of the row that counts.
    Also,
}

const fn row(verdict: Verdict, names: &'static [&'static str], text: &'static str) -> Row {
    Row { names, when: When::All(&[]), condition: "", verdict, text }
}

const fn counterpart(names: &'static [&'static str], text: &'static str) -> Row {
    row(Verdict::Counterpart, names, text)
}

const fn already(names: &'static [&'static str], text: &'static str) -> Row {
    row(Verdict::Already, names, text)
}

const fn missing(names: &'static [&'static str], text: &'static str) -> Row {
    row(Verdict::Missing, names, text)
}

const fn also(names: &'static [&'static str], text: &'static str) -> Row {
    row(Verdict::Also, names, text)
}

/// Nearly every setting of clap's is off unless it is written.
const TURNED_OFF: Row = already(&[], "");

impl Row {
    const fn when(self, when: When, condition: &'static str) -> Self {
        Self { when, condition, ..self }
    }

    fn advice(&self, value: &str) -> String {
        let text = self.text.replace('$', value);
        let verdict = match self.verdict {
            Verdict::Counterpart | Verdict::Also => return text,
            Verdict::Already => "remove it, goopt does this already",
            Verdict::Missing => "there is none in goopt",
        };
        if text.is_empty() { verdict.to_owned() } else { format!("{verdict}: {text}") }
    }
}

fn tables(place: Place) -> &'static [&'static [Row]] {
    match place {
        Place::Flag => &[arguments::NAMES, arguments::VALUES, arguments::RULES, arguments::HELP],
        Place::Type => &[commands::TYPE, commands::GRAMMAR, commands::HELP, commands::GROUP],
        Place::Variant => &[commands::VARIANT, commands::GRAMMAR, commands::HELP, commands::GROUP],
        Place::Nested => &[commands::FLATTEN],
        Place::ChoiceVariant => &[commands::VALUE],
        Place::CommandField | Place::VariantPayload | Place::ChoiceEnum => &[],
    }
}

/// The compile error for `entries[index]`, if clap has that attribute at `place`.
pub(crate) fn refusal(
    place: Place,
    entries: &[Entry],
    index: usize,
    field: Option<&FieldFacts>,
) -> Option<String> {
    let site = Site { entries, index, field };
    let entry = site.entry();
    let rows = tables(place).iter().copied().flatten();
    let (additions, verdicts): (Vec<&Row>, Vec<&Row>) = rows
        .filter(|row| row.names.contains(&entry.name.as_str()) && site.meets(row.when))
        .partition(|row| row.verdict == Verdict::Also);
    let mut row = *verdicts.first()?;
    let is_setting = !entry.name.starts_with("default_");
    if is_setting && entry.truth() == Some(false) && !matches!(row.when, When::False) {
        row = &TURNED_OFF;
    }
    let value = site.value_to_show();
    let advice: Vec<String> =
        [row].into_iter().chain(additions).map(|row| row.advice(&value)).collect();
    Some(format!("`{}` is clap's; {}", entry.name, advice.join("; ")))
}
