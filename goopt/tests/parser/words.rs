//! How words are read as flags and values.

use goopt::{Args, Flag, Parser};

use crate::harness::*;

#[derive(Args, Debug, PartialEq)]
#[goopt(name = "app", version = "1.2")]
pub struct Words {
    #[goopt(short)]
    all: bool,
    #[goopt(short)]
    color: bool,
    #[goopt(short)]
    new: bool,
    #[goopt(short = "nc")]
    no_cache: bool,
    #[goopt(short, count)]
    verbose: u8,
    #[goopt(short = 'o', alias = "dest")]
    output: Option<String>,
    #[goopt(short)]
    shift: Option<f64>,
    #[goopt(negatable, default = "true")]
    wrap: bool,
    #[goopt(short, optional_value = "simple")]
    backup: Option<String>,
    #[goopt(short = 'e', allow_dash)]
    pattern: Option<String>,
    #[goopt(hidden)]
    internal: bool,
    #[goopt(skip)]
    cache: Vec<u8>,
}

pub fn twins() -> Twins<Words> {
    let flags = [
        Flag::switch("all").short('a'),
        Flag::switch("color").short('c'),
        Flag::switch("new").short('n'),
        Flag::switch("no-cache").short("nc"),
        Flag::value::<u8>("verbose").short('v').count(),
        text("output").short('o').alias("dest"),
        Flag::value::<f64>("shift").short('s'),
        Flag::switch("wrap").negatable().default("true"),
        text("backup").short('b').optional_value("simple"),
        text("pattern").short('e').allow_dash(),
        Flag::switch("internal").hidden(),
    ];
    (Words::parser(), Parser::new(root(flags).version("1.2")))
}

fn with_files() -> Twins<Words> {
    both!(twins(), .edit("", |root| root.flag(Flag::list::<String>("files").rest())))
}

#[test]
fn gnu_forms() {
    gives(
        &twins(),
        &[
            ("", ""),
            ("--output x", "output=x"),
            ("--output=x", "output=x"),
            ("--dest x", "output=x"),
            ("-o x", "output=x"),
            ("-ox", "output=x"),
            ("-o=x", "output=x"),
            ("-oa=b", "output=a=b"),
            ("--output=a=b", "output=a=b"),
            ("--output==", "output=="),
            ("--output=", "output="),
            ("-o= -a", "all=true output="),
            ("--output ''", "output="),
            ("-oäö", "output=äö"),
            ("-ac", "all=true color=true"),
            ("-aco x", "all=true color=true output=x"),
            ("-aoc", "all=true output=c"),
            ("-ao=x", "all=true output=x"),
            ("-o -", "output=-"),
            ("-o a --dest b -oc", "output=c"),
            ("--internal", "internal=true"),
            ("--cache", "UnknownFlag(cache)"),
        ],
    );
}

#[test]
fn names_are_exact() {
    gives(
        &twins(),
        &[
            ("--out=x", "UnknownFlag(out)"),
            ("--ALL", "UnknownFlag(ALL)"),
            ("--no_cache", "UnknownFlag(no_cache)"),
            ("--a", "UnknownFlag(a)"),
            ("-axc", "UnknownFlag(x)"),
        ],
    );
}

#[test]
fn flags_and_positionals_mix_until_two_dashes() {
    gives(
        &with_files(),
        &[
            ("x -a y -o z -", "all=true output=z files=x+y+-"),
            ("-a -- -c --help --", "all=true files=-c+--help+--"),
            ("--", ""),
            ("-o -- x", "MissingValue(output)"),
        ],
    );
}

#[test]
fn a_short_name_of_several_letters_wins_over_a_cluster() {
    gives(
        &twins(),
        &[
            ("-nc", "no-cache=true"),
            ("-nc=off", "no-cache=off"),
            ("-cn", "color=true new=true"),
            ("-nca", "all=true color=true new=true"),
        ],
    );
}

#[test]
fn strict_posix_refuses_short_names_of_several_letters() {
    let (derived, built) = both!(twins(), .strict_posix(true));
    assert_eq!(kinds(&derived.check()), "InvalidName(no-cache)");
    gives(&built.edit("", |root| root.remove_flag("no-cache")), &[("-nc", "color=true new=true")]);
}

#[test]
fn other_prefixes_are_opt_in() {
    gives(&twins(), &[("/all", "UnexpectedArgument(/all)")]);
    gives(
        &both!(twins(), .prefixes(['/'])),
        &[
            ("/all /o x", "all=true output=x"),
            ("/output=x -a", "all=true output=x"),
            ("/no-wrap", "wrap=false"),
            ("-o /tmp/x", "output=/tmp/x"),
            ("/?", "help"),
        ],
    );
    gives(
        &both!(with_files(), .prefixes(['/'])),
        &[("/a /usr/lib", "all=true files=/usr/lib"), ("-- /all", "files=/all")],
    );
}

#[test]
fn a_dash_starts_a_value_only_in_a_number() {
    gives(
        &with_files(),
        &[
            ("-s -7", "shift=-7"),
            ("--shift -.25", "shift=-.25"),
            ("--shift -2e-3", "shift=-2e-3"),
            ("-s-7", "shift=-7"),
            ("-o -7", "output=-7"),
            ("-7 -.5", "files=-7+-.5"),
            ("--output=-x", "output=-x"),
            ("-o -a", "MissingValue(output)"),
            ("-o --all", "MissingValue(output)"),
            ("-o -x", "MissingValue(output)"),
            ("-s -inf", "MissingValue(shift)"),
            ("-o", "MissingValue(output)"),
        ],
    );
    says(&twins(), &[("--output -x", "--output=-x")]);
    assert_eq!(typed(&twins(), "-s -2e-3", "shift"), Some(-0.002));
}

