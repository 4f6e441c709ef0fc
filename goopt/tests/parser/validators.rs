//! Every validator, in the derive and in the builder.

use goopt::i18n::Message;
use goopt::validate::{self as v, Validator};
use goopt::{Args, Flag, Parser, message};

use crate::harness::*;

/// Each row is a flag, its attribute, the builder's twin, words that pass and words that fail.
macro_rules! validators {
    ($($name:ident: ($($attribute:tt)+), $twin:expr, $pass:expr, $fail:expr;)+) => {
        #[derive(Args)]
        #[goopt(rename_all = "snake_case")]
        #[expect(dead_code, reason = "read by name")]
        struct Checked {
            $(#[goopt(validators($($attribute)+))] $name: Option<String>,)+
        }

        pub fn table() -> Vec<(&'static str, Validator, Words, Words)> {
            vec![$((stringify!($name), $twin.into(), &$pass, &$fail)),+]
        }
    };
}

type Words = &'static [&'static str];

/// It has a listed name, and so is written with its path.
fn email(text: &str) -> Result<(), Message> {
    if text.ends_with("@work") { Ok(()) } else { Err(message!("not_work", text)) }
}

validators! {
    integer: (integer), v::integer(), ["0", "-12", "+3"], ["1.0", "", "1e3", "x"];
    int: (int), v::int(), ["99999999999999999999"], ["1,000"];
    float: (float), v::float(), ["1", "-.5", "2e3"], ["1,5", "NaN", "inf", ""];
    number: (number), v::number(), ["1.5"], ["x"];
    boolean: (boolean), v::boolean(), ["true", "OFF", "1"], ["2", ""];
    bool: (bool), v::bool(), ["no"], ["nein"];
    minlength: (minlength(2)), v::minlength(2), ["日本"], ["é", ""];
    maxlength: (maxlength(2)), v::maxlength(2), ["日本", ""], ["abc"];
    length: (length(2)), v::length(2), ["éé"], ["é", "abc"];
    minbytes: (minbytelength(2)), v::minbytelength(2), ["é"], ["a"];
    maxbytes: (maxbytelength(2)), v::maxbytelength(2), ["é"], ["日"];
    bytes: (bytelength(3)), v::bytelength(3), ["日"], ["é", "abcd"];
    alphanumeric: (alphanumeric), v::alphanumeric(),
        ["Jürgen2", "日本", "हिन्दी", "e\u{301}"], ["a b", "a_b", "a-b", ""];
    identifier: (identifier), v::identifier(), ["_a1", "größe", "変数"], ["1a", "a-b", ""];
    nowhitespace: (nowhitespace), v::nowhitespace(), ["a-b"], ["a b", "a\u{a0}b", "\u{3000}"];
    regex: (regex("^a+$")), v::regex("^a+$"), ["aa"], ["ab", "a\n"];
    email: (email), v::email(),
        ["a.b+c@example.org", "jürgen@bücher.example"],
        ["a", "a@", "@b.org", "a@b@c.org", "a b@c.org", "a..b@c.org", "a@b..org"];
    url: (url), v::url(),
        ["https://example.org", "ftp://u:p@example.org:21/a?b#c", "http://[::1]:80", "file:///a"],
        ["example.org", "http://", "http://a b", "http://a:port", "://a"];
    web: (url("http", "https")), v::url_schemes(["http", "https"]),
        ["HTTPS://example.org"], ["ftp://example.org", "http://"];
    hostname: (hostname), v::hostname(),
        ["localhost", "a-1.example.org."], ["-a.org", "a..b", "a_b", "a b", ""];
    ip: (ip), v::ip(), ["192.0.2.1", "2001:db8::1"], ["192.0.2.256", "192.0.2", "localhost"];
    port: (port), v::port(), ["1", "65535"], ["0", "65536", "-1", "http"];
    range: (range(-1, 1.5)), v::range(-1, 1.5), ["-1", "1.5"], ["-1.01", "1.51", "NaN", "x"];
    intrange: (intrange(-1, 9007199254740992)), v::intrange(-1, 1 << 53),
        ["-1", "9007199254740992"], ["-2", "9007199254740993", "0.5"];
    min: (min(1)), v::min(1), ["1", "1e9"], ["0.99", "NaN"];
    max: (max(1)), v::max(1), ["1", "-5"], ["1.01", "nan"];
    exact: (max(i64::MAX)), v::max(i64::MAX), ["9223372036854775807"], ["9223372036854775808"];
    wide: (min(9007199254740993)), v::min(9007199254740993_u64),
        ["9007199254740993", "1e16"], ["9007199254740992"];
    narrow: (range(0.1_f32, 0.7_f32)), v::range(0.1_f32, 0.7_f32), ["0.1", "0.7"], ["0.70000001"];
    isoneof: (isoneof("a", "b")), v::isoneof(["a", "b"]), ["a", "b"], ["c", "ab", ""];
    fileext: (fileext(".txt", ".tar.gz")), v::fileext([".txt", ".tar.gz"]),
        ["a.txt", "A.TXT", "a.tar.gz"], ["atxt", "a.txt.bak", "a.gz"];
    all: (all(integer, length(2))), v::all([v::integer(), v::length(2)]), ["12"], ["1", "ab"];
    oneof: (oneof(ip, port)), v::oneof([v::ip(), v::port()]), ["::1", "80"], ["x"];
    not: (not(isoneof("root"))), v::not(v::isoneof(["root"])), ["ada"], ["root"];
    nested: (not(oneof(ip, all(int, min(5))))),
        v::not(v::oneof([v::ip(), v::all([v::int(), v::min(5)])])), ["4", "x"], ["5", "::1"];
    own: (self::email), email, ["a@work"], ["a@example.org"];
}

