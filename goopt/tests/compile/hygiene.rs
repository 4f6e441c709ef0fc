//! The generated code depends on no name in the user's scope, and sets off no lint.
#![deny(warnings, clippy::pedantic, unused_qualifications, unused_results)]
#![no_implicit_prelude]

fn flag(text: &str) -> ::std::string::String {
    text.to_uppercase()
}

fn command(call: &::goopt::Call<'_>) -> ::goopt::Outcome {
    ::std::result::Result::Err(::std::convert::From::from(::std::format!("{} failed", call.path())))
}

#[derive(::goopt::Args)]
#[goopt(version, env_prefix = "HYGIENE")]
struct Root {
    #[goopt(pre_filter = flag, validators(minlength(1), range(0, 1)), default = 1)]
    body: ::std::string::String,
    #[goopt(command)]
    reader: Action,
}

#[derive(::goopt::Commands)]
enum Action {
    #[goopt(run = command)]
    Some { index: Level },
}

#[derive(::goopt::Choice, ::std::clone::Clone)]
enum Level {
    None,
}

mod renamed {
    pub use ::goopt as options;
}

#[derive(::goopt::Args)]
#[goopt(crate = "renamed::options", abbreviations, delimiters = "", verify = Self::check)]
struct Wrapper<T: ::goopt::Args> {
    #[goopt(flatten, heading = "Inner")]
    value: T,
    #[goopt(default = Level::None, hidden = ::std::cfg!(windows))]
    level: Level,
    #[goopt(default)]
    flag: u8,
    #[goopt(words = 2)]
    words: ::std::vec::Vec<::std::vec::Vec<u8>>,
    #[goopt(command)]
    command: ::std::option::Option<Outer>,
}

impl<T: ::goopt::Args> Wrapper<T> {
    fn check(&self) -> ::std::result::Result<(), ::goopt::i18n::Message> {
        match self.flag {
            0 => ::std::result::Result::Ok(()),
            _ => ::std::result::Result::Err(::goopt::message!("not.zero")),
        }
    }
}

#[derive(::goopt::Args)]
struct Inner {
    index: bool,
}

#[derive(::goopt::Commands)]
#[goopt(crate = "renamed::options")]
enum Outer {
    #[goopt(flatten)]
    Ok(Action),
    #[goopt(external)]
    Err(::std::vec::Vec<::std::string::String>),
}

#[::std::prelude::v1::test]
fn generic_types_and_another_path_to_goopt_need_no_names_either() {
    let parser = <Wrapper<Inner> as ::goopt::Args>::parser();
    let parsed = parser.try_parse_str("--ind --words 1 2 plugin").unwrap().into_inner();
    ::std::assert!(parsed.value.index && ::std::matches!(parsed.level, Level::None));
    ::std::assert_eq!(parsed.words, [[1, 2]]);
    ::std::assert!(
        ::std::matches!(parsed.command.unwrap(), Outer::Err(words) if words == ["plugin"])
    );
    let parsed = parser.try_parse_str("some --index none").unwrap().into_inner();
    ::std::assert!(::std::matches!(parsed.command.unwrap(), Outer::Ok(Action::Some { .. })));
    ::std::assert!(parser.try_parse_str("--flag 1").is_err());
}

#[::std::prelude::v1::test]
fn names_of_the_user_and_the_derive_stay_apart() {
    let parsed = <Root as ::goopt::Args>::parser().try_parse_str("some --index none").unwrap();
    ::std::assert_eq!(parsed.body, "1");
    ::std::assert!(::std::matches!(parsed.reader, Action::Some { index: Level::None }));
    ::std::assert!(parsed.execute().is_err());
}
