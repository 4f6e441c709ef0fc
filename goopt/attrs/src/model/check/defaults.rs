//! Literal defaults that a standard type cannot hold.

use crate::errors::Errors;
use crate::model::flag::Flag;
use crate::model::flag_parts::Splitting;
use crate::syntax::text::Text;

pub(crate) fn check(flag: &Flag, errors: &mut Errors) {
    // The text is changed, or is not the value, by the time that it is converted.
    let functions = [&flag.parse_with, &flag.pre_filter, &flag.post_filter];
    if flag.file.is_some() || functions.iter().any(|function| function.is_some()) {
        return;
    }
    let type_name = &flag.type_name;
    for text in [&flag.default, &flag.optional_value] {
        let Some(Text::Literal(word)) = text else { continue };
        let separators = match &flag.splitting {
            _ if !flag.shape.is_list() => "",
            // The type or a command above may set other delimiters.
            None if !word.text.contains(|c: char| {
                c.is_ascii_punctuation() && !"+-.,".contains(c) || c == ' '
            }) =>
            {
                ","
            }
            None => return,
            Some(Splitting::Chained) => ",| ",
            Some(Splitting::At(Text::Literal(delimiters))) => &delimiters.text,
            Some(_) => return,
        };
        let items = word.text.split(|letter| separators.contains(letter));
        let mut items = items.filter(|item| !(flag.shape.is_list() && item.is_empty()));
        let trimmed = |item| if flag.shape.is_list() { str::trim(item) } else { item };
        if let Some((item, wanted)) =
            items.find_map(|item| Some((item, expectation(type_name, trimmed(item))?)))
        {
            errors.at(word.span, format!("`{type_name}` cannot hold {item:?}; write {wanted}"));
        }
    }
}

/// What a value of the type looks like, if `text` is not one.
fn expectation(type_name: &str, text: &str) -> Option<String> {
    let unless = |fits: bool, wanted: &str| (!fits).then(|| wanted.to_owned());
    match type_name {
        "bool" => {
            let mut spellings = ["true", "false", "1", "0", "yes", "no", "on", "off"].into_iter();
            unless(spellings.any(|word| word.eq_ignore_ascii_case(text)), "`true` or `false`")
        }
        "char" => unless(text.chars().count() == 1, "one character"),
        "f32" | "f64" => unless(text.parse::<f64>().is_ok(), "a number such as `1.5`"),
        _ => {
            let (least, greatest) = integer_range(type_name)?;
            let fits = match text.parse::<u128>() {
                Ok(number) => number <= greatest,
                Err(_) => text.parse::<i128>().is_ok_and(|number| (least..=0).contains(&number)),
            };
            unless(fits, &format!("a whole number from {least} to {greatest}"))
        }
    }
}

/// The limits of a primitive integer. The target is not known, so `usize` gets the widest.
fn integer_range(type_name: &str) -> Option<(i128, u128)> {
    let (sign, width) = type_name.split_at_checked(1)?;
    let bits: u32 = match width {
        "size" => 64,
        "8" | "16" | "32" | "64" | "128" => width.parse().ok()?,
        _ => return None,
    };
    match sign {
        "u" => Some((0, u128::MAX >> (128 - bits))),
        "i" => Some((i128::MIN >> (128 - bits), u128::MAX >> (129 - bits))),
        _ => None,
    }
}
