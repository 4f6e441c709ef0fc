use goopt::Args;

#[derive(Args)]
#[goopt(verison, short, rename_all = "Title Case", key = "goopt.cli", env_prefix = "$APP")]
struct OnTheStruct;

#[derive(Args)]
#[goopt(rename_all(commands = "snake_case", variables = "lowercase"), rename_all = convert)]
struct Conventions;

#[derive(Args)]
struct Unknown {
    #[goopt(defualt = "1", email, colour)]
    a: Option<String>,
    #[goopt(greedy, version, capacity = 3)]
    b: bool,
}

#[derive(Args)]
struct Forms {
    #[goopt]
    a: bool,
    #[goopt(hidden(all), pos = -1, name = NAME, desckey = "")]
    b: Option<String>,
    #[goopt(short hidden, desc = "One" required, "text", env =)]
    c: Option<String>,
    #[goopt(short, short = 'x')]
    d: bool,
    #[goopt(parse_with = 3, file = "notes.txt", depends(values = ["a"]), depends(flag = "a", when = 1))]
    e: Option<String>,
}

#[derive(Args)]
struct Names {
    #[goopt(name = "--dry-run", short = "-n", alias("a b", "c"))]
    a: bool,
    #[goopt(name = "a=b", short = '-', env = "MY VAR")]
    b: bool,
}

#[derive(Args)]
struct Validators {
    #[goopt(validators(minlenght(3), mine(1), "email", email(1), minlength, maxlength(-1)))]
    a: String,
    #[goopt(validators(range(9, 1), intrange(0.5, 1), min("1"), range(1), isoneof()))]
    b: String,
    #[goopt(validators(regex("a", "b"), regex(desc = "A"), not(email, ip), oneof(all())))]
    c: String,
}

fn main() {
    // A faulty type still has its methods, so that this adds no error.
    let _ = Names::parse();
}
