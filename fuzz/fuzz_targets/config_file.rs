//! A configuration file, in any bytes.
//!
//! - It is read or refused with an error that can be shown, and never panics.
//! - Every JSON object that serde_json reads is read, and its text under `name` is the flag's value.

#![no_main]

use std::path::PathBuf;
use std::time::Duration;

use goopt::{Command, ErrorKind, Flag, Parser};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, input).unwrap();
    let flags = [
        Flag::value::<PathBuf>("config").config_file(),
        Flag::value::<String>("name"),
        Flag::list::<u32>("sizes").alias("size"),
        Flag::list::<String>("define").words(2),
        Flag::switch("quiet").conflicts("wait"),
        Flag::value::<Duration>("wait"),
    ];
    let root = Command::new("app")
        .flatten(flags)
        .indexed_group("hosts", 2, [Flag::value::<u16>("port").required()])
        .command(Command::new("run").flag(Flag::value::<f64>("load")));
    let parser = Parser::new(root).environment([("LANG", "C")]);
    let outcome =
        parser.try_parse_from(["app".as_ref(), "run".as_ref(), "--config".as_ref(), file.path()]);

    let object = serde_json::from_slice::<serde_json::Map<_, _>>(input).ok();
    let shown = match &outcome {
        Ok(parsed) => {
            if let Some(name) = object.as_ref().and_then(|object| object.get("name")?.as_str()) {
                assert_eq!(parsed.get::<String>("name").as_deref(), Some(name));
            }
            parsed.warnings()
        }
        Err(stop) => stop.errors(),
    };
    for error in shown {
        assert!(object.is_none() || error.kind() != ErrorKind::ConfigFile, "{error}");
        assert!(!error.to_string().contains(|c: char| c.is_control() && c != '\n'));
    }
});
