//! Members of one command that get in each other's way.

use crate::errors::Errors;
use crate::model::field::{Field, Role};
use crate::model::flag::{Flag, Position};
use crate::model::label::Label;
use crate::model::shape::Shape;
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
            if flag.negatable && flag.negation.is_none() {
                long_names.claim(format!("--no-{}", name.text), name, ident, errors);
            }
        }
        if let Some(name) = &flag.negation {
            long_names.claim(format!("--{}", name.text), name, ident, errors);
        }
        for short in flag.short.iter().chain(&flag.short_aliases) {
            short_names.claim(format!("-{}", short.text), short, ident, errors);
        }
        for target in flag.rules.other_flags().filter(|target| target.text == flag.label.name.text)
        {
            errors.at(target.span, "this is the flag's own name; name another flag");
        }
    }
    check_positions(&flags, errors);
    check_excuses(fields, &flags, errors);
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
    let placed: Vec<_> =
        flags.iter().filter_map(|&(ident, flag)| Some((ident, flag, flag.position?))).collect();
    for (index, &(ident, flag, (position, span))) in placed.iter().enumerate() {
        let is_same = |other: &Flag, at| {
            other.after_dashes == flag.after_dashes && (at == position || flag.after_dashes)
        };
        if let Some((owner, ..)) =
            placed[..index].iter().find(|(_, other, (at, _))| is_same(other, *at))
        {
            errors.at(
                span,
                match position {
                    _ if flag.after_dashes => {
                        format!("`{owner}` takes the words after `--` already")
                    }
                    Position::At(slot) => {
                        format!("`{owner}` is at position {slot}; choose a free one")
                    }
                    Position::Rest => {
                        format!("`{owner}` takes the rest already; remove one `rest`")
                    }
                },
            );
            continue;
        }
        // A list leaves words only for positionals that always take exactly one.
        let gets_none = |other: &Flag| {
            !other.after_dashes && (flag.trailing || other.shape.is_list() || !other.is_required())
        };
        if let Some((later, ..)) =
            placed.iter().find(|(_, other, (at, _))| *at > position && gets_none(other))
            && flag.shape.is_list()
            && !flag.after_dashes
        {
            let message = format!(
                "the list `{ident}` takes every word that it can, and leaves none for `{later}`; \
                 make the list the last positional, or `{later}` one required value"
            );
            errors.at(span, message);
        }
    }
}

/// A field that is no `Option` or `Vec` cannot be left out, whatever excuses it.
fn check_excuses(fields: &[Field], flags: &[(&Ident, &Flag)], errors: &mut Errors) {
    let excuses = |field: &&Field| {
        field.embedding.excuses_required
            || field.flag().is_some_and(|flag| flag.rules.excuses_required || flag.rules.exclusive)
    };
    let Some(Field { ident: excusing, .. }) = fields.iter().find(excuses) else { return };
    for (ident, _) in
        flags.iter().filter(|(_, flag)| flag.shape == Shape::Plain && flag.is_required())
    {
        let message = format!(
            "`{excusing}` lets a line leave this field out; make it an `Option`, and add `required`"
        );
        errors.at(ident.span(), message);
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
