//! Between CLDR's named plural forms and gettext's numbered ones, which serve whole numbers only.

use std::ops::RangeInclusive;

use goopt_catalog::plural::Category;

use super::expression::Expression;
use crate::model::Forms;

/// The counts on which two rules are compared.
const COUNTS: RangeInclusive<u64> = 0..=1000;

/// Each rule that goopt has for whole numbers, with its forms numbered in CLDR's order.
const RULES: &[&str] = &[
    "0",
    "n != 1",
    "n > 1",
    "n%10 != 1 || n%100 == 11",
    "n%10 == 4 || n%10 == 6 || n%10 == 9",
    "n == 0 ? 0 : n == 1 ? 1 : 2",
    "n == 1 ? 0 : n == 2 ? 1 : 2",
    "n == 1 ? 0 : n >= 2 && n <= 4 ? 1 : 2",
    "n == 1 ? 0 : n == 0 || (n%100 >= 1 && n%100 <= 19) ? 1 : 2",
    "n == 1 ? 0 : n%10 >= 2 && n%10 <= 4 && (n%100 < 12 || n%100 > 14) ? 1 : 2",
    "n%10 == 1 && n%100 != 11 ? 0 : n%10 >= 2 && n%10 <= 4 && (n%100 < 12 || n%100 > 14) ? 1 : 2",
    "n%10 == 1 && n%100 != 11 ? 0 : n%10 >= 2 && (n%100 < 11 || n%100 > 19) ? 1 : 2",
    "n%10 == 0 || (n%100 >= 11 && n%100 <= 19) ? 0 : n%10 == 1 ? 1 : 2",
    "n%100 == 1 ? 0 : n%100 == 2 ? 1 : n%100 == 3 || n%100 == 4 ? 2 : 3",
    "n == 1 || n == 11 ? 0 : n == 2 || n == 12 ? 1 : n >= 3 && n <= 19 ? 2 : 3",
    "(n%100 >= 10 && n%100 <= 19) || n%100/10 == 7 || n%100/10 == 9 ? 3 : \
        n%10 == 1 ? 0 : n%10 == 2 ? 1 : n%10 == 3 || n%10 == 4 || n%10 == 9 ? 2 : 3",
    "n == 1 ? 0 : n == 2 ? 1 : n >= 3 && n <= 6 ? 2 : n >= 7 && n <= 10 ? 3 : 4",
    "n == 1 ? 0 : n == 2 ? 1 : n == 0 || (n%100 >= 3 && n%100 <= 10) ? 2 : \
        n%100 >= 11 && n%100 <= 19 ? 3 : 4",
    "n == 0 ? 0 : n == 1 ? 1 : n == 2 ? 2 : n == 3 ? 3 : n == 6 ? 4 : 5",
    "n == 0 ? 0 : n == 1 ? 1 : n == 2 ? 2 : n%100 >= 3 && n%100 <= 10 ? 3 : n%100 >= 11 ? 4 : 5",
];

/// The value of `Plural-Forms` for a language. Its forms are numbered as in `forms.whole`.
pub fn header(forms: &Forms) -> String {
    let rule = rule(forms).expect("a test finds a rule for every language");
    format!("nplurals={}; plural=({rule});", forms.whole.len())
}

fn rule(forms: &Forms) -> Option<&'static str> {
    let categories: Vec<_> = COUNTS.map(|count| forms.category(count)).collect();
    let agrees = |rule: Expression| {
        let numbered = COUNTS.map(|count| forms.whole.get(rule.value(count) as usize));
        numbered.eq(categories.iter().map(Some))
    };
    RULES.iter().copied().find(|rule| Expression::parse(rule).is_some_and(agrees))
}

/// The rule in the value of a `Plural-Forms` header.
pub fn parse_header(value: &str) -> Option<Expression> {
    let fields = value.split(';').filter_map(|field| field.split_once('='));
    let (_, rule) = fields.into_iter().find(|(name, _)| name.trim() == "plural")?;
    Expression::parse(rule)
}

/// For each form that whole numbers need, its number in a file with this `rule`. An older catalog
/// may order its forms otherwise or have fewer, so it is the number that most of its counts get.
pub fn slots(forms: &Forms, rule: &Expression) -> Vec<(Category, usize)> {
    let slot = |form: Category| {
        let counts = COUNTS.filter(|&count| forms.category(count) == form);
        let numbers: Vec<_> = counts.map(|count| rule.value(count) as usize).collect();
        // Of two as frequent, the later wins: catalogs disagree about 0, and never about 1.
        let frequency = |number: &&usize| numbers.iter().filter(|other| other == number).count();
        Some((form, *numbers.iter().max_by_key(frequency)?))
    };
    forms.whole.iter().copied().filter_map(slot).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use goopt_catalog::tag::Tag;

    use super::*;

    #[test]
    fn every_language_has_a_rule_and_every_rule_a_language() {
        let pairs = || ('a'..='z').flat_map(|a| ('a'..='z').map(move |b| format!("{a}{b}")));
        let triples = pairs().flat_map(|pair| ('a'..='z').map(move |c| format!("{pair}{c}")));
        let (mut seen, mut used) = (HashSet::new(), HashSet::new());
        let tags = pairs().chain(triples).chain(["pt-PT".into()]).filter_map(|t| Tag::parse(&t));
        for tag in tags {
            // Most codes are no language, and share one rule.
            let rules = goopt_catalog::plural::Rules::of(&tag);
            let samples = [0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 20, 21, 22, 71, 100, 101, 102, 111];
            if seen.insert(samples.map(|count| rules.category(&count.to_string()))) {
                used.insert(rule(&Forms::of(tag)).unwrap_or_else(|| panic!("no rule for {tag}")));
            }
        }
        assert_eq!(Vec::from_iter(RULES.iter().filter(|rule| !used.contains(*rule))), [&""; 0]);
    }

    #[test]
    fn the_forms_of_an_older_catalog_are_found_by_their_counts() {
        for (tag, header, expected) in [
            ("fr", "nplurals=2; plural=n != 1;", &[0, 1][..]),
            ("tr", "nplurals=1; plural=0", &[0, 0]),
            ("he", "nplurals=2; plural=(n != 1);", &[0, 1, 1]),
            ("lv", "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n ? 1 : 2;", &[1, 0, 1]),
            (
                "sl",
                "nplurals=4; plural=n%100==1?1:n%100==2?2:n%100==3||n%100==4?3:0",
                &[1, 2, 3, 0],
            ),
        ] {
            let slots = slots(&Forms::of(Tag::parse(tag).unwrap()), &parse_header(header).unwrap());
            assert_eq!(Vec::from_iter(slots.iter().map(|slot| slot.1)), expected, "{tag}");
        }
    }
}
