//! The C expression of a `Plural-Forms` header, which gives the number of a form for a count `n`.

/// The binary operators, those that bind least first. Within a row, a longer one comes before one
/// that it starts with.
const OPERATORS: [&[(&str, Operation)]; 6] = [
    &[("||", |a, b| u64::from(a != 0 || b != 0))],
    &[("&&", |a, b| u64::from(a != 0 && b != 0))],
    &[("==", |a, b| u64::from(a == b)), ("!=", |a, b| u64::from(a != b))],
    &[
        ("<=", |a, b| u64::from(a <= b)),
        (">=", |a, b| u64::from(a >= b)),
        ("<", |a, b| u64::from(a < b)),
        (">", |a, b| u64::from(a > b)),
    ],
    &[("+", u64::wrapping_add), ("-", u64::wrapping_sub)],
    &[
        ("*", u64::wrapping_mul),
        ("/", |a, b| a.checked_div(b).unwrap_or(0)),
        ("%", |a, b| a.checked_rem(b).unwrap_or(0)),
    ],
];

/// The longest rule in use has about 500 characters. The limit bounds the depth of recursion.
const MAX_LENGTH: usize = 1000;

type Operation = fn(u64, u64) -> u64;

#[derive(Debug)]
pub enum Expression {
    Count,
    Number(u64),
    Not(Box<Self>),
    Binary(Operation, Box<[Self; 2]>),
    /// A condition, and the results for true and for false.
    Choice(Box<[Self; 3]>),
}

impl Expression {
    pub fn parse(text: &str) -> Option<Self> {
        let mut parser = Parser { rest: Some(text).filter(|text| text.len() <= MAX_LENGTH)? };
        parser.choice().filter(|_| parser.rest.trim().is_empty())
    }

    pub fn value(&self, count: u64) -> u64 {
        match self {
            Self::Count => count,
            Self::Number(number) => *number,
            Self::Not(operand) => u64::from(operand.value(count) == 0),
            Self::Binary(operation, both) => operation(both[0].value(count), both[1].value(count)),
            Self::Choice(parts) => {
                parts[if parts[0].value(count) != 0 { 1 } else { 2 }].value(count)
            }
        }
    }
}

struct Parser<'a> {
    rest: &'a str,
}

impl Parser<'_> {
    fn takes(&mut self, sign: &str) -> bool {
        self.rest.trim_start().strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn choice(&mut self) -> Option<Expression> {
        let condition = self.binary(0)?;
        if !self.takes("?") {
            return Some(condition);
        }
        let when_true = self.choice().filter(|_| self.takes(":"))?;
        Some(Expression::Choice(Box::new([condition, when_true, self.choice()?])))
    }

    fn binary(&mut self, row: usize) -> Option<Expression> {
        let Some(operators) = OPERATORS.get(row) else { return self.operand() };
        let mut left = self.binary(row + 1)?;
        while let Some((_, operation)) = operators.iter().find(|(sign, _)| self.takes(sign)) {
            left = Expression::Binary(*operation, Box::new([left, self.binary(row + 1)?]));
        }
        Some(left)
    }

    fn operand(&mut self) -> Option<Expression> {
        if self.takes("n") {
            Some(Expression::Count)
        } else if self.takes("!") {
            Some(Expression::Not(Box::new(self.operand()?)))
        } else if self.takes("(") {
            self.choice().filter(|_| self.takes(")"))
        } else {
            let start = self.rest.trim_start();
            self.rest = start.trim_start_matches(|c: char| c.is_ascii_digit());
            start[..start.len() - self.rest.len()].parse().ok().map(Expression::Number)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn operators_bind_as_in_c() {
        for (text, expected) in [
            ("1 + n * 2", 15),
            ("n - 2 - 1", 4),
            ("n%4==3 && n>=7 || 0", 1),
            ("n < 7 ? 0 : n != 7 ? 1 : 2", 2),
            ("!(n / 0) + !n", 1),
        ] {
            assert_eq!(Expression::parse(text).unwrap().value(7), expected, "{text}");
        }
    }

    #[test]
    fn anything_else_is_refused() {
        for text in ["", "n ? 1", "(n", "n n", "EXPRESSION", "n = 1", &"(".repeat(100_000)] {
            assert!(Expression::parse(text).is_none(), "{text:.20}");
        }
    }
}
