//! Types, lists, files and filters.

use std::fmt::Debug;
use std::net::{IpAddr, SocketAddr};
use std::num::NonZeroU8;
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use goopt::i18n::Message;
use goopt::{Args, Choice, Flag, Value, message, validate};

use crate::harness::*;

/// Each word converts to a value with this `Debug` form, or gets an error that holds this text.
#[track_caller]
fn converts<V: Value + Debug>(accepted: &[(&str, &str)], refused: &[(&str, &str)]) {
    let parser = app([Flag::value::<V>("x")]);
    for (word, expected) in accepted {
        for language in ["en", "de", "fr"] {
            let parsed = parse(&parser, &format!("--lang {language} --x='{word}'")).unwrap();
            assert_eq!(format!("{:?}", parsed.get::<V>("x").unwrap()), *expected);
        }
    }
    for (word, reason) in refused {
        gives(&parser, &[(&format!("--x='{word}'"), "InvalidValue(x)")]);
        says(&parser, &[(&format!("--x='{word}'"), reason)]);
    }
}

#[test]
fn integers() {
    converts::<u8>(
        &[("255", "255"), ("+7", "7"), ("007", "7")],
        &[
            ("256", "from 0 to 255"),
            ("-1", "from 0 to 255"),
            ("1.5", "whole number"),
            ("", "whole number"),
        ],
    );
    converts::<i32>(
        &[("-7", "-7")],
        &[
            ("99999999999999999999999999999999999999999", "from -2147483648 to 2147483647"),
            ("10.000", ": 10000"),
            ("10,000", ": 10000"),
            ("1 000 000", ": 1000000"),
            ("１２", ": 12"),
            ("٤٢", ": 42"),
        ],
    );
    converts::<u128>(&[], &[("-1", "0 or more")]);
    converts::<NonZeroU8>(&[("1", "1")], &[("0", "from 1 to 255")]);
}

#[test]
fn floats() {
    converts::<f64>(
        &[("1.250", "1.25"), ("-.5", "-0.5"), ("2e3", "2000.0")],
        &[
            ("1,5", ": 1.5"),
            ("-1,5", ": -1.5"),
            ("1.234,5", ": 1234.5"),
            ("1,234.5", ": 1234.5"),
            ("many", "number"),
        ],
    );
    converts::<f32>(&[], &[("1e39", "3.4028235e38")]);
}

#[test]
fn other_standard_types() {
    converts::<Duration>(
        &[("1h30m", "5400s"), ("250ms", "250ms"), ("1.5s", "1.5s")],
        &[("90", "1h30m"), ("-1s", "1h30m"), ("99999999999999999999h", "1h30m")],
    );
    converts::<char>(&[("é", "'é'")], &[("ab", "single character")]);
    converts::<bool>(&[("on", "true")], &[("ja", "true or false")]);
    converts::<IpAddr>(&[("::1", "::1")], &[("1.2.3", "IP address")]);
    converts::<SocketAddr>(&[("192.0.2.1:80", "192.0.2.1:80")], &[("192.0.2.1", "port")]);
}

#[cfg(feature = "dates")]
#[test]
fn dates() {
    converts::<jiff::civil::Date>(
        &[("2026-03-04", "2026-03-04")],
        &[("03/04/2026", "ISO 8601"), ("2026-02-30", "ISO 8601")],
    );
    converts::<jiff::Timestamp>(
        &[("2026-03-04T10:00+01:00", "2026-03-04T09:00:00Z")],
        &[("2026-03-04", "ISO 8601")],
    );
}

#[derive(Choice, Clone, Debug, PartialEq)]
enum Level {
    #[goopt(alias = "warn")]
    Warning,
    DryRun,
    #[goopt(name = "größe")]
    Size,
    #[goopt(hidden)]
    Trace,
}

#[test]
fn choices() {
    converts::<Level>(
        &[("WARNING", "Warning"), ("Warn", "Warning"), ("GRÖßE", "Size"), ("trace", "Trace")],
        &[("x", "warning, dry-run, größe\n"), ("dryrun", "Did you mean dry-run?")],
    );
}

#[derive(Clone, Debug, PartialEq)]
struct Even(u8);

impl FromStr for Even {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().ok().filter(|n| n % 2 == 0).map(Even).ok_or("it is odd")
    }
}

fn hex(text: &str) -> Result<u32, Message> {
    u32::from_str_radix(text, 16).map_err(|_| message!("not_hex", text))
}

