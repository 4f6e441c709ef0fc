//! The spellings that the attributes allow, each shown to have its effect.

use goopt::{Args, Choice, Commands};
use std::fmt::Debug;

#[track_caller]
fn parse<T: Args>(line: &str) -> T {
    T::parser().try_parse_str(line).unwrap().into_inner()
}

#[track_caller]
fn refuses<T: Args + Debug>(line: &str) {
    assert_eq!(T::parser().try_parse_str(line).unwrap_err().exit_code(), 2);
}

#[test]
fn a_default_is_any_literal_or_constant() {
    const PORT: u16 = 443;
    #[derive(Args, Debug)]
    struct Defaults {
        #[goopt(default = 8_080)]
        whole: u16,
        #[goopt(default = -1.5)]
        fraction: f64,
        #[goopt(default = true, negatable)]
        truth: bool,
        #[goopt(default = false)]
        falsehood: bool,
        #[goopt(default = ';')]
        letter: char,
        #[goopt(default = PORT)]
        constant: u16,
        #[goopt(default = "")]
        empty: String,
        #[goopt(raw_default = "10000")]
        raw: u32,
    }
    let Defaults { whole, fraction, truth, falsehood, letter, constant, empty, raw } = parse("");
    assert_eq!((whole, fraction, truth, falsehood), (8080, -1.5, true, false));
    assert_eq!((letter, constant, empty.as_str(), raw), (';', 443, "", 10_000));
}

#[test]
fn every_shape_of_field_is_filled() {
    type Port = u16;
    #[derive(Args, Debug, Default, PartialEq)]
    struct Shapes {
        switch: Option<bool>,
        list: Option<Vec<Port>>,
        address: std::option::Option<std::net::Ipv4Addr>,
        #[goopt(short, count)]
        verbose: Option<u8>,
        #[goopt(pos = 0)]
        truth: Option<bool>,
        #[goopt(parse_with = |text: &str| text.parse().map(|n| (n, n)).map_err(|e: std::num::ParseIntError| e))]
        pair: Option<(u8, u8)>,
        #[goopt(skip)]
        unset: Vec<()>,
        #[cfg(any())]
        absent: u8,
    }
    assert_eq!(parse::<Shapes>(""), Shapes::default());
    let filled = Shapes {
        switch: Some(false),
        list: Some(vec![1, 2]),
        address: Some([10, 0, 0, 1].into()),
        verbose: Some(2),
        truth: Some(true),
        pair: Some((7, 7)),
        unset: Vec::new(),
    };
    assert_eq!(
        parse::<Shapes>("--switch=no --list 1,2 --address 10.0.0.1 -vv --pair 7 yes"),
        filled
    );
}

