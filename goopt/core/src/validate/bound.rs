//! The ends of a range, kept exact.

use crate::i18n::Argument;

/// A limit for [`range`](super::range), [`min`](super::min) or [`max`](super::max): any of Rust's
/// integers and floats. If the limit and the value are whole numbers that fit an `i128`, they are
/// compared without rounding.
///
/// Other types cannot implement it, since its supertrait `Sealed` is internal.
#[diagnostic::on_unimplemented(message = "a bound is an integer or a float, not `{Self}`")]
pub trait Bound: Sealed + Into<Argument> + Copy + Send + Sync + 'static {}

pub trait Sealed {
    fn number(self) -> Number;
}

/// An `f64` alone would confuse neighbours above 2^53, such as `i64::MAX` and the next.
#[derive(Clone, Copy, Debug)]
pub enum Number {
    Whole(i128),
    Real(f64),
}

impl Number {
    pub(super) fn is_at_most(self, other: Self) -> bool {
        match (self, other) {
            (Self::Whole(own), Self::Whole(other)) => own <= other,
            _ => self.rounded() <= other.rounded(),
        }
    }

    fn rounded(self) -> f64 {
        match self {
            Self::Whole(whole) => whole as f64,
            Self::Real(real) => real,
        }
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Bound for $integer {}

        impl Sealed for $integer {
            fn number(self) -> Number {
                i128::try_from(self).map_or(Number::Real(self as f64), Number::Whole)
            }
        }
    )*};
}
integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl Bound for f64 {}

impl Sealed for f64 {
    fn number(self) -> Number {
        Number::Real(self)
    }
}

impl Bound for f32 {}

impl Sealed for f32 {
    /// Widening would make 0.1 into 0.10000000149, which a typed `0.1` is less than.
    fn number(self) -> Number {
        Number::Real(self.to_string().parse().unwrap_or(self.into()))
    }
}
