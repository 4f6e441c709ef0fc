//! The plural forms of a language.

use std::sync::LazyLock;

use goopt_catalog::plural::{Category, Rules, Style};
use goopt_catalog::tag::Tag;
use icu_locale_core::subtags::Language;
use icu_locale_core::{LanguageIdentifier, Locale};
use icu_plurals::PluralRules;

/// Every rule that tells whole numbers apart has shown each of its forms by here, but for those of
/// exact millions. French and Spanish files seldom have that form, and `other` serves for it.
static WHOLE_NUMBERS: LazyLock<Vec<String>> =
    LazyLock::new(|| (0..=1000).map(|number| number.to_string()).collect());

#[derive(Debug)]
pub struct Forms {
    /// Every form of the language, in CLDR's order.
    pub all: Vec<Category>,
    /// Those that some whole number takes.
    pub whole: Vec<Category>,
    /// Those of them that a translation must have. Where CLDR has no rules, goopt guesses English
    /// ones, and only `other` is needed.
    pub needed: Vec<Category>,
    /// The first three whole numbers of each form, in CLDR's order.
    first_numbers: [Vec<u32>; 6],
    rules: Rules,
}

impl Forms {
    pub fn of(tag: Tag) -> Self {
        let rules = Rules::of(&tag);
        let mut first_numbers: [Vec<u32>; 6] = Default::default();
        for (number, digits) in (0..).zip(&*WHOLE_NUMBERS) {
            let numbers = &mut first_numbers[rules.category(digits) as usize];
            numbers.extend((numbers.len() < 3).then_some(number));
        }
        let is_taken = |form: &Category| !first_numbers[*form as usize].is_empty();
        let whole: Vec<_> = rules.categories().filter(is_taken).collect();
        let needed = if has_several_forms(tag) { whole.clone() } else { vec![Category::Other] };
        Self { all: rules.categories().collect(), whole, needed, first_numbers, rules }
    }

    /// The form that a whole number takes.
    pub fn category(&self, number: u64) -> Category {
        self.rules.category(&number.to_string())
    }

    /// The first three whole numbers that take `form`, or all of them if there are fewer.
    pub fn first_numbers(&self, form: Category) -> &[u32] {
        &self.first_numbers[form as usize]
    }
}

fn has_several_forms(tag: Tag) -> bool {
    let language = Language::try_from_utf8(tag.language()).unwrap_or(Language::UNKNOWN);
    let locale = Locale::from(LanguageIdentifier::from(language));
    PluralRules::try_new_cardinal(locale.into()).is_ok_and(|rules| rules.categories().count() > 1)
}

/// Every key that a look-up of `stem` may take for one of its forms.
pub fn form_keys(stem: &str) -> impl Iterator<Item = String> {
    let of = move |style| Category::ALL.map(|form| [stem, form.suffix(style)].concat());
    Style::ALL.into_iter().flat_map(of)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn forms_for_fractions_and_millions_are_not_needed() {
        let names =
            |forms: Vec<Category>| forms.iter().map(|f| f.name()).collect::<Vec<_>>().join(" ");
        for (tag, all, needed) in [
            ("ar", "zero one two few many other", "zero one two few many other"),
            ("ru", "one few many other", "one few many"),
            ("cs", "one few many other", "one few other"),
            ("fr-CA", "one many other", "one other"),
            ("iw", "one two other", "one two other"),
            ("nb", "one other", "one other"),
            ("ja", "other", "other"),
            ("tlh", "one other", "other"),
        ] {
            let forms = Forms::of(Tag::parse(tag).unwrap());
            assert_eq!([names(forms.all), names(forms.needed)], [all, needed], "{tag}");
        }
    }
}
