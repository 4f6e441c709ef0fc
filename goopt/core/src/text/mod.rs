//! Text on a terminal: its width, its wrapping, its colours and its direction.
//!
//! Nothing here knows of command lines. Text enters as a [`Styled`], which contains nothing that a
//! terminal would obey, is cut into lines by [`wrap`] or [`typeset`], and is placed on a [`Canvas`].

mod bidi;
mod blocks;
mod breaks;
mod canvas;
mod clusters;
mod colors;
mod escape;
mod fold;
mod markdown;
mod notice;
mod screen;
mod styled;
mod typeset;
mod width;
mod wrap;

pub use bidi::Bidi;
pub(crate) use bidi::{Direction, Flow, Reordering, has_rtl};
pub(crate) use blocks::{Block, Kind};
pub(crate) use canvas::{Canvas, Cell};
pub use colors::{Color, ColorChoice, Colors, Look};
pub(crate) use escape::{escape, escape_os, is_bidi_control};
pub(crate) use fold::{fold_case, fold_for_search};
pub(crate) use markdown::{Markdown, Punctuation};
pub(crate) use notice::{Tone, notice};
pub use screen::Stream;
pub(crate) use screen::{Preferences, Screen, wants_color};
pub(crate) use styled::{Pieces, Role, Styled};
pub(crate) use typeset::typeset;
pub(crate) use width::{WORD_BOUNDARY, width};
pub(crate) use wrap::wrap;