#[test]
fn a_number_that_is_a_flag_is_no_value() {
    let parser = app([Flag::switch("ipv4").short('4'), Flag::value::<i8>("n")]);
    gives(&parser, &[("--n -4", "MissingValue(n)"), ("--n -45 -4", "ipv4=true n=-45")]);
}

#[test]
fn allow_dash_takes_any_word() {
    gives(
        &twins(),
        &[
            ("-e -x", "pattern=-x"),
            ("-e --all -a", "all=true pattern=--all"),
            ("-e --help", "pattern=--help"),
            ("-e", "MissingValue(pattern)"),
        ],
    );
    let parser = app([Flag::switch("all").short('a'), text("expr").pos(0).allow_dash()]);
    gives(&parser, &[("-x -a", "all=true expr=-x"), ("-x -y", "UnknownFlag(y)")]);
}

#[test]
fn an_optional_value_needs_an_equals_sign() {
    gives(
        &with_files(),
        &[
            ("--backup", "backup=simple"),
            ("--backup=full", "backup=full"),
            ("-b=full", "backup=full"),
            ("--backup full", "backup=simple files=full"),
            ("-ba", "all=true backup=simple"),
        ],
    );
    says(&twins(), &[("--backup full", "--backup=full")]);
}

#[test]
fn a_switch_takes_a_truth_value() {
    for (words, value) in [("true 1 YES On", true), ("False 0 no OFF", false)] {
        for word in words.split(' ') {
            assert_eq!(typed(&twins(), &format!("--all={word}"), "all"), Some(value));
            assert_eq!(typed(&twins(), &format!("-ca={word}"), "all"), Some(value));
        }
    }
    assert_eq!(typed(&twins(), "", "all"), Some(false));
    gives(
        &twins(),
        &[
            ("--all=maybe", "InvalidValue(all)"),
            ("--all=", "InvalidValue(all)"),
            ("--all false", "all=false"),
            ("-a true -c", "all=true color=true"),
            ("--all yes", "UnexpectedArgument(yes)"),
        ],
    );
}

#[test]
fn a_truth_word_is_a_positional_where_one_can_stand() {
    gives(
        &with_files(),
        &[
            ("--all false", "all=true files=false ~AmbiguousWord(all)"),
            ("--all -- false", "all=true files=false"),
            ("--all=true false", "all=true files=false"),
        ],
    );
    says(&with_files(), &[("--all false", "--all=false"), ("-ca false", "-a=false")]);
}

#[test]
fn negation_and_last_wins() {
    for (line, wraps) in
        [("", true), ("--no-wrap", false), ("--no-wrap --wrap", true), ("--wrap --no-wrap", false)]
    {
        assert_eq!(typed(&twins(), line, "wrap"), Some(wraps));
    }
    gives(
        &twins(),
        &[("--no-all", "UnknownFlag(no-all)"), ("--no-wrap=true", "UnexpectedValue(wrap)")],
    );
}

#[test]
fn counts() {
    for (line, count) in [("", 0), ("-v", 1), ("-vvv", 3), ("-vav --verbose", 3), ("-v=5", 5)] {
        assert_eq!(typed::<u8, _>(&twins(), line, "verbose"), Some(count), "{line}");
    }
    assert_eq!(typed(&twins(), &"-v ".repeat(300), "verbose"), Some(u8::MAX));
}

#[test]
fn unknown_flags_can_be_let_through() {
    gives(
        &both!(with_files(), .pass_unknown_flags(true)),
        &[("--nope x -a --k=v", "all=true files=--nope+x+--k=v"), ("-ax", "files=-ax")],
    );
    gives(&both!(twins(), .pass_unknown_flags(true)), &[("--nope -a", "all=true <--nope>")]);
}

#[test]
fn a_line_has_shell_quoting_and_no_expansion() {
    gives(
        &with_files(),
        &[
            (r#"'a b' "c 'd'" e\ f"#, "files=a b+c 'd'+e f"),
            ("$HOME * ~ a#b", "files=$HOME+*+~+a#b"),
            ("-o #fff -a", "all=true output=#fff"),
            ("a\tb\nc", "files=a+b+c"),
            ("'a", "UnclosedQuote()"),
            ("a\\", "UnclosedQuote()"),
        ],
    );
}

#[test]
fn the_struct_is_filled() {
    let parser = Words::parser();
    let expected = Words {
        all: true,
        color: false,
        new: false,
        no_cache: true,
        verbose: 2,
        output: Some("x".into()),
        shift: Some(-1.5),
        wrap: true,
        backup: Some("simple".into()),
        pattern: None,
        internal: false,
        cache: Vec::new(),
    };
    let words = ["--all", "-avv", "-nc", "-ox", "-s", "-1.5", "-b"];
    assert_eq!(*parser.try_parse_from(words).unwrap(), expected);
    assert!(!parser.try_parse_from(["--all"]).unwrap().all, "the first word is the program");
    assert!(!parser.try_parse_from([""; 0]).unwrap().all);
}
