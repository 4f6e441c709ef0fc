//! Naming conventions.

use heck::{ToKebabCase, ToLowerCamelCase, ToShoutySnakeCase, ToSnakeCase};

/// A way to join the words of a name.
#[derive(Clone, Copy, Debug, Default, Eq, PartialEq)]
pub enum Case {
    /// `max-connections`
    #[default]
    Kebab,
    /// `max_connections`
    Snake,
    /// `MAX_CONNECTIONS`
    ScreamingSnake,
    /// `maxConnections`
    LowerCamel,
    /// `maxconnections`
    Lower,
}

impl Case {
    /// The words of `name`, joined in this way.
    pub fn apply(self, name: &str) -> String {
        match self {
            Self::Kebab => name.to_kebab_case(),
            Self::Snake => name.to_snake_case(),
            Self::ScreamingSnake => name.to_shouty_snake_case(),
            Self::LowerCamel => name.to_lower_camel_case(),
            Self::Lower => name.to_snake_case().replace('_', ""),
        }
    }
}
