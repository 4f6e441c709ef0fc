//! `t!` and `message!`.

/// Translates a key into a `String`, through the process's translator or a given one.
///
/// Arguments are borrowed, and may be paths or of any `Display` type. Numbers and dates are
/// recognized, and the first number picks the plural form. A key that no language has comes back
/// as it is.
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
/// ```
/// use goopt::i18n::{Bundle, Translator};
/// use goopt::t;
///
/// let mut bundle = Bundle::new();
/// bundle.add("de", [("listening", "%[2]s lauscht an Port %[1]d")])?;
/// let german = Translator::new(&bundle, "de")?;
/// assert_eq!(t!(german => "listening", 8080, "shop"), "shop lauscht an Port 8080");
///
/// german.install();
/// assert_eq!(t!("listening", 80, "web"), "web lauscht an Port 80");
/// # Ok::<(), goopt::i18n::LoadError>(())
/// ```
#[macro_export]
macro_rules! t {
    ($translator:expr => $key:expr $(, $argument:expr)* $(,)?) => {
        $crate::__private::i18n::translate(&$translator, &$key, &[$($crate::__argument!($argument)),*])
    };
    ($key:expr $(, $argument:expr)* $(,)?) => {
        $crate::t!($crate::i18n::Translator::current() => $key $(, $argument)*)
    };
}

/// Makes a [`Message`](crate::i18n::Message): an error that is translated when it is shown. It
/// takes a key and arguments as [`t!`](crate::t) does.
///
/// ```
/// use goopt::i18n::Message;
///
/// fn colour(value: &str) -> Result<(), Message> {
///     if value.starts_with('#') { Ok(()) } else { Err(goopt::message!("colour.bad", value)) }
/// }
/// assert_eq!(colour("blurple").unwrap_err().key(), "colour.bad");
/// ```
#[macro_export]
macro_rules! message {
    ($key:literal $(, $argument:expr)* $(,)?) => {
        $crate::i18n::Message::new($key)$(.arg($crate::__argument!($argument)))*
    };
    ($key:expr $(, $argument:expr)* $(,)?) => {
        $crate::i18n::Message::new(<str as ::std::borrow::ToOwned>::to_owned(&$key))
            $(.arg($crate::__argument!($argument)))*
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
                (&$crate::__private::i18n::Probe(value)).to_argument()
            }
        }
    };
}
