//! Plural rules, as Rust conditions.

use goopt_catalog::plural::Category;
use icu_plurals::provider::rules::reference::ast::{
    Operand, Operator, RangeListItem, Relation, Rule,
};
use icu_plurals::provider::{Baked, PluralsCardinalV1};

use super::{array, intern, language_codes, load, region_codes, subtag};

/// The condition of each category but `other`, in CLDR's order.
type RuleSet = Vec<(Category, String)>;

/// CLDR gives these languages no form but `other`. ICU leaves them out of its data, since the root
/// locale has the same rules, and so cannot tell them from a language that it does not know.
const WITHOUT_PLURALS: [&str; 31] = [
    "bm", "bo", "dz", "hnj", "id", "ig", "ii", "ja", "jbo", "jv", "kde", "kea", "km", "ko", "lkt",
    "lo", "ms", "my", "nqo", "osa", "sah", "ses", "sg", "su", "th", "to", "tpi", "wo", "yo", "yue",
    "zh",
];

pub fn source() -> String {
    // English comes first, since the library gives its rules to the languages that are not listed.
    let mut sets = vec![rules("en").expect("ICU has English")];
    let (mut languages, mut regions) = (Vec::new(), Vec::new());
    let all_regions = region_codes();
    for language in language_codes() {
        let Some(own) = rules(&language) else { continue };
        let (code, own) = (subtag(&language, 3), intern(&mut sets, own));
        if own != 0 {
            languages.push(format!("({code}, {own})"));
        }
        for region in &all_regions {
            // A region that implies another script, as in `pa-PK`, has no rules in ICU.
            let set = rules(&format!("{language}-{region}")).map(|set| intern(&mut sets, set));
            if let Some(set) = set.filter(|&set| set != own) {
                regions.push(format!("({code}, {}, {set})", subtag(region, 3)));
            }
        }
    }
    let masks: Vec<_> = sets.iter().map(mask).collect();
    [
        "\nuse super::Category;\nuse super::rules::Operands;\n".into(),
        array("Each language and its rule set, sorted.", "LANGUAGES", "([u8; 3], u8)", &languages),
        array(
            "The regions with rules of their own.",
            "REGIONS",
            "([u8; 3], [u8; 3], u8)",
            &regions,
        ),
        array("For each rule set, one bit for each of its categories.", "CATEGORIES", "u8", &masks),
        function(&sets),
    ]
    .concat()
}

/// `None` if ICU knows no rules for the tag.
fn rules(tag: &str) -> Option<RuleSet> {
    let (payload, found) = load::<PluralsCardinalV1>(&Baked, tag);
    let data = payload.get();
    let by_category = [&data.zero, &data.one, &data.two, &data.few, &data.many];
    let conditions = Category::ALL
        .into_iter()
        .zip(by_category)
        .filter_map(|(category, rule)| Some((category, condition(&Rule::from(rule.as_ref()?)))));
    (!found.is_unknown() || WITHOUT_PLURALS.contains(&tag)).then(|| conditions.collect())
}

fn mask(set: &RuleSet) -> String {
    let categories = set.iter().map(|&(category, _)| category).chain([Category::Other]);
    format!("{:#08b}", categories.fold(0, |mask, category| mask | 1 << category as u8))
}

fn function(sets: &[RuleSet]) -> String {
    let mut source = String::from(
        "\n/// The category of a number under a rule set.\n\
         pub(super) fn category(set: u8, operands: Operands) -> Category {\n    \
         let Operands { i, v, f, t, e } = operands;\n    match set {\n",
    );
    for (number, set) in sets.iter().enumerate() {
        for (category, condition) in set {
            source += &format!("        {number} if {condition} => Category::{category:?},\n");
        }
    }
    source + "        _ => Category::Other,\n    }\n}\n"
}

fn condition(rule: &Rule) -> String {
    let alternatives = rule
        .condition
        .0
        .iter()
        .map(|relations| relations.0.iter().map(relation).collect::<Vec<_>>().join(" && "));
    alternatives.collect::<Vec<_>>().join(" || ")
}

fn relation(relation: &Relation) -> String {
    let Relation { expression, operator, range_list } = relation;
    let operand = match expression.operand {
        Operand::N | Operand::I => "i",
        Operand::V => "v",
        Operand::F => "f",
        Operand::T => "t",
        Operand::C | Operand::E => "e",
        Operand::W => unimplemented!("no language's rules have used the operand `w`"),
    };
    let modulus = expression.modulus.as_ref().map(|value| format!(" % {}", value.0));
    let patterns = range_list.0.iter().map(|item| match item {
        RangeListItem::Range(range) => format!("{}..={}", range.start().0, range.end().0),
        RangeListItem::Value(value) => value.0.to_string(),
    });
    let patterns = patterns.collect::<Vec<_>>().join(" | ");
    let mut test = format!("matches!({operand}{}, {patterns})", modulus.unwrap_or_default());
    // `n` is the whole value, which equals no integer if it has a fraction.
    if expression.operand == Operand::N {
        test = format!("(t == 0 && {test})");
    }
    if *operator == Operator::NotEq { format!("!{test}") } else { test }
}