#[test]
fn the_field_type_gives_the_shape() {
    #[derive(Args, Debug)]
    #[expect(dead_code, reason = "read through Debug")]
    struct Shapes {
        plain: u8,
        #[goopt(default = 2)]
        preset: u8,
        maybe: Option<Even>,
        many: Vec<Even>,
        #[goopt(parse_with = hex)]
        mask: Option<u32>,
        #[goopt(negatable)]
        tristate: Option<bool>,
        maybe_many: Option<Vec<u8>>,
    }
    let built = app([
        Flag::value::<u8>("plain").required(),
        Flag::parsed::<Even>("maybe"),
        Flag::parsed::<Even>("many").many(),
        Flag::parse_with("mask", hex),
    ]);
    let texts = || bundle(&[("de", &[("not_hex", "%s ist nicht hexadezimal")])]);
    let twins = both!((Shapes::parser(), built), .user_bundle(texts()));
    gives(&twins, &[("", "MissingArgument(plain)")]);
    says(
        &twins,
        &[
            ("--plain 1 --maybe 3", "it is odd"),
            ("--plain 1 --mask xy --lang de", "xy ist nicht hexadezimal"),
        ],
    );
    assert_eq!(typed(&twins, "--plain 1 --many 2,4", "many"), Some(vec![Even(2), Even(4)]));
    assert_eq!(typed(&twins, "--plain 1 --mask ff", "mask"), Some(255_u32));
    let filled = |line| format!("{:?}", *parse(&twins.0, line).unwrap());
    assert_eq!(
        filled("--plain 1"),
        "Shapes { plain: 1, preset: 2, maybe: None, many: [], mask: None, tristate: None, \
         maybe_many: None }"
    );
    let given = filled("--plain 1 --no-tristate --maybe-many=");
    assert!(given.ends_with("tristate: Some(false), maybe_many: Some([]) }"), "{given}");
}

#[test]
fn lists_repeat_and_split() {
    #[derive(Args)]
    #[expect(dead_code, reason = "read by name")]
    struct Lists {
        tag: Vec<String>,
        #[goopt(chained)]
        size: Vec<u8>,
        #[goopt(delimiters = ";、")]
        semi: Vec<String>,
        #[goopt(delimiters = char::is_numeric)]
        digit: Vec<String>,
        #[goopt(delimiters = "")]
        whole: Vec<String>,
        path: Vec<PathBuf>,
        ratio: Vec<f32>,
        #[goopt(delimiters = ":")]
        search_path: Vec<PathBuf>,
        #[goopt(default = "1,2")]
        preset: Vec<i8>,
    }
    let built = app([
        Flag::list::<String>("tag"),
        Flag::list::<u8>("size").chained(),
        Flag::list::<String>("semi").delimiters(";、"),
        Flag::list::<String>("digit").delimiters_with(char::is_numeric),
        Flag::list::<String>("whole").delimiters(""),
        Flag::list::<PathBuf>("path"),
        Flag::list::<f32>("ratio"),
        Flag::list::<PathBuf>("search-path").delimiters(":"),
        Flag::list::<i8>("preset").default("1,2"),
    ]);
    let twins = (Lists::parser(), built);
    gives(
        &twins,
        &[
            ("--tag 'a b,c|d' --tag e", "tag=a b+c|d+e"),
            ("--tag ,a,,b,", "tag=a+b"),
            ("--tag a b", "UnexpectedArgument(b)"),
            ("--size '1|2 3, 4'", "size=1+2+3+4"),
            ("--size 1,x,300", "InvalidValue(size) InvalidValue(size)"),
            ("--semi 'a,b;c、d'", "semi=a,b+c+d"),
            ("--digit a1b", "digit=a+b"),
            ("--whole a,b --whole c", "whole=a,b+c"),
            ("--path a,b", "path=a,b"),
            ("--ratio 1,5", "InvalidValue(ratio)"),
            ("--search-path a:b", "search-path=a+b"),
        ],
    );
    assert_eq!(typed(&twins, "", "preset"), Some(vec![1_i8, 2]));
    assert_eq!(typed(&twins, "--preset -1,-2", "preset"), Some(vec![-1_i8, -2]));
}

