//! How much a finding weighs, after `--allow`, `--warn` and `--deny`.

use goopt::t;

use super::{Code, Failure, Level, Outcome};
use crate::cli::Levels;

/// The levels that the user has set. Of two for one code, the later counts.
#[derive(Debug, Default)]
pub struct Policy(Vec<(Code, Level)>);

impl Policy {
    /// Each of `layers` overrules those before it. Within one, the strictest level wins.
    pub fn new<'a>(layers: impl Iterator<Item = &'a Levels>) -> Outcome<Self> {
        let mut levels = Vec::new();
        for Levels { allow, warn, deny } in layers {
            for (names, level) in
                [(allow, Level::Off), (warn, Level::Warning), (deny, Level::Error)]
            {
                for name in names {
                    levels.push((code_named(name)?, level));
                }
            }
        }
        Ok(Self(levels))
    }

    /// The level of a finding that has the level `own` by default.
    pub fn level(&self, code: Code, own: Level) -> Level {
        match self.0.iter().rfind(|(named, _)| *named == code) {
            Some((_, Level::Warning)) if own == Level::Advice => own,
            Some((_, level)) => *level,
            None => own,
        }
    }
}

fn code_named(name: &str) -> Outcome<Code> {
    Code::ALL.iter().copied().find(|code| code.name() == name).ok_or_else(|| {
        let known: Vec<_> = Code::ALL.iter().map(|code| code.name()).collect();
        Failure::WrongCall(t!("call.unknown_code", name, known.join(", ")))
    })
}
