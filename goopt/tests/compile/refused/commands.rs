use goopt::{Args, Commands};

#[derive(Args)]
#[goopt(abbreviations(everything))]
struct Borrowing<'a> {
    #[goopt(skip)]
    text: &'a str,
}

#[derive(Commands)]
enum Action {
    #[goopt(external)]
    NoWords(String),
    #[goopt(external, alias = "plugin")]
    First(Vec<String>),
    #[goopt(external)]
    Second(Vec<String>),
    #[goopt(flatten)]
    NoEnum { name: String },
    #[goopt(hidden(default))]
    Hidden,
}

fn main() {}
