//! `secure` flags, with a reader in place of the terminal.

use goopt::{Args, Command, Flag, Parser, validate};

use crate::harness::*;

#[derive(Args)]
#[goopt(name = "app")]
struct Login {
    #[goopt(secure, short, env = "PASSWORD", prompt = "Password")]
    password: String,
    #[goopt(secure, env = "PIN")]
    pin: Option<u16>,
    tries: Option<u8>,
}

/// The reader logs each prompt and answers `4711`.
fn twins(prompts: &Log) -> Twins<Login> {
    let built = app([
        text("password").secure().short('p').env("PASSWORD").prompt("Password").required(),
        Flag::value::<u16>("pin").secure().env("PIN"),
        Flag::value::<u8>("tries"),
    ]);
    let prompts = prompts.clone();
    let read = move |prompt: &str| {
        prompts.add(prompt);
        Ok("4711".to_owned())
    };
    both!((Login::parser(), built), .secret_reader(read.clone()))
}

#[test]
fn a_prompt_is_the_last_resort() {
    let prompts = Log::default();
    for (line, summary, asked) in [
        ("", "password=********(Prompt)", "Password: "),
        ("-p", "password=********(Prompt)", "Password: "),
        ("PASSWORD=x", "password=********(Environment)", ""),
        ("PASSWORD=x -p", "password=********(Environment)", ""),
        (
            "PASSWORD=x --pin",
            "password=********(Environment) pin=********(Prompt)",
            "Enter the value for --pin: ",
        ),
        ("--tries x", "InvalidValue(tries)", ""),
        ("--nope", "UnknownFlag(nope)", ""),
        ("--help", "help", ""),
    ] {
        gives(&twins(&prompts), &[(line, summary)]);
        assert_eq!(prompts.take(), asked.repeat(2), "{line}");
    }
    let configured = both!(twins(&prompts), .config([("password", "x")]));
    gives(&configured, &[("", "password=********(Config)")]);
    assert_eq!(prompts.take(), "");

    let login = parse(&twins(&prompts).0, "--pin --tries 3").unwrap();
    assert_eq!((&*login.password, login.pin, login.tries), ("4711", Some(4711), Some(3)));
}

#[test]
fn a_prompt_is_translated() {
    let prompts = Log::default();
    let texts = bundle(&[("de", &[("login.password.prompt", "Kennwort")])]);
    parse(&twins(&prompts).0.user_bundle(texts), "--lang de").unwrap();
    assert_eq!(prompts.take(), "Kennwort: ");
}

#[test]
fn a_value_on_the_command_line_is_refused_unseen() {
    let twins = twins(&Log::default());
    for line in ["--password=hush", "--password hush", "-phush", "-p=hush", "-p hush", "-p -hush"] {
        gives(&twins, &[(line, "SecretOnCommandLine(password)")]);
        never_says(&twins, &[(line, "ush")]);
    }
    never_says(&twins, &[("--pasword=hush", "hush"), ("--pasword hush", "hush")]);
}

#[test]
fn a_secret_typed_before_a_positional_is_not_echoed() {
    let parser = app([text("token").secure(), Flag::value::<u16>("port").pos(0)])
        .secret_reader(|_| Ok(String::new()));
    never_says(&parser, &[("--token hush", "hush"), ("80 --token hush", "hush")]);
}

#[test]
fn a_secret_is_in_no_error_help_or_debug_output() {
    let twins = twins(&Log::default());
    never_says(
        &twins,
        &[("PIN=hush", "hush"), ("PIN=47.110", "110"), ("PASSWORD=hush --help", "hush")],
    );
    let quoting = validate::custom(|text| Err(goopt::message!("weak", text)));
    let parser = app([text("key").secure().env("KEY").validator(quoting)]);
    never_says(
        &parser.user_bundle(bundle(&[("en", &[("weak", "%s is weak")])])),
        &[("KEY=hush", "hush")],
    );
    never_says(&app([text("key").secure().default("hush")]), &[("--help", "hush")]);

    let parser = twins.0.config([("password", "hush")]);
    let (parsed, stop) = (parse(&parser, "").unwrap(), parse(&parser, "PIN=hush").unwrap_err());
    let shown = format!("{parser:?} {parsed:?} {:?} {stop:?}", parsed.flags());
    assert!(shown.contains("password") && !shown.contains("hush"), "{shown}");
}

#[test]
fn a_secret_positional_is_refused() {
    let parser = app([text("key").secure().pos(0)]).secret_reader(|_| Ok("x".into()));
    gives(&parser, &[("hush", "SecretOnCommandLine(key)")]);
    never_says(&parser, &[("hush", "hush")]);
}

#[test]
fn an_answer_is_validated() {
    let parser = app([text("key").secure().required().validator(validate::minlength(8))])
        .secret_reader(|_| Ok("hush".into()));
    says(&parser, &[("", "at least 8 characters")]);
    never_says(&parser, &[("", "hush")]);
}

#[test]
fn a_reader_that_fails_is_an_error_that_names_the_variable() {
    let twins =
        both!(twins(&Log::default()), .secret_reader(|_| Err(std::io::Error::other("shut"))));
    gives(&twins, &[("", "SecretUnavailable(password)")]);
    says(&twins, &[("", "PASSWORD")]);
}

#[test]
fn only_an_invoked_command_asks() {
    let login = Command::new("login").flag(text("key").secure().required());
    let parser = Parser::new(root([]).command(login)).secret_reader(|_| Ok("x".into()));
    gives(&parser, &[("", ""), ("login", "login: key=********(Prompt)")]);
}

#[test]
fn a_secret_can_be_read_from_a_file() {
    let folder = Folder::new();
    let line = format!("--key {}", folder.file("key", "hush\n"));
    let parsed = parse(&app([text("key").secure().file()]), &line).unwrap();
    assert_eq!(parsed.get::<String>("key").unwrap(), "hush");
    assert!(!format!("{parsed:?}").contains("hush"));
}
