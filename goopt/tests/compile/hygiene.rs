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

#[::std::prelude::v1::test]
fn names_of_the_user_and_the_derive_stay_apart() {
    let parsed = <Root as ::goopt::Args>::parser().try_parse_str("some --index none").unwrap();
    ::std::assert_eq!(parsed.body, "1");
    ::std::assert!(::std::matches!(parsed.reader, Action::Some { index: Level::None }));
    ::std::assert!(parsed.execute().is_err());
}
