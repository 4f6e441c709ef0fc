//! A command line with each special kind of flag, and each way to wrap another program.

use goopt::{Args, Choice, Commands};

#[derive(Args, Debug, Default, PartialEq)]
#[goopt(name = "seek", abbreviations, delimiters = "")]
pub struct Seek {
    #[goopt(short, short_alias = 'I', overrides = "exact")]
    pub ignore_case: bool,
    #[goopt(short)]
    pub exact: bool,
    #[goopt(short = 't', last_of = "order")]
    pub by_time: bool,
    #[goopt(short = 'S', short_only, last_of = "order")]
    pub by_size: bool,
    #[goopt(short = 'k', negatable, hidden_alias = "omit")]
    pub skip: Vec<String>,
    #[goopt(negatable = "plain")]
    pub theme: Option<String>,
    #[goopt(short, words = 1..=2, overrides = "only")]
    pub only: Vec<String>,
    #[goopt(optional_value = "auto")]
    pub color: Option<String>,
    #[goopt(optional_value = "auto", words = 0..=1)]
    pub pager: Option<String>,
    #[goopt(short, local)]
    pub depth: Option<Option<String>>,
    #[goopt(value_name = ["NAME", "VALUE"])]
    pub define: Vec<Vec<String>>,
    #[goopt(short = 'x', terminator = ";", allow_dash)]
    pub exec: Vec<String>,
    #[goopt(switches)]
    pub format: Option<Format>,
    #[goopt(command)]
    pub action: Option<Action>,
}

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Json,
    Yaml,
}

#[derive(Commands, Debug, PartialEq)]
pub enum Action {
    Watch {
        #[goopt(rest, trailing)]
        words: Vec<String>,
    },
    Test {
        #[goopt(pos = 0)]
        filter: Option<String>,
        #[goopt(rest, after_dashes)]
        words: Vec<String>,
    },
    #[goopt(greedy)]
    Trace {
        #[goopt(rest)]
        words: Vec<String>,
    },
    #[goopt(external)]
    Plugin(Vec<String>),
}
