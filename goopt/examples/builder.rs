//! A command line made at run time, with no derive.
//!
//! ```sh
//! cargo run --example builder -- --help
//! cargo run --example builder -- miles 1 26.2
//! CONVERT_DECIMALS=0 cargo run --example builder -- feet 100
//! ```

use goopt::{Command, Execution, Flag, Parser, validate};

const METRES: [(&str, f64); 3] = [("feet", 0.3048), ("yards", 0.9144), ("miles", 1609.344)];

fn unit(name: &'static str, metres: f64) -> Command {
    Command::new(name)
        .desc(format!("Convert {name} to metres"))
        .flag(Flag::list::<f64>("lengths").pos(0).required().desc("The lengths to convert"))
        .run(move |call| {
            let decimals = call.get::<usize>("decimals").unwrap_or_default();
            for length in call.get_all::<f64>("lengths") {
                println!("{:.decimals$} m", length * metres);
            }
            Ok(())
        })
}

fn main() {
    let decimals = Flag::value::<usize>("decimals")
        .short('d')
        .desc("Digits after the point")
        .default("2")
        .validator(validate::intrange(0, 9));
    let mut root = Command::new("convert")
        .desc("Converts lengths to metres")
        .version("1.0")
        .env_prefix("CONVERT")
        .flag(decimals)
        .command_required();
    for (name, metres) in METRES {
        root = root.command(unit(name, metres));
    }
    Parser::new(root).execution(Execution::AfterParse).parse();
}
