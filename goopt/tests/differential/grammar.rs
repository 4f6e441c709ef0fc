//! The grammar that goopt and clap share, and random definitions and lines in it.

use fastrand::Rng;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Kind {
    #[default]
    Switch,
    Count,
    Single,
    /// A value that may be left out, and then is [`IMPLIED`].
    Optional,
    List,
}

pub const IMPLIED: &str = "1";

#[derive(Clone, Debug, Default)]
pub struct Flag {
    pub name: String,
    pub short: Option<char>,
    pub alias: Option<String>,
    pub slot: Option<u32>,
    pub kind: Kind,
    /// Whether its values are `i8`, and not text.
    pub is_number: bool,
    pub default: Option<&'static str>,
    pub required: bool,
    pub allow_dash: bool,
    pub conflicts: Option<String>,
    pub requires: Option<String>,
}

#[derive(Clone, Debug, Default)]
pub struct Command {
    pub name: String,
    pub alias: Option<String>,
    pub flags: Vec<Flag>,
    pub commands: Vec<Command>,
    pub command_required: bool,
}

const VALUES: [&str; 8] = ["3", "42", "-7", "+5", "0", "1,2", "file.txt", "größe"];
const ODD_WORDS: [&str; 19] = [
    "", "-", "--", "=", "a=b", "a b", "300", "1,", "-1.5", "-.5", "-2e-3", "-1,2", "-Z", "--nope",
    "---", "--=", "-=", "true", "no",
];

impl Flag {
    pub fn takes_word(&self) -> bool {
        matches!(self.kind, Kind::Single | Kind::List)
    }

    pub fn has_rules(&self) -> bool {
        self.conflicts.is_some() || self.requires.is_some()
    }

    /// Whether a word names it, or may as part of a cluster.
    pub fn is_in(&self, word: &str) -> bool {
        let name = word.split('=').next().unwrap_or_default();
        match name.strip_prefix("--") {
            Some(long) => long == self.name || Some(long) == self.alias.as_deref(),
            None => name.starts_with('-') && self.short.is_some_and(|short| name.contains(short)),
        }
    }

    fn random(rng: &mut Rng, letter: char) -> Self {
        let kinds = [Kind::Switch, Kind::Count, Kind::Single, Kind::Optional, Kind::List];
        let mut flag = Self {
            name: format!("{letter}-flag"),
            short: (rng.u8(..4) > 0).then_some(letter),
            alias: rng.bool().then(|| format!("{letter}-alias")),
            kind: rng.choice(kinds).unwrap(),
            ..Self::default()
        };
        if !matches!(flag.kind, Kind::Switch | Kind::Count) {
            flag.is_number = rng.bool();
            flag.default = (rng.u8(..4) == 0).then_some("9");
            flag.required = flag.default.is_none() && rng.u8(..8) == 0;
            flag.allow_dash = flag.takes_word() && rng.u8(..5) == 0;
        }
        flag
    }

    fn random_use(&self, rng: &mut Rng, command: &Command) -> Vec<String> {
        let name = match (self.short, &self.alias, rng.u8(..4)) {
            (Some(short), _, 0) => format!("-{short}"),
            (Some(short), _, 1) => {
                let before = rng.choice(&command.flags).and_then(|flag| flag.short);
                format!("-{}{short}", before.unwrap_or(short))
            }
            (_, Some(alias), 2) => format!("--{alias}"),
            _ => format!("--{}", self.name),
        };
        let value = random_value(rng);
        match rng.u8(..if self.takes_word() { 6 } else { 24 }) {
            0 | 1 => vec![format!("{name}={value}")],
            2 => vec![name + value],
            3.. if self.takes_word() => vec![name, value.into()],
            _ => vec![name],
        }
    }
}

impl Command {
    /// Every name in it is unique, and has a letter of its own.
    pub fn random(rng: &mut Rng) -> Self {
        let letters = ('a'..='g').chain('i'..='z').chain('α'..='ω').chain('а'..='я');
        Self::random_below(rng, "app".into(), 2, &mut { letters })
    }

    fn random_below(
        rng: &mut Rng,
        name: String,
        depth: usize,
        letters: &mut dyn Iterator<Item = char>,
    ) -> Self {
        let named = rng.usize(..5);
        let mut flags: Vec<Flag> = letters.take(named).map(|c| Flag::random(rng, c)).collect();
        if let [first, second, ..] = &mut flags[..] {
            match rng.u8(..5) {
                0 => first.conflicts = Some(second.name.clone()),
                1 => first.requires = Some(second.name.clone()),
                _ => {}
            }
        }
        let (slots, required) = (rng.u32(..3), rng.u32(..3));
        for (slot, letter) in (0..slots).zip(&mut *letters) {
            flags.push(Flag {
                name: format!("{letter}-slot"),
                slot: Some(slot),
                kind: if slot + 1 == slots && rng.bool() { Kind::List } else { Kind::Single },
                is_number: rng.u8(..4) == 0,
                default: (slot >= required && rng.bool()).then_some("8"),
                required: slot < required,
                ..Flag::default()
            });
        }
        let mut commands = Vec::new();
        for _ in 0..rng.usize(..=depth) {
            let letter = letters.next().unwrap();
            let child = Self::random_below(rng, format!("{letter}-command"), depth - 1, letters);
            commands.push(Self { alias: rng.bool().then(|| format!("{letter}-other")), ..child });
        }
        let command_required = !commands.is_empty() && rng.u8(..4) == 0;
        Self { name, alias: None, flags, commands, command_required }
    }

    /// A line that mostly makes sense, without the program's name.
    pub fn random_line(&self, rng: &mut Rng) -> Vec<String> {
        let (mut path, mut line) = (vec![self], Vec::new());
        for _ in 0..rng.u8(..7) {
            let last = path[path.len() - 1];
            let owner = if rng.u8(..20) == 0 { self.all() } else { path.clone() };
            let owner = rng.choice(owner).unwrap();
            match (rng.u8(..10), rng.choice(&owner.flags), rng.choice(&last.commands)) {
                (0..3, _, Some(child)) => {
                    let alias = child.alias.as_ref().filter(|_| rng.bool());
                    line.push(alias.unwrap_or(&child.name).clone());
                    path.push(child);
                }
                (0..9, Some(flag), _) if flag.slot.is_none() || rng.u8(..20) == 0 => {
                    line.extend(flag.random_use(rng, owner));
                }
                (9, ..) if rng.bool() => line.push("--".into()),
                _ if last.has_slots() || rng.u8(..4) == 0 => line.push(random_value(rng).into()),
                _ => {}
            }
        }
        line
    }

    /// It and every command below it.
    pub fn all(&self) -> Vec<&Self> {
        std::iter::once(self).chain(self.commands.iter().flat_map(Self::all)).collect()
    }

    pub fn has_slots(&self) -> bool {
        self.flags.iter().any(|flag| flag.slot.is_some())
    }

    pub fn is_named(&self, word: &str) -> bool {
        word == self.name || Some(word) == self.alias.as_deref()
    }
}

fn random_value(rng: &mut Rng) -> &'static str {
    if rng.u8(..5) == 0 { rng.choice(ODD_WORDS).unwrap() } else { rng.choice(VALUES).unwrap() }
}