fn twins() -> Twins<Checked> {
    let flags = table().into_iter().map(|(name, validator, ..)| text(name).validator(validator));
    (Checked::parser(), app(flags))
}

#[test]
fn each_passes_and_refuses_its_words() {
    let mut cases = Vec::new();
    for (name, _, pass, fail) in table() {
        let line = |word| format!("--{name}='{word}'");
        cases.extend(pass.iter().map(|word| (line(word), format!("{name}={word}"))));
        cases.extend(fail.iter().map(|word| (line(word), format!("InvalidValue({name})"))));
    }
    gives(&twins(), &cases.iter().map(|(line, summary)| (&**line, &**summary)).collect::<Vec<_>>());
}

#[test]
fn an_error_says_what_is_accepted() {
    says(
        &twins(),
        &[
            ("--range 2", "from -1 to 1.5"),
            ("--range 0,5", ": 0.5"),
            ("--minlength a", "at least 2 characters"),
            ("--isoneof c", "a, b"),
            ("--web ftp://a", "http, https"),
            ("--fileext a", ".txt, .tar.gz"),
            ("--regex b", "^a+$"),
            ("--not root", "must not be one of these: root"),
            ("--oneof x", "IP address"),
            ("--oneof x", "port number"),
        ],
    );
}

#[test]
fn the_error_of_an_own_validator_is_translated() {
    let texts = || bundle(&[("de", &[("not_work", "%s ist privat")])]);
    says(&both!(twins(), .user_bundle(texts())), &[("--own a --lang de", "a ist privat")]);
}

#[test]
fn several_patterns_are_listed_by_their_descriptions() {
    #[derive(Args)]
    struct Ids {
        #[goopt(validators(oneof(
            regex("^E[0-9]+$", desc = "a staff number"),
            regex("^G-", desckey = "guest")
        )))]
        id: Vec<String>,
    }
    let patterns = [v::regex("^E[0-9]+$").desc("a staff number"), v::regex("^G-").desckey("guest")];
    let built: Parser = app([Flag::list::<String>("id").validator(v::oneof(patterns))]);
    let texts = || bundle(&[("en", &[("guest", "a pass")]), ("de", &[("guest", "ein Ausweis")])]);
    let twins = both!((Ids::parser(), built), .user_bundle(texts()));
    assert_eq!(parse(&twins.0, "--id E1,G-x").unwrap().id, ["E1", "G-x"]);
    gives(&twins, &[("--id E1,x,G-x", "InvalidValue(id)")]);
    says(
        &twins,
        &[
            ("--id x", "a staff number"),
            ("--id x", "a pass"),
            ("--id x --lang de", "ein Ausweis"),
            ("--help", "a staff number"),
        ],
    );
}

#[test]
fn every_source_is_validated() {
    let parser = app([text("x").env("X").validator(v::port())]);
    gives(&parser, &[("X=0", "InvalidValue(x)"), ("", "")]);
    gives(&parser.config([("x", "0")]), &[("", "InvalidValue(x)")]);
}
