//! Flags that take no word, or several.

use goopt::{Args, Commands, Flag, Parser};

use crate::harness::*;

#[derive(Args, Debug)]
#[goopt(name = "app")]
#[expect(dead_code, reason = "read through `Debug`")]
struct Find {
    #[goopt(short)]
    all: bool,
    #[goopt(short, optional_value = "auto", words = 0..=1)]
    color: Option<String>,
    level: Option<Option<i8>>,
    #[goopt(optional_value)]
    strict: Option<Option<u8>>,
    #[goopt(value_name = ["NAME", "VALUE"], env = "DEFINE")]
    define: Vec<String>,
    #[goopt(short = 'x', words = 1.., terminator = ";", allow_dash)]
    exec: Vec<Vec<String>>,
    #[goopt(words = 0..=2)]
    range: Option<Vec<u8>>,
    #[goopt(rest)]
    paths: Vec<String>,
}

fn twins() -> Twins<Find> {
    let list = Flag::list::<String>;
    let built = app([
        Flag::switch("all").short('a'),
        text("color").short('c').optional_value("auto").words(0..=1),
        Flag::value::<i8>("level").words(0..=1),
        Flag::value::<u8>("strict").words(0),
        list("define").value_names(["NAME", "VALUE"]).env("DEFINE"),
        list("exec").short('x').terminator(";").allow_dash(),
        Flag::list::<u8>("range").words(0..=2),
        list("paths").rest(),
    ]);
    (Find::parser(), built)
}

#[test]
fn an_optional_value_follows_after_a_space() {
    fills(
        &twins(),
        &[
            ("--color never a", "color: Some(never), paths: [a]"),
            ("--color -a x", "all: true, color: Some(auto), paths: [x]"),
            ("-acnever", "all: true, color: Some(never)"),
            ("--color -- x", "color: Some(auto), paths: [x]"),
            ("--level", "level: Some(None)"),
            ("--level -3", "level: Some(Some(-3))"),
            ("--level 3 --level", "level: Some(None)"),
            ("--strict 3", "strict: Some(None), paths: [3]"),
            ("--strict=3", "strict: Some(Some(3))"),
        ],
    );
}

#[test]
fn a_flag_takes_its_number_of_words_whole() {
    fills(
        &twins(),
        &[
            ("--define a 1 --define b 2,3 x", "define: [a, 1, b, 2,3], paths: [x]"),
            ("--define a", "MissingValue(define)"),
            ("--define a -a", "MissingValue(define)"),
            ("--define=a b", "MissingValue(define)"),
            ("DEFINE=a", "MissingValue(define)"),
            ("--range", "range: Some([])"),
            ("--range 1 2 3", "range: Some([1, 2]), paths: [3]"),
            ("--range=1 2", "range: Some([1]), paths: [2]"),
        ],
    );
    says(&twins(), &[("--define a", "--define needs exactly 2 values")]);
    fills(&both!(twins(), .config([("define", "a"), ("define", "1")])), &[("", "define: [a, 1]")]);
}

#[test]
fn a_terminator_ends_the_words_of_one_occurrence() {
    fills(
        &twins(),
        &[
            ("-x rm -a -- --help ';' -a -x ls", "all: true, exec: [[rm, -a, --, --help], [ls]]"),
            ("-x ';'", "MissingValue(exec)"),
            ("-xls x", "exec: [[ls]], paths: [x]"),
        ],
    );
}

#[derive(Args, Debug)]
#[expect(dead_code, reason = "read through `Debug`")]
struct Own {
    #[goopt(parse_with = |text| text.split('+').map(str::parse).collect::<Result<_, std::num::ParseIntError>>())]
    sums: Vec<Vec<u8>>,
    #[goopt(parse_with = |text| Ok::<_, String>(text.parse().ok()))]
    limit: Option<Option<u8>>,
    rows: Vec<Vec<u8>>,
    #[goopt(words = 1)]
    on: Option<bool>,
}

#[test]
fn parse_with_still_makes_the_inner_container() {
    fills(
        &Own::parser(),
        &[
            ("--sums 1+2,3", "sums: [[1, 2], [3]]"),
            ("--limit none", "limit: Some(None)"),
            ("--limit", "MissingValue(limit)"),
            ("--rows 1,2 --rows 3", "rows: [[1, 2], [3]]"),
            ("--on no", "on: Some(false)"),
        ],
    );
}

#[derive(Args, Debug)]
#[goopt(delimiters = "")]
#[expect(dead_code, reason = "read through `Debug`")]
struct Whole {
    glob: Vec<String>,
    #[goopt(delimiters = ":")]
    path: Vec<String>,
    #[goopt(flatten)]
    semicolons: Semicolons,
    #[goopt(command)]
    below: Option<Below>,
}

#[derive(Args, Debug)]
#[goopt(delimiters = ";")]
#[expect(dead_code, reason = "read through `Debug`")]
struct Semicolons {
    cell: Vec<String>,
}

#[derive(Commands, Debug)]
#[expect(dead_code, reason = "read through `Debug`")]
enum Below {
    Plain {
        tag: Vec<String>,
    },
    #[goopt(delimiters = ",")]
    Commas {
        tag: Vec<String>,
    },
}

#[test]
fn the_nearest_delimiters_hold() {
    let parser = Whole::parser();
    gives(
        &parser,
        &[
            ("--glob a,b --glob '' --path a:b --cell 'a,b;c'", "glob=a,b+ path=a+b cell=a,b+c"),
            ("plain --tag a,b", "plain: tag=a,b"),
            ("commas --tag a,b", "commas: tag=a+b"),
        ],
    );
    let child = || goopt::Command::new("go").flag(Flag::list::<String>("tag"));
    for built in
        [root([]).delimiters("").command(child()), root([]).command(child()).delimiters("")]
    {
        let parser = Parser::new(built);
        gives(&parser, &[("go --tag a,b", "go: tag=a,b")]);
        gives(&parser.edit("go", |go| go.delimiters(";")), &[("go --tag 'a;b'", "go: tag=a+b")]);
    }
}
