//! `t!` and `message!`.

/// Translates a key into a `String`. A [`Translator`](crate::i18n::Translator) or a
/// [`Domain`](crate::i18n::Domain) may stand before the key, with `=>`; otherwise the process's
/// translator is used.
///
/// Arguments are borrowed, and may be paths or of any `Display` type. Numbers and dates are
/// recognized. A key that no language has comes back as it is.
///
/// ```
/// use goopt::i18n::{Bundle, Translator};
/// use goopt::t;
///
/// let mut bundle = Bundle::new();
/// bundle.add("de", [("listening", "{name:q} lauscht an Port {port}")])?;
/// let german = Translator::new(&bundle, "de")?;
/// assert_eq!(t!(german => "listening", port = 80, name = "web"), "„web“ lauscht an Port 80");
///
/// german.install();
/// assert_eq!(t!("listening", port = 25, name = "mail"), "„mail“ lauscht an Port 25");
/// # Ok::<(), goopt::i18n::LoadError>(())
/// ```
///
/// # Named arguments
///
/// The text is read as `format!` reads it, and `%` is plain text. The argument `count` picks the
/// plural form, or else the first number does. A form `zero` is used for exactly 0. A translation
/// that names an argument which the call lacks is skipped, and the fallback language is used.
///
/// | Placeholder | Gives |
/// |---|---|
/// | `{name}`, `{name:>8.2}` | what `format!` gives, in every language |
/// | `{name:n}` | a number or date in the locale's format |
/// | `{name:q}` | the value in the language's quotation marks |
/// | `{{`, `}}` | a brace |
///
/// # Positional arguments
///
/// The text is read as printf reads it, and braces are plain text. The same holds for a call with
/// no arguments. The first number picks the plural form.
///
/// | Placeholder | Gives |
/// |---|---|
/// | `%s` | text; a number or date in the locale's format |
/// | `%v` | what `{}` gives, in every language |
/// | `%d`, `%f`, `%.2f`, `%x` | a number as printf writes it, in every language |
/// | `%q` | the value in the language's quotation marks |
/// | `%[2]s`, `%2$s` | the second argument |
/// | `%%` | a percent sign |
///
/// A call cannot have both kinds, nor a name twice:
///
/// ```compile_fail
/// let mut count = 0;
/// goopt::t!("copied", "a.txt", count = 5);
/// ```
///
/// ```compile_fail
/// goopt::t!("copied", count = 1, count = 5);
/// ```
#[macro_export]
macro_rules! t {
    ($texts:expr => $key:expr $(, $($arguments:tt)*)?) => {
        (&$texts).__translate(&$key, &$crate::__arguments!($($($arguments)*)?))
    };
    ($key:expr $(, $($arguments:tt)*)?) => {
        $crate::__private::i18n::translate(&$key, &$crate::__arguments!($($($arguments)*)?))
    };
}

/// Makes a [`Message`](crate::i18n::Message): an error that is translated when it is shown. It
/// takes a key and arguments as [`t!`](crate::t) does, and a library's
/// [`Domain`](crate::i18n::Domain) before them.
///
/// ```
/// use goopt::i18n::Message;
///
/// fn colour(value: &str) -> Result<(), Message> {
///     if value.starts_with('#') { Ok(()) } else { Err(goopt::message!("colour.bad", value = value)) }
/// }
/// assert_eq!(colour("blurple").unwrap_err().key(), "colour.bad");
/// ```
#[macro_export]
macro_rules! message {
    ($key:literal $(, $($arguments:tt)*)?) => {
        $crate::__private::i18n::with_arguments(
            $crate::i18n::Message::new($key),
            $crate::__arguments!($($($arguments)*)?),
        )
    };
    ($domain:expr => $($call:tt)+) => {
        $crate::message!($($call)+).in_domain(&$domain)
    };
    ($key:expr $(, $($arguments:tt)*)?) => {
        $crate::__private::i18n::with_arguments(
            $crate::i18n::Message::new(<str as ::std::borrow::ToOwned>::to_owned(&$key)),
            $crate::__arguments!($($($arguments)*)?),
        )
    };
}

/// The arguments of a call, as an array.
#[doc(hidden)]
#[macro_export]
macro_rules! __arguments {
    ($($name:ident = $value:expr),+ $(,)?) => {{
        const _: () = $crate::__private::i18n::assert_distinct(&[$(::core::stringify!($name)),+]);
        [$($crate::__argument!($value).named(::core::stringify!($name))),+]
    }};
    ($($tokens:tt)*) => {
        $crate::__positional!([] $($tokens)*)
    };
}

/// Takes one argument at a time, since `name = value` would pass for an expression.
#[doc(hidden)]
#[macro_export]
macro_rules! __positional {
    ([$($value:expr),*] $(,)?) => {
        [$($crate::__argument!($value)),*]
    };
    ($taken:tt $name:ident = $($rest:tt)*) => {
        ::core::compile_error!("a call has named or positional arguments, not both")
    };
    ([$($value:expr),*] $next:expr $(, $($rest:tt)*)?) => {
        $crate::__positional!([$($value,)* $next] $($($rest)*)?)
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __argument {
    ($value:expr) => {
        // A `match` keeps the temporaries of the value alive, and the imports out of its scope.
        match &$value {
            value => {
                #[allow(unused_imports)]
                use $crate::__private::i18n::{ViaDisplay as _, ViaType as _};
                (&$crate::__private::i18n::Operand(value)).to_argument()
            }
        }
    };
}
