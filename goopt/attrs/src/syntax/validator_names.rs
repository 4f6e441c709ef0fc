//! The names that `validators(..)` knows.

/// Those without arguments.
pub(crate) const PLAIN: [&str; 13] = [
    "integer",
    "int",
    "float",
    "number",
    "boolean",
    "bool",
    "alphanumeric",
    "identifier",
    "nowhitespace",
    "email",
    "hostname",
    "ip",
    "port",
];
/// Those that take a length.
pub(crate) const LENGTHS: [&str; 6] =
    ["minlength", "maxlength", "length", "minbytelength", "maxbytelength", "bytelength"];
const OTHERS: [&str; 11] = [
    "regex", "url", "range", "intrange", "min", "max", "isoneof", "fileext", "all", "oneof", "not",
];

pub(crate) fn listed_names() -> impl Iterator<Item = &'static str> {
    PLAIN.into_iter().chain(LENGTHS).chain(OTHERS)
}

pub(crate) fn is_listed(name: &str) -> bool {
    listed_names().any(|listed| listed == name)
}
