//! Settings of one flag that cannot both hold. For a derived field these are compile errors.

use std::any::TypeId;

use super::Checker;
use crate::definition::{Arity, Flag};
use crate::error::ErrorKind;

impl Checker<'_> {
    pub(super) fn contradictions(&mut self) {
        for flag in self.command().flags() {
            if let Some([first, second]) = contradiction(flag) {
                let facts = [flag.name(), first, second];
                let key = "goopt.check.contradiction";
                self.report(ErrorKind::Contradiction, flag.name(), key, &facts);
            }
        }
    }
}

/// The first such pair, by the names of their builder methods.
fn contradiction(flag: &Flag) -> Option<[&'static str; 2]> {
    let kind = match flag.arity {
        Arity::Switch => "switch",
        Arity::Count => "count",
        Arity::One => "value",
        Arity::List => "list",
    };
    let takes_value = matches!(flag.arity, Arity::One | Arity::List);
    let has_delimiters = flag.extra().is_some_and(|extra| extra.splitting.is_some());
    let has_bare_value = flag.bare_value().is_some();
    let is_truth = flag.value_type.id(false) == TypeId::of::<bool>();
    let pairs = [
        (takes_value && flag.negatable && !is_truth, [kind, "negatable"]),
        (!takes_value && flag.reads_file(), [kind, "file"]),
        (!takes_value && flag.is_secret(), [kind, "secure"]),
        (!takes_value && flag.allow_dash, [kind, "allow_dash"]),
        (flag.arity == Arity::Count && flag.is_positional(), [kind, "pos"]),
        (flag.arity != Arity::List && has_delimiters, [kind, "delimiters"]),
        (flag.is_prompted() && flag.is_positional(), ["secure", "pos"]),
        (flag.is_prompted() && has_bare_value, ["secure", "optional_value"]),
    ];
    pairs.into_iter().find_map(|(holds, names)| holds.then_some(names))
}
