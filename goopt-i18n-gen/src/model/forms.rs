//! The plural forms of a language.

use goopt_catalog::plural::{Category, Style};
use goopt_catalog::tag::Tag;
use icu_locale_core::subtags::Language;
use icu_locale_core::{LanguageIdentifier, Locale};
use icu_plurals::{PluralCategory, PluralRules};

/// Every rule that tells whole numbers apart has shown each of its forms by here, but for those of
/// exact millions. French and Spanish files seldom have that form, and `other` serves for it.
const ENOUGH: u32 = 1000;

#[derive(Debug)]
pub struct Forms {
    /// Every form that CLDR gives the language, in CLDR's order.
    pub all: Vec<Category>,
    /// Those that whole numbers need.
    pub needed: Vec<Category>,
    /// The first three whole numbers of each form, in CLDR's order.
    first_numbers: [Vec<u32>; 6],
}

impl Forms {
    pub fn of(tag: Tag) -> Self {
        let language = Language::try_from_utf8(tag.language()).unwrap_or(Language::UNKNOWN);
        let locale = Locale::from(LanguageIdentifier::from(language));
        let rules = PluralRules::try_new_cardinal(locale.into()).ok();
        // Both enums list the categories in CLDR's order.
        let convert = |form: PluralCategory| Category::ALL[form as usize];
        let all = rules
            .as_ref()
            .map_or(vec![Category::Other], |rules| rules.categories().map(convert).collect());
        let mut first_numbers: [Vec<u32>; 6] = Default::default();
        for number in 0..=ENOUGH {
            let form = rules.as_ref().map_or(Category::Other, |r| convert(r.category_for(number)));
            let numbers = &mut first_numbers[form as usize];
            numbers.extend((numbers.len() < 3).then_some(number));
        }
        let needed = all.iter().copied().filter(|&form| !first_numbers[form as usize].is_empty());
        Self { needed: needed.collect(), all, first_numbers }
    }

    /// The first three whole numbers that take `form`, or all of them if there are fewer.
    pub fn first_numbers(&self, form: Category) -> &[u32] {
        &self.first_numbers[form as usize]
    }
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
            ("tlh", "other", "other"),
        ] {
            let forms = Forms::of(Tag::parse(tag).unwrap());
            assert_eq!([names(forms.all), names(forms.needed)], [all, needed], "{tag}");
        }
    }
}
