//! Members of one command that get in each other's way.

use crate::errors::Errors;
use crate::model::field::{Field, Role};
use crate::model::flag::{Flag, Position};
use crate::model::label::Label;
use crate::model::shape::Shape;
use crate::syntax::text::Word;
use goopt_rules::{Clash, Namespace, Spelling};
use proc_macro2::{Ident, Span};

pub(crate) fn check_fields(fields: &[Field], errors: &mut Errors) {
    let flags: Vec<(&Ident, &Flag)> =
        fields.iter().filter_map(|field| Some((&field.ident, field.flag()?))).collect();
    let (mut long_names, mut short_names) = (Vec::new(), Vec::new());
    for &(ident, flag) in &flags {
        for name in flag.label.spellings() {
            long_names.push(spelling("--", name, ident));
            if flag.negatable && flag.negation.is_none() {
                long_names.push(spelling("--no-", name, ident));
            }
        }
        long_names.extend(flag.negation.iter().map(|name| spelling("--", name, ident)));
        let shorts = flag.short.iter().chain(&flag.short_aliases);
        short_names.extend(shorts.map(|short| spelling("-", short, ident)));
        for target in flag.rules.other_flags().filter(|target| target.text == flag.label.name.text)
        {
            errors.at(target.span, "this is the flag's own name; name another flag");
        }
    }
    check_names(&long_names, "`name = \"...\"`", errors);
    check_names(&short_names, "`short = 'x'`", errors);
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
    let mut names: Vec<Spelling<Span>> = variants
        .flat_map(|(ident, label)| label.spellings().map(move |name| spelling("", name, ident)))
        .collect();
    if ignore_case {
        names.iter_mut().for_each(|name| name.text = name.text.to_lowercase());
    }
    check_names(&names, "`name = \"...\"`", errors);
}

fn spelling(prefix: &str, name: &Word, owner: &Ident) -> Spelling<Span> {
    Spelling::fixed([prefix, &name.text].concat(), owner.to_string(), name.span)
}

fn check_names(names: &[Spelling<Span>], remedy: &str, errors: &mut Errors) {
    for (Spelling { text, owner, source, .. }, clash) in Namespace::default().judge(names) {
        let message = match clash {
            Some(Clash::Taken(first)) if first.owner == *owner => {
                format!("`{owner}` is called `{text}` twice; remove this alias")
            }
            Some(Clash::Taken(first)) => {
                format!("`{text}` belongs to `{}`; choose another with {remedy}", first.owner)
            }
            _ => continue,
        };
        errors.at(*source, message);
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
