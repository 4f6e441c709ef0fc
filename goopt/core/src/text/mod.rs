//! Text on a terminal: its width, its wrapping, its colours and its direction.
//!
//! Nothing here knows of command lines. Text enters as a [`Styled`], which holds nothing that a
//! terminal would obey, is cut into lines by [`wrap`], and is placed on a [`Canvas`].

mod bidi;
mod breaks;
mod canvas;
mod escape;
mod fold;
mod notice;
mod screen;
mod styled;
mod width;
mod wrap;

pub use bidi::Bidi;
pub(crate) use bidi::{Flow, has_rtl};
pub(crate) use canvas::{Canvas, Cell};
pub(crate) use escape::{escape, escape_os, is_bidi_control};
pub(crate) use fold::fold_case;
pub(crate) use notice::{Tone, notice};
pub(crate) use screen::{Screen, Stream, wants_color};
pub(crate) use styled::{Role, Styled};
pub(crate) use width::width;
pub(crate) use wrap::wrap;
