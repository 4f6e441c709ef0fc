//! Any JSON text as a tree, for configuration files. Unlike a locale file it may hold arrays,
//! numbers and repeated keys.

use std::borrow::Cow;

use super::string::{self, Failure};
use super::{Cause, Fault, Position};

/// A JSON value that keeps what a general reader drops: the spelling of numbers, and the order and
/// repetition of keys.
///
/// ```
/// use goopt_catalog::json::Value;
///
/// let expected = Value::Array(vec![Value::Literal("1.10"), Value::Null]);
/// assert_eq!(Value::parse("[1.10, null]", 1), Ok(expected));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value<'a> {
    /// `null`.
    Null,
    /// A number, `true` or `false`, as written.
    Literal(&'a str),
    /// A string, with its escapes resolved.
    Text(Cow<'a, str>),
    /// The items of an array.
    Array(Vec<Self>),
    /// The members of an object.
    Object(Vec<(Cow<'a, str>, Self)>),
}

impl<'a> Value<'a> {
    /// Reads a text in which at most `max_depth` arrays and objects stand inside one another.
    pub fn parse(text: &'a str, max_depth: usize) -> Result<Self, Fault> {
        let mut reader = Reader { text, at: 0 };
        let whole = reader.value(max_depth).and_then(|value| match reader.peek() {
            None => Ok(value),
            Some(_) => Err(reader.unexpected()),
        });
        whole.map_err(|(cause, offset)| Fault { cause, position: Some(Position::of(text, offset)) })
    }
}

struct Reader<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Reader<'a> {
    fn value(&mut self, depth_left: usize) -> Result<Value<'a>, Failure> {
        match self.peek() {
            Some(b'"') => self.string().map(Value::Text),
            Some(b'[' | b'{') if depth_left == 0 => Err((Cause::TooDeep, self.at)),
            Some(b'[') => self.list(b']', |reader| reader.value(depth_left - 1)).map(Value::Array),
            Some(b'{') => {
                self.list(b'}', |reader| reader.member(depth_left - 1)).map(Value::Object)
            }
            _ => self.literal(),
        }
    }

    fn member(&mut self, depth_left: usize) -> Result<(Cow<'a, str>, Value<'a>), Failure> {
        let name = self.string()?;
        self.expect(b':')?;
        Ok((name, self.value(depth_left)?))
    }

    /// Reads from the bracket at the cursor to `close`.
    fn list<T>(
        &mut self,
        close: u8,
        item: impl Fn(&mut Self) -> Result<T, Failure>,
    ) -> Result<Vec<T>, Failure> {
        self.at += 1;
        let mut items = Vec::new();
        while self.peek() != Some(close) {
            if !items.is_empty() {
                self.expect(b',')?;
            }
            items.push(item(self)?);
        }
        self.at += 1;
        Ok(items)
    }

    fn string(&mut self) -> Result<Cow<'a, str>, Failure> {
        self.expect(b'"')?;
        let (start, mut unescaped) = (self.at, String::new());
        self.at = string::read(self.text, start - 1, &mut unescaped)?;
        let written = &self.text[start..self.at - 1];
        Ok(if unescaped.is_empty() { written.into() } else { unescaped.into() })
    }

    fn literal(&mut self) -> Result<Value<'a>, Failure> {
        let rest = &self.text[self.at..];
        let belongs = |byte: &u8| byte.is_ascii_alphanumeric() || b"+-.".contains(byte);
        let word = &rest[..rest.bytes().take_while(belongs).count()];
        let value = match word {
            "null" => Value::Null,
            _ if matches!(word, "true" | "false") || is_number(word) => Value::Literal(word),
            _ => return Err(self.unexpected()),
        };
        self.at += word.len();
        Ok(value)
    }

    /// Moves to the next byte that is not white space, and gives it.
    fn peek(&mut self) -> Option<u8> {
        let rest = self.text[self.at..].trim_start_matches([' ', '\t', '\n', '\r']);
        self.at = self.text.len() - rest.len();
        rest.bytes().next()
    }

    fn expect(&mut self, byte: u8) -> Result<(), Failure> {
        if self.peek() != Some(byte) {
            return Err(self.unexpected());
        }
        self.at += 1;
        Ok(())
    }

    fn unexpected(&self) -> Failure {
        let next = self.text[self.at..].chars().next();
        (next.map_or(Cause::UnclosedObject, Cause::Unexpected), self.at)
    }
}

fn is_number(word: &str) -> bool {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned = word.strip_prefix('-').unwrap_or(word);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    is_digits(whole)
        && (whole == "0" || !whole.starts_with('0'))
        && is_digits(fraction)
        && is_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn converted(value: Value<'_>) -> serde_json::Value {
        match value {
            Value::Null => serde_json::Value::Null,
            Value::Literal(word) => word.parse().unwrap(),
            Value::Text(text) => text.into(),
            Value::Array(items) => items.into_iter().map(converted).collect(),
            Value::Object(members) => {
                members.into_iter().map(|(name, value)| (name, converted(value))).collect()
            }
        }
    }

    #[test]
    fn a_fault_has_its_place() {
        let fault = Value::parse("{\n\"é\": tru}", 1).unwrap_err();
        assert_eq!(fault.position, Some(Position { line: 2, column: 6 }));
        assert_eq!(Value::parse("[[]]", 1).unwrap_err().cause, Cause::TooDeep);
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 3000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn it_reads_what_serde_json_reads(
            text in r#"(\[|\{"a":)(\[\]|\{\}|[\[\]{},: ]|,"[ab]":|"(é|\\n|\\ud83d|\\ude00)*"|null|true|-?[01]{1,2}(\.0?)?([eE][+-]?1?,)?){0,3}[\]}]"#,
        ) {
            let expected = serde_json::from_str::<serde_json::Value>(&text).ok();
            prop_assert_eq!(Value::parse(&text, 127).ok().map(converted), expected);
        }
    }
}
