use goopt::{Args, Choice, Commands};

#[derive(Args)]
enum NoStruct {
    A,
}

#[derive(Commands)]
struct NoEnum;

#[derive(Args)]
struct Tuple(u8);

#[derive(Args)]
struct Inner;

#[derive(Args)]
struct Nesting {
    #[goopt(group, flatten)]
    a: Inner,
    #[goopt(group)]
    b: Vec<Inner>,
    #[goopt(group, capacity = 2, short)]
    c: Inner,
    #[goopt(group, capacity = 0)]
    d: Vec<Inner>,
    #[goopt(flatten)]
    e: Vec<Inner>,
    #[goopt(command)]
    f: Option<Vec<Action>>,
    #[goopt(command)]
    g: Action,
}

#[derive(Commands)]
enum Action {
    List,
    #[goopt(alias = "list", short)]
    Show,
    Move(String, String),
    Copy(#[goopt(pos = 0)] Inner),
    #[goopt(greedy)]
    Run {
        #[goopt(command)]
        next: Empty,
    },
}

#[derive(Commands)]
enum Empty {}

#[derive(Choice, Clone)]
#[goopt(version)]
enum Level {
    Info,
    #[goopt(name = "INFO")]
    Loud,
    Custom(u8),
}

fn main() {}