#[test]
fn a_file_flag_gives_the_contents() {
    #[derive(Args)]
    #[expect(dead_code, reason = "read by name")]
    struct Files {
        #[goopt(file)]
        note: Option<String>,
        #[goopt(file(limit = 4))]
        pid: Option<u32>,
    }
    let twins =
        (Files::parser(), app([text("note").file(), Flag::value::<u32>("pid").file_limit(4)]));
    let folder = Folder::new();
    let note = format!("--note {}", folder.file("note", "a,b\n"));
    assert_eq!(typed(&twins, &note, "note"), Some("a,b\n".to_owned()));
    assert_eq!(
        typed(&twins, &format!("--pid {}", folder.file("pid", "123\n")), "pid"),
        Some(123_u32)
    );

    let huge = folder.file("huge", "");
    let file = std::fs::File::create(huge.trim_matches('\'')).unwrap();
    file.set_len((64 << 20) + 1).unwrap();
    says(
        &twins,
        &[
            (&format!("--pid {}", folder.file("long", "12345")), "limit of 4 bytes"),
            (&format!("--note {huge}"), "limit of 67"),
            (&format!("--note {}", folder.path("absent")), "does not exist"),
            (&format!("--note {}", folder.path("")), "directory"),
            (&format!("--note {}", folder.file("latin", b"caf\xe9")), "UTF-8"),
        ],
    );
}

#[test]
fn exec_dir_is_expanded_in_a_default_only() {
    let parser = app([Flag::value::<PathBuf>("data").default("${EXEC_DIR}/data")]);
    let data = |line| parse(&parser, line).unwrap().get::<PathBuf>("data").unwrap();
    assert_eq!(data(""), std::env::current_exe().unwrap().with_file_name("data"));
    assert_eq!(data("--data '${EXEC_DIR}'"), PathBuf::from("${EXEC_DIR}"));
}

#[test]
fn the_order_is_pre_filter_validators_post_filter_conversion() {
    fn bare(text: &str) -> String {
        text.trim_end_matches('k').to_owned()
    }
    fn thousands(text: &str) -> String {
        format!("{text}000")
    }
    #[derive(Args)]
    struct Filtered {
        #[goopt(pre_filter = bare, validators(maxlength(2)), post_filter = thousands)]
        size: Vec<u16>,
    }
    let size = Flag::list::<u16>("size").post_filter(thousands).validator(validate::maxlength(2));
    let twins = (Filtered::parser(), app([size.pre_filter(bare)]));
    assert_eq!(typed(&twins, "--size 12k,3", "size"), Some(vec![12_000_u16, 3000]));
    assert_eq!(parse(&twins.0, "--size 1k").unwrap().size, [1000]);
    says(&twins, &[("--size 123k", "at most 2 characters"), ("--size 99k", "“99k”")]);
}

#[cfg(unix)]
#[test]
fn paths_keep_their_bytes_and_text_must_be_utf8() {
    use std::ffi::{OsStr, OsString};
    use std::os::unix::ffi::OsStrExt;

    let parser = app([
        Flag::value::<PathBuf>("path").short('p').env("DATA"),
        Flag::value::<OsString>("raw").pos(0),
        text("name"),
        Flag::value::<u8>("count"),
    ]);
    let run =
        |line: &[u8]| parser.try_parse_from(line.split(|&b| b == b' ').map(OsStr::from_bytes));
    let bytes = OsStr::from_bytes(b"caf\xe9");
    for line in [&b"\xff -p caf\xe9"[..], b"app --path=caf\xe9", b"app -pcaf\xe9"] {
        assert_eq!(run(line).unwrap().get::<PathBuf>("path").unwrap(), bytes);
    }
    assert_eq!(run(b"app caf\xe9").unwrap().get::<OsString>("raw").unwrap(), bytes);
    let from_variable = parser.clone().environment([("DATA", bytes)]).try_parse_str("").unwrap();
    assert_eq!(from_variable.get::<PathBuf>("path").unwrap(), bytes);

    let refused = run(b"app --name caf\xe9 --count=\xff");
    assert_eq!(summary(&refused), "InvalidUtf8(name) InvalidUtf8(count)");
    assert!(refused.unwrap_err().to_string().to_lowercase().contains(r"caf\xe9"));
    assert!(summary(&run(b"app --caf\xe9")).starts_with("UnknownFlag"));
}

#[test]
fn a_range_up_to_a_wide_types_limit_is_told_by_its_start() {
    let parser = app([Flag::value::<u64>("size"), Flag::value::<u8>("level")]);
    says(
        &parser,
        &[
            ("--size -1", "a whole number, 0 or more"),
            ("--size 99999999999999999999", "from 0 to 18446744073709551615"),
            ("--level -1", "from 0 to 255"),
        ],
    );
}
