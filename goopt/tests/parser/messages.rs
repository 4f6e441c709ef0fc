//! Properties of all of goopt's messages.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::time::Duration;

use goopt::i18n::{Argument, Backend, Bundle};
use goopt::{Args, Command, Error, Flag, Parser};
use serde_json::Value;

use crate::harness::*;

fn package() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn english() -> serde_json::Map<String, Value> {
    let file = std::fs::read(package().join("../system-locales/en.json")).unwrap();
    let mut messages: serde_json::Map<String, Value> = serde_json::from_slice(&file).unwrap();
    messages.retain(|key, _| !key.starts_with('@'));
    messages
}

/// The string literals of the code in `folder`, outside comments and tests.
fn literals_in(folder: &Path, literals: &mut BTreeSet<String>) {
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            literals_in(&path, literals);
        } else if !path.ends_with("tests.rs") {
            let source = std::fs::read_to_string(path).unwrap();
            let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
            for line in code.lines().filter(|line| !line.trim_start().starts_with("//")) {
                literals.extend(line.split('"').map(str::to_owned));
            }
        }
    }
}

/// Keys that goopt no longer shows. They stay because applications can show them.
const RETIRED: [&str; 1] = ["goopt.msg.optional"];

#[test]
fn the_code_and_the_english_file_have_the_same_keys() {
    let mut literals = BTreeSet::new();
    literals_in(&package().join("core/src"), &mut literals);
    literals_in(&package().join("catalog/src"), &mut literals);
    literals_in(&package().join("rules/src"), &mut literals);
    let english = english();
    let (prefixes, keys): (Vec<&String>, Vec<&String>) = literals
        .iter()
        .filter(|text| text.starts_with("goopt.") && !text.contains('{'))
        .partition(|key| key.ends_with('.'));
    // Help joins a prefix, a short name and at times an ending such as `_value`.
    let is_spelled = |tail: &str| {
        let is_joined = |at| literals.contains(&tail[..at]) && literals.contains(&tail[at..]);
        literals.contains(tail) || tail.rfind('_').is_some_and(is_joined)
    };
    let is_used = |key: &String| {
        let mut tails = prefixes.iter().filter_map(|prefix| key.strip_prefix(*prefix));
        literals.contains(key) || tails.any(is_spelled)
    };
    let unlisted: Vec<_> = keys.iter().filter(|key| !english.contains_key(**key)).collect();
    let unused: Vec<_> =
        english.keys().filter(|key| !is_used(key) && !RETIRED.contains(&key.as_str())).collect();
    assert!(unlisted.is_empty() && unused.is_empty(), "unlisted {unlisted:?}, unused {unused:?}");
}

/// goopt's messages with every letter outside a placeholder replaced.
fn pseudo_locale() -> Bundle {
    let disguise = |text: &Value| {
        let mut in_placeholder = false;
        let disguise = |c: char| {
            let is_kept = in_placeholder || !c.is_ascii_alphabetic();
            in_placeholder = c == '%' || (in_placeholder && !c.is_ascii_alphabetic());
            if is_kept { c } else { 'ж' }
        };
        text.get("other").unwrap_or(text).as_str().unwrap().chars().map(disguise).collect()
    };
    let texts: Vec<(String, String)> =
        english().iter().map(|(key, text)| (key.clone(), disguise(text))).collect();
    let mut bundle = Bundle::new();
    bundle.add("en-XA", texts).unwrap();
    bundle
}

fn disguised<T: 'static>(parser: Parser<T>) -> Parser<T> {
    parser.system_bundle(pseudo_locale()).language("en-XA").environment::<&str, &str>([])
}

/// Every word of three or more Latin letters in `text` comes from `known`.
#[track_caller]
fn assert_no_english(text: &str, known: &str) {
    // A language's own name stands in brackets after its tag.
    let outside_brackets = text.split(['(', ')']).step_by(2);
    let words = outside_brackets.flat_map(|part| part.split(|c: char| !c.is_ascii_alphabetic()));
    let left: Vec<_> = words.filter(|word| word.len() > 2 && !known.contains(word)).collect();
    assert!(text.contains('ж') && left.is_empty(), "{left:?} in {text}");
}

/// The kinds of error that the source declares.
fn all_kinds() -> BTreeSet<String> {
    let source = std::fs::read_to_string(package().join("core/src/error/kind.rs")).unwrap();
    let variants = source.lines().filter_map(|line| line.trim().strip_suffix(','));
    let is_variant = |name: &&str| {
        name.starts_with(char::is_uppercase) && name.chars().all(char::is_alphanumeric)
    };
    variants.filter(is_variant).map(str::to_owned).collect()
}

