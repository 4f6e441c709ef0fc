use goopt::Args;

#[derive(Args)]
struct Pairs {
    #[goopt(required, default = "1")]
    a: u8,
    #[goopt(chained, delimiters = ";")]
    b: Vec<String>,
    #[goopt(secure, pos = 0)]
    c: String,
    #[goopt(count, optional_value = "1")]
    d: u8,
    #[goopt(prompt = "Token?", raw_default)]
    e: String,
    #[goopt(skip, default = "1")]
    f: u8,
    #[goopt(mutex = "format")]
    g: String,
    #[goopt(conflicts = "h")]
    h: bool,
}

#[derive(Args)]
struct Types {
    #[goopt(count)]
    a: bool,
    #[goopt(negatable, chained)]
    b: String,
    #[goopt(optional_value = "true")]
    c: bool,
    #[goopt(rest)]
    d: String,
    e: &'static str,
    f: Vec<Option<u8>>,
}

#[derive(Args)]
struct Defaults {
    #[goopt(default = 256)]
    a: u8,
    #[goopt(default = "-129")]
    b: i8,
    #[goopt(default = "1,5")]
    c: f64,
    #[goopt(default = "maybe")]
    d: bool,
    #[goopt(default = "1,two")]
    e: Vec<u32>,
    #[goopt(optional_value = "ab")]
    f: Option<char>,
}

#[derive(Args)]
struct Siblings {
    #[goopt(short)]
    verbose: bool,
    #[goopt(short, alias = "verbose")]
    version: bool,
    #[goopt(negatable)]
    wrap: bool,
    no_wrap: bool,
    #[goopt(pos = 0)]
    first: String,
    #[goopt(pos = 0)]
    second: String,
    #[goopt(pos = 1)]
    many: Vec<String>,
    #[goopt(rest)]
    rest: Vec<String>,
    #[goopt(rest)]
    more: Vec<String>,
}

fn main() {}
