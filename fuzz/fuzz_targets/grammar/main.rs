//! Special kinds of flag, and wrapped programs. An input has one word on each line.
//!
//! `model` reads the line as the manual says, and shares no code with goopt.
//!
//! - A line that the model accepts gives the same values, in every language.
//! - A line that the model refuses is refused.
//! - Occurrences come in the order of the line, and each of their values was typed.

#![no_main]

mod app;
mod model;

use app::Seek;
use goopt::{Args, Parsed};
use model::Failure;

libfuzzer_sys::fuzz_target!(|input: &str| {
    let words: Vec<&str> = input.split_terminator('\n').collect();
    let language = ["en", "de", "ar", "ja"][input.len() % 4];
    let parser = Seek::parser().environment([("GOOPT_LANG", language)]);
    let outcome = parser.try_parse_from(["seek"].iter().chain(&words));
    match (model::read(&words), &outcome) {
        (Ok(expected), Ok(parsed)) => assert_eq!(**parsed, expected, "{words:?}"),
        (Ok(_), Err(stop)) => panic!("{words:?} is refused: {stop}"),
        (Err(Failure::Refused), Ok(parsed)) => panic!("{words:?} gives {:?}", **parsed),
        (Err(_), _) => {}
    }
    if let Ok(parsed) = &outcome {
        let occurrences = Parsed::occurrences(parsed);
        assert!(occurrences.is_sorted_by_key(|one| one.index()), "{occurrences:?}");
        for one in &occurrences {
            for (offset, value) in one.values().iter().enumerate() {
                let mut places = words.iter().skip(one.index() - 1 + offset).take(2);
                let value = value.to_str().unwrap();
                assert!(places.any(|word| word.ends_with(value)), "{one:?} in {words:?}");
            }
        }
    }
});