/// A parser that can make every mistake of a command line. Its names are too short to be English.
fn fallible() -> Parser {
    let flags = [
        Flag::switch("a").negatable().conflicts("b"),
        Flag::switch("b").requires("n").depends("a", &[]).depends("n", &["1"]),
        Flag::value::<u8>("n").env("N"),
        Flag::value::<f32>("f").depends("a", &[]).depends("n", &["1"]),
        Flag::value::<Duration>("d"),
        Flag::value::<std::net::SocketAddr>("s"),
        Flag::value::<char>("c"),
        text("t").file_limit(1).required_on("d"),
        text("k").secure().env("K"),
        Flag::value::<PathBuf>("j").config_file(),
    ];
    let go = Command::new("go").flag(text("p").pos(0));
    let up = Command::new("up")
        .command_required()
        .command(go.clone())
        .flatten([text("x").exactly_one("g").required(), text("y").exactly_one("g")]);
    let root = root(flags).indexed_group("i", 1, [text("z")]).command(go).command(up);
    disguised(Parser::new(root).secret_reader(|_| Err(std::io::Error::other("no terminal"))))
}

#[test]
fn under_a_pseudo_locale_no_kind_of_error_has_english_left() {
    let mut seen = BTreeSet::new();
    let mut examine = |errors: &[Error], known: &str| {
        assert!(!errors.is_empty(), "{known}");
        for error in errors {
            assert_no_english(&error.to_string(), known);
            seen.insert(format!("{:?}", error.kind()));
        }
    };
    let folder = Folder::new();
    let (bad, absent) = (folder.file("bad", "{,"), folder.path("absent"));
    let lines = format!(
        "--aa;—a;--x 1;--style flat;--i.1.z 1;og;zz;go 1 2;--no-a=1;--n;--n -x;up;--lang xx;'\
         ;--a --b;--k=1;--k;N=x;--n 999 --f 1,5 --d 1 --s 1 --c 12 --a=2;--n 1.000 --f x;--f 1\
         ;--d 1s;go --a true;go —a;--t {bad};--t {absent};--j {bad};--j {absent};-h --style x"
    );
    let parser = fallible();
    for line in lines.split(';') {
        let known = format!("{line} app help flat grouped compact tree auto Hant Latn");
        match parse(&parser, line) {
            Ok(parsed) => examine(parsed.warnings(), &known),
            Err(stop) => {
                examine(stop.errors(), &known);
                assert_no_english(&stop.to_string(), &known);
            }
        }
    }
    examine(parse(&fallible().config([("q", "")]), "").unwrap().warnings(), "");
    examine(parse(&fallible().config([("n", "x")]), "").unwrap_err().errors(), "");
    let twice = folder.file("twice", r#"{"n": 1, "n": 2}"#);
    examine(parse(&parser, &format!("--j {twice}")).unwrap().warnings(), "");
    let abbreviated = disguised(Parser::new(root([text("xa"), text("xb")]).abbreviations()));
    examine(parse(&abbreviated, "--x").unwrap_err().errors(), "");
    examine(parser.usage_error(goopt::message!("goopt.error.bad_arguments")).errors(), "");
    #[cfg(unix)]
    {
        let word: &std::ffi::OsStr = std::os::unix::ffi::OsStrExt::from_bytes(b"--n=\xff");
        examine(parser.try_parse_from(["app".as_ref(), word]).unwrap_err().errors(), "xFF xff");
    }
    for (name, validator, _, refused) in crate::validators::table() {
        let parser = disguised(app([text("x").validator(validator)]));
        let stop = parse(&parser, &format!("--x='{}'", refused[0])).unwrap_err();
        examine(stop.errors(), &format!("{name} {} not_work https tar txt", refused[0]));
    }
    let faulty = crate::check::faulty().into_iter();
    let mistakes: Vec<_> = faulty.flat_map(|(parser, _)| disguised(parser).check()).collect();
    let methods = "switch count value file secure allow_dash pos delimiters optional_value words \
                   short_only trailing switches reason variable_names external desc";
    examine(&mistakes, &format!("app help {methods}"));
    let edited = crate::commands::Tree::parser()
        .edit("", |root| root.remove_flag("level").command(Command::new("x")));
    examine(&disguised(edited).check(), "app level");

    let failed = disguised(Parser::new(root([]).run(|_| Err("1".into()))));
    assert_no_english(&parse(&failed, "").unwrap().execute().unwrap_err().to_string(), "app");
    if cfg!(unix) {
        assert_eq!(seen, all_kinds());
    }
}

/// Logs each key that is asked for.
struct Watcher(Log);

impl Backend for Watcher {
    fn languages(&self) -> Vec<String> {
        vec!["de".into(), "en".into()]
    }

    fn message(&self, _: &str, key: &str, _: &[Argument]) -> Option<String> {
        self.0.add(&format!("{key} "));
        None
    }
}

#[test]
fn a_successful_parse_of_canonical_names_reads_no_message() {
    let asked = Log::default();
    let watched = || {
        let mut bundle = Bundle::new();
        bundle.add_backend(Watcher(asked.clone())).unwrap();
        bundle
    };
    let twins = both!(crate::names::twins(), .user_bundle(watched()).system_bundle(watched()));
    gives(
        &twins,
        &[
            ("LANG=de --size=1 --no-wrap --color Green", "size=1 wrap=false color=green"),
            ("--lang de --gift true list --output -7", "gift=true list: output=-7"),
        ],
    );
    assert_eq!(asked.take(), "");
    says(&twins, &[("--zzz", "--zzz")]);
    assert!(asked.take().contains("goopt.error.flag_not_found"));
}