#[test]
fn names_follow_the_identifier_unless_they_are_given() {
    #[derive(Args, Debug)]
    #[goopt(rename_all = "camelCase")]
    struct Names {
        #[goopt(short, alias = "kind", alias = ["sort", "class"], alias("genus"))]
        r#type: Vec<u8>,
        #[goopt(short = "dr", conflicts = log_file)]
        dry_run: bool,
        log_file: Option<String>,
        #[goopt(name = "As_Typed")]
        renamed: bool,
        #[goopt(skip = 7)]
        skipped: u8,
    }
    let names: Names =
        parse("--type 1 -t 2 --kind 3 --sort 4 --class 5 --genus 6 --dryRun --As_Typed");
    assert_eq!(names.r#type, [1, 2, 3, 4, 5, 6]);
    assert_eq!(
        (names.dry_run, names.renamed, names.log_file, names.skipped),
        (true, true, None, 7)
    );
    refuses::<Names>("-dr --logFile x");
    refuses::<Names>("--skipped 1");
}

fn email(text: &str) -> Result<(), goopt::i18n::Message> {
    if text == "me" { Ok(()) } else { Err(goopt::message!("not.me")) }
}

#[test]
fn validators_take_constants_and_functions() {
    const LIMIT: usize = 3;
    const NAMES: [&str; 2] = ["ab", "abcd"];
    #[derive(Args, Debug)]
    struct Checked {
        #[goopt(validators(maxlength(LIMIT)), validators(isoneof(NAMES)))]
        name: Option<String>,
        #[goopt(validators(intrange(-5, 5_000_000_000), max(4e9), not(min(LIMIT))))]
        number: Option<i64>,
        #[goopt(validators(oneof(url("https"), self::email, |text| email(text.trim()))))]
        owner: Option<String>,
    }
    let Checked { name, number, owner } = parse("--name ab --number -5 --owner me");
    assert_eq!((name.as_deref(), number, owner.as_deref()), (Some("ab"), Some(-5), Some("me")));
    for line in
        ["--name abcd", "--name x", "--number -6", "--number 3", "--owner http://example.org"]
    {
        refuses::<Checked>(line);
    }
}

#[test]
fn a_variant_holds_nothing_fields_or_a_type() {
    #[derive(Args, Debug, PartialEq)]
    struct Unit;
    #[derive(Args, Debug, PartialEq)]
    struct Large {
        size: u8,
    }
    #[derive(Commands, Debug, PartialEq)]
    enum Inner {
        Deep,
    }
    #[derive(Commands, Debug, PartialEq)]
    #[goopt(rename_all(commands = "snake_case", flags = "lowercase"))]
    enum Root {
        NoFields,
        Named { dry_run: bool },
        Plain(Unit),
        Boxed(Box<Large>),
        Nested(Inner),
    }
    for (line, expected) in [
        ("no_fields", Root::NoFields),
        ("named --dryrun", Root::Named { dry_run: true }),
        ("plain", Root::Plain(Unit)),
        ("boxed --size 3", Root::Boxed(Box::new(Large { size: 3 }))),
        ("nested deep", Root::Nested(Inner::Deep)),
    ] {
        assert_eq!(Root::parser().try_parse_str(line).unwrap().into_inner(), expected);
    }
}

#[test]
fn a_choice_has_names_and_aliases() {
    #[derive(Choice, Clone, Debug, PartialEq)]
    #[goopt(rename_all = "snake_case")]
    enum Standard {
        PlainC = 1,
        #[goopt(name = "c++", alias = "cpp", hidden)]
        Cpp,
    }
    #[derive(Args)]
    struct Build {
        standard: Vec<Standard>,
    }
    let expected = [Standard::PlainC, Standard::Cpp, Standard::Cpp];
    assert_eq!(parse::<Build>("--standard PLAIN_C,c++,cpp").standard, expected);
}

#[test]
fn a_definition_can_come_from_a_macro() {
    macro_rules! define {
        ($field:ident: $ty:ty = $default:expr, $more:meta) => {
            #[derive(Args)]
            struct Made {
                #[goopt(default = $default, $more)]
                $field: $ty,
            }
        };
    }
    define!(sizes: Vec<u8> = "1;2", delimiters = ";");
    assert_eq!(parse::<Made>("").sizes, [1, 2]);
}

#[test]
fn a_default_can_have_the_type_of_its_field() {
    use std::path::{Path, PathBuf};
    use std::time::Duration;
    #[derive(Choice, Clone, Debug, Default, PartialEq)]
    enum Format {
        #[default]
        Text,
        JsonLines,
    }
    #[derive(Args, Debug)]
    struct Typed {
        #[goopt(default = Format::JsonLines)]
        named: Format,
        #[goopt(default)]
        bare: Format,
        #[goopt(default = PathBuf::from("out"))]
        path: PathBuf,
        #[goopt(default = Duration::from_millis(1500))]
        wait: Duration,
        #[goopt(default = Self::PREFIX)]
        prefix: String,
        #[goopt(default = ["a,b", "c"], delimiters = "")]
        list: Vec<String>,
    }
    impl Typed {
        const PREFIX: &str = "  ";
    }
    let Typed { named, bare, path, wait, prefix, list } = parse("");
    assert_eq!((named, bare, &*path), (Format::JsonLines, Format::Text, Path::new("out")));
    assert_eq!((wait.as_millis(), &*prefix), (1500, "  "));
    assert_eq!(list, ["a,b", "c"]);
}

#[test]
fn a_type_can_be_generic() {
    #[derive(Args, Debug, PartialEq)]
    struct Limit<N, const STEP: usize = 1>
    where
        N: goopt::Value,
    {
        #[goopt(default = STEP)]
        step: usize,
        most: Option<N>,
    }
    #[derive(Commands, Debug, PartialEq)]
    enum Action<A: Args> {
        Run(A),
        Stop,
    }
    assert_eq!(parse::<Limit<u8, 5>>("--most 3"), Limit { step: 5, most: Some(3) });
    refuses::<Limit<u8>>("--most 300");
    let parsed = Action::<Limit<u16>>::parser().try_parse_str("run --most 300").unwrap();
    assert_eq!(parsed.into_inner(), Action::Run(Limit { step: 1, most: Some(300) }));
}

#[test]
fn a_function_can_give_a_reference_that_lives_for_good() {
    fn unit(text: &str) -> Result<&'static str, &'static str> {
        ["bytes", "lines"].into_iter().find(|unit| unit.starts_with(text)).ok_or("no unit")
    }
    #[derive(Args, Debug)]
    struct Count {
        #[goopt(parse_with = unit)]
        unit: Option<&'static str>,
    }
    assert_eq!(parse::<Count>("--unit l").unit, Some("lines"));
}

#[test]
fn what_the_advice_to_a_user_of_clap_writes_is_accepted() {
    #[derive(Args, Debug)]
    struct Ported {
        #[goopt(delimiters = ';', hidden_alias = &["label"], hidden = true)]
        tag: Vec<String>,
        #[goopt(words = 1)]
        strict: Option<bool>,
        #[goopt(default = true, negatable = "plain", conflicts = &["tag"])]
        color: bool,
        #[goopt(validators(isoneof(["a", "b"])))]
        letter: Option<String>,
        #[goopt(optional_value)]
        depth: Option<Option<u8>>,
        #[goopt(pre_filter = |text: &str| (text != "0").to_string())]
        unstable: bool,
    }
    let ported: Ported = parse("--label a;b,c --strict no --plain --depth --unstable=anything");
    assert_eq!(ported.tag, ["a", "b,c"]);
    assert_eq!((ported.strict, ported.color, ported.depth), (Some(false), false, Some(None)));
    assert_eq!((ported.unstable, ported.letter), (true, None));
    refuses::<Ported>("--letter c");
}
