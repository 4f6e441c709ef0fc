//! Checks on addresses. They look at the form only, and never at the network.
//!
//! They are written out here because the `url` crate, with its IDNA tables, is larger than the
//! whole parser.

use std::borrow::Cow;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::Validator;
use super::text::is_word_character;
use super::validator::{Check, rule};
use crate::error::Detail;
use crate::i18n::{Argument, Message};
use crate::label::Lookup;
use crate::value::IP_EXAMPLE;

/// An address such as `name@example.org`, in any script, with no display name or quoting.
///
/// ```
/// use goopt::validate::email;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(email(), "ada@example.org"));
/// assert!(!accepts(email(), "Ada <ada@example.org>"));
/// ```
pub fn email() -> Validator {
    let is_atom = |atom: &str| {
        !atom.is_empty()
            && atom.chars().all(|c| is_word_character(c) || "!#$%&'*+-/=?^_`{|}~".contains(c))
    };
    rule(
        move |text| {
            text.split_once('@').is_some_and(|(local, domain)| {
                local.len() <= 64 && local.split('.').all(is_atom) && is_domain(domain)
            })
        },
        || Message::new("goopt.value.email"),
    )
}

/// A URL with a scheme and a host, or a `file:///` URL.
///
/// ```
/// use goopt::validate::url;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(url(), "https://example.org/a"));
/// assert!(!accepts(url(), "example.org"));
/// ```
pub fn url() -> Validator {
    rule(|text| scheme_of(text).is_some(), || Message::new("goopt.value.url"))
}

/// A [`url`] with one of these schemes. In the derive, write `url("http", "https")`.
///
/// ```
/// use goopt::validate::url_schemes;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// let check = url_schemes(["http", "https"]);
/// assert!(accepts(check.clone(), "https://example.org"));
/// assert!(!accepts(check, "ftp://example.org"));
/// ```
pub fn url_schemes(schemes: impl IntoIterator<Item: Into<Cow<'static, str>>>) -> Validator {
    let schemes: Vec<String> = schemes.into_iter().map(|s| s.into().into_owned()).collect();
    super::custom(move |text| match scheme_of(text) {
        Some(scheme) if schemes.iter().any(|known| known.eq_ignore_ascii_case(scheme)) => Ok(()),
        _ => Err(Message::new("goopt.value.url_scheme").arg(Argument::list(schemes.clone()))),
    })
}

/// A host name as RFC 1123 has it: ASCII letters, digits and hyphens between dots.
///
/// ```
/// use goopt::validate::hostname;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(hostname(), "db-1.example.org"));
/// assert!(!accepts(hostname(), "db_1.example.org"));
/// ```
pub fn hostname() -> Validator {
    rule(
        |text| text.is_ascii() && is_domain(text.strip_suffix('.').unwrap_or(text)),
        || Message::new("goopt.value.hostname"),
    )
}

/// An IPv4 or IPv6 address.
///
/// ```
/// use goopt::validate::ip;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(ip(), "2001:db8::1"));
/// assert!(!accepts(ip(), "192.0.2.256"));
/// ```
pub fn ip() -> Validator {
    rule(|text| text.parse::<IpAddr>().is_ok(), || Message::new("goopt.value.ip").arg(IP_EXAMPLE))
}

/// A port from 1 to 65535. Help shows the flag's default with no grouping of digits.
///
/// ```
/// use goopt::validate::port;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(port(), "443"));
/// assert!(!accepts(port(), "0"));
/// ```
pub fn port() -> Validator {
    Validator::new(Port)
}

struct Port;

impl Check for Port {
    fn check(&self, text: &str, _: Lookup<'_>, reasons: &mut Vec<Detail>) {
        if !matches!(text.parse::<u16>(), Ok(1..)) {
            reasons.push(Detail::rule(Message::new("goopt.value.port")));
        }
    }

    fn is_port(&self) -> bool {
        true
    }
}

fn is_domain(name: &str) -> bool {
    let is_label = |label: &str| {
        (1..=63).contains(&label.chars().count())
            && !label.starts_with('-')
            && !label.ends_with('-')
            && label.chars().all(|c| c == '-' || is_word_character(c))
    };
    name.chars().count() <= 253 && name.split('.').all(is_label)
}

/// The scheme, if `text` is a URL.
fn scheme_of(text: &str) -> Option<&str> {
    let (scheme, rest) = text.split_once("://")?;
    let authority = rest.split(['/', '?', '#']).next()?;
    let is_valid = scheme.starts_with(|c: char| c.is_ascii_alphabetic())
        && scheme.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c))
        && !rest.contains(|c: char| c.is_whitespace() || c.is_control())
        && match authority {
            "" => scheme.eq_ignore_ascii_case("file") && rest.starts_with('/'),
            _ => is_authority(authority),
        };
    is_valid.then_some(scheme)
}

fn is_authority(authority: &str) -> bool {
    let place = authority.rsplit_once('@').map_or(authority, |(_user, place)| place);
    let (host, port) = match place.rsplit_once(':') {
        Some((host, port)) if !port.contains(']') => (host, port),
        _ => (place, ""),
    };
    let is_host = match host.strip_prefix('[').and_then(|host| host.strip_suffix(']')) {
        Some(address) => address.parse::<Ipv6Addr>().is_ok(),
        None if host.chars().all(|c| c == '.' || c.is_ascii_digit()) => {
            host.parse::<Ipv4Addr>().is_ok()
        }
        // Underscores are no part of a host name, but common in URLs of containers.
        None => is_domain(&host.strip_suffix('.').unwrap_or(host).replace('_', "x")),
    };
    is_host && (port.is_empty() || (!port.starts_with('+') && port.parse::<u16>().is_ok()))
}
