//! Names for arguments that have none, which tell a translator what they are.

use super::is_colouring;
use goopt_attrs::split_commas;
use goopt_rules::Case;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Expr, Lit, Member};

/// Methods that only change how their receiver is held or shown.
const ADAPTERS: [&str; 16] = [
    "as_ref",
    "as_str",
    "clone",
    "display",
    "expect",
    "into",
    "join",
    "to_lowercase",
    "to_owned",
    "to_str",
    "to_string",
    "to_string_lossy",
    "to_uppercase",
    "trim",
    "unwrap",
    "unwrap_or_default",
];

pub(super) fn of_expression(expr: Option<&Expr>) -> String {
    expr.and_then(telling_word).and_then(|word| usable(&word)).unwrap_or_else(|| "value".into())
}

/// The name of a field of a tuple, by its type.
pub(super) fn of_type(ty: &syn::Type) -> String {
    let written = ty.to_token_stream().to_string();
    let is_number = |name: &str| {
        name.strip_prefix(['u', 'i', 'f'])
            .is_some_and(|bits| bits == "size" || bits.parse::<u8>().is_ok())
    };
    match written.trim_end_matches([' ', '>']).rsplit([' ', '&']).next().unwrap_or_default() {
        name if name.ends_with("Error") => "error",
        "Path" | "PathBuf" => "path",
        name if is_number(name) => "number",
        _ => "value",
    }
    .into()
}

fn telling_word(expr: &Expr) -> Option<String> {
    match expr {
        Expr::Path(path) => Some(path.path.segments.last()?.ident.unraw().to_string()),
        Expr::Field(field) => match &field.member {
            Member::Named(name) => Some(name.unraw().to_string()),
            Member::Unnamed(_) => telling_word(&field.base),
        },
        Expr::MethodCall(call) => {
            let method = call.method.to_string();
            if is_colouring(&method) || ADAPTERS.contains(&method.as_str()) {
                telling_word(&call.receiver)
            } else if method == "len" {
                Some("count".into())
            } else {
                Some(method.trim_start_matches("get_").into())
            }
        }
        Expr::Call(call) => {
            call.args.first().and_then(telling_word).or_else(|| telling_word(&call.func))
        }
        Expr::Macro(call) => {
            let first = split_commas(call.mac.tokens.clone()).into_iter().nth(1)?;
            telling_word(&syn::parse2(first).ok()?)
        }
        Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => {
            text.value().split_whitespace().next().map(str::to_owned)
        }
        Expr::Binary(inner) => telling_word(&inner.left),
        Expr::Cast(inner) => telling_word(&inner.expr),
        Expr::Index(inner) => telling_word(&inner.expr),
        Expr::Paren(inner) => telling_word(&inner.expr),
        Expr::Reference(inner) => telling_word(&inner.expr),
        Expr::Try(inner) => telling_word(&inner.expr),
        Expr::Unary(inner) => telling_word(&inner.expr),
        _ => None,
    }
}

/// `word` in snake case, unless that is a keyword or is not in ASCII.
fn usable(word: &str) -> Option<String> {
    let name = Case::Snake.apply(word);
    (name.is_ascii() && name != "gen" && syn::parse_str::<syn::Ident>(&name).is_ok())
        .then_some(name)
}
