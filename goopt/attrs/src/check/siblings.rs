//! Members of one command that get in each other's way.

use crate::errors::Errors;
use crate::model::field::{Field, Role};
use crate::model::flag::{Flag, Position};
use crate::model::label::Label;
use crate::syntax::text::Word;
use proc_macro2::Ident;

pub(crate) fn check_fields(fields: &[Field], errors: &mut Errors) {
    let flags: Vec<(&Ident, &Flag)> =
        fields.iter().filter_map(|field| Some((&field.ident, field.flag()?))).collect();
    let mut long_names = Names::new("`name = \"...\"`");
    let mut short_names = Names::new("`short = 'x'`");
    for &(ident, flag) in &flags {
        for name in flag.label.spellings() {
            long_names.claim(format!("--{}", name.text), name, ident, errors);
            if flag.negatable {
                long_names.claim(format!("--no-{}", name.text), name, ident, errors);
            }
        }
        if let Some(short) = &flag.short {
            short_names.claim(format!("-{}", short.text), short, ident, errors);
        }
        for target in flag.targets().filter(|target| target.text == flag.label.name.text) {
            errors.at(target.span, "this is the flag's own name; name another flag");
        }
    }
    check_positions(&flags, errors);
    let mut commands = fields.iter().filter(|field| matches!(field.role, Role::Commands { .. }));
    if let (Some(first), Some(second)) = (commands.next(), commands.next()) {
        let message = format!(
            "`{}` holds the commands already; move these commands into its enum",
            first.ident
        );
        errors.at(second.ident.span(), message);
    }
}

/// The variants of an enum. Choices match in any letter case.
pub(crate) fn check_variants<'a>(
    variants: impl Iterator<Item = (&'a Ident, &'a Label)>,
    ignore_case: bool,
    errors: &mut Errors,
) {
    let mut names = Names::new("`name = \"...\"`");
    for (ident, label) in variants {
        for name in label.spellings() {
            let spelling = if ignore_case { name.text.to_lowercase() } else { name.text.clone() };
            names.claim(spelling, name, ident, errors);
        }
    }
}

fn check_positions(flags: &[(&Ident, &Flag)], errors: &mut Errors) {
    let placed: Vec<_> = flags
        .iter()
        .filter_map(|&(ident, flag)| {
            let (position, span) = flag.position?;
            Some((position, span, ident, flag.shape.is_list()))
        })
        .collect();
    for (index, &(position, span, ident, is_list)) in placed.iter().enumerate() {
        if let Some((.., owner, _)) = placed[..index].iter().find(|other| other.0 == position) {
            let message = match position {
                Position::At(slot) => format!("`{owner}` is at position {slot}; choose a free one"),
                Position::Rest => format!("`{owner}` takes the rest already; remove one `rest`"),
            };
            errors.at(span, message);
        } else if is_list
            && let Some((.., later, _)) = placed.iter().find(|other| other.0 > position)
        {
            let message = format!(
                "the list `{ident}` takes every remaining word and leaves none for `{later}`; \
                 make it the last positional"
            );
            errors.at(span, message);
        }
    }
}

/// The spellings in use, each with its owner.
struct Names<'a> {
    taken: Vec<(String, &'a Ident)>,
    remedy: &'static str,
}

impl<'a> Names<'a> {
    fn new(remedy: &'static str) -> Self {
        Self { taken: Vec::new(), remedy }
    }

    fn claim(&mut self, spelling: String, written: &Word, owner: &'a Ident, errors: &mut Errors) {
        let message = match self.taken.iter().find(|(taken, _)| *taken == spelling) {
            None => return self.taken.push((spelling, owner)),
            Some((_, first)) if *first == owner => {
                format!("`{owner}` is called `{spelling}` twice; remove this alias")
            }
            Some((_, first)) => {
                format!("`{spelling}` belongs to `{first}`; choose another with {}", self.remedy)
            }
        };
        errors.at(written.span, message);
    }
}
