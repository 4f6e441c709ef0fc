//! A definition for clap in which only the derives and the attribute lists were renamed.

use goopt::{Args, Choice, Commands};
use std::path::PathBuf;

#[derive(Args)]
#[goopt(about, args_override_self = true, infer_long_args = true, multicall = true)]
struct Cli {
    #[goopt(long, short = 'E')]
    exclude: Vec<String>,
    #[goopt(long = "colour", short, global = true, value_enum, default_value_t = When::Auto)]
    when: When,
    #[goopt(group = "input")]
    file: Option<PathBuf>,
    #[goopt(short = '1', action = ArgAction::Count)]
    once: u8,
    #[goopt(index = 1, value_parser = clap::value_parser!(u16).range(1..))]
    port: u16,
    #[goopt(trailing_var_arg = true, allow_hyphen_values = true)]
    words: Vec<String>,
    #[goopt(subcommand)]
    action: Action,
}

#[derive(Commands)]
enum Action {
    #[goopt(visible_alias = "ls", short_flag = 'L')]
    List,
    #[goopt(external_subcommand)]
    Other(Vec<String>),
}

#[derive(Choice, Clone)]
enum When {
    #[goopt(help = "Only on a terminal")]
    Auto,
    #[goopt(skip)]
    Unknown,
}

#[derive(Args)]
#[goopt(required = true, multiple = false)]
struct Source {
    stdin: bool,
}

fn main() {}
