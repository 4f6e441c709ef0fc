//! A command line that uses most of what goopt can do. No flag reads a file, which the fuzzer
//! would get to choose.

use std::net::IpAddr;
use std::path::PathBuf;
use std::time::Duration;

use goopt::{Args, Choice, Commands};

/// Ships parcels
///
/// A parcel goes to one place (see https://example.org/parcels), in up to 10000 pieces.
#[derive(Args, Debug)]
#[goopt(name = "ship", version, env_prefix = "SHIP", namekey)]
#[goopt(locales = "fuzz_targets/command_line/locales")]
pub struct Ship {
    /// Print more detail
    #[goopt(short, count)]
    verbose: u8,
    /// Use colour
    #[goopt(short = "co", negatable, default = true)]
    color: bool,
    /// Print nothing
    #[goopt(short, conflicts = "verbose")]
    quiet: bool,
    /// The format of the report
    #[goopt(short, alias = "fmt", optional_value = "json", heading = "Report")]
    format: Option<Format>,
    /// Where the report goes
    #[goopt(short, depends(flag = "format", values = ["json"]), heading = "Report")]
    output: Option<PathBuf>,
    /// The password of the account
    #[goopt(short, secure)]
    password: Option<String>,
    #[goopt(group)]
    server: Server,
    #[goopt(group, capacity = 2)]
    stops: Vec<Server>,
    #[goopt(command)]
    actions: Vec<Action>,
}

#[derive(Args, Debug)]
struct Server {
    /// The server's name
    #[goopt(validators(oneof(hostname, url("https"), email)))]
    host: Option<String>,
    /// The server's address
    address: Option<IpAddr>,
    /// How long to wait
    #[goopt(default = "1m30s")]
    timeout: Duration,
}

#[derive(Choice, Clone, Debug)]
#[goopt(namekey)]
enum Format {
    /// One object
    Json,
    /// Rows and columns
    Table,
}

#[derive(Commands, Debug)]
#[goopt(namekey)]
enum Action {
    /// Sends a parcel
    #[goopt(alias = "post")]
    Send {
        /// Where it goes
        #[goopt(pos = 0, complete = places)]
        place: String,
        /// What it holds
        #[goopt(pos = 2)]
        files: Vec<PathBuf>,
        /// Its size
        #[goopt(short, default = 10000, validators(intrange(-5, 20000)))]
        size: i32,
        /// Its weight
        #[goopt(short, mutex = "measure", validators(min(0.5)))]
        weight: Option<f64>,
        /// Its labels
        #[goopt(short, chained, mutex = "measure", validators(regex("^[a-zä]+$"), maxlength(5)))]
        labels: Vec<String>,
        /// A note for the driver
        #[goopt(short, allow_dash, requires = "weight")]
        note: Option<String>,
    },
    /// Finds parcels
    Find(Box<Find>),
    /// Manages depots
    Depot(Depot),
    /// Runs a program
    #[goopt(greedy)]
    Run {
        /// The program and its arguments
        #[goopt(rest)]
        words: Vec<PathBuf>,
    },
}

#[derive(Args, Debug)]
#[goopt(abbreviations, delimiters = "")]
struct Find {
    /// Ignore case
    #[goopt(short, overrides = "exact", short_alias = 'I')]
    ignore_case: bool,
    /// Match exactly
    #[goopt(short, short_only, last_of = "mode")]
    exact: bool,
    /// Match these patterns
    #[goopt(last_of = "mode", negatable = "any", hidden_alias = "glob")]
    globs: Vec<String>,
    /// How deep to look
    #[goopt(short, local)]
    depth: Option<Option<u8>>,
    /// Set a name to a value
    #[goopt(value_name = ["NAME", "VALUE"])]
    define: Vec<Vec<String>>,
    /// Run this for each
    #[goopt(short = 'x', terminator = ";", allow_dash)]
    exec: Vec<String>,
    /// How to print them
    #[goopt(switches)]
    print: Option<Format>,
    /// List the depots instead
    #[goopt(excuses_required)]
    depots: bool,
    /// Where to look
    #[goopt(pos = 0)]
    places: Vec<String>,
    /// What to look for
    #[goopt(pos = 1, required)]
    what: Option<String>,
    /// Words for the scanner
    #[goopt(rest, after_dashes)]
    scanner: Vec<String>,
}

#[derive(Commands, Debug)]
#[goopt(namekey)]
enum Depot {
    /// Opens a depot
    Open {
        /// Its letter
        #[goopt(short = 'v')]
        verbose: Option<char>,
    },
    /// Lists the depots
    #[goopt(unbound)]
    List,
    /// Runs a program in a depot
    Enter {
        /// The program and its arguments
        #[goopt(rest, trailing)]
        program: Vec<String>,
    },
    #[goopt(external)]
    Other(Vec<String>),
}

fn places(typed: &str) -> Vec<String> {
    ["New York", "a:b", "$(x)'\"", &format!("{typed}!")].map(String::from).into()
}
