//! Makes the text of one call: finds it, picks its plural form and fills its placeholders.

#[cfg(feature = "dates")]
pub(super) mod date;
pub(super) mod named;
pub(super) mod number;
mod printf;
pub(super) mod quotes;
pub(super) mod system_error;

use std::borrow::Cow;
use std::panic::RefUnwindSafe;

use goopt_catalog::plural::{Category, Style};
use goopt_catalog::table::Table;
use goopt_catalog::tag::Tag;

use super::argument::Value;
use super::catalogs::built_in::Group;
use super::catalogs::{Catalog, Texts};
use super::choice::Link;
use super::{Argument, Translator};

/// A key and its arguments, on their way to a text.
#[derive(Clone, Copy)]
pub(super) struct Call<'a> {
    pub(super) translator: &'a Translator,
    pub(super) key: &'a str,
    pub(super) arguments: &'a [Argument],
    /// Where the key is, if it is one of goopt's.
    pub(super) group: Group,
}

/// A way of writing placeholders. A named argument points to its own, so that a program with no
/// such argument does not link it.
pub(super) trait Syntax: Sync + RefUnwindSafe {
    /// The position of the argument that picks the plural form.
    fn count(&self, arguments: &[Argument]) -> Option<usize> {
        arguments.iter().position(|argument| argument.digits().is_some())
    }

    /// Whether the form `zero` is for exactly 0 in every language, and for nothing else unless the
    /// language's rules say so.
    fn has_explicit_zero(&self) -> bool {
        false
    }

    /// The decimal digits with which `text` shows the argument at `position`, if it does.
    fn shown<'a>(
        &self,
        text: &str,
        arguments: &'a [Argument],
        position: usize,
    ) -> Option<Cow<'a, str>>;

    /// Fills a text that is written in `language`. An error holds the text as far as it could be
    /// filled, and asks for another language's to be tried.
    fn fill(&self, text: &str, call: &Call<'_>, language: &Tag) -> Result<String, String>;
}

impl Call<'_> {
    /// The text from the first catalog that has a usable one, or else the key.
    pub(super) fn render(&self, links: &[Link]) -> String {
        let mut unusable = None;
        for link in links {
            match self.render_from(&link.catalog) {
                Some(Ok(text)) => return text,
                Some(Err(text)) => unusable = Some(text),
                None => {}
            }
        }
        unusable.unwrap_or_else(|| self.key.to_owned())
    }

    fn render_from(&self, catalog: &Catalog) -> Option<Result<String, String>> {
        if let Texts::Backend(answer) = &catalog.texts {
            return answer(self.key, &self.arguments_for_backend(&catalog.tag)).map(Ok);
        }
        let (table, language) = catalog.table(self.group)?;
        let row = table.row(self.key, "")?;
        let text = match row.text(language) {
            Some(text) => text.written,
            None if row.has_forms() => self.plural_form(&table, language, &catalog.tag)?,
            None => return None,
        };
        Some(self.syntax().fill(text, self, &catalog.tag))
    }

    fn syntax(&self) -> &'static dyn Syntax {
        let named = self.arguments.iter().find_map(|argument| argument.name.as_ref());
        named.map_or(&printf::Printf, |name| name.syntax)
    }

    fn plural_form<'t>(&self, table: &Table<'t>, language: usize, tag: &Tag) -> Option<&'t str> {
        let syntax = self.syntax();
        let form = |category: Category| {
            Style::ALL
                .into_iter()
                .find_map(|style| table.get(language, self.key, category.suffix(style)))
        };
        let form_for = |digits: Option<&str>| {
            let can_stand_in =
                |form: &Category| *form != Category::Zero || !syntax.has_explicit_zero();
            let fallbacks = Category::FALLBACKS.into_iter().filter(can_stand_in);
            digits
                .map(|digits| number::category(digits, tag))
                .into_iter()
                .chain(fallbacks)
                .find_map(form)
        };
        let Some(position) = syntax.count(self.arguments) else { return form_for(None) };
        let digits = self.arguments[position].digits();
        let is_explicit_zero = syntax.has_explicit_zero() && matches!(digits, Some("0" | "-0"));
        if let Some(zero) = is_explicit_zero.then(|| form(Category::Zero)).flatten() {
            return Some(zero);
        }
        // The grammar follows the digits that the reader sees, and a placeholder may round them.
        let first_guess = form_for(digits)?;
        match syntax.shown(first_guess, self.arguments, position) {
            Some(shown) if Some(&*shown) != digits => form_for(Some(&shown)),
            _ => Some(first_guess),
        }
    }

    /// A backend has no translator, so whatever needs one is made into text for it.
    fn arguments_for_backend(&self, language: &Tag) -> Vec<Argument> {
        let resolve = |argument: &Argument| match argument.value {
            Value::List(_) | Value::Message(_) | Value::SystemError(..) => Argument {
                value: Value::Text(self.text_of(argument, language).into_owned()),
                name: argument.name,
            },
            _ => argument.clone(),
        };
        self.arguments.iter().map(resolve).collect()
    }

    /// An argument with no locale's formats, as it stands in a text that is written in `language`.
    fn text_of<'a>(&self, argument: &'a Argument, language: &Tag) -> Cow<'a, str> {
        if let (Value::SystemError(_, message), Some(_)) = (&argument.value, argument.name)
            && let Some(text) = system_error::translation(message, self.translator, language)
        {
            return text.into();
        }
        argument.raw(self.translator)
    }

    /// A date, or a number that has been written as `digits`, in the user's locale.
    fn localized(&self, argument: &Argument, digits: Option<&str>) -> Option<String> {
        match &argument.value {
            #[cfg(feature = "dates")]
            Value::Date { iso, localize } => {
                Some(localize(self.translator, iso).unwrap_or_else(|| iso.clone()))
            }
            _ => Some(number::localize(digits?, self.translator.chain().formats.numbers.as_ref())),
        }
    }

    /// An argument that has been written as `text`, in the quotation marks of `language`. Each item
    /// of a list gets its own.
    fn quoted(&self, argument: &Argument, text: &str, language: &Tag) -> String {
        let (open, close) = quotes::marks(language);
        match &argument.value {
            Value::List(items) => self.translator.list(items, (open, close)),
            _ => [open, text, close].concat(),
        }
    }
}

/// Keeps the first `most` characters.
fn truncated(mut text: Cow<'_, str>, most: Option<usize>) -> Cow<'_, str> {
    if let Some((end, _)) = most.and_then(|most| text.char_indices().nth(most)) {
        text.to_mut().truncate(end);
    }
    text
}

fn push_repeated(out: &mut String, filler: char, count: usize) {
    (0..count).for_each(|_| out.push(filler));
}
