use goopt::Args;

#[derive(Args)]
struct Counts {
    #[goopt(words = 2)]
    several_in_one: String,
    #[goopt(words = 3..=1)]
    empty_range: Vec<String>,
    #[goopt(words = 0..=1)]
    no_meaning_alone: Option<String>,
    #[goopt(words = 1, optional_value = "x")]
    never_alone: Option<String>,
    #[goopt(optional_value)]
    bare_optional: Option<String>,
    #[goopt(terminator = ";")]
    terminated: String,
    #[goopt(value_name = ["A", "B"])]
    two_names: String,
    #[goopt(rest, words = 2)]
    positional: Vec<String>,
}

#[derive(Args)]
struct Places {
    #[goopt(trailing)]
    named: Vec<String>,
    #[goopt(pos = 0, local)]
    local: String,
    #[goopt(rest, trailing, after_dashes)]
    both: Vec<String>,
    #[goopt(rest, after_dashes)]
    second: Vec<String>,
    #[goopt(pos = 1)]
    nested: Option<Option<String>>,
}

#[derive(Args)]
struct Names {
    #[goopt(short_only)]
    nameless: bool,
    #[goopt(short, short_only, alias = "long")]
    aliased: bool,
    #[goopt(short_alias = 'a')]
    taken_letter: bool,
    #[goopt(negatable = "nameless")]
    taken_negation: bool,
    #[goopt(switches, short_alias = 's')]
    format: Option<String>,
}

#[derive(Args)]
struct Rules {
    #[goopt(excuses_required)]
    list: bool,
    needed: String,
    #[goopt(at_least_one = "part")]
    always: String,
    #[goopt(reason = "Because.")]
    optional: Option<String>,
    #[goopt(default = ["a", "b"])]
    single: String,
}

fn main() {}
